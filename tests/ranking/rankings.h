/* Rankings of the items "0", "1", ..., answered from hidden values. */
#pragma once

#include "ranking/ranking.h"
#include "support.h"

static inline AnyRanking *ranking_of(guint n, const char *algorithm, guint seed, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) names = g_new0(char *, n + 1);
    for (guint i = 0; i < n; i++)
        names[i] = g_strdup_printf("%u", i);
    AnyRanking *ranking =
        any_ranking_new(&(AnyEvent){ANY_EVENT_ADD, .names = names},
                        (AnyRankingSettings){curve_of(algorithm).algorithm, seed}, path, &error);
    g_assert_no_error(error);
    return ranking;
}

static inline void act(AnyRanking *ranking, AnyEventKind kind, guint first, guint second)
{
    g_autoptr(GError) error = NULL;
    any_ranking_do(ranking, &(AnyEvent){kind, first, .second = second}, &error);
    g_assert_no_error(error);
}

/* Answers up to @count questions; the higher value wins. Returns how many it answered. */
static inline guint answer(AnyRanking *ranking, const guint16 *values, guint count)
{
    guint asked = 0;
    for (AnyPair pair; asked < count && any_ranking_question(ranking, &pair); asked++) {
        const int lead = values[pair.first] - values[pair.second];
        if (lead > 0)
            act(ranking, ANY_EVENT_BETTER, pair.first, pair.second);
        else if (lead < 0)
            act(ranking, ANY_EVENT_BETTER, pair.second, pair.first);
        else
            act(ranking, ANY_EVENT_EQUAL, pair.first, pair.second);
    }
    return asked;
}
