/* Draws orders that the evidence allows, each as often as it is likely. The beliefs ignore how the
 * values hang together, so they only start a Metropolis chain, and give it the sizes of its steps.
 */
#pragma once

#include "engine/statistics/noisy-beliefs.h"

typedef struct AnyChain AnyChain;

/* For a judge with that @noise, whose blur is above 0. The seed is fixed. It borrows @evidence. */
AnyChain *any_chain_new(const AnyEvidence *evidence, AnyNoise noise);
void any_chain_free(AnyChain *chain);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyChain, any_chain_free)

/* Tries to move every value @sweeps times. Returns the items, smallest first; borrowed until the
 * next call. */
const AnyItem *any_chain_next(AnyChain *chain, guint sweeps);
