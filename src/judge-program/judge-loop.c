#include "judge-program/judge-loop.h"

#include "base/text.h"

#include <math.h>

#define BIAS_DEVIATIONS 3

/* After so many calls in a row with no answer, on at least so many pairs, the judge is in doubt. */
#define MAX_USELESS_CALLS 32
#define LEAST_USELESS_PAIRS 8

typedef enum {
    OUTCOME_ANSWER,
    OUTCOME_FLIP,
    OUTCOME_REFUSAL,
    OUTCOME_FAILURE,
} Outcome;

typedef struct {
    const AnyJudgeLoopOptions *hearing;
    AnyRanking *ranking;
    AnyJudgeCounts *minutes;
    AnyJudgePool *pool;
    guint useless_calls, useless_pairs; /* since the last answer */
    char *last_skip;                    /* why the latest pair was skipped; nullable */
    GError *error;                      /* the first that ends the questions */
} Session;

static const AnyHistoryItem *entry_of(const Session *session, AnyItem item)
{
    return any_history_item(any_ranking_history(session->ranking), item);
}

/* A judge of pictures gets their paths. */
static const char *argument_for(const Session *session, AnyItem item)
{
    const AnyHistoryItem *entry = entry_of(session, item);
    return entry->picture ? entry->picture : entry->name;
}

static void start_question(const Session *session, AnyPair pair)
{
    any_judge_pool_start(session->pool, pair, argument_for(session, pair.first),
                         argument_for(session, pair.second));
}

static Outcome outcome_of(const Session *session, const AnyJudgeReply *reply)
{
    static const AnyVerdict mirrored[] = {[ANY_VERDICT_FIRST] = ANY_VERDICT_SECOND,
                                          [ANY_VERDICT_SECOND] = ANY_VERDICT_FIRST,
                                          [ANY_VERDICT_EQUAL] = ANY_VERDICT_EQUAL};
    if (reply->error)
        return OUTCOME_FAILURE;
    if (reply->verdict == ANY_VERDICT_SKIP)
        return OUTCOME_REFUSAL;
    if (!session->hearing->judge.both_ways)
        return OUTCOME_ANSWER;
    if (reply->swapped_verdict == ANY_VERDICT_SKIP)
        return OUTCOME_REFUSAL;
    return reply->swapped_verdict == mirrored[reply->verdict] ? OUTCOME_ANSWER : OUTCOME_FLIP;
}

/* Names the pair of a @reply that is no answer, and says why. The caller frees it. */
static char *describe_reply(const Session *session, const AnyJudgeReply *reply)
{
    const char *reason = _("The judge printed “skip”.");
    if (reply->error)
        reason = reply->error->message;
    else if (outcome_of(session, reply) == OUTCOME_FLIP)
        reason = _("The judge’s answer changed with their order.");
    g_autofree char *first = any_text_excerpt(entry_of(session, reply->pair.first)->name);
    g_autofree char *second = any_text_excerpt(entry_of(session, reply->pair.second)->name);
    return g_strdup_printf(_("On “%s” and “%s”: %s"), first, second, reason);
}

static void count_side(const Session *session, const AnyJudgeReply *reply)
{
    const gboolean has_winner =
        reply->verdict == ANY_VERDICT_FIRST || reply->verdict == ANY_VERDICT_SECOND;
    if (!reply->error && has_winner &&
        (!session->hearing->judge.both_ways || reply->swapped_verdict == reply->verdict))
        session->minutes->sides[reply->verdict == ANY_VERDICT_SECOND]++;
}

static gboolean record_answer(Session *session, const AnyJudgeReply *reply, GError **error)
{
    session->useless_calls = session->useless_pairs = 0;
    const gboolean is_tie = reply->verdict == ANY_VERDICT_EQUAL;
    AnyPair pair = reply->pair;
    if (reply->verdict == ANY_VERDICT_SECOND)
        pair = (AnyPair){pair.second, pair.first};
    const AnyRankRelation known = any_ranking_relation(session->ranking, pair);
    if (known != ANY_RELATION_OPEN) {
        session->minutes->conflicts += known != (is_tie ? ANY_RELATION_EQUAL : ANY_RELATION_BETTER);
        return TRUE;
    }
    const AnyEvent answer = {is_tie ? ANY_EVENT_EQUAL : ANY_EVENT_BETTER, pair.first,
                             .second = pair.second};
    return any_ranking_do(session->ranking, &answer, error);
}

static gboolean record_skip(Session *session, const AnyJudgeReply *reply, GError **error)
{
    const Outcome outcome = outcome_of(session, reply);
    session->minutes->flips += outcome == OUTCOME_FLIP;
    session->minutes->refusals += outcome == OUTCOME_REFUSAL;
    session->minutes->failures += outcome == OUTCOME_FAILURE;
    session->useless_calls += reply->calls;
    session->useless_pairs++;
    g_free(session->last_skip);
    session->last_skip = describe_reply(session, reply);
    if (any_ranking_relation(session->ranking, reply->pair) != ANY_RELATION_OPEN)
        return TRUE;
    const AnyEvent skip = {ANY_EVENT_SKIP, reply->pair.first, .second = reply->pair.second};
    return any_ranking_do(session->ranking, &skip, error);
}

static gboolean lacks_verdict(const AnyJudgeReply *reply)
{
    return g_error_matches(reply->error, ANY_JUDGE_ERROR, ANY_JUDGE_ERROR_NO_VERDICT);
}

