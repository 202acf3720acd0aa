#include "view-model/layout/sifting.h"

#include <math.h>

#define CROSSING_COST 1.0F
#define NEAR_MISS_COST 0.3F /* of a link that passes close to the end of a column */
#define NEAR_MISS_DISTANCE 0.4F
#define WIDTH_COST 0.08F    /* for each unit of a link's width */
#define LONG_LINK 30.0F     /* the width at which a link costs double */
#define CROWDING_COST 0.3F  /* of two columns at the least distance */
#define COLLISION_COST 3.0F /* of two columns that are closer still */
#define COLLISION_DISTANCE 0.99F
#define DISTANCE_COST 8  /* for each unit moved, as a multiple of the cost of moving at all */
#define LEAST_GAIN 0.01F /* that is worth a move */

/* A column chooses among this many evenly spaced positions, with its present one in the middle. */
#define PRESENT_CANDIDATE 48
#define CANDIDATES (2 * PRESENT_CANDIDATE)
#define CANDIDATE_SPACING 0.34F

/* So many candidates in a row share their noise, or the best of many draws would cancel it. */
#define CANDIDATES_PER_DRAW 4

#define HUGE_COST 1e6F
#define TINY_HEIGHT (1 / 1e6F)

/* The positions that one column could take. A crossing adds its cost to a whole range of them, so
 * such costs are kept as differences, and summed once at the end. */
typedef struct {
    float first_x;
    float cost_steps[CANDIDATES + 1]; /* how much more each costs than the one before */
} Candidates;

static inline float candidate_x(const Candidates *candidates, int index)
{
    return candidates->first_x + CANDIDATE_SPACING * (float)index;
}

/* The index of the first candidate to the right of @x. */
static inline int candidate_after(const Candidates *candidates, float x)
{
    const float index = (x - candidates->first_x) * (1 / CANDIDATE_SPACING) + 1;
    return (int)CLAMP(index, 0, (float)CANDIDATES);
}

/* Adds @cost to the candidates between @x1 and @x2, which may come in either order. */
static inline void add_cost_between(Candidates *candidates, float x1, float x2, float cost)
{
    const int start = candidate_after(candidates, MIN(x1, x2));
    const int end = candidate_after(candidates, MAX(x1, x2));
    candidates->cost_steps[start] += cost;
    candidates->cost_steps[end] -= cost;
}

/* A link of the column that is being sifted. One end is fixed, and the other moves sideways. */
typedef struct {
    float fixed_x, fixed_y;
    float moving_y;
} MovingLink;

static inline MovingLink moving_link(const AnyLink *link, guint column,
                                     const AnyColumnPositions *positions)
{
    if (link->from == column)
        return (MovingLink){
            .fixed_x = positions->x[link->to], .fixed_y = link->high, .moving_y = link->low};
    return (MovingLink){
        .fixed_x = positions->x[link->from], .fixed_y = link->low, .moving_y = link->high};
}

/* Where the moving end must be for the link to pass through the point (@x, @y). For a point as high
 * as the fixed end, that is very far out on the point's side. */
static inline float end_to_hit(const MovingLink *link, float x, float y)
{
    const float link_height = fabsf(link->moving_y - link->fixed_y);
    const float point_height = fabsf(y - link->fixed_y) + TINY_HEIGHT;
    return link->fixed_x + (x - link->fixed_x) * link_height / point_height;
}

