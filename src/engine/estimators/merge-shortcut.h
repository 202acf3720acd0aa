/* Late in a mergesort, its list is a few long chains. An answer then changes ρ for hundreds of
 * items, but each one's place in the estimate follows from a formula. */
#pragma once

#include "engine/estimators/list-ranks.h"

#define ANY_MERGE_SHORTCUT_CHAINS 8

/* It must start as all zeros. */
typedef struct {
    AnyRhoChain chains[ANY_MERGE_SHORTCUT_CHAINS]; /* as they were last seen */
} AnyMergeShortcut;

/* Sets the @footrule of the estimate by ρ, for a mergesort that has its order and its list ranks.
 * FALSE while the list has too many chains. */
gboolean any_merge_shortcut_footrule(AnyMergeShortcut *shortcut, const AnySorter *sorter,
                                     guint32 *footrule);
