/* The order of a mergesort, with no rows of bits. Each answer compares the heads of two chains: the
 * smaller head gains the other chain as ancestors, and that chain gains it as a descendant. */
#pragma once

#include "engine/order/order.h"

/* It belongs to @arena. Only its d, its a and its changes may be read. The chains must be those of
 * the merges of any_merge_plan(). */
AnyOrder *any_merge_order_new(AnyArena *arena, guint n);
