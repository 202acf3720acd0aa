#include "benchmark/plan.h"

#include "base/machine-limits.h"
#include "base/text.h"
#include "script/name-lookup.h"

#include <math.h>
#include <stdlib.h>

/* For the estimate of a run's memory. */
#define BYTES_PER_STORED_VALUE 2
#define BYTES_PER_LIST 96
#define BYTES_PER_POINT 64
#define THREAD_BYTES_PER_ITEM 512.0 /* besides its order */

#define NOISE_DECIMALS 6

const char *const any_plan_kind_ids[] = {
    [ANY_PLAN_PROFILES] = "profiles",
    [ANY_PLAN_TERMINATION] = "termination",
    NULL,
};

int any_plan_find_curve(const AnyPlan *plan, AnyCurve curve)
{
    for (guint i = 0; i < plan->n_curves; i++)
        if (any_curve_equal(plan->curves[i], curve))
            return (int)i;
    return -1;
}

gboolean any_plan_same_curves(const AnyPlan *x, const AnyPlan *y)
{
    return x->n_curves == y->n_curves &&
           memcmp(x->curves, y->curves, x->n_curves * sizeof *x->curves) == 0;
}

static gboolean add_curve(AnyPlan *plan, const char *name, GHashTable *embedded, GError **error)
{
    AnyCurve curve = {.estimator = &any_rho};
    if (plan->kind == ANY_PLAN_TERMINATION)
        curve.algorithm = any_lookup_algorithm(name, embedded, error);
    else if (!any_lookup_curve(name, embedded, &curve, error))
        return FALSE;
    if (!curve.algorithm)
        return FALSE;
    if (any_plan_find_curve(plan, curve) >= 0)
        return any_fail(error, ANY_ERROR_USAGE, _("“%s” is given twice."), name);
    if (plan->n_curves == ANY_MAX_CURVES)
        return any_fail(error, ANY_ERROR_LIMIT, _("Too many curves: the limit is %d."),
                        ANY_MAX_CURVES);
    plan->curves[plan->n_curves++] = curve;
    return TRUE;
}

gboolean any_plan_parse_curves(AnyPlan *plan, const char *text, GHashTable *embedded,
                               GError **error)
{
    g_auto(GStrv) names = any_split_names(text);
    plan->n_curves = 0;
    for (guint i = 0; names[i]; i++)
        if (!add_curve(plan, names[i], embedded, error))
            return FALSE;
    any_curves_make_script_ids_unique(plan->curves, plan->n_curves);
    if (plan->n_curves == 0)
        return any_fail(error, ANY_ERROR_USAGE, _("Choose at least one algorithm."));
    return TRUE;
}

static gboolean add_size(AnyPlan *plan, const char *word, GError **error)
{
    char *end;
    const gint64 size = g_ascii_strtoll(word, &end, 10);
    if (*end) {
        g_autofree char *shown = any_text_excerpt(word);
        return any_fail(error, ANY_ERROR_USAGE, _("The size “%s” is not a whole number."), shown);
    }
    if (!any_check_size(size, ANY_MAX_ITEMS, error))
        return FALSE;
    if (plan->n_sizes == ANY_MAX_SIZES)
        return any_fail(error, ANY_ERROR_LIMIT, _("Too many sizes: the limit is %d."),
                        ANY_MAX_SIZES);
    /* It is inserted in its place, so that the sizes increase. */
    guint i = plan->n_sizes++;
    for (; i > 0 && plan->sizes[i - 1] > size; i--)
        plan->sizes[i] = plan->sizes[i - 1];
    plan->sizes[i] = size;
    if (i > 0 && plan->sizes[i - 1] == size)
        return any_fail(error, ANY_ERROR_USAGE, _("“%s” is given twice."), word);
    return TRUE;
}

gboolean any_plan_parse_sizes(AnyPlan *plan, const char *text, GError **error)
{
    g_auto(GStrv) words = g_strsplit_set(text, ", ", -1);
    plan->n_sizes = 0;
    for (guint i = 0; words[i]; i++)
        if (*words[i] && !add_size(plan, words[i], error))
            return FALSE;
    if (plan->kind == ANY_PLAN_PROFILES && plan->n_sizes > 1)
        return any_fail(error, ANY_ERROR_USAGE, _("Profiles take a single size."));
    if (plan->n_sizes == 0)
        return any_fail(error, ANY_ERROR_USAGE, _("Choose at least one size."));
    return TRUE;
}

char *any_plan_curves_text(const AnyPlan *plan)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < plan->n_curves; i++) {
        g_string_append_printf(text, "%s%s", i ? "," : "", plan->curves[i].algorithm->id);
        if (plan->kind == ANY_PLAN_PROFILES)
            g_string_append_printf(text, ":%s", plan->curves[i].estimator->id);
    }
    return g_string_free(text, FALSE);
}

char *any_plan_sizes_text(const AnyPlan *plan)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < plan->n_sizes; i++)
        g_string_append_printf(text, "%s%u", i ? "," : "", plan->sizes[i]);
    return g_string_free(text, FALSE);
}

guint any_plan_default_every(guint n)
{
    return MAX(n / 25, 1);
}

/* A generous guess at how many comparisons @algorithm makes in a plan of profiles. */
static double guess_comparisons(const AnyPlan *plan, const AnyAlgorithm *algorithm)
{
    const double n = plan->sizes[0];
    if (algorithm->expects_errors)
        return any_algorithm_question_limit(plan->sizes[0]);
    if (algorithm->is_slow_on_sorted_input && plan->shape != ANY_SHAPE_RANDOM)
        return n * n / 2;
    return 1.5 * n * log2(n);
}

