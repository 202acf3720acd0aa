#include "ranking/standings.h"

#define STRING_CHUNK_BYTES 4096

static int compare_places_against(gconstpointer first, gconstpointer second)
{
    const AnyGivenAnswer *x = first, *y = second;
    return (int)y->places_against - (int)x->places_against;
}

/* @ranks has 0 for a removed item. */
static guint count_places_against(AnyAnswer answer, const guint *ranks)
{
    const guint of_better = ranks[answer.better];
    const guint of_worse = ranks[answer.worse];
    if (answer.equal || of_worse == 0 || of_better <= of_worse)
        return 0;
    return of_better - of_worse;
}

/* @names has an entry for each item of the history. */
static void list_answers(AnyStandings *self, const AnyHistory *history, const char *const *names)
{
    g_autofree guint *ranks = g_new0(guint, history->items->len);
    for (guint i = 0; i < self->n; i++)
        ranks[self->rows[i].item] = self->rows[i].rank;
    for (guint i = 0; i < history->answers->len; i++) {
        const AnyAnswer answer = g_array_index(history->answers, AnyAnswer, i);
        if (answer.withdrawn)
            continue;
        const AnyGivenAnswer given = {
            .number = i,
            .better = names[answer.better],
            .worse = names[answer.worse],
            .equal = answer.equal,
            .places_against = count_places_against(answer, ranks),
            .items = {answer.better, answer.worse},
        };
        g_array_append_val(self->answers, given);
        if (given.places_against > 0)
            g_array_append_val(self->doubted, given);
    }
    g_array_sort(self->doubted, compare_places_against);
}

static AnyStanding make_row(AnyStandings *self, const AnyHistory *history, AnyItem item,
                            const char *name, AnyNodeEstimate estimate)
{
    const AnyHistoryItem *entry = any_history_item(history, item);
    AnyStanding row = {
        .item = item,
        .node = estimate.vertex,
        .name = name,
        .details = entry->details,
        .rank = estimate.rank,
        .low = estimate.low,
        .high = estimate.high,
    };
    if (entry->picture)
        row.picture = g_string_chunk_insert(self->strings, entry->picture);
    if (self->tiers)
        row.tier = (row.rank - 1) * self->tiers / self->n + 1;
    return row;
}

static void mark_question(AnyStandings *self, AnyPair question)
{
    for (guint i = 0; i < self->n; i++) {
        if (self->rows[i].item == question.first)
            self->left = &self->rows[i];
        if (self->rows[i].item == question.second)
            self->right = &self->rows[i];
    }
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
        .strings = g_string_chunk_new(STRING_CHUNK_BYTES),
        .details = g_ptr_array_new_with_free_func((GDestroyNotify)any_details_unref),
    };
    rank_estimate.diagram = (AnyDiagram){0}; /* the standings own it now */

    /* Equal items stand in the order of the list. */
    g_autofree const char **names = g_new0(const char *, history->items->len);
    g_autofree guint *filled = g_new0(guint, n + 1); /* how many rows each rank has so far */
    for (guint item = 0; item < history->items->len; item++) {
        const AnyHistoryItem *entry = any_history_item(history, item);
        names[item] = g_string_chunk_insert(self->strings, entry->name);
        if (entry->details.table && entry->details.row == 0)
            g_ptr_array_add(self->details, any_details_ref(entry->details.table));
        if (entry->removed)
            continue;
        const AnyNodeEstimate node_estimate =
            rank_estimate.node_estimates[history_model->nodes[item]];
        const guint rank = node_estimate.rank;
        self->rows[rank - 1 + filled[rank]] =
            make_row(self, history, item, names[item], node_estimate);
        filled[rank]++;
    }
    if (question)
        mark_question(self, *question);
    list_answers(self, history, names);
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
    if (standings->remaining == 0)
        return 1;
    return (double)standings->answers->len / (standings->answers->len + standings->remaining);
}
