/* How many comparisons a whole sort takes, worked out from the ranks with no questions asked. All
 * algorithms of a family make the same ones, in different orders. */
#pragma once

#include "base/arena.h"
#include "engine/algorithm-api/algorithm.h"

/* @family is not ANY_FAMILY_NONE. Its work space stays in @arena. */
guint any_count_comparisons(AnyFamily family, const guint16 *rank, guint n, AnyArena *arena);
