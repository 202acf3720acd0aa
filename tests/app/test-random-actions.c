/* Thousands of seeded random actions on whatever is on screen, with warnings fatal. The seed also
 * decides when each job ends and how time passes, so a run repeats exactly. */
#include "driver.h"
#include "random-dialogs.h"
#include "schedule.h"

#include <malloc.h>

#define ROUNDS 5
#define ACTIONS_A_ROUND 1000
#define MAX_GROWTH (6 << 20) /* over the last two rounds; Cairo's caches of glyphs still fill */
#define ACTIONS_A_FRAME 12   /* on average */
#define REPEATED_ACTIONS 300

static AnyRandom dice;

#define PICK(array) ((array)[any_random_below(&dice, G_N_ELEMENTS(array))])

#ifdef __SANITIZE_ADDRESS__
size_t __sanitizer_get_current_allocated_bytes(void);
#define allocated_bytes() __sanitizer_get_current_allocated_bytes()
#else
#define allocated_bytes() (mallinfo2().uordblks + mallinfo2().hblkhd)
#endif

/* A popover's controls work as well while it is closed. */
static void collect_popover(GtkMenuButton *button, GPtrArray *controls)
{
    GtkWidget *box = gtk_popover_get_child(gtk_menu_button_get_popover(button));
    for (GtkWidget *check = gtk_widget_get_first_child(box); check;
         check = gtk_widget_get_next_sibling(check))
        g_ptr_array_add(controls, check);
}

/* Scroll bars are left out: GTK warns if one moves between a change of its list and the next frame.
 */
static void collect(GtkWidget *widget, GPtrArray *controls)
{
    if (GTK_IS_MENU_BUTTON(widget) && gtk_widget_get_mapped(widget) &&
        g_str_equal(gtk_widget_get_name(widget), "shown"))
        collect_popover(GTK_MENU_BUTTON(widget), controls);
    if (!gtk_widget_get_mapped(widget) || !gtk_widget_is_sensitive(widget) ||
        GTK_IS_MENU_BUTTON(widget) || GTK_IS_SCROLLBAR(widget))
        return;
    if (GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget) || GTK_IS_DROP_DOWN(widget) ||
        GTK_IS_EDITABLE(widget) || GTK_IS_TEXT_VIEW(widget) || GTK_IS_LIST_VIEW(widget) ||
        GTK_IS_RANGE(widget)) {
        g_ptr_array_add(controls, widget);
        return;
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        collect(child, controls);
}

static const char *random_text(void)
{
    static const char *const texts[] = {"",
                                        "3 1 2",
                                        "7",
                                        "1 1 1 -2.5",
                                        "x",
                                        "a<b, c<d<e",
                                        "a<b<a",
                                        "<b>&",
                                        "16",
                                        "8,16",
                                        "function sort(l, less) less(1, 2) table.sort(l, less) end",
                                        "function score(o, x) return x < 9 and x end",
                                        "a\nb\nc\nd\nb",
                                        "Name\tN\nx\t1\ny\t2"};
    const char *text = PICK(texts);
    note_action("  with the text %s", text);
    return text;
}

static double random_number(void)
{
    static const double numbers[] = {0, 1, 2, 3, 5, 9, 17, 45, 120, 3000};
    const double number = PICK(numbers);
    note_action("  with the number %g", number);
    return number;
}

static guint random_row(gpointer model)
{
    const guint count = g_list_model_get_n_items(model);
    const guint row = any_random_below(&dice, count);
    note_action("  with row %u of %u", row, count);
    return row;
}

/* Words that tell controls apart where their names do not. */
static const char *words_of(GtkWidget *widget)
{
    const char *words = NULL;
    if (GTK_IS_BUTTON(widget))
        words = gtk_button_get_label(GTK_BUTTON(widget));
    else if (GTK_IS_CHECK_BUTTON(widget))
        words = gtk_check_button_get_label(GTK_CHECK_BUTTON(widget));
    if (!words)
        words = gtk_widget_get_tooltip_text(widget);
    return words ? words : "";
}

