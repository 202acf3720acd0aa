/* The library's ranker: an answer model, and the questions that are open. */
#include "lib/anysort.h"

#include "rank-inference/rank-estimate.h"

#include <errno.h>

struct AnysortRanker {
    AnyAnswerModel *answer_model;
    GArray *pending; /* of AnyPair */
    guint top;
};

AnysortRanker *anysort_ranker_new(size_t n, AnysortJudge judge)
{
    if (n < 1 || n > ANYSORT_MAX_ITEMS) {
        errno = EINVAL;
        return NULL;
    }
    AnysortRanker *ranker = g_new0(AnysortRanker, 1);
    ranker->answer_model = any_answer_model_new(any_algorithm_find("epsort", NULL), n,
                                                judge == ANYSORT_JUDGE_FALLIBLE);
    ranker->pending = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    return ranker;
}

void anysort_ranker_free(AnysortRanker *ranker)
{
    if (!ranker)
        return;
    any_answer_model_free(ranker->answer_model);
    g_array_unref(ranker->pending);
    g_free(ranker);
}

void anysort_ranker_set_top(AnysortRanker *ranker, size_t top)
{
    ranker->top = MIN(top, ranker->answer_model->n);
}

bool anysort_ranker_ask(AnysortRanker *ranker, bool insist, size_t *first, size_t *second)
{
    AnyPair pair;
    const AnyQuestionConstraints constraints = {
        .goal = {.top = ranker->top, .insists = insist},
        .pending = ranker->pending,
    };
    if (!any_next_question(ranker->answer_model, constraints, &pair))
        return false;
    g_array_append_val(ranker->pending, pair);
    *first = pair.first;
    *second = pair.second;
    return true;
}

bool anysort_ranker_tell(AnysortRanker *ranker, size_t first, size_t second, int sign)
{
    AnyAnswerModel *answer_model = ranker->answer_model;
    if (first == second || MAX(first, second) >= answer_model->n)
        return false;
    for (guint i = ranker->pending->len; i-- > 0;) {
        const AnyPair *open = &g_array_index(ranker->pending, AnyPair, i);
        if (any_pair_has(open, first) && any_pair_has(open, second))
            g_array_remove_index(ranker->pending, i);
    }
    const AnyPair less = sign > 0 ? (AnyPair){second, first} : (AnyPair){first, second};
    const AnyAnswerKind kind = any_answer_model_learn(answer_model, less, sign == 0);
    return answer_model->robust || kind != ANY_ANSWER_CONTRADICTING;
}

double anysort_ranker_estimate(AnysortRanker *ranker, size_t *order, size_t *low, size_t *high)
{
    const guint n = ranker->answer_model->n;
    g_auto(AnyRankEstimate) rank_estimate;
    any_rank_estimate_init(&rank_estimate, ranker->answer_model, (AnyGoal){.top = ranker->top});
    g_autofree guint *sizes = g_new0(guint, n + 1); /* of the class at each rank */
    for (guint x = n; x-- > 0;) {
        const guint rank = rank_estimate.node_estimates[x].rank;
        order[n - rank - sizes[rank]] = x;
        sizes[rank]++;
    }
    for (guint x = 0; x < n; x++) {
        const AnyNodeEstimate node_estimate = rank_estimate.node_estimates[x];
        if (low)
            low[x] = n + 1 - node_estimate.high - sizes[node_estimate.rank];
        if (high)
            high[x] = n - node_estimate.low;
    }
    return rank_estimate.expected_error;
}
