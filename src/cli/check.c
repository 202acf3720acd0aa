/* `anysort check` tests scripts, and reports on each as text or JSON. */
#include "script/check/script-check.h"

#include "base/text.h"
#include "cli/common/command.h"
#include "files/json-writer.h"
#include "script/sandbox/script-limits.h"
#include "script/script-loader.h"

/* The longest list for which a command is offered that goes through its run. */
#define MAX_TRACED_ITEMS 12
/* A time limit that is raised to spare a slow machine must not make the check last for hours. */
#define MAX_EFFORT 10

#define JSON_DECIMALS 3
#define LABEL_WIDTH 24
#define NUMBER_WIDTH 13

/* The first row of a check is for all orders of a short list. A row for each shape follows. */
static guint size_of_row(guint row)
{
    return row > 0 ? ANY_CHECK_SCORED_SIZE : ANY_CHECK_PERMUTED_SIZE;
}

/* NULL for the first row. */
static const char *shape_of_row(guint row)
{
    return row > 0 ? any_shape_ids[row - 1] : NULL;
}

static void write_list(AnyJsonWriter *json, const char *key, const AnyCheckList *list)
{
    if (list->n == 0) {
        any_json_write_null(json, key);
        return;
    }
    any_json_begin_compact_array(json, key);
    for (guint p = 0; p < list->n; p++)
        any_json_write_integer(json, NULL, list->values[p]);
    any_json_end_array(json);
}

static void write_failure(AnyJsonWriter *json, const AnyCheck *check, const GError *failure)
{
    any_json_write_boolean(json, "ties", check->failed.has_ties);
    any_json_write_string(json, "message", failure->message);
    const int line = any_script_error_line(failure);
    if (line != 0)
        any_json_write_integer(json, "line", line);
    else
        any_json_write_null(json, "line");
    write_list(json, "list", &check->failed);
}

static void write_results(AnyJsonWriter *json, const AnyCheck *check)
{
    any_json_begin_array(json, "results");
    for (guint i = 0; i < ANY_CHECK_ROWS; i++) {
        const AnyCheckRow *row = &check->rows[i];
        const char *shape = shape_of_row(i);
        any_json_begin_object(json, NULL);
        any_json_write_string(json, "shape", shape ? shape : "all");
        any_json_write_integer(json, "n", size_of_row(i));
        any_json_write_decimal(json, "comparisons", row->own.comparisons, JSON_DECIMALS);
        any_json_write_decimal(json, "error", row->own.error, JSON_DECIMALS);
        any_json_write_decimal(json, "corsort_comparisons", row->corsort.comparisons,
                               JSON_DECIMALS);
        any_json_write_decimal(json, "corsort_error", row->corsort.error, JSON_DECIMALS);
        any_json_end_object(json);
    }
    any_json_end_array(json);
    any_json_write_integer(json, "largest", check->largest);
    if (check->tries_ties)
        any_json_write_boolean(json, "stable", check->unstable.n == 0);
    else
        any_json_write_null(json, "stable");
    write_list(json, "unstable_list", &check->unstable);
}

static void append_json(GString *text, const char *name, const AnyCheck *check,
                        const GError *failure)
{
    AnyJsonWriter json = any_json_writer(text, ANY_JSON_SPACED);
    any_json_begin_object(&json, NULL);
    any_json_write_string(&json, "file", name);
    any_json_write_boolean(&json, "passed", failure == NULL);
    any_json_write_integer(&json, "lists", check->lists);
    if (failure)
        write_failure(&json, check, failure);
    else
        write_results(&json, check);
    any_json_end_object(&json);
    g_string_append_c(text, '\n');
}

static void append_values(GString *text, const AnyCheckList *list)
{
    for (guint p = 0; p < list->n; p++)
        g_string_append_printf(text, "%s%u", p > 0 ? "," : "", list->values[p]);
}

