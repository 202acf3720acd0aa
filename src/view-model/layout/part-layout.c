#include "view-model/layout/part-layout.h"

#include "view-model/layout/sifting.h"

#include <math.h>

/* A sweep sifts each column of a group once. */
#define NOISY_SWEEPS 2
#define FIRST_SWEEP_NOISE 2.0F
#define MAX_EXACT_SWEEPS 2

/* Sizes of groups, in columns. */
#define BRANCH_GROUP 12
#define LEAST_RANDOM_GROUP 2
#define RANDOM_GROUP_SIZES 16

#define LONGEST_SHIFT 6
#define ATTEMPTS_PER_BRANCH 4

/* A part is small if it has so few columns, or if its whole diagram has so few items. */
#define SMALL_PART_COLUMNS 14
#define SMALL_DIAGRAM_ITEMS 30
/* With more crossings for each column, a part is too tangled to gain from a balance. */
#define MAX_CROSSINGS_TO_BALANCE 0.15F
/* The share of the way to its balance that a large part goes in one step. */
#define BALANCE_SHARE 0.04F

typedef struct {
    const AnyDiagram *diagram;
    const AnyItem *parts;
    AnyItem part;
    const AnyColumns *columns;
    AnySifting sifting;
    AnyRandom random;
    AnyItem group[ANY_MAX_COLUMNS]; /* the columns that the next attempt sifts */
    guint group_size;
    AnyColumnPositions best;
    AnyLayoutCost best_cost;
} Search;

static gboolean is_in_part(const Search *search, AnyItem item)
{
    return search->parts[item] == search->part;
}

/* Returns how many columns moved. */
static guint sweep(Search *search, AnyColumnPositions *positions, float noise)
{
    return any_sift(&search->sifting, search->group, search->group_size, positions, noise,
                    &search->random);
}

/* Sifts the group, starting from @positions, and keeps the result if it is the best so far. */
static void attempt(Search *search, AnyColumnPositions positions, guint noisy_sweeps)
{
    for (guint i = noisy_sweeps; i > 0; i--)
        sweep(search, &positions, FIRST_SWEEP_NOISE * (float)i / (float)noisy_sweeps);
    for (guint i = 0; i < MAX_EXACT_SWEEPS; i++)
        if (sweep(search, &positions, 0) == 0)
            break;
    any_columns_separate(search->columns, &positions);
    const AnyLayoutCost cost = any_positions_cost(&search->sifting, &positions);
    if (cost.total < search->best_cost.total) {
        search->best = positions;
        search->best_cost = cost;
    }
}

/* Makes a group of up to @size columns: @first, and those that are the fewest links away from it.
 */
static void choose_group(Search *search, guint first, guint size)
{
    const AnyLink *links = (const AnyLink *)search->columns->links->data;
    const guint n_links = search->columns->links->len;
    const guint start = any_random_below(&search->random, MAX(n_links, 1));
    gboolean is_in_group[ANY_MAX_COLUMNS] = {0};
    is_in_group[first] = TRUE;
    search->group[0] = first;
    guint found = 1;
    for (guint i = 0; i < found; i++) {
        const guint column = search->group[i];
        for (guint j = start; j < start + n_links && found < size; j++) {
            const AnyLink *link = &links[j < n_links ? j : j - n_links];
            if (link->from != column && link->to != column)
                continue;
            const guint other = link->from == column ? link->to : link->from;
            if (!is_in_group[other]) {
                is_in_group[other] = TRUE;
                search->group[found++] = other;
            }
        }
    }
    search->group_size = found;
}

static void reverse_group(Search *search)
{
    for (guint i = 0; i < search->group_size / 2; i++) {
        const guint opposite = search->group_size - 1 - i;
        const AnyItem swapped = search->group[i];
        search->group[i] = search->group[opposite];
        search->group[opposite] = swapped;
    }
}

/* One of the two pieces that a part falls into without some edge. */
typedef struct {
    guint n_items;
    float left, right;
    float joint; /* where that edge meets it */
    gboolean has_column[ANY_MAX_COLUMNS];
} Branch;

/* The branch of the item @end, at the best positions. @pieces is from any_diagram_components(). */
static Branch find_branch(const Search *search, const AnyItem *pieces, AnyItem end)
{
    const guint8 *column_of = search->columns->column_of;
    Branch branch = {.left = INFINITY, .right = -INFINITY, .joint = search->best.x[column_of[end]]};
    for (guint item = 0; item < search->diagram->n; item++) {
        if (pieces[item] != pieces[end])
            continue;
        const float x = search->best.x[column_of[item]];
        branch.n_items++;
        branch.left = MIN(branch.left, x);
        branch.right = MAX(branch.right, x);
        branch.has_column[column_of[item]] = TRUE;
    }
    return branch;
}

typedef enum {
    IN_LINE, /* so that the edge between the two branches is upright */
    TO_THE_LEFT,
    TO_THE_RIGHT,
} Placement;

/* Where the joint of @moving goes. Its @direction is -1 if it is flipped, and else 1. */
static float place_joint(const Branch *moving, const Branch *fixed, Placement placement,
                         float direction)
{
    const float one_end = direction * (moving->left - moving->joint);
    const float other_end = direction * (moving->right - moving->joint);
    switch (placement) {
    case TO_THE_LEFT:
        return fixed->left - ANY_PART_GAP - MAX(one_end, other_end);
    case TO_THE_RIGHT:
        return fixed->right + ANY_PART_GAP - MIN(one_end, other_end);
    case IN_LINE:
        break;
    }
    return fixed->joint;
}

/* No move of one column can flip a whole branch. So if @edge alone holds the part together, the
 * smaller branch is tried in each placement, both as it is and flipped. */
