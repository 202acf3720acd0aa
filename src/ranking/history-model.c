#include "ranking/history-model.h"

#include "base/random.h"

#include <stdlib.h>

static int compare_keys(const void *x, const void *y)
{
    return (*(const guint64 *)x > *(const guint64 *)y) -
           (*(const guint64 *)x < *(const guint64 *)y);
}

/* Lists often come in order, on which these algorithms start badly. An item's key is its own, so
 * the shuffle of the others survives adding or removing it. */
static void shuffle(const AnyRoster *self, const AnyHistory *history, guint32 seed)
{
    g_autofree guint64 *keys = g_new0(guint64, history->n_live);
    for (guint item = 0, count = 0; item < history->entries->len; item++) {
        AnyRandom random = any_random_stream(seed, item, 0);
        self->nodes[item] = ANY_NO_NODE;
        if (!any_history_entry(history, item)->removed)
            keys[count++] = any_random_next(&random) << 16 | item;
    }
    qsort(keys, history->n_live, sizeof *keys, compare_keys);
    for (guint node = 0; node < history->n_live; node++)
        self->nodes[self->items[node] = (AnyItem)keys[node]] = node;
}

/* A removed item that was equal to one that stays is stood for by it. */
static void adopt_removed(const AnyRoster *self, const GArray *answers)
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
static GPtrArray *list_bridges(const AnyRoster *self, const AnyHistory *history)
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

/* As evidence, the many answers that a few imply would count for too much. */
static gboolean is_worth_inferring(const AnyRoster *self, AnyAnswer answer)
{
    const AnyPair nodes = any_roster_nodes(self, (AnyPair){answer.worse, answer.better});
    return !self->knowledge->evidence ||
           (!any_knowledge_is_doubted(self->knowledge) &&
            any_knowledge_relation(self->knowledge, nodes) == ANY_RELATION_OPEN);
}

/* Learns that answer.worse is below all that lies above the removed answer.better. */
static void learn_through(const AnyRoster *self, const GPtrArray *above, AnyAnswer answer)
{
    g_autofree guint8 *seen = g_new0(guint8, above->len);
    for (GSList *open = g_slist_prepend(NULL, GUINT_TO_POINTER(answer.better)); open;) {
        answer.better = GPOINTER_TO_UINT(open->data);
        open = g_slist_delete_link(open, open);
        const gboolean has_node = self->nodes[answer.better] != ANY_NO_NODE;
        if (has_node && is_worth_inferring(self, answer))
            any_roster_learn(self, answer);
        else if (!has_node && !seen[answer.better])
            open = g_slist_concat(g_slist_copy(above->pdata[answer.better]), open);
        seen[answer.better] = TRUE;
    }
}

void any_roster_init(AnyRoster *roster, const AnyHistory *history, AnyRankingSettings settings)
{
    *roster =
        (AnyRoster){any_knowledge_new(settings.algorithm, history->n_live, history->checked >= 0),
                    g_new0(AnyItem, history->n_live), g_new0(AnyItem, history->entries->len)};
    shuffle(roster, history, settings.seed);
    adopt_removed(roster, history->answers);
    g_autoptr(GPtrArray) above = list_bridges(roster, history);
    for (guint i = 0; i <= history->answers->len; i++) {
        if ((int)i == history->checked)
            any_knowledge_double_check(roster->knowledge);
        if (i == history->answers->len)
            break;
        const AnyAnswer answer = g_array_index(history->answers, AnyAnswer, i);
        if (answer.withdrawn || roster->nodes[answer.worse] == ANY_NO_NODE)
            continue;
        if (roster->nodes[answer.better] != ANY_NO_NODE)
            any_roster_learn(roster, answer);
        else
            learn_through(roster, above, answer);
    }
}

void any_roster_clear(AnyRoster *roster)
{
    g_clear_pointer(&roster->knowledge, any_knowledge_free);
    g_clear_pointer(&roster->items, g_free);
    g_clear_pointer(&roster->nodes, g_free);
}
