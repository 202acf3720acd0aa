/* A plan as the "parameters" of result files and checkpoints. */
#include "base/text.h"
#include "benchmark/plan.h"
#include "files/json-writer.h"
#include "script/name-lookup.h"

int any_plan_version(const AnyPlan *plan)
{
    g_autoptr(GPtrArray) scripts = any_curves_scripts(plan->curves, plan->n_curves);
    return scripts->len > 0 || any_plan_has_wrong_answers(plan) ? 2 : 1;
}

static void write_curves_and_sizes(AnyJsonWriter *json, const AnyPlan *plan)
{
    g_autofree char *text = any_plan_curves_text(plan);
    g_auto(GStrv) names = g_strsplit(text, ",", -1);
    any_json_write_strings(json, "curves", (const char *const *)names);
    any_json_begin_array(json, "sizes");
    for (guint i = 0; i < plan->n_sizes; i++)
        any_json_write_integer(json, NULL, plan->sizes[i]);
    any_json_end_array(json);
}

static void write_scripts(AnyJsonWriter *json, const AnyPlan *plan)
{
    g_autoptr(GPtrArray) scripts = any_curves_scripts(plan->curves, plan->n_curves);
    if (scripts->len == 0)
        return;
    any_json_begin_array(json, "scripts");
    for (guint i = 0; i < scripts->len; i++) {
        const AnyScript *script = scripts->pdata[i];
        any_json_begin_object(json, NULL);
        any_json_write_string(json, "id", script->id);
        any_json_write_string(json, "text", script->text);
        any_json_end_object(json);
    }
    any_json_end_array(json);
}

static void write_judge(AnyJsonWriter *json, const AnyPlan *plan)
{
    if (any_noise_errs(plan->noise)) {
        any_json_write_double(json, "slips", plan->noise.slips);
        any_json_write_double(json, "blur", plan->noise.blur);
    }
    if (plan->judgements.name) {
        any_json_write_string(json, "judgements", plan->judgements.name);
        any_json_write_string(json, "judgements_digest", plan->judgements.digest);
    }
}

char *any_plan_to_json(const AnyPlan *plan)
{
    GString *text = g_string_new(NULL);
    AnyJsonWriter json = any_json_writer(text, ANY_JSON_COMPACT);
    any_json_begin_object(&json, NULL);
    any_json_write_string(&json, "kind", any_plan_kind_ids[plan->kind]);
    write_curves_and_sizes(&json, plan);
    any_json_write_integer(&json, "lists", plan->lists);
    any_json_write_integer(&json, "seed", plan->seed);
    any_json_write_string(&json, "shape", any_shape_ids[plan->shape]);
    if (plan->kind == ANY_PLAN_PROFILES) {
        any_json_write_integer(&json, "every", plan->every);
        any_json_write_string(&json, "metric", any_metric_ids[plan->metric]);
    }
    write_judge(&json, plan);
    write_scripts(&json, plan);
    any_json_end_object(&json);
    return g_string_free(text, FALSE);
}

/* The caller frees the table. */
static GHashTable *read_scripts(AnyJsonDocument *document, JsonObject *object)
{
    GHashTable *embedded = any_embedded_scripts_new();
    if (!any_json_document_member(object, "scripts"))
        return embedded;
    guint length;
    JsonArray *array = any_json_document_array(document, object, "scripts", &length);
    for (guint i = 0; i < length; i++) {
        JsonObject *entry =
            any_json_document_object(document, json_array_get_element(array, i), "scripts");
        const char *text = any_json_document_string(document, ANY_MEMBER(entry, "text"));
        const char *id = any_json_document_string(document, ANY_MEMBER(entry, "id"));
        g_hash_table_replace(embedded, g_strdup(id), g_strdup(text));
    }
    return embedded;
}

/* Curves and sizes go through the parsers of the command line, which check them. */

