/* The paper's score-and-sort estimators, ρ and Δ. */
#include "engine/estimators/estimator.h"
#include "engine/estimators/list-shortcut.h"
#include "engine/estimators/merge-shortcut.h"
#include "engine/kernels/scoreboard.h"

typedef struct {
    const AnySorter *sorter;
    AnyScore score;
    AnyScoreboard *board; /* NULL where stretches apply */
    AnyMergeShortcut weave;
    AnyItem *items;
} Scores;

static gpointer start(AnySorter *sorter, AnyScore score, const guint16 *rank)
{
    Scores *self = any_arena_array(sorter->arena, Scores, 1);
    *self = (Scores){sorter, score, .items = any_arena_array(sorter->arena, AnyItem, sorter->n)};
    if (sorter->algorithm->family)
        any_list_ranks_of(sorter, rank);
    if (any_list_shortcut_apply(sorter->algorithm))
        return self;
    self->board = any_scoreboard_new(sorter->arena, sorter->order, score, rank);
    if (rank)
        any_scoreboard_keep_tally(self->board, sorter->arena);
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
    if (!self->board) {
        any_list_shortcut_estimate(self->sorter, self->score, self->items);
        return self->items;
    }
    any_scoreboard_update(self->board);
    for (guint p = 0; p < self->board->order->n; p++)
        self->items[p] = any_key_item(self->board->keys[p]);
    return self->items;
}

static guint32 footrule(gpointer state)
{
    Scores *self = state;
    guint32 woven;
    if (self->sorter->algorithm->family == ANY_FAMILY_MERGE && self->score == ANY_SCORE_RHO &&
        any_merge_shortcut_footrule(&self->weave, self->sorter, &woven))
        return woven;
    return self->board ? any_scoreboard_footrule(self->board)
                       : any_list_shortcut_footrule(self->sorter, self->score);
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
