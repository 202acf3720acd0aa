/* The kind Try It: a person picks the pairs to compare, and races Corsort. */
#pragma once

#include "course/scene-kinds/all-kinds.h"

#define ANY_MAX_TRY_ITEMS 26 /* each goes by a letter */

typedef struct {
    AnyListSource list;
    GArray *picks; /* of AnyPair */
    /* What a lesson or an option asks for. It is only checked: the rival is always Corsort. */
    AnySortSettings requested;
} AnyTrySetup;

/* Borrowed from a @scene of that kind. */
AnyTrySetup *any_try_setup(const AnyScene *scene);

static inline guint any_try_max_picks(guint n)
{
    return n * n;
}
