#include "ranking/ranking.h"

#include "base/random.h"
#include "base/text.h"
#include "files/input.h"
#include "files/paths.h"

const char *const any_ranking_algorithm_ids[] = {"epsort", "epsort-robust", "corsort", NULL};

struct AnyRanking {
    AnyRankingSettings settings;
    AnyHistory *history;
    AnyRankingFile *file;
    AnyHistoryModel history_model;
    AnyRankingOptions options;
    gboolean has_proposal;
    AnyPair proposal;
};

static AnyRanking *allocate(void)
{
    AnyRanking *ranking = g_new0(AnyRanking, 1);
    ranking->history = any_history_new();
    return ranking;
}

static void rebuild(AnyRanking *ranking)
{
    any_history_model_clear(&ranking->history_model);
    any_history_update(ranking->history);
    any_history_model_init(&ranking->history_model, ranking->history, ranking->settings);
}

AnyEvent any_event_from_import(const AnyImport *import)
{
    return (AnyEvent){.kind = ANY_EVENT_ADD,
                      .names = (char **)import->names->pdata,
                      .pictures = import->pictures ? (char **)import->pictures->pdata : NULL,
                      .details = import->details};
}

AnyRanking *any_ranking_new(const AnyEvent *first, AnyRankingSettings settings, const char *path,
                            GError **error)
{
    g_autoptr(AnyRanking) ranking = allocate();
    ranking->settings = settings;
    if (!any_history_validate(ranking->history, first, error))
        return NULL;
    if (path) {
        ranking->file = any_ranking_file_create(path, settings, first, error);
        if (!ranking->file)
            return NULL;
    }
    any_history_add(ranking->history, first);
    rebuild(ranking);
    return g_steal_pointer(&ranking);
}

static AnyRanking *load(const char *path, gboolean to_change, GError **error)
{
    g_autoptr(AnyRanking) ranking = allocate();
    if (to_change)
        ranking->file = any_ranking_file_open(path, &ranking->settings, ranking->history, error);
    else
        ranking->file = any_ranking_file_peek(path, &ranking->settings, ranking->history, error);
    if (!ranking->file)
        return NULL;
    g_autofree char *place = any_follow_links(path);
    g_autofree char *folder = g_path_get_dirname(place);
    any_history_find_pictures(ranking->history, folder, FALSE);
    rebuild(ranking);
    if (any_ranking_is_robust(ranking) ||
        ranking->history_model.answer_model->n_contradictions == 0)
        return g_steal_pointer(&ranking);
    g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                _("It is damaged: its answers contradict each other."));
    any_prefix_error_with_file(path, error);
    return NULL;
}

AnyRanking *any_ranking_open(const char *path, GError **error)
{
    return load(path, TRUE, error);
}

AnyRanking *any_ranking_peek(const char *path, GError **error)
{
    return load(path, FALSE, error);
}

void any_ranking_find_pictures(AnyRanking *ranking, const char *folder)
{
    any_history_find_pictures(ranking->history, folder, TRUE);
}

void any_ranking_free(AnyRanking *ranking)
{
    any_history_model_clear(&ranking->history_model);
    g_clear_pointer(&ranking->file, any_ranking_file_free);
    any_history_free(ranking->history);
    g_free(ranking);
}

static gboolean is_answer(const AnyEvent *event)
{
    return event->kind == ANY_EVENT_BETTER || event->kind == ANY_EVENT_EQUAL;
}

/* The history has just taken @event. */
static void update_model(AnyRanking *ranking, const AnyEvent *event)
{
    const GArray *answers = ranking->history->answers;
    switch (event->kind) {
    case ANY_EVENT_BETTER:
    case ANY_EVENT_EQUAL:
        any_history_model_learn(&ranking->history_model,
                                g_array_index(answers, AnyAnswer, answers->len - 1));
        break;
    case ANY_EVENT_SKIP:
    case ANY_EVENT_UNSKIP:
    case ANY_EVENT_RENAME:
        break;
    default:
        rebuild(ranking);
    }
}

gboolean any_ranking_do(AnyRanking *ranking, const AnyEvent *event, GError **error)
{
    AnyHistory *history = ranking->history;
    if (!any_history_validate(history, event, error))
        return FALSE;
    if (is_answer(event) &&
        any_ranking_relation(ranking, (AnyPair){event->first, event->second}) != ANY_RELATION_OPEN)
        return any_fail(error, ANY_ERROR_USAGE, _("The order of these two is already known."));
    if (ranking->file && !any_ranking_file_append(ranking->file, event, error))
        return FALSE;
    any_history_add(history, event);
    ranking->has_proposal = FALSE;
    update_model(ranking, event);
    return TRUE;
}

void any_ranking_set_options(AnyRanking *ranking, AnyRankingOptions options)
{
    ranking->options = options;
}

gboolean any_ranking_propose(AnyRanking *ranking, AnyPair items, GError **error)
{
    const AnyEvent answer = {
        .kind = ANY_EVENT_BETTER, .first = items.first, .second = items.second};
    if (!any_history_validate(ranking->history, &answer, error))
        return FALSE;
    const gboolean is_known = any_ranking_relation(ranking, items) != ANY_RELATION_OPEN;
    if (is_known && !any_ranking_do(ranking, &(AnyEvent){.kind = ANY_EVENT_DOUBLE_CHECK}, error))
        return FALSE;
    ranking->has_proposal = TRUE;
    ranking->proposal = items;
    return TRUE;
}

