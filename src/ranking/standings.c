#include "ranking/standings.h"

static int compare_doubts(gconstpointer x, gconstpointer y)
{
    return (int)((const AnyGivenAnswer *)y)->doubt - (int)((const AnyGivenAnswer *)x)->doubt;
}

/* @ranks has 0 for a removed item. */
static void list_answers(AnyStandings *self, const AnyHistory *history, const char *const *names,
                         const guint *ranks)
{
    for (guint i = 0; i < history->answers->len; i++) {
        const AnyAnswer answer = g_array_index(history->answers, AnyAnswer, i);
        const guint upper = ranks[answer.better], lower = ranks[answer.worse];
        const AnyGivenAnswer given = {i,
                                      names[answer.better],
                                      names[answer.worse],
                                      answer.equal,
                                      !answer.equal && lower > 0 && upper > lower ? upper - lower
                                                                                  : 0,
                                      {answer.better, answer.worse}};
        g_array_append_vals(self->answers, &given, !answer.withdrawn);
        g_array_append_vals(self->doubted, &given, !answer.withdrawn && given.doubt > 0);
    }
    g_array_sort(self->doubted, compare_doubts);
}

AnyStandings *any_standings_new(const AnyHistory *history, const AnyHistoryModel *history_model,
                                AnyRankingOptions options, const AnyPair *question)
{
    const guint n = history_model->answer_model->n, top = MIN(options.goal.top, n);
    g_auto(AnyRankEstimate) rank_estimate;
    any_rank_estimate_init(&rank_estimate, history_model->answer_model, options.goal);
    AnyStandings *self = g_atomic_rc_box_new(AnyStandings);
    *self = (AnyStandings){
        .n = n,
        .rows = g_new0(AnyStanding, n),
        .answers = g_array_new(FALSE, FALSE, sizeof(AnyGivenAnswer)),
        .doubted = g_array_new(FALSE, FALSE, sizeof(AnyGivenAnswer)),
        .remaining = rank_estimate.remaining,
        .expected_error = rank_estimate.expected_error,
        .stage = rank_estimate.stage,
        .complete = rank_estimate.stage == ANY_STAGE_SETTLED,
        .is_trusting = !history_model->answer_model->robust,
        .top = top,
        .top_settled = MIN(rank_estimate.top_settled, top),
        .tiers = options.tiers,
        .diagram = rank_estimate.diagram,
        .can_undo = any_history_can_undo(history),
        .can_redo = any_history_can_redo(history),
        .strings = g_string_chunk_new(4096),
        .details = g_ptr_array_new_with_free_func((GDestroyNotify)any_details_unref),
    };
    rank_estimate.diagram = (AnyDiagram){0};

    /* Equal items stand in the order of the list. */
    g_autofree const char **names = g_new0(const char *, history->items->len);
    g_autofree guint *ranks = g_new0(guint, history->items->len);
    g_autofree guint *filled = g_new0(guint, n + 1);
    for (guint item = 0; item < history->items->len; item++) {
        const AnyHistoryItem *entry = any_history_item(history, item);
        names[item] = g_string_chunk_insert(self->strings, entry->name);
        if (entry->details.table && entry->details.row == 0)
            g_ptr_array_add(self->details, any_details_ref(entry->details.table));
        if (entry->removed)
            continue;
        const AnyNodeEstimate node_estimate =
            rank_estimate.node_estimates[history_model->nodes[item]];
        const guint rank = ranks[item] = node_estimate.rank;
        AnyStanding *row = &self->rows[rank - 1 + filled[rank]++];
        *row = (AnyStanding){item,
                             node_estimate.vertex,
                             names[item],
                             entry->picture ? g_string_chunk_insert(self->strings, entry->picture)
                                            : NULL,
                             entry->details,
                             rank,
                             node_estimate.low,
                             node_estimate.high,
                             options.tiers ? (rank - 1) * options.tiers / n + 1 : 0};
        if (any_pair_has(question, item))
            *(question->first == item ? &self->left : &self->right) = row;
    }
    list_answers(self, history, names, ranks);
    return self;
}

AnyStandings *any_standings_ref(const AnyStandings *standings)
{
    return g_atomic_rc_box_acquire((AnyStandings *)standings);
}

static void standings_clear(gpointer data)
{
    AnyStandings *self = data;
    g_free(self->rows);
    g_array_unref(self->answers);
    g_array_unref(self->doubted);
    any_diagram_clear(&self->diagram);
    g_string_chunk_free(self->strings);
    g_ptr_array_unref(self->details);
}

void any_standings_unref(AnyStandings *standings)
{
    g_atomic_rc_box_release_full(standings, standings_clear);
}

double any_standings_progress(const AnyStandings *standings)
{
    return standings->remaining == 0
               ? 1
               : (double)standings->answers->len / (standings->answers->len + standings->remaining);
}
