/* The Benchmark page. */
#include "app/benchmark/bench-page.h"
#include "driver.h"

static AnyBenchPage *page(void)
{
    return ANY_BENCH_PAGE(any_window_page(window, "benchmark"));
}

static guint lists_shown(void)
{
    return any_bench_page_result(page()) ? any_bench_page_result(page())->lists : 0;
}

static gboolean is_running(void)
{
    return g_str_equal(gtk_button_get_label(find("run")), "Stop");
}

static void open_page(void)
{
    press("alt+5");
    WAIT_FOR(lists_shown() == 40 && !is_running());
    settle();
}

static GBytes *pixels(void)
{
    g_autoptr(GdkTexture) texture = any_canvas_texture(find("canvas"));
    return gdk_texture_save_to_tiff_bytes(texture);
}

static void test_same_as_the_command(void)
{
    open_page();
    click("show-form");
    enter("sizes", "40");
    enter("lists", "300");
    click("multizip:delta");
    click("run");
    WAIT_FOR(lists_shown() == 300);
    any_bench_page_save(page(), "window.json");
    WAIT_FOR(shows_text("Saved “window.json”"));

    click("copy-command");
    g_auto(GValue) command = G_VALUE_INIT;
    g_value_init(&command, G_TYPE_STRING);
    g_assert_true(gdk_content_provider_get_value(
        gdk_clipboard_get_content(gtk_widget_get_clipboard(GTK_WIDGET(window))), &command, NULL));
    assert_contains(g_value_get_string(&command), "multizip:delta");
    g_free(shell(0, "%s --output command.json", g_value_get_string(&command)));
    assert_same_files("window.json", "command.json");

    enter("sizes", "20001");
    assert_contains(problem(), "limit here is 20000");
    click("run");
    g_assert_false(is_running());
}

static void test_scripts(void)
{
    open_page();
    click("show-form");
    enter("sizes", "20");
    enter("lists", "30");
    write_file("good.lua", "function sort(list, less) table.sort(list, less) end");
    write_file("bad.lua", "function score() return nil end");
    gtk_widget_activate_action(find("script-menu"), "script.load", "s", "good.lua");
    WAIT_FOR(find("good.lua:native"));
    click("run");
    WAIT_FOR(lists_shown() == 30 && !is_running());
    const AnyPlan *plan = &any_bench_page_result(page())->plan;
    g_assert_cmpstr(plan->curves[plan->n_curves - 1].algorithm->id, ==, "good.lua");

    gtk_widget_activate_action(find("script-menu"), "script.load", "s", "bad.lua");
    WAIT_FOR(find("corsort:bad.lua"));
    click("run");
    WAIT_FOR(strstr(problem(), "bad.lua:1: score() must return a number"));
}

static void test_legend_and_pointer(void)
{
    open_path(sample("profiles-v1.json"));
    WAIT_FOR(lists_shown() == 6);
    const AnyXY entry = spot(ANY_SPOT_LEGEND, 0);
    g_autoptr(GBytes) plain = pixels();
    click_at(find("canvas"), entry);
    g_autoptr(GBytes) hidden = pixels();
    click_at(find("canvas"), entry);
    g_autoptr(GBytes) again = pixels();
    move_to(find("canvas"), (AnyXY){400, 200});
    g_autoptr(GBytes) pointed = pixels();
    g_assert_true(g_bytes_equal(plain, again) && !g_bytes_equal(plain, hidden) &&
                  !g_bytes_equal(plain, pointed));
}

static void test_stop_and_close(void)
{
    open_page();
    click("run");
    WAIT_FOR(any_bench_page_result(page())->plan.lists == 10000);
    const guint early = lists_shown();
    WAIT_FOR(lists_shown() > early);

    /* The other pages work meanwhile. */
    press("alt+1 Right");
    WAIT_FOR(picture()->position == 1);
    press("alt+5");

    /* A bar that moved under a held button could cancel the click: see any_button_is_held(). */
    press_mouse_on("run");
    const double bar_at_press = gtk_progress_bar_get_fraction(find("progress"));
    WAIT_FOR(lists_shown() / 10000.0 > bar_at_press);
    g_assert_cmpfloat(gtk_progress_bar_get_fraction(find("progress")), ==, bar_at_press);
    release_mouse();
    g_assert_false(is_running());
    assert_contains(gtk_progress_bar_get_text(find("progress")), "stopped");
    const double kept = gtk_progress_bar_get_fraction(find("progress"));
    click("run");
    WAIT_FOR(!strstr(gtk_progress_bar_get_text(find("progress")), "stopped"));
    g_assert_cmpfloat(gtk_progress_bar_get_fraction(find("progress")), >=, kept);
    close_window();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/benchmark/same-as-the-command", test_same_as_the_command);
    add_window_test("/benchmark/scripts", test_scripts);
    add_window_test("/benchmark/legend-and-pointer", test_legend_and_pointer);
    add_window_test("/benchmark/stop-and-close", test_stop_and_close);
    return run_window_tests();
}
