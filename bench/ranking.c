/* How long a person waits. The file is written in the present folder, and removed. */
#include "ranking/ranking.h"
#include "engine/list.h"
#include "timing.h"

#include <glib/gstdio.h>

#define PATH "bench.ranking"
#define TIMED 200
#define SLIP_EVERY 20 /* answers, in a robust ranking */

/* Runs of @tied neighbours in the true order are equal. */
static void answer_one(AnyRanking *ranking, const AnyList *truth, guint tied, gboolean slips)
{
    AnyPair pair;
    if (!any_ranking_question(ranking, &pair))
        g_error("the ranking ended early");
    const guint first = truth->rank[pair.first] / tied, second = truth->rank[pair.second] / tied;
    const gboolean first_wins = slips ? first <= second : first > second;
    if (!first_wins)
        pair = (AnyPair){pair.second, pair.first};
    const AnyEvent answer = {
        .kind = first == second ? ANY_EVENT_EQUAL : ANY_EVENT_BETTER,
        .first = pair.first,
        .second = pair.second,
    };
    if (!any_ranking_do(ranking, &answer, NULL))
        g_error("cannot save an answer");
}

static void measure(const char *algorithm, guint n, guint tied, guint answers)
{
    g_autoptr(AnyList) truth = any_list_generate(ANY_SHAPE_RANDOM, n, 1);
    AnyRanking *ranking =
        any_ranking_new(&(AnyEvent){ANY_EVENT_ADD, .names = truth->labels},
                        (AnyRankingSettings){any_algorithm_find(algorithm, NULL), 1}, PATH, NULL);
    if (!ranking)
        g_error("cannot create " PATH);
    double times[TIMED];
    for (guint k = 0, timed = 0; k < answers; k++) {
        const double start = seconds_now();
        answer_one(ranking, truth, tied, any_ranking_is_robust(ranking) && k % SLIP_EVERY == 0);
        if (k % (answers / TIMED) != 0 || timed == TIMED)
            continue;
        any_standings_unref(any_ranking_standings(ranking));
        times[timed++] = seconds_now() - start;
    }
    const double median = median_of(times, TIMED);
    any_ranking_free(ranking);

    const double start = seconds_now();
    ranking = any_ranking_open(PATH, NULL);
    any_standings_unref(any_ranking_standings(ranking));
    const double opened = seconds_now();
    any_ranking_do(ranking, &(AnyEvent){.kind = ANY_EVENT_UNDO}, NULL);
    any_standings_unref(any_ranking_standings(ranking));
    printf(
        "%s, %u items in %u ranks, %u answers: answer saved and next question with ranges %.1f ms (worst %.1f), reopen %.2f s, undo %.2f s\n",
        algorithm, n, n / tied, answers, 1e3 * median, 1e3 * times[TIMED - 1], opened - start,
        seconds_now() - opened);
    any_ranking_free(ranking);
    g_unlink(PATH);
}

/* The engine alone, over a whole run. */
static void measure_choices(const char *algorithm, guint n, AnyNoise noise)
{
    g_autoptr(AnyList) truth = any_list_generate(ANY_SHAPE_RANDOM, n, 1);
    g_autoptr(AnyArena) arena = any_arena_new();
    AnySimulation simulation = {truth->rank, .noise = noise};
    AnySorter *sorter =
        any_sorter_new_simulated(arena, any_algorithm_find(algorithm, NULL), n, TRUE, &simulation);
    double worst = 0;
    double before = seconds_now();
    while (any_sorter_ask(sorter)) {
        const double now = seconds_now();
        worst = MAX(worst, now - before);
        before = now;
        any_sorter_answer(sorter, truth->rank);
    }
    printf("%s, %u items: the slowest step %.1f ms\n", algorithm, n, 1e3 * worst);
}

int main(void)
{
    measure("epsort", 1000, 1, 8000);
    measure("epsort", 5000, 1, 50000);
    measure("epsort", 5000, 2, 50000);
    measure("epsort", 5000, 1000, 10000);
    measure("epsort-robust", 1000, 1, 10000);
    measure("epsort-robust", 5000, 1, 20000);
    measure_choices("epsort-robust", 1000, (AnyNoise){.slips = 0.05, .blur = 0.3});
    measure_choices("epsort", 5000, ANY_NO_NOISE);
    return 0;
}
