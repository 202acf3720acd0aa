#include "show/layout/untangle.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    double position;
    AnyItem item;
} Placed;

static int compare_placed(const void *first, const void *second)
{
    const Placed *x = first, *y = second;
    return x->position != y->position ? (x->position > y->position) - (x->position < y->position)
                                      : x->item - y->item;
}

void any_rank_columns(const double *positions, guint n, guint16 *columns)
{
    g_autofree Placed *placed = g_new(Placed, n);
    for (guint x = 0; x < n; x++)
        placed[x] = (Placed){positions[x], x};
    qsort(placed, n, sizeof *placed, compare_placed);
    for (guint column = 0; column < n; column++)
        columns[placed[column].item] = column;
}

/* Each node moves towards the mean of its neighbours and, as the order fills in, to the diagonal.
 */
static void untangle_coarsely(const AnyDiagram *diagram, guint16 *columns)
{
    const guint n = diagram->n;
    const double known = any_diagram_known_share(diagram), pull = 1.5 * pow(known, 16);
    g_autofree double *sums = g_new0(double, n);
    g_autofree double *weights = g_new0(double, n);
    for (guint pass = 0; pass < 4; pass++) {
        for (guint x = 0; x < n; x++) {
            sums[x] = columns[x] + pull * any_diagram_rho(diagram, x) * n;
            weights[x] = 1 + pull;
        }
        for (guint e = 0; e < diagram->n_edges; e++) {
            const AnyPair edge = diagram->edges[e];
            sums[edge.first] += columns[edge.second];
            sums[edge.second] += columns[edge.first];
            weights[edge.first]++;
            weights[edge.second]++;
        }
        for (guint x = 0; x < n; x++)
            sums[x] = known == 1 ? diagram->d[x] : sums[x] / weights[x];
        any_rank_columns(sums, n, columns);
    }
}

void any_untangle(const AnyDiagram *diagram, guint16 *columns, guint effort)
{
    if (diagram->n <= ANY_UNTANGLE_FINE_ITEMS)
        any_anneal(diagram, columns, effort);
    else
        untangle_coarsely(diagram, columns);
}
