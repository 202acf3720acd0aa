/* Chooses a column, from 0 to n - 1, for each node of a diagram so that few edges cross. It starts
 * from the columns it is given and moves nodes reluctantly, so a run looks steady. It reads only
 * the partial order, and always gives the same answer. */
#pragma once

#include "show/layout/anneal.h"

/* A partial order with a column for each node. It borrows both. */
typedef struct {
    const AnyDiagram *diagram;
    const guint16 *columns;
} AnyPose;

/* @effort is the number of moves to try, for a small diagram. */
void any_untangle(const AnyDiagram *diagram, guint16 *columns, guint effort);

/* Gives each item the rank of its @position as its column. */
void any_rank_columns(const double *positions, guint n, guint16 *columns);
