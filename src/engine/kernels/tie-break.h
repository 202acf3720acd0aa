#pragma once

#include <glib.h>

/* How a Corsort weighs the information I of a pair's two items. */
typedef enum {
    ANY_TIE_BREAK_MAX,
    ANY_TIE_BREAK_SUM,
} AnyTieBreak;

static inline guint any_tie_break(AnyTieBreak tie_break, guint x, guint y)
{
    return tie_break == ANY_TIE_BREAK_SUM ? x + y : MAX(x, y);
}
