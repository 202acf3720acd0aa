/* Properties of the diagram's layout, over algorithms, sizes, layouts and canvases. */
#include "draw/panels/lane-frame.h"
#include "support.h"
#include "view-model/estimator-lab.h"

#include <math.h>

static const AnyRect AREAS[] = {{40, 30, 620, 230}, {0, 0, 280, 150}, {10, 10, 900, 430}};

static void check_geometry(const AnyGeometry *geometry, const AnyDiagram *diagram, AnyRect area)
{
    const AnyXY *centres = geometry->centres;
    for (guint e = 0; e < diagram->n_edges; e++)
        g_assert_cmpfloat(centres[diagram->edges[e].second].y, <,
                          centres[diagram->edges[e].first].y);
    for (guint x = 0; x < diagram->n; x++)
        g_assert_true(any_rect_contains(
            any_rect_inset(area, geometry->radius - 1e-6, geometry->radius), centres[x]));
    /* Only dots at their least size, and those of a cloud, may touch. */
    for (guint x = 0;
         x < diagram->n && geometry->radius > ANY_DOT_RADIUS && !any_layout_is_large(diagram->n);
         x++)
        for (guint y = 0; y < x; y++)
            g_assert_cmpfloat(hypot(centres[x].x - centres[y].x, centres[x].y - centres[y].y), >=,
                              2 * geometry->radius);
}

static AnyRuns *show_of(const AnyAlgorithm *algorithm, guint n, guint seed)
{
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, n, seed);
    return any_runs_record(list, &(AnyCurve){algorithm, &any_rho}, 1, ANY_METRIC_FOOTRULE,
                           ANY_NO_NOISE, NULL, NULL);
}

static void test_properties(gconstpointer algorithm)
{
    static const guint sizes[] = {1, 2, 5, 12, 30, 41, 150, 600};
    const guint steps = g_getenv("ANYSORT_TEST_QUICK") ? 5 : 40;
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(AnyRuns) runs = show_of(algorithm, sizes[i], i);
        for (guint k = 0; k <= runs->length; k += 1 + runs->length / steps)
            for (guint variant = 0; variant < 18; variant++) {
                AnyView view = ANY_VIEW_DEFAULT;
                view.layout = variant / 6;
                view.height = (variant + k) % 5;
                g_auto(AnyLaneFrame) lane_frame;
                g_auto(AnyGeometry) geometry;
                any_lane_frame_init(&lane_frame, runs, 0, k, &view);
                any_geometry_init(&geometry, lane_frame.hasse.from, &view, AREAS[variant / 2 % 3],
                                  0);
                check_geometry(&geometry, &lane_frame.from->diagram, AREAS[variant / 2 % 3]);
            }
    }
}

static double side_of(AnyXY from, AnyXY to, AnyXY point)
{
    return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
}

typedef struct {
    guint edges, crossings, grazes, nodes;
    double moved; /* in columns */
} Tally;

static void tally_step(Tally *tally, AnyRuns *runs, guint k, AnyLayout layout)
{
    AnyView view = ANY_VIEW_DEFAULT;
    view.layout = layout;
    g_auto(AnyLaneFrame) lane_frame;
    g_auto(AnyGeometry) geometry;
    any_lane_frame_init(&lane_frame, runs, 0, k + 0.5, &view);
    any_geometry_init(&geometry, lane_frame.hasse.from, &view, AREAS[2], 0);
    const AnyDiagram *diagram = &lane_frame.from->diagram;
    const AnyXY *at = geometry.centres;
    for (const AnyPair *e = diagram->edges; e < diagram->edges + diagram->n_edges; e++) {
        tally->edges++;
        tally->grazes +=
            any_geometry_clearance(&geometry, *e, any_geometry_bulge(&geometry, *e, AREAS[2])) < 1;
        for (const AnyPair *f = diagram->edges; f < e; f++)
            tally->crossings += side_of(at[e->first], at[e->second], at[f->first]) *
                                        side_of(at[e->first], at[e->second], at[f->second]) <
                                    0 &&
                                side_of(at[f->first], at[f->second], at[e->first]) *
                                        side_of(at[f->first], at[f->second], at[e->second]) <
                                    0;
    }
    for (guint x = 0; x < diagram->n; x++, tally->nodes++)
        tally->moved += ABS(lane_frame.hasse.from.places[x] - lane_frame.hasse.to.places[x]);
}

