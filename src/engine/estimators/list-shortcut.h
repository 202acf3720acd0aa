/* For binary insertion and the partitions, sorting by ρ or Δ only reorders a few ranges of the
 * algorithm's own list. So that estimate needs no order, and no sort. */
#pragma once

#include "engine/estimators/list-ranks.h"

static inline gboolean any_list_shortcut_applies(const AnyAlgorithm *algorithm)
{
    return algorithm->family == ANY_FAMILY_INSERTION || algorithm->family == ANY_FAMILY_PARTITION;
}

void any_list_shortcut_estimate(const AnySorter *sorter, AnyScore score, AnyItem *items);

/* The sorter must have its list ranks. */
guint32 any_list_shortcut_footrule(const AnySorter *sorter, AnyScore score);
