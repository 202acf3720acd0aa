/* Properties of the diagram's layout, over algorithms, sizes, layouts and canvases. */
#include "draw/panels/lane-frame.h"
#include "support.h"
#include "view-model/estimator-lab.h"

#include <math.h>

static const AnyRect WIDE_AREA = {40, 30, 620, 230};
static const AnyRect SMALL_AREA = {0, 0, 280, 150};
static const AnyRect LARGE_AREA = {10, 10, 900, 430};

static void check_geometry(const AnyGeometry *geometry, const AnyDiagram *diagram, AnyRect area)
{
    const AnyXY *centres = geometry->centres;
    for (guint e = 0; e < diagram->n_edges; e++)
        g_assert_cmpfloat(centres[diagram->edges[e].second].y, <,
                          centres[diagram->edges[e].first].y);
    for (guint x = 0; x < diagram->n; x++)
        g_assert_true(any_rect_contains(
            any_rect_inset(area, geometry->radius - 1e-6, geometry->radius), centres[x]));
    /* Only dots at their least size, and those of a large layout, may touch. */
    if (geometry->radius <= ANY_DOT_RADIUS || any_layout_is_large(diagram->n))
        return;
    for (guint x = 0; x < diagram->n; x++)
        for (guint y = 0; y < x; y++)
            g_assert_cmpfloat(hypot(centres[x].x - centres[y].x, centres[x].y - centres[y].y), >=,
                              2 * geometry->radius);
}

static AnyRuns *record_run(const AnyAlgorithm *algorithm, guint n, guint seed)
{
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, n, seed);
    return any_runs_record(list, &(AnyCurve){algorithm, &any_rho}, 1, ANY_METRIC_FOOTRULE,
                           ANY_NO_NOISE, NULL, NULL);
}

/* Tries each layout in each area. The kinds of height take turns, two for each of those. */
static void check_step(AnyRuns *runs, guint k)
{
    static const AnyLayout layouts[] = {ANY_LAYOUT_UNTANGLED, ANY_LAYOUT_INPUT, ANY_LAYOUT_SORTED};
    static const AnyHeight heights[] = {ANY_HEIGHT_AUTO, ANY_HEIGHT_RHO, ANY_HEIGHT_DELTA,
                                        ANY_HEIGHT_LEVEL, ANY_HEIGHT_PLACE};
    const AnyRect areas[] = {WIDE_AREA, SMALL_AREA, LARGE_AREA};
    guint turn = k;
    for (guint layout = 0; layout < G_N_ELEMENTS(layouts); layout++)
        for (guint area = 0; area < G_N_ELEMENTS(areas); area++)
            for (guint i = 0; i < 2; i++) {
                AnyView view = ANY_VIEW_DEFAULT;
                view.layout = layouts[layout];
                view.height = heights[turn % G_N_ELEMENTS(heights)];
                turn++;
                g_auto(AnyLaneFrame) frame;
                g_auto(AnyGeometry) geometry;
                any_lane_frame_init(&frame, runs, 0, k, &view);
                any_geometry_init(&geometry, frame.hasse.from, &view, areas[area], 0);
                check_geometry(&geometry, &frame.from->diagram, areas[area]);
            }
}

static void test_properties(gconstpointer algorithm)
{
    static const guint sizes[] = {1, 2, 5, 12, 30, 41, 150, 600};
    const guint steps = g_getenv("ANYSORT_TEST_QUICK") ? 5 : 40;
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(AnyRuns) runs = record_run(algorithm, sizes[i], i);
        for (guint k = 0; k <= runs->length; k += 1 + runs->length / steps)
            check_step(runs, k);
    }
}

static double side_of(AnyXY from, AnyXY to, AnyXY point)
{
    return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
}

/* Whether the ends of the edge @other lie on opposite sides of the line through @edge. */
static gboolean separates(const AnyXY *at, AnyPair edge, AnyPair other)
{
    const AnyXY from = at[edge.first];
    const AnyXY to = at[edge.second];
    return side_of(from, to, at[other.first]) * side_of(from, to, at[other.second]) < 0;
}

static guint count_crossings(const AnyDiagram *diagram, const AnyXY *at)
{
    guint count = 0;
    for (const AnyPair *e = diagram->edges; e < diagram->edges + diagram->n_edges; e++)
        for (const AnyPair *f = diagram->edges; f < e; f++)
            if (separates(at, *e, *f) && separates(at, *f, *e))
                count++;
    return count;
}

typedef struct {
    guint edges, crossings, touching_edges, nodes;
    double moved; /* in the layout's units */
} Tally;

static void tally_step(Tally *tally, AnyRuns *runs, guint k, AnyLayout layout)
{
    AnyView view = ANY_VIEW_DEFAULT;
    view.layout = layout;
    g_auto(AnyLaneFrame) frame;
    g_auto(AnyGeometry) geometry;
    any_lane_frame_init(&frame, runs, 0, k + 0.5, &view);
    any_geometry_init(&geometry, frame.hasse.from, &view, LARGE_AREA, 0);
    const AnyDiagram *diagram = &frame.from->diagram;
    tally->edges += diagram->n_edges;
    tally->nodes += diagram->n;
    tally->crossings += count_crossings(diagram, geometry.centres);
    for (const AnyPair *e = diagram->edges; e < diagram->edges + diagram->n_edges; e++)
        if (any_geometry_clearance(&geometry, *e, any_geometry_bulge(&geometry, *e, LARGE_AREA)) <
            1)
            tally->touching_edges++;
    for (guint x = 0; x < diagram->n; x++)
        tally->moved += ABS(frame.hasse.from.places[x] - frame.hasse.to.places[x]);
}

