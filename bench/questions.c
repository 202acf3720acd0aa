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
    for (guint now = 0;;) {
        for (AnyPair pair;
             pending->len < jobs && any_ranking_question_besides(ranking, pending, &pair);
             cost->questions += 1.0 / LISTS) {
            g_array_append_val(pending, pair);
            g_array_append_vals(due, &(guint){now + 1}, 1);
        }
        if (pending->len == 0) {
            cost->time += (double)now / LISTS;
            return;
        }
        const AnyPair pair = g_array_index(pending, AnyPair, 0);
        const gboolean first_wins = truth->rank[pair.first] > truth->rank[pair.second];
        now = g_array_index(due, guint, 0);
        g_array_remove_index(pending, 0);
        g_array_remove_index(due, 0);
        /* It is refused if an answer that came sooner has implied it. */
        any_ranking_do(ranking,
                       &(AnyEvent){ANY_EVENT_BETTER, first_wins ? pair.first : pair.second,
                                   .second = first_wins ? pair.second : pair.first},
                       NULL);
    }
}

int main(void)
{
    static const guint cases[][3] = {
        {100, 0, 1}, {100, 0, 8}, {100, 10, 1}, {100, 80, 1}, {1000, 10, 1}};
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        Cost cost = {0};
        for (guint seed = 1; seed <= LISTS; seed++)
            add_list(&cost, cases[i][0], cases[i][1], cases[i][2], seed);
        printf("the best %4u of %4u, %u at once: %7.1f questions, in the time of %7.1f\n",
               cases[i][1] ? cases[i][1] : cases[i][0], cases[i][0], cases[i][2], cost.questions,
               cost.time);
    }
    return 0;
}
