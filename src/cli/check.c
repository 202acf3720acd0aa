/* anysort check */
#include "script/script-check.h"

#include "base/text.h"
#include "cli/common/command.h"
#include "files/json-document.h"
#include "files/output.h"
#include "script/sandbox/script-limits.h"
#include "script/script-loader.h"

/* The longest list for which a command is offered that goes through its run. */
#define MAX_TRACED_ITEMS 12
/* A time limit that is raised to spare a slow machine must not make the check last for hours. */
#define MAX_EFFORT 10

static void append_values(GString *text, const AnyCheckList *list)
{
    for (guint p = 0; p < list->n; p++)
        g_string_append_printf(text, "%s%u", p ? "," : "", list->values[p]);
}

static void append_json_list(GString *json, const char *key, const AnyCheckList *list)
{
    g_string_append_printf(json, ", \"%s\": %s", key, list->n ? "[" : "null");
    append_values(json, list);
    g_string_append(json, list->n ? "]" : "");
}

static void append_score(GString *json, const char *prefix, AnyCheckScore score)
{
    g_string_append_printf(json, ", \"%scomparisons\": ", prefix);
    any_append_number(json, score.comparisons, 3);
    g_string_append_printf(json, ", \"%serror\": ", prefix);
    any_append_number(json, score.error, 3);
}

static guint size_of_row(guint row)
{
    return row > 0 ? ANY_CHECK_SCORED : ANY_CHECK_PERMUTED;
}

static void append_json_failure(GString *json, const AnyCheck *check, const GError *failure)
{
    g_autofree char *message = any_json_quote(failure->message);
    g_string_append_printf(json, ", \"ties\": %s, \"message\": %s, \"line\": ",
                           check->failed.has_ties ? "true" : "false", message);
    g_string_append_printf(json, any_script_error_line(failure) ? "%d" : "null",
                           any_script_error_line(failure));
    append_json_list(json, "list", &check->failed);
}

static void append_json_results(GString *json, const AnyCheck *check)
{
    g_string_append(json, ", \"results\": [");
    for (guint i = 0; i < ANY_CHECK_ROWS; i++) {
        g_string_append_printf(json, "%s{\"shape\": \"%s\", \"n\": %u", i ? ", " : "",
                               i ? any_shape_ids[i - 1] : "all", size_of_row(i));
        append_score(json, "", check->rows[i].own);
        append_score(json, "corsort_", check->rows[i].corsort);
        g_string_append_c(json, '}');
    }
    const char *stable = check->unstable.n == 0 ? "true" : "false";
    g_string_append_printf(json, "], \"largest\": %u, \"stable\": %s", check->largest,
                           check->tries_ties ? stable : "null");
    append_json_list(json, "unstable_list", &check->unstable);
}

static void append_json(GString *json, const char *path, const AnyCheck *check,
                        const GError *failure)
{
    g_autofree char *name = g_filename_display_name(path);
    g_autofree char *file = any_json_quote(name);
    g_string_append_printf(json, "{\"file\": %s, \"passed\": %s, \"lists\": %u", file,
                           failure ? "false" : "true", check->lists);
    if (failure)
        append_json_failure(json, check, failure);
    else
        append_json_results(json, check);
    g_string_append(json, "}\n");
}

static void append_text_failure(GString *text, const char *name, const AnyCheck *check,
                                const GError *failure)
{
    const AnyCheckList *list = &check->failed;
    g_string_append_printf(text, _("%s fails.\n%s\n"), name, failure->message);
    if (list->n == 0)
        return;
    append_values(g_string_append(text, _("The smallest list that fails: ")), list);
    g_string_append_c(text, '\n');
    /* In a trace, equal values are told apart by their positions. */
    if (list->n == 1 || list->n > MAX_TRACED_ITEMS || list->has_ties)
        return;
    g_autofree char *quoted = g_shell_quote(name);
    g_string_append(text, _("To follow it step by step: "));
    if (!check->curve.algorithm->script)
        g_string_append_printf(text, "anysort trace -e %s --list ", quoted);
    else if (check->curve.algorithm->has_native)
        g_string_append_printf(text, "anysort trace -a %s -e native --list ", quoted);
    else
        g_string_append_printf(text, "anysort trace -a %s --list ", quoted);
    append_values(text, list);
    g_string_append_c(text, '\n');
}

