#include "app/window.h"

#include "app/benchmark/bench-form.h"
#include "app/benchmark/bench-page.h"
#include "app/course/course-bar.h"
#include "app/estimators/estimators-page.h"
#include "app/explore/list-bar.h"
#include "app/explore/playback-bar.h"
#include "app/explore/run-page.h"
#include "app/explore/score-table.h"
#include "app/explore/try-page.h"
#include "app/rank/rank-page.h"
#include "app/services/background-work.h"
#include "app/services/settings.h"
#include "app/services/speaker.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/diagram-canvas.h"
#include "app/widgets/error-line.h"
#include "course/examples.h"
#include "course/scene-kinds/all-kinds.h"

#define TOAST_MILLISECONDS 4000
#define TOAST_SLIDE_MILLISECONDS 500 /* a little longer than libadwaita takes */
#define WIDE_WINDOW 1500             /* from here on, words to be read out are larger */

/* The pages, in the order of their tabs. Each kind of scene needs one, named by its id. */
static const struct {
    const char *name, *title;
    GType (*get_type)(void);
    const AnySceneKind *run_kind; /* instead of the type, for a page of runs */
} PAGES[] = {
    {.name = "explore", .title = N_("Explore"), .run_kind = &any_explore_kind},
    {.name = "compare", .title = N_("Compare"), .run_kind = &any_compare_kind},
    {.name = "estimators", .title = N_("Estimators"), .get_type = any_estimators_page_get_type},
    {.name = "try", .title = N_("Try It"), .get_type = any_try_page_get_type},
    {.name = "benchmark", .title = N_("Benchmark"), .get_type = any_bench_page_get_type},
    {.name = "rank", .title = N_("Rank"), .get_type = any_rank_page_get_type},
};

struct _AnyWindow {
    AdwApplicationWindow parent;
    GtkWidget *header, *offer;
    AnyCourseBar *course_bar;
    AdwToastOverlay *toasts;
    GtkStack *pages;
    GMenu *examples, *showing;
    AdwToast *toast; /* the one that is showing */
    gint64 toast_added;
    guint toast_sliding, toast_timer; /* a tick callback, and the timer that follows it */
    GCancellable *opening;
    gboolean presenting;
    guint held_key; /* the code of the key that a page has used, until it is released */
};

G_DEFINE_FINAL_TYPE(AnyWindow, any_window, ADW_TYPE_APPLICATION_WINDOW)

AnyWindow *any_window_new(GtkApplication *application)
{
    return g_object_new(any_window_get_type(), "application", application, NULL);
}

AnyPage *any_window_page(AnyWindow *self, const char *name)
{
    if (!name)
        return ANY_PAGE(gtk_stack_get_visible_child(self->pages));
    return ANY_PAGE(gtk_stack_get_child_by_name(self->pages, name));
}

void any_window_show_page(AnyWindow *self, AnyPage *page)
{
    gtk_stack_set_visible_child(self->pages, GTK_WIDGET(page));
}

static void focus_canvas(AnyWindow *self)
{
    GtkWidget *canvas = GTK_WIDGET(any_page_call(any_window_page(self, NULL), get_canvas));
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || gtk_widget_get_mapped(canvas))
        gtk_widget_grab_focus(canvas);
}

AnyCurrentCourse *any_window_course(AnyWindow *self)
{
    return any_course_bar_course(self->course_bar);
}

void any_window_open_course(AnyWindow *self, const AnyCourse *course, const char *origin)
{
    AnyCurrentCourse *open_course = any_window_course(self);
    if (any_course_needs_bar(course)) {
        any_current_course_open(open_course, course, origin);
        return;
    }
    /* A teacher may want to add this scene to the course that is being edited. */
    if (!any_current_course_is_editing(open_course))
        any_current_course_close(open_course);
    const AnyScene *scene = any_course_scene(course, 0);
    AnyPage *page = any_page_for_kind(self->pages, scene->kind);
    any_page_call(page, open_scene, scene);
    any_window_show_page(self, page);
    focus_canvas(self);
}

void any_window_open_file(AnyWindow *self, GFile *file)
{
    any_window_start_opening(self, &self->opening, file);
}

