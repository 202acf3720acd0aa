#include "ranking/knowledge.h"

#include "base/random.h"

#include <stdlib.h>

/* The algorithms that keep only the partial order can be told of any pair, not just the one they
 * ask. */
static gboolean tell(AnyKnowledge *self, AnyItem lower, AnyItem upper)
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
static void glue(AnyKnowledge *self, AnyItem lower, AnyItem upper)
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

void any_knowledge_learn(AnyKnowledge *knowledge, AnyAnswer answer)
{
    const AnyOrder *order = knowledge->sorter->order;
    const AnyItem worse = knowledge->bottoms[knowledge->nodes[answer.worse]],
                  better = knowledge->bottoms[knowledge->nodes[answer.better]];
    if (answer.equal && worse == better)
        return;
    if (any_order_leq(order, better, worse) ||
        (answer.equal && any_order_leq(order, worse, better)))
        knowledge->n_contradictions++;
    else if (answer.equal)
        glue(knowledge, worse, better);
    else
        knowledge->n_strict += tell(knowledge, knowledge->tops[worse], better);
}

static int compare_keys(const void *x, const void *y)
{
    return (*(const guint64 *)x > *(const guint64 *)y) -
           (*(const guint64 *)x < *(const guint64 *)y);
}

/* Lists often come in order, on which these algorithms start badly. An item's key is its own, so
 * the shuffle of the others survives adding or removing it. */
static void shuffle(AnyKnowledge *self, const AnyHistory *history, guint32 seed)
{
    g_autofree guint64 *keys = g_new0(guint64, self->n);
    for (guint item = 0, count = 0; item < history->entries->len; item++) {
        AnyRandom random = any_random_stream(seed, item, 0);
        self->nodes[item] = ANY_NO_NODE;
        if (!any_history_entry(history, item)->removed)
            keys[count++] = any_random_next(&random) << 16 | item;
    }
    qsort(keys, self->n, sizeof *keys, compare_keys);
    for (guint node = 0; node < self->n; node++) {
        self->nodes[self->items[node] = (AnyItem)keys[node]] = node;
        self->bottoms[node] = self->tops[node] = node;
    }
}

/* A removed item that was equal to one that stays is stood for by it. */
static void adopt_removed(AnyKnowledge *self, const GArray *answers)
{
    for (gboolean found = TRUE; found;) {
        found = FALSE;
        for (guint i = 0; i < answers->len; i++) {
            const AnyAnswer answer = g_array_index(answers, AnyAnswer, i);
            AnyItem *first = &self->nodes[answer.better], *second = &self->nodes[answer.worse];
            if (!answer.equal || answer.withdrawn ||
                (*first == ANY_NO_NODE) == (*second == ANY_NO_NODE))
                continue;
            *first = *second = MIN(*first, *second);
            found = TRUE;
        }
    }
}

/* For each item without a node: the items that answers put right above it, or level with it. */
static GPtrArray *list_bridges(const AnyKnowledge *self, const AnyHistory *history)
{
    GPtrArray *above = g_ptr_array_new_with_free_func((GDestroyNotify)g_slist_free);
    g_ptr_array_set_size(above, (int)history->entries->len);
    for (guint i = 0; i < history->answers->len; i++) {
        const AnyAnswer answer = g_array_index(history->answers, AnyAnswer, i);
        if (answer.withdrawn || self->nodes[answer.worse] != ANY_NO_NODE)
            continue;
        above->pdata[answer.worse] =
            g_slist_prepend(above->pdata[answer.worse], GUINT_TO_POINTER(answer.better));
        if (answer.equal)
            above->pdata[answer.better] =
                g_slist_prepend(above->pdata[answer.better], GUINT_TO_POINTER(answer.worse));
    }
    return above;
}

/* Learns that answer.worse is below all that lies above the removed answer.better. */
static void learn_through(AnyKnowledge *self, const GPtrArray *above, AnyAnswer answer)
{
    g_autofree guint8 *seen = g_new0(guint8, above->len);
    for (GSList *open = g_slist_prepend(NULL, GUINT_TO_POINTER(answer.better)); open;) {
        answer.better = GPOINTER_TO_UINT(open->data);
        open = g_slist_delete_link(open, open);
        if (self->nodes[answer.better] != ANY_NO_NODE)
            any_knowledge_learn(self, answer);
        else if (!seen[answer.better])
            open = g_slist_concat(g_slist_copy(above->pdata[answer.better]), open);
        seen[answer.better] = TRUE;
    }
}

AnyKnowledge *any_knowledge_new(const AnyHistory *history, AnyRankingSettings settings)
{
    const guint n = history->n_live;
    AnyArena *arena = any_arena_new();
    AnySorter *sorter = any_sorter_new(arena, settings.algorithm, n, TRUE);
    AnyKnowledge *self = g_new(AnyKnowledge, 1);
    *self = (AnyKnowledge){arena,
                           sorter,
                           any_gauge_start(&any_ep, sorter, NULL),
                           n,
                           n,
                           .items = any_arena_array(arena, AnyItem, n),
                           .nodes = any_arena_array(arena, AnyItem, history->entries->len),
                           .bottoms = any_arena_array(arena, AnyItem, n),
                           .tops = any_arena_array(arena, AnyItem, n)};
    shuffle(self, history, settings.seed);
    adopt_removed(self, history->answers);
    g_autoptr(GPtrArray) above = list_bridges(self, history);
    for (guint i = 0; i < history->answers->len; i++) {
        const AnyAnswer answer = g_array_index(history->answers, AnyAnswer, i);
        if (answer.withdrawn || self->nodes[answer.worse] == ANY_NO_NODE)
            continue;
        if (self->nodes[answer.better] != ANY_NO_NODE)
            any_knowledge_learn(self, answer);
        else
            learn_through(self, above, answer);
    }
    return self;
}

void any_knowledge_free(AnyKnowledge *knowledge)
{
    any_arena_free(knowledge->arena);
    g_free(knowledge);
}

AnyRelation any_knowledge_relation(const AnyKnowledge *knowledge, AnyPair items)
{
    const AnyItem x = knowledge->bottoms[knowledge->nodes[items.first]],
                  y = knowledge->bottoms[knowledge->nodes[items.second]];
    if (x == y)
        return ANY_RELATION_EQUAL;
    if (any_order_leq(knowledge->sorter->order, y, x))
        return ANY_RELATION_BETTER;
    return any_order_leq(knowledge->sorter->order, x, y) ? ANY_RELATION_WORSE : ANY_RELATION_OPEN;
}
