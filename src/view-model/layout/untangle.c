/* Each connected part is laid out by itself, and the parts then stand side by side. */
#include "view-model/layout/untangle.h"

#include "view-model/layout/heights.h"
#include "view-model/layout/large-layout.h"
#include "view-model/layout/sifting.h"

#include "base/sort-by-key.h"
#include <math.h>

#define PART_GAP 1.2F
#define RELUCTANCE 0.015F
#define NOISE 2.0F
#define COOLING_SWEEPS 2
#define SETTLING_SWEEPS 2
#define BRANCH_GROUP 12
#define LARGEST_GROUP 16
#define LONGEST_SHIFT 6
#define STEP_EFFORT 16 /* attempts */
#define WHOLE_EFFORT 2500
#define BALANCED_POSTS 14
#define BALANCED_ITEMS 30
#define BALANCED_FAULTS                                                                            \
    0.15F           /* for each post; a part with more is a tangle, which has no balance */
#define CREEP 0.04F /* of the way to the balance, in a step */
#define PART_SLACK 3
#define FRAME_SLACK 0.35F
#define NARROW_SPAN 10

/* The search for one part. */
typedef struct {
    const AnyDiagram *diagram;
    const AnyItem *parts;
    AnyItem part;
    AnyColumns posts;
    AnySifting sifting;
    AnyRandom random;
    AnyItem group[ANY_MAX_COLUMNS]; /* the posts that an attempt sifts */
    AnyColumnPositions best;
    AnyLayoutCost cost;
} Search;

void any_line_up(guint n, const guint16 *ranks, float *places)
{
    for (guint x = 0; x < n; x++)
        places[x] = PART_GAP * ((float)(ranks ? ranks[x] : x) - (float)(n - 1) / 2);
}

/* Sifts the first @count posts of the group in @positions, and keeps that if it is the best so far.
 */
static void attempt(Search *search, AnyColumnPositions positions, guint count, guint noisy_sweeps)
{
    for (guint i = noisy_sweeps; i > 0; i--)
        any_sift(&search->sifting, search->group, count, &positions,
                 NOISE * (float)i / (float)noisy_sweeps, &search->random);
    for (guint i = 0; i < SETTLING_SWEEPS && any_sift(&search->sifting, search->group, count,
                                                      &positions, 0, &search->random) > 0;)
        i++;
    any_columns_separate(&search->posts, &positions);
    const AnyLayoutCost cost = any_positions_cost(&search->sifting, &positions);
    if (cost.total < search->cost.total) {
        search->best = positions;
        search->cost = cost;
    }
}

/* Makes the group @post and those that are linked most closely to it, up to @count. Returns how
 * many. */
static guint gather(Search *search, guint post, guint count)
{
    const AnyLink *links = (const AnyLink *)search->posts.links->data;
    const guint n_links = search->posts.links->len,
                start = any_random_below(&search->random, MAX(n_links, 1));
    gboolean is_in[ANY_MAX_COLUMNS] = {0};
    guint found = 0;
    is_in[search->group[found++] = post] = TRUE;
    for (guint i = 0; i < found; i++)
        for (guint j = 0; j < n_links && found < count; j++) {
            const AnyLink *link = &links[j + start < n_links ? j + start : j + start - n_links];
            const guint other = link->from == search->group[i] ? link->to
                                : link->to == search->group[i] ? link->from
                                                               : post;
            if (!is_in[other])
                is_in[search->group[found++] = other] = TRUE;
        }
    return found;
}

/* No move of one post can turn a whole branch over. So if @edge alone holds the part together, its
 * smaller side is tried beside the other and under it, both ways round. */
