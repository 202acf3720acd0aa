#include "rank-inference/answer-model.h"

#include <stdlib.h>

/* The algorithms that keep only the partial order can be told of any pair, not just the one they
 * ask. */
static gboolean tell(AnyAnswerModel *self, AnyItem lower, AnyItem upper)
{
    if (any_order_leq(self->sorter->order, lower, upper))
        return FALSE;
    self->sorter->pair = (AnyPair){lower, upper};
    any_sorter_tell(self->sorter, TRUE);
    return TRUE;
}

static void list_neighbours(const AnyBeliefs *beliefs, AnyItem x, guint end, GArray *neighbours)
{
    g_array_set_size(neighbours, 0);
    for (guint32 e = beliefs->nodes[x].edges[end]; e; e = beliefs->edges[e].next[end])
        g_array_append_val(neighbours, beliefs->edges[e].ends[!end]);
}

/* Puts class @upper right on top of class @lower, with nothing in between or beside. */
static void glue(AnyAnswerModel *self, AnyItem lower, AnyItem upper)
{
    g_autoptr(GArray) others = g_array_new(FALSE, FALSE, sizeof(AnyItem));
    list_neighbours(self->sorter->beliefs, upper, ANY_UPPER, others);
    for (guint i = 0; i < others->len; i++)
        tell(self, g_array_index(others, AnyItem, i), lower);
    list_neighbours(self->sorter->beliefs, self->tops[lower], ANY_LOWER, others);
    for (guint i = 0; i < others->len; i++)
        tell(self, self->tops[upper], g_array_index(others, AnyItem, i));
    tell(self, self->tops[lower], upper);

    self->tops[lower] = self->tops[upper];
    self->n_classes--;
    for (guint x = 0; x < self->n; x++)
        if (self->bottoms[x] == upper)
            self->bottoms[x] = lower;
}

void any_answer_model_learn(AnyAnswerModel *model, AnyPair less, gboolean is_tie)
{
    const AnyRankRelation known = any_answer_model_relation(model, less);
    const AnyAnswerKind novelty = known == ANY_RELATION_OPEN ? ANY_ANSWER_NEW
                                  : known == (is_tie ? ANY_RELATION_EQUAL : ANY_RELATION_WORSE)
                                      ? ANY_ANSWER_IMPLIED
                                      : ANY_ANSWER_CONTRADICTING;
    const AnyItem worse = model->bottoms[less.first], better = model->bottoms[less.second];
    model->n_contradictions += novelty == ANY_ANSWER_CONTRADICTING;
    if (model->noisy_beliefs && less.first != less.second)
        any_noisy_beliefs_add(model->noisy_beliefs, less, is_tie, novelty);
    if (novelty != ANY_ANSWER_NEW || any_answer_model_distrusts_judge(model))
        return;
    if (is_tie)
        glue(model, worse, better);
    else
        model->n_strict += tell(model, model->tops[worse], better);
}

void any_answer_model_double_check(AnyAnswerModel *model)
{
    model->quota = model->noisy_beliefs->count + model->n - 1;
}

AnyAnswerModel *any_answer_model_new(const AnyAlgorithm *algorithm, guint n, gboolean is_robust)
{
    AnyArena *arena = any_arena_new();
    /* The evidence is kept here, where ties are known, beside the order of plain EPsort. */
    AnySorter *sorter = any_sorter_new(
        arena, algorithm->expects_errors ? any_algorithm_find("epsort", NULL) : algorithm, n, TRUE);
    AnyAnswerModel *self = g_new(AnyAnswerModel, 1);
    *self = (AnyAnswerModel){
        arena,
        sorter,
        any_running_estimator_start(&any_ep, sorter, NULL),
        is_robust || algorithm->expects_errors ? any_noisy_beliefs_new(arena, n) : NULL,
        n,
        n,
        .bottoms = any_arena_array(arena, AnyItem, n),
        .tops = any_arena_array(arena, AnyItem, n)};
    for (guint x = 0; x < n; x++)
        self->bottoms[x] = self->tops[x] = x;
    return self;
}

void any_answer_model_free(AnyAnswerModel *model)
{
    any_arena_free(model->arena);
    g_free(model);
}

AnyRankRelation any_answer_model_relation(const AnyAnswerModel *model, AnyPair nodes)
{
    const AnyItem x = model->bottoms[nodes.first], y = model->bottoms[nodes.second];
    if (x == y)
        return ANY_RELATION_EQUAL;
    if (any_order_leq(model->sorter->order, y, x))
        return ANY_RELATION_BETTER;
    return any_order_leq(model->sorter->order, x, y) ? ANY_RELATION_WORSE : ANY_RELATION_OPEN;
}
