/* The Explore page. */
#include "app/widgets/export-dialog.h"
#include "driver.h"

static void open_figure_4(void)
{
    enter("list", "4 2 3 1 5");
    WAIT_FOR(picture()->runs->list->n == 5);
    settle();
}

static void test_keys(void)
{
    g_assert_cmpstr(picture()->runs->lanes[0].trace->curve.algorithm->id, ==, "corsort");
    press("space");
    WAIT_FOR(picture()->position > 1.1);
    press("space");
    WAIT_FOR(picture()->position == (guint)picture()->position);
    const double paused = picture()->position;
    press("Right Right Right Left");
    WAIT_FOR(picture()->position == paused + 2 && strstr(text_of("status"), "comparisons"));
    press("End");
    g_assert_cmpfloat(picture()->position, ==, picture()->runs->length);
    assert_contains(text_of("status"), "error 0 · 45 of 45 pairs known");
    press("Home");
    g_assert_cmpfloat(picture()->position, ==, 0);
}

static void test_buttons(void)
{
    open_figure_4();
    click("forward");
    WAIT_FOR(picture()->position == 1);
    click("back");
    WAIT_FOR(picture()->position == 0);
    choose("speed", 6);
    click("play");
    WAIT_FOR(picture()->position == 7);
    click_at(find("canvas"), spot(ANY_SPOT_CURVE, 0));
    g_assert_cmpfloat_with_epsilon(picture()->position, 3.5, 0.51);
    click("slider");
    g_assert_cmpfloat(picture()->position, <, 2);
}

/* A slider that moved under a held button could cancel the click: see any_button_is_held(). */
static void test_slow_click_while_playing(void)
{
    enter("size", "50");
    WAIT_FOR(picture()->runs->list->n == 50 && !is_recording());
    click("play");
    WAIT_FOR(picture()->position > 0);
    press_mouse_on("play");
    const double slider_at_press = gtk_range_get_value(find("slider"));
    WAIT_FOR(picture()->position > slider_at_press + 1);
    g_assert_cmpfloat(gtk_range_get_value(find("slider")), ==, slider_at_press);
    release_mouse();
    g_assert_cmpstr(gtk_button_get_icon_name(find("play")), ==, "media-playback-start-symbolic");
}

static void test_line_by_line(void)
{
    open_figure_4();
    press("Right");
    WAIT_FOR(picture()->position == 1);
    press("shift+Right");
    WAIT_FOR(picture()->line_step == 2);
    press("shift+Right shift+Right shift+Right");
    WAIT_FOR(picture()->position == 2 && picture()->line_step == 1);
    press("shift+Left");
    WAIT_FOR(picture()->position == 1 && picture()->line_step == 4);
    press("Right");
    WAIT_FOR(picture()->position == 2 && picture()->line_step == 0);

    g_assert_true(gtk_widget_activate_action(find("view"), "view.by-lines", NULL));
    click("forward");
    WAIT_FOR(picture()->position == 2 && picture()->line_step == 2);
    open_path(sample("pairs-v2.lesson"));
    WAIT_FOR(picture()->position == 4 && picture()->line_step == 3 &&
             picture()->view.form == ANY_FORM_PAIRS);
}

static void test_reduced_animation(void)
{
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
    press("space");
    for (const gint64 since = g_get_monotonic_time(); picture()->position < 1;
         wait_a_little(since, "a step"))
        g_assert_cmpfloat(picture()->position, ==, 0);
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", TRUE, NULL);
}

static void test_changes_during_play(void)
{
    press("space");
    choose("algorithm", 3);
    WAIT_FOR(picture()->runs->lanes[0].trace->curve.algorithm == any_algorithms[3]);
    choose("estimator", 0);
    WAIT_FOR(picture()->runs->lanes[0].trace->curve.estimator == &any_native);
    enter("size", "300");
    WAIT_FOR(picture()->runs->list->n == 300 && picture()->position > 100);

    /* Corsort has no native estimate: choosing it falls back on ρ, and asking for one is refused.
     */
    choose("algorithm", 0);
    WAIT_FOR(picture()->runs->lanes[0].trace->curve.estimator == &any_rho);
    choose("estimator", 0);
    assert_contains(problem(), "no native estimate");
}

