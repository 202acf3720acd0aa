/* The measurements of one list, packed. A record is a run of series: one for each curve of a
 * profile, or one for each algorithm and size of a termination run. A series is its length, then
 * each value as its difference from the one before. Numbers are zigzag LEB128. */
#pragma once

#include "batch/plan.h"

#define ANY_RECORD_NUMBER_BYTES 5

static inline guint any_record_series(const AnyPlan *plan)
{
    return plan->n_curves * plan->n_sizes;
}

/* Returns the end of what it wrote. */
static inline guint8 *any_record_put(guint8 *out, gint32 number)
{
    guint32 bits = (guint32)number << 1 ^ (number < 0 ? G_MAXUINT32 : 0);
    for (; bits > 127; bits >>= 7)
        *out++ = bits | 128;
    *out++ = bits;
    return out;
}

/* Advances @in, which must lie in a valid record. */
static inline gint32 any_record_get(const guint8 **in)
{
    guint32 bits = 0;
    for (guint shift = 0;; shift += 7) {
        const guint8 byte = *(*in)++;
        bits |= (guint32)(byte & 127) << shift;
        if (byte < 128)
            return (gint32)(bits >> 1 ^ -(bits & 1));
    }
}

/* Whether bytes from a file are safe to read as a record of @plan. */
gboolean any_record_is_valid(const AnyPlan *plan, const guint8 *bytes, gsize size);
