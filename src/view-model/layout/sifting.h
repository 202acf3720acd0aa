/* Improves a stance by sifting: each post in turn goes to the best of all places, the others
 * standing still. The crossings that count are those of the straight lines that are drawn. */
#pragma once

#include "base/random.h"
#include "view-model/layout/columns.h"

typedef struct {
    const AnyColumns *posts;
    const AnyColumnPositions *before; /* leaving these places costs; nullable */
    float reluctance;                 /* how much, in crossings, to move one node at all */
} AnySifting;

/* Sifts the @count posts of @group once, and returns how many moved. With some @noise, in
 * crossings, it also makes moves that are a little worse, which leads out of dead ends. */
guint any_sift(const AnySifting *sifting, const AnyItem *group, guint count,
               AnyColumnPositions *positions, float noise, AnyRandom *random);

/* What a stance is charged, in crossings. */
typedef struct {
    float faults; /* crossings, and links that pass through a node */
    float total;  /* with long links, crowding and moves */
} AnyLayoutCost;

AnyLayoutCost any_positions_cost(const AnySifting *sifting, const AnyColumnPositions *positions);
