#include "view-model/layout/sifting.h"

#include <math.h>
#include <string.h>

/* Costs, in crossings. */
#define GRAZING 0.3F
#define GRAZING_REACH 0.4F
#define LENGTH 0.08F  /* for each unit of a link's width */
#define CROWDING 0.3F /* at the least distance */
#define OVERLAP 3.0F
#define DISTANCE_MOVED 8 /* for each unit, as a share of the cost of moving at all */

#define LONG_LINK 30.0F /* the width at which a link costs double */
#define CELL 0.34F
#define CELLS 96 /* a post goes at most half as many in one move */
#define FAR 1e6F

/* The cost of each place that one post could take. Its present place is one of them. */
typedef struct {
    float origin;
    float steps[CELLS + 1]; /* how much it rises at each cell */
} Places;

/* Charges the places strictly between @x and @y. */
static inline void charge(Places *places, float x, float y, float cost)
{
    const float left = (MIN(x, y) - places->origin) * (1 / CELL) + 1,
                right = (MAX(x, y) - places->origin) * (1 / CELL) + 1;
    places->steps[(int)CLAMP(left, 0, (float)CELLS)] += cost;
    places->steps[(int)CLAMP(right, 0, (float)CELLS)] -= cost;
}

/* One link of the post that is being sifted: its far end stays, and its near end is at the height
 * y. */
typedef struct {
    float far_x, far_y, y;
} Ray;

/* Where the near end must be for the link to pass through a point. */
static inline float shadow(const Ray *ray, float x, float y)
{
    /* A point as high as the far end casts its shadow far out, on its own side. */
    return ray->far_x +
           (x - ray->far_x) * fabsf(ray->y - ray->far_y) / (fabsf(y - ray->far_y) + 1 / FAR);
}

static void charge_ray(Places *places, const AnyColumns *posts, const AnyColumnPositions *positions,
                       const AnyLink *own, const Ray *ray)
{
    const float low = own->low, high = own->high;
    const guint16 *nearby = (const guint16 *)posts->nearby->data;
    for (guint i = own->rivals; i < own->obstacles; i++) {
        const AnyLink *link = &g_array_index(posts->links, AnyLink, nearby[i]);
        const float from = MAX(link->low, low), to = MIN(link->high, high);
        charge(places, shadow(ray, any_link_at(link, positions, from), from),
               shadow(ray, any_link_at(link, positions, to), to), 1);
    }
    for (guint i = own->obstacles; i < own->end; i++) {
        const guint p = nearby[i];
        const float from = MAX(posts->foot[p], low), to = MIN(posts->top[p], high),
                    x = positions->x[p];
        if (from < to)
            charge(places, shadow(ray, x, from), shadow(ray, x, to), 1);
        const float y = from == low ? to : from;
        if (y != high)
            charge(places, shadow(ray, x - GRAZING_REACH, y), shadow(ray, x + GRAZING_REACH, y),
                   GRAZING);
    }
}

static inline float crowding_at(float distance)
{
    const float lack = MAX(ANY_EASY_GAP - distance, 0);
    return CROWDING * lack * lack + (distance < 0.99F ? OVERLAP : 0);
}

/* It grows faster than a move's cost, so that nothing is left hanging far out. */
static inline float length_cost(const AnyLink *link, float width)
{
    return LENGTH * any_link_stiffness(link) * width * (1 + width / LONG_LINK);
}

static inline float moving_cost(const AnySifting *sifting, guint post, float x)
{
    const float distance = sifting->before ? fabsf(x - sifting->before->x[post]) : 0;
    return sifting->reluctance * sqrtf(sifting->posts->weight[post]) *
           ((distance > CELL / 2) + DISTANCE_MOVED * distance);
}

