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
static void shuffle(const AnyHistoryModel *self, const AnyHistory *history, guint32 seed)
{
    g_autofree guint64 *keys = g_new0(guint64, history->n_present);
    for (guint item = 0, count = 0; item < history->items->len; item++) {
        AnyRandom random = any_random_stream(seed, item, 0);
        self->nodes[item] = ANY_NO_NODE;
        if (!any_history_item(history, item)->removed)
            keys[count++] = any_random_next(&random) << 16 | item;
    }
    qsort(keys, history->n_present, sizeof *keys, compare_keys);
    for (guint node = 0; node < history->n_present; node++)
        self->nodes[self->items[node] = (AnyItem)keys[node]] = node;
}

/* A removed item that was equal to one that stays is stood for by it. */
static void adopt_removed(const AnyHistoryModel *self, const GArray *answers)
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
static GPtrArray *list_bridges(const AnyHistoryModel *self, const AnyHistory *history)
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

/* As evidence, the many answers that a few imply would count for too much. */
static gboolean is_worth_inferring(const AnyHistoryModel *self, AnyAnswer answer)
{
    const AnyPair nodes = any_history_model_nodes(self, (AnyPair){answer.worse, answer.better});
    return !self->answer_model->robust ||
           (!any_answer_model_distrusts_judge(self->answer_model) &&
            any_answer_model_relation(self->answer_model, nodes) == ANY_RELATION_OPEN);
}

/* Learns that answer.worse is below all that lies above the removed answer.better. */
static void learn_through(const AnyHistoryModel *self, const GPtrArray *above, AnyAnswer answer)
{
    g_autofree guint8 *seen = g_new0(guint8, above->len);
    for (GSList *open = g_slist_prepend(NULL, GUINT_TO_POINTER(answer.better)); open;) {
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

void any_history_model_init(AnyHistoryModel *history_model, const AnyHistory *history,
                            AnyRankingSettings settings)
{
    *history_model = (AnyHistoryModel){
        any_answer_model_new(settings.algorithm, history->n_present, history->double_check_at >= 0),
        g_new0(AnyItem, history->n_present), g_new0(AnyItem, history->items->len)};
    shuffle(history_model, history, settings.seed);
    adopt_removed(history_model, history->answers);
    g_autoptr(GPtrArray) above = list_bridges(history_model, history);
    for (guint i = 0; i <= history->answers->len; i++) {
        if ((int)i == history->double_check_at)
            any_robust_driver_double_check(history_model->answer_model->robust);
        if (i == history->answers->len)
            break;
        const AnyAnswer answer = g_array_index(history->answers, AnyAnswer, i);
        if (answer.withdrawn || history_model->nodes[answer.worse] == ANY_NO_NODE)
            continue;
        if (history_model->nodes[answer.better] != ANY_NO_NODE)
            any_history_model_learn(history_model, answer);
        else
            learn_through(history_model, above, answer);
    }
}

void any_history_model_clear(AnyHistoryModel *history_model)
{
    g_clear_pointer(&history_model->answer_model, any_answer_model_free);
    g_clear_pointer(&history_model->items, g_free);
    g_clear_pointer(&history_model->nodes, g_free);
}