static void test_slips(void)
{
    adw_split_button_popup(find("shuffle"));
    WAIT_FOR(find("slips"));
    gtk_spin_button_set_value(find("slips"), 1);
    WAIT_FOR(picture()->runs->lanes[0].trace->noise.slips == 1);
    g_assert_true(any_trace_is_wrong(picture()->runs->lanes[0].trace, 1));
    g_autoptr(AnyCourse) course = course_on_screen();
    g_autofree char *text = any_lesson_to_text(course);
    assert_contains(text, "Slips=1\n");
    press("Escape");
}

static void test_bad_input(void)
{
    const AnyRuns *before = picture()->runs;
    enter("list", "1, <b>two, 3");
    assert_contains(problem(), "Entry 2, “<b>two”");
    g_assert_true(gtk_widget_has_css_class(find("list"), "error"));
    enter("size", "2001");
    assert_contains(problem(), "limit here is 2000");
    g_assert_true(picture()->runs == before);
    enter("list", "-1.5 7 7");
    WAIT_FOR(picture()->runs->list->n == 3);
    g_assert_cmpstr(problem(), ==, "");
    g_assert_false(gtk_widget_has_css_class(find("size"), "error"));
}

static void test_pointing(void)
{
    open_figure_4();
    move_to(find("canvas"), spot(ANY_SPOT_ITEM, 2));
    g_assert_cmpint(picture()->view.focus, ==, 2);
    press("Up");
    g_assert_cmpint(picture()->view.focus, ==, 3);
    press("plus");
    g_assert_cmpfloat(picture()->view.zoom, >, 1);
    press("0 Escape End");
    g_assert_true(picture()->view.zoom == 1 && picture()->view.focus == ANY_NO_ITEM);

    /* Sorted by its first column, the table starts with the value 1, which is item 3. */
    click("show-table");
    WAIT_FOR(shows_text("5/6"));
    click_at(find("scores"), (AnyXY){20, 10});
    click_at(find("scores"), (AnyXY){20, 38});
    g_assert_cmpint(picture()->view.focus, ==, 3);
    click("about-algorithm");
    assert_contains(text_of("card"), "O(n⁴)");
    press("Escape");
}

static void test_prediction(void)
{
    open_figure_4();
    click("predict");
    g_assert_true(picture()->view.hide_next);
    click_at(find("canvas"), spot(ANY_SPOT_ITEM, 0));
    click_at(find("canvas"), spot(ANY_SPOT_ITEM, 1));
    g_assert_cmpstr(picture()->remark_heading, ==, "Right!");
    press("space");
    WAIT_FOR(picture()->position == 1);
    settle();
    g_assert_true(picture()->position == 1 && picture()->view.hide_next);
    click_at(find("canvas"), spot(ANY_SPOT_ITEM, 0));
    click_at(find("canvas"), spot(ANY_SPOT_ITEM, 4));
    assert_contains(picture()->remark, "Not 4 and 5");
}

static void test_presenting(void)
{
    press("F11");
    g_assert_true(picture()->view.large && !find("play") && !find("examples"));
    press("Next Next Next Prior");
    WAIT_FOR(picture()->position == 2);
    press("Escape");
    g_assert_true(!picture()->view.large && find("play"));
}

static AnyExportDialog *open_export(void)
{
    press("ctrl+e");
    WAIT_FOR(find("format"));
    settle();
    return ANY_EXPORT_DIALOG(gtk_widget_get_root(find("format")));
}

