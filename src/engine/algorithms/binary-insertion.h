/* The state of binary insertion, which estimators/list-shortcut.c reads too. */
#pragma once

#include "engine/algorithm-api/sorter-state.h"
#include "engine/algorithms/binary-search.h"

typedef struct {
    AnySorter *sorter;
    guint sorted; /* the length of the sorted part, and the position of the item to insert */
    AnySearch search;
} AnyInsertion;
