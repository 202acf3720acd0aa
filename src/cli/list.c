/* anysort list */
#include "base/text.h"
#include "cli/common/command.h"
#include "course/lesson.h"
#include "engine/kernels/kernels.h"
#include "files/json-document.h"
#include "files/output.h"
#include "script/script-loader.h"

static void append_row(GString *text, const char *id, const char *summary)
{
    any_text_pad(g_string_append(text, "  "), id, -19);
    g_string_append_printf(text, "%s\n", summary);
}

static char *describe_as_text(void)
{
    GString *text = g_string_new(_("Algorithms (* no native estimate):\n"));
    for (const AnyAlgorithm *const *algorithm = any_algorithms; *algorithm; algorithm++) {
        g_autofree char *summary =
            g_strconcat(_((*algorithm)->summary), (*algorithm)->has_native ? "" : " *", NULL);
        append_row(text, (*algorithm)->id, summary);
    }
    g_string_append(text, _("\nEstimators:\n"));
    for (const AnyEstimator *const *estimator = any_estimators; *estimator; estimator++)
        append_row(text, (*estimator)->id, _((*estimator)->summary));
    g_string_append(text, _("\nScripts, usable like the names above:\n"));
    for (const char *const *id = any_shipped_ids; *id; id++)
        append_row(text, *id, _(any_script_shipped(*id)->algorithm.summary));
    g_string_append(text, _("\nMetrics:\n"));
    for (AnyMetric metric = 0; any_metric_ids[metric]; metric++)
        append_row(text, any_metric_ids[metric], any_metric_name(metric));
    g_string_append(text, _("\nExamples:\n"));
    for (const char *const *id = any_example_ids; *id; id++) {
        g_autoptr(AnyLesson) lesson = any_example_load(*id, NULL);
        append_row(text, *id, lesson->title);
    }
    g_autofree char *shapes = g_strjoinv(", ", (char **)any_shape_ids);
    g_string_append_printf(
        text,
        _("\nShapes: %s\nLimits: %d items in a trace or a picture, %d in a benchmark\nInstruction set: %s\n"),
        shapes, ANY_MAX_TRACE_ITEMS, ANY_MAX_ITEMS, any_kernels_get()->id);
    return g_string_free(text, FALSE);
}

static JsonObject *add_entry(JsonArray *array, const char *id, const char *name,
                             const char *summary)
{
    JsonObject *entry = json_object_new();
    json_object_set_string_member(entry, "id", id);
    json_object_set_string_member(entry, "name", name);
    json_object_set_string_member(entry, "summary", summary);
    json_array_add_object_element(array, entry);
    return entry;
}

static JsonArray *add_array(JsonObject *object, const char *key, const char *const *strings)
{
    JsonArray *array = json_array_new();
    for (; strings && *strings; strings++)
        json_array_add_string_element(array, *strings);
    json_object_set_array_member(object, key, array);
    return array;
}

static char *describe_as_json(void)
{
    g_autoptr(JsonObject) root = json_object_new();
    JsonArray *algorithms = add_array(root, "algorithms", NULL),
              *estimators = add_array(root, "estimators", NULL);
    for (const AnyAlgorithm *const *one = any_algorithms; *one; one++)
        json_object_set_boolean_member(
            add_entry(algorithms, (*one)->id, (*one)->name, (*one)->summary), "native",
            (*one)->has_native);
    for (const AnyEstimator *const *one = any_estimators; *one; one++)
        json_object_set_int_member(add_entry(estimators, (*one)->id, (*one)->name, (*one)->summary),
                                   "max_items", (*one)->max_items);
    JsonArray *scripts = add_array(root, "scripts", NULL);
    for (const char *const *id = any_shipped_ids; *id; id++) {
        const AnyScript *script = any_script_shipped(*id);
        JsonObject *entry =
            add_entry(scripts, *id, script->algorithm.name, script->algorithm.summary);
        json_object_set_string_member(entry, "kind",
                                      any_script_is_algorithm(script) ? "algorithm" : "estimator");
        json_object_set_string_member(entry, "text", script->text);
    }
    add_array(root, "metrics", any_metric_ids);
    add_array(root, "shapes", any_shape_ids);
    add_array(root, "examples", any_example_ids);
    JsonArray *sets = add_array(root, "instruction_sets", NULL);
    for (const AnyKernels *const *set = any_kernels_available(); *set; set++)
        json_array_add_string_element(sets, (*set)->id);
    g_autofree char *json = any_json_object_text(root, TRUE);
    return g_strconcat(json, "\n", NULL);
}

gboolean cli_list(char **argv, GError **error)
{
    char *format_name = NULL;
    const GOptionEntry entries[] = {
        CLI_OPTION("format", 0, &format_name, _("text or json"), _("FORMAT")), {0}};
    G_GNUC_UNUSED g_auto(CliStrings) strings = entries;
    const CliSyntax syntax = {NULL, _("Lists the names that the other commands accept."),
                              "  anysort list\n  anysort list --format json", .entries = {entries}};
    g_auto(GStrv) arguments = cli_parse(&syntax, argv, error);
    guint json = FALSE;
    if (!arguments ||
        !cli_choice(format_name, "--format", (const char *[]){"text", "json", NULL}, &json, error))
        return FALSE;
    g_autofree char *text = json ? describe_as_json() : describe_as_text();
    return json ? any_output_write(NULL, text, -1, error)
                : any_output_write_text(NULL, text, error);
}
