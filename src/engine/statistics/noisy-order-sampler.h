/* Draws orders, each as often as the answers of a judge who errs make it likely. The beliefs ignore
 * how the values depend on each other, so they only start a Metropolis chain and size its steps. */
#pragma once

#include "engine/statistics/noisy-beliefs.h"

typedef struct AnyNoisyOrderSampler AnyNoisyOrderSampler;

/* For a judge with that @noise, whose blur is above 0. The seed is fixed. It borrows
 * @beliefs. */
AnyNoisyOrderSampler *any_noisy_order_sampler_new(const AnyNoisyBeliefs *beliefs, AnyNoise noise);
void any_noisy_order_sampler_free(AnyNoisyOrderSampler *sampler);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyNoisyOrderSampler, any_noisy_order_sampler_free)

/* Tries to move every value @sweeps times. Returns the items, smallest first; borrowed until the
 * next call. */
const AnyItem *any_noisy_order_sampler_next(AnyNoisyOrderSampler *sampler, guint sweeps);
