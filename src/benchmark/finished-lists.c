#include "benchmark/finished-lists.h"

struct AnyFinishedLists {
    AnyPlan plan;
    GBytes **records; /* each is set once, atomically */
    int count;
};

AnyFinishedLists *any_finished_lists_new(const AnyPlan *plan)
{
    AnyFinishedLists *samples = g_atomic_rc_box_new0(AnyFinishedLists);
    samples->plan = *plan;
    samples->records = g_new0(GBytes *, plan->lists);
    return samples;
}

AnyFinishedLists *any_finished_lists_ref(AnyFinishedLists *samples)
{
    return g_atomic_rc_box_acquire(samples);
}

static void samples_clear(gpointer data)
{
    AnyFinishedLists *samples = data;
    for (guint i = 0; i < samples->plan.lists; i++)
        g_bytes_unref(any_finished_lists_get(samples, i));
    g_free(samples->records);
}

void any_finished_lists_unref(AnyFinishedLists *samples)
{
    g_atomic_rc_box_release_full(samples, samples_clear);
}

const AnyPlan *any_finished_lists_plan(const AnyFinishedLists *samples)
{
    return &samples->plan;
}

void any_finished_lists_put(AnyFinishedLists *samples, guint index, GBytes *record)
{
    g_atomic_pointer_set(&samples->records[index], record);
    g_atomic_int_inc(&samples->count);
}

GBytes *any_finished_lists_get(AnyFinishedLists *samples, guint index)
{
    return g_atomic_pointer_get(&samples->records[index]);
}

guint any_finished_lists_count(AnyFinishedLists *samples)
{
    return g_atomic_int_get(&samples->count);
}
