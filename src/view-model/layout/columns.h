/* One connected part of a diagram, in the form in which the layout moves it. A column is a stretch
 * of chain with no fork, or a single node. It is upright and moves as one, so a chain is always
 * straight. A link is an edge between two columns.
 *
 * Heights are the levels of any_levels(), and never change here. Sideways, the unit is the least
 * distance between two columns that overlap in height. */
#pragma once

#include "engine/order/diagram.h"
#include "view-model/layout/heights.h"

/* The most items that can be laid out this way. */
#define ANY_MAX_COLUMNS 128

/* Columns that overlap in height push each other apart up to this distance. */
#define ANY_PREFERRED_GAP 2.0F

typedef struct {
    guint8 from, to; /* it goes from the top of the one column to the bottom of the other */
    float low, high; /* the levels of those two ends */
    float per_level; /* 1 / (high - low) */
    /* In the array `nearby`, the links that it could cross start at nearby_links. The columns that
     * it could pass through follow, from nearby_columns to nearby_end. */
    guint nearby_links, nearby_columns, nearby_end;
} AnyLink;

/* It owns its arrays. */
typedef struct {
    guint count;
    float bottom[ANY_MAX_COLUMNS], top[ANY_MAX_COLUMNS];
    float n_nodes[ANY_MAX_COLUMNS];
    guint8 column_of[ANY_MAX_COLUMNS]; /* for each item of the part */
    GArray *links;                     /* of AnyLink */
    GArray *nearby;                    /* of guint16 indices; see AnyLink */
} AnyColumns;

/* How far to the side each column is. */
typedef struct {
    float x[ANY_MAX_COLUMNS];
} AnyColumnPositions;

/* Makes the columns of the items whose entry in @parts is @part. */
void any_columns_init(AnyColumns *columns, const AnyDiagram *diagram, const int *levels,
                      const AnyItem *parts, AnyItem part);
void any_columns_clear(AnyColumns *columns);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyColumns, any_columns_clear)

/* Whether two columns overlap in height, or are less than an edge's height apart. */
static inline gboolean any_columns_overlap(const AnyColumns *columns, guint p, guint q)
{
    return columns->bottom[p] - columns->top[q] < ANY_LEVEL_STEP &&
           columns->bottom[q] - columns->top[p] < ANY_LEVEL_STEP;
}

/* How hard a link pulls its ends together. A short one pulls harder, as its slant shows more. */
static inline float any_link_stiffness(const AnyLink *link)
{
    return 2 / (link->high - link->low + 2);
}

/* How far to the side @link is at the height @y. */
static inline float any_link_x_at(const AnyLink *link, const AnyColumnPositions *positions, float y)
{
    const float from = positions->x[link->from];
    const float to = positions->x[link->to];
    return from + (to - from) * (y - link->low) * link->per_level;
}

/* Moves apart the columns that are too close, and keeps their order. */
void any_columns_separate(const AnyColumns *columns, AnyColumnPositions *positions);

/* Lets the links pull and the columns push until all is at rest. There is one such balance for each
 * order of the columns, so it is as symmetric as that order. */
void any_columns_balance(const AnyColumns *columns, AnyColumnPositions *positions);
