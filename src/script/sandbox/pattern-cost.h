/* Nothing can interrupt Lua's pattern matcher, and a pattern can backtrack for years. So each
 * search is first carried out here, in the same order, only to count its steps. */
#pragma once

#include <glib.h>

#define ANY_MAX_PATTERN_STEPS 50000000

typedef struct {
    const char *text, *pattern; /* either may hold zero bytes */
    gsize text_length, pattern_length;
    gsize start;         /* from 0 */
    gint64 max_matches;  /* the search ends after so many */
    gboolean can_anchor; /* a leading ^ is an anchor, as it is everywhere but in gmatch */
} AnyPatternSearch;

typedef struct {
    guint64 steps;
    gint64 matches;
    gsize end; /* of the last match, from 0 */
} AnyPatternCost;

/* The cost up to the end of @search, or to where Lua would find its pattern malformed. Counting
 * stops soon after ANY_MAX_PATTERN_STEPS. */
AnyPatternCost any_pattern_cost(const AnyPatternSearch *search);
