#include "judge-program/judge-loop.h"

#include "base/text.h"

#include <math.h>

#define BIAS_DEVIATIONS 3

/* After so many calls in a row with no answer, on at least so many pairs, the judge seems broken.
 */
#define MAX_USELESS_CALLS 32
#define LEAST_USELESS_PAIRS 8

typedef enum {
    OUTCOME_ANSWER,
    OUTCOME_FLIP,    /* the answer changed with the order of the two items */
    OUTCOME_REFUSAL, /* the judge said to skip the pair */
    OUTCOME_FAILURE, /* it gave no verdict */
} Outcome;

typedef struct {
    const AnyJudgeLoopOptions *options;
    AnyRanking *ranking;
    AnyJudgeCounts *counts;
    AnyJudgePool *pool;
    guint useless_calls, useless_pairs; /* since the last answer */
    char *last_skip;                    /* why the latest pair was skipped; nullable */
    GError *error;                      /* the first that ends the questions */
} Loop;

static const AnyHistoryItem *item_of(const Loop *loop, AnyItem item)
{
    return any_history_item(any_ranking_history(loop->ranking), item);
}

/* A judge of pictures gets their paths. */
static const char *argument_for(const Loop *loop, AnyItem item)
{
    const AnyHistoryItem *entry = item_of(loop, item);
    return entry->picture ? entry->picture : entry->name;
}

static void start_question(const Loop *loop, AnyPair pair)
{
    any_judge_pool_start(loop->pool, pair, argument_for(loop, pair.first),
                         argument_for(loop, pair.second));
}

static Outcome outcome_of(const Loop *loop, const AnyJudgeReply *reply)
{
    static const AnyVerdict opposite[] = {[ANY_VERDICT_FIRST] = ANY_VERDICT_SECOND,
                                          [ANY_VERDICT_SECOND] = ANY_VERDICT_FIRST,
                                          [ANY_VERDICT_EQUAL] = ANY_VERDICT_EQUAL};
    if (reply->error)
        return OUTCOME_FAILURE;
    if (reply->verdict == ANY_VERDICT_SKIP)
        return OUTCOME_REFUSAL;
    if (!loop->options->judge.both_ways)
        return OUTCOME_ANSWER;
    if (reply->swapped_verdict == ANY_VERDICT_SKIP)
        return OUTCOME_REFUSAL;
    return reply->swapped_verdict == opposite[reply->verdict] ? OUTCOME_ANSWER : OUTCOME_FLIP;
}

/* Names the pair of a @reply that is no answer, and says why. The caller frees it. */
static char *describe_reply(const Loop *loop, const AnyJudgeReply *reply)
{
    const char *reason = _("The judge printed “skip”.");
    if (reply->error)
        reason = reply->error->message;
    else if (outcome_of(loop, reply) == OUTCOME_FLIP)
        reason = _("The judge’s answer changed with their order.");
    g_autofree char *first = any_text_excerpt(item_of(loop, reply->pair.first)->name);
    g_autofree char *second = any_text_excerpt(item_of(loop, reply->pair.second)->name);
    return g_strdup_printf(_("On “%s” and “%s”: %s"), first, second, reason);
}

static void count_side(const Loop *loop, const AnyJudgeReply *reply)
{
    if (reply->error)
        return;
    /* Asked both ways, only a judge that takes the same side twice shows a bias. */
    if (loop->options->judge.both_ways && reply->swapped_verdict != reply->verdict)
        return;
    if (reply->verdict == ANY_VERDICT_FIRST)
        loop->counts->first_wins++;
    else if (reply->verdict == ANY_VERDICT_SECOND)
        loop->counts->second_wins++;
}

static void reset_useless_counts(Loop *loop)
{
    loop->useless_calls = 0;
    loop->useless_pairs = 0;
}

