/* What a lesson keeps out of sight until it has introduced it. */
#pragma once

#include "base/base.h"

#define ANY_MAX_PANELS 24

/* The things that can be hidden and are not panels. */
typedef enum {
    ANY_ELEMENT_NONE,
    ANY_ELEMENT_NEXT,   /* the next question */
    ANY_ELEMENT_COUNTS, /* d and a, which are on the badges while the second score is hidden */
    ANY_ELEMENT_DELTA,
    ANY_ELEMENT_RHO,
    ANY_ELEMENT_INFORMATION, /* I */
    ANY_ELEMENT_AXIS,
    /* A lesson cannot name these two. Each is hidden along with a panel. */
    ANY_ELEMENT_ERROR_VALUE, /* wherever it is stated */
    ANY_ELEMENT_REASON,      /* why the algorithm asks its next question */
    ANY_N_ELEMENTS
} AnyElement;

/* A plain value. */
typedef struct {
    guint8 has_element[ANY_N_ELEMENTS];
    guint8 has_panel[ANY_MAX_PANELS]; /* use any_hide_panel() and any_shows_panel() */
} AnyHidden;

#define ANY_NOTHING_HIDDEN ((AnyHidden){0})

static inline gboolean any_shows(AnyHidden hidden, AnyElement element)
{
    return !hidden.has_element[element];
}

static inline void any_hide(AnyHidden *hidden, AnyElement element)
{
    hidden->has_element[element] = TRUE;
}

static inline void any_unhide(AnyHidden *hidden, AnyElement element)
{
    hidden->has_element[element] = FALSE;
}

static inline gboolean any_hidden_equal(AnyHidden a, AnyHidden b)
{
    return memcmp(&a, &b, sizeof a) == 0;
}

static inline gboolean any_shows_everything(AnyHidden hidden)
{
    return any_hidden_equal(hidden, ANY_NOTHING_HIDDEN);
}
