/* Finds the pair that a Corsort on ρ asks next, from the items sorted by ρ.
 *
 * If z lies between x and y by ρ and is comparable with both, then x and y are comparable. So the
 * closest incomparable items are neighbours by ρ. They are two of a run of equal scores if there is
 * one, and otherwise the incomparable neighbours with the least gap. Gaps are first filtered by
 * rounded scores, and then compared exactly. */
#pragma once

#include "engine/kernels/sorted-scores.h"
#include "engine/kernels/tie-break.h"

typedef struct AnyRhoNeighbours AnyRhoNeighbours;

/* It belongs to @arena. */
AnyRhoNeighbours *any_rho_neighbours_new(AnyArena *arena, const AnyOrder *order,
                                         AnyTieBreak tie_break);

/* FALSE when the order is total. */
gboolean any_rho_neighbours_closest(AnyRhoNeighbours *neighbours, AnyPair *pair);