static gboolean record_answer(Loop *loop, const AnyJudgeReply *reply, GError **error)
{
    reset_useless_counts(loop);
    const gboolean is_tie = reply->verdict == ANY_VERDICT_EQUAL;
    AnyPair pair = reply->pair;
    if (reply->verdict == ANY_VERDICT_SECOND)
        pair = (AnyPair){pair.second, pair.first};
    const AnyRankRelation known = any_ranking_relation(loop->ranking, pair);
    if (known != ANY_RELATION_OPEN) {
        const AnyRankRelation answered = is_tie ? ANY_RELATION_EQUAL : ANY_RELATION_BETTER;
        if (known != answered)
            loop->counts->conflicts++;
        return TRUE;
    }
    const AnyEvent answer = {.kind = is_tie ? ANY_EVENT_EQUAL : ANY_EVENT_BETTER,
                             .first = pair.first,
                             .second = pair.second};
    return any_ranking_do(loop->ranking, &answer, error);
}

static gboolean record_skip(Loop *loop, const AnyJudgeReply *reply, GError **error)
{
    const Outcome outcome = outcome_of(loop, reply);
    if (outcome == OUTCOME_FLIP)
        loop->counts->flips++;
    else if (outcome == OUTCOME_REFUSAL)
        loop->counts->refusals++;
    else
        loop->counts->failures++;
    loop->useless_calls += reply->calls;
    loop->useless_pairs++;
    g_free(loop->last_skip);
    loop->last_skip = describe_reply(loop, reply);
    if (any_ranking_relation(loop->ranking, reply->pair) != ANY_RELATION_OPEN)
        return TRUE;
    const AnyEvent skip = {
        .kind = ANY_EVENT_SKIP, .first = reply->pair.first, .second = reply->pair.second};
    return any_ranking_do(loop->ranking, &skip, error);
}

static gboolean lacks_verdict(const AnyJudgeReply *reply)
{
    return g_error_matches(reply->error, ANY_JUDGE_ERROR, ANY_JUDGE_ERROR_NO_VERDICT);
}

static gboolean record_reply(Loop *loop, const AnyJudgeReply *reply, GError **error)
{
    /* A judge that Ctrl-C killed has not failed on its pair. */
    if (reply->error && any_stopped(loop->options->judge.stop, error))
        return FALSE;
    if (reply->error && !lacks_verdict(reply)) {
        g_propagate_error(error, g_error_copy(reply->error));
        return FALSE;
    }
    if (reply->error && !loop->options->skips_failures) {
        g_autofree char *message = describe_reply(loop, reply);
        g_set_error_literal(error, ANY_JUDGE_ERROR, ANY_JUDGE_ERROR_NO_VERDICT, message);
        return FALSE;
    }
    count_side(loop, reply);
    if (outcome_of(loop, reply) == OUTCOME_ANSWER)
        return record_answer(loop, reply, error);
    return record_skip(loop, reply, error);
}

static void take_reply(Loop *loop)
{
    AnyJudgeReply reply = any_judge_pool_take(loop->pool);
    /* What is typed next might be meant for either of the calls. */
    if (g_error_matches(reply.error, ANY_JUDGE_ERROR, ANY_JUDGE_ERROR_TERMINAL))
        any_judge_pool_cancel(loop->pool);
    record_reply(loop, &reply, loop->error ? NULL : &loop->error);
    g_clear_error(&reply.error);
}

static gboolean seems_broken(const Loop *loop)
{
    return loop->useless_calls >= MAX_USELESS_CALLS && loop->useless_pairs >= LEAST_USELESS_PAIRS;
}

/* Returns when none is pending, and no more may be asked. */
static void ask_questions(Loop *loop)
{
    const AnyJudgeLoopOptions *options = loop->options;
    const GArray *pending = any_judge_pool_pending(loop->pool);
    for (;;) {
        const gboolean may_ask = !loop->error && !seems_broken(loop) &&
                                 pending->len < options->jobs &&
                                 loop->counts->asked < options->budget;
        AnyPair pair;
        if (may_ask && any_ranking_question_besides(loop->ranking, pending, &pair)) {
            start_question(loop, pair);
            loop->counts->asked++;
            continue;
        }
        if (pending->len == 0)
            return;
        take_reply(loop);
        if (options->progress)
            options->progress(loop->counts->asked - pending->len, options->data);
    }
}

