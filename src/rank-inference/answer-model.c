#include "rank-inference/answer-model.h"

/* An algorithm that keeps only the order can be told of any pair, not just the one that it asks. */
static void add_to_order(AnyAnswerModel *self, AnyItem lower, AnyItem upper)
{
    if (any_order_leq(self->sorter->order, lower, upper))
        return;
    self->sorter->pair = (AnyPair){lower, upper};
    any_sorter_tell(self->sorter, TRUE);
}

/* The other ends of the Hasse diagram's edges that have @x at that @end. The caller frees it. */
static GArray *list_neighbours(const AnyBeliefs *beliefs, AnyItem x, guint end)
{
    GArray *neighbours = g_array_new(FALSE, FALSE, sizeof(AnyItem));
    for (guint32 e = beliefs->nodes[x].edges[end]; e; e = beliefs->edges[e].next[end]) {
        const AnyItem neighbour = any_belief_edge_other(&beliefs->edges[e], end);
        g_array_append_val(neighbours, neighbour);
    }
    return neighbours;
}

/* Puts class @upper right on top of class @lower, with nothing in between or beside. */
static void join_classes(AnyAnswerModel *self, AnyItem lower, AnyItem upper)
{
    g_autoptr(GArray) below = list_neighbours(self->sorter->beliefs, upper, ANY_UPPER);
    for (guint i = 0; i < below->len; i++)
        add_to_order(self, g_array_index(below, AnyItem, i), lower);
    g_autoptr(GArray) above = list_neighbours(self->sorter->beliefs, self->tops[lower], ANY_LOWER);
    for (guint i = 0; i < above->len; i++)
        add_to_order(self, self->tops[upper], g_array_index(above, AnyItem, i));
    add_to_order(self, self->tops[lower], upper);

    self->tops[lower] = self->tops[upper];
    for (guint x = 0; x < self->n; x++)
        if (self->bottoms[x] == upper)
            self->bottoms[x] = lower;
}

static void add_new_answer(AnyAnswerModel *self, AnyPair less, gboolean is_tie)
{
    const AnyItem worse = self->bottoms[less.first];
    const AnyItem better = self->bottoms[less.second];
    if (is_tie) {
        join_classes(self, worse, better);
    } else {
        add_to_order(self, self->tops[worse], better);
        self->n_strict++;
    }
}

AnyAnswerKind any_answer_model_learn(AnyAnswerModel *model, AnyPair less, gboolean is_tie)
{
    const AnyAnswerKind kind =
        any_implied_classify(model->sorter->order, model->bottoms, less, is_tie);
    if (kind == ANY_ANSWER_CONTRADICTING)
        model->n_contradictions++;
    if (kind == ANY_ANSWER_NEW && !any_answer_model_distrusts_judge(model))
        add_new_answer(model, less, is_tie);
    /* Two items of a ranking share a node if one of them was removed. */
    if (model->robust && less.first != less.second)
        any_robust_driver_add_answer(model->robust, less, is_tie);
    return kind;
}

AnyAnswerModel *any_answer_model_new(const AnyAlgorithm *algorithm, guint n, gboolean is_robust)
{
    /* Joining classes tells the sorter facts that the judge never gave, which Robust EPsort would
     * count as answers. So plain EPsort keeps the order, and the driver stands beside it. */
    if (algorithm->expects_errors) {
        algorithm = any_algorithm_find("epsort", NULL);
        is_robust = TRUE;
    }
    AnyArena *arena = any_arena_new();
    AnySorter *sorter = any_sorter_new(arena, algorithm, n, TRUE);
    AnyAnswerModel *self = g_new(AnyAnswerModel, 1);
    *self = (AnyAnswerModel){
        .arena = arena,
        .sorter = sorter,
        .running_estimator = any_running_estimator_start(&any_ep, sorter, NULL),
        .n = n,
        .bottoms = any_arena_array(arena, AnyItem, n),
        .tops = any_arena_array(arena, AnyItem, n),
    };
    for (guint x = 0; x < n; x++) {
        self->bottoms[x] = x;
        self->tops[x] = x;
    }
    if (is_robust)
        self->robust = any_robust_driver_new(arena, sorter->order, self->bottoms,
                                             any_algorithm_question_limit(n));
    return self;
}

void any_answer_model_free(AnyAnswerModel *model)
{
    any_arena_free(model->arena);
    g_free(model);
}
