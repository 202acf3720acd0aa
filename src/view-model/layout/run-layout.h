/* How far to the side each node stands, at each step of a run. */
#pragma once

#include "engine/trace.h"

typedef enum {
    ANY_LAYOUT_UNTANGLED, /* few crossings, steady from step to step */
    ANY_LAYOUT_INPUT,     /* input order, as in the paper */
    ANY_LAYOUT_SORTED,    /* true rank: a node's distance from the diagonal is its error */
} AnyLayout;

/* Indexed by AnyLayout; NULL-terminated. */
extern const char *const any_layout_ids[];

typedef struct AnyRunLayout AnyRunLayout;

/* Untangles the run once, from first step to last, so that a step looks the same however it is
 * reached. NULL if @stop (nullable) asked to stop. */
AnyRunLayout *any_run_layout_new(AnyTrace *trace, const AnyStop *stop, GError **error);
void any_run_layout_free(AnyRunLayout *self);

/* Fills in each item's place at step @k, and returns the span; see AnyPlacedDiagram. */
float any_run_layout_places(const AnyRunLayout *self, AnyLayout layout, guint k, float *places);
