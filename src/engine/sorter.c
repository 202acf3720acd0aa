#include "engine/sorter.h"

#include "engine/kernels/kernels.h"

AnySorter *any_sorter_new_simulated(AnyArena *arena, const AnyAlgorithm *algorithm, guint n,
                                    gboolean with_order, AnySimulation *simulation)
{
    g_assert(n >= 1 && n <= ANY_MAX_ITEMS);
    AnySorter *sorter = any_arena_array(arena, AnySorter, 1);
    *sorter = (AnySorter){
        .arena = arena, .algorithm = algorithm, .n = n, .simulation = simulation, .moved_to = n};
    sorter->simulated_judge = any_simulated_judge_new(arena, simulation, n);
    sorter->may_err = sorter->simulated_judge || algorithm->expects_errors;
    if (with_order || algorithm->needs_order)
        sorter->order = any_order_new(arena, n, &any_kernels_get()->closure);
    sorter->list = any_arena_array(arena, AnyItem, n);
    for (guint p = 0; p < n; p++)
        sorter->list[p] = p;
    sorter->state = algorithm->start(sorter);
    return sorter;
}

void any_sorter_explain(AnySorter *sorter, AnyExplanation *explanation)
{
    if (sorter->algorithm->has_native_estimate)
        explanation->list = g_memdup2(sorter->list, sorter->n * sizeof(AnyItem));
    if (any_sorter_ask(sorter))
        sorter->algorithm->explain(sorter->state, sorter->pair, explanation);
    else if (!sorter->simulated_judge && !sorter->algorithm->is_inexact)
        any_explanation_mark(explanation, ANY_MARK_PLACED, 0, sorter->n);
}
