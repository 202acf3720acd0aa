/* What a sort is told when its answers come from a known order. Only scripts need it: they run
 * ahead of the sorter, and they can fail. */
#pragma once

#include "base/base.h"

typedef struct AnyScript AnyScript;

/* Its owner keeps it for as long as the sorter, and frees its error. */
typedef struct {
    const guint16 *rank; /* nullable if only an estimator is a script */
    guint64 seed;        /* tells apart two runs on the same ranks */
    guint every;         /* the native estimate is read after every so many answers; 0 for never */
    gboolean is_watched; /* it will be explained, and gone back in */
    const AnyStop *stop; /* nullable */
    GError *error;       /* set once the sort or an estimator has failed */
} AnySimulation;