static void read_curves(AnyPlan *plan, AnyJsonDocument *document, JsonObject *object)
{
    g_autoptr(GString) text = g_string_new(NULL);
    guint length;
    JsonArray *array = any_json_document_array(document, object, "curves", &length);
    for (guint i = 0; i < length; i++) {
        JsonNode *element = json_array_get_element(array, i);
        const char *name = any_json_document_string(document, element, "curves");
        g_string_append_printf(text, "%s,", name);
    }
    g_autoptr(GHashTable) embedded = read_scripts(document, object);
    any_plan_parse_curves(plan, text->str, embedded, any_json_document_error_location(document));
}

static void read_sizes(AnyPlan *plan, AnyJsonDocument *document, JsonObject *object)
{
    g_autoptr(GString) text = g_string_new(NULL);
    guint length;
    JsonArray *array = any_json_document_array(document, object, "sizes", &length);
    for (guint i = 0; i < length; i++) {
        JsonNode *element = json_array_get_element(array, i);
        const guint size = any_json_document_integer(document, element, "sizes", 1, ANY_MAX_ITEMS);
        g_string_append_printf(text, "%u,", size);
    }
    any_plan_parse_sizes(plan, text->str, any_json_document_error_location(document));
}

/* 0 if the key is absent. */
static double read_noise(AnyJsonDocument *document, JsonObject *object, const char *key, double max)
{
    if (!any_json_document_member(object, key))
        return 0;
    const double value = any_json_document_number(document, ANY_MEMBER(object, key));
    if (value < 0 || value > max)
        any_json_document_reject(document, key);
    return value;
}

static void read_judge(AnyPlan *plan, AnyJsonDocument *document, JsonObject *object)
{
    plan->noise.slips = read_noise(document, object, "slips", ANY_MAX_SLIPS);
    plan->noise.blur = read_noise(document, object, "blur", ANY_MAX_BLUR);
    if (!any_json_document_member(object, "judgements"))
        return;
    g_autofree char *name =
        any_text_shorten(any_json_document_string(document, ANY_MEMBER(object, "judgements")),
                         ANY_MAX_JUDGEMENTS_NAME);
    g_autofree char *digest = any_text_excerpt(
        any_json_document_string(document, ANY_MEMBER(object, "judgements_digest")));
    plan->judgements.name = g_intern_string(name);
    plan->judgements.digest = g_intern_string(digest);
}

void any_plan_read(AnyPlan *plan, AnyJsonDocument *document)
{
    JsonObject *object =
        any_json_document_object(document, ANY_MEMBER(document->root, "parameters"));
    const char *kind = any_json_document_string(document, ANY_MEMBER(object, "kind"));
    *plan = (AnyPlan){.every = 1};
    if (g_str_equal(kind, any_plan_kind_ids[ANY_PLAN_TERMINATION]))
        plan->kind = ANY_PLAN_TERMINATION;
    else if (!g_str_equal(kind, any_plan_kind_ids[ANY_PLAN_PROFILES]))
        any_json_document_reject(document, "kind");

    read_curves(plan, document, object);
    read_sizes(plan, document, object);
    plan->lists =
        any_json_document_integer(document, ANY_MEMBER(object, "lists"), 1, ANY_MAX_LISTS);
    plan->seed = any_json_document_integer(document, ANY_MEMBER(object, "seed"), 0, ANY_MAX_SEED);
    const char *shape = any_json_document_string(document, ANY_MEMBER(object, "shape"));
    any_shape_find(shape, &plan->shape, any_json_document_error_location(document));
    if (plan->kind == ANY_PLAN_PROFILES) {
        plan->every = any_json_document_integer(document, ANY_MEMBER(object, "every"), 1, G_MAXINT);
        const char *metric = any_json_document_string(document, ANY_MEMBER(object, "metric"));
        any_metric_find(metric, &plan->metric, any_json_document_error_location(document));
        read_judge(plan, document, object);
    }
}
