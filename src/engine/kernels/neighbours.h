/* Finds the pair that a Corsort on ρ asks next. If z lies between x and y by ρ and is comparable
 * with both, then x and y are comparable. So the closest open pair are neighbours by ρ. */
#pragma once

#include "engine/kernels/scoreboard.h"
#include "engine/kernels/tie-break.h"

typedef struct AnyNeighbours AnyNeighbours;

/* It belongs to @arena. */
AnyNeighbours *any_neighbours_new(AnyArena *arena, const AnyOrder *order, AnyTieBreak tie_break);

/* FALSE when the order is total. */
gboolean any_neighbours_closest(AnyNeighbours *neighbours, AnyPair *pair);
