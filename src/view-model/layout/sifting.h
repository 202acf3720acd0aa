/* Improves the positions of columns by sifting: each column in turn goes to its best position,
 * while the others stay. The crossings that count are those of the straight lines that are drawn.
 * Every cost is measured in crossings. */
#pragma once

#include "base/random.h"
#include "view-model/layout/columns.h"

/* It borrows what it points to. */
typedef struct {
    const AnyColumns *columns;
    const AnyColumnPositions *before; /* leaving these positions has a cost; nullable */
    float move_cost;                  /* the cost of moving one node at all */
} AnySifting;

/* Sifts the @count columns of @group once, and returns how many moved. With some @noise, it also
 * makes moves that cost up to that much more, which leads out of dead ends. */
guint any_sift(const AnySifting *sifting, const AnyItem *group, guint count,
               AnyColumnPositions *positions, float noise, AnyRandom *random);

typedef struct {
    float crossings; /* of two links, or of a link and a column; a near miss counts in part */
    float total;     /* those, and the costs of long links, crowding and moves */
} AnyLayoutCost;

AnyLayoutCost any_positions_cost(const AnySifting *sifting, const AnyColumnPositions *positions);
