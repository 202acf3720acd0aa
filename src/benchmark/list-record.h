/* The measurements of one list, packed. A record is a sequence of series: one for each curve of a
 * profile, or one for each algorithm and size of a termination run. A series is its length, then
 * each value as its difference from the one before.
 *
 * Numbers are zigzag LEB128: the sign moves to the lowest bit, and then each byte holds seven bits,
 * the lowest first. The top bit of a byte says that another follows.
 *
 * If the plan counts failed runs, a byte for each curve follows: 1 if its run ended in an error
 * after a wrong answer, and else 0. Records from checkpoints of version 2 lack these bytes. */
#pragma once

#include "benchmark/plan.h"

#define ANY_RECORD_NUMBER_BYTES 5 /* at most */

static inline gboolean any_record_is_last_byte(guint8 byte)
{
    return byte < 128;
}

static inline guint any_record_series_count(const AnyPlan *plan)
{
    return plan->n_curves * plan->n_sizes;
}

/* The next two functions run once for every value of a benchmark, and are dense for speed. Numbers
 * of one byte and of two are about as likely, so they tell these apart with no branch. */

/* Returns the end of what it wrote. */
static inline guint8 *any_record_put(guint8 *out, gint32 number)
{
    guint32 bits = (guint32)number << 1 ^ (number < 0 ? G_MAXUINT32 : 0);
    for (; G_UNLIKELY(bits >> 14); bits >>= 7)
        *out++ = bits | 128;
    const guint has_second_byte = bits > 127;
    out[has_second_byte] = bits >> 7;
    out[0] = bits | has_second_byte << 7;
    return out + 1 + has_second_byte;
}

/* Reads a number and advances @in, which must lie in a valid record. */
static inline gint32 any_record_get(const guint8 **in)
{
    const guint has_second_byte = **in >> 7;
    guint32 bits = (**in & 127) | (((*in)[has_second_byte] & 127U) << 7 & -has_second_byte);
    *in += has_second_byte;
    for (guint shift = 14; G_UNLIKELY(**in > 127); shift += 7) {
        *in += 1;
        bits |= (guint32)(**in & 127) << shift;
    }
    *in += 1;
    return (gint32)(bits >> 1 ^ -(bits & 1));
}

/* Whether bytes from a file are safe to read as a record of @plan. */
gboolean any_record_is_valid(const AnyPlan *plan, const guint8 *bytes, gsize size);
