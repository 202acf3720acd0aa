#include "app/application.h"

#include "app/services/settings.h"
#include "app/services/speaker.h"
#include "app/services/widget-helpers.h"
#include "app/window.h"
#include "course/examples.h"

#include <stdlib.h>

#ifdef __APPLE__
#define COMMAND_KEY "<Meta>"
#else
#define COMMAND_KEY "<Control>"
#endif

/* What handle_local_options() returns: an exit status, or -1 to go on and open a window. */
#define KEEP_RUNNING (-1)
#define EXIT_USAGE 2

static const struct {
    const char *action;
    const char *keys[3]; /* NULL-terminated */
} ACCELERATORS[] = {
    {"win.open", {COMMAND_KEY "o"}},
    {"win.save-lesson", {COMMAND_KEY "s"}},
    {"win.export", {COMMAND_KEY "e"}},
    {"win.present", {"F11"}},
    {"win.help", {"F1", COMMAND_KEY "question"}},
    {"win.example::" ANY_COURSE_ID, {"F2"}},
    {"course.next", {"<Alt>Right"}},
    {"course.back", {"<Alt>Left"}},
    {"app.sound", {COMMAND_KEY "m"}},
    {"win.copy-image", {COMMAND_KEY "<Shift>c"}},
    {"window.close", {COMMAND_KEY "q", COMMAND_KEY "w"}},
    {"win.page(0)", {"<Alt>1"}},
    {"win.page(1)", {"<Alt>2"}},
    {"win.page(2)", {"<Alt>3"}},
    {"win.page(3)", {"<Alt>4"}},
    {"win.page(4)", {"<Alt>5"}},
    {"win.page(5)", {"<Alt>6"}},
};

struct _AnyApplication {
    AdwApplication parent;
    char *example_id; /* from --example; nullable */
};

G_DEFINE_FINAL_TYPE(AnyApplication, any_application, ADW_TYPE_APPLICATION)

AnyApplication *any_application_new(void)
{
    /* Each start is its own process, so that two lessons can be open at once. */
    return g_object_new(any_application_get_type(), "application-id", ANY_APP_ID, "flags",
                        G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE, NULL);
}

static void apply_theme(GSettings *settings)
{
    g_autofree char *theme = g_settings_get_string(settings, "theme");
    AdwColorScheme scheme = ADW_COLOR_SCHEME_DEFAULT;
    if (g_str_equal(theme, "dark"))
        scheme = ADW_COLOR_SCHEME_FORCE_DARK;
    else if (g_str_equal(theme, "light"))
        scheme = ADW_COLOR_SCHEME_FORCE_LIGHT;
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), scheme);
}

static void show_about(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                       gpointer application)
{
    adw_show_about_window(
        gtk_application_get_active_window(application), "application-name", "Anysort",
        "application-icon", ANY_APP_ID, "version", ANY_VERSION, "license-type", GTK_LICENSE_MIT_X11,
        "developer-name", _("The Anysort authors"), "comments",
        _("Sorting that can stop after any comparison. After “Anytime Sorting Algorithms” by Emma "
          "Caizergues, François Durand and Fabien Mathieu, IJCAI 2024 (arXiv 2405.08564)."),
        NULL);
}

/* With no compositor, all that is transparent around a menu shows black. */
static void make_menus_opaque(void)
{
    g_autoptr(GtkCssProvider) style = gtk_css_provider_new();
    gtk_css_provider_load_from_resource(style, ANY_RESOURCE("opaque.css"));
    gtk_style_context_add_provider_for_display(gdk_display_get_default(), GTK_STYLE_PROVIDER(style),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

/* Setting a value, even the present one, ends any animation towards another. */
static void stop_animation(GtkAdjustment *adjustment)
{
    if (adjustment)
        gtk_adjustment_set_value(adjustment, gtk_adjustment_get_value(adjustment));
}

/* When a scrolled window is hidden during a smooth scroll, GTK (4.8 to 4.18) jumps to the scroll's
 * end and then stops it. A text view that has become too short for that end stops it too, and the
 * second stop logs a critical warning. The view is unmapped first, so this stops the scroll where
 * it is. */
static gboolean stop_scrolling(GSignalInvocationHint *hint G_GNUC_UNUSED, guint count G_GNUC_UNUSED,
                               const GValue *arguments, gpointer data G_GNUC_UNUSED)
{
    GObject *unmapped = g_value_get_object(&arguments[0]);
    if (GTK_IS_SCROLLABLE(unmapped)) {
        stop_animation(gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(unmapped)));
        stop_animation(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(unmapped)));
    }
    return TRUE; /* the hook stays */
}

