/* Searches for a good layout of one connected part of a diagram. It disturbs the best positions so
 * far in various ways, sifts the columns nearby, and keeps the result if it costs less. */
#pragma once

#include "engine/order/diagram.h"

/* The room that is left between two parts, or between a branch and the rest of its part. */
#define ANY_PART_GAP 1.2F

typedef struct {
    const AnyPair *new_edge; /* the only change since the places were chosen; nullable */
    guint attempts;          /* at most; the search ends once nothing crosses */
    float move_cost;         /* as in AnySifting */
} AnyLayoutSearch;

/* Improves the @places of the items whose entry in @parts is @part. The @levels are those of
 * any_levels(). */
void any_lay_out_part(const AnyDiagram *diagram, const int *levels, const AnyItem *parts,
                      AnyItem part, const AnyLayoutSearch *options, float *places);
