#include "benchmark/result.h"

#include "benchmark/list-record.h"

#include <math.h>

#define FEW_VALUES 40
#define RADIX_BITS 8
#define RADIX (1 << RADIX_BITS)

/* Quantiles are counted in fortieths, so that their positions are exact. */
#define FORTIETHS 40
#define LOW_QUANTILE 1
#define MEDIAN 20
#define HIGH_QUANTILE 39

/* Reads one list's record, a value at a time. */
typedef struct {
    const guint8 *in, *end;
    gint32 left; /* how many values of the present series are still to be read */
    gint32 value;
} Cursor;

AnyResult *any_result_new(const AnyPlan *plan, guint lists, guint n_points)
{
    AnyResult *result = g_atomic_rc_box_new(AnyResult);
    *result = (AnyResult){.plan = *plan,
                          .lists = lists,
                          .n_points = n_points,
                          .points = g_new0(AnyResultPoint, (gsize)plan->n_curves * n_points)};
    return result;
}

AnyResult *any_result_ref(const AnyResult *result)
{
    return g_atomic_rc_box_acquire((AnyResult *)result);
}

static void result_clear(gpointer result)
{
    g_free(((AnyResult *)result)->points);
}

void any_result_unref(AnyResult *result)
{
    g_atomic_rc_box_release_full(result, result_clear);
}

guint any_result_failed_runs(const AnyResult *result)
{
    guint count = 0;
    for (guint curve = 0; curve < result->plan.n_curves; curve++)
        if (any_plan_is_first_of_algorithm(&result->plan, curve))
            count += result->failed_runs[curve];
    return count;
}

double any_overhead(double comparisons, guint n)
{
    if (n <= 1)
        return 0;
    return 100 * (comparisons / any_comparison_bound(n) - 1);
}

/* The two sorts below run once for each point, on a value of each list. They are dense for speed.
 * Each gets @spare room for @count values, and returns whichever array ends up sorted. */

/* A value's place is the number of smaller values, and of equal ones before it. Counting those
 * takes no branch. */
static const guint32 *sort_by_counting(const guint32 *values, guint32 *spare, guint count)
{
    for (guint i = 0; i < count; i++) {
        guint place = 0;
        for (guint j = 0; j < count; j++)
            place += values[j] < values[i] + (j < i);
        spare[place] = values[i];
    }
    return spare;
}

static inline guint digit_of(guint32 value, guint shift)
{
    return (value >> shift) % RADIX;
}

/* It makes only as many passes as @max needs. */
static const guint32 *radix_sort(guint32 *values, guint32 *spare, guint count, guint32 max)
{
    for (guint shift = 0; shift < 32 && max >> shift; shift += RADIX_BITS) {
        guint starts[RADIX + 1] = {0};
        for (guint i = 0; i < count; i++)
            starts[digit_of(values[i], shift) + 1]++;
        for (guint digit = 1; digit < RADIX; digit++)
            starts[digit] += starts[digit - 1];
        for (guint i = 0; i < count; i++)
            spare[starts[digit_of(values[i], shift)]++] = values[i];
        guint32 *sorted = spare;
        spare = values;
        values = sorted;
    }
    return values;
}

static const guint32 *sort_values(guint32 *values, guint32 *spare, guint count, guint32 max)
{
    if (count <= FEW_VALUES)
        return sort_by_counting(values, spare, count);
    return radix_sort(values, spare, count, max);
}

static double quantile(const guint32 *sorted, guint count, guint fortieths)
{
    const guint position = (count - 1) * fortieths;
    const guint index = position / FORTIETHS;
    const guint share = position % FORTIETHS; /* of the next value */
    if (share == 0)
        return sorted[index];
    return ((double)sorted[index] * (FORTIETHS - share) + (double)sorted[index + 1] * share) /
           FORTIETHS;
}

/* In the unit of a result, and rounded to ANY_RESULT_DECIMALS. */
static double reported_value(const AnyPlan *plan, double value)
{
    if (plan->kind == ANY_PLAN_PROFILES)
        value = any_metric_percent(plan->metric, value, plan->sizes[0]);
    return round(value * 1e6) / 1e6;
}

