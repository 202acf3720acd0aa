/* `anysort list` prints the names that the other commands accept. */
#include "base/text.h"
#include "cli/common/command.h"
#include "course/examples.h"
#include "engine/kernels/kernels.h"
#include "files/json-writer.h"
#include "script/script-loader.h"

#define ID_WIDTH 19

static void append_row(GString *text, const char *id, const char *summary)
{
    g_string_append(text, "  ");
    any_text_pad(text, id, -ID_WIDTH);
    g_string_append_printf(text, "%s\n", summary);
}

static void append_text(GString *text)
{
    g_string_append(text, _("Algorithms (* no native estimate):\n"));
    for (const AnyAlgorithm *const *algorithm = any_algorithms; *algorithm; algorithm++) {
        g_autofree char *summary = g_strconcat(_((*algorithm)->summary),
                                               (*algorithm)->has_native_estimate ? "" : " *", NULL);
        append_row(text, (*algorithm)->id, summary);
    }
    g_string_append(text, _("\nEstimators:\n"));
    for (const AnyEstimator *const *estimator = any_estimators; *estimator; estimator++)
        append_row(text, (*estimator)->id, _((*estimator)->summary));
    g_string_append(text, _("\nScripts, usable like the names above:\n"));
    for (const char *const *id = any_shipped_script_ids; *id; id++)
        append_row(text, *id, _(any_script_shipped(*id)->algorithm.summary));
    g_string_append(text, _("\nMetrics:\n"));
    for (AnyMetric metric = 0; any_metric_ids[metric]; metric++)
        append_row(text, any_metric_ids[metric], any_metric_name(metric));
    g_string_append(text, _("\nExamples:\n"));
    for (const char *const *id = any_example_ids; *id; id++) {
        g_autoptr(AnyCourse) example = any_example_load(*id, NULL);
        append_row(text, *id, any_course_scene(example, 0)->title);
    }
    g_autofree char *shapes = g_strjoinv(", ", (char **)any_shape_ids);
    g_string_append_printf(
        text,
        _("\nShapes: %s\nLimits: %d items in a trace or a picture, %d in a benchmark\nInstruction set: %s\n"),
        shapes, ANY_MAX_TRACE_ITEMS, ANY_MAX_ITEMS, any_kernels_get()->id);
}

/* Each value of the JSON has a line of its own, so that tools such as sed can pick it out. */
static void break_line(AnyJsonWriter *json)
{
    any_json_break_line(json, 2 * json->depth);
}

static void break_line_before_bracket(AnyJsonWriter *json)
{
    any_json_break_line(json, 2 * (json->depth - 1));
}

static void write_string_line(AnyJsonWriter *json, const char *key, const char *value)
{
    break_line(json);
    any_json_write_string(json, key, value);
}

static void begin_section(AnyJsonWriter *json, const char *key)
{
    break_line(json);
    any_json_begin_array(json, key);
}

static void end_section(AnyJsonWriter *json)
{
    break_line_before_bracket(json);
    any_json_end_array(json);
}

static void begin_entry(AnyJsonWriter *json, const char *id, const char *name, const char *summary)
{
    break_line(json);
    any_json_begin_object(json, NULL);
    write_string_line(json, "id", id);
    write_string_line(json, "name", name);
    write_string_line(json, "summary", summary);
}

static void end_entry(AnyJsonWriter *json)
{
    break_line_before_bracket(json);
    any_json_end_object(json);
}

static void write_algorithms(AnyJsonWriter *json)
{
    begin_section(json, "algorithms");
    for (guint i = 0; any_algorithms[i]; i++) {
        const AnyAlgorithm *algorithm = any_algorithms[i];
        begin_entry(json, algorithm->id, algorithm->name, algorithm->summary);
        break_line(json);
        any_json_write_boolean(json, "native", algorithm->has_native_estimate);
        end_entry(json);
    }
    end_section(json);
}

static void write_estimators(AnyJsonWriter *json)
{
    begin_section(json, "estimators");
    for (guint i = 0; any_estimators[i]; i++) {
        const AnyEstimator *estimator = any_estimators[i];
        begin_entry(json, estimator->id, estimator->name, estimator->summary);
        break_line(json);
        any_json_write_integer(json, "max_items", estimator->max_items);
        end_entry(json);
    }
    end_section(json);
}

static void write_scripts(AnyJsonWriter *json)
{
    begin_section(json, "scripts");
    for (const char *const *id = any_shipped_script_ids; *id; id++) {
        const AnyScript *script = any_script_shipped(*id);
        begin_entry(json, *id, script->algorithm.name, script->algorithm.summary);
        write_string_line(json, "kind",
                          any_script_is_algorithm(script) ? "algorithm" : "estimator");
        write_string_line(json, "text", script->text);
        end_entry(json);
    }
    end_section(json);
}

static void write_ids(AnyJsonWriter *json, const char *key, const char *const *ids)
{
    begin_section(json, key);
    for (const char *const *id = ids; *id; id++)
        write_string_line(json, NULL, *id);
    end_section(json);
}

static void write_instruction_sets(AnyJsonWriter *json)
{
    begin_section(json, "instruction_sets");
    for (const AnyKernels *const *set = any_kernels_available(); *set; set++)
        write_string_line(json, NULL, (*set)->id);
    end_section(json);
}

static void append_json(GString *text)
{
    AnyJsonWriter json = any_json_writer(text, ANY_JSON_SPACED);
    any_json_begin_object(&json, NULL);
    write_algorithms(&json);
    write_estimators(&json);
    write_scripts(&json);
    write_ids(&json, "metrics", any_metric_ids);
    write_ids(&json, "shapes", any_shape_ids);
    write_ids(&json, "examples", any_example_ids);
    write_instruction_sets(&json);
    break_line_before_bracket(&json);
    any_json_end_object(&json);
    g_string_append_c(text, '\n');
}

gboolean cli_list(char **argv, GError **error)
{
    char *format_name = NULL;
    const GOptionEntry entries[] = {
        CLI_OPTION("format", 0, &format_name, _("text or json"), _("FORMAT")), {0}};
    G_GNUC_UNUSED g_auto(CliOptionValues) freed_on_return = entries;
    const CliSyntax syntax = {
        .summary = _("Lists the names that the other commands accept."),
        .examples = "  anysort list\n  anysort list --format json",
        .entries = {entries},
    };
    g_auto(GStrv) arguments = cli_parse_options(&syntax, argv, error);
    if (!arguments)
        return FALSE;
    CliReportFormat format = CLI_REPORT_TEXT;
    if (!cli_parse_choice(format_name, "--format", cli_report_format_ids, &format, error))
        return FALSE;
    g_autoptr(GString) report = g_string_new(NULL);
    if (format == CLI_REPORT_JSON)
        append_json(report);
    else
        append_text(report);
    return cli_print_report(report->str, format, error);
}