/* The earliest, which is likely to be the easiest. */
static gboolean find_answered_pair(const Loop *loop, AnyPair *pair)
{
    const GArray *answers = any_ranking_history(loop->ranking)->answers;
    for (guint i = 0; i < answers->len; i++) {
        const AnyAnswer answer = g_array_index(answers, AnyAnswer, i);
        *pair = (AnyPair){answer.better, answer.worse};
        if (!answer.withdrawn && !item_of(loop, answer.better)->removed &&
            !item_of(loop, answer.worse)->removed)
            return TRUE;
    }
    return FALSE;
}

/* A sound judge also skips many pairs in a row, once only those that it refuses or cannot tell
 * apart are left. Unlike a broken one, it can still answer a pair that it has answered before. */
static gboolean can_still_answer(Loop *loop)
{
    AnyPair pair;
    if (!find_answered_pair(loop, &pair))
        return FALSE;
    start_question(loop, pair);
    loop->counts->asked++;
    AnyJudgeReply reply = any_judge_pool_take(loop->pool);
    const gboolean has_answered = outcome_of(loop, &reply) == OUTCOME_ANSWER;
    loop->useless_calls += reply.calls;
    g_clear_error(&reply.error);
    return has_answered;
}

/* A short list, or a small budget, may end before the judge seems broken. */
static gboolean has_skipped_everything(const Loop *loop)
{
    AnyPair pair;
    if (loop->useless_pairs == 0 || find_answered_pair(loop, &pair))
        return FALSE;
    return loop->useless_pairs >= LEAST_USELESS_PAIRS ||
           !any_ranking_question(loop->ranking, &pair);
}

/* The skips say nothing about their pairs, which a mended judge must be asked again. */
static void give_up(Loop *loop)
{
    if (any_stopped(loop->options->judge.stop, &loop->error))
        return;
    if (!any_ranking_do(loop->ranking, &(AnyEvent){.kind = ANY_EVENT_UNSKIP}, &loop->error))
        return;
    g_set_error(&loop->error, ANY_ERROR, ANY_ERROR_FAILED,
                ngettext("The judge gave no usable answer in %u call. %s",
                         "The judge gave no usable answer in %u calls in a row. %s",
                         loop->useless_calls),
                loop->useless_calls, loop->last_skip);
}

gboolean any_judge_loop_run(const AnyJudgeLoopOptions *options, AnyRanking *ranking,
                            AnyJudgeCounts *counts, GError **error)
{
    g_autoptr(AnyJudgePool) pool = any_judge_pool_new(&options->judge);
    Loop loop = {.options = options, .ranking = ranking, .counts = counts, .pool = pool};
    *counts = (AnyJudgeCounts){0};
    ask_questions(&loop);
    while (!loop.error && seems_broken(&loop) && counts->asked < options->budget) {
        if (!can_still_answer(&loop)) {
            give_up(&loop);
            break;
        }
        reset_useless_counts(&loop);
        ask_questions(&loop);
    }
    if (!loop.error && has_skipped_everything(&loop))
        give_up(&loop);
    g_free(loop.last_skip);
    if (loop.error)
        g_propagate_error(error, loop.error);
    return !loop.error;
}

/* Which item is shown first is random, so a fair judge takes each side as a coin does. */
gboolean any_judge_counts_show_bias(const AnyJudgeCounts *counts)
{
    const double lead = fabs((double)counts->second_wins - counts->first_wins);
    return lead > BIAS_DEVIATIONS * sqrt(counts->first_wins + counts->second_wins);
}
