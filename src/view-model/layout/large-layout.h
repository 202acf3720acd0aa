/* The layout of a large diagram, whose single edges nobody follows. The nodes are cut into
 * horizontal bands by their estimated places, and within its band a node goes near its neighbours.
 * A band is as wide as its items are uncertain, so the diagram narrows to a line as the order is
 * found. */
#pragma once

#include "engine/order/diagram.h"

/* Improves the @places, of which only the order counts, for some @rounds. They then lie between
 * -any_large_layout_half_width() and any_large_layout_half_width(). */
void any_large_layout_improve(const AnyDiagram *diagram, guint rounds, float *places);

double any_large_layout_half_width(guint n);
