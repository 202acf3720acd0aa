/* The transitive reduction of an order: the edges of its Hasse diagram. */
#pragma once

#include "engine/order/order.h"

typedef struct AnyReduction AnyReduction;

/* Follows @order, which must be empty so far. It belongs to @arena. */
AnyReduction *any_reduction_new(AnyArena *arena, const AnyOrder *order);

/* Call this with each fact that was new to the order. */
void any_reduction_add(AnyReduction *reduction, AnyPair less);

/* The edges, oldest first, smaller end first. Borrowed until the next addition. */
const AnyPair *any_reduction_edges(AnyReduction *reduction, guint *count);
