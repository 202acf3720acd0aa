#include "app/widgets/export-dialog.h"

#include "app/services/background-work.h"
#include "app/services/dialogs.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/canvas.h"
#include "app/widgets/error-line.h"
#include "base/duration-text.h"
#include "draw/chart/result-chart.h"
#include "draw/paint/picture-file.h"
#include "draw/panels/all-panels.h"
#include "export/course-export.h"

#define PROGRESS_MILLISECONDS 100

/* In these two tables, 0 stands for "Automatic". */
static const struct {
    int width, height;
} SIZES[] = {{0, 0}, {1280, 720}, {1920, 1080}, {3840, 2160}};

static const guint SECONDS[] = {0, 5, 10, 20, 30, 60, 120, 300};

static const struct {
    const AnyTheme *theme;
    const char *label;
} THEMES[] = {
    {&any_theme_light, N_("Light")},
    {&any_theme_dark, N_("Dark")},
    {&any_theme_grey, N_("Greyscale")},
};

typedef struct {
    const char *label;
    AnyExportKind kind;
    gboolean is_of_course;
} KindChoice;

static const KindChoice KINDS[] = {
    {.kind = ANY_EXPORT_WEB, .label = N_("Whole course"), .is_of_course = TRUE},
    {.kind = ANY_EXPORT_STEP, .label = N_("This step")},
    {.kind = ANY_EXPORT_FRAMES, .label = N_("A file for each step")},
    {.kind = ANY_EXPORT_PAGES, .label = N_("A page for each step")},
    {.kind = ANY_EXPORT_STORYBOARD, .label = N_("Storyboard on one sheet")},
    {.kind = ANY_EXPORT_MOVIE, .label = N_("Movie")},
    {.kind = ANY_EXPORT_WEB, .label = N_("Web page")},
};

/* Shared with the thread, which may outlive the dialog. */
typedef struct {
    AnyChart *chart;         /* either this is set, or the next */
    AnyCourse *scene_alone;  /* a course of the one scene that is on screen */
    AnyCourse *whole_course; /* that this scene belongs to; nullable */
    gboolean is_of_course;
    AnyExportOptions options;
    char *path;
    int thousandths_done;
} Export;

struct _AnyExportDialog {
    AdwWindow parent;
    AdwComboRow *kind, *part, *format, *size, *theme, *length;
    GtkWidget *rows, *every_row, *sound_row, *save;
    GtkSwitch *sound;
    GtkSpinButton *every;
    GtkProgressBar *progress;
    AnyErrorLine *problem;

    const KindChoice *kinds[G_N_ELEMENTS(KINDS)]; /* those that are offered */
    gboolean has_panels;
    AnyPanelList panels; /* of the choices in the row of parts; NULL stands for the whole picture */
    Export *export;
    GCancellable *working;
    guint timer;
};

G_DEFINE_FINAL_TYPE(AnyExportDialog, any_export_dialog, ADW_TYPE_WINDOW)

static void export_clear(gpointer data)
{
    Export *export = data;
    g_clear_pointer(&export->scene_alone, any_course_free);
    g_clear_pointer(&export->whole_course, any_course_free);
    g_clear_pointer(&export->chart, any_chart_free);
    g_free(export->path);
}

static void export_unref(gpointer export)
{
    g_atomic_rc_box_release_full(export, export_clear);
}

static void note_progress(guint done, guint total, gpointer data)
{
    Export *export = data;
    g_atomic_int_set(&export->thousandths_done, (int)(1000.0 * done / total));
}

static void save_chart(AnyChart *chart, const AnyExportOptions *options, GError **error)
{
    AnyPicture picture = {
        .width = options->width,
        .height = options->height,
        .theme = options->theme,
        .paint = any_chart_paint,
        .data = chart,
    };
    if (picture.width == 0)
        any_result_chart_default_size(chart, &picture.width, &picture.height);
    any_picture_save(&picture, options->path, error);
}