/* The offer to take the course stands only over the first page: the others need their height. */
static void show_offer(AnyWindow *self)
{
    const gboolean is_wanted = g_settings_get_boolean(any_settings(), "offer-course");
    const gboolean is_busy = self->presenting || any_current_course_get(any_window_course(self));
    const gboolean is_on_first_page =
        any_window_page(self, NULL) == any_window_page(self, PAGES[0].name);
    gtk_widget_set_visible(self->offer, is_wanted && !is_busy && is_on_first_page);
}

void any_window_set_presenting(AnyWindow *self, gboolean presenting)
{
    if (self->presenting == presenting)
        return;
    self->presenting = presenting;
    if (presenting)
        gtk_window_fullscreen(GTK_WINDOW(self));
    else
        gtk_window_unfullscreen(GTK_WINDOW(self));
    gtk_widget_set_visible(self->header, !presenting);
    show_offer(self);
    if (presenting)
        any_current_course_set_editing(any_window_course(self), FALSE);
    for (GtkWidget *page = gtk_widget_get_first_child(GTK_WIDGET(self->pages)); page;
         page = gtk_widget_get_next_sibling(page))
        any_page_set_presenting(ANY_PAGE(page), presenting);
    focus_canvas(self);
}

gboolean any_window_is_presenting(AnyWindow *self)
{
    return self->presenting;
}

static void forget_toast(AnyWindow *self)
{
    if (self->toast_sliding)
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->toast_sliding);
    self->toast_sliding = 0;
    g_clear_handle_id(&self->toast_timer, g_source_remove);
    g_clear_object(&self->toast);
}

static void on_toast_expired(gpointer data)
{
    AnyWindow *self = data;
    self->toast_timer = 0;
    adw_toast_dismiss(self->toast);
}

static void restart_toast_timer(AnyWindow *self)
{
    g_clear_handle_id(&self->toast_timer, g_source_remove);
    self->toast_timer = g_timeout_add_once(TOAST_MILLISECONDS, on_toast_expired, self);
}

static gboolean on_toast_sliding(GtkWidget *widget, GdkFrameClock *clock G_GNUC_UNUSED,
                                 gpointer data G_GNUC_UNUSED)
{
    AnyWindow *self = ANY_WINDOW(widget);
    if (g_get_monotonic_time() - self->toast_added <
        TOAST_SLIDE_MILLISECONDS * G_TIME_SPAN_MILLISECOND)
        return G_SOURCE_CONTINUE;
    self->toast_sliding = 0;
    restart_toast_timer(self);
    return G_SOURCE_REMOVE;
}

/* libadwaita 1.2 can crash if a toast is dismissed as it slides in. So one that is showing gets the
 * new text, and its time starts at a frame after the slide: a minimised window has no frames. */
void any_window_toast(AnyWindow *self, const char *text)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);
    if (self->toast) {
        adw_toast_set_title(self->toast, markup);
    } else {
        self->toast = adw_toast_new(markup);
        adw_toast_set_timeout(self->toast, 0);
        g_signal_connect_object(self->toast, "dismissed", G_CALLBACK(forget_toast), self,
                                G_CONNECT_SWAPPED);
        adw_toast_overlay_add_toast(self->toasts, g_object_ref(self->toast));
        self->toast_added = g_get_monotonic_time();
        self->toast_sliding =
            gtk_widget_add_tick_callback(GTK_WIDGET(self), on_toast_sliding, NULL, NULL);
    }
    if (!self->toast_sliding)
        restart_toast_timer(self);
}

static void on_page_changed(AnyWindow *self)
{
    if (gtk_widget_in_destruction(GTK_WIDGET(self)) || !gtk_stack_get_visible_child(self->pages))
        return;
    any_window_update_actions(self);
    show_offer(self);
    /* The stack has just focused the page's first field, which selects its text. */
    GtkWidget *focus = gtk_root_get_focus(GTK_ROOT(self));
    if (GTK_IS_EDITABLE(focus))
        gtk_editable_select_region(GTK_EDITABLE(focus), 0, 0);
    focus_canvas(self);
}

