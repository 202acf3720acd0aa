#include "view-model/layout/columns.h"

#include "base/sort-by-key.h"

#include <math.h>

/* The simulation of any_columns_balance(). */
#define MAX_ROUNDS 300
#define AT_REST 0.002F /* the force and speed below which it ends */
#define PUSH 3.0F      /* of two columns, against a link's pull of about 0.5 */
#define SPEED_KEPT 0.85F
#define TIME_STEP 0.8F

/* Fills in the array `nearby`. Its inner loops run for every pair of links at every step of a run,
 * and a branch there cannot be predicted. So each candidate is written, and the length only grows
 * past those that qualify. */
static void list_nearby(AnyColumns *columns)
{
    AnyLink *links = (AnyLink *)columns->links->data;
    const guint n_links = columns->links->len;
    columns->nearby = g_array_new(FALSE, FALSE, sizeof(guint16));
    for (AnyLink *link = links; link < links + n_links; link++) {
        guint length = columns->nearby->len;
        g_array_set_size(columns->nearby, length + n_links + columns->count);
        guint16 *nearby = (guint16 *)columns->nearby->data;

        link->nearby_links = length;
        for (guint i = 0; i < n_links; i++) {
            const gboolean overlaps = (links[i].low < link->high) & (links[i].high > link->low);
            const gboolean has_other_ends =
                (links[i].from != link->from) & (links[i].to != link->to);
            nearby[length] = i;
            length += overlaps & has_other_ends;
        }
        link->nearby_columns = length;
        for (guint p = 0; p < columns->count; p++) {
            nearby[length] = p;
            length += (columns->bottom[p] < link->high) & (columns->top[p] > link->low);
        }
        link->nearby_end = length;
        g_array_set_size(columns->nearby, length);
    }
}

static void start_column(AnyColumns *columns, AnyItem item, int level)
{
    const guint column = columns->count++;
    columns->column_of[item] = column;
    columns->bottom[column] = (float)level;
    columns->top[column] = (float)level;
    columns->n_nodes[column] = 1;
}

static void extend_column(AnyColumns *columns, AnyPair edge, const int *levels)
{
    const guint8 column = columns->column_of[edge.first];
    columns->column_of[edge.second] = column;
    columns->top[column] = (float)levels[edge.second];
    columns->n_nodes[column]++;
}

static void add_link(AnyColumns *columns, AnyPair edge, const int *levels)
{
    const float low = (float)levels[edge.first];
    const float high = (float)levels[edge.second];
    const AnyLink link = {
        .from = columns->column_of[edge.first],
        .to = columns->column_of[edge.second],
        .low = low,
        .high = high,
        .per_level = 1 / (high - low),
    };
    g_array_append_val(columns->links, link);
}

void any_columns_init(AnyColumns *columns, const AnyDiagram *diagram, const int *levels,
                      const AnyItem *parts, AnyItem part)
{
    g_autofree AnyPair *edges = any_diagram_rising_edges(diagram);
    const AnyPair *end = edges + diagram->n_edges;
    guint8 edges_up[ANY_MAX_COLUMNS] = {0};
    guint8 edges_down[ANY_MAX_COLUMNS] = {0};
    for (const AnyPair *edge = edges; edge < end; edge++) {
        edges_up[edge->first]++;
        edges_down[edge->second]++;
    }
    guint8 continues_column[ANY_MAX_COLUMNS] = {0};
    for (const AnyPair *edge = edges; edge < end; edge++)
        continues_column[edge->second] =
            edges_up[edge->first] == 1 && edges_down[edge->second] == 1;

    *columns = (AnyColumns){.links = g_array_new(FALSE, FALSE, sizeof(AnyLink))};
    for (guint x = 0; x < diagram->n; x++)
        if (parts[x] == part && !continues_column[x])
            start_column(columns, x, levels[x]);
    for (const AnyPair *edge = edges; edge < end; edge++) {
        if (parts[edge->first] != part)
            continue;
        if (continues_column[edge->second])
            extend_column(columns, *edge, levels);
        else
            add_link(columns, *edge, levels);
    }
    list_nearby(columns);
}

void any_columns_clear(AnyColumns *columns)
{
    g_clear_pointer(&columns->links, g_array_unref);
    g_clear_pointer(&columns->nearby, g_array_unref);
}

/* Two columns that overlap in height, with no third between them that overlaps both. */
typedef struct {
    AnyItem left, right;
} Neighbours;

