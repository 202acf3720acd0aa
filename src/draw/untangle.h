/* Chooses a column, from 0 to n - 1, for each node of a diagram so that few edges cross. It starts
 * from the columns it is given and moves nodes reluctantly, so a run looks steady. It reads only
 * the partial order, and always gives the same answer. */
#pragma once

#include "engine/step.h"

/* Up to this size, nodes may share a column, and crossings are counted and minimised. Above it each
 * node has a column of its own, and edges are only kept short. */
#define ANY_UNTANGLE_FINE_ITEMS 40

/* Nodes that share a column are at least this share of the height apart, by ρ and by Δ. */
#define ANY_ROW_PITCH 0.16

/* @effort is the number of moves to try, for a small diagram. */
void any_untangle(const AnyDiagram *diagram, guint16 *columns, guint effort);

/* Gives each item the rank of its @position as its column. */
void any_rank_columns(const double *positions, guint n, guint16 *columns);
