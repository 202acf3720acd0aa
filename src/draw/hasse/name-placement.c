#include "draw/hasse/name-placement.h"
#include "draw/paint/theme.h"

#define MAX_NAMES 400 /* with more nodes in sight, none has room */
#define LINE_DOTS 16  /* that stand for a line */

static gboolean overlap(AnyRect x, AnyRect y)
{
    return x.x < y.x + y.w && y.x < x.x + x.w && x.y < y.y + y.h && y.y < x.y + x.h;
}

/* @taken holds the rectangles of the nodes and names so far. */
static gboolean is_free(AnyRect box, AnyRect area, const GArray *taken)
{
    if (!any_rect_contains(area, (AnyXY){box.x, box.y}) ||
        !any_rect_contains(area, (AnyXY){box.x + box.w, box.y + box.h}))
        return FALSE;
    for (guint i = 0; i < taken->len; i++)
        if (overlap(any_rect_inset(box, -2, 1.5), g_array_index(taken, AnyRect, i)))
            return FALSE;
    return TRUE;
}

static AnyNamePlace place_name(AnyXY centre, double reach, AnyItem x, AnyRect area,
                               const GArray *taken, AnyMeasureFunc measure, gpointer data)
{
    static const double wraps[] = {ANY_NAME_WRAP, 120, 80, 56};
    /* Which way the name goes from its node: up, right, left, down, and then aslant. */
    static const AnyXY ways[] = {{0, -1},       {1, 0},         {-1, 0},      {0, 1},
                                 {0.75, -0.75}, {-0.75, -0.75}, {0.75, 0.75}, {-0.75, 0.75}};
    for (guint i = 0; i < G_N_ELEMENTS(wraps); i++) {
        const AnyXY size = measure(x, wraps[i], data);
        for (guint j = 0; j < G_N_ELEMENTS(ways) && size.x > 0; j++) {
            const AnyXY way = ways[j];
            AnyRect box = {centre.x + way.x * (reach + 3) -
                               size.x * (way.x > 0   ? 0
                                         : way.x < 0 ? 1
                                                     : 0.5),
                           centre.y + way.y * (reach - 1) -
                               size.y * (way.y > 0   ? 0
                                         : way.y < 0 ? 1
                                                     : 0.5),
                           size.x, size.y};
            if (way.x == 0)
                box.x = MAX(MIN(box.x, area.x + area.w - box.w), area.x);
            if (is_free(box, area, taken))
                return (AnyNamePlace){box, wraps[i]};
        }
    }
    return (AnyNamePlace){0};
}

static void add_line(GArray *taken, const AnyGeometry *geometry, AnyPair ends)
{
    const AnyXY from = geometry->centres[ends.first], to = geometry->centres[ends.second];
    for (guint dot = 1; dot < LINE_DOTS; dot++) {
        const AnyXY at = {any_mix(from.x, to.x, (double)dot / LINE_DOTS),
                          any_mix(from.y, to.y, (double)dot / LINE_DOTS)};
        const AnyRect rect = any_rect_around(at, 1);
        g_array_append_val(taken, rect);
    }
}

AnyNamePlace *any_place_names(const AnyGeometry *geometry, const AnyDiagram *diagram, AnyRect area,
                              const AnyPair *first, AnyMeasureFunc measure, gpointer data)
{
    AnyNamePlace *places = g_new0(AnyNamePlace, geometry->n);
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(AnyRect));
    for (guint x = 0; x < geometry->n; x++) {
        const AnyRect node = any_rect_around(geometry->centres[x], 0.8 * geometry->radius);
        if (overlap(node, area))
            g_array_append_val(taken, node);
    }
    const guint passes = taken->len <= MAX_NAMES ? 2 : 0;
    g_autoptr(GArray) with_lines = g_array_copy(taken);
    const gboolean avoids_lines = geometry->n <= ANY_FEW_NAMES;
    for (guint e = 0; avoids_lines && e < diagram->n_edges; e++)
        add_line(with_lines, geometry, diagram->edges[e]);
    if (avoids_lines && first)
        add_line(with_lines, geometry, *first);
    for (guint pass = 0; pass < passes; pass++)
        for (guint x = 0; x < geometry->n; x++) {
            if (any_pair_has(first, x) != (pass == 0) ||
                !any_rect_contains(area, geometry->centres[x]))
                continue;
            const double reach = pass == 0 ? any_halo_radius(geometry) : geometry->radius;
            if (avoids_lines)
                places[x] =
                    place_name(geometry->centres[x], reach, x, area, with_lines, measure, data);
            if (places[x].box.w == 0)
                places[x] = place_name(geometry->centres[x], reach, x, area, taken, measure, data);
            if (places[x].box.w > 0) {
                g_array_append_val(taken, places[x].box);
                g_array_append_val(with_lines, places[x].box);
            }
        }
    return places;
}
