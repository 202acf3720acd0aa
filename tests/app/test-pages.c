/* Compare, Estimators, Try It, and lessons. */
#include "course/scene-kinds/all-kinds.h"
#include "driver.h"

static const char *extensions(void)
{
    const char *text = gtk_widget_get_tooltip_text(find("order"));
    return text ? text : "";
}

static void test_every_kind_has_a_page(void)
{
    for (guint i = 0; any_scene_kinds[i]; i++)
        g_assert_true(any_page_can_be_scene(any_window_page(window, any_scene_kinds[i]->id)));
}

static void test_compare(void)
{
    press("alt+2");
    WAIT_FOR(picture()->runs);
    press("space");
    click("add-lane");
    WAIT_FOR(picture()->runs->n_lanes == 4);
    g_assert_false(gtk_widget_get_sensitive(find("add-lane")));
    g_assert_cmpint(gdk_surface_get_width(gtk_native_get_surface(GTK_NATIVE(window))), ==, 1024);
    click("remove-lane");
    click("remove-lane");
    enter("list", "3 1 2");
    WAIT_FOR(picture()->runs->n_lanes == 2 && picture()->runs->list->n == 3);
    WAIT_FOR(picture()->position == picture()->runs->length);
    WAIT_FOR(count_spots(ANY_SPOT_DIAGRAM) == 2);
}

/* Two choosers stand in equal columns, beside a third for the curves. Four, of which one is wider
 * for its script, must not take over those columns while their run is recorded. */
static void test_compare_stays_narrow(void)
{
    write_file("two.lesson", "[Anysort Lesson]\nVersion=1\nTitle=Two\nPage=compare\nSize=5\n"
                             "Curves=asort:rho,corsort:rho\n");
    open_path("two.lesson");
    WAIT_FOR(g_strcmp0(picture()->title, "Two") == 0);
    settle();
    g_autoptr(AnyCourse) four =
        any_lesson_parse("[Anysort Lesson]\nVersion=2\nPage=compare\nSize=5\n"
                         "Curves=asort:rho,corsort:rho,epsort:ep,bubble:native\n",
                         NULL);
    any_window_open_course(window, four, "four");
    assert_fits_smallest_screen();
}

static void test_examples(void)
{
    click("examples");
    press("Down Return");
    WAIT_FOR(ANY_IS_RUN_PAGE(any_window_page(window, NULL)) && picture()->title &&
             g_str_has_prefix(picture()->title, "Figure"));
    /* The first is the course, which has tests of its own. */
    for (const char *const *id = any_example_ids + 1; *id; id++) {
        g_autoptr(AnyCourse) example = any_example_load(*id, NULL);
        gtk_widget_activate_action(GTK_WIDGET(window), "win.example", "s", *id);
        const AnyScene *scene = any_course_scene(example, 0);
        g_assert_true(any_window_page(window, NULL) == any_window_page(window, scene->kind->id));
        if (scene->kind == &any_estimators_kind) {
            WAIT_FOR(g_str_has_prefix(extensions(), "408 "));
        } else {
            WAIT_FOR(g_strcmp0(picture()->title, scene->title) == 0);
        }
        settle();
    }
}

static void test_lesson_files(void)
{
    open_path(sample("compare-v1.lesson"));
    WAIT_FOR(g_strcmp0(picture()->title, "Two pivots") == 0);
    g_assert_true(picture()->position == 7 && picture()->view.layout == ANY_LAYOUT_INPUT);
    g_autoptr(AnyCourse) course = course_on_screen();
    g_assert_true(any_lesson_save(course, "again.lesson", NULL));
    assert_same_files("again.lesson", sample("compare-v1.lesson"));

    write_file("new.lesson", "[Anysort Lesson]\nVersion=99\n");
    open_path("new.lesson");
    WAIT_FOR(shows_text("newer Anysort"));
    g_assert_cmpstr(picture()->title, ==, "Two pivots");
}

static void test_lesson_warnings(void)
{
    write_file("a.lesson", "[Anysort Lesson]\nVersion=1\nTitle=A\nTitle=B\n<b>Captoin=typo\n");
    open_path("a.lesson");
    WAIT_FOR(shows_text("Line 4: “Title” is repeated"));
    g_assert_true(shows_text("“<b>Captoin” is unknown"));
    WAIT_FOR(g_strcmp0(picture()->title, "B") == 0);
}