static gpointer run_export(gpointer data, const AnyStop *stop, GError **error)
{
    const Export *export = data;
    AnyExportOptions options = export->options;
    options.stop = stop;
    if (export->chart)
        save_chart(export->chart, &options, error);
    else if (export->is_of_course)
        any_course_export(export->whole_course, &options, error);
    else
        any_course_export(export->scene_alone, &options, error);
    return NULL;
}

static gboolean show_progress(gpointer data)
{
    AnyExportDialog *self = data;
    gtk_progress_bar_set_fraction(self->progress,
                                  g_atomic_int_get(&self->export->thousandths_done) / 1000.0);
    return G_SOURCE_CONTINUE;
}

static void set_busy(AnyExportDialog *self, gboolean busy)
{
    gtk_widget_set_sensitive(self->rows, !busy);
    gtk_widget_set_sensitive(self->save, !busy);
    gtk_widget_set_visible(GTK_WIDGET(self->progress), busy);
    g_clear_handle_id(&self->timer, g_source_remove);
    if (busy)
        self->timer = g_timeout_add(PROGRESS_MILLISECONDS, show_progress, self);
}

static void on_exported(gpointer owner, gpointer data, gpointer result G_GNUC_UNUSED,
                        const GError *error)
{
    AnyExportDialog *self = owner;
    const Export *export = data;
    set_busy(self, FALSE);
    any_error_line_set(self->problem, error, NULL);
    if (error)
        return;
    g_autofree char *name = g_filename_display_basename(export->path);
    GtkWindow *window = gtk_window_get_transient_for(GTK_WINDOW(self));
    if (export->options.kind == ANY_EXPORT_FRAMES)
        any_toast(window, _("Exported numbered frames of “%s”"), name);
    else
        any_toast(window, _("Exported “%s”"), name);
    gtk_window_destroy(GTK_WINDOW(self));
}

static const AnyWork EXPORT = {.run = run_export, .done = on_exported, .free_input = export_unref};

static const KindChoice *kind_choice_of(const AnyExportDialog *self)
{
    return self->kinds[adw_combo_row_get_selected(self->kind)];
}

static const AnyPanel *panel_of(const AnyExportDialog *self)
{
    if (!gtk_widget_get_visible(GTK_WIDGET(self->part)))
        return NULL;
    return self->panels.at[adw_combo_row_get_selected(self->part)];
}

static const char *const *extensions_of(const AnyExportDialog *self)
{
    if (self->export->chart)
        return any_picture_format_ids;
    return any_export_kind_extensions(kind_choice_of(self)->kind);
}

/* The rows of the part, the size, the interval and the sound count only while they are visible. */
static AnyExportOptions read_options(const AnyExportDialog *self)
{
    AnyExportOptions options = {
        .kind = kind_choice_of(self)->kind,
        .panel = panel_of(self),
        .theme = THEMES[adw_combo_row_get_selected(self->theme)].theme,
        .seconds = SECONDS[adw_combo_row_get_selected(self->length)],
    };
    if (gtk_widget_get_visible(GTK_WIDGET(self->size))) {
        const guint size = adw_combo_row_get_selected(self->size);
        options.width = SIZES[size].width;
        options.height = SIZES[size].height;
    }
    if (gtk_widget_get_visible(self->every_row))
        options.every = gtk_spin_button_get_value_as_int(self->every);
    if (gtk_widget_get_visible(self->sound_row))
        options.sound = gtk_switch_get_active(self->sound);
    return options;
}

void any_export_dialog_save(AnyExportDialog *self, const char *path)
{
    Export *export = self->export;
    g_free(export->path);
    export->path = g_strdup(path);
    export->is_of_course = kind_choice_of(self)->is_of_course;
    export->options = read_options(self);
    export->options.path = export->path;
    export->options.progress = note_progress;
    export->options.progress_data = export;
    set_busy(self, TRUE);
    any_error_line_set(self->problem, NULL, NULL);
    any_work_start(&self->working, &EXPORT, g_atomic_rc_box_acquire(export), self);
}

