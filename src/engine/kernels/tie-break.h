/* How a Corsort chooses among pairs whose scores are equally close. */
#pragma once

#include <glib.h>

/* The pair with the least maximum, or the least sum, of its items' information I wins. */
typedef enum {
    ANY_TIE_BREAK_MAX,
    ANY_TIE_BREAK_SUM,
} AnyTieBreak;

/* The value to minimise, for two items whose I are @x and @y. */
static inline guint any_tie_break(AnyTieBreak tie_break, guint x, guint y)
{
    return tie_break == ANY_TIE_BREAK_SUM ? x + y : MAX(x, y);
}
