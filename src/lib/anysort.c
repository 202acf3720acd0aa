/* The library's sort: one of the engine's algorithms, with the estimator that suits it. */
#include "lib/anysort.h"

#include "engine/running-estimator.h"

#include <errno.h>

G_STATIC_ASSERT(ANYSORT_MAX_ITEMS <= ANY_MAX_ITEMS);

struct Anysort {
    AnyArena *arena;
    AnySorter *sorter; /* NULL for no items */
    AnyRunningEstimator running_estimator;
    bool has_question;
};

static const AnyEstimator *estimator_for(const AnySorter *sorter)
{
    if (sorter->algorithm->expects_errors)
        return &any_native;
    return sorter->beliefs ? &any_ep : &any_rho;
}

Anysort *anysort_new(const char *algorithm, size_t n)
{
    const AnyAlgorithm *found = any_algorithm_find(algorithm ? algorithm : "epsort", NULL);
    if (!found || n > ANYSORT_MAX_ITEMS) {
        errno = EINVAL;
        return NULL;
    }
    Anysort *sort = g_new0(Anysort, 1);
    sort->arena = any_arena_new();
    if (n > 0) {
        sort->sorter = any_sorter_new(sort->arena, found, n, TRUE);
        sort->running_estimator =
            any_running_estimator_start(estimator_for(sort->sorter), sort->sorter, NULL);
    }
    return sort;
}

void anysort_free(Anysort *sort)
{
    if (sort)
        any_arena_free(sort->arena);
    g_free(sort);
}

/* Answers the questions whose answers are implied, up to one that the caller must answer. */
static bool find_question(AnySorter *sorter)
{
    while (any_sorter_ask(sorter)) {
        const AnyPair pair = sorter->pair;
        if (sorter->algorithm->expects_errors ||
            !any_order_comparable(sorter->order, pair.first, pair.second))
            return true;
        any_sorter_tell(sorter, any_order_leq(sorter->order, pair.first, pair.second));
    }
    return false;
}

bool anysort_ask(Anysort *sort, size_t *first, size_t *second)
{
    if (!sort->sorter)
        return false;
    sort->has_question = find_question(sort->sorter);
    if (sort->has_question) {
        *first = sort->sorter->pair.first;
        *second = sort->sorter->pair.second;
    }
    return sort->has_question;
}

bool anysort_tell(Anysort *sort, bool first_is_less)
{
    if (!sort->has_question)
        return false;
    any_sorter_tell(sort->sorter, first_is_less);
    sort->has_question = false;
    return true;
}

void anysort_estimate(Anysort *sort, size_t *order)
{
    if (!sort->sorter)
        return;
    const AnyItem *estimate = any_running_estimator_estimate(&sort->running_estimator);
    for (guint p = 0; p < sort->sorter->n; p++)
        order[p] = estimate[p];
}

long anysort_sort(const char *algorithm, size_t n, AnysortCompare compare, void *data,
                  size_t budget, size_t *order)
{
    Anysort *sort = anysort_new(algorithm, n);
    if (!sort)
        return -1;
    size_t made = 0, first = 0, second = 0;
    for (; made < budget && anysort_ask(sort, &first, &second); made++) {
        const int sign = compare(first, second, data);
        anysort_tell(sort, sign < 0 || (sign == 0 && first < second));
    }
    anysort_estimate(sort, order);
    anysort_free(sort);
    return (long)made;
}
