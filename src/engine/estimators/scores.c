/* The paper's score-and-sort estimators, ρ and Δ. */
#include "engine/estimators/estimator.h"
#include "engine/kernels/scoreboard.h"

typedef struct {
    AnyScoreboard *board;
    AnyItem *items;
} Scores;

static gpointer start(AnySorter *sorter, AnyScore score, const guint16 *rank)
{
    Scores *self = any_arena_array(sorter->arena, Scores, 1);
    self->board = any_scoreboard_new(sorter->arena, sorter->order, score, rank);
    /* Algorithms that read the order compare near neighbours, so an answer changes few scores. */
    if (rank && sorter->algorithm->needs_order)
        any_scoreboard_keep_tally(self->board, sorter->arena);
    self->items = any_arena_array(sorter->arena, AnyItem, sorter->n);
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
    any_scoreboard_update(self->board);
    for (guint p = 0; p < self->board->order->n; p++)
        self->items[p] = any_key_item(self->board->keys[p]);
    return self->items;
}

static guint32 footrule(gpointer state)
{
    return any_scoreboard_footrule(((Scores *)state)->board);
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