/* A generous guess at how many values one list yields. */
static double values_per_list(const AnyPlan *plan)
{
    if (plan->kind == ANY_PLAN_TERMINATION)
        return (double)plan->n_curves * plan->n_sizes;
    double values = 0;
    for (guint i = 0; i < plan->n_curves; i++)
        values += 1 + guess_comparisons(plan, plan->curves[i].algorithm) / plan->every;
    return values;
}

gboolean any_plan_is_first_of_algorithm(const AnyPlan *plan, guint curve)
{
    for (guint i = 0; i < curve; i++)
        if (plan->curves[i].algorithm == plan->curves[curve].algorithm)
            return FALSE;
    return TRUE;
}

gboolean any_plan_counts_failed_runs(const AnyPlan *plan)
{
    for (guint i = 0; i < plan->n_curves; i++)
        if (plan->curves[i].algorithm->script)
            return any_plan_has_wrong_answers(plan);
    return FALSE;
}

gboolean any_plan_check(const AnyPlan *plan, guint jobs, GError **error)
{
    const guint n = plan->sizes[plan->n_sizes - 1];
    for (guint i = 0; i < plan->n_curves; i++)
        if (!any_curve_check(plan->curves[i], n, error))
            return FALSE;
    const double values = values_per_list(plan);
    if (values > ANY_MAX_POINTS)
        return any_fail(
            error, ANY_ERROR_LIMIT,
            _("That is about %.0f points, and the limit is %d. Score fewer steps (--every)."),
            values, ANY_MAX_POINTS);

    const guint threads = MIN(jobs, plan->lists);
    const double list_bytes = BYTES_PER_STORED_VALUE * values + BYTES_PER_LIST;
    const double thread_bytes = (double)any_order_bytes(n) + THREAD_BYTES_PER_ITEM * n;
    const double needed =
        plan->lists * list_bytes + BYTES_PER_POINT * values + threads * thread_bytes;
    const AnyMemory memory = any_machine_memory(needed, threads);
    if (memory.needed <= memory.allowed)
        return TRUE;
    g_autofree char *needs = g_format_size_full((guint64)memory.needed, G_FORMAT_SIZE_IEC_UNITS);
    g_autofree char *has = g_format_size_full((guint64)memory.allowed, G_FORMAT_SIZE_IEC_UNITS);
    return any_fail(error, ANY_ERROR_LIMIT,
                    _("This run needs about %s of memory, and the limit on this machine is %s. Use "
                      "fewer lists or jobs, or score fewer steps (--every)."),
                    needs, has);
}

/* Appends nothing for a @value of 0. */
static void append_noise_option(GString *command, const char *option, double value)
{
    if (value <= 0)
        return;
    g_string_append_printf(command, " %s ", option);
    any_append_number(command, value, NOISE_DECIMALS);
}

char *any_plan_command(const AnyPlan *plan)
{
    g_autofree char *curves = any_plan_curves_text(plan);
    g_autofree char *sizes = any_plan_sizes_text(plan);
    GString *command = g_string_new("anysort bench ");
    if (plan->kind == ANY_PLAN_PROFILES)
        g_string_append_printf(command, "profiles --curves %s -n %s --every %u", curves, sizes,
                               plan->every);
    else
        g_string_append_printf(command, "termination --algorithms %s --sizes %s", curves, sizes);
    g_string_append_printf(command, " --lists %u --seed %u", plan->lists, plan->seed);
    if (plan->shape != ANY_SHAPE_RANDOM)
        g_string_append_printf(command, " --shape %s", any_shape_ids[plan->shape]);
    if (plan->metric != ANY_METRIC_FOOTRULE)
        g_string_append_printf(command, " --metric %s", any_metric_ids[plan->metric]);
    append_noise_option(command, "--slips", plan->noise.slips);
    append_noise_option(command, "--blur", plan->noise.blur);
    if (plan->judgements.name) {
        g_autofree char *file = g_shell_quote(plan->judgements.name);
        g_string_append_printf(command, " --judgements %s", file);
    }
    return g_string_free(command, FALSE);
}

const char *any_plan_difference(const AnyPlan *x, const AnyPlan *y)
{
    const gboolean is_profiles = x->kind == ANY_PLAN_PROFILES;
    if (x->kind != y->kind)
        return "profiles/termination";
    g_autofree char *x_ids = any_plan_curves_text(x), *y_ids = any_plan_curves_text(y);
    if (!any_plan_same_curves(x, y) && g_str_equal(x_ids, y_ids))
        return _("version of a script");
    if (!any_plan_same_curves(x, y))
        return is_profiles ? "--curves" : "--algorithms";
    if (x->n_sizes != y->n_sizes || memcmp(x->sizes, y->sizes, x->n_sizes * sizeof *x->sizes) != 0)
        return is_profiles ? "-n" : "--sizes";
    if (x->lists != y->lists)
        return "--lists";
    if (x->seed != y->seed)
        return "--seed";
    if (x->shape != y->shape)
        return "--shape";
    if (is_profiles && x->every != y->every)
        return "--every";
    if (x->noise.slips != y->noise.slips)
        return "--slips";
    if (x->noise.blur != y->noise.blur)
        return "--blur";
    if (x->judgements.digest != y->judgements.digest)
        return "--judgements";
    if (is_profiles && x->metric != y->metric)
        return "--metric";
    return NULL;
}
