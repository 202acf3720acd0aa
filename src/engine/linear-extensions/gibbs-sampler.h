/* Draws linear extensions by Gibbs sampling. Each item has a value in [0, 1], redrawn uniformly
 * between those of its neighbours; in the long run, sorting the values gives a uniform
 * extension. */
#pragma once

#include "base/base.h"

typedef struct AnyGibbs AnyGibbs;

/* @edges generate the order; @start gives each item a value in (0, 1) that rises along them.
 * The seed is fixed. It keeps neither array. */
AnyGibbs *any_gibbs_new(guint n, const AnyPair *edges, guint n_edges, const double *start);
void any_gibbs_free(AnyGibbs *gibbs);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyGibbs, any_gibbs_free)

/* Redraws every value @sweeps times. Returns the items, smallest first; borrowed until the next
 * call. */
const AnyItem *any_gibbs_next(AnyGibbs *gibbs, guint sweeps);
