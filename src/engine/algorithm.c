#include "engine/algorithm.h"

/* One row an algorithm; each is defined in its file under algorithms/. */
/* clang-format off */
#define ALGORITHMS(ROW)        \
    ROW(any_corsort)           \
    ROW(any_multizip)          \
    ROW(any_asort)             \
    ROW(any_quicksort)         \
    ROW(any_merge_top_down)    \
    ROW(any_merge_bottom_up)   \
    ROW(any_binary_insertion)  \
    ROW(any_ford_johnson)      \
    ROW(any_heapsort)          \
    ROW(any_shellsort)         \
    ROW(any_corsort_delta_sum) \
    ROW(any_corsort_rho_max)   \
    ROW(any_corsort_rho_sum)   \
    ROW(any_epsort)
/* clang-format on */

#define DECLARE(name) extern const AnyAlgorithm name;
#define ADDRESS(name) &(name),

ALGORITHMS(DECLARE)

const AnyAlgorithm *const any_algorithms[] = {ALGORITHMS(ADDRESS) NULL};

const AnyAlgorithm *any_algorithm_find(const char *id, GError **error)
{
    const char *ids[G_N_ELEMENTS(any_algorithms)] = {NULL};
    for (guint i = 0; any_algorithms[i]; i++)
        ids[i] = any_algorithms[i]->id;
    const int found = any_lookup(id, ids, _("Unknown algorithm “%s”. Choose from: %s."), error);
    return found < 0 ? NULL : any_algorithms[found];
}

guint any_algorithm_index(const AnyAlgorithm *algorithm)
{
    guint i = 0;
    while (any_algorithms[i] && any_algorithms[i] != algorithm)
        i++;
    return i;
}
