/* Rankings by judges who err: their real error, and whether they know it. The judges are simulated,
 * and replayed from each file of judgements that is named. */
#include "benchmark/recorded-judgements.h"
#include "engine/list.h"
#include "rank-inference/rank-estimate.h"

#include <math.h>
#include <stdio.h>

#define LISTS 100
#define ITEMS 100
#define TOP 10

/* Means over the lists. */
typedef struct {
    double questions;
    double error, expected; /* in places: the real one, and the one that the ranking claims */
    double covered;         /* the share of items whose range holds their true rank */
    double found;           /* how many of the true best TOP are among its best TOP */
} Score;

static void add_score(Score *score, AnyAnswerModel *answer_model, const guint16 *rank, guint asked)
{
    const guint n = answer_model->n;
    const double share = 1.0 / LISTS;
    g_auto(AnyRankEstimate) rank_estimate;
    any_rank_estimate_init(&rank_estimate, answer_model, (AnyGoal){0});
    for (guint x = 0; x < n; x++) {
        const AnyNodeEstimate node_estimate = rank_estimate.node_estimates[x];
        const guint truth = n - rank[x];
        score->error += share * fabs((double)truth - node_estimate.rank) / n;
        if (node_estimate.low <= truth && truth <= node_estimate.high)
            score->covered += share / n;
        if (truth <= TOP && node_estimate.rank <= TOP)
            score->found += share;
    }
    score->expected += share * rank_estimate.expected_error;
    score->questions += share * asked;
}

/* Answer number @k, with the item that is called the smaller first. No @judge never errs. */
static AnyPair answer_of(const AnySimulatedJudge *judge, const guint16 *rank, guint k, AnyPair pair)
{
    const gboolean is_less =
        judge ? any_simulated_judge_is_less(judge, k, pair) : !any_pair_is_wrong(pair, rank);
    return is_less ? pair : (AnyPair){pair.second, pair.first};
}

static Score score_of(guint n, AnySimulation judge, AnyGoal goal, guint budget)
{
    Score score = {0};
    for (guint seed = 1; seed <= LISTS; seed++) {
        g_autoptr(AnyList) truth = any_list_generate(ANY_SHAPE_RANDOM, n, seed);
        AnyAnswerModel *answer_model =
            any_answer_model_new(any_algorithm_find("epsort-robust", NULL), n, TRUE);
        judge.rank = truth->rank;
        const AnySimulatedJudge *simulated_judge =
            any_simulated_judge_new(answer_model->arena, &judge, n);
        const AnyQuestionConstraints constraints = {.goal = goal};
        guint k = 0;
        AnyPair pair;
        while (k < budget && any_next_question(answer_model, constraints, &pair)) {
            const AnyPair less = answer_of(simulated_judge, truth->rank, k, pair);
            any_answer_model_learn(answer_model, less, FALSE);
            k++;
        }
        add_score(&score, answer_model, truth->rank, k);
        any_answer_model_free(answer_model);
    }
    return score;
}

static void measure(const char *name, guint n, AnySimulation judge)
{
    static const struct {
        const char *name;
        guint budget; /* times n; 0 to let it stop by itself */
    } stops[] = {{"2n", 2}, {"3n", 3}, {"4n", 4}, {"10n", 10}, {"its own end", 0}};
    printf("%s, %u items\n", name, n);
    for (guint i = 0; i < G_N_ELEMENTS(stops); i++) {
        const guint budget = stops[i].budget;
        const Score score =
            score_of(n, judge, (AnyGoal){.insists = budget > 0}, budget ? budget * n : G_MAXUINT);
        printf(
            "  %-12s %6.0f questions, error %5.2f %% or %5.2f places, expected %5.2f, %3.0f %% in range\n",
            stops[i].name, score.questions,
            any_metric_percent(ANY_METRIC_FOOTRULE, score.error * n, n), score.error,
            score.expected, 100 * score.covered);
    }
    const Score top = score_of(n, judge, (AnyGoal){.top = TOP}, G_MAXUINT);
    printf("  the best %d  %6.0f questions, %.1f of them found\n", TOP, top.questions, top.found);
}

int main(int argc, char **argv)
{
    measure("never wrong", ITEMS, (AnySimulation){0});
    measure("slips 0.05", ITEMS, (AnySimulation){.noise.slips = 0.05});
    measure("blur 0.3", ITEMS, (AnySimulation){.noise.blur = 0.3});
    measure("slips 0.05, blur 1", ITEMS / 4, (AnySimulation){.noise = {.slips = 0.05, .blur = 1}});
    for (int i = 1; i < argc; i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(AnyJudgements) recorded = any_judgements_load(argv[i], &error);
        if (!recorded) {
            g_printerr("%s\n", error->message);
            return 1;
        }
        measure(argv[i], recorded->n, (AnySimulation){.chances = recorded->chances});
    }
    return 0;
}
