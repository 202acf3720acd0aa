/* Scripts in the window. */
#include "app/services/drafts.h"
#include "driver.h"
#include "script/script-loader.h"

static const AnyTrace *trace(void)
{
    return picture()->runs->lanes[0].trace;
}

static gboolean runs(const char *name)
{
    return g_str_equal(trace()->curve.algorithm->name, name);
}

/* The line that has the @tag, from 1; 0 for none. */
static int marked_line(const char *tag)
{
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(find("script"));
    GtkTextTag *found = gtk_text_tag_table_lookup(gtk_text_buffer_get_tag_table(buffer), tag);
    GtkTextIter at;
    gtk_text_buffer_get_start_iter(buffer, &at);
    if (gtk_text_iter_has_tag(&at, found) || gtk_text_iter_forward_to_tag_toggle(&at, found))
        return gtk_text_iter_get_line(&at) + 1;
    return 0;
}

static void choose_new_script(void)
{
    choose("algorithm", g_list_model_get_n_items(gtk_drop_down_get_model(find("algorithm"))) - 2);
    WAIT_FOR(find("script") && gtk_widget_has_focus(find("script")));
}

static void test_typing(void)
{
    choose_new_script();
    WAIT_FOR(runs("My sort"));
    press("ctrl+a");
    type_text(
        "name = 'Typed' function sort(list, less)\rfor i = 1, 10 do\rless(i, i + 1)\rend end");
    press("ctrl+Return");
    WAIT_FOR(runs("Typed"));
    g_assert_cmpuint(trace()->length, ==, 9);
    g_assert_cmpint(marked_line("error-line"), ==, 3);
    g_assert_true(shows_text("my-sort.lua:3: 11 is not an item"));

    click("forward");
    WAIT_FOR(picture()->position == 1);
    g_assert_cmpint(marked_line("current-line"), ==, 3);
    g_assert_cmpstr(text_of("variables"), ==, "i\u00a0=\u00a02");

    click("script");
    press("ctrl+End");
    type_text("\rx = = 1");
    press("ctrl+Return");
    WAIT_FOR(marked_line("error-line") == 5);
    g_assert_true(runs("Typed") && shows_text("unexpected symbol"));
    click("revert-script");
    WAIT_FOR(runs("My sort") && marked_line("error-line") == 0);
}

static gboolean draft_has(const char *part)
{
    g_autofree char *draft = any_draft_path(any_script_template(), "lua");
    g_autofree char *text = any_draft_read(draft);
    return text && strstr(text, part);
}

static void test_drafts(void)
{
    /* As a crash would leave it. */
    g_autofree char *draft = any_draft_path(any_script_template(), "lua");
    any_draft_keep(draft, "name = 'Kept' function sort(list, less) table.sort(list, less) end");
    choose_new_script();
    WAIT_FOR(runs("Kept"));
    type_text(" -- more");
    WAIT_FOR(draft_has("-- more"));

    expect_file_dialog();
    press("ctrl+s");
    save_in_file_dialog("kept.lua");
    WAIT_FOR(g_str_equal(trace()->curve.algorithm->id, "kept.lua") && !draft_has("Kept"));
    g_autofree char *saved = read_file("kept.lua", NULL);
    assert_contains(saved, "-- more");
}

static void test_files(void)
{
    write_file("a.lua", "name = 'First' function sort(list, less) table.sort(list, less) end");
    open_path("a.lua");
    WAIT_FOR(runs("First"));
    write_file("a.lua",
               "name = 'Second' function sort(list, less)\nless(1, 2) while true do end end");
    WAIT_FOR(runs("Second") && marked_line("error-line") == 2);

    g_autoptr(AnyCourse) course = course_on_screen();
    g_autofree char *text = any_lesson_to_text(course);
    g_autoptr(AnyCourse) back = any_lesson_parse(text, NULL);
    g_assert_true(any_scene_sort_settings(any_course_scene(back, 0))->curves[0].algorithm ==
                  trace()->curve.algorithm);

    click("close-editor");
    open_path(sample("script-v2.lesson"));
    WAIT_FOR(runs("Library sort"));
    click("edit-script");
    WAIT_FOR(find("script") && g_str_equal(text_of("script-title"), "library.lua"));
}

/* The text view is hidden while it glides towards a line that is no longer there. */
static void test_leaving_while_scrolling(void)
{
    choose_new_script();
    WAIT_FOR(runs("My sort"));
    GtkTextView *view = find("script");
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(view);
    g_autofree char *blank_lines = g_strnfill(100, '\n');
    gtk_text_buffer_set_text(buffer, blank_lines, -1);
    GtkAdjustment *scrolling = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(view));
    WAIT_FOR(gtk_adjustment_get_upper(scrolling) > 3 * gtk_adjustment_get_page_size(scrolling));
    settle();
    GtkTextIter end;
    gtk_text_buffer_get_end_iter(buffer, &end);
    g_assert_true(gtk_text_view_scroll_to_iter(view, &end, 0, FALSE, 0, 0));
    gtk_text_buffer_set_text(buffer, "", -1);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.page", "i", 1);
    g_assert_null(find("script"));
}

static void test_lab(void)
{
    press("alt+3");
    WAIT_FOR(find("script-menu"));
    gtk_widget_activate_action(find("script-menu"), "script.load", "s", "bubble");
    WAIT_FOR(shows_text("not an estimator"));
    press("Return");
    WAIT_FOR(!shows_text("not an estimator"));
    gtk_widget_activate_action(find("script-menu"), "script.load", "s", "rho-script");
    WAIT_FOR(gtk_widget_is_sensitive(find("undo")));
    g_autoptr(AnyCourse) course = course_on_screen();
    g_autofree char *text = any_lesson_to_text(course);
    g_autoptr(AnyCourse) back = any_lesson_parse(text, NULL);
    g_assert_cmpstr(any_scene_sort_settings(any_course_scene(back, 0))->curves[0].estimator->id, ==,
                    "rho-script");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/editor/typing", test_typing);
    add_window_test("/editor/drafts", test_drafts);
    add_window_test("/editor/files", test_files);
    add_window_test("/editor/leaving-while-scrolling", test_leaving_while_scrolling);
    add_window_test("/editor/lab", test_lab);
    return run_window_tests();
}