/* Fills in the cost of each of the @places. */
static void cost_places(const AnySifting *sifting, const AnyColumnPositions *positions, guint post,
                        Places *places, float *costs)
{
    const AnyColumns *posts = sifting->posts;
    const float foot = posts->foot[post], top = posts->top[post];
    const AnyLink *links = (const AnyLink *)posts->links->data;
    for (int i = 0; i < CELLS; i++)
        costs[i] = moving_cost(sifting, post, places->origin + CELL * (float)i);
    for (const AnyLink *link = links; link < links + posts->links->len; link++) {
        if (link->from == post || link->to == post) {
            const Ray ray = link->from == post
                                ? (Ray){positions->x[link->to], link->high, link->low}
                                : (Ray){positions->x[link->from], link->low, link->high};

            charge_ray(places, posts, positions, link, &ray);
            for (int i = 0; i < CELLS; i++)
                costs[i] += length_cost(link, fabsf(places->origin + CELL * (float)i - ray.far_x));
        } else if (link->low < top && link->high > foot) {
            const float x = any_link_at(link, positions, MAX(link->low, foot)),
                        y = any_link_at(link, positions, MIN(link->high, top));
            charge(places, x, y, 1);
            charge(places, x - GRAZING_REACH, x + GRAZING_REACH, GRAZING);
        }
    }
    for (guint p = 0; p < posts->count; p++) {
        const float at = (positions->x[p] - places->origin) / CELL, reach = ANY_EASY_GAP / CELL;
        if (p == post || !any_columns_clash(posts, p, post))
            continue;
        for (int i = MAX((int)(at - reach), 0); i < MIN((int)(at + reach) + 1, CELLS); i++)
            costs[i] += crowding_at(CELL * fabsf((float)i - at));
    }
    float charged = 0;
    for (int i = 0; i < CELLS; i++)
        costs[i] += charged += places->steps[i];
}

guint any_sift(const AnySifting *sifting, const AnyItem *group, guint count,
               AnyColumnPositions *positions, float noise, AnyRandom *random)
{
    guint moved = 0;
    for (guint turn = 0; turn < count; turn++) {
        const guint post = group[turn];
        const int here = CELLS / 2;
        Places places = {.origin = positions->x[post] - CELL * here};
        float costs[CELLS];
        cost_places(sifting, positions, post, &places, costs);
        int best = here;
        /* The noise is the same over some cells, or the best of many draws would drown it. */
        float least = noise > 0 ? FAR : costs[here] - 0.01F, draw = 0;
        for (int i = 0; i < CELLS; i++) {
            if (noise > 0 && i % 4 == 0)
                draw = noise * (float)any_random_unit(random);
            if (costs[i] + draw < least) {
                least = costs[i] + draw;
                best = i;
            }
        }
        positions->x[post] += CELL * (float)(best - here);
        moved += best != here;
    }
    return moved;
}

AnyLayoutCost any_positions_cost(const AnySifting *sifting, const AnyColumnPositions *positions)
{
    const AnyColumns *posts = sifting->posts;
    const AnyLink *links = (const AnyLink *)posts->links->data;
    const guint16 *nearby = (const guint16 *)posts->nearby->data;
    float faults = 0, rest = 0;
    for (const AnyLink *link = links; link < links + posts->links->len; link++) {
        rest += length_cost(link, fabsf(positions->x[link->from] - positions->x[link->to]));
        for (guint i = link->rivals; i < link->obstacles && links + nearby[i] < link; i++) {
            const AnyLink *other = &links[nearby[i]];
            const float low = MAX(link->low, other->low), high = MIN(link->high, other->high);
            faults +=
                (any_link_at(link, positions, low) - any_link_at(other, positions, low)) *
                    (any_link_at(link, positions, high) - any_link_at(other, positions, high)) <=
                0;
        }
        for (guint i = link->obstacles; i < link->end; i++) {
            const guint p = nearby[i];
            const float x = any_link_at(link, positions, MAX(link->low, posts->foot[p])) -
                            positions->x[p],
                        y = any_link_at(link, positions, MIN(link->high, posts->top[p])) -
                            positions->x[p];
            faults += (float)(x * y < 0) + (fabsf(x) < GRAZING_REACH ? GRAZING : 0);
        }
    }
    for (guint p = 0; p < posts->count; p++) {
        rest += moving_cost(sifting, p, positions->x[p]);
        for (guint q = 0; q < p; q++)
            rest += any_columns_clash(posts, p, q)
                        ? crowding_at(fabsf(positions->x[p] - positions->x[q]))
                        : 0;
    }
    return (AnyLayoutCost){faults, faults + rest};
}