gboolean any_ranking_is_robust(const AnyRanking *ranking)
{
    return ranking->history_model.answer_model->robust != NULL;
}

AnyRankRelation any_ranking_relation(const AnyRanking *ranking, AnyPair items)
{
    if (any_ranking_is_robust(ranking))
        return ANY_RELATION_OPEN;
    const AnyPair nodes = any_history_model_nodes(&ranking->history_model, items);
    return any_answer_model_relation(ranking->history_model.answer_model, nodes);
}

gboolean any_ranking_question(AnyRanking *ranking, AnyPair *question)
{
    return any_ranking_question_besides(ranking, NULL, question);
}

/* Those of the pairs of @items (nullable) that have nodes. */
static GArray *list_nodes(const AnyHistoryModel *history_model, const GArray *items)
{
    GArray *nodes = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    for (guint i = 0; items && i < items->len; i++) {
        const AnyPair pair =
            any_history_model_nodes(history_model, g_array_index(items, AnyPair, i));
        if (!any_pair_has(&pair, ANY_NO_NODE))
            g_array_append_val(nodes, pair);
    }
    return nodes;
}

/* Undoing an answer or a skip brings back that very question, if it is open. */
static gboolean find_undone_question(const AnyRanking *ranking, AnyPair *question)
{
    const AnyHistory *history = ranking->history;
    if (!any_history_can_redo(history))
        return FALSE;
    const AnyEvent *undone = &g_array_index(history->events, AnyEvent, history->cursor);
    if (!is_answer(undone) && undone->kind != ANY_EVENT_SKIP)
        return FALSE;
    *question = (AnyPair){undone->first, undone->second};
    return any_ranking_relation(ranking, *question) == ANY_RELATION_OPEN;
}

static gboolean choose_question(AnyRanking *ranking, const GArray *pending, AnyPair *question)
{
    const gboolean has_pending = pending && pending->len > 0;
    if (!has_pending && find_undone_question(ranking, question))
        return TRUE;
    const AnyHistoryModel *history_model = &ranking->history_model;
    g_autoptr(GArray) skipped_nodes = list_nodes(history_model, ranking->history->skipped);
    g_autoptr(GArray) pending_nodes = list_nodes(history_model, pending);
    const AnyQuestionConstraints constraints = {
        .goal = ranking->options.goal,
        .skipped = skipped_nodes,
        .pending = pending_nodes,
    };
    AnyPair nodes;
    if (!any_next_question(history_model->answer_model, constraints, &nodes))
        return FALSE;
    *question = (AnyPair){history_model->items[nodes.first], history_model->items[nodes.second]};
    return TRUE;
}

static guint count_answers_on(const AnyRanking *ranking, AnyPair items)
{
    const AnyRobustDriver *robust = ranking->history_model.answer_model->robust;
    if (!robust)
        return 0;
    const AnyPair nodes = any_history_model_nodes(&ranking->history_model, items);
    return any_pair_tally_total(any_noisy_beliefs_tally(robust->beliefs, nodes));
}

/* Which item stands left is random. A pair that comes again changes sides, so that a judge's
 * favourite side cancels out. */
static AnyPair assign_sides(const AnyRanking *ranking, AnyPair items)
{
    const AnyItem low = MIN(items.first, items.second);
    const AnyItem high = MAX(items.first, items.second);
    AnyRandom random = any_random_stream(ranking->settings.seed, low, high);
    const guint swaps = any_random_below(&random, 2) + count_answers_on(ranking, items);
    return swaps % 2 ? (AnyPair){low, high} : (AnyPair){high, low};
}

gboolean any_ranking_question_besides(AnyRanking *ranking, const GArray *pending, AnyPair *question)
{
    *question = ranking->proposal;
    if (!ranking->has_proposal && !choose_question(ranking, pending, question))
        return FALSE;
    *question = assign_sides(ranking, *question);
    return TRUE;
}

AnyStandings *any_ranking_standings(AnyRanking *ranking)
{
    AnyPair question;
    const gboolean has_question = any_ranking_question(ranking, &question);
    return any_standings_new(ranking->history, &ranking->history_model, ranking->options,
                             has_question ? &question : NULL);
}

const AnyHistory *any_ranking_history(const AnyRanking *ranking)
{
    return ranking->history;
}

char *any_ranking_warning(const AnyRanking *ranking)
{
    if (ranking->file && any_ranking_file_was_cut(ranking->file))
        return g_strdup(_("The file is cut short in its last line, which is ignored."));
    for (guint i = 0; i < ranking->history->items->len; i++) {
        const AnyHistoryItem *entry = any_history_item(ranking->history, i);
        if (!entry->picture || entry->removed || g_file_test(entry->picture, G_FILE_TEST_EXISTS))
            continue;
        g_autofree char *name = any_text_excerpt(entry->name);
        return g_strdup_printf(
            _("The picture of “%s” is missing. Put the ranking in or beside the folder of pictures."),
            name);
    }
    return NULL;
}