static void append_stability(GString *text, const AnyCheck *check)
{
    if (check->unstable.n == 0) {
        g_string_append(text, _("It is stable: equal items kept their order on every list."));
    } else {
        g_string_append(text, _("It is not stable: equal items change their order on the list "));
        append_values(text, &check->unstable);
    }
    g_string_append_c(text, '\n');
}

static void append_table(GString *text, const AnyCheck *check)
{
    const char *headings[] = {_("comparisons"), "Corsort", _("error, %"), "Corsort"};
    any_text_pad(text, _("lists"), -24);
    for (guint i = 0; i < G_N_ELEMENTS(headings); i++)
        any_text_pad(text, headings[i], 13);
    for (guint i = 0; i < ANY_CHECK_ROWS; i++) {
        const AnyCheckRow *row = &check->rows[i];
        g_autofree char *label =
            g_strdup_printf("%s, n = %u", i ? any_shape_ids[i - 1] : _("all"), size_of_row(i));
        any_text_pad(g_string_append_c(text, '\n'), label, -24);
        g_string_append_printf(text, "%13.1f%13.1f%13.1f%13.1f", row->own.comparisons,
                               row->corsort.comparisons, row->own.error, row->corsort.error);
    }
    g_autofree char *curve = any_curve_id(check->curve);
    g_string_append_printf(
        text, _("\n\nThe error is the mean footrule of %s over the first n log₂ n comparisons.\n"),
        curve);
}

static void append_text(GString *text, const char *path, const AnyCheck *check,
                        const GError *failure)
{
    g_autofree char *name = g_filename_display_name(path);
    if (failure) {
        append_text_failure(text, name, check, failure);
        return;
    }
    g_string_append_printf(text, _("%s passes on %u lists, of up to %u items.\n"), name,
                           check->lists, check->largest);
    if (check->largest < ANY_CHECK_LARGEST)
        g_string_append_printf(
            text, "%s\n",
            _("Longer lists were left out, as it would come near its limits on them."));
    if (check->tries_ties)
        append_stability(text, check);
    append_table(g_string_append_c(text, '\n'), check);
}

gboolean cli_check(char **argv, GError **error)
{
    char *format = NULL;
    const GOptionEntry entries[] = {
        CLI_OPTION("format", 0, &format, _("text, or json with a line for each file"), _("FORMAT")),
        {0}};
    G_GNUC_UNUSED g_auto(CliStrings) strings = entries;
    const CliSyntax syntax = {
        _("FILE.lua…"),
        _("Tries scripts on every order of up to 7 items, on longer lists of every shape, and on equal values."),
        "  anysort check mine.lua\n  anysort check homework/*.lua --format json",
        {entries},
        TRUE};
    g_auto(GStrv) paths = cli_parse(&syntax, argv, error);
    guint json = FALSE, failed = 0;
    if (!paths ||
        !cli_choice(format, "--format", (const char *[]){"text", "json", NULL}, &json, error))
        return FALSE;
    if (!paths[0])
        return any_fail(error, ANY_ERROR_USAGE, _("Name a script, as in: anysort check mine.lua"));
    const guint effort = (guint)MIN(any_script_limits.seconds, MAX_EFFORT);
    for (char **path = paths; *path; path++) {
        g_autoptr(GError) failure = NULL;
        AnyCheck check = {0};
        const AnyScript *script = any_script_shipped(*path);
        script = script ? script : any_script_load(*path, &failure);
        failed += !script || !any_check_script(&check, script, effort, &cli_stop, &failure);
        g_autoptr(GString) report = g_string_new(path > paths && !json ? "\n" : NULL);
        (json ? append_json : append_text)(report, *path, &check, failure);
        if (any_stopped(&cli_stop, error) ||
            !(json ? any_output_write(NULL, report->str, -1, error)
                   : any_output_write_text(NULL, report->str, error)))
            return FALSE;
    }
    return failed == 0 || any_fail(error, ANY_ERROR_FAILED, _("Scripts that failed: %u of %u."),
                                   failed, g_strv_length(paths));
}
