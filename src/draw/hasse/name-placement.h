/* Finds room for a name beside each node. */
#pragma once

#include "draw/hasse/geometry.h"

#define ANY_NAME_SIZE 12.0       /* of the font */
#define ANY_MAX_NAME_WIDTH 190.0 /* a longer name wraps */

/* The size of the name of item @x when it wraps at @wrap_width; zeros if it should not wrap there.
 */
typedef AnyXY (*AnyMeasureNameFunc)(AnyItem x, double wrap_width, gconstpointer data);

typedef struct {
    AnyRect box;       /* of no width if there was no room */
    double wrap_width; /* at which it was measured */
} AnyNamePlace;

/* A place for each item's name, which covers no node and no other name, and is within @area. The
 * two items of the @question (nullable) choose first. The caller frees the array. */
AnyNamePlace *any_place_names(const AnyGeometry *geometry, const AnyDiagram *diagram, AnyRect area,
                              const AnyPair *question, AnyMeasureNameFunc measure,
                              gconstpointer data);