static void attempt_branch(Search *search, AnyPair edge)
{
    const AnyColumns *posts = &search->posts;
    g_autofree AnyItem *sides = any_diagram_parts(search->diagram, &edge);
    if (sides[edge.first] == sides[edge.second] ||
        posts->post_of[edge.first] == posts->post_of[edge.second])
        return;
    const AnyColumnPositions start = search->best;
    gboolean is_upper[ANY_MAX_COLUMNS] = {0};
    guint sizes[2] = {0, 0};
    float left[2] = {INFINITY, INFINITY}, right[2] = {-INFINITY, -INFINITY};
    for (guint x = 0; x < search->diagram->n; x++) {
        if (search->parts[x] != search->part)
            continue;
        const guint post = posts->post_of[x],
                    side = is_upper[post] = sides[x] == sides[edge.second];
        sizes[side]++;
        left[side] = MIN(left[side], start.x[post]);
        right[side] = MAX(right[side], start.x[post]);
    }
    const gboolean moving = sizes[1] < sizes[0];
    const float own = start.x[posts->post_of[moving ? edge.second : edge.first]],
                other = start.x[posts->post_of[moving ? edge.first : edge.second]];
    for (guint variant = 0; variant < (left[moving] < right[moving] ? 6 : 0); variant++) {
        const float turn = variant % 2 ? -1 : 1,
                    ends[] = {turn * (left[moving] - own), turn * (right[moving] - own)};
        const float anchors[] = {other, left[!moving] - PART_GAP - MAX(ends[0], ends[1]),
                                 right[!moving] + PART_GAP - MIN(ends[0], ends[1])};
        AnyColumnPositions positions = start;
        for (guint p = 0; p < posts->count; p++)
            if (is_upper[p] == moving)
                positions.x[p] = anchors[variant / 2] + turn * (start.x[p] - own);
        attempt(search, positions, gather(search, posts->post_of[edge.first], BRANCH_GROUP), 0);
    }
}

/* Shakes a few linked posts, or moves them together, which no single move would dare. */
static void attempt_group(Search *search, guint kind)
{
    const guint post = any_random_below(&search->random, search->posts.count);
    const guint count = gather(search, post, 2 + any_random_below(&search->random, LARGEST_GROUP));
    AnyColumnPositions positions = search->best;
    const float centre = positions.x[post],
                shift = LONGEST_SHIFT * (2 * (float)any_random_unit(&search->random) - 1);
    for (guint i = 0; i < count && kind > 0; i++) {
        float *x = &positions.x[search->group[i]];
        *x = kind == 1 ? 2 * centre - *x : *x + shift;
    }
    /* The outermost first, or the first would just go back. */
    for (guint i = 0; i < count / 2; i++) {
        const AnyItem swapped = search->group[i];
        search->group[i] = search->group[count - 1 - i];
        search->group[count - 1 - i] = swapped;
    }
    attempt(search, positions, count, kind == 0 ? COOLING_SWEEPS : 0);
}

/* A small part is brought to its balance at once. A large one creeps there, so that a long order
 * does not keep the bends of its past. Neither happens at the price of a fault. */
static void balance(Search *search)
{
    const guint count = search->posts.count;
    const gboolean at_once = count <= BALANCED_POSTS || search->diagram->n <= BALANCED_ITEMS ||
                             search->sifting.reluctance == 0;
    if (count > BALANCED_POSTS && search->cost.faults > BALANCED_FAULTS * (float)count)
        return;
    AnyColumnPositions positions = search->best;
    any_columns_balance(&search->posts, &positions);
    for (guint p = 0; p < count && !at_once; p++)
        positions.x[p] = search->best.x[p] + CREEP * (positions.x[p] - search->best.x[p]);
    if (any_positions_cost(&search->sifting, &positions).faults <= search->cost.faults)
        search->best = positions;
}

static void lay_out_part(Search *search, const AnyPair *news, guint effort, float reluctance,
                         float *places)
{
    const AnyDiagram *diagram = search->diagram;
    const AnyColumns *posts = &search->posts;
    AnyColumnPositions before = {{0}};
    for (guint x = 0; x < diagram->n; x++)
        if (search->parts[x] == search->part)
            before.x[posts->post_of[x]] += places[x] / posts->weight[posts->post_of[x]];
    search->sifting = (AnySifting){posts, &before, reluctance};
    search->random = any_random_stream(0, posts->count, posts->links->len);
    search->cost.total = INFINITY;
    attempt(search, before, gather(search, news ? posts->post_of[news->first] : 0, posts->count),
            0);
    if (news && effort > 0)
        attempt_branch(search, *news);
    for (guint i = 0; i < effort && search->cost.faults > 0; i++) {
        const AnyPair edge = diagram->edges[any_random_below(&search->random, diagram->n_edges)];
        attempt_group(search, i % 3);
        if (i % 4 == 0 && search->parts[edge.first] == search->part)
            attempt_branch(search, edge);
    }
    balance(search);
    for (guint x = 0; x < diagram->n; x++)
        if (search->parts[x] == search->part)
            places[x] = search->best.x[posts->post_of[x]];
}

