/* anysort check */
#include "script/check.h"

#include "base/text.h"
#include "cli/cli.h"
#include "files/document.h"
#include "files/output.h"
#include "script/shelf.h"

static void append_values(GString *text, const AnyCheck *check)
{
    for (guint p = 0; p < check->n; p++)
        g_string_append_printf(text, "%s%u", p ? "," : "", check->values[p]);
}

static void append_score(GString *json, const char *prefix, AnyCheckScore score)
{
    g_string_append_printf(json, ", \"%scomparisons\": ", prefix);
    any_append_number(json, score.comparisons, 3);
    g_string_append_printf(json, ", \"%serror\": ", prefix);
    any_append_number(json, score.error, 3);
}

static void append_json(GString *json, const char *path, const AnyCheck *check,
                        const GError *failure)
{
    g_autofree char *name = g_filename_display_name(path);
    g_autofree char *file = any_json_quote(name);
    g_string_append_printf(json, "{\"file\": %s, \"passed\": %s, \"lists\": %u", file,
                           failure ? "false" : "true", check->lists);
    if (failure) {
        g_autofree char *message = any_json_quote(failure->message);
        g_string_append_printf(json, ", \"message\": %s, \"line\": ", message);
        g_string_append_printf(json, any_error_line(failure) ? "%d" : "null",
                               any_error_line(failure));
        append_values(g_string_append(json, check->n ? ", \"list\": [" : ", \"list\": null"),
                      check);
        g_string_append(json, check->n ? "]}\n" : "}\n");
        return;
    }
    for (guint i = 0; i < ANY_CHECK_ROWS; i++) {
        g_string_append_printf(json, "%s{\"shape\": \"%s\", \"n\": %d",
                               i ? "}, " : ", \"results\": [", i ? any_shape_ids[i - 1] : "all",
                               i ? ANY_CHECK_LARGEST : ANY_CHECK_PERMUTED);
        append_score(json, "", check->rows[i].own);
        append_score(json, "corsort_", check->rows[i].corsort);
    }
    g_string_append(json, "}]}\n");
}

static void append_text(GString *text, const char *path, const AnyCheck *check,
                        const GError *failure)
{
    g_autofree char *name = g_filename_display_name(path);
    if (failure) {
        g_string_append_printf(text, _("%s fails.\n%s\n"), name, failure->message);
        if (check->n > 0) {
            append_values(g_string_append(text, _("The smallest list that fails: ")), check);
            g_string_append_c(text, '\n');
        }
        return;
    }
    g_string_append_printf(text, _("%s passes on %u lists.\n\n"), name, check->lists);
    const char *headings[] = {_("comparisons"), "Corsort", _("error, %"), "Corsort"};
    any_text_pad(text, _("lists"), -24);
    for (guint i = 0; i < G_N_ELEMENTS(headings); i++)
        any_text_pad(text, headings[i], 13);
    for (guint i = 0; i < ANY_CHECK_ROWS; i++) {
        const AnyCheckRow *row = &check->rows[i];
        g_autofree char *label = g_strdup_printf("%s, n = %d", i ? any_shape_ids[i - 1] : _("all"),
                                                 i ? ANY_CHECK_LARGEST : ANY_CHECK_PERMUTED);
        any_text_pad(g_string_append_c(text, '\n'), label, -24);
        g_string_append_printf(text, "%13.1f%13.1f%13.1f%13.1f", row->own.comparisons,
                               row->corsort.comparisons, row->own.error, row->corsort.error);
    }
    g_autofree char *curve = any_curve_id(check->curve);
    g_string_append_printf(
        text, _("\n\nThe error is the mean footrule of %s over the first n log₂ n comparisons.\n"),
        curve);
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
        _("Tries scripts on every order of up to 7 items, then on seeded lists of every shape."),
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
    for (char **path = paths; *path; path++) {
        g_autoptr(GError) failure = NULL;
        AnyCheck check = {0};
        const AnyScript *script = any_script_shipped(*path);
        script = script ? script : any_script_load(*path, &failure);
        failed += !script || !any_check_script(&check, script, &cli_stop, &failure);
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
