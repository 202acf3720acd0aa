/* The result file. docs/file-formats.md describes it. */
#include "base/text.h"
#include "benchmark/result.h"
#include "files/input.h"

#define FORMAT "anysort-result"
#define VERSION 2
#define MAX_BYTES (128 << 20) /* room for ANY_MAX_POINTS */

static const struct {
    const char *key;
    gsize offset;
} COLUMNS[] = {
    {"mean", offsetof(AnyResultPoint, mean)},     {"p2_5", offsetof(AnyResultPoint, low)},
    {"median", offsetof(AnyResultPoint, median)}, {"p97_5", offsetof(AnyResultPoint, high)},
    {"max", offsetof(AnyResultPoint, max)},
};

static const char *x_key(const AnyPlan *plan)
{
    return plan->kind == ANY_PLAN_PROFILES ? "k" : "n";
}

/* Written directly: json-glib prints 17 digits, and puts each number on a line of its own. */
static void append_curve(GString *json, const AnyResult *result, guint curve)
{
    const AnyPlan *plan = &result->plan;
    const AnyResultPoint *points = any_result_curve(result, curve);
    g_string_append_printf(json, "    {\n      \"algorithm\": \"%s\",\n",
                           plan->curves[curve].algorithm->id);
    if (plan->kind == ANY_PLAN_PROFILES)
        g_string_append_printf(json, "      \"estimator\": \"%s\",\n",
                               plan->curves[curve].estimator->id);
    if (result->failed_runs[curve] > 0)
        g_string_append_printf(json, "      \"failed_runs\": %u,\n", result->failed_runs[curve]);
    g_string_append_printf(json, "      \"%s\": [", x_key(plan));
    for (guint p = 0; p < result->n_points; p++)
        g_string_append_printf(json, "%s%u", p ? "," : "", points[p].x);
    for (guint c = 0; c < G_N_ELEMENTS(COLUMNS); c++) {
        g_string_append_printf(json, "],\n      \"%s\": [", COLUMNS[c].key);
        for (guint p = 0; p < result->n_points; p++)
            any_append_number(g_string_append(json, p ? "," : ""),
                              G_STRUCT_MEMBER(double, &points[p], COLUMNS[c].offset), 6);
    }
    g_string_append_printf(json, "]\n    }%s\n", curve + 1 < plan->n_curves ? "," : "");
}

char *any_result_to_json(const AnyResult *result)
{
    g_autofree char *parameters = any_plan_to_json(&result->plan);
    GString *json = g_string_new(NULL);
    g_string_printf(json,
                    "{\n  \"format\": \"%s\",\n  \"version\": %d,\n  \"parameters\": %s,\n"
                    "  \"lists\": %u,\n",
                    FORMAT, any_plan_version(&result->plan), parameters, result->lists);
    if (result->uncounted_lists > 0 && any_result_failed_runs(result) > 0)
        g_string_append_printf(json, "  \"uncounted_lists\": %u,\n", result->uncounted_lists);
    g_string_append(json, "  \"curves\": [\n");
    for (guint curve = 0; curve < result->plan.n_curves; curve++)
        append_curve(json, result, curve);
    return g_string_free(g_string_append(json, "  ]\n}\n"), FALSE);
}

/* NULL unless it has a value for each point. */
static JsonArray *read_column(AnyJsonDocument *document, JsonObject *curve, const char *key,
                              guint n_points)
{
    guint length;
    JsonArray *column = any_json_document_array(document, curve, key, &length);
    if (length != n_points)
        any_json_document_reject(document, key);
    return document->error ? NULL : column;
}

/* A number of lists, which is 0 if its @key is absent. */
static guint read_count(AnyJsonDocument *document, JsonObject *object, const char *key, guint lists)
{
    if (!any_json_document_member(object, key))
        return 0;
    return any_json_document_integer(document, ANY_MEMBER(object, key), 0, lists);
}

static void read_curve(AnyJsonDocument *document, JsonObject *object, AnyResult *result,
                       guint curve)
{
    const AnyPlan *plan = &result->plan;
    const gboolean profiles = plan->kind == ANY_PLAN_PROFILES;
    AnyResultPoint *points = any_result_curve(result, curve);
    if (!g_str_equal(any_json_document_string(document, ANY_MEMBER(object, "algorithm")),
                     plan->curves[curve].algorithm->id))
        any_json_document_reject(document, "algorithm");
    if (profiles &&
        !g_str_equal(any_json_document_string(document, ANY_MEMBER(object, "estimator")),
                     plan->curves[curve].estimator->id))
        any_json_document_reject(document, "estimator");
    result->failed_runs[curve] = read_count(document, object, "failed_runs", result->lists);

    JsonArray *column = read_column(document, object, x_key(plan), result->n_points);
    for (guint p = 0; column && p < result->n_points; p++) {
        const gint64 x = profiles ? (gint64)p * plan->every : plan->sizes[p];
        points[p].x = any_json_document_integer(document, json_array_get_element(column, p),
                                                x_key(plan), x, MIN(x, G_MAXUINT32));
    }
    for (guint c = 0; c < G_N_ELEMENTS(COLUMNS); c++) {
        column = read_column(document, object, COLUMNS[c].key, result->n_points);
        for (guint p = 0; column && p < result->n_points; p++) {
            const double value = any_json_document_number(
                document, json_array_get_element(column, p), COLUMNS[c].key);
            if (value < 0 || (value > 0 && value < 1e-7) || value > (profiles ? 100 : G_MAXINT32))
                any_json_document_reject(document, COLUMNS[c].key);
            G_STRUCT_MEMBER(double, &points[p], COLUMNS[c].offset) = value;
        }
    }
}

AnyResult *any_result_parse(const char *json, GError **error)
{
    g_auto(AnyJsonDocument) document;
    any_json_document_init(&document, json, FORMAT, VERSION);
    AnyPlan plan;
    any_plan_read(&plan, &document);
    const guint lists =
        any_json_document_integer(&document, ANY_MEMBER(document.root, "lists"), 1, plan.lists);

    guint n_curves, n_points = 0;
    JsonArray *curves = any_json_document_array(&document, document.root, "curves", &n_curves);
    if (n_curves > 0)
        any_json_document_array(
            &document,
            any_json_document_object(&document, json_array_get_element(curves, 0), "curves"),
            x_key(&plan), &n_points);
    if (n_curves != plan.n_curves || n_points == 0 || (gsize)n_points * n_curves > strlen(json) ||
        (plan.kind == ANY_PLAN_TERMINATION && n_points != plan.n_sizes))
        any_json_document_reject(&document, "curves");
    if (!any_json_document_finish(&document, error))
        return NULL;

    g_autoptr(AnyResult) result = any_result_new(&plan, lists, n_points);
    result->uncounted_lists = read_count(&document, document.root, "uncounted_lists", lists);
    for (guint c = 0; c < n_curves; c++)
        read_curve(&document,
                   any_json_document_object(&document, json_array_get_element(curves, c), "curves"),
                   result, c);
    return any_json_document_finish(&document, error) ? g_steal_pointer(&result) : NULL;
}

AnyResult *any_result_load(const char *path, GError **error)
{
    g_autofree char *json = any_text_read(path, MAX_BYTES, error);
    if (!json)
        return NULL;
    AnyResult *result = any_result_parse(json, error);
    if (!result)
        any_blame_file(path, error);
    return result;
}

gboolean any_result_recognise(const char *path)
{
    return any_file_opens_with(path, "\"anysort-result\"");
}
