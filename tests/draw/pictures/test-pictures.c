/* What ends up in the pixels. */
#include "base/random.h"
#include "draw/paint/fast-shapes.h"
#include "draw/paint/picture-file.h"
#include "draw/pictures/run-picture-paint.h"
#include "files/number-list.h"
#include "support.h"

/* As 0xRRGGBB. */
static guint32 pixel_at(cairo_surface_t *surface, double x, double y)
{
    const guint32 *pixels = (const guint32 *)cairo_image_surface_get_data(surface);
    return pixels[(int)y * cairo_image_surface_get_width(surface) + (int)x] & 0xffffff;
}

static int green_at(cairo_surface_t *surface, int x, int y)
{
    return (int)(pixel_at(surface, x, y) >> 8) & 255;
}

/* The caller destroys the result. */
static cairo_surface_t *rasterise(AnyPainter *painter, int width, int height, const AnyTheme *theme,
                                  AnyPaintFunc paint, gpointer data)
{
    const AnyPicture picture = {
        .width = width, .height = height, .theme = theme, .paint = paint, .data = data};
    return any_picture_rasterise(&picture, painter);
}

/* It may well lie outside the clip. */
static AnyXY random_point(AnyRandom *random)
{
    const double x = 300 * any_random_unit(random) - 50;
    const double y = 300 * any_random_unit(random) - 50;
    return (AnyXY){x, y};
}

/* @data points to whether the shapes go straight into the pixels, or through Cairo. */
static void paint_lines_and_dots(AnyPainter *painter, double width, double height, gpointer data)
{
    const gboolean *is_direct = data;
    AnyRandom random = {1};
    any_paint_box(painter, (AnyRect){0, 0, width, height}, 0, painter->theme->card);
    cairo_scale(painter->cr, 1.5, 1.5);
    any_paint_clip(painter, (AnyRect){10, 10, 180, 180});
    AnyFastShapes shapes = {.painter = painter};
    if (*is_direct) {
        shapes = any_fast_shapes_begin(painter);
        g_assert_nonnull(shapes.pixels);
    }
    for (guint i = 0; i < 30; i++) {
        const AnyXY from = random_point(&random);
        const AnyXY to = random_point(&random);
        any_fast_shapes_line(&shapes, from, to, 0.5 + i / 20.0,
                             any_colour_fade(painter->theme->wrong, 0.8));
        any_fast_shapes_dot(&shapes, from, 2 + i / 3.0, painter->theme->focus);
    }
    any_fast_shapes_end(&shapes);
    cairo_restore(painter->cr);
}

static cairo_surface_t *rasterise_lines_and_dots(AnyPainter *painter, gboolean is_direct)
{
    return rasterise(painter, 300, 300, &any_theme_light, paint_lines_and_dots, &is_direct);
}

/* Shapes that go straight into the pixels must look like Cairo's, which exports use. */
static void test_fast_shapes(void)
{
    g_autoptr(AnyPainter) painter = any_painter_new();
    cairo_surface_t *ours = rasterise_lines_and_dots(painter, TRUE);
    cairo_surface_t *cairos = rasterise_lines_and_dots(painter, FALSE);
    double difference = 0, darkness = 0;
    for (int y = 0; y < 300; y++)
        for (int x = 0; x < 300; x++) {
            const int green = green_at(ours, x, y);
            const int expected = green_at(cairos, x, y);
            difference += ABS(green - expected);
            darkness += 255 - expected;
            const gboolean is_within_clip = MIN(x, y) >= 15 && MAX(x, y) < 285;
            g_assert_true(green == 255 || is_within_clip);
        }
    g_assert_cmpfloat(difference, <, 0.06 * darkness);
    cairo_surface_destroy(ours);
    cairo_surface_destroy(cairos);
}

