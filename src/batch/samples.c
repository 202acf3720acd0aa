#include "batch/samples.h"

#include "batch/record.h"

struct AnySamples {
    AnyPlan plan;
    GBytes **records; /* each is set once, atomically */
    int count;
};

AnySamples *any_samples_new(const AnyPlan *plan)
{
    AnySamples *samples = g_atomic_rc_box_new0(AnySamples);
    samples->plan = *plan;
    samples->records = g_new0(GBytes *, plan->lists);
    return samples;
}

AnySamples *any_samples_ref(AnySamples *samples)
{
    return g_atomic_rc_box_acquire(samples);
}

static void samples_clear(gpointer data)
{
    AnySamples *samples = data;
    for (guint i = 0; i < samples->plan.lists; i++)
        g_bytes_unref(any_samples_get(samples, i));
    g_free(samples->records);
}

void any_samples_unref(AnySamples *samples)
{
    g_atomic_rc_box_release_full(samples, samples_clear);
}

const AnyPlan *any_samples_plan(const AnySamples *samples)
{
    return &samples->plan;
}

void any_samples_put(AnySamples *samples, guint index, GBytes *record)
{
    g_atomic_pointer_set(&samples->records[index], record);
    g_atomic_int_inc(&samples->count);
}

GBytes *any_samples_get(AnySamples *samples, guint index)
{
    return g_atomic_pointer_get(&samples->records[index]);
}

guint any_samples_count(AnySamples *samples)
{
    return g_atomic_int_get(&samples->count);
}

static gboolean get_checked(const guint8 **in, const guint8 *end, gint32 *number)
{
    for (const guint8 *byte = *in; byte < end && byte < *in + ANY_RECORD_NUMBER_BYTES; byte++)
        if (*byte < 128) {
            *number = any_record_get(in);
            return TRUE;
        }
    return FALSE;
}

gboolean any_record_is_valid(const AnyPlan *plan, const guint8 *bytes, gsize size)
{
    const guint8 *end = bytes + size;
    for (guint s = 0; s < any_record_series(plan); s++) {
        gint32 length, change;
        if (!get_checked(&bytes, end, &length) || length < 0 ||
            (plan->kind == ANY_PLAN_TERMINATION && length != 1) ||
            (gint64)length * plan->every > G_MAXUINT32)
            return FALSE;
        for (gint64 value = 0; length > 0; length--)
            if (!get_checked(&bytes, end, &change) || (value += change) < 0 || value > G_MAXINT32)
                return FALSE;
    }
    return bytes == end;
}
