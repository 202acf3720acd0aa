/* The state of binary insertion. */
#pragma once

#include "engine/algorithms/search.h"
#include "engine/algorithms/sort-state.h"

typedef struct {
    AnySorter *sorter;
    guint sorted; /* the length of the sorted part, and the position of the item to insert */
    AnySearch search;
} AnyInsertion;
