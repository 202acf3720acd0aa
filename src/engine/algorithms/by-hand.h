/* A "sort" that asks the pairs a person has picked. It is not in the table of algorithms. */
#pragma once

#include "engine/algorithm-api/sorter-state.h"

extern const AnyAlgorithm any_by_hand;

/* Gives a fresh sorter of any_by_hand a copy of its questions. */
void any_by_hand_load(AnySorter *sorter, const AnyPair *picks, guint count);
