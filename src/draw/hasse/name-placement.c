#include "draw/hasse/name-placement.h"

#include "draw/paint/theme.h"

#define MAX_NAMES 400          /* with more nodes in sight, no name has room */
#define MAX_NAMES_OFF_LINES 12 /* up to so many names also keep off the lines, where they can */
#define LINE_PARTS 16          /* as an obstacle, a line is the dots that cut it into these */

typedef struct {
    const AnyGeometry *geometry;
    AnyRect area;
    AnyMeasureNameFunc measure;
    gconstpointer data;
    GArray *obstacles;            /* of AnyRect: the nodes, and the names so far */
    GArray *obstacles_with_lines; /* the same and the lines; NULL if there are too many names */
} Placement;

static gboolean overlap(AnyRect a, AnyRect b)
{
    return a.x < b.x + b.w && b.x < a.x + a.w && a.y < b.y + b.h && b.y < a.y + a.h;
}

static gboolean is_free(AnyRect box, AnyRect area, const GArray *obstacles)
{
    if (!any_rect_contains(area, (AnyXY){box.x, box.y}) ||
        !any_rect_contains(area, (AnyXY){box.x + box.w, box.y + box.h}))
        return FALSE;
    /* A name needs a gap at its sides, while the top and bottom of its box are blank. */
    const AnyRect needed = any_rect_inset(box, -2, 1.5);
    for (guint i = 0; i < obstacles->len; i++)
        if (overlap(needed, g_array_index(obstacles, AnyRect, i)))
            return FALSE;
    return TRUE;
}

/* The point of a name that faces its node, along one axis: 0 is its start, and 1 its end. */
static double anchor_for(double direction)
{
    if (direction > 0)
        return 0;
    if (direction < 0)
        return 1;
    return 0.5;
}

/* The box of a name of that @size, in a @direction from a disc. */
static AnyRect box_beside(AnyXY centre, double radius, AnyXY direction, AnyXY size, AnyRect area)
{
    AnyRect box = {.x = centre.x + direction.x * (radius + 3) - size.x * anchor_for(direction.x),
                   .y = centre.y + direction.y * (radius - 1) - size.y * anchor_for(direction.y),
                   .w = size.x,
                   .h = size.y};
    /* Straight above or below, it can slide sideways to stay within the area. */
    if (direction.x == 0) {
        box.x = MIN(box.x, area.x + area.w - box.w);
        box.x = MAX(box.x, area.x);
    }
    return box;
}

static AnyNamePlace find_place(const Placement *placement, AnyItem x, double radius,
                               const GArray *obstacles)
{
    static const double wrap_widths[] = {ANY_MAX_NAME_WIDTH, 120, 80, 56};
    /* Up, right, left, down, and then diagonally. */
    static const AnyXY directions[] = {{0, -1},       {1, 0},         {-1, 0},      {0, 1},
                                       {0.75, -0.75}, {-0.75, -0.75}, {0.75, 0.75}, {-0.75, 0.75}};
    const AnyXY centre = placement->geometry->centres[x];
    for (guint i = 0; i < G_N_ELEMENTS(wrap_widths); i++) {
        const AnyXY size = placement->measure(x, wrap_widths[i], placement->data);
        if (size.x <= 0)
            continue;
        for (guint j = 0; j < G_N_ELEMENTS(directions); j++) {
            const AnyRect box = box_beside(centre, radius, directions[j], size, placement->area);
            if (is_free(box, placement->area, obstacles))
                return (AnyNamePlace){.box = box, .wrap_width = wrap_widths[i]};
        }
    }
    return (AnyNamePlace){0};
}

/* Finds a place beyond @radius from the node of item @x, and makes it an obstacle. */
static AnyNamePlace take_place(Placement *placement, AnyItem x, double radius)
{
    AnyNamePlace place = {0};
    if (!any_rect_contains(placement->area, placement->geometry->centres[x]))
        return place;
    if (placement->obstacles_with_lines)
        place = find_place(placement, x, radius, placement->obstacles_with_lines);
    if (place.box.w == 0)
        place = find_place(placement, x, radius, placement->obstacles);
    if (place.box.w == 0)
        return place;
    g_array_append_val(placement->obstacles, place.box);
    if (placement->obstacles_with_lines)
        g_array_append_val(placement->obstacles_with_lines, place.box);
    return place;
}

static void add_line(GArray *obstacles, const AnyGeometry *geometry, AnyPair ends)
{
    const AnyXY from = geometry->centres[ends.first];
    const AnyXY to = geometry->centres[ends.second];
    for (guint i = 1; i < LINE_PARTS; i++) {
        const double share = (double)i / LINE_PARTS;
        const AnyXY point = {any_mix(from.x, to.x, share), any_mix(from.y, to.y, share)};
        const AnyRect dot = any_rect_around(point, 1);
        g_array_append_val(obstacles, dot);
    }
}

AnyNamePlace *any_place_names(const AnyGeometry *geometry, const AnyDiagram *diagram, AnyRect area,
                              const AnyPair *question, AnyMeasureNameFunc measure,
                              gconstpointer data)
{
    AnyNamePlace *places = g_new0(AnyNamePlace, geometry->n);
    g_autoptr(GArray) obstacles = g_array_new(FALSE, FALSE, sizeof(AnyRect));
    for (guint x = 0; x < geometry->n; x++) {
        const AnyRect node = any_rect_around(geometry->centres[x], 0.8 * geometry->radius);
        if (overlap(node, area))
            g_array_append_val(obstacles, node);
    }
    if (obstacles->len > MAX_NAMES)
        return places;

    g_autoptr(GArray) obstacles_with_lines = NULL;
    if (geometry->n <= MAX_NAMES_OFF_LINES) {
        obstacles_with_lines = g_array_copy(obstacles);
        for (guint e = 0; e < diagram->n_edges; e++)
            add_line(obstacles_with_lines, geometry, diagram->edges[e]);
        if (question)
            add_line(obstacles_with_lines, geometry, *question);
    }

    Placement placement = {geometry, area, measure, data, obstacles, obstacles_with_lines};
    for (guint x = 0; x < geometry->n; x++)
        if (any_pair_has(question, x))
            places[x] = take_place(&placement, x, any_halo_radius(geometry));
    for (guint x = 0; x < geometry->n; x++)
        if (!any_pair_has(question, x))
            places[x] = take_place(&placement, x, geometry->radius);
    return places;
}
