#include "ranking/hearing.h"

#include "ranking/judge.h"

#include <math.h>

#define FIRST_PAUSE_MILLISECONDS 50
#define LONGEST_PAUSE_MILLISECONDS 5000
#define BIAS_DEVIATIONS 3

/* One question, which a thread of its own takes to the judge. */
typedef struct {
    const AnyHearing *hearing;
    GAsyncQueue *done;
    AnyPair pair;
    const char *arguments[2]; /* borrowed from the history */
    char verdicts[2];         /* as it was asked, and the other way round */
    GThread *thread;          /* nullable */
    GError *error;
} Call;

static gboolean ask_with_retries(const AnyHearing *hearing, const char *first, const char *second,
                                 char *verdict, GError **error)
{
    for (guint tries = 0, pause = FIRST_PAUSE_MILLISECONDS; tries < hearing->retries; tries++) {
        if (any_judge_ask(hearing->command, first, second, hearing->timeout, hearing->stop, verdict,
                          NULL))
            return TRUE;
        for (guint waited = 0; waited < pause; waited += FIRST_PAUSE_MILLISECONDS) {
            if (any_stopped(hearing->stop, error))
                return FALSE;
            g_usleep(FIRST_PAUSE_MILLISECONDS * G_TIME_SPAN_MILLISECOND);
        }
        pause = MIN(2 * pause, LONGEST_PAUSE_MILLISECONDS);
    }
    return any_judge_ask(hearing->command, first, second, hearing->timeout, hearing->stop, verdict,
                         error);
}

static gpointer make_call(gpointer data)
{
    Call *call = data;
    for (guint way = 0; way < (call->hearing->both_ways ? 2 : 1) && !call->error; way++)
        ask_with_retries(call->hearing, call->arguments[way], call->arguments[!way],
                         &call->verdicts[way], &call->error);
    g_async_queue_push(call->done, call);
    return NULL;
}

/* A judge of pictures gets their paths. */
static const char *argument_for(const AnyRanking *ranking, AnyItem item)
{
    const AnyEntry *entry = any_history_entry(any_ranking_history(ranking), item);
    return entry->picture ? entry->picture : entry->name;
}

static void start_call(const AnyHearing *hearing, const AnyRanking *ranking, AnyPair pair,
                       GAsyncQueue *done)
{
    Call *call = g_new(Call, 1);
    *call = (Call){
        hearing, done, pair,
        .arguments = {argument_for(ranking, pair.first), argument_for(ranking, pair.second)}};
    call->thread =
        hearing->jobs > 1 ? g_thread_try_new("anysort-judge", make_call, call, NULL) : NULL;
    if (!call->thread)
        make_call(call);
}

static gboolean take_answer(const Call *call, AnyRanking *ranking, AnyMinutes *minutes,
                            GError **error)
{
    const char verdict = call->verdicts[0], mirrored = verdict == '1'   ? '2'
                                                       : verdict == '2' ? '1'
                                                                        : '=';
    const gboolean flips = call->hearing->both_ways && call->verdicts[1] != mirrored;
    const AnyPair pair =
        verdict == '2' ? (AnyPair){call->pair.second, call->pair.first} : call->pair;
    if (verdict != '=' && (!call->hearing->both_ways || call->verdicts[1] == verdict))
        minutes->sides[verdict == '2']++;
    minutes->flips += flips;

    const AnyRelation known = any_ranking_relation(ranking, pair);
    if (known != ANY_RELATION_OPEN) {
        minutes->conflicts +=
            !flips && known != (verdict == '=' ? ANY_RELATION_EQUAL : ANY_RELATION_BETTER);
        return TRUE;
    }
    const AnyEventKind kind = flips            ? ANY_EVENT_SKIP
                              : verdict == '=' ? ANY_EVENT_EQUAL
                                               : ANY_EVENT_BETTER;
    return any_ranking_do(ranking, &(AnyEvent){kind, pair.first, .second = pair.second}, error);
}

gboolean any_hearing_hold(const AnyHearing *hearing, AnyRanking *ranking, AnyMinutes *minutes,
                          GError **error)
{
    g_autoptr(GAsyncQueue) done = g_async_queue_new();
    g_autoptr(GArray) pending = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    GError *failure = NULL;
    *minutes = (AnyMinutes){0};
    for (;;) {
        for (AnyPair pair;
             !failure && pending->len < hearing->jobs && minutes->asked < hearing->budget &&
             any_ranking_further_question(ranking, pending, &pair);
             minutes->asked++) {
            g_array_append_val(pending, pair);
            start_call(hearing, ranking, pair, done);
        }
        if (pending->len == 0)
            break;
        g_autofree Call *call = g_async_queue_pop(done);
        if (call->thread)
            g_thread_join(call->thread);
        guint index = 0;
        while (memcmp(&g_array_index(pending, AnyPair, index), &call->pair, sizeof call->pair) != 0)
            index++;
        g_array_remove_index(pending, index);
        if (call->error || !take_answer(call, ranking, minutes, &call->error))
            g_propagate_error(failure ? NULL : &failure, call->error);
        if (hearing->progress)
            hearing->progress(minutes->asked - pending->len, hearing->data);
    }
    if (failure)
        g_propagate_error(error, failure);
    return !failure;
}

/* Which item is shown first is random, so a fair judge takes each side as a coin does. */
int any_minutes_bias(const AnyMinutes *minutes)
{
    const double lead = (double)minutes->sides[1] - minutes->sides[0];
    return fabs(lead) > BIAS_DEVIATIONS * sqrt(minutes->sides[0] + minutes->sides[1]) ? lead > 0
                                                                                      : -1;
}
