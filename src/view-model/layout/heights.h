/* How high each node of a diagram stands. Every kind of height rises along every edge. */
#pragma once

#include "engine/order/diagram.h"

typedef enum {
    ANY_HEIGHT_AUTO, /* whichever reads at this size */
    ANY_HEIGHT_RHO,
    ANY_HEIGHT_DELTA,
    ANY_HEIGHT_LEVEL,
    ANY_HEIGHT_PLACE, /* the place in the estimate by ρ; equal scores share the middle one */
} AnyHeight;

/* Indexed by AnyHeight; NULL-terminated. */
extern const char *const any_height_ids[];

/* Each item's longest chain below less its longest chain above: Δ, counted along chains. An edge
 * climbs by at least ANY_LEVEL_STEP, and a lone item is at 0. The caller frees the array. */
int *any_levels(const AnyDiagram *diagram);
#define ANY_LEVEL_STEP 2

/* The heights on their own scale. It owns its arrays. */
typedef struct {
    double *values;
    double low, high;      /* the ends of the scale */
    double step;           /* about what an edge climbs at least */
    guint levels;          /* for ANY_HEIGHT_LEVEL only: how many levels there are */
    double *level_heights; /* and the height of each level, from index 1 */
} AnyHeights;

/* @height is not ANY_HEIGHT_AUTO. */
void any_heights_init(AnyHeights *heights, const AnyDiagram *diagram, AnyHeight height);
void any_heights_clear(AnyHeights *heights);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyHeights, any_heights_clear)
