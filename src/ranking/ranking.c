#include "ranking/ranking.h"

#include "base/random.h"
#include "files/input.h"

const char *const any_ranking_algorithm_ids[] = {"epsort", "corsort", NULL};

struct AnyRanking {
    AnyRankingSettings settings;
    AnyLedger *ledger;
    AnyLog *log;
    AnyKnowledge *knowledge;
};

static AnyRanking *allocate(void)
{
    AnyRanking *ranking = g_new0(AnyRanking, 1);
    ranking->ledger = any_ledger_new();
    return ranking;
}

static void rebuild(AnyRanking *ranking)
{
    g_clear_pointer(&ranking->knowledge, any_knowledge_free);
    any_ledger_settle(ranking->ledger);
    ranking->knowledge = any_knowledge_new(ranking->ledger, ranking->settings);
}

AnyRanking *any_ranking_new(char **names, char **pictures, AnyRankingSettings settings,
                            const char *path, GError **error)
{
    const AnyEvent first = {ANY_EVENT_ADD, .names = names, .pictures = pictures};
    g_autoptr(AnyRanking) ranking = allocate();
    ranking->settings = settings;
    if (!any_ledger_check(ranking->ledger, &first, error))
        return NULL;
    ranking->log = path ? any_log_create(path, settings, &first, error) : NULL;
    if (path && !ranking->log)
        return NULL;
    any_ledger_add(ranking->ledger, &first);
    rebuild(ranking);
    return g_steal_pointer(&ranking);
}

static AnyRanking *load(const char *path, gboolean to_change, GError **error)
{
    g_autoptr(AnyRanking) ranking = allocate();
    ranking->log =
        (to_change ? any_log_open : any_log_peek)(path, &ranking->settings, ranking->ledger, error);
    if (!ranking->log)
        return NULL;
    rebuild(ranking);
    if (ranking->knowledge->n_contradictions == 0)
        return g_steal_pointer(&ranking);
    g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                _("It is damaged: its answers contradict each other."));
    any_blame_file(path, error);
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

gboolean any_ranking_is_of(const AnyRanking *ranking, char **names)
{
    return g_strv_equal(
        (const char *const *)g_array_index(ranking->ledger->events, AnyEvent, 0).names,
        (const char *const *)names);
}

void any_ranking_free(AnyRanking *ranking)
{
    g_clear_pointer(&ranking->knowledge, any_knowledge_free);
    g_clear_pointer(&ranking->log, any_log_free);
    any_ledger_free(ranking->ledger);
    g_free(ranking);
}

static gboolean is_answer(const AnyEvent *event)
{
    return event->kind == ANY_EVENT_BETTER || event->kind == ANY_EVENT_EQUAL;
}

gboolean any_ranking_do(AnyRanking *ranking, const AnyEvent *event, GError **error)
{
    AnyLedger *ledger = ranking->ledger;
    if (!any_ledger_check(ledger, event, error))
        return FALSE;
    if (is_answer(event) &&
        !any_knowledge_is_open(ranking->knowledge, (AnyPair){event->first, event->second}))
        return any_fail(error, ANY_ERROR_USAGE, _("The order of these two is already known."));
    if (ranking->log && !any_log_append(ranking->log, event, error))
        return FALSE;
    any_ledger_add(ledger, event);
    if (is_answer(event))
        any_knowledge_learn(ranking->knowledge,
                            g_array_index(ledger->answers, AnyAnswer, ledger->answers->len - 1));
    else if (event->kind != ANY_EVENT_SKIP && event->kind != ANY_EVENT_UNSKIP &&
             event->kind != ANY_EVENT_RENAME)
        rebuild(ranking);
    return TRUE;
}

gboolean any_ranking_question(AnyRanking *ranking, AnyPair *question)
{
    const AnyLedger *ledger = ranking->ledger;
    const AnyEvent *undone = any_ledger_can_redo(ledger)
                                 ? &g_array_index(ledger->events, AnyEvent, ledger->cursor)
                                 : NULL;
    /* Undoing an answer brings back that very question. */
    if (undone && (is_answer(undone) || undone->kind == ANY_EVENT_SKIP) &&
        any_knowledge_is_open(ranking->knowledge, (AnyPair){undone->first, undone->second}))
        *question = (AnyPair){undone->first, undone->second};
    else if (!any_knowledge_ask(ranking->knowledge, ledger->skipped, question))
        return FALSE;

    const AnyItem low = MIN(question->first, question->second),
                  high = MAX(question->first, question->second);
    AnyRandom random = any_random_stream(ranking->settings.seed, low, high);
    *question = any_random_below(&random, 2) ? (AnyPair){low, high} : (AnyPair){high, low};
    return TRUE;
}

AnyStandings *any_ranking_standings(AnyRanking *ranking)
{
    AnyPair question;
    return any_standings_new(ranking->ledger, ranking->knowledge,
                             any_ranking_question(ranking, &question) ? &question : NULL);
}

const AnyLedger *any_ranking_ledger(const AnyRanking *ranking)
{
    return ranking->ledger;
}

const char *any_ranking_warning(const AnyRanking *ranking)
{
    return ranking->log && any_log_was_cut(ranking->log)
               ? _("The file is cut short in its last line, which is ignored.")
               : NULL;
}
