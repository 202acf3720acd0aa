/* How long a person waits. The file is written in the present folder, and removed. */
#include "ranking/ranking.h"
#include "engine/list.h"
#include "timing.h"

#include <glib/gstdio.h>

#define PATH "bench.ranking"
#define TIMED 200

/* Runs of @tied neighbours in the true order are equal. */
static void answer_one(AnyRanking *ranking, const AnyList *truth, guint tied)
{
    AnyPair pair;
    if (!any_ranking_question(ranking, &pair))
        g_error("the ranking ended early");
    const guint first = truth->rank[pair.first] / tied, second = truth->rank[pair.second] / tied;
    const AnyEvent answer = {first == second ? ANY_EVENT_EQUAL : ANY_EVENT_BETTER,
                             first > second ? pair.first : pair.second,
                             .second = first > second ? pair.second : pair.first};
    if (!any_ranking_do(ranking, &answer, NULL))
        g_error("cannot save an answer");
}

static void measure(guint n, guint tied, guint answers)
{
    g_autoptr(AnyList) truth = any_list_generate(ANY_SHAPE_RANDOM, n, 1);
    AnyRanking *ranking =
        any_ranking_new(&(AnyEvent){ANY_EVENT_ADD, .names = truth->labels},
                        (AnyRankingSettings){any_algorithm_find("epsort", NULL), 1}, PATH, NULL);
    if (!ranking)
        g_error("cannot create " PATH);
    double times[TIMED];
    for (guint k = 0, timed = 0; k < answers; k++) {
        const double start = seconds_now();
        answer_one(ranking, truth, tied);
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
        "%u items in %u ranks, %u answers: answer saved and next question with ranges %.1f ms (worst %.1f), reopen %.2f s, undo %.2f s\n",
        n, n / tied, answers, 1e3 * median, 1e3 * times[TIMED - 1], opened - start,
        seconds_now() - opened);
    any_ranking_free(ranking);
    g_unlink(PATH);
}

/* The engine alone, over a whole run. */
static void measure_choices(guint n)
{
    g_autoptr(AnyList) truth = any_list_generate(ANY_SHAPE_RANDOM, n, 1);
    g_autoptr(AnyArena) arena = any_arena_new();
    AnySorter *sorter = any_sorter_new(arena, any_algorithm_find("epsort", NULL), n, TRUE);
    double worst = 0;
    for (double before = seconds_now(); any_sorter_ask(sorter);
         any_sorter_answer(sorter, truth->rank)) {
        const double now = seconds_now();
        worst = MAX(worst, now - before);
        before = now;
    }
    printf("%u items: EPsort's slowest step %.1f ms\n", n, 1e3 * worst);
}

int main(void)
{
    measure(1000, 1, 8000);
    measure(5000, 1, 50000);
    measure(5000, 2, 50000);
    measure(5000, 1000, 10000);
    measure_choices(5000);
    return 0;
}