/* Adds the costs of what the link @own would cross, as its end moves. */
static void add_own_link_crossings(Candidates *candidates, const AnyColumns *columns,
                                   const AnyColumnPositions *positions, const AnyLink *own,
                                   const MovingLink *moving)
{
    const float own_low = own->low;
    const float own_high = own->high;
    const guint16 *nearby = (const guint16 *)columns->nearby->data;
    for (guint i = own->nearby_links; i < own->nearby_columns; i++) {
        const AnyLink *other = &g_array_index(columns->links, AnyLink, nearby[i]);
        const float low = MAX(other->low, own_low);
        const float high = MIN(other->high, own_high);
        const float hits_low = end_to_hit(moving, any_link_x_at(other, positions, low), low);
        const float hits_high = end_to_hit(moving, any_link_x_at(other, positions, high), high);
        add_cost_between(candidates, hits_low, hits_high, CROSSING_COST);
    }
    for (guint i = own->nearby_columns; i < own->nearby_end; i++) {
        const guint column = nearby[i];
        const float low = MAX(columns->bottom[column], own_low);
        const float high = MIN(columns->top[column], own_high);
        const float x = positions->x[column];
        if (low < high)
            add_cost_between(candidates, end_to_hit(moving, x, low), end_to_hit(moving, x, high),
                             CROSSING_COST);
        /* A near miss is at an end of the column that lies between the link's own ends. */
        const float end_y = low == own_low ? high : low;
        if (end_y != own_high)
            add_cost_between(candidates, end_to_hit(moving, x - NEAR_MISS_DISTANCE, end_y),
                             end_to_hit(moving, x + NEAR_MISS_DISTANCE, end_y), NEAR_MISS_COST);
    }
}

static inline float crowding_cost(float distance)
{
    const float lack = MAX(ANY_PREFERRED_GAP - distance, 0);
    const float collision = distance < COLLISION_DISTANCE ? COLLISION_COST : 0;
    return CROWDING_COST * lack * lack + collision;
}

/* It grows faster than a move's cost, so that no column is left far out. */
static inline float width_cost(const AnyLink *link, float width)
{
    return WIDTH_COST * any_link_stiffness(link) * width * (1 + width / LONG_LINK);
}

static inline float moving_cost(const AnySifting *sifting, guint column, float x)
{
    const float distance = sifting->before ? fabsf(x - sifting->before->x[column]) : 0;
    const float for_leaving = distance > CANDIDATE_SPACING / 2 ? 1 : 0;
    return sifting->move_cost * sqrtf(sifting->columns->n_nodes[column]) *
           (for_leaving + DISTANCE_COST * distance);
}

/* Adds the costs of being close to the other columns. */
static void add_crowding(const AnyColumns *columns, const AnyColumnPositions *positions,
                         guint column, const Candidates *candidates, float *costs)
{
    /* Both this and the centres below count in candidates. */
    const float reach = ANY_PREFERRED_GAP / CANDIDATE_SPACING;
    for (guint other = 0; other < columns->count; other++) {
        if (other == column || !any_columns_overlap(columns, other, column))
            continue;
        const float centre = (positions->x[other] - candidates->first_x) / CANDIDATE_SPACING;
        const int start = MAX((int)(centre - reach), 0);
        const int end = MIN((int)(centre + reach) + 1, CANDIDATES);
        for (int i = start; i < end; i++)
            costs[i] += crowding_cost(CANDIDATE_SPACING * fabsf((float)i - centre));
    }
}

/* Fills in the @costs of the candidates of @column. */
static void find_costs(const AnySifting *sifting, const AnyColumnPositions *positions, guint column,
                       float *costs)
{
    const AnyColumns *columns = sifting->columns;
    const float bottom = columns->bottom[column];
    const float top = columns->top[column];
    const AnyLink *links = (const AnyLink *)columns->links->data;
    Candidates candidates = {.first_x =
                                 positions->x[column] - CANDIDATE_SPACING * PRESENT_CANDIDATE};
    for (int i = 0; i < CANDIDATES; i++)
        costs[i] = moving_cost(sifting, column, candidate_x(&candidates, i));
    for (const AnyLink *link = links; link < links + columns->links->len; link++) {
        if (link->from == column || link->to == column) {
            const MovingLink moving = moving_link(link, column, positions);
            add_own_link_crossings(&candidates, columns, positions, link, &moving);
            for (int i = 0; i < CANDIDATES; i++)
                costs[i] += width_cost(link, fabsf(candidate_x(&candidates, i) - moving.fixed_x));
        } else if (link->low < top && link->high > bottom) {
            const float low_x = any_link_x_at(link, positions, MAX(link->low, bottom));
            const float high_x = any_link_x_at(link, positions, MIN(link->high, top));
            add_cost_between(&candidates, low_x, high_x, CROSSING_COST);
            add_cost_between(&candidates, low_x - NEAR_MISS_DISTANCE, low_x + NEAR_MISS_DISTANCE,
                             NEAR_MISS_COST);
        }
    }
    add_crowding(columns, positions, column, &candidates, costs);
    float sum_of_steps = 0;
    for (int i = 0; i < CANDIDATES; i++) {
        sum_of_steps += candidates.cost_steps[i];
        costs[i] += sum_of_steps;
    }
}