/* Menus and text fields keep their keys. A number field has no use for a space, and a table keeps
 * only the keys that move through its rows. */
static gboolean focus_wants(GtkWidget *focus, guint key)
{
    if (!focus)
        return FALSE;
    if (gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER))
        return TRUE;
    if (gtk_widget_get_ancestor(focus, GTK_TYPE_SPIN_BUTTON))
        return key != GDK_KEY_space;
    if (gtk_widget_get_ancestor(focus, GTK_TYPE_COLUMN_VIEW) ||
        gtk_widget_get_ancestor(focus, GTK_TYPE_LIST_VIEW))
        return key == GDK_KEY_Up || key == GDK_KEY_Down || key == GDK_KEY_Return;
    return GTK_IS_EDITABLE(focus) || GTK_IS_TEXT_VIEW(focus);
}

/* On a Cyrillic or Greek layout, a letter stands for the Latin one on the same key: in another of
 * the user's layouts or, failing that, on a US keyboard. */
static guint latin_key(AnyWindow *self, guint key, guint code)
{
    const gunichar character = gdk_keyval_to_unicode(key);
    if (!g_unichar_isalpha(character) || g_unichar_get_script(character) == G_UNICODE_SCRIPT_LATIN)
        return key;
    g_autofree guint *keys = NULL;
    int count = 0;
    gdk_display_map_keycode(gtk_widget_get_display(GTK_WIDGET(self)), code, NULL, &keys, &count);
    for (int i = 0; i < count; i++)
        if (keys[i] >= GDK_KEY_a && keys[i] <= GDK_KEY_z)
            return keys[i];
    /* X11 and Wayland number the three rows of letters from 24. A dot stands for any other key. */
    static const char us_keys[] = "qwertyuiop....asdfghjkl.....zxcvbnm";
    const guint first_code = 24;
    if (code < first_code || code >= first_code + strlen(us_keys))
        return key;
    return (guint)us_keys[code - first_code];
}

static void on_key_released(AnyWindow *self, guint key G_GNUC_UNUSED, guint code)
{
    if (code == self->held_key)
        self->held_key = 0;
}

/* A release in another window is never seen here. */
static void forget_held_key(AnyWindow *self)
{
    self->held_key = 0;
}

/* TRUE if the page or the course bar used the key. */
static gboolean pass_key_on(AnyWindow *self, AnyPage *page, guint key, GdkModifierType modifiers)
{
    if (any_page_call(page, press_key, key, modifiers))
        return TRUE;
    if (modifiers & ANY_COMMAND_MASK)
        return FALSE;
    return any_course_bar_press_key(self->course_bar, key);
}

static gboolean on_key_pressed(AnyWindow *self, guint key, guint code, GdkModifierType modifiers)
{
    if (modifiers & GDK_ALT_MASK || focus_wants(gtk_root_get_focus(GTK_ROOT(self)), key))
        return FALSE;
    AnyPage *page = any_window_page(self, NULL);
    if (code == self->held_key && ANY_PAGE_GET_CLASS(page)->ignores_held_keys)
        return TRUE;
    key = latin_key(self, key, code);
    if (pass_key_on(self, page, key, modifiers)) {
        self->held_key = code;
        return TRUE;
    }
    if (key != GDK_KEY_Escape || !self->presenting)
        return FALSE;
    any_window_set_presenting(self, FALSE);
    return TRUE;
}

static void dismiss_offer(AnyWindow *self)
{
    g_settings_set_boolean(any_settings(), "offer-course", FALSE);
    show_offer(self);
    focus_canvas(self);
}

static gboolean on_dropped(AnyWindow *self, const GValue *value)
{
    any_window_open_file(self, g_value_get_object(value));
    return TRUE;
}

static void on_resized(GtkWidget *self, GParamSpec *property G_GNUC_UNUSED, GdkSurface *surface)
{
    if (gdk_surface_get_width(surface) >= WIDE_WINDOW)
        gtk_widget_add_css_class(self, "wide");
    else
        gtk_widget_remove_css_class(self, "wide");
}