static void on_save(AnyExportDialog *self)
{
    g_autofree char *name = g_strconcat(
        "anysort.", extensions_of(self)[adw_combo_row_get_selected(self->format)], NULL);
    any_choose_file(self, GTK_FILE_CHOOSER_ACTION_SAVE, _("Export"), name,
                    (AnyPathFunc)any_export_dialog_save);
}

static void on_format_chosen(AnyExportDialog *self)
{
    const guint format = adw_combo_row_get_selected(self->format);
    const char *const *extensions = extensions_of(self);
    const gboolean is_chosen = format < g_strv_length((char **)extensions);
    gtk_widget_set_visible(self->sound_row, is_chosen && g_str_equal(extensions[format], "webm"));
}

/* The caller frees it. */
static char *name_format(const char *extension)
{
    if (g_str_equal(extension, "tex"))
        return g_strdup(_("TikZ document of the diagram"));
    if (g_str_equal(extension, "tikz"))
        return g_strdup(_("TikZ picture of the diagram"));
    if (g_str_equal(extension, "dot"))
        return g_strdup(_("DOT graph of the diagram"));
    return g_ascii_strup(extension, -1);
}

static void on_kind_chosen(AnyExportDialog *self)
{
    if (!self->export)
        return;
    const AnyExportKind kind = kind_choice_of(self)->kind;
    g_autoptr(GtkStringList) formats = gtk_string_list_new(NULL);
    for (const char *const *extension = extensions_of(self); *extension; extension++)
        gtk_string_list_take(formats, name_format(*extension));
    adw_combo_row_set_model(self->format, G_LIST_MODEL(formats));
    const gboolean is_always_whole = kind == ANY_EXPORT_STORYBOARD || kind == ANY_EXPORT_WEB;
    gtk_widget_set_visible(GTK_WIDGET(self->length), kind == ANY_EXPORT_MOVIE);
    gtk_widget_set_visible(self->every_row, kind == ANY_EXPORT_FRAMES || kind == ANY_EXPORT_PAGES);
    gtk_widget_set_visible(GTK_WIDGET(self->part), self->has_panels && !is_always_whole);
    gtk_widget_set_visible(GTK_WIDGET(self->size), kind != ANY_EXPORT_WEB);
    gtk_widget_set_visible(GTK_WIDGET(self->theme), kind != ANY_EXPORT_WEB);
    on_format_chosen(self);
}

static void offer_kinds(AnyExportDialog *self, gboolean has_steps, gboolean has_course)
{
    const char *labels[G_N_ELEMENTS(KINDS) + 1] = {NULL};
    guint count = 0;
    for (guint i = 0; i < G_N_ELEMENTS(KINDS); i++) {
        if (KINDS[i].is_of_course && !has_course)
            continue;
        if (any_export_kind_needs_steps(KINDS[i].kind) && !has_steps)
            continue;
        self->kinds[count] = &KINDS[i];
        labels[count] = _(KINDS[i].label);
        count++;
    }
    any_set_choices(self->kind, labels);
}

static void offer_panels(AnyExportDialog *self, gboolean has_steps)
{
    const AnyPanelList all = any_panels_for_export();
    const char *names[ANY_MAX_PANELS + 1] = {_("Whole scene")};
    any_panel_list_add(&self->panels, NULL);
    for (guint i = 0; i < all.count; i++)
        if (has_steps || all.at[i] == &any_diagram_panel) {
            names[self->panels.count] = any_panel_export_label(all.at[i]);
            any_panel_list_add(&self->panels, all.at[i]);
        }
    any_set_choices(self->part, names);
}

static void offer_sizes(AnyExportDialog *self)
{
    g_autoptr(GtkStringList) sizes = gtk_string_list_new((const char *[]){_("Automatic"), NULL});
    for (guint i = 1; i < G_N_ELEMENTS(SIZES); i++)
        gtk_string_list_take(sizes, g_strdup_printf("%d × %d", SIZES[i].width, SIZES[i].height));
    adw_combo_row_set_model(self->size, G_LIST_MODEL(sizes));
}

