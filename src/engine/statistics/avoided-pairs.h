/* The pairs that must not be asked now: those that were skipped, and those that are pending, which
 * means asked and not yet answered. A pair stands for all pairs of items equal to its own. */
#pragma once

#include "base/base.h"

/* It borrows class_of, and owns the rest. */
typedef struct {
    const AnyItem *class_of; /* for each item, the one that stands for all its equals */
    GHashTable *pairs;
    guint8 *is_busy; /* for each class: whether it is in a pending pair */
} AnyAvoidedPairs;

/* @skipped and @pending are nullable arrays of AnyPair. */
void any_avoided_pairs_init(AnyAvoidedPairs *avoided, guint n, const AnyItem *class_of,
                            const GArray *skipped, const GArray *pending);
void any_avoided_pairs_clear(AnyAvoidedPairs *avoided);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyAvoidedPairs, any_avoided_pairs_clear)

gboolean any_avoided_pairs_contain(const AnyAvoidedPairs *avoided, AnyPair pair);

/* Whether @x is in a pending pair. */
gboolean any_avoided_pairs_is_busy(const AnyAvoidedPairs *avoided, AnyItem x);

/* @worth, lowered for each item of @pair that is busy, since it will soon be known better. */
double any_avoided_pairs_discount(const AnyAvoidedPairs *avoided, AnyPair pair, double worth);
