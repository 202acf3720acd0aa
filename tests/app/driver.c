#include "driver.h"

#include "app/application.h"
#include "gtk-leaks.h"

#define PATIENCE_SECONDS 30
#define FRAMES_TO_SETTLE 3
#define SMALLEST_WIDTH 1024
#define SMALLEST_HEIGHT 640
#define LEAST_PRINTED_SIZE 100

AnyWindow *window;
static GtkApplication *application;
static GHashTable *tests;

void wait_a_little(gint64 since, const char *condition)
{
    if (g_get_monotonic_time() - since > (gint64)PATIENCE_SECONDS * G_USEC_PER_SEC)
        g_error("waited in vain for %s", condition);
    if (!g_main_context_iteration(NULL, FALSE))
        g_usleep(1000);
}

static gboolean count_frame(GtkWidget *widget G_GNUC_UNUSED, GdkFrameClock *clock G_GNUC_UNUSED,
                            gpointer data)
{
    guint *frames = data;
    *frames += 1;
    return *frames < FRAMES_TO_SETTLE;
}

void settle(void)
{
    static guint frames;
    gdk_display_sync(gdk_display_get_default());
    frames = 0;
    if (window && gtk_widget_get_mapped(GTK_WIDGET(window)))
        gtk_widget_add_tick_callback(GTK_WIDGET(window), count_frame, &frames, NULL);
    WAIT_FOR(frames >= FRAMES_TO_SETTLE || !window || !gtk_widget_get_mapped(GTK_WIDGET(window)));
}

static int least_size(GtkWidget *widget, GtkOrientation orientation)
{
    int least;
    gtk_widget_measure(widget, orientation, -1, &least, NULL, NULL, NULL);
    return least;
}

static void print_large_widgets(GtkWidget *widget, GtkOrientation orientation, int depth)
{
    const int size = least_size(widget, orientation);
    if (!gtk_widget_get_visible(widget) || size < LEAST_PRINTED_SIZE)
        return;
    g_printerr("%*s%s needs %d pixels\n", depth, "", gtk_widget_get_name(widget), size);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        print_large_widgets(child, orientation, depth + 1);
}

static void assert_fits(GtkOrientation orientation, int room)
{
    const int needed = least_size(GTK_WIDGET(window), orientation);
    if (needed > room)
        print_large_widgets(GTK_WIDGET(window), orientation, 0);
    g_assert_cmpint(needed, <=, room);
}

void assert_fits_smallest_screen(void)
{
    assert_fits(GTK_ORIENTATION_HORIZONTAL, SMALLEST_WIDTH);
    assert_fits(GTK_ORIENTATION_VERTICAL, SMALLEST_HEIGHT);
}

/* Takes ownership of @arguments. */
static void xdotool(char *arguments)
{
    g_autofree char *command = g_strconcat("xdotool ", arguments, NULL);
    g_auto(GStrv) argv = NULL;
    note_action("%s", arguments);
    g_free(arguments);
    g_assert_true(g_shell_parse_argv(command, NULL, &argv, NULL));
    g_autoptr(GSubprocess) process =
        g_subprocess_newv((const char *const *)argv, G_SUBPROCESS_FLAGS_INHERIT_FDS, NULL);
    WAIT_FOR(!g_subprocess_get_identifier(process));
    g_assert_true(g_subprocess_wait_check(process, NULL, NULL));
    settle();
}

void press(const char *keys)
{
    xdotool(g_strconcat("key ", keys, NULL));
}

void hold(const char *key)
{
    xdotool(g_strdup_printf("keydown %s sleep 1.3 keyup %s", key, key));
}

void type_text(const char *text)
{
    g_autofree char *quoted = g_shell_quote(text);
    xdotool(g_strconcat("type --delay 2 -- ", quoted, NULL));
}

typedef gboolean (*Matcher)(GtkWidget *widget, const char *text);

static GtkWidget *search_below(GtkWidget *widget, Matcher matches, const char *text)
{
    if (!gtk_widget_get_mapped(widget))
        return NULL;
    GtkWidget *found = matches(widget, text) ? widget : NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = search_below(child, matches, text);
    return found;
}