/* Returns all Neighbours, from left to right. */
static GArray *list_neighbours(const AnyColumns *columns, const AnyColumnPositions *positions)
{
    double keys[ANY_MAX_COLUMNS];
    for (guint p = 0; p < columns->count; p++)
        keys[p] = positions->x[p];
    g_autofree AnyItem *sorted = any_sort_by(keys, columns->count);
    GArray *pairs = g_array_new(FALSE, FALSE, sizeof(Neighbours));
    for (guint i = 0; i < columns->count; i++) {
        const guint first = pairs->len;
        for (guint j = i + 1; j < columns->count; j++) {
            const Neighbours pair = {.left = sorted[i], .right = sorted[j]};
            gboolean are_neighbours = any_columns_overlap(columns, pair.left, pair.right);
            for (guint k = first; k < pairs->len && are_neighbours; k++) {
                const guint between = g_array_index(pairs, Neighbours, k).right;
                are_neighbours = !any_columns_overlap(columns, between, pair.right);
            }
            if (are_neighbours)
                g_array_append_val(pairs, pair);
        }
    }
    return pairs;
}

void any_columns_separate(const AnyColumns *columns, AnyColumnPositions *positions)
{
    /* Pushing columns to the right makes enough room, and so does pushing them to the left. The
     * mean of the two has enough room too, and favours neither side. */
    g_autoptr(GArray) neighbours = list_neighbours(columns, positions);
    const Neighbours *pairs = (const Neighbours *)neighbours->data;
    AnyColumnPositions pushed_right = *positions;
    AnyColumnPositions pushed_left = *positions;
    for (guint i = 0; i < neighbours->len; i++) {
        float *x = pushed_right.x;
        x[pairs[i].right] = MAX(x[pairs[i].right], x[pairs[i].left] + 1);
    }
    for (guint i = neighbours->len; i-- > 0;) {
        float *x = pushed_left.x;
        x[pairs[i].left] = MIN(x[pairs[i].left], x[pairs[i].right] - 1);
    }
    for (guint p = 0; p < columns->count; p++)
        positions->x[p] = (pushed_left.x[p] + pushed_right.x[p]) / 2;
}

static void add_link_forces(const AnyColumns *columns, const float *x, float *force)
{
    const AnyLink *links = (const AnyLink *)columns->links->data;
    for (guint i = 0; i < columns->links->len; i++) {
        /* A link pulls no harder once it is long, or the ends of a wide fan would crush its
         * middle. */
        const float width = x[links[i].to] - x[links[i].from];
        const float pull = any_link_stiffness(&links[i]) * CLAMP(width, -1, 1);
        force[links[i].from] += pull;
        force[links[i].to] -= pull;
    }
}

static void add_neighbour_forces(const GArray *neighbours, const float *x, float *force)
{
    const Neighbours *pairs = (const Neighbours *)neighbours->data;
    for (guint i = 0; i < neighbours->len; i++) {
        const float gap = x[pairs[i].right] - x[pairs[i].left];
        const float push = PUSH * MAX(ANY_PREFERRED_GAP - gap, 0);
        force[pairs[i].left] -= push;
        force[pairs[i].right] += push;
    }
}

/* A column is as heavy as the forces on it can be strong, so that it does not overshoot. */
static void add_masses(const AnyColumns *columns, const GArray *neighbours, float *mass)
{
    for (guint i = 0; i < columns->links->len; i++) {
        const AnyLink *link = &g_array_index(columns->links, AnyLink, i);
        mass[link->from] += any_link_stiffness(link);
        mass[link->to] += any_link_stiffness(link);
    }
    for (guint i = 0; i < neighbours->len; i++) {
        const Neighbours pair = g_array_index(neighbours, Neighbours, i);
        mass[pair.left] += PUSH;
        mass[pair.right] += PUSH;
    }
}

void any_columns_balance(const AnyColumns *columns, AnyColumnPositions *positions)
{
    g_autoptr(GArray) neighbours = list_neighbours(columns, positions);
    float mass[ANY_MAX_COLUMNS] = {0};
    add_masses(columns, neighbours, mass);
    float *x = positions->x;
    float speed[ANY_MAX_COLUMNS] = {0};
    for (guint round = 0; round < MAX_ROUNDS && columns->count > 1; round++) {
        float force[ANY_MAX_COLUMNS] = {0};
        add_link_forces(columns, x, force);
        add_neighbour_forces(neighbours, x, force);
        float most_motion = 0;
        for (guint p = 0; p < columns->count; p++) {
            speed[p] = SPEED_KEPT * speed[p] + TIME_STEP * force[p] / mass[p];
            x[p] += speed[p];
            most_motion = MAX(most_motion, fabsf(force[p]) + fabsf(speed[p]));
        }
        if (most_motion < AT_REST)
            break;
    }
    any_columns_separate(columns, positions);
}