/* Each node has the colour of its own score, and the switch swaps the scales. */
static void test_fills(void)
{
    g_autoptr(AnyList) list = any_list_parse("4 2 3 1 5", 5, NULL);
    g_autoptr(AnyRuns) runs = any_runs_record(list, &(AnyCurve){any_algorithms[0], &any_rho}, 1,
                                              ANY_METRIC_FOOTRULE, ANY_NO_NOISE, NULL, NULL);
    g_autoptr(AnyPainter) painter = any_painter_new();
    static const double rho[] = {4 / 5.0, 1 / 3.0, 2 / 5.0, 1 / 5.0, 3 / 4.0};
    static const double delta[] = {3, -1, -1, -3, 2};
    for (AnyScore fill = 0; any_score_ids[fill]; fill++) {
        AnyRunPicture picture = {
            .runs = runs, .position = 4, .view = ANY_VIEW_DEFAULT, .panel = &any_diagram_panel};
        picture.view.fill = fill;
        cairo_surface_t *surface =
            rasterise(painter, 900, 600, &any_theme_dark, any_run_picture_paint, &picture);
        guint items = 0;
        for (guint i = 0; i < painter->spots->len; i++) {
            const AnySpot spot = g_array_index(painter->spots, AnySpot, i);
            if (spot.kind != ANY_SPOT_ITEM)
                continue;
            items++;
            const AnyColour expected =
                fill == ANY_SCORE_RHO ? any_theme_sequential(&any_theme_dark, rho[spot.id])
                                      : any_theme_diverging(&any_theme_dark, delta[spot.id] / 3);
            g_assert_cmphex(
                pixel_at(surface, spot.rect.x + 0.25 * spot.rect.w, spot.rect.y + spot.rect.h / 2),
                ==, any_colour_to_rgb(expected));
        }
        g_assert_cmpuint(items, ==, 5);
        cairo_surface_destroy(surface);
    }
}

static void check_margins(AnyPainter *painter, AnyRunPicture *picture, int width, int height)
{
    cairo_surface_t *surface =
        rasterise(painter, width, height, &any_theme_light, any_run_picture_paint, picture);
    const guint32 background = pixel_at(surface, 0, 0);
    for (int x = 0; x < width; x++) {
        g_assert_cmphex(pixel_at(surface, x, 1), ==, background);
        g_assert_cmphex(pixel_at(surface, x, height - 2), ==, background);
    }
    for (int y = 0; y < height; y++) {
        g_assert_cmphex(pixel_at(surface, 1, y), ==, background);
        g_assert_cmphex(pixel_at(surface, width - 2, y), ==, background);
    }
    cairo_surface_destroy(surface);
}

static void test_nothing_leaves_the_canvas(gconstpointer algorithm)
{
    static const guint sizes[] = {1, 5, 30, 200};
    g_autoptr(AnyPainter) painter = any_painter_new();
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++) {
        const AnyCurve curves[] = {{algorithm, &any_rho},
                                   curve_of("asort:native"),
                                   curve_of("multizip:delta"),
                                   curve_of("heapsort")};
        g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, sizes[i], 1);
        /* The number of lanes varies with the size and the algorithm. */
        const guint lanes = sizes[i] == 30 ? 1 : 1 + (i + any_algorithm_index(algorithm)) % 4;
        g_autoptr(AnyRuns) runs =
            any_runs_record(list, curves, lanes, ANY_METRIC_FOOTRULE, ANY_NO_NOISE, NULL, NULL);
        /* The whole picture comes first, and then each panel alone. */
        const AnyPanelList panels = any_panels_for_export();
        for (guint part = 0; part <= panels.count; part++) {
            AnyRunPicture picture = {.runs = runs,
                                     .position = runs->length * (0.1 + 0.9 * part / panels.count),
                                     .view = ANY_VIEW_DEFAULT,
                                     .panel = part > 0 ? panels.at[part - 1] : NULL,
                                     .title = "Title",
                                     .caption = "<b>Caption</b> & more"};
            picture.view.focus = part % 2 ? ANY_NO_ITEM : 0;
            check_margins(painter, &picture, 1024, 490);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/pictures/fast-shapes", test_fast_shapes);
    g_test_add_func("/pictures/fills", test_fills);
    add_for_each_algorithm("/pictures/nothing-leaves-the-canvas", test_nothing_leaves_the_canvas);
    return g_test_run();
}