/* Stands the parts side by side in the order that they have, outwards from the part @fixed. Each
 * stays where it is, if that leaves no more than @slack beyond the usual gap. */
static void pack(guint n, const AnyItem *parts, AnyItem fixed, float slack, float *places)
{
    double middles[ANY_MAX_COLUMNS] = {0};
    float left[ANY_MAX_COLUMNS] = {0}, right[ANY_MAX_COLUMNS] = {0}, shifts[ANY_MAX_COLUMNS] = {0};
    guint sizes[ANY_MAX_COLUMNS] = {0};
    for (guint x = 0; x < n; x++) {
        const guint part = parts[x];
        left[part] = sizes[part] ? MIN(left[part], places[x]) : places[x];
        right[part] = sizes[part] ? MAX(right[part], places[x]) : places[x];
        middles[part] += (places[x] - middles[part]) / ++sizes[part];
    }
    g_autofree AnyItem *sorted = any_sort_by(middles, n);
    int start = 0;
    while (sorted[start] != fixed)
        start++;
    for (int side = -1; side <= 1; side += 2) {
        const float *near = side > 0 ? left : right, *far = side > 0 ? right : left;
        float edge = far[fixed];
        for (int i = start + side; i >= 0 && i < (int)n; i += side) {
            const guint part = sorted[i];
            if (sizes[part] == 0)
                continue;
            const float gap = (float)side * (near[part] - edge);
            shifts[part] = (float)side * (CLAMP(gap, PART_GAP, PART_GAP + slack) - gap);
            edge = far[part] + shifts[part];
        }
    }
    for (guint x = 0; x < n; x++)
        places[x] += shifts[parts[x]];
}

/* Centres the @places in a frame of the width @span, unless they fill the present one but for the
 * share @slack. */
static void reframe(guint n, float slack, float *places, float *span)
{
    float left = INFINITY, right = -INFINITY;
    for (guint x = 0; x < n; x++) {
        left = MIN(left, places[x]);
        right = MAX(right, places[x]);
    }
    const float spare = slack * MAX(right - left, NARROW_SPAN),
                margins[] = {left + *span / 2, *span / 2 - right};
    if (MIN(margins[0], margins[1]) >= 0 && MAX(margins[0], margins[1]) <= spare)
        return;
    *span = right - left + spare;
    for (guint x = 0; x < n; x++)
        places[x] -= (left + right) / 2;
}

/* From 0 to 1: how much tidiness a run of @n items gives up to be steady. A few nodes can be
 * followed wherever they glide, and look wrong off centre; in a crowd it is the other way round. */
static float looseness(guint n)
{
    return CLAMP(((float)n - 12) / 50, 0, 1);
}

/* Lays out the part with @news or, for NULL, all. */
static void untangle(const AnyDiagram *diagram, const AnyPair *news, guint effort, float reluctance,
                     float *places)
{
    g_autofree int *levels = any_levels(diagram);
    g_autofree AnyItem *parts = any_diagram_parts(diagram, NULL);
    for (guint part = 0; part < diagram->n; part++) {
        if (parts[news ? news->first : part] != part)
            continue;
        Search search = {diagram, parts, .part = part};
        any_columns_init(&search.posts, diagram, levels, parts, part);
        lay_out_part(&search, news, effort, reluctance, places);
        any_columns_clear(&search.posts);
    }
    pack(diagram->n, parts, news ? parts[news->first] : 0,
         news ? PART_SLACK * looseness(diagram->n) : 0, places);
}

void any_untangle_step(const AnyDiagram *diagram, const AnyPair *news, gboolean hurry,
                       float *places, float *span)
{
    const guint effort = hurry ? 0 : (guint)(STEP_EFFORT * (3 - 2 * looseness(diagram->n)));
    const float reluctance = RELUCTANCE * (0.4F + 0.6F * MIN((float)diagram->n / 100, 1));
    untangle(diagram, news, effort, reluctance, places);
    reframe(diagram->n, FRAME_SLACK * looseness(diagram->n), places, span);
}

void any_untangle(const AnyDiagram *diagram, gboolean steady, float *places)
{
    if (any_layout_is_large(diagram->n)) {
        any_large_layout_improve(diagram, steady ? 2 : 12, places);
        return;
    }
    untangle(diagram, NULL, steady ? STEP_EFFORT : WHOLE_EFFORT, steady ? RELUCTANCE : 0, places);
    reframe(diagram->n, 0, places, &(float){0});
}