static void offer_themes(AnyExportDialog *self)
{
    const char *labels[G_N_ELEMENTS(THEMES) + 1] = {NULL};
    const AnyTheme *preferred = any_current_theme()->dark ? &any_theme_dark : &any_theme_light;
    guint selected = 0;
    for (guint i = 0; i < G_N_ELEMENTS(THEMES); i++) {
        labels[i] = _(THEMES[i].label);
        if (THEMES[i].theme == preferred)
            selected = i;
    }
    any_set_choices(self->theme, labels);
    adw_combo_row_set_selected(self->theme, selected);
}

static void offer_lengths(AnyExportDialog *self)
{
    g_autoptr(GtkStringList) lengths = gtk_string_list_new((const char *[]){_("Automatic"), NULL});
    for (guint i = 1; i < G_N_ELEMENTS(SECONDS); i++)
        gtk_string_list_take(lengths, any_describe_duration(SECONDS[i]));
    adw_combo_row_set_model(self->length, G_LIST_MODEL(lengths));
}

/* Takes ownership of @export. @scene is the one in it, or NULL for a chart. */
static void present(GtkWidget *widget, Export *export, const AnyScene *scene)
{
    AnyExportDialog *self = g_object_new(any_export_dialog_get_type(), "transient-for",
                                         gtk_widget_get_root(widget), NULL);
    const gboolean has_steps = scene && any_scene_has_steps(scene);
    self->has_panels = scene && scene->kind->has_panels;
    offer_panels(self, has_steps);
    offer_kinds(self, has_steps, export->whole_course != NULL);
    offer_sizes(self);
    offer_themes(self);
    offer_lengths(self);
    gtk_widget_set_visible(GTK_WIDGET(self->kind), scene != NULL);
    self->export = export;
    on_kind_chosen(self);
    gtk_window_present(GTK_WINDOW(self));
}

void any_export_dialog_present_scene(GtkWidget *widget, AnyScene *scene, AnyCourse *course)
{
    scene->view.focus = ANY_NO_ITEM;
    scene->view.picked = ANY_NO_ITEM;
    Export *export = g_atomic_rc_box_new0(Export);
    export->scene_alone = any_course_new(scene);
    export->whole_course = course;
    present(widget, export, scene);
}

void any_export_dialog_present_chart(GtkWidget *widget, AnyChart *chart)
{
    Export *export = g_atomic_rc_box_new0(Export);
    export->chart = chart;
    present(widget, export, NULL);
}

static void dispose(GObject *object)
{
    AnyExportDialog *self = ANY_EXPORT_DIALOG(object);
    any_work_cancel(&self->working);
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->export, export_unref);
    G_OBJECT_CLASS(any_export_dialog_parent_class)->dispose(object);
}

static void any_export_dialog_class_init(AnyExportDialogClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, "window.close",
                                        NULL);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("widgets/export-dialog.ui"));
    ANY_BIND(AnyExportDialog, kind);
    ANY_BIND(AnyExportDialog, part);
    ANY_BIND(AnyExportDialog, format);
    ANY_BIND(AnyExportDialog, size);
    ANY_BIND(AnyExportDialog, theme);
    ANY_BIND(AnyExportDialog, length);
    ANY_BIND(AnyExportDialog, rows);
    ANY_BIND(AnyExportDialog, every_row);
    ANY_BIND(AnyExportDialog, every);
    ANY_BIND(AnyExportDialog, sound_row);
    ANY_BIND(AnyExportDialog, sound);
    ANY_BIND_CALLBACK(on_format_chosen);
    ANY_BIND(AnyExportDialog, save);
    ANY_BIND(AnyExportDialog, progress);
    ANY_BIND(AnyExportDialog, problem);
    ANY_BIND_CALLBACK(on_save);
    ANY_BIND_CALLBACK(on_kind_chosen);
}

static void any_export_dialog_init(AnyExportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