static int choose_candidate(const float *costs, float noise, AnyRandom *random)
{
    int best = PRESENT_CANDIDATE;
    float least = noise > 0 ? HUGE_COST : costs[PRESENT_CANDIDATE] - LEAST_GAIN;
    float draw = 0;
    for (int i = 0; i < CANDIDATES; i++) {
        if (noise > 0 && i % CANDIDATES_PER_DRAW == 0)
            draw = noise * (float)any_random_unit(random);
        if (costs[i] + draw < least) {
            least = costs[i] + draw;
            best = i;
        }
    }
    return best;
}

guint any_sift(const AnySifting *sifting, const AnyItem *group, guint count,
               AnyColumnPositions *positions, float noise, AnyRandom *random)
{
    guint moved = 0;
    for (guint i = 0; i < count; i++) {
        const guint column = group[i];
        float costs[CANDIDATES];
        find_costs(sifting, positions, column, costs);
        const int best = choose_candidate(costs, noise, random);
        positions->x[column] += CANDIDATE_SPACING * (float)(best - PRESENT_CANDIDATE);
        if (best != PRESENT_CANDIDATE)
            moved++;
    }
    return moved;
}

/* Two links cross if they change sides over the heights that they share. */
static inline float cost_of_two_links(const AnyLink *link, const AnyLink *other,
                                      const AnyColumnPositions *positions)
{
    const float low = MAX(link->low, other->low);
    const float high = MIN(link->high, other->high);
    const float low_gap =
        any_link_x_at(link, positions, low) - any_link_x_at(other, positions, low);
    const float high_gap =
        any_link_x_at(link, positions, high) - any_link_x_at(other, positions, high);
    return low_gap * high_gap <= 0 ? CROSSING_COST : 0;
}

static inline float cost_of_link_and_column(const AnyLink *link, const AnyColumns *columns,
                                            guint column, const AnyColumnPositions *positions)
{
    const float low = MAX(link->low, columns->bottom[column]);
    const float high = MIN(link->high, columns->top[column]);
    const float low_gap = any_link_x_at(link, positions, low) - positions->x[column];
    const float high_gap = any_link_x_at(link, positions, high) - positions->x[column];
    const float crossing = low_gap * high_gap < 0 ? CROSSING_COST : 0;
    const float near_miss = fabsf(low_gap) < NEAR_MISS_DISTANCE ? NEAR_MISS_COST : 0;
    return crossing + near_miss;
}

AnyLayoutCost any_positions_cost(const AnySifting *sifting, const AnyColumnPositions *positions)
{
    const AnyColumns *columns = sifting->columns;
    const AnyLink *links = (const AnyLink *)columns->links->data;
    const guint16 *nearby = (const guint16 *)columns->nearby->data;
    const float *x = positions->x;
    float crossings = 0;
    float rest = 0;
    for (guint index = 0; index < columns->links->len; index++) {
        const AnyLink *link = &links[index];
        rest += width_cost(link, fabsf(x[link->from] - x[link->to]));
        /* Only the earlier links, so that each pair counts once. */
        for (guint i = link->nearby_links; i < link->nearby_columns && nearby[i] < index; i++)
            crossings += cost_of_two_links(link, &links[nearby[i]], positions);
        for (guint i = link->nearby_columns; i < link->nearby_end; i++)
            crossings += cost_of_link_and_column(link, columns, nearby[i], positions);
    }
    for (guint p = 0; p < columns->count; p++) {
        rest += moving_cost(sifting, p, x[p]);
        for (guint q = 0; q < p; q++)
            if (any_columns_overlap(columns, p, q))
                rest += crowding_cost(fabsf(x[p] - x[q]));
    }
    return (AnyLayoutCost){.crossings = crossings, .total = crossings + rest};
}
