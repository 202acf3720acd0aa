/* The result file. docs/file-formats.md describes it. */
#include "base/text.h"
#include "benchmark/result.h"
#include "files/input.h"
#include "files/json-writer.h"

#define FORMAT "anysort-result"
#define VERSION 2
#define MAX_BYTES (128 << 20) /* room for ANY_MAX_POINTS */

#define INDENT 2
#define SMALLEST_VALUE 1e-7 /* that is not 0; anything less would have been rounded away */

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

static void start_line(AnyJsonWriter *json, guint level)
{
    any_json_break_line(json, level * INDENT);
}

/* Writes the members of a curve, each on a line of that @level. */
static void write_curve(AnyJsonWriter *json, const AnyResult *result, guint curve, guint level)
{
    const AnyPlan *plan = &result->plan;
    const AnyResultPoint *points = any_result_curve(result, curve);
    start_line(json, level);
    any_json_write_string(json, "algorithm", plan->curves[curve].algorithm->id);
    if (plan->kind == ANY_PLAN_PROFILES) {
        start_line(json, level);
        any_json_write_string(json, "estimator", plan->curves[curve].estimator->id);
    }
    if (result->failed_runs[curve] > 0) {
        start_line(json, level);
        any_json_write_integer(json, "failed_runs", result->failed_runs[curve]);
    }

    start_line(json, level);
    any_json_begin_compact_array(json, x_key(plan));
    for (guint p = 0; p < result->n_points; p++)
        any_json_write_integer(json, NULL, points[p].x);
    any_json_end_array(json);

    for (guint c = 0; c < G_N_ELEMENTS(COLUMNS); c++) {
        start_line(json, level);
        any_json_begin_compact_array(json, COLUMNS[c].key);
        for (guint p = 0; p < result->n_points; p++) {
            const double value = G_STRUCT_MEMBER(double, &points[p], COLUMNS[c].offset);
            any_json_write_decimal(json, NULL, value, ANY_RESULT_DECIMALS);
        }
        any_json_end_array(json);
    }
}

static void write_curves(AnyJsonWriter *json, const AnyResult *result, guint level)
{
    start_line(json, level);
    any_json_begin_array(json, "curves");
    for (guint curve = 0; curve < result->plan.n_curves; curve++) {
        start_line(json, level + 1);
        any_json_begin_object(json, NULL);
        write_curve(json, result, curve, level + 2);
        start_line(json, level + 1);
        any_json_end_object(json);
    }
    start_line(json, level);
    any_json_end_array(json);
}

char *any_result_to_json(const AnyResult *result)
{
    g_autofree char *parameters = any_plan_to_json(&result->plan);
    GString *text = g_string_new(NULL);
    AnyJsonWriter json = any_json_writer(text, ANY_JSON_SPACED);
    any_json_begin_object(&json, NULL);
    start_line(&json, 1);
    any_json_write_string(&json, "format", FORMAT);
    start_line(&json, 1);
    any_json_write_integer(&json, "version", any_plan_version(&result->plan));
    start_line(&json, 1);
    any_json_write_verbatim(&json, "parameters", parameters);
    start_line(&json, 1);
    any_json_write_integer(&json, "lists", result->lists);
    if (result->uncounted_lists > 0 && any_result_failed_runs(result) > 0) {
        start_line(&json, 1);
        any_json_write_integer(&json, "uncounted_lists", result->uncounted_lists);
    }
    write_curves(&json, result, 1);
    start_line(&json, 0);
    any_json_end_object(&json);
    g_string_append_c(text, '\n');
    return g_string_free(text, FALSE);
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

static void expect_string(AnyJsonDocument *document, JsonObject *object, const char *key,
                          const char *expected)
{
    const char *value = any_json_document_string(document, ANY_MEMBER(object, key));
    if (!g_str_equal(value, expected))
        any_json_document_reject(document, key);
}

static gboolean is_possible_value(const AnyPlan *plan, double value)
{
    const double largest = plan->kind == ANY_PLAN_PROFILES ? 100 : G_MAXINT32;
    return value == 0 || (value >= SMALLEST_VALUE && value <= largest);
}

static void read_curve(AnyJsonDocument *document, JsonObject *object, AnyResult *result,
                       guint curve)
{
    const AnyPlan *plan = &result->plan;
    const gboolean is_profiles = plan->kind == ANY_PLAN_PROFILES;
    AnyResultPoint *points = any_result_curve(result, curve);
    expect_string(document, object, "algorithm", plan->curves[curve].algorithm->id);
    if (is_profiles)
        expect_string(document, object, "estimator", plan->curves[curve].estimator->id);
    result->failed_runs[curve] = read_count(document, object, "failed_runs", result->lists);

    JsonArray *column = read_column(document, object, x_key(plan), result->n_points);
    for (guint p = 0; column && p < result->n_points; p++) {
        /* The plan leaves only one value that x can have. */
        const gint64 x = is_profiles ? (gint64)p * plan->every : plan->sizes[p];
        points[p].x = any_json_document_integer(document, json_array_get_element(column, p),
                                                x_key(plan), x, MIN(x, G_MAXUINT32));
    }
    for (guint c = 0; c < G_N_ELEMENTS(COLUMNS); c++) {
        column = read_column(document, object, COLUMNS[c].key, result->n_points);
        for (guint p = 0; column && p < result->n_points; p++) {
            const double value = any_json_document_number(
                document, json_array_get_element(column, p), COLUMNS[c].key);
            if (!is_possible_value(plan, value))
                any_json_document_reject(document, COLUMNS[c].key);
            G_STRUCT_MEMBER(double, &points[p], COLUMNS[c].offset) = value;
        }
    }
}

static JsonObject *curve_at(AnyJsonDocument *document, JsonArray *curves, guint index)
{
    return any_json_document_object(document, json_array_get_element(curves, index), "curves");
}

static gboolean fits_plan(const AnyPlan *plan, guint n_curves, guint n_points)
{
    if (n_curves != plan->n_curves || n_points == 0)
        return FALSE;
    return plan->kind == ANY_PLAN_PROFILES || n_points == plan->n_sizes;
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
        any_json_document_array(&document, curve_at(&document, curves, 0), x_key(&plan), &n_points);
    /* No memory is taken for more points than the text can hold. */
    const gboolean fits_text = (gsize)n_points * n_curves <= strlen(json);
    if (!fits_plan(&plan, n_curves, n_points) || !fits_text)
        any_json_document_reject(&document, "curves");
    if (!any_json_document_finish(&document, error))
        return NULL;

    g_autoptr(AnyResult) result = any_result_new(&plan, lists, n_points);
    result->uncounted_lists = read_count(&document, document.root, "uncounted_lists", lists);
    for (guint c = 0; c < n_curves; c++)
        read_curve(&document, curve_at(&document, curves, c), result, c);
    if (!any_json_document_finish(&document, error))
        return NULL;
    return g_steal_pointer(&result);
}

AnyResult *any_result_load(const char *path, GError **error)
{
    g_autofree char *json = any_text_read(path, MAX_BYTES, error);
    if (!json)
        return NULL;
    AnyResult *result = any_result_parse(json, error);
    if (!result)
        any_prefix_error_with_file(path, error);
    return result;
}

gboolean any_result_recognise(const char *path)
{
    return any_file_start_contains(path, "\"" FORMAT "\"");
}