static void test_untangled(void)
{
    static const guint sizes[] = {8, 12, 20, 30, 100};
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++) {
        Tally untangled = {0}, input = {0};
        for (guint algorithm = 0; algorithm < 3; algorithm++) {
            g_autoptr(AnyRuns) runs = show_of(any_algorithms[algorithm], sizes[i], algorithm);
            for (guint k = 0; k < runs->length; k += 1 + runs->length / 150) {
                tally_step(&untangled, runs, k, ANY_LAYOUT_UNTANGLED);
                tally_step(&input, runs, k, ANY_LAYOUT_INPUT);
            }
        }
        g_test_message(
            "n = %u: crossings %u against %u; of %u edges, %u and %u graze a node; a node moves %.2f columns a step",
            sizes[i], untangled.crossings, input.crossings, input.edges, untangled.grazes,
            input.grazes, untangled.moved / untangled.nodes);
        g_assert_cmpfloat(untangled.crossings, <, input.crossings * 0.5);
        g_assert_cmpfloat(untangled.moved / untangled.nodes, <, 1);
        if (sizes[i] <= 30)
            g_assert_cmpuint(untangled.grazes, <=, untangled.edges / 100);
    }
}

/* An edge that is the only one up from its lower end, and down from its upper end, is upright. */
static void test_straight_chains(void)
{
    static const guint sizes[] = {8, 32, 100, 1000};
    const AnyView view = ANY_VIEW_DEFAULT;
    guint checked = 0;
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(AnyRuns) runs = show_of(curve_of("merge-top-down").algorithm, sizes[i], 1);
        /* A cloud is spread at its keyframes. */
        const guint every = any_layout_is_large(sizes[i]) ? runs->length / 80 + 1 : 1;
        for (guint k = 0; k < runs->length; k += every) {
            g_auto(AnyLaneFrame) lane_frame;
            any_lane_frame_init(&lane_frame, runs, 0, k, &view);
            const AnyDiagram *diagram = &lane_frame.from->diagram;
            const float *places = lane_frame.hasse.from.places;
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

/* Each node has a mirror image about the middle of the area. */
static void test_symmetry(void)
{
    static const char *const orders[] = {"a,b,c,d, e<a<c<f, e<b<d<f", "a,b,c,d, a<e<c, b<e<d",
                                         "a,b,c,d, a<c, b<d", "a,b,c,d, a<e, b<e, c<e, d<e"};
    const AnyView view = ANY_VIEW_DEFAULT;
    for (guint i = 0; i < G_N_ELEMENTS(orders); i++) {
        g_autoptr(AnyLab) lab = any_lab_new(orders[i], NULL, 0, NULL, NULL);
        g_auto(AnyGeometry) geometry;
        any_geometry_init(&geometry, any_lab_placed_diagram(lab, view.layout), &view, AREAS[2], 0);
        for (guint x = 0; x < geometry.n; x++) {
            const AnyXY mirror = {2 * AREAS[2].x + AREAS[2].w - geometry.centres[x].x,
                                  geometry.centres[x].y};
            double nearest = G_MAXDOUBLE;
            for (guint y = 0; y < geometry.n; y++)
                nearest = MIN(nearest, hypot(geometry.centres[y].x - mirror.x,
                                             geometry.centres[y].y - mirror.y));
            g_assert_cmpfloat(nearest, <, 3);
        }
    }
}

static void test_zoom(void)
{
    AnyView view = ANY_VIEW_DEFAULT;
    g_autoptr(AnyRuns) runs = show_of(any_algorithms[0], 1000, 1);
    g_auto(AnyLaneFrame) lane_frame;
    g_auto(AnyGeometry) whole;
    g_auto(AnyGeometry) close;
    any_lane_frame_init(&lane_frame, runs, 0, 4000, &view);
    any_geometry_init(&whole, lane_frame.hasse.from, &view, AREAS[0], 0);
    any_view_zoom(&view, 1000, 0.25, 0.5, 1000);
    any_geometry_init(&close, lane_frame.hasse.from, &view, AREAS[0], 0);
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
