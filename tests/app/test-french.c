/* In French, whose words are longer, every page fits the smallest window and cuts no label short.
 */
#include "base/program-setup.h"
#include "driver.h"

#include <locale.h>

static void assert_whole(GtkWidget *widget)
{
    if (!gtk_widget_get_mapped(widget))
        return;
    if (GTK_IS_LABEL(widget) && pango_layout_is_ellipsized(gtk_label_get_layout(GTK_LABEL(widget))))
        g_error("“%s” is cut short", gtk_label_get_text(GTK_LABEL(widget)));
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        assert_whole(child);
}

static void assert_fits(void)
{
    settle();
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(window));
    g_assert_cmpint(gdk_surface_get_width(surface), ==, 1024);
    g_assert_cmpint(gdk_surface_get_height(surface), ==, 640);
    assert_whole(GTK_WIDGET(window));
}

static void test_pages(void)
{
    g_assert_true(shows_text("Exemples"));
    assert_contains(text_of("status"), "comparaisons");
    for (int page = 0; page < 6; page++) {
        gtk_widget_activate_action(GTK_WIDGET(window), "win.page", "i", page);
        if (find("show-form"))
            click("show-form");
        assert_fits();
    }
    /* Its three algorithms have the longest names. */
    gtk_widget_activate_action(GTK_WIDGET(window), "win.example", "s", "figure-1");
    WAIT_FOR(picture()->title);
    settle();
    assert_fits();
    write_file("l.txt", "a\nb\nc\n");
    open_path("l.txt");
    WAIT_FOR(g_str_has_prefix(text_of("summary"), "l.txt\u00a0: 3 "));
    assert_fits();
    click("start");
    WAIT_FOR(find("left"));
    assert_fits();
}

static void test_course(void)
{
    g_autoptr(AnyCourse) french = any_example_load(ANY_COURSE_ID, NULL);
    g_autofree char *english = read_file(
        g_test_get_filename(G_TEST_DIST, "../resources/examples/course.lesson", NULL), NULL);
    press("F2");
    for (guint i = 0; i < any_course_length(french); i++) {
        const AnyScene *scene = any_course_scene(french, i);
        g_assert_cmpstr(text_of("scene-caption"), ==, scene->caption);
        g_assert_null(strstr(english, scene->caption));
        assert_fits();
        press("n");
    }
    press("F2");
    click("edit-course");
    assert_fits();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autofree char *locales = g_dir_make_tmp("anysort-locale-XXXXXX", NULL);
    make_french_locale(locales);
    g_setenv("LOCPATH", locales, TRUE);
    g_setenv("LC_ALL", "fr_FR.UTF-8", TRUE);
    any_program_init(argv[0]);
    add_window_test("/french/pages", test_pages);
    add_window_test("/french/course", test_course);
    const int status = run_window_tests();
    g_free(shell(0, "rm -r '%s'", locales));
    return status;
}
