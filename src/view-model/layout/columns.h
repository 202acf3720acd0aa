/* One connected part of a diagram, as the layout moves it. A *post* is a stretch of chain with no
 * fork, or a single node. It stands upright and moves as one, so a chain is always straight.
 *
 * Heights are levels, and never change here. Sideways, the unit is the least distance between two
 * posts that overlap in height. */
#pragma once

#include "engine/order/diagram.h"

/* The most items that can be laid out this way. */
#define ANY_MAX_COLUMNS 128

/* Posts that overlap in height push each other apart up to this distance. */
#define ANY_EASY_GAP 2.0F

typedef struct {
    guint8 from, to; /* the posts: it leaves the top of one for the foot of the other */
    float low, high; /* their levels there */
    float per_level; /* 1 / (high - low) */
    guint rivals, obstacles, end; /* where its two lists start, and end, in `nearby` */
} AnyLink;

typedef struct {
    guint count;
    float foot[ANY_MAX_COLUMNS], top[ANY_MAX_COLUMNS];
    float weight[ANY_MAX_COLUMNS];   /* how many nodes it has */
    guint8 post_of[ANY_MAX_COLUMNS]; /* for each item of the part */
    GArray *links;                   /* of AnyLink */
    /* Of guint16. For each link, the links that it could cross, then the posts that it could meet.
     */
    GArray *nearby;
} AnyColumns;

/* Where each post stands. */
typedef struct {
    float x[ANY_MAX_COLUMNS];
} AnyColumnPositions;

/* Of the items whose entry in @parts is @part. */
void any_columns_init(AnyColumns *posts, const AnyDiagram *diagram, const int *levels,
                      const AnyItem *parts, AnyItem part);
void any_columns_clear(AnyColumns *posts);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyColumns, any_columns_clear)

/* Whether two posts overlap in height, or nearly. */
static inline gboolean any_columns_clash(const AnyColumns *posts, guint p, guint q)
{
    return posts->foot[p] - posts->top[q] < 2 && posts->foot[q] - posts->top[p] < 2;
}

/* How hard a link pulls its ends together: a short one shows its slant more. */
static inline float any_link_stiffness(const AnyLink *link)
{
    return 2 / (link->high - link->low + 2);
}

/* Where @link is at the height @y. */
static inline float any_link_at(const AnyLink *link, const AnyColumnPositions *positions, float y)
{
    return positions->x[link->from] +
           (positions->x[link->to] - positions->x[link->from]) * (y - link->low) * link->per_level;
}

/* Moves posts that are too close apart, keeping their order. */
void any_columns_separate(const AnyColumns *posts, AnyColumnPositions *positions);

/* Lets the links pull and the posts push until all is at rest. There is one such balance for each
 * order of the posts, so it is as symmetric as that order. */
void any_columns_balance(const AnyColumns *posts, AnyColumnPositions *positions);
