#include "rank-inference/next-question.h"

#include <math.h>

#define NEAR_PLACES 8
#define GAP_PENALTY 10 /* how much a gap between two means lowers their pair's score */

/* A tournament pays while the wanted items are at most this share of all. */
#define TOURNAMENT_SHARE 0.8

AnyStage any_answer_model_stage(const AnyAnswerModel *model, AnyGoal goal)
{
    if (model->robust)
        return any_robust_driver_stage(model->robust, goal.top);
    if (any_implied_is_total(model->sorter->order))
        return ANY_STAGE_SETTLED;
    if (goal.top > 0 && any_implied_top_settled(model->sorter->order) >= goal.top)
        return ANY_STAGE_TOP_SETTLED;
    return ANY_STAGE_ASKING;
}

static gboolean needs_tournament(const AnyAnswerModel *model, guint top)
{
    if (top == 0 || top > TOURNAMENT_SHARE * model->n || any_answer_model_distrusts_judge(model))
        return FALSE;
    return any_implied_top_settled(model->sorter->order) < top;
}

static int compare_wins(gconstpointer x, gconstpointer y, gpointer data)
{
    const AnyOrder *order = data;
    return order->d[*(const AnyItem *)x] - order->d[*(const AnyItem *)y];
}

/* The next best is among those that have lost only to the settled top. The two of them that are
 * above the fewest others meet first, so that few compete for the place after the winner's. */
static gboolean ask_tournament(AnyOrder *order, const AnyAvoidedPairs *avoided, AnyPair *pair)
{
    const guint next_place = any_implied_top_settled(order) + 1;
    g_autofree AnyItem *contenders = g_new0(AnyItem, order->n);
    guint count = 0;
    for (guint x = 0; x < order->n; x++)
        if (order->a[x] == next_place && !any_avoided_pairs_is_busy(avoided, x))
            contenders[count++] = x;
    g_qsort_with_data(contenders, (int)count, sizeof *contenders, compare_wins, order);
    for (guint j = 1; j < count; j++)
        for (guint i = 0; i < j; i++) {
            *pair = (AnyPair){contenders[i], contenders[j]};
            if (!any_avoided_pairs_contain(avoided, *pair))
                return TRUE;
        }
    return FALSE;
}

/* High for two items whose beliefs are wide, and whose means are close. */
static double score_of(const AnyBeliefs *beliefs, AnyPair pair)
{
    const AnyBelief first = any_beliefs_of(beliefs, pair.first);
    const AnyBelief second = any_beliefs_of(beliefs, pair.second);
    const double variance = first.variance + second.variance;
    const double gap = first.mean - second.mean;
    return variance * sqrt(variance) / (variance + GAP_PENALTY * gap * gap);
}

/* The best open pair of neighbours in the estimate. It looks further only if there is none. */
static gboolean ask_neighbours(const AnyAnswerModel *model, const AnyAvoidedPairs *avoided,
                               AnyPair *pair)
{
    const AnyItem *estimate = any_running_estimator_estimate(&model->running_estimator);
    double best = 0;
    for (guint distance = 1; distance < model->n && (distance <= NEAR_PLACES || best == 0);
         distance++)
        for (guint p = 0; p + distance < model->n; p++) {
            const AnyPair candidate = {estimate[p], estimate[p + distance]};
            if (any_order_leq(model->sorter->order, candidate.first, candidate.second))
                continue;
            double score = score_of(model->sorter->beliefs, candidate);
            score = any_avoided_pairs_discount(avoided, candidate, score);
            if (score > best && !any_avoided_pairs_contain(avoided, candidate)) {
                best = score;
                *pair = candidate;
            }
        }
    return best > 0;
}

/* The algorithm's own question, or one like it if that one cannot be asked now. */
static gboolean ask_algorithm(AnyAnswerModel *model, const AnyAvoidedPairs *avoided, AnyPair *pair)
{
    if (!any_sorter_ask(model->sorter))
        return FALSE;
    *pair = model->sorter->pair;
    const gboolean is_busy = any_avoided_pairs_is_busy(avoided, pair->first) ||
                             any_avoided_pairs_is_busy(avoided, pair->second);
    if (is_busy || any_avoided_pairs_contain(avoided, *pair))
        return ask_neighbours(model, avoided, pair);
    return TRUE;
}

gboolean any_next_question(AnyAnswerModel *model, AnyQuestionConstraints constraints,
                           AnyPair *nodes)
{
    const AnyGoal goal = constraints.goal;
    g_auto(AnyAvoidedPairs) avoided;
    any_avoided_pairs_init(&avoided, model->n, model->bottoms, constraints.skipped,
                           constraints.pending);
    if (needs_tournament(model, goal.top))
        return ask_tournament(model->sorter->order, &avoided, nodes);
    if (model->robust) {
        const AnyRobustOptions options = {
            .at_low_gain = goal.insists ? ANY_LOW_GAIN_ASK_ON : ANY_LOW_GAIN_STOP,
            .top = goal.top,
            .avoided = &avoided,
        };
        return any_robust_driver_ask(model->robust, options, nodes);
    }
    if (any_answer_model_stage(model, goal) != ANY_STAGE_ASKING)
        return FALSE;
    return ask_algorithm(model, &avoided, nodes);
}
