/* The paper's score-and-sort estimators, ρ and Δ. */
#include "engine/estimators/estimator.h"
#include "engine/estimators/list-shortcut.h"
#include "engine/estimators/merge-shortcut.h"
#include "engine/kernels/sorted-scores.h"

typedef struct {
    const AnySorter *sorter;
    AnyScore score;
    AnySortedScores *sorted_scores; /* NULL where the list shortcut applies */
    AnyMergeShortcut merge_shortcut;
    AnyItem *items;
} Scores;

static gpointer start(AnySorter *sorter, AnyScore score, const guint16 *rank)
{
    Scores *self = any_arena_array(sorter->arena, Scores, 1);
    *self = (Scores){.sorter = sorter,
                     .score = score,
                     .items = any_arena_array(sorter->arena, AnyItem, sorter->n)};
    if (sorter->algorithm->family != ANY_FAMILY_NONE)
        any_list_ranks_of(sorter, rank);
    if (any_list_shortcut_applies(sorter->algorithm))
        return self;
    self->sorted_scores = any_sorted_scores_new(sorter->arena, sorter->order, score, rank);
    if (rank)
        any_sorted_scores_add_tracker(self->sorted_scores, sorter->arena);
    return self;
}

static gpointer start_rho(const AnyEstimator *estimator G_GNUC_UNUSED, AnySorter *sorter,
                          const guint16 *rank)
{
    return start(sorter, ANY_SCORE_RHO, rank);
}

static gpointer start_delta(const AnyEstimator *estimator G_GNUC_UNUSED, AnySorter *sorter,
                            const guint16 *rank)
{
    return start(sorter, ANY_SCORE_DELTA, rank);
}

static const AnyItem *estimate(gpointer state)
{
    const Scores *self = state;
    if (!self->sorted_scores) {
        any_list_shortcut_estimate(self->sorter, self->score, self->items);
        return self->items;
    }
    any_sorted_scores_update(self->sorted_scores);
    for (guint p = 0; p < self->sorted_scores->order->n; p++)
        self->items[p] = any_score_key_item(self->sorted_scores->keys[p]);
    return self->items;
}

static guint32 footrule(gpointer state)
{
    Scores *self = state;
    if (self->sorter->algorithm->family == ANY_FAMILY_MERGE && self->score == ANY_SCORE_RHO) {
        guint32 by_chains;
        if (any_merge_shortcut_footrule(&self->merge_shortcut, self->sorter, &by_chains))
            return by_chains;
    }
    if (self->sorted_scores)
        return any_sorted_scores_footrule(self->sorted_scores);
    return any_list_shortcut_footrule(self->sorter, self->score);
}

const AnyEstimator any_rho = {
    .id = "rho",
    .name = N_("ρ"),
    .summary = N_("Sorts by ρ = d / (d + a), as if an item’s relatives were evenly spread"),
    .dash = 0,
    .max_items = ANY_MAX_ITEMS,
    .needs_order = TRUE,
    .start = start_rho,
    .estimate = estimate,
    .footrule = footrule,
};

const AnyEstimator any_delta = {
    .id = "delta",
    .name = N_("Δ"),
    .summary = N_("Sorts by Δ = d − a, the middle of an item’s possible places"),
    .dash = 2,
    .max_items = ANY_MAX_ITEMS,
    .needs_order = TRUE,
    .start = start_delta,
    .estimate = estimate,
    .footrule = footrule,
};