static void attempt_branch(Search *search, AnyPair edge)
{
    static const Placement placements[] = {IN_LINE, TO_THE_LEFT, TO_THE_RIGHT};
    static const float directions[] = {1, -1};
    const AnyColumns *columns = search->columns;
    g_autofree AnyItem *pieces = any_diagram_components(search->diagram, &edge);
    if (pieces[edge.first] == pieces[edge.second] ||
        columns->column_of[edge.first] == columns->column_of[edge.second])
        return;
    const Branch lower = find_branch(search, pieces, edge.first);
    const Branch upper = find_branch(search, pieces, edge.second);
    const gboolean moves_upper = upper.n_items < lower.n_items;
    const Branch *moving = moves_upper ? &upper : &lower;
    const Branch *fixed = moves_upper ? &lower : &upper;
    if (moving->left >= moving->right)
        return;

    const AnyColumnPositions start = search->best;
    for (guint i = 0; i < G_N_ELEMENTS(placements); i++) {
        for (guint j = 0; j < G_N_ELEMENTS(directions); j++) {
            const float joint = place_joint(moving, fixed, placements[i], directions[j]);
            AnyColumnPositions positions = start;
            for (guint p = 0; p < columns->count; p++)
                if (moving->has_column[p])
                    positions.x[p] = joint + directions[j] * (start.x[p] - moving->joint);
            choose_group(search, columns->column_of[edge.first], BRANCH_GROUP);
            attempt(search, positions, 0);
        }
    }
}

typedef enum {
    SIFT_WITH_NOISE,
    FLIP_TOGETHER,
    SHIFT_TOGETHER,
} GroupMove;

/* Disturbs a few linked columns, in a way that sifting them one by one never would. */
static void attempt_group(Search *search, GroupMove move)
{
    const guint first = any_random_below(&search->random, search->columns->count);
    const guint size = LEAST_RANDOM_GROUP + any_random_below(&search->random, RANDOM_GROUP_SIZES);
    choose_group(search, first, size);
    AnyColumnPositions positions = search->best;
    const float centre = positions.x[first];
    const float shift = LONGEST_SHIFT * (2 * (float)any_random_unit(&search->random) - 1);
    for (guint i = 0; i < search->group_size; i++) {
        float *x = &positions.x[search->group[i]];
        if (move == FLIP_TOGETHER)
            *x = 2 * centre - *x;
        else if (move == SHIFT_TOGETHER)
            *x += shift;
    }
    /* The outermost are sifted first, since the innermost would just go back. */
    reverse_group(search);
    attempt(search, positions, move == SIFT_WITH_NOISE ? NOISY_SWEEPS : 0);
}

static void attempt_at_random(Search *search, guint attempts)
{
    static const GroupMove moves[] = {SIFT_WITH_NOISE, FLIP_TOGETHER, SHIFT_TOGETHER};
    const AnyDiagram *diagram = search->diagram;
    for (guint i = 0; i < attempts && search->best_cost.crossings > 0; i++) {
        const AnyPair edge = diagram->edges[any_random_below(&search->random, diagram->n_edges)];
        attempt_group(search, moves[i % G_N_ELEMENTS(moves)]);
        if (i % ATTEMPTS_PER_BRANCH == 0 && is_in_part(search, edge.first))
            attempt_branch(search, edge);
    }
}

/* A small part is brought to its balance at once. A large one goes there little by little, so that
 * a long order does not keep the bends of its past. Neither happens if it adds a crossing. */
static void balance(Search *search)
{
    const guint count = search->columns->count;
    const float crossings = search->best_cost.crossings;
    if (count > SMALL_PART_COLUMNS && crossings > MAX_CROSSINGS_TO_BALANCE * (float)count)
        return;
    AnyColumnPositions positions = search->best;
    any_columns_balance(search->columns, &positions);
    const gboolean is_small =
        count <= SMALL_PART_COLUMNS || search->diagram->n <= SMALL_DIAGRAM_ITEMS;
    if (!is_small && search->sifting.move_cost > 0)
        for (guint p = 0; p < count; p++)
            positions.x[p] =
                search->best.x[p] + BALANCE_SHARE * (positions.x[p] - search->best.x[p]);
    if (any_positions_cost(&search->sifting, &positions).crossings <= crossings)
        search->best = positions;
}

void any_lay_out_part(const AnyDiagram *diagram, const int *levels, const AnyItem *parts,
                      AnyItem part, const AnyLayoutSearch *options, float *places)
{
    g_auto(AnyColumns) columns;
    any_columns_init(&columns, diagram, levels, parts, part);
    AnyColumnPositions before = {{0}};
    Search search = {
        .diagram = diagram,
        .parts = parts,
        .part = part,
        .columns = &columns,
        .sifting = {.columns = &columns, .before = &before, .move_cost = options->move_cost},
        .random = any_random_stream(0, columns.count, columns.links->len),
        .best_cost.total = INFINITY,
    };
    /* A column starts at the mean place of its nodes. */
    for (guint item = 0; item < diagram->n; item++) {
        if (!is_in_part(&search, item))
            continue;
        const guint column = columns.column_of[item];
        before.x[column] += places[item] / columns.n_nodes[column];
    }

    const AnyPair *new_edge = options->new_edge;
    const guint first = new_edge ? columns.column_of[new_edge->first] : 0;
    choose_group(&search, first, columns.count);
    attempt(&search, before, 0);
    if (new_edge && options->attempts > 0)
        attempt_branch(&search, *new_edge);
    attempt_at_random(&search, options->attempts);
    balance(&search);

    for (guint item = 0; item < diagram->n; item++)
        if (is_in_part(&search, item))
            places[item] = search.best.x[columns.column_of[item]];
}
