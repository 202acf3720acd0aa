/* How long the window's pictures take, and how much memory a run holds. */
#include "base/random.h"
#include "draw/pictures/run-picture-paint.h"
#include "script/name-lookup.h"
#include "timing.h"

#include <stdio.h>
#include <sys/resource.h>

#define FRAMES 301
#define WIDTH 1920
#define HEIGHT 1080

static AnyRuns *record(const char *id, guint n, AnyShape shape)
{
    AnyCurve curve;
    any_lookup_curve(id, NULL, &curve, NULL);
    g_autoptr(AnyList) list = any_list_generate(shape, n, 1);
    return any_runs_record(list, &curve, 1, ANY_METRIC_FOOTRULE, ANY_NO_NOISE, NULL, NULL);
}

/* Frames between two steps, spread over the whole run, as when it is played fast. */
static void time_frames(const char *id, guint n, AnyLayout layout, AnyForm form)
{
    g_autoptr(AnyRuns) runs = record(id, n, ANY_SHAPE_RANDOM);
    g_autoptr(AnyPainter) painter = any_painter_new();
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    AnyRunPicture picture = {.runs = runs, .view = ANY_VIEW_DEFAULT};
    double times[FRAMES];
    picture.view.layout = layout;
    picture.view.form = form;
    for (guint i = 0; i < FRAMES; i++) {
        const double start = seconds_now();
        cairo_t *cr = cairo_create(surface);
        picture.position = (double)runs->length * i / FRAMES;
        any_painter_run(painter, cr, &any_theme_light, WIDTH, HEIGHT, any_run_picture_paint,
                        &picture);
        cairo_destroy(cr);
        times[i] = seconds_now() - start;
    }
    const double median = median_of(times, FRAMES);
    const char *shown = form == ANY_FORM_PAIRS ? any_form_ids[form] : any_layout_ids[layout];
    printf("frame  %-18s n = %-5u %-10s %5.1f ms, %.2f of a frame at 60 Hz\n", id, n, shown,
           1e3 * median, 60 * median);
    cairo_surface_destroy(surface);
}

/* Finding steps at random, as when the slider is dragged. */
static void time_jumps(const char *id, guint n, AnyShape shape)
{
    const double start = seconds_now();
    g_autoptr(AnyRuns) runs = record(id, n, shape);
    const double recording = seconds_now() - start;
    AnyRandom random = {1};
    double times[FRAMES];
    for (guint i = 0; i < FRAMES; i++) {
        const double before = seconds_now();
        any_runs_step(runs, 0, (guint)(any_random_unit(&random) * runs->length));
        times[i] = seconds_now() - before;
    }
    const double median = median_of(times, FRAMES);
    const double worst = times[FRAMES - 1]; /* median_of() has sorted them */
    printf("jump   %-18s n = %-5u %-10s %5.1f ms, worst %.1f ms; recorded in %.2f s\n", id, n,
           any_shape_ids[shape], 1e3 * median, 1e3 * worst, recording);
}

int main(void)
{
    printf("Median times; frames are %dx%d and include finding their step\n", WIDTH, HEIGHT);
    for (guint n = 10; n <= 1000; n *= 10) {
        time_frames("corsort:rho", n, ANY_LAYOUT_UNTANGLED, ANY_FORM_DIAGRAM);
        time_frames("corsort:rho", n, ANY_LAYOUT_INPUT, ANY_FORM_DIAGRAM);
        time_frames("corsort:rho", n, ANY_LAYOUT_UNTANGLED, ANY_FORM_PAIRS);
        time_frames("asort:native", n, ANY_LAYOUT_UNTANGLED, ANY_FORM_DIAGRAM);
        time_frames("epsort:ep", n, ANY_LAYOUT_UNTANGLED, ANY_FORM_DIAGRAM);
    }
    time_jumps("corsort:rho", 1000, ANY_SHAPE_RANDOM);
    time_jumps("epsort:ep", 1000, ANY_SHAPE_RANDOM);
    time_jumps("quicksort:native", 1000, ANY_SHAPE_SORTED);
    time_jumps("corsort:rho", 2000, ANY_SHAPE_RANDOM);
    time_jumps("quicksort:native", 2000, ANY_SHAPE_SORTED);
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    printf("peak memory of all the above: %ld MiB\n", usage.ru_maxrss / 1024);
    return 0;
}