static void test_export(void)
{
    open_figure_4();
    press("End ctrl+shift+c");
    g_assert_true(gdk_content_formats_contain_gtype(
        gdk_clipboard_get_formats(gtk_widget_get_clipboard(GTK_WIDGET(window))), GDK_TYPE_TEXTURE));

    AnyExportDialog *dialog = open_export();
    adw_combo_row_set_selected(find("part"), 1); /* the diagram, after the whole scene */
    any_export_dialog_save(dialog, "absent/window.png");
    WAIT_FOR(strstr(problem(), "Cannot write"));
    any_export_dialog_save(dialog, "window.png");
    WAIT_FOR(shows_text("Exported “window.png”"));
    g_free(
        shell(0, "anysort render --list 4,2,3,1,5 --step 7 --panel diagram --output command.png"));
    assert_same_files("window.png", "command.png");
}

static void test_closing_during_work(void)
{
    enter("size", "1000");
    WAIT_FOR(picture()->runs->list->n == 1000);
    AnyExportDialog *dialog = open_export();
    adw_combo_row_set_selected(find("export-kind"), 2);
    any_export_dialog_save(dialog, "long.pdf");
    WAIT_FOR(gtk_progress_bar_get_fraction(find("progress")) > 0);
    click("cancel");
    WAIT_FOR(count_files(".") == 0);

    choose("algorithm", 3);
    enter("size", "2000");
    gtk_drop_down_set_selected(find("shape"), ANY_SHAPE_SORTED);
    click("play");
    close_window();
}

static void test_long_recording(void)
{
    write_file(
        "a.lesson",
        "[Anysort Lesson]\nVersion=1\nSize=2000\nShape=sorted\nCurves=quicksort:rho\nMetric=kendall\n");
    open_path("a.lesson");
    WAIT_FOR(find("recording") && gtk_progress_bar_get_fraction(find("recording")) > 0);
    g_assert_cmpfloat(gtk_widget_get_opacity(find("canvas")), <, 0.5);
    press_mouse_on("stop");
    release_mouse();
    WAIT_FOR(!find("recording"));
    g_assert_cmpfloat(gtk_widget_get_opacity(find("canvas")), ==, 1);
    g_assert_cmpuint(picture()->runs->list->n, ==, 10);
    g_assert_cmpfloat(gtk_spin_button_get_value(find("size")), ==, 10);
}

static GBytes *canvas_picture(void)
{
    g_autoptr(GdkTexture) texture = any_canvas_texture(find("canvas"));
    return gdk_texture_save_to_png_bytes(texture);
}

static void test_large_text(void)
{
    settle();
    g_object_set(gtk_settings_get_default(), "gtk-xft-dpi", 96 * 1024, NULL);
    g_autoptr(GBytes) usual = canvas_picture();
    g_object_set(gtk_settings_get_default(), "gtk-xft-dpi", 120 * 1024, NULL);
    g_autoptr(GBytes) large = canvas_picture();
    gtk_settings_reset_property(gtk_settings_get_default(), "gtk-xft-dpi");
    g_assert_false(g_bytes_equal(usual, large));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/explore/long-recording", test_long_recording);
    add_window_test("/explore/large-text", test_large_text);
    add_window_test("/explore/keys", test_keys);
    add_window_test("/explore/buttons", test_buttons);
    add_window_test("/explore/slow-click-while-playing", test_slow_click_while_playing);
    add_window_test("/explore/line-by-line", test_line_by_line);
    add_window_test("/explore/reduced-animation", test_reduced_animation);
    add_window_test("/explore/changes-during-play", test_changes_during_play);
    add_window_test("/explore/slips", test_slips);
    add_window_test("/explore/bad-input", test_bad_input);
    add_window_test("/explore/pointing", test_pointing);
    add_window_test("/explore/prediction", test_prediction);
    add_window_test("/explore/presenting", test_presenting);
    add_window_test("/explore/export", test_export);
    add_window_test("/explore/closing-during-work", test_closing_during_work);
    return run_window_tests();
}
