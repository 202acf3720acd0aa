#include "benchmark/finished-lists.h"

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
