/* A plan as the "parameters" of result files and checkpoints. */
#include "base/text.h"
#include "benchmark/plan.h"
#include "script/name-lookup.h"

int any_plan_version(const AnyPlan *plan)
{
    g_autoptr(GPtrArray) scripts = any_curves_scripts(plan->curves, plan->n_curves);
    return scripts->len > 0 || any_plan_errs(plan) ? 2 : 1;
}

static void write_scripts(const AnyPlan *plan, JsonObject *object)
{
    g_autoptr(GPtrArray) scripts = any_curves_scripts(plan->curves, plan->n_curves);
    if (scripts->len == 0)
        return;
    JsonArray *entries = json_array_new();
    for (guint i = 0; i < scripts->len; i++) {
        const AnyScript *script = scripts->pdata[i];
        JsonObject *entry = json_object_new();
        json_object_set_string_member(entry, "id", script->id);
        json_object_set_string_member(entry, "text", script->text);
        json_array_add_object_element(entries, entry);
    }
    json_object_set_array_member(object, "scripts", entries);
}

static void write_judge(const AnyPlan *plan, JsonObject *object)
{
    if (any_noise_errs(plan->noise)) {
        json_object_set_double_member(object, "slips", plan->noise.slips);
        json_object_set_double_member(object, "blur", plan->noise.blur);
    }
    if (plan->judgements.name) {
        json_object_set_string_member(object, "judgements", plan->judgements.name);
        json_object_set_string_member(object, "judgements_digest", plan->judgements.digest);
    }
}

char *any_plan_to_json(const AnyPlan *plan)
{
    g_autoptr(JsonObject) object = json_object_new();
    g_autofree char *text = any_plan_curves_text(plan);
    g_auto(GStrv) names = g_strsplit(text, ",", -1);
    JsonArray *curves = json_array_new(), *sizes = json_array_new();
    for (guint i = 0; names[i]; i++)
        json_array_add_string_element(curves, names[i]);
    for (guint i = 0; i < plan->n_sizes; i++)
        json_array_add_int_element(sizes, plan->sizes[i]);

    json_object_set_string_member(object, "kind", any_plan_kind_ids[plan->kind]);
    json_object_set_array_member(object, "curves", curves);
    json_object_set_array_member(object, "sizes", sizes);
    json_object_set_int_member(object, "lists", plan->lists);
    json_object_set_int_member(object, "seed", plan->seed);
    json_object_set_string_member(object, "shape", any_shape_ids[plan->shape]);
    if (plan->kind == ANY_PLAN_PROFILES) {
        json_object_set_int_member(object, "every", plan->every);
        json_object_set_string_member(object, "metric", any_metric_ids[plan->metric]);
    }
    write_judge(plan, object);
    write_scripts(plan, object);
    return any_json_object_text(object, FALSE);
}

static GHashTable *read_scripts(AnyJsonDocument *document, JsonObject *object)
{
    GHashTable *embedded = any_carried_new();
    guint length = 0;
    JsonArray *array = any_json_document_member(object, "scripts")
                           ? any_json_document_array(document, object, "scripts", &length)
                           : NULL;
    for (guint i = 0; i < length; i++) {
        JsonObject *entry =
            any_json_document_object(document, json_array_get_element(array, i), "scripts");
        g_hash_table_replace(
            embedded, g_strdup(any_json_document_string(document, ANY_MEMBER(entry, "id"))),
            g_strdup(any_json_document_string(document, ANY_MEMBER(entry, "text"))));
    }
    return embedded;
}

static void read_curves_and_sizes(AnyPlan *plan, AnyJsonDocument *document, JsonObject *object)
{
    g_autoptr(GString) text = g_string_new(NULL);
    guint length;
    JsonArray *array = any_json_document_array(document, object, "curves", &length);
    for (guint i = 0; i < length; i++)
        g_string_append_printf(
            text, "%s,",
            any_json_document_string(document, json_array_get_element(array, i), "curves"));
    g_autoptr(GHashTable) embedded = read_scripts(document, object);
    any_plan_parse_curves(plan, text->str, embedded, any_json_document_slot(document));

    g_string_truncate(text, 0);
    array = any_json_document_array(document, object, "sizes", &length);
    for (guint i = 0; i < length; i++)
        g_string_append_printf(text, "%u,",
                               (guint)any_json_document_integer(document,
                                                                json_array_get_element(array, i),
                                                                "sizes", 1, ANY_MAX_ITEMS));
    any_plan_parse_sizes(plan, text->str, any_json_document_slot(document));
}

/* 0 if the key is absent. */
static double read_noise(AnyJsonDocument *document, JsonObject *object, const char *key, double max)
{
    const double value = any_json_document_member(object, key)
                             ? any_json_document_number(document, ANY_MEMBER(object, key))
                             : 0;
    if (value < 0 || value > max)
        any_json_document_reject(document, key);
    return value;
}

static void read_judge(AnyPlan *plan, AnyJsonDocument *document, JsonObject *object)
{
    plan->noise = (AnyNoise){read_noise(document, object, "slips", ANY_MAX_SLIPS),
                             read_noise(document, object, "blur", ANY_MAX_BLUR)};
    if (!any_json_document_member(object, "judgements"))
        return;
    g_autofree char *name =
        any_text_plain(any_json_document_string(document, ANY_MEMBER(object, "judgements")),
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

    read_curves_and_sizes(plan, document, object);
    plan->lists =
        any_json_document_integer(document, ANY_MEMBER(object, "lists"), 1, ANY_MAX_LISTS);
    plan->seed = any_json_document_integer(document, ANY_MEMBER(object, "seed"), 0, ANY_MAX_SEED);
    const char *shape = any_json_document_string(document, ANY_MEMBER(object, "shape"));
    any_shape_find(shape, &plan->shape, any_json_document_slot(document));
    if (plan->kind == ANY_PLAN_PROFILES) {
        plan->every = any_json_document_integer(document, ANY_MEMBER(object, "every"), 1, G_MAXINT);
        const char *metric = any_json_document_string(document, ANY_MEMBER(object, "metric"));
        any_metric_find(metric, &plan->metric, any_json_document_slot(document));
        read_judge(plan, document, object);
    }
}