static void save_lesson_as(const char *name)
{
    press("ctrl+s");
    WAIT_FOR(shows_text("A lesson keeps"));
    expect_file_dialog();
    press("Return");
    save_in_file_dialog(name);
}

static void test_save_dialog(void)
{
    save_lesson_as("plain");
    WAIT_FOR(shows_text("Saved “plain.lesson”"));
    g_autoptr(AnyCourse) course = any_lesson_load("plain.lesson", NULL, NULL);
    g_assert_nonnull(course);

    write_file("taken.lesson", "mine");
    save_lesson_as("taken");
    WAIT_FOR(find("GtkFileChooserEntry") &&
             g_str_equal(gtk_editable_get_text(find("GtkFileChooserEntry")), "taken.lesson"));
    click("GtkFileChooserEntry");
    press("Return");
    WAIT_FOR(shows_text("“taken.lesson” already exists"));
    g_autofree char *kept = read_file("taken.lesson", NULL);
    g_assert_cmpstr(kept, ==, "mine");
    g_assert_cmpuint(count_files("."), ==, 2);
}

static void test_lab(void)
{
    press("Right Right alt+3");
    enter("order", "a<b, c, d");
    WAIT_FOR(g_str_has_prefix(extensions(), "12 "));
    settle();
    drag(find("canvas"), spot(ANY_SPOT_ITEM, 1), spot(ANY_SPOT_ITEM, 2));
    WAIT_FOR(g_str_has_prefix(extensions(), "4 "));
    settle();
    click_at(find("canvas"), spot(ANY_SPOT_ITEM, 2));
    click_at(find("canvas"), spot(ANY_SPOT_ITEM, 0));
    assert_contains(problem(), "cycle: a < b < c < a");
    press("ctrl+z");
    WAIT_FOR(g_str_has_prefix(extensions(), "12 "));
    click("redo");
    click("add-item");
    WAIT_FOR(g_str_has_prefix(extensions(), "20 "));

    click("take-step");
    const guint k = any_nearer_step(
        any_run_page_picture(ANY_RUN_PAGE(any_window_page(window, "explore")))->position);
    g_assert_cmpuint(k, >, 0);
    g_assert_cmpuint(count_occurrences(gtk_editable_get_text(find("order")), "<"), ==, k);
    enter("order", "a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z");
    close_window();
}

static void test_lab_history(void)
{
    press("alt+3");
    for (guint i = 0; i <= 101; i++) {
        g_autofree char *order = g_strdup_printf("x%u", i);
        gtk_editable_set_text(find("order"), order);
        g_signal_emit_by_name(find("order"), "activate");
    }
    guint undone = 0;
    for (; gtk_widget_get_sensitive(find("undo")); undone++)
        g_signal_emit_by_name(find("undo"), "clicked");
    g_assert_cmpuint(undone, ==, 100);
    g_assert_cmpstr(gtk_editable_get_text(find("order")), ==, "x1");
}

static void test_try(void)
{
    press("alt+4");
    enter("size", "3");
    WAIT_FOR(strstr(text_of("status"), "0 of 3") && count_spots(ANY_SPOT_ITEM) == 6);
    click_at(find("canvas"), spot(ANY_SPOT_ITEM, 0));
    click_at(find("canvas"), spot(ANY_SPOT_ITEM, 1));
    WAIT_FOR(strstr(text_of("status"), "1 of 3"));
    press("b a");
    WAIT_FOR(shows_text("already ordered"));
    press("a c b c");
    WAIT_FOR(strstr(text_of("status"), "3 of 3"));
    click("undo");
    WAIT_FOR(!strstr(text_of("status"), "Comparisons: 3"));
    click("new-list");
    WAIT_FOR(strstr(text_of("status"), "0 of 3"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/pages/every-kind", test_every_kind_has_a_page);
    add_window_test("/pages/compare", test_compare);
    add_window_test("/pages/compare-stays-narrow", test_compare_stays_narrow);
    add_window_test("/pages/examples", test_examples);
    add_window_test("/pages/lab", test_lab);
    add_window_test("/pages/lab-history", test_lab_history);
    add_window_test("/pages/try", test_try);
    add_window_test("/pages/lesson-files", test_lesson_files);
    add_window_test("/pages/lesson-warnings", test_lesson_warnings);
    add_window_test("/pages/save-dialog", test_save_dialog);
    return run_window_tests();
}
