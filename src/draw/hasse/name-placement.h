/* Finds room for a name beside each node. */
#pragma once

#include "draw/hasse/geometry.h"

#define ANY_NAME_SIZE 12.0
#define ANY_NAME_WRAP 190.0 /* the widest */
#define ANY_FEW_NAMES 12    /* up to so many also keep off the lines, where they can */

/* The size of a name when it wraps at @width; 0 if it should not wrap there. */
typedef AnyXY (*AnyMeasureFunc)(AnyItem x, double width, gpointer data);

typedef struct {
    AnyRect box; /* of no width if there was no room */
    double wrap; /* the width that it was measured at */
} AnyNamePlace;

/* No name covers a node or another name, or leaves @area. The items of @first (nullable) choose
 * first. The caller frees the array. */
AnyNamePlace *any_place_names(const AnyGeometry *geometry, const AnyDiagram *diagram, AnyRect area,
                              const AnyPair *first, AnyMeasureFunc measure, gpointer data);
