/* Thousands of seeded random actions on whatever is on screen. Warnings are fatal. */
#include "base/random.h"
#include "driver.h"

#include <malloc.h>

#define ROUNDS 5
#define ACTIONS_A_ROUND 1000
#define MAX_GROWTH (6 << 20) /* over the last two rounds; Cairo's caches of glyphs still fill */

static AnyRandom dice;

#define PICK(array) ((array)[any_random_below(&dice, G_N_ELEMENTS(array))])

#ifdef __SANITIZE_ADDRESS__
size_t __sanitizer_get_current_allocated_bytes(void);
#define allocated_bytes() __sanitizer_get_current_allocated_bytes()

/* GLib drops its first table of quarks on purpose when that is full, which the editor's types bring
 * about. No suppression can name it, so it is kept in sight. */
static const volatile void *volatile first_quarks;
void __sanitizer_malloc_hook(const volatile void *memory, size_t size);
void __sanitizer_malloc_hook(const volatile void *memory, size_t size)
{
    if (!first_quarks && size == 2048 * sizeof(char *))
        first_quarks = memory;
}
#else
#define allocated_bytes() (mallinfo2().uordblks + mallinfo2().hblkhd)
#endif

/* Scroll bars are left out: GTK warns if one moves between a change of its list and the next frame.
 */
static void collect(GtkWidget *widget, GPtrArray *controls)
{
    /* A popover's controls work as well while it is closed. */
    GtkPopover *popover = GTK_IS_MENU_BUTTON(widget) && gtk_widget_get_mapped(widget) &&
                                  g_str_equal(gtk_widget_get_name(widget), "shown")
                              ? gtk_menu_button_get_popover(GTK_MENU_BUTTON(widget))
                              : NULL;
    for (GtkWidget *check = popover ? gtk_widget_get_first_child(gtk_popover_get_child(popover))
                                    : NULL;
         check; check = gtk_widget_get_next_sibling(check))
        g_ptr_array_add(controls, check);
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

static void use(GtkWidget *widget)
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
    static const double numbers[] = {0, 1, 2, 3, 5, 9, 17, 45, 120, 3000};
    gboolean handled;
    if (GTK_IS_BUTTON(widget)) {
        /* The file chooser is GTK's own. */
        const char *label = gtk_button_get_label(GTK_BUTTON(widget)),
                   *icon = gtk_button_get_icon_name(GTK_BUTTON(widget));
        if (!(label && strstr(label, "…")) && g_strcmp0(icon, "document-open-symbolic") != 0 &&
            g_strcmp0(icon, "document-save-symbolic") != 0)
            g_signal_emit_by_name(widget, "clicked");
    } else if (GTK_IS_CHECK_BUTTON(widget)) {
        gtk_widget_activate(widget);
    } else if (GTK_IS_DROP_DOWN(widget)) {
        GListModel *model = gtk_drop_down_get_model(GTK_DROP_DOWN(widget));
        const guint index = any_random_below(&dice, g_list_model_get_n_items(model));
        if (!GTK_IS_STRING_LIST(model) ||
            g_strcmp0(gtk_string_list_get_string(GTK_STRING_LIST(model), index), "Open Script…") !=
                0)
            gtk_drop_down_set_selected(GTK_DROP_DOWN(widget), index);
    } else if (GTK_IS_SPIN_BUTTON(widget)) {
        gtk_spin_button_set_value(GTK_SPIN_BUTTON(widget), PICK(numbers));
    } else if (GTK_IS_EDITABLE(widget)) {
        gtk_editable_set_text(GTK_EDITABLE(widget), PICK(texts));
        g_signal_emit_by_name(widget, "activate");
    } else if (GTK_IS_TEXT_VIEW(widget)) {
        gtk_text_buffer_set_text(gtk_text_view_get_buffer(GTK_TEXT_VIEW(widget)), PICK(texts), -1);
    } else if (GTK_IS_LIST_VIEW(widget)) {
        GtkSelectionModel *rows = gtk_list_view_get_model(GTK_LIST_VIEW(widget));
        gtk_selection_model_select_item(
            rows, any_random_below(&dice, g_list_model_get_n_items(G_LIST_MODEL(rows))), TRUE);
    } else {
        g_signal_emit_by_name(widget, "change-value", GTK_SCROLL_JUMP, PICK(numbers), &handled);
    }
}

static AnyXY random_point(GtkWidget *canvas)
{
    const GArray *spots = any_canvas_painter(ANY_CANVAS(canvas))->spots;
    const AnyRect rect =
        spots->len ? g_array_index(spots, AnySpot, any_random_below(&dice, spots->len)).rect
                   : (AnyRect){0, 0, 500, 300};
    return (AnyXY){rect.x + rect.w * any_random_unit(&dice),
                   rect.y + rect.h * any_random_unit(&dice)};
}