static GtkWidget *search(Matcher matches, const char *text)
{
    GListModel *toplevels = gtk_window_get_toplevels();
    GtkWidget *found = NULL;
    for (guint i = g_list_model_get_n_items(toplevels); i-- > 0 && !found;) {
        g_autoptr(GtkWidget) toplevel = g_list_model_get_item(toplevels, i);
        found = search_below(toplevel, matches, text);
    }
    return found;
}

static gboolean has_name(GtkWidget *widget, const char *name)
{
    return g_str_equal(gtk_widget_get_name(widget), name);
}

static gboolean has_text(GtkWidget *widget, const char *text)
{
    return GTK_IS_LABEL(widget) && strstr(gtk_label_get_text(GTK_LABEL(widget)), text);
}

static gboolean is_popover(GtkWidget *widget, const char *text G_GNUC_UNUSED)
{
    return GTK_IS_POPOVER(widget);
}

gpointer find(const char *name)
{
    return search(has_name, name);
}

gboolean shows_text(const char *text)
{
    return search(has_text, text) != NULL;
}

/* With no window manager, every window stands at the screen's corner. */
static char *motion_to(GtkWidget *widget, AnyXY point)
{
    GtkRoot *root = gtk_widget_get_root(widget);
    AnyXY offset;
    g_assert_true(gtk_widget_translate_coordinates(widget, GTK_WIDGET(root), point.x, point.y,
                                                   &point.x, &point.y));
    gtk_native_get_surface_transform(GTK_NATIVE(root), &offset.x, &offset.y);
    return g_strdup_printf("mousemove %d %d", (int)(point.x + offset.x), (int)(point.y + offset.y));
}

void move_to(gpointer widget, AnyXY point)
{
    xdotool(motion_to(widget, point));
}

/* The main loop stands still until the button is up again. GTK ends the grab of a closed menu when
 * the loop is next idle, which an animation can delay, and that would cancel a click in progress.
 */
void click_at(gpointer widget, AnyXY point)
{
    move_to(widget, point);
    note_action("mousedown 1 mouseup 1");
    g_free(shell(0, "DISPLAY=%s xdotool mousedown 1 mouseup 1", g_getenv("DISPLAY")));
    settle();
}

void drag(gpointer widget, AnyXY from, AnyXY to)
{
    move_to(widget, from);
    xdotool(g_strdup("mousedown 1"));
    move_to(widget, (AnyXY){(from.x + to.x) / 2, (from.y + to.y) / 2});
    move_to(widget, to);
    release_mouse();
}

static GtkWidget *wait_until_clickable(const char *name)
{
    for (const gint64 since = g_get_monotonic_time(); !find(name) || search(is_popover, NULL);)
        wait_a_little(since, name);
    settle();
    return find(name);
}

static AnyXY point_to_click(GtkWidget *widget)
{
    return (AnyXY){MIN(gtk_widget_get_width(widget) / 2.0, 12),
                   gtk_widget_get_height(widget) / 2.0};
}

void click(const char *name)
{
    note_action("click %s", name);
    GtkWidget *widget = wait_until_clickable(name);
    click_at(widget, point_to_click(widget));
}

void press_mouse_on(const char *name)
{
    note_action("press the mouse on %s", name);
    GtkWidget *widget = wait_until_clickable(name);
    move_to(widget, point_to_click(widget));
    xdotool(g_strdup("mousedown 1"));
}

void release_mouse(void)
{
    xdotool(g_strdup("mouseup 1"));
}

void enter(const char *name, const char *text)
{
    click(name);
    press("ctrl+a");
    type_text(text);
    press("Return");
}

void expect_file_dialog(void)
{
    ignore_new_leaks(TRUE);
}

/* The name is not typed. While its field has the focus, GTK completes it with the name of a file
 * that starts alike, at whatever moment it has read the folder. */
void save_in_file_dialog(const char *name)
{
    note_action("save as %s", name);
    WAIT_FOR(find("GtkFileChooserEntry"));
    click("GtkFileChooserEntry");
    GtkWidget *field = find("GtkFileChooserEntry");
    GtkDialog *dialog = GTK_DIALOG(gtk_widget_get_root(field));
    gtk_widget_grab_focus(gtk_dialog_get_widget_for_response(dialog, GTK_RESPONSE_ACCEPT));
    g_autofree char *path = g_canonicalize_filename(name, NULL);
    gtk_editable_set_text(GTK_EDITABLE(field), path);
    press("Return");
}