static gboolean record_reply(Session *session, const AnyJudgeReply *reply, GError **error)
{
    /* A judge that Ctrl-C killed has not failed on its pair. */
    if (reply->error && any_stopped(session->hearing->judge.stop, error))
        return FALSE;
    if (reply->error && !lacks_verdict(reply)) {
        g_propagate_error(error, g_error_copy(reply->error));
        return FALSE;
    }
    if (reply->error && !session->hearing->skips_failures) {
        g_autofree char *message = describe_reply(session, reply);
        g_set_error_literal(error, ANY_JUDGE_ERROR, ANY_JUDGE_ERROR_NO_VERDICT, message);
        return FALSE;
    }
    count_side(session, reply);
    if (outcome_of(session, reply) == OUTCOME_ANSWER)
        return record_answer(session, reply, error);
    return record_skip(session, reply, error);
}

static void take_reply(Session *session)
{
    AnyJudgeReply reply = any_judge_pool_take(session->pool);
    /* What is typed next might be meant for either of the calls. */
    if (g_error_matches(reply.error, ANY_JUDGE_ERROR, ANY_JUDGE_ERROR_TERMINAL))
        any_judge_pool_cancel(session->pool);
    record_reply(session, &reply, session->error ? NULL : &session->error);
    g_clear_error(&reply.error);
}

static gboolean is_in_doubt(const Session *session)
{
    return session->useless_calls >= MAX_USELESS_CALLS &&
           session->useless_pairs >= LEAST_USELESS_PAIRS;
}

/* Returns when none is pending, and no more may be asked. */
static void ask_questions(Session *session)
{
    const AnyJudgeLoopOptions *hearing = session->hearing;
    const GArray *pending = any_judge_pool_pending(session->pool);
    for (;;) {
        const gboolean may_ask = !session->error && !is_in_doubt(session) &&
                                 pending->len < hearing->jobs &&
                                 session->minutes->asked < hearing->budget;
        AnyPair pair;
        if (may_ask && any_ranking_further_question(session->ranking, pending, &pair)) {
            start_question(session, pair);
            session->minutes->asked++;
            continue;
        }
        if (pending->len == 0)
            return;
        take_reply(session);
        if (hearing->progress)
            hearing->progress(session->minutes->asked - pending->len, hearing->data);
    }
}

/* The earliest, which is likely to be the easiest. */
static gboolean find_answered_pair(const Session *session, AnyPair *pair)
{
    const GArray *answers = any_ranking_history(session->ranking)->answers;
    for (guint i = 0; i < answers->len; i++) {
        const AnyAnswer answer = g_array_index(answers, AnyAnswer, i);
        *pair = (AnyPair){answer.better, answer.worse};
        if (!answer.withdrawn && !entry_of(session, answer.better)->removed &&
            !entry_of(session, answer.worse)->removed)
            return TRUE;
    }
    return FALSE;
}

/* A sound judge also skips many pairs in a row, once only those that it refuses or cannot tell
 * apart are left. Unlike a broken one, it can still answer a pair that it has answered before. */
static gboolean can_still_answer(Session *session)
{
    AnyPair pair;
    if (!find_answered_pair(session, &pair))
        return FALSE;
    start_question(session, pair);
    session->minutes->asked++;
    AnyJudgeReply reply = any_judge_pool_take(session->pool);
    const gboolean has_answered = outcome_of(session, &reply) == OUTCOME_ANSWER;
    session->useless_calls += reply.calls;
    g_clear_error(&reply.error);
    return has_answered;
}

/* A short list, or a small budget, may end before the judge is in doubt. */
static gboolean has_skipped_everything(const Session *session)
{
    AnyPair pair;
    if (session->useless_pairs == 0 || find_answered_pair(session, &pair))
        return FALSE;
    return session->useless_pairs >= LEAST_USELESS_PAIRS ||
           !any_ranking_question(session->ranking, &pair);
}

/* The skips say nothing about their pairs, which a mended judge must be asked again. */
static void give_up(Session *session)
{
    if (any_stopped(session->hearing->judge.stop, &session->error) ||
        !any_ranking_do(session->ranking, &(AnyEvent){.kind = ANY_EVENT_UNSKIP}, &session->error))
        return;
    g_set_error(&session->error, ANY_ERROR, ANY_ERROR_FAILED,
                ngettext("The judge gave no usable answer in %u call. %s",
                         "The judge gave no usable answer in %u calls in a row. %s",
                         session->useless_calls),
                session->useless_calls, session->last_skip);
}

gboolean any_judge_loop_run(const AnyJudgeLoopOptions *hearing, AnyRanking *ranking,
                            AnyJudgeCounts *minutes, GError **error)
{
    g_autoptr(AnyJudgePool) pool = any_judge_pool_new(&hearing->judge);
    Session session = {hearing, ranking, minutes, .pool = pool};
    *minutes = (AnyJudgeCounts){0};
    ask_questions(&session);
    while (!session.error && is_in_doubt(&session) && minutes->asked < hearing->budget) {
        if (!can_still_answer(&session)) {
            give_up(&session);
            break;
        }
        session.useless_calls = session.useless_pairs = 0;
        ask_questions(&session);
    }
    if (!session.error && has_skipped_everything(&session))
        give_up(&session);
    g_free(session.last_skip);
    if (session.error)
        g_propagate_error(error, session.error);
    return !session.error;
}

/* Which item is shown first is random, so a fair judge takes each side as a coin does. */
int any_judge_counts_bias(const AnyJudgeCounts *minutes)
{
    const double lead = (double)minutes->sides[1] - minutes->sides[0];
    if (fabs(lead) <= BIAS_DEVIATIONS * sqrt(minutes->sides[0] + minutes->sides[1]))
        return -1;
    return lead > 0;
}
