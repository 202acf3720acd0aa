/* What an algorithm says of its own state: why it asks its next question, and how it sees the
 * list. */
#pragma once

#include "base/base.h"

typedef enum {
    ANY_MARK_MERGE,  /* the sorted runs [from, middle) and [middle, to) are being merged */
    ANY_MARK_RANGE,  /* [from, to) is being partitioned or searched */
    ANY_MARK_SORTED, /* [from, to) is in order within itself */
    ANY_MARK_PLACED, /* [from, to) is in its final place */
    ANY_MARK_PIVOT,  /* [from, to) is the pivot, or the item on the move */
    ANY_MARK_MEDIAN, /* [from, to) was found as a median */
    ANY_MARK_TARGET, /* the median being sought belongs at [from, to) */
    ANY_MARK_LINK,   /* from and to are parent and child in a heap, or neighbours at a gap */
} AnyMarkKind;

/* Its numbers are positions in the explanation's list. */
typedef struct {
    AnyMarkKind kind;
    guint16 from, middle, to;
} AnyMark;

#define ANY_NO_LINE (-1)

/* It owns all that it points to, except the labels. */
typedef struct {
    const char *const *labels; /* what to call each item */
    int line;                  /* of the pseudocode, from 0, or ANY_NO_LINE */
    char *why;                 /* translated plain text; NULL once the run has ended */
    char *caption;             /* a few words on the list, such as "gap 4"; nullable */
    char *variables;           /* of a script, in words; nullable */
    AnyItem *list;             /* as the algorithm holds it; NULL if it holds none */
    GArray *marks;             /* of AnyMark */
    guint recent_comparisons;  /* how many of the latest comparisons the present operation made */
} AnyExplanation;

void any_explanation_init(AnyExplanation *explanation, const char *const *labels);
void any_explanation_clear(AnyExplanation *explanation);

/* Sets the line, and the text that says why. */
void any_explanation_say(AnyExplanation *explanation, int line, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Adds a mark, unless its range is empty. */
void any_explanation_mark(AnyExplanation *explanation, AnyMarkKind kind, guint from, guint to);