void choose(const char *name, guint index)
{
    click(name);
    WAIT_FOR(search(is_popover, NULL));
    press("End Home");
    g_autoptr(GString) downs = g_string_new(NULL);
    for (guint i = 0; i < index; i++)
        g_string_append(downs, "Down ");
    if (index > 0)
        press(downs->str);
    press("Return");
}

static const AnySpot *find_spot(AnySpotKind kind, int id, guint *count)
{
    const GArray *spots = any_canvas_painter(find("canvas"))->spots;
    const AnySpot *first = NULL;
    *count = 0;
    for (guint i = spots->len; i-- > 0;) {
        const AnySpot *one = &g_array_index(spots, AnySpot, i);
        if (one->kind != kind)
            continue;
        *count += 1;
        if (one->id == id)
            first = one;
    }
    return first;
}

AnyXY spot(AnySpotKind kind, int id)
{
    guint count;
    WAIT_FOR(find_spot(kind, id, &count));
    const AnyRect rect = find_spot(kind, id, &count)->rect;
    return (AnyXY){rect.x + rect.w / 2, rect.y + rect.h / 2};
}

guint count_spots(AnySpotKind kind)
{
    guint count;
    find_spot(kind, 0, &count);
    return count;
}

const char *text_of(const char *name)
{
    GtkWidget *widget = find(name);
    const char *text = NULL;
    if (GTK_IS_LABEL(widget))
        text = gtk_label_get_text(GTK_LABEL(widget));
    else if (widget)
        text = gtk_inscription_get_text(GTK_INSCRIPTION(widget));
    return text ? text : "";
}

const char *problem(void)
{
    return text_of("problem");
}

const AnyRunPicture *picture(void)
{
    return any_run_page_picture(ANY_RUN_PAGE(any_window_page(window, NULL)));
}

gboolean is_recording(void)
{
    return any_run_page_is_recording(ANY_RUN_PAGE(any_window_page(window, NULL)));
}

AnyCourse *course_on_screen(void)
{
    return any_course_new(any_page_get_scene(any_window_page(window, NULL)));
}

void close_window(void)
{
    press("ctrl+q");
    WAIT_FOR(!window);
    ignore_new_leaks(FALSE);
}

void open_window(void)
{
    window = any_window_new(application);
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
    gtk_window_set_default_size(GTK_WINDOW(window), SMALLEST_WIDTH, SMALLEST_HEIGHT);
    gtk_window_present(GTK_WINDOW(window));
    WAIT_FOR(gtk_widget_get_mapped(GTK_WIDGET(window)));
    xdotool(g_strdup("mousemove 250 20"));
    g_assert_cmpint(gdk_surface_get_width(gtk_native_get_surface(GTK_NATIVE(window))), ==,
                    SMALLEST_WIDTH);
}

static void run_with_window(void)
{
    /* The window draws from this for tasks and for the shuffle of a ranking. */
    g_random_set_seed(test_seed());
    note_action("start %s", g_test_get_path());
    open_window();
    ((GTestFunc)g_hash_table_lookup(tests, g_test_get_path()))();
    if (window) {
        /* Nothing may have pushed it past the smallest screen. */
        g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), <=, SMALLEST_WIDTH);
        assert_fits_smallest_screen();
        gtk_window_close(GTK_WINDOW(window));
    }
    WAIT_FOR(!window);
}

void add_window_test(const char *path, GTestFunc test)
{
    if (!tests)
        tests = g_hash_table_new(g_str_hash, g_str_equal);
    g_hash_table_insert(tests, (char *)path, (gpointer)test);
    add_in_folder(path, run_with_window);
}

int run_window_tests(void)
{
    g_autofree char *home = g_dir_make_tmp("anysort-home-XXXXXX", NULL);
    g_setenv("XDG_DATA_HOME", home, TRUE);
    g_setenv("XDG_CONFIG_HOME", home, TRUE);
    application = GTK_APPLICATION(any_application_new());
    g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
    g_settings_set_boolean(any_settings(), "offer-course", FALSE);
    ignore_leaked_events();
    const int status = g_test_run();
    g_free(shell(0, "rm -r '%s'", home));
    return status;
}

void open_path(const char *path)
{
    g_autofree char *name = g_path_get_basename(path);
    note_action("open %s", name);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    any_window_open_file(window, file);
}