static void append_text_failure(GString *text, const char *name, const AnyCheck *check,
                                const GError *failure)
{
    const AnyCheckList *list = &check->failed;
    g_string_append_printf(text, _("%s fails.\n%s\n"), name, failure->message);
    if (list->n == 0)
        return;
    g_string_append(text, _("The smallest list that fails: "));
    append_values(text, list);
    g_string_append_c(text, '\n');
    /* In a trace, equal values are told apart by their positions. */
    if (list->n == 1 || list->n > MAX_TRACED_ITEMS || list->has_ties)
        return;
    g_autofree char *quoted = g_shell_quote(name);
    g_string_append(text, _("To follow it step by step: "));
    if (!check->curve.algorithm->script)
        g_string_append_printf(text, "anysort trace -e %s --list ", quoted);
    else if (check->curve.algorithm->has_native_estimate)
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

static void append_score(GString *text, double own, double corsort)
{
    g_string_append_printf(text, "%*.1f%*.1f", NUMBER_WIDTH, own, NUMBER_WIDTH, corsort);
}

static void append_table(GString *text, const AnyCheck *check)
{
    const char *headings[] = {_("comparisons"), "Corsort", _("error, %"), "Corsort"};
    any_text_pad(text, _("lists"), -LABEL_WIDTH);
    for (guint i = 0; i < G_N_ELEMENTS(headings); i++)
        any_text_pad(text, headings[i], NUMBER_WIDTH);
    for (guint i = 0; i < ANY_CHECK_ROWS; i++) {
        const AnyCheckRow *row = &check->rows[i];
        const char *shape = shape_of_row(i);
        g_autofree char *label =
            g_strdup_printf("%s, n = %u", shape ? shape : _("all"), size_of_row(i));
        g_string_append_c(text, '\n');
        any_text_pad(text, label, -LABEL_WIDTH);
        append_score(text, row->own.comparisons, row->corsort.comparisons);
        append_score(text, row->own.error, row->corsort.error);
    }
    g_autofree char *curve = any_curve_id(check->curve);
    g_string_append_printf(
        text, _("\n\nThe error is the mean footrule of %s over the first n log₂ n comparisons.\n"),
        curve);
}

static void append_text(GString *text, const char *name, const AnyCheck *check,
                        const GError *failure)
{
    if (failure) {
        append_text_failure(text, name, check, failure);
        return;
    }
    g_string_append_printf(text, _("%s passes on %u lists, of up to %u items.\n"), name,
                           check->lists, check->largest);
    if (check->largest < ANY_CHECK_LARGEST_SIZE)
        g_string_append_printf(
            text, "%s\n",
            _("Longer lists were left out, as it would come near its limits on them."));
    if (check->tries_ties)
        append_stability(text, check);
    g_string_append_c(text, '\n');
    append_table(text, check);
}

/* Checks the script that @path names, and appends to the @report. Returns whether it passed. */
static gboolean check_script(const char *path, CliReportFormat format, GString *report)
{
    g_autoptr(GError) failure = NULL;
    const AnyScript *script = any_script_shipped(path);
    if (!script)
        script = any_script_load(path, &failure);
    const guint effort = (guint)MIN(any_script_limits.seconds, MAX_EFFORT);
    AnyCheck check = {0};
    gboolean passed = FALSE;
    if (script)
        passed = any_check_script(&check, script, effort, &cli_stop, &failure);

    g_autofree char *name = g_filename_display_name(path);
    if (format == CLI_REPORT_JSON)
        append_json(report, name, &check, failure);
    else
        append_text(report, name, &check, failure);
    return passed;
}

gboolean cli_check(char **argv, GError **error)
{
    char *format_name = NULL;
    const GOptionEntry entries[] = {CLI_OPTION("format", 0, &format_name,
                                               _("text, or json with a line for each file"),
                                               _("FORMAT")),
                                    {0}};
    G_GNUC_UNUSED g_auto(CliOptionValues) freed_on_return = entries;
    const CliSyntax syntax = {
        .arguments = _("FILE.lua…"),
        .summary = _(
            "Tries scripts on every order of up to 7 items, on longer lists of every shape, and on equal values."),
        .examples = "  anysort check mine.lua\n  anysort check homework/*.lua --format json",
        .entries = {entries},
        .runs_scripts = TRUE,
    };
    g_auto(GStrv) paths = cli_parse_options(&syntax, argv, error);
    if (!paths)
        return FALSE;
    CliReportFormat format = CLI_REPORT_TEXT;
    if (!cli_parse_choice(format_name, "--format", cli_report_format_ids, &format, error))
        return FALSE;
    if (!paths[0])
        return any_fail(error, ANY_ERROR_USAGE, _("Name a script, as in: anysort check mine.lua"));

    guint failed = 0;
    for (guint i = 0; paths[i]; i++) {
        g_autoptr(GString) report = g_string_new(NULL);
        if (i > 0 && format == CLI_REPORT_TEXT)
            g_string_append_c(report, '\n');
        if (!check_script(paths[i], format, report))
            failed++;
        if (any_stopped(&cli_stop, error))
            return FALSE;
        if (!cli_print_report(report->str, format, error))
            return FALSE;
    }
    if (failed > 0)
        return any_fail(error, ANY_ERROR_FAILED, _("Scripts that failed: %u of %u."), failed,
                        g_strv_length(paths));
    return TRUE;
}