/* Takes the next value of each list. @work has room for two values for each list. */
static AnyResultPoint next_point(const AnyPlan *plan, guint curve, guint x, Cursor *cursors,
                                 guint count, guint32 *work)
{
    guint64 sum = 0;
    guint32 max = 0;
    const gboolean ends_sorted = any_plan_ends_sorted(plan, curve);
    for (guint i = 0; i < count; i++) {
        Cursor *cursor = &cursors[i];
        if (cursor->left > 0)
            cursor->value += any_record_get(&cursor->in);
        else if (ends_sorted)
            cursor->value = 0;
        cursor->left--;
        work[i] = cursor->value;
        sum += work[i];
        max = MAX(max, work[i]);
    }
    const guint32 *sorted = sort_values(work, work + count, count, max);
    return (AnyResultPoint){
        .x = x,
        .mean = reported_value(plan, (double)sum / count),
        .low = reported_value(plan, quantile(sorted, count, LOW_QUANTILE)),
        .median = reported_value(plan, quantile(sorted, count, MEDIAN)),
        .high = reported_value(plan, quantile(sorted, count, HIGH_QUANTILE)),
        .max = reported_value(plan, max),
    };
}

static void next_series(Cursor *cursors, guint count)
{
    for (guint i = 0; i < count; i++) {
        cursors[i].left = any_record_get(&cursors[i].in);
        cursors[i].value = 0;
    }
}

static guint longest_series(const AnyPlan *plan, const Cursor *cursors, guint count)
{
    gint32 longest = 0;
    for (guint i = 0; i < count; i++) {
        const guint8 *in = cursors[i].in;
        for (guint s = 0; s < plan->n_curves; s++) {
            gint32 left = any_record_get(&in);
            longest = MAX(longest, left);
            /* This skips the values with no branch on their lengths. */
            for (; left > 0; in++)
                left -= any_record_is_last_byte(*in);
        }
    }
    return longest;
}

/* Each cursor must be past its last series. */
static void count_failed_runs(AnyResult *result, const Cursor *cursors)
{
    for (const Cursor *cursor = cursors; cursor < cursors + result->lists; cursor++) {
        if (cursor->in == cursor->end)
            result->uncounted_lists++;
        for (guint curve = 0; cursor->in + curve < cursor->end; curve++)
            result->failed_runs[curve] += cursor->in[curve];
    }
}

AnyResult *any_result_summarise(AnyFinishedLists *finished, const AnyStop *stop, GError **error)
{
    const AnyPlan *plan = any_finished_lists_plan(finished);
    const gboolean is_profiles = plan->kind == ANY_PLAN_PROFILES;
    g_autofree Cursor *cursors = g_new0(Cursor, plan->lists);
    guint count = 0;
    for (guint i = 0; i < plan->lists; i++) {
        GBytes *record = any_finished_lists_get(finished, i);
        if (!record)
            continue;
        gsize size;
        const guint8 *bytes = g_bytes_get_data(record, &size);
        cursors[count++] = (Cursor){.in = bytes, .end = bytes + size};
    }
    g_assert(count > 0);

    /* All profiles share one grid, which ends at the first point where every run has ended. */
    const guint n_points = is_profiles ? longest_series(plan, cursors, count) + 1 : plan->n_sizes;
    g_autoptr(AnyResult) result = any_result_new(plan, count, n_points);
    g_autofree guint32 *work = g_new0(guint32, 2 * (gsize)count);
    for (guint curve = 0; curve < plan->n_curves; curve++)
        for (guint p = 0; p < n_points; p++) {
            if (any_stopped(stop, error))
                return NULL;
            /* A profile is one series, but each size of a termination run has its own. */
            if (p == 0 || !is_profiles)
                next_series(cursors, count);
            const guint x = is_profiles ? p * plan->every : plan->sizes[p];
            any_result_curve(result, curve)[p] = next_point(plan, curve, x, cursors, count, work);
        }
    if (any_plan_counts_failed_runs(plan))
        count_failed_runs(result, cursors);
    return g_steal_pointer(&result);
}
