#include "ranking/ranking.h"

#include "engine/random.h"
#include "files/input.h"
#include "files/output.h"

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

AnyRanking *any_ranking_open(const char *path, GError **error)
{
    g_autoptr(AnyRanking) ranking = allocate();
    ranking->log = any_log_open(path, &ranking->settings, ranking->ledger, error);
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

char *any_ranking_folder(void)
{
    return g_build_filename(g_get_user_data_dir(), "anysort", NULL);
}

char *any_ranking_default_path(const char *title, GError **error)
{
    g_autofree char *folder = any_ranking_folder();
    if (!any_output_make_folder(folder, error))
        return NULL;
    g_autofree char *clean = any_clean_name(title ? title : "");
    g_autofree char *stem =
        g_strdelimit(g_utf8_substring(clean, 0, MIN(g_utf8_strlen(clean, -1), 40)), "/. ", '-');
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *date = g_date_time_format(now, "%Y-%m-%d");
    for (guint number = 1;; number++) {
        g_autofree char *path = g_strdup_printf(
            "%s/%s-%s-%u.ranking", folder, *stem && *stem != '-' ? stem : "list", date, number);
        if (!g_file_test(path, G_FILE_TEST_EXISTS))
            return g_steal_pointer(&path);
    }
}
