/* What every row of the table of panels must do, in pictures and in lessons. */
#include "course/hide-and-spotlight.h"
#include "course/lesson-file.h"
#include "course/scene-kinds/all-kinds.h"
#include "draw/paint/picture-file.h"
#include "draw/pictures/run-picture-paint.h"
#include "files/number-list.h"
#include "support.h"

/* A run for which @panel has something to show. */
static AnyRuns *record_for(const AnyPanel *panel, guint lanes)
{
    g_autoptr(AnyList) list = any_list_parse("4 2 3 1 5", 5, NULL);
    for (guint i = 0; any_algorithms[i]; i++) {
        const AnyCurve curves[] = {{any_algorithms[i], &any_rho}, {any_algorithms[0], &any_rho}};
        g_autoptr(AnyRuns) runs =
            any_runs_record(list, curves, lanes, ANY_METRIC_FOOTRULE, ANY_NO_NOISE, NULL, NULL);
        const AnyRunPicture picture = {.runs = runs, .view = ANY_VIEW_DEFAULT};
        const AnyPanelContext context = any_run_picture_context(&picture, 0);
        if (!panel->applies || panel->applies(&context))
            return g_steal_pointer(&runs);
    }
    g_assert_not_reached();
}

static GBytes *pixels_of(AnyRunPicture picture, int width, int height)
{
    g_autoptr(AnyPainter) painter = any_painter_new();
    cairo_surface_t *surface = any_picture_rasterise(
        &(AnyPicture){width, height, &any_theme_light, any_run_picture_paint, &picture}, painter);
    GBytes *pixels = g_bytes_new(cairo_image_surface_get_data(surface),
                                 (gsize)cairo_image_surface_get_stride(surface) * height);
    cairo_surface_destroy(surface);
    return pixels;
}

static void assert_look_different(AnyRunPicture a, AnyRunPicture b, int width, int height)
{
    g_autoptr(GBytes) first = pixels_of(a, width, height);
    g_autoptr(GBytes) second = pixels_of(b, width, height);
    g_assert_false(g_bytes_equal(first, second));
}

/* Both the spotlight and hiding change the picture, which they could not if the panel were not in
 * it. */
static void check_whole_picture(const AnyPanel *panel, int width, int height)
{
    g_autoptr(AnyRuns) runs = record_for(panel, 1);
    const AnyRunPicture plain = {.runs = runs, .position = 3, .view = ANY_VIEW_DEFAULT};
    AnyRunPicture spotlit = plain;
    spotlit.view.spotlight.panel = panel;
    assert_look_different(plain, spotlit, width, height);
    if (panel->is_essential)
        return;
    AnyRunPicture hidden = plain;
    any_hide_panel(&hidden.view.hidden, panel);
    assert_look_different(plain, hidden, width, height);
}

static void test_whole_picture(gconstpointer panel)
{
    check_whole_picture(panel, 1024, 490);
    check_whole_picture(panel, 380, 900);
}

static void test_alone(gconstpointer data)
{
    const AnyPanel *panel = data;
    const AnyPanel *exported = panel->alone.only_with ? panel->alone.only_with : panel;
    const AnyPanelList offered = any_panels_for_export();
    guint times_offered = 0;
    for (guint i = 0; i < offered.count; i++)
        if (g_str_equal(any_panel_export_id(offered.at[i]), any_panel_export_id(exported)))
            times_offered++;
    g_assert_cmpuint(times_offered, ==, 1);

    int width, height;
    any_run_picture_default_size(exported, &width, &height);
    g_assert_true(width > 0 && height > 0 && exported->alone.least.x > 0 &&
                  exported->alone.least.y > 0);
    for (guint lanes = 1; lanes <= 2; lanes++) {
        g_autoptr(AnyRuns) runs = record_for(panel, lanes);
        const AnyRunPicture start = {.runs = runs, .view = ANY_VIEW_DEFAULT, .panel = exported};
        AnyRunPicture later = start;
        later.position = 3;
        assert_look_different(start, later, width, height);
    }
}

static void test_lesson(gconstpointer data)
{
    const AnyPanel *panel = data;
    AnyScene *scene = any_scene_new(&any_explore_kind);
    g_autoptr(AnyCourse) course = any_course_new(scene);
    scene->view.spotlight.panel = panel;
    if (!panel->is_essential)
        any_hide_panel(&scene->view.hidden, panel);
    g_autofree char *text = any_lesson_to_text(course);
    g_autofree char *spotlight = g_strdup_printf("Spotlight=%s\n", panel->id);
    g_autofree char *hide = g_strdup_printf("Hide=%s\n", panel->id);
    assert_contains(text, spotlight);
    if (!panel->is_essential)
        assert_contains(text, hide);

    g_autoptr(AnyCourse) back = any_lesson_parse(text, NULL);
    g_assert_true(
        any_spotlight_equal(any_course_scene(back, 0)->view.spotlight, scene->view.spotlight));
    g_assert_true(any_hidden_equal(any_course_scene(back, 0)->view.hidden, scene->view.hidden));
    const AnyChoiceNames to_hide = any_hide_choices();
    g_assert_cmpint(g_strv_contains(to_hide.ids, panel->id), ==, !panel->is_essential);
}

static void add_for_each_panel(const char *name, GTestDataFunc test)
{
    for (guint i = 0; any_panels[i]; i++) {
        g_autofree char *path = g_strdup_printf("/panels/%s/%s", name, any_panels[i]->id);
        g_test_add_data_func(path, any_panels[i], test);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_for_each_panel("whole-picture", test_whole_picture);
    add_for_each_panel("alone", test_alone);
    add_for_each_panel("lesson", test_lesson);
    return g_test_run();
}
