#include "benchmark/result.h"

#include "benchmark/list-record.h"

#include <math.h>

#define FEW_VALUES 40

/* Reads one list's record, a value at a time. */
typedef struct {
    const guint8 *in, *end;
    gint32 left; /* in the present series */
    gint32 value;
} Cursor;

AnyResult *any_result_new(const AnyPlan *plan, guint lists, guint n_points)
{
    AnyResult *result = g_atomic_rc_box_new(AnyResult);
    *result = (AnyResult){*plan, lists, n_points,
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
    return n > 1 ? 100 * (comparisons / any_comparison_bound(n) - 1) : 0;
}

/* A few values are ranked by counting, and more by a radix sort with only as many passes as @max
 * needs. Returns whichever array ends up sorted. */
static const guint32 *sort_values(guint32 *values, guint32 *spare, guint count, guint32 max)
{
    if (count <= FEW_VALUES) {
        for (guint i = 0; i < count; i++) {
            guint place = 0;
            for (guint j = 0; j < count; j++)
                place += values[j] < values[i] + (j < i);
            spare[place] = values[i];
        }
        return spare;
    }
    for (guint shift = 0; shift < 32 && max >> shift; shift += 8) {
        guint starts[257] = {0};
        for (guint i = 0; i < count; i++)
            starts[(values[i] >> shift & 255) + 1]++;
        for (guint digit = 1; digit < 256; digit++)
            starts[digit] += starts[digit - 1];
        for (guint i = 0; i < count; i++)
            spare[starts[values[i] >> shift & 255]++] = values[i];
        guint32 *sorted = spare;
        spare = values;
        values = sorted;
    }
    return values;
}

/* The quantile @fortieths / 40. */
static double quantile(const guint32 *sorted, guint count, guint fortieths)
{
    const guint position = (count - 1) * fortieths, index = position / 40, share = position % 40;
    return share ? ((double)sorted[index] * (40 - share) + (double)sorted[index + 1] * share) / 40
                 : sorted[index];
}

static double present(const AnyPlan *plan, double value)
{
    if (plan->kind == ANY_PLAN_PROFILES)
        value = any_metric_percent(plan->metric, value, plan->sizes[0]);
    return round(value * 1e6) / 1e6;
}

/* Takes the next value of each list. @work has room for two values a list. */
static AnyResultPoint next_point(const AnyPlan *plan, guint curve, guint x, Cursor *cursors,
                                 guint count, guint32 *work)
{
    guint64 sum = 0;
    guint32 max = 0;
    const gboolean ends_sorted = any_plan_ends_sorted(plan, curve);
    for (guint i = 0; i < count; i++) {
        Cursor *cursor = &cursors[i];
        if (cursor->left-- > 0)
            cursor->value += any_record_get(&cursor->in);
        else if (ends_sorted)
            cursor->value = 0;
        work[i] = cursor->value;
        sum += work[i];
        max = MAX(max, work[i]);
    }
    const guint32 *sorted = sort_values(work, work + count, count, max);
    return (AnyResultPoint){x,
                            present(plan, (double)sum / count),
                            present(plan, quantile(sorted, count, 1)),
                            present(plan, quantile(sorted, count, 20)),
                            present(plan, quantile(sorted, count, 39)),
                            present(plan, max)};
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
            while (left > 0)
                left -= *in++ < 128;
        }
    }
    return longest;
}

/* Each cursor must be past its last series. */
static void count_failures(AnyResult *result, const Cursor *cursors)
{
    for (const Cursor *cursor = cursors; cursor < cursors + result->lists; cursor++) {
        result->uncounted_lists += cursor->in == cursor->end;
        for (guint curve = 0; cursor->in + curve < cursor->end; curve++)
            result->failed_runs[curve] += cursor->in[curve];
    }
}

AnyResult *any_result_summarise(AnyFinishedLists *finished, const AnyStop *stop, GError **error)
{
    const AnyPlan *plan = any_finished_lists_plan(finished);
    const gboolean profiles = plan->kind == ANY_PLAN_PROFILES;
    g_autofree Cursor *cursors = g_new0(Cursor, plan->lists);
    guint count = 0;
    for (guint i = 0; i < plan->lists; i++) {
        GBytes *record = any_finished_lists_get(finished, i);
        if (!record)
            continue;
        gsize size;
        const guint8 *bytes = g_bytes_get_data(record, &size);
        cursors[count++] = (Cursor){bytes, .end = bytes + size};
    }
    g_assert(count > 0);

    /* All profiles share one grid, which ends at the first point where every run has ended. */
    const guint n_points = profiles ? longest_series(plan, cursors, count) + 1 : plan->n_sizes;
    g_autoptr(AnyResult) result = any_result_new(plan, count, n_points);
    g_autofree guint32 *work = g_new0(guint32, 2 * (gsize)count);
    for (guint curve = 0; curve < plan->n_curves; curve++)
        for (guint p = 0; p < n_points; p++) {
            if (any_stopped(stop, error))
                return NULL;
            if (p == 0 || !profiles)
                next_series(cursors, count);
            any_result_curve(result, curve)[p] = next_point(
                plan, curve, profiles ? p * plan->every : plan->sizes[p], cursors, count, work);
        }
    if (any_plan_counts_failed_runs(plan))
        count_failures(result, cursors);
    return g_steal_pointer(&result);
}