static void use_pointer(GtkWidget *canvas)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(canvas);
    g_autoptr(GObject) controller = g_list_model_get_item(
        controllers, any_random_below(&dice, g_list_model_get_n_items(controllers)));
    const AnyXY from = random_point(canvas),
                to = any_random_below(&dice, 2) ? from : random_point(canvas);
    gboolean handled;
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

static void close_dialogs(void)
{
    GList *toplevels = gtk_window_list_toplevels();
    for (const GList *one = toplevels; one; one = one->next)
        if (gtk_window_get_transient_for(one->data))
            (gtk_window_get_hide_on_close(one->data) ? gtk_window_close
                                                     : gtk_window_destroy)(one->data);
    g_list_free(toplevels);
}

static void act(void)
{
    static const guint keys[] = {
        GDK_KEY_space,  GDK_KEY_Right,  GDK_KEY_Right, GDK_KEY_Left,
        GDK_KEY_Up,     GDK_KEY_Down,   GDK_KEY_Home,  GDK_KEY_End,
        GDK_KEY_Return, GDK_KEY_Escape, GDK_KEY_plus,  GDK_KEY_bracketright,
        GDK_KEY_a,      GDK_KEY_b,      GDK_KEY_c,     GDK_KEY_z};
    static const char *const actions[] = {
        "win.export",      "win.copy-image", "win.save-lesson", "win.present", "win.take-step",
        "win.make-course", "win.help",       "course.next",     "course.next", "course.back",
        "course.edit",     "course.close",   "app.sound"};
    static const char *const examples[] = {"figure-1", "figure-2", "figure-3",
                                           "figure-4", "mistake",  "course"};
    /* In the editor, saving would open GTK's file chooser. */
    GtkWidget *focus = gtk_root_get_focus(GTK_ROOT(window));
    if (focus && GTK_IS_TEXT_VIEW(focus))
        gtk_root_set_focus(GTK_ROOT(window), NULL);
    AnyPage *page = any_window_page(window, NULL);
    const guint kind = any_random_below(&dice, 100);
    g_autoptr(GPtrArray) controls = g_ptr_array_new();
    collect(GTK_WIDGET(page), controls);
    if (find("course"))
        collect(find("course"), controls);
    if (kind < 3) {
        any_window_set_presenting(window, FALSE);
        gtk_widget_activate_action(GTK_WIDGET(window), "win.page", "i", any_random_below(&dice, 6));
    } else if (kind < 9) {
        /* In a course, saving goes straight to GTK's file chooser. */
        const char *action = PICK(actions);
        if (!g_str_equal(action, "win.save-lesson") ||
            !any_course_scenes(any_window_course(window)))
            gtk_widget_activate_action(GTK_WIDGET(window), action, NULL);
    } else if (kind < 10) {
        gtk_widget_activate_action(GTK_WIDGET(window), "win.example", "s", PICK(examples));
    } else if (kind < 50 && controls->len > 0) {
        use(controls->pdata[any_random_below(&dice, controls->len)]);
    } else if (kind < 75 && find("canvas")) {
        use_pointer(find("canvas"));
    } else {
        const guint key = PICK(keys);
        any_page_call(page, press_key, key, key == GDK_KEY_z ? GDK_CONTROL_MASK : 0);
    }
    for (guint turns = 0; turns < 3 && g_main_context_iteration(NULL, FALSE);)
        turns++;
    close_dialogs();
}

static void test_random_actions(void)
{
    gsize memory[ROUNDS];
    for (guint round = 0; round < ROUNDS; round++) {
        for (guint i = 0; i < ACTIONS_A_ROUND; i++) {
            act();
            if (i % 25 == 0)
                settle();
        }
        /* Measured with small runs on every page, since large ones rightly take more. */
        any_course_close(any_window_course(window));
        gtk_widget_activate_action(GTK_WIDGET(window), "win.example", "s", "figure-1");
        gtk_widget_activate_action(GTK_WIDGET(window), "win.example", "s", "figure-3");
        gtk_widget_activate_action(GTK_WIDGET(window), "win.example", "s", "figure-4");
        open_path(sample("profiles-v1.json"));
        WAIT_FOR(any_window_page(window, NULL) == any_window_page(window, "benchmark"));
        for (guint i = 0; i < 10; i++)
            settle();
        memory[round] = allocated_bytes();
        g_test_message("after %u actions: %.1f MiB", (round + 1) * ACTIONS_A_ROUND,
                       (double)memory[round] / (1 << 20));
    }
    g_assert_cmpuint(MIN(memory[ROUNDS - 2], memory[ROUNDS - 1]), <,
                     MAX(memory[1], memory[2]) + MAX_GROWTH);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    /* A number as argument tries another seed. */
    dice.state = argc > 1 ? g_ascii_strtoull(argv[1], NULL, 10) : 1;
    add_window_test("/random-actions/five-thousand", test_random_actions);
    return run_window_tests();
}
