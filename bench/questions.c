/* How many questions a ranking takes with a judge who never errs: for the best few, and with
 * several questions open at once. Each answer takes one unit of time. */
#include "engine/list.h"
#include "ranking/ranking.h"

#include <stdio.h>

#define LISTS 50

typedef struct {
    double questions, time;
} Cost;

static void add_list(Cost *cost, guint n, guint top, guint jobs, guint seed)
{
    g_autoptr(AnyList) truth = any_list_generate(ANY_SHAPE_RANDOM, n, seed);
    g_autoptr(AnyRanking) ranking =
        any_ranking_new(&(AnyEvent){ANY_EVENT_ADD, .names = truth->labels},
                        (AnyRankingSettings){any_algorithm_find("epsort", NULL), seed}, NULL, NULL);
    g_autoptr(GArray) pending = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    g_autoptr(GArray) due = g_array_new(FALSE, FALSE, sizeof(guint));
    any_ranking_set_options(ranking, (AnyRankingOptions){.goal.top = top});
    guint now = 0;
    for (;;) {
        AnyPair pair;
        while (pending->len < jobs && any_ranking_question_besides(ranking, pending, &pair)) {
            cost->questions += 1.0 / LISTS;
            g_array_append_val(pending, pair);
            g_array_append_vals(due, &(guint){now + 1}, 1);
        }
        if (pending->len == 0) {
            cost->time += (double)now / LISTS;
            return;
        }
        pair = g_array_index(pending, AnyPair, 0);
        if (truth->rank[pair.first] < truth->rank[pair.second])
            pair = (AnyPair){pair.second, pair.first};
        now = g_array_index(due, guint, 0);
        g_array_remove_index(pending, 0);
        g_array_remove_index(due, 0);
        /* It is refused if an answer that came sooner has implied it. */
        const AnyEvent answer = {
            .kind = ANY_EVENT_BETTER, .first = pair.first, .second = pair.second};
        any_ranking_do(ranking, &answer, NULL);
    }
}

static void measure(guint n, guint top, guint jobs)
{
    Cost cost = {0};
    for (guint seed = 1; seed <= LISTS; seed++)
        add_list(&cost, n, top, jobs, seed);
    printf("the best %4u of %4u, %u at once: %7.1f questions, in the time of %7.1f\n",
           top ? top : n, n, jobs, cost.questions, cost.time);
}

int main(void)
{
    static const struct {
        guint n, top, jobs;
    } cases[] = {
        {.n = 100, .jobs = 1},
        {.n = 100, .jobs = 8},
        {.n = 100, .top = 10, .jobs = 1},
        {.n = 100, .top = 80, .jobs = 1},
        {.n = 1000, .top = 10, .jobs = 1},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        measure(cases[i].n, cases[i].top, cases[i].jobs);
    return 0;
}
