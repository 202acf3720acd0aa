/* Untangles a small diagram by simulated annealing. See any_untangle(). */
#pragma once

#include "engine/order/diagram.h"

/* Up to this size, nodes may share a column, and crossings are counted and minimised. Above it each
 * node has a column of its own, and edges are only kept short. */
#define ANY_UNTANGLE_FINE_ITEMS 40

/* Nodes that share a column are at least this share of the height apart, by ρ and by Δ. */
#define ANY_ROW_PITCH 0.16

void any_anneal(const AnyDiagram *diagram, guint16 *columns, guint effort);