static void on_realised(GtkNative *self)
{
    g_signal_connect_object(gtk_native_get_surface(self), "notify::width", G_CALLBACK(on_resized),
                            self, G_CONNECT_SWAPPED);
}

static gboolean close_request(GtkWindow *window)
{
    int width, height;
    gtk_window_get_default_size(window, &width, &height);
    g_settings_set(any_settings(), "window-size", "(ii)", width, height);
    return GTK_WINDOW_CLASS(any_window_parent_class)->close_request(window);
}

static void dispose(GObject *object)
{
    AnyWindow *self = ANY_WINDOW(object);
    any_work_cancel(&self->opening);
    forget_toast(self);
    G_OBJECT_CLASS(any_window_parent_class)->dispose(object);
}

static void any_window_class_init(AnyWindowClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WINDOW_CLASS(class)->close_request = close_request;
    /* The templates of the pages name these. */
    const GType types[] = {any_bench_form_get_type(),     any_list_bar_get_type(),
                           any_error_line_get_type(),     any_score_table_get_type(),
                           any_diagram_canvas_get_type(), any_playback_bar_get_type(),
                           any_course_bar_get_type()};
    for (guint i = 0; i < G_N_ELEMENTS(types); i++)
        g_type_ensure(types[i]);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class), ANY_RESOURCE("window.ui"));
    ANY_BIND(AnyWindow, header);
    ANY_BIND(AnyWindow, toasts);
    ANY_BIND(AnyWindow, pages);
    ANY_BIND(AnyWindow, examples);
    ANY_BIND(AnyWindow, showing);
    ANY_BIND(AnyWindow, offer);
    ANY_BIND(AnyWindow, course_bar);
    ANY_BIND_CALLBACK(dismiss_offer);
    ANY_BIND_CALLBACK(on_page_changed);
}

static void add_examples(AnyWindow *self)
{
    for (const char *const *id = any_example_ids; *id; id++) {
        g_autoptr(AnyCourse) example = any_example_load(*id, NULL);
        g_autofree char *action = g_strconcat("win.example::", *id, NULL);
        g_menu_append(self->examples, any_course_scene(example, 0)->title, action);
    }
}

static void add_pages(AnyWindow *self)
{
    for (guint i = 0; i < G_N_ELEMENTS(PAGES); i++) {
        AnyPage *page;
        if (PAGES[i].run_kind)
            page = any_run_page_new(PAGES[i].run_kind);
        else
            page = g_object_new(PAGES[i].get_type(), NULL);
        gtk_stack_add_titled(self->pages, GTK_WIDGET(page), PAGES[i].name, _(PAGES[i].title));
    }
}

static void listen_to_keys(AnyWindow *self)
{
    /* Captured, so that the keys work whichever button has the focus. */
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key_pressed), self);
    g_signal_connect_swapped(keys, "key-released", G_CALLBACK(on_key_released), self);
    g_signal_connect(self, "notify::is-active", G_CALLBACK(forget_held_key), NULL);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}

static void accept_dropped_files(AnyWindow *self)
{
    GtkDropTarget *drop = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
    /* Before a text field can take a file for its name. */
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(drop), GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(drop, "drop", G_CALLBACK(on_dropped), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drop));
}

static void any_window_init(AnyWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    any_window_add_actions(self);
    add_examples(self);
    add_pages(self);
    any_course_bar_attach(self->course_bar, GTK_WIDGET(self), self->pages);
    g_signal_connect_object(any_window_course(self), "moved", G_CALLBACK(any_window_update_actions),
                            self, G_CONNECT_SWAPPED);
    g_signal_connect_object(any_window_course(self), "moved", G_CALLBACK(show_offer), self,
                            G_CONNECT_SWAPPED);
    g_menu_append_section(self->showing, NULL, any_speaker_menu());

    listen_to_keys(self);
    accept_dropped_files(self);
    g_signal_connect(self, "realize", G_CALLBACK(on_realised), NULL);

    int width, height;
    g_settings_get(any_settings(), "window-size", "(ii)", &width, &height);
    gtk_window_set_default_size(GTK_WINDOW(self), width, height);
    focus_canvas(self);
}
