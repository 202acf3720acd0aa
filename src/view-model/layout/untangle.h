/* Chooses how far to the side each node of a diagram stands, so that few edges cross. It starts
 * from the places it is given and moves a node only for a gain, so a run looks steady. It reads
 * only the partial order, and always gives the same answer. */
#pragma once

#include "view-model/layout/columns.h"

/* A partial order with a place for each node. It borrows both. The places centre on 0, and two
 * nodes that are about as high are at least 1 apart. */
typedef struct {
    const AnyDiagram *diagram;
    const float *places;
    float span; /* the width to leave for them, if that is more than they take */
} AnyPlacedDiagram;

/* Up to ANY_MAX_COLUMNS items, crossings are counted and minimised. For more, see large-layout.h.
 */
static inline gboolean any_layout_is_large(guint n)
{
    return n > ANY_MAX_COLUMNS;
}

/* Puts the items in a row, in the order of their @ranks or, for NULL, of their numbers. */
void any_line_up(guint n, const guint16 *ranks, float *places);

/* Updates the @places after one step of a run, which added the @new_edge or, for NULL, changed
 * anything. Hundreds of steps may follow, so it is quick. With @least_effort, it does little more
 * than keep the nodes apart. *@span is that of AnyPlacedDiagram, and is kept from step to step. */
void any_untangle_step(const AnyDiagram *diagram, const AnyPair *new_edge, gboolean least_effort,
                       float *places, float *span);

/* Lays out a diagram that is not part of a run. If @steady, the nodes stay near their @places.
 * Otherwise those are only a start, and the search takes much longer. */
void any_untangle(const AnyDiagram *diagram, gboolean steady, float *places);
