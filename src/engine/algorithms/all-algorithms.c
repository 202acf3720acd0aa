/* The table of algorithms. To add one, add a row in the meson.build of this folder. */
#include "engine/algorithm-api/algorithm.h"

#include "engine/algorithms/table.h" /* made from the table in algorithms/meson.build */

#define DECLARE(name) extern const AnyAlgorithm name;
#define ADDRESS(name) &(name),

ANY_ALGORITHMS(DECLARE)

const AnyAlgorithm *const any_algorithms[] = {ANY_ALGORITHMS(ADDRESS) NULL};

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