static void test_untangled(void)
{
    static const guint sizes[] = {8, 12, 20, 30, 100};
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++) {
        Tally untangled = {0}, input = {0};
        for (guint algorithm = 0; algorithm < 3; algorithm++) {
            g_autoptr(AnyRuns) runs = record_run(any_algorithms[algorithm], sizes[i], algorithm);
            for (guint k = 0; k < runs->length; k += 1 + runs->length / 150) {
                tally_step(&untangled, runs, k, ANY_LAYOUT_UNTANGLED);
                tally_step(&input, runs, k, ANY_LAYOUT_INPUT);
            }
        }
        g_test_message(
            "n = %u: crossings %u against %u; of %u edges, %u and %u touch a node; a node moves %.2f units a step",
            sizes[i], untangled.crossings, input.crossings, input.edges, untangled.touching_edges,
            input.touching_edges, untangled.moved / untangled.nodes);
        g_assert_cmpfloat(untangled.crossings, <, input.crossings * 0.5);
        g_assert_cmpfloat(untangled.moved / untangled.nodes, <, 1);
        if (sizes[i] <= 30)
            g_assert_cmpuint(untangled.touching_edges, <=, untangled.edges / 100);
    }
}

/* An edge that is the only one up from its lower end, and down from its upper end, is upright. */
static void test_straight_chains(void)
{
    static const guint sizes[] = {8, 32, 100, 1000};
    const AnyView view = ANY_VIEW_DEFAULT;
    guint checked = 0;
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(AnyRuns) runs = record_run(curve_of("merge-top-down").algorithm, sizes[i], 1);
        /* A large diagram is laid out only at its keyframes. */
        const guint every = any_layout_is_large(sizes[i]) ? runs->length / 80 + 1 : 1;
        for (guint k = 0; k < runs->length; k += every) {
            g_auto(AnyLaneFrame) frame;
            any_lane_frame_init(&frame, runs, 0, k, &view);
            const AnyDiagram *diagram = &frame.from->diagram;
            const float *places = frame.hasse.from.places;
            for (const AnyPair *e = diagram->edges; e < diagram->edges + diagram->n_edges; e++)
                if (diagram->d[e->second] == diagram->d[e->first] + 1 &&
                    diagram->a[e->first] == diagram->a[e->second] + 1) {
                    g_assert_cmpfloat(places[e->first], ==, places[e->second]);
                    checked++;
                }
        }
    }
    g_assert_cmpuint(checked, >, 10000);
}

/* Each node, reflected in the middle of the area, falls on a node. */
static void test_symmetry(void)
{
    static const char *const orders[] = {"a,b,c,d, e<a<c<f, e<b<d<f", "a,b,c,d, a<e<c, b<e<d",
                                         "a,b,c,d, a<c, b<d", "a,b,c,d, a<e, b<e, c<e, d<e"};
    const AnyView view = ANY_VIEW_DEFAULT;
    for (guint i = 0; i < G_N_ELEMENTS(orders); i++) {
        g_autoptr(AnyLab) lab = any_lab_new(orders[i], NULL, 0, NULL, NULL);
        g_auto(AnyGeometry) geometry;
        any_geometry_init(&geometry, any_lab_placed_diagram(lab, view.layout), &view, LARGE_AREA,
                          0);
        for (guint x = 0; x < geometry.n; x++) {
            const AnyXY reflection = {2 * LARGE_AREA.x + LARGE_AREA.w - geometry.centres[x].x,
                                      geometry.centres[x].y};
            double nearest = G_MAXDOUBLE;
            for (guint y = 0; y < geometry.n; y++)
                nearest = MIN(nearest, hypot(geometry.centres[y].x - reflection.x,
                                             geometry.centres[y].y - reflection.y));
            g_assert_cmpfloat(nearest, <, 3);
        }
    }
}

static void test_zoom(void)
{
    AnyView view = ANY_VIEW_DEFAULT;
    g_autoptr(AnyRuns) runs = record_run(any_algorithms[0], 1000, 1);
    g_auto(AnyLaneFrame) frame;
    g_auto(AnyGeometry) whole;
    g_auto(AnyGeometry) close;
    any_lane_frame_init(&frame, runs, 0, 4000, &view);
    any_geometry_init(&whole, frame.hasse.from, &view, WIDE_AREA, 0);
    any_view_zoom(&view, 1000, 0.25, 0.5, 1000);
    any_geometry_init(&close, frame.hasse.from, &view, WIDE_AREA, 0);
    g_assert_cmpfloat(whole.radius, <, ANY_LABEL_RADIUS);
    g_assert_cmpfloat(close.badge, >, 0);
    g_assert_cmpfloat_with_epsilon(view.pan_x + 0.25 / view.zoom, 0.25, 1e-9);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_for_each_algorithm("/layout/properties", test_properties);
    g_test_add_func("/layout/untangled", test_untangled);
    g_test_add_func("/layout/straight-chains", test_straight_chains);
    g_test_add_func("/layout/symmetry", test_symmetry);
    g_test_add_func("/layout/zoom", test_zoom);
    return g_test_run();
}