static void stop_scrolling_in_hidden_views(void)
{
    /* A class has no signals until it is first used. */
    gpointer widget_class = g_type_class_ref(GTK_TYPE_WIDGET);
    g_signal_add_emission_hook(g_signal_lookup("unmap", GTK_TYPE_WIDGET), 0, stop_scrolling, NULL,
                               NULL);
    g_type_class_unref(widget_class);
}

static void add_actions(AnyApplication *self)
{
    static const GActionEntry actions[] = {{.name = "about", .activate = show_about}};
    g_autoptr(GAction) theme = g_settings_create_action(any_settings(), "theme");
    g_action_map_add_action(G_ACTION_MAP(self), theme);
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    any_speaker_add_action(G_ACTION_MAP(self));
    for (guint i = 0; i < G_N_ELEMENTS(ACCELERATORS); i++)
        gtk_application_set_accels_for_action(GTK_APPLICATION(self), ACCELERATORS[i].action,
                                              ACCELERATORS[i].keys);
}

static void startup(GApplication *application)
{
    G_APPLICATION_CLASS(any_application_parent_class)->startup(application);

    /* GTK would flip the window for a Hebrew or Arabic locale. But the timeline, the ranks and
     * the two cards of a question run from left to right, as the arrow keys do. */
    gtk_widget_set_default_direction(GTK_TEXT_DIR_LTR);
    if (!gdk_display_is_composited(gdk_display_get_default()))
        make_menus_opaque();
    stop_scrolling_in_hidden_views();
    g_signal_connect(any_settings(), "changed::theme", G_CALLBACK(apply_theme), NULL);
    apply_theme(any_settings());
    add_actions(ANY_APPLICATION(application));
}

/* Says what is wrong if there is no such example. */
static gboolean check_example(const char *id)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(AnyCourse) example = any_example_load(id, &error);
    if (!example)
        g_printerr("anysort-gui: %s\n", error->message);
    return example != NULL;
}

static int handle_local_options(GApplication *application, GVariantDict *options)
{
    AnyApplication *self = ANY_APPLICATION(application);
    if (g_variant_dict_contains(options, "version")) {
        g_print("anysort-gui %s\n", ANY_VERSION);
        return EXIT_SUCCESS;
    }
    g_variant_dict_lookup(options, "example", "s", &self->example_id);
    if (self->example_id && !check_example(self->example_id))
        return EXIT_USAGE;
    if (gtk_init_check())
        return KEEP_RUNNING;
    g_printerr(
        _("anysort-gui: There is no display to open the window on. These need none:\n%s"),
        "  anysort render --list 4,2,3,1,5 --step 4 --output step.png\n  anysort bench profiles --lists 100\n");
    return EXIT_FAILURE;
}

static void activate(GApplication *application)
{
    AnyApplication *self = ANY_APPLICATION(application);
    AnyWindow *window = any_window_new(GTK_APPLICATION(self));
    if (self->example_id)
        gtk_widget_activate_action(GTK_WIDGET(window), "win.example", "s", self->example_id);
    gtk_window_present(GTK_WINDOW(window));
}

static void open_files(GApplication *application, GFile **files, int count,
                       const char *hint G_GNUC_UNUSED)
{
    for (int i = 0; i < count; i++) {
        AnyWindow *window = any_window_new(GTK_APPLICATION(application));
        gtk_window_present(GTK_WINDOW(window));
        any_window_open_file(window, files[i]);
    }
}

static void finalize(GObject *object)
{
    AnyApplication *self = ANY_APPLICATION(object);

    g_free(self->example_id);
    G_OBJECT_CLASS(any_application_parent_class)->finalize(object);
}

static void any_application_class_init(AnyApplicationClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    G_APPLICATION_CLASS(class)->startup = startup;
    G_APPLICATION_CLASS(class)->handle_local_options = handle_local_options;
    G_APPLICATION_CLASS(class)->activate = activate;
    G_APPLICATION_CLASS(class)->open = open_files;
}

static void any_application_init(AnyApplication *self)
{
    GApplication *application = G_APPLICATION(self);
    g_set_application_name("Anysort");
    g_application_set_option_context_parameter_string(application, _("[FILE…]"));
    g_application_add_main_option(application, "example", 0, 0, G_OPTION_ARG_STRING,
                                  _("Open a built-in lesson; see “anysort list”"), _("NAME"));
    g_application_add_main_option(application, "version", 0, 0, G_OPTION_ARG_NONE,
                                  _("Print the version"), NULL);
}
