/* The kinds Explore and Compare: algorithms sort one list. They have the same set-up, and the
 * number of curves tells them apart. */
#pragma once

#include "course/scene-kinds/all-kinds.h"

#define ANY_MIN_COMPARED_CURVES 2

typedef struct {
    AnyListSource list;
    AnySortSettings sort_settings;
} AnyRunSetup;

/* Borrowed from a @scene of either kind. */
AnyRunSetup *any_run_setup(const AnyScene *scene);
