#include "ranking/history-model.h"

#include "base/random.h"

#include <stdlib.h>

/* The bits of a random number that order the shuffle. Saved rankings depend on them. */
#define KEY_MASK (G_MAXUINT64 >> 16)

typedef struct {
    guint64 key;
    AnyItem item;
} KeyedItem;

static int compare_keys(const void *first, const void *second)
{
    const KeyedItem *x = first, *y = second;
    if (x->key != y->key)
        return x->key < y->key ? -1 : 1;
    return x->item - y->item;
}

/* Lists often come in order, on which these algorithms start badly. An item's key is its own, so
 * the shuffle of the others survives adding or removing it. */
static void shuffle(const AnyHistoryModel *self, const AnyHistory *history, guint32 seed)
{
    g_autofree KeyedItem *keyed = g_new0(KeyedItem, history->n_present);
    guint count = 0;
    for (guint item = 0; item < history->items->len; item++) {
        AnyRandom random = any_random_stream(seed, item, 0);
        self->nodes[item] = ANY_NO_NODE;
        if (!any_history_item(history, item)->removed)
            keyed[count++] = (KeyedItem){any_random_next(&random) & KEY_MASK, item};
    }
    qsort(keyed, count, sizeof *keyed, compare_keys);
    for (guint node = 0; node < count; node++) {
        self->items[node] = keyed[node].item;
        self->nodes[keyed[node].item] = node;
    }
}

/* A removed item that was equal to one that stays gets that one's node. */
static void share_nodes_with_removed(const AnyHistoryModel *self, const GArray *answers)
{
    for (gboolean found = TRUE; found;) {
        found = FALSE;
        for (guint i = 0; i < answers->len; i++) {
            const AnyAnswer answer = g_array_index(answers, AnyAnswer, i);
            AnyItem *first = &self->nodes[answer.better], *second = &self->nodes[answer.worse];
            if (!answer.equal || answer.withdrawn ||
                (*first == ANY_NO_NODE) == (*second == ANY_NO_NODE))
                continue;
            if (*first == ANY_NO_NODE)
                *first = *second;
            else
                *second = *first;
            found = TRUE;
        }
    }
}

/* For each item without a node: the items that answers put right above it, or equal to it. */
static GPtrArray *list_above_removed(const AnyHistoryModel *self, const AnyHistory *history)
{
    GPtrArray *above = g_ptr_array_new_with_free_func((GDestroyNotify)g_slist_free);
    g_ptr_array_set_size(above, (int)history->items->len);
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

/* A robust model counts each answer, so it must not get the many that a few imply. */
static gboolean is_worth_inferring(const AnyHistoryModel *self, AnyAnswer answer)
{
    if (!self->answer_model->robust)
        return TRUE;
    if (any_answer_model_distrusts_judge(self->answer_model))
        return FALSE;
    const AnyPair nodes = any_history_model_nodes(self, (AnyPair){answer.worse, answer.better});
    return any_answer_model_relation(self->answer_model, nodes) == ANY_RELATION_OPEN;
}

/* Learns that answer.worse is below all that lies above the removed answer.better. */
static void learn_through(const AnyHistoryModel *self, const GPtrArray *above, AnyAnswer answer)
{
    g_autofree guint8 *seen = g_new0(guint8, above->len);
    GSList *open = g_slist_prepend(NULL, GUINT_TO_POINTER(answer.better));
    while (open) {
        answer.better = GPOINTER_TO_UINT(open->data);
        open = g_slist_delete_link(open, open);
        const gboolean has_node = self->nodes[answer.better] != ANY_NO_NODE;
        if (has_node && is_worth_inferring(self, answer))
            any_history_model_learn(self, answer);
        else if (!has_node && !seen[answer.better])
            open = g_slist_concat(g_slist_copy(above->pdata[answer.better]), open);
        seen[answer.better] = TRUE;
    }
}

static void learn_answer(const AnyHistoryModel *self, const GPtrArray *above, AnyAnswer answer)
{
    if (answer.withdrawn || self->nodes[answer.worse] == ANY_NO_NODE)
        return;
    if (self->nodes[answer.better] != ANY_NO_NODE)
        any_history_model_learn(self, answer);
    else
        learn_through(self, above, answer);
}

void any_history_model_init(AnyHistoryModel *history_model, const AnyHistory *history,
                            AnyRankingSettings settings)
{
    const gboolean has_double_check = history->double_check_at >= 0;
    *history_model = (AnyHistoryModel){
        .answer_model =
            any_answer_model_new(settings.algorithm, history->n_present, has_double_check),
        .items = g_new0(AnyItem, history->n_present),
        .nodes = g_new0(AnyItem, history->items->len),
    };
    shuffle(history_model, history, settings.seed);
    share_nodes_with_removed(history_model, history->answers);
    g_autoptr(GPtrArray) above = list_above_removed(history_model, history);

    const GArray *answers = history->answers;
    const guint n_earlier = has_double_check ? (guint)history->double_check_at : answers->len;
    for (guint i = 0; i < n_earlier; i++)
        learn_answer(history_model, above, g_array_index(answers, AnyAnswer, i));
    if (has_double_check)
        any_robust_driver_double_check(history_model->answer_model->robust);
    for (guint i = n_earlier; i < answers->len; i++)
        learn_answer(history_model, above, g_array_index(answers, AnyAnswer, i));
}

void any_history_model_clear(AnyHistoryModel *history_model)
{
    g_clear_pointer(&history_model->answer_model, any_answer_model_free);
    g_clear_pointer(&history_model->items, g_free);
    g_clear_pointer(&history_model->nodes, g_free);
}
