/* Two 16-bit numbers in one, so that a single comparison goes by the first and then the second. */
#pragma once

#include <glib.h>

static inline guint32 any_pack(guint32 high, guint32 low)
{
    return high << 16 | low;
}

static inline guint32 any_packed_high(guint32 halves)
{
    return halves >> 16;
}

/* A macro, so that it serves vectors too. */
#define any_packed_low(halves) ((halves)&G_MAXUINT16)