static void use(GtkWidget *widget)
{
    gboolean handled;
    note_action("use %s “%s”", gtk_widget_get_name(widget), words_of(widget));
    if (GTK_IS_BUTTON(widget)) {
        g_signal_emit_by_name(widget, "clicked");
    } else if (GTK_IS_CHECK_BUTTON(widget)) {
        gtk_widget_activate(widget);
    } else if (GTK_IS_DROP_DOWN(widget)) {
        GtkDropDown *chooser = GTK_DROP_DOWN(widget);
        gtk_drop_down_set_selected(chooser, random_row(gtk_drop_down_get_model(chooser)));
    } else if (GTK_IS_SPIN_BUTTON(widget)) {
        gtk_spin_button_set_value(GTK_SPIN_BUTTON(widget), random_number());
    } else if (GTK_IS_EDITABLE(widget)) {
        gtk_editable_set_text(GTK_EDITABLE(widget), random_text());
        g_signal_emit_by_name(widget, "activate");
    } else if (GTK_IS_TEXT_VIEW(widget)) {
        gtk_text_buffer_set_text(gtk_text_view_get_buffer(GTK_TEXT_VIEW(widget)), random_text(),
                                 -1);
    } else if (GTK_IS_LIST_VIEW(widget)) {
        GtkSelectionModel *rows = gtk_list_view_get_model(GTK_LIST_VIEW(widget));
        gtk_selection_model_select_item(rows, random_row(rows), TRUE);
    } else {
        g_signal_emit_by_name(widget, "change-value", GTK_SCROLL_JUMP, random_number(), &handled);
    }
}

static AnyXY random_point(GtkWidget *canvas)
{
    const GArray *spots = any_canvas_painter(ANY_CANVAS(canvas))->spots;
    const AnyRect rect =
        spots->len ? g_array_index(spots, AnySpot, any_random_below(&dice, spots->len)).rect
                   : (AnyRect){0, 0, 500, 300};
    const double x = rect.x + rect.w * any_random_unit(&dice);
    const double y = rect.y + rect.h * any_random_unit(&dice);
    return (AnyXY){x, y};
}

static void use_pointer(GtkWidget *canvas)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(canvas);
    g_autoptr(GObject) controller = g_list_model_get_item(
        controllers, any_random_below(&dice, g_list_model_get_n_items(controllers)));
    const AnyXY from = random_point(canvas),
                to = any_random_below(&dice, 2) ? from : random_point(canvas);
    gboolean handled;
    note_action("%s from %.0f, %.0f to %.0f, %.0f", G_OBJECT_TYPE_NAME(controller), from.x, from.y,
                to.x, to.y);
    if (GTK_IS_EVENT_CONTROLLER_MOTION(controller)) {
        g_signal_emit_by_name(controller, "motion", from.x, from.y);
    } else if (GTK_IS_EVENT_CONTROLLER_SCROLL(controller)) {
        g_signal_emit_by_name(controller, "scroll", 0.0, any_random_unit(&dice) - 0.7, &handled);
    } else if (GTK_IS_EVENT_CONTROLLER_KEY(controller)) {
        g_signal_emit_by_name(controller, "key-pressed", GDK_KEY_Tab, 0, 0, &handled);
    } else if (GTK_IS_GESTURE_CLICK(controller)) {
        g_signal_emit_by_name(controller, "pressed", 1, from.x, from.y);
    } else if (GTK_IS_GESTURE_DRAG(controller)) {
        g_signal_emit_by_name(controller, "drag-begin", from.x, from.y);
        g_signal_emit_by_name(controller, "drag-end", to.x - from.x, to.y - from.y);
    }
}

static void press_random_key(AnyPage *page)
{
    static const guint keys[] = {
        GDK_KEY_space,  GDK_KEY_Right,  GDK_KEY_Right, GDK_KEY_Left,
        GDK_KEY_Up,     GDK_KEY_Down,   GDK_KEY_Home,  GDK_KEY_End,
        GDK_KEY_Return, GDK_KEY_Escape, GDK_KEY_plus,  GDK_KEY_bracketright,
        GDK_KEY_a,      GDK_KEY_b,      GDK_KEY_c,     GDK_KEY_z};
    const guint key = PICK(keys);
    note_action("press %s", gdk_keyval_name(key));
    any_page_call(page, press_key, key, key == GDK_KEY_z ? GDK_CONTROL_MASK : 0);
}

static void activate_random_action(void)
{
    static const char *const actions[] = {
        "win.export",      "win.copy-image", "win.save-lesson", "win.present", "win.take-step",
        "win.make-course", "win.help",       "course.next",     "course.next", "course.back",
        "course.edit",     "course.close",   "app.sound",       "win.open"};
    const char *action = PICK(actions);
    note_action("activate %s", action);
    gtk_widget_activate_action(GTK_WIDGET(window), action, NULL);
}

static void open_example(const char *id)
{
    note_action("open the example %s", id);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.example", "s", id);
}

static void show_random_page(void)
{
    const guint page = any_random_below(&dice, 6);
    note_action("show page %u", page + 1);
    any_window_set_presenting(window, FALSE);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.page", "i", page);
}

