/* Two 16-bit numbers packed into one, so that a single comparison orders by the high one first and
 * by the low one next. */
#pragma once

#include <glib.h>

static inline guint32 any_pack(guint32 high, guint32 low)
{
    return high << 16 | low;
}

static inline guint32 any_packed_high(guint32 packed)
{
    return packed >> 16;
}

/* This is a macro so that it serves vectors too. */
#define any_packed_low(packed) ((packed)&G_MAXUINT16)
