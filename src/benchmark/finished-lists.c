#include "benchmark/finished-lists.h"

struct AnyFinishedLists {
    AnyPlan plan;
    GBytes **records; /* each is set once, atomically */
    int count;
};

AnyFinishedLists *any_finished_lists_new(const AnyPlan *plan)
{
    AnyFinishedLists *finished = g_atomic_rc_box_new0(AnyFinishedLists);
    finished->plan = *plan;
    finished->records = g_new0(GBytes *, plan->lists);
    return finished;
}

AnyFinishedLists *any_finished_lists_ref(AnyFinishedLists *finished)
{
    return g_atomic_rc_box_acquire(finished);
}

static void finished_lists_clear(gpointer data)
{
    AnyFinishedLists *finished = data;
    for (guint i = 0; i < finished->plan.lists; i++)
        g_bytes_unref(any_finished_lists_get(finished, i));
    g_free(finished->records);
}

void any_finished_lists_unref(AnyFinishedLists *finished)
{
    g_atomic_rc_box_release_full(finished, finished_lists_clear);
}

const AnyPlan *any_finished_lists_plan(const AnyFinishedLists *finished)
{
    return &finished->plan;
}

void any_finished_lists_put(AnyFinishedLists *finished, guint index, GBytes *record)
{
    g_atomic_pointer_set(&finished->records[index], record);
    g_atomic_int_inc(&finished->count);
}

GBytes *any_finished_lists_get(AnyFinishedLists *finished, guint index)
{
    return g_atomic_pointer_get(&finished->records[index]);
}

guint any_finished_lists_count(AnyFinishedLists *finished)
{
    return g_atomic_int_get(&finished->count);
}