static void act(void)
{
    static const char *const examples[] = {"figure-1", "figure-2", "figure-3",
                                           "figure-4", "mistake",  "course"};
    AnyPage *page = any_window_page(window, NULL);
    const guint kind = any_random_below(&dice, 100);
    g_autoptr(GPtrArray) controls = g_ptr_array_new();
    collect(GTK_WIDGET(page), controls);
    if (find("course"))
        collect(find("course"), controls);
    if (kind < 3)
        show_random_page();
    else if (kind < 9)
        activate_random_action();
    else if (kind < 10)
        open_example(PICK(examples));
    else if (kind < 50 && controls->len > 0)
        use(controls->pdata[any_random_below(&dice, controls->len)]);
    else if (kind < 75 && find("canvas"))
        use_pointer(find("canvas"));
    else
        press_random_key(page);
}

/* Some of the jobs end, in any order, and now and then the window is painted. */
static void let_the_window_work(void)
{
    static const guint pauses[] = {20, 100, 400, 400, 5000};
    while (count_waiting_jobs() > 0 && any_random_below(&dice, 2) == 0)
        finish_job(any_random_below(&dice, count_waiting_jobs()));
    answer_dialogs(&dice);
    assert_fits_smallest_screen();
    if (any_random_below(&dice, ACTIONS_A_FRAME) == 0) {
        pass_time(PICK(pauses));
        settle();
    }
}

static void act_many_times(guint count)
{
    for (guint i = 0; i < count; i++) {
        act();
        let_the_window_work();
    }
}

static void start_acting(void)
{
    dice.state = test_seed();
    make_files_to_choose();
}

static void finish_jobs_and_dialogs(void)
{
    do {
        finish_all_jobs();
        answer_dialogs(&dice);
    } while (count_waiting_jobs() > 0);
}

static void stop_acting(void)
{
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), <=, 1024);
    gtk_window_close(GTK_WINDOW(window));
    finish_all_jobs();
    WAIT_FOR(!window);
    finish_all_jobs();
}

/* A new copy, since the actions answer the questions of the one before. */
static void open_small_ranking(void)
{
    static guint copies;
    g_autofree char *name = g_strdup_printf("desserts-%u.ranking", ++copies);
    g_free(shell(0, "cp '%s' %s", sample("desserts-v1.ranking"), name));
    open_path(name);
    finish_jobs_and_dialogs();
    g_assert_true(any_window_page(window, NULL) == any_window_page(window, "rank"));
}

/* Measured with small runs on every page and no picture on a card or on the clipboard, since large
 * runs and pictures rightly take more. */
static gsize measure_memory(void)
{
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), "");
    open_small_ranking();
    any_current_course_close(any_window_course(window));
    open_example("figure-1");
    open_example("figure-3");
    open_example("figure-4");
    finish_jobs_and_dialogs();
    open_path(sample("profiles-v1.json"));
    finish_jobs_and_dialogs();
    g_assert_true(any_window_page(window, NULL) == any_window_page(window, "benchmark"));
    settle();
    return allocated_bytes();
}

static void test_random_actions(void)
{
    gsize memory[ROUNDS];
    start_acting();
    for (guint round = 0; round < ROUNDS; round++) {
        act_many_times(ACTIONS_A_ROUND);
        memory[round] = measure_memory();
        g_test_message("after %u actions: %.1f MiB, hash %08x", (round + 1) * ACTIONS_A_ROUND,
                       (double)memory[round] / (1 << 20), hash_of_actions());
    }
    g_assert_cmpuint(MIN(memory[ROUNDS - 2], memory[ROUNDS - 1]), <,
                     MAX(memory[1], memory[2]) + MAX_GROWTH);
    stop_acting();
}

static void print_hash_of_short_run(void)
{
    start_acting();
    act_many_times(REPEATED_ACTIONS);
    g_printerr("hash %08x\n", hash_of_actions());
    stop_acting();
}

/* In a process of its own, since settings and drafts outlive a window. */
static char *hash_of_short_run(void)
{
    return shell(0, "DISPLAY=%s /proc/%d/exe -p /random-actions/subprocess/short 2>&1 | grep ^hash",
                 g_getenv("DISPLAY"), getpid());
}

static void test_a_run_repeats(void)
{
    g_autofree char *first = hash_of_short_run();
    g_autofree char *second = hash_of_short_run();
    g_assert_cmpstr(first, ==, second);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    /* A number as argument is the seed. */
    if (argc > 1)
        g_setenv("ANYSORT_TEST_SEED", argv[1], TRUE);
    add_window_test("/random-actions/five-thousand", test_random_actions);
    add_window_test("/random-actions/subprocess/short", print_hash_of_short_run);
    g_test_add_func("/random-actions/a-run-repeats", test_a_run_repeats);
    return run_window_tests();
}
