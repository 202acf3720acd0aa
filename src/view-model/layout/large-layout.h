/* The layout of a large diagram, whose single edges nobody follows. By its estimated place, each
 * node is in a band; there it stands near its neighbours. A band is as wide as its items are
 * uncertain, so the cloud narrows to a line as the order is found. */
#pragma once

#include "engine/order/diagram.h"

/* Improves the @places, of which only the order counts, for some @rounds. They then lie between
 * -any_large_layout_half_width() and any_large_layout_half_width(). */
void any_large_layout_improve(const AnyDiagram *diagram, guint rounds, float *places);

double any_large_layout_half_width(guint n);
