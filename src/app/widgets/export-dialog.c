#include "app/widgets/export-dialog.h"

#include "app/services/background-work.h"
#include "app/services/dialogs.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/canvas.h"
#include "app/widgets/error-line.h"
#include "base/duration-text.h"
#include "draw/chart/result-chart.h"
#include "draw/paint/picture-file.h"
#include "export/course-export.h"

static const int SIZES[][2] = {{0, 0}, {1280, 720}, {1920, 1080}, {3840, 2160}};

static const guint SECONDS[] = {0, 5, 10, 20, 30, 60, 120, 300};

/* Shared with the thread, which may outlive the dialog. */
typedef struct {
    AnyLesson *lesson; /* one of these two is set */
    AnyChart *chart;
    AnyLesson *course; /* that the lesson is a scene of; nullable */
    gboolean is_whole; /* the course is exported, not that scene */
    AnyExportOptions rendering;
    char *path;
    int thousandths;
} Export;

struct _AnyExportDialog {
    AdwWindow parent;
    AdwComboRow *span, *part, *format, *size, *theme, *length;
    GtkWidget *rows, *every_row, *sound_row, *save;
    GtkSwitch *sound;
    GtkSpinButton *every;
    GtkProgressBar *progress;
    AnyErrorLine *problem;

    AnyExportKind spans[ANY_EXPORT_WEB + 2]; /* of the choices in that row */
    AnyPanelList panels; /* of the choices in the row of parts; NULL stands for the whole picture */
    Export *export;
    GCancellable *working;
    guint timer;
};

G_DEFINE_FINAL_TYPE(AnyExportDialog, any_export_dialog, ADW_TYPE_WINDOW)

static void export_clear(gpointer data)
{
    Export *export = data;
    g_clear_pointer(&export->lesson, any_lesson_free);
    g_clear_pointer(&export->course, any_lesson_free);
    g_clear_pointer(&export->chart, any_chart_free);
    g_free(export->path);
}

static void export_unref(gpointer export)
{
    g_atomic_rc_box_release_full(export, export_clear);
}

static void note_progress(guint done, guint total, gpointer export)
{
    g_atomic_int_set(&((Export *)export)->thousandths, (int)(1000.0 * done / total));
}

static gpointer run_export(gpointer data, const AnyStop *stop, GError **error)
{
    const Export *export = data;
    AnyExportOptions rendering = export->rendering;
    rendering.stop = stop;
    if (export->lesson) {
        any_render(export->is_whole ? export->course : export->lesson, &rendering, error);
        return NULL;
    }
    AnyPicture picture = {rendering.width, rendering.height, rendering.theme, any_chart_paint,
                          export->chart};
    if (picture.width == 0)
        any_result_chart_default_size(export->chart, &picture.width, &picture.height);
    any_picture_save(&picture, export->path, error);
    return NULL;
}

static gboolean show_progress(gpointer data)
{
    AnyExportDialog *self = data;
    gtk_progress_bar_set_fraction(self->progress,
                                  g_atomic_int_get(&self->export->thousandths) / 1000.0);
    return G_SOURCE_CONTINUE;
}

static void set_busy(AnyExportDialog *self, gboolean busy)
{
    gtk_widget_set_sensitive(self->rows, !busy);
    gtk_widget_set_sensitive(self->save, !busy);
    gtk_widget_set_visible(GTK_WIDGET(self->progress), busy);
    g_clear_handle_id(&self->timer, g_source_remove);
    if (busy)
        self->timer = g_timeout_add(100, show_progress, self);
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
    any_toast(gtk_window_get_transient_for(GTK_WINDOW(self)),
              export->rendering.span == ANY_EXPORT_FRAMES ? _("Exported numbered frames of “%s”")
                                                          : _("Exported “%s”"),
              name);
    gtk_window_destroy(GTK_WINDOW(self));
}

static const AnyWork EXPORT = {run_export, on_exported, export_unref, NULL};

static AnyExportKind span_of(const AnyExportDialog *self)
{
    return self->spans[adw_combo_row_get_selected(self->span)];
}

static const AnyPanel *panel_of(const AnyExportDialog *self)
{
    if (!gtk_widget_get_visible(GTK_WIDGET(self->part)))
        return NULL;
    return self->panels.at[adw_combo_row_get_selected(self->part)];
}

static const char *const *extensions_of(const AnyExportDialog *self)
{
    return self->export->chart ? any_picture_format_ids : any_export_kind_extensions(span_of(self));
}

void any_export_dialog_save(AnyExportDialog *self, const char *path)
{
    const int *size =
        SIZES[span_of(self) == ANY_EXPORT_WEB ? 0 : adw_combo_row_get_selected(self->size)];
    Export *export = self->export;
    g_free(export->path);
    export->path = g_strdup(path);
    export->is_whole = export->course && adw_combo_row_get_selected(self->span) == 0;
    export->rendering = (AnyExportOptions){
        .path = export->path,
        .span = span_of(self),
        .panel = panel_of(self),
        .width = size[0],
        .height = size[1],
        .theme = any_themes[adw_combo_row_get_selected(self->theme)],
        .every = gtk_widget_get_visible(self->every_row)
                     ? gtk_spin_button_get_value_as_int(self->every)
                     : 0,
        .seconds = SECONDS[adw_combo_row_get_selected(self->length)],
        .sound = gtk_widget_get_visible(self->sound_row) && gtk_switch_get_active(self->sound),
        .progress = note_progress,
        .progress_data = export,
    };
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
    gtk_widget_set_visible(self->sound_row, format < g_strv_length((char **)extensions_of(self)) &&
                                                g_str_equal(extensions_of(self)[format], "webm"));
}

static void on_span_chosen(AnyExportDialog *self)
{
    if (!self->export)
        return;
    const AnyExportKind span = span_of(self);
    g_autoptr(GtkStringList) formats = gtk_string_list_new(NULL);
    for (const char *const *extension = extensions_of(self); *extension; extension++)
        gtk_string_list_take(
            formats, g_str_equal(*extension, "tex")    ? g_strdup(_("TikZ document of the diagram"))
                     : g_str_equal(*extension, "tikz") ? g_strdup(_("TikZ picture of the diagram"))
                     : g_str_equal(*extension, "dot")  ? g_strdup(_("DOT graph of the diagram"))
                                                       : g_ascii_strup(*extension, -1));
    adw_combo_row_set_model(self->format, G_LIST_MODEL(formats));
    gtk_widget_set_visible(GTK_WIDGET(self->length), span == ANY_EXPORT_MOVIE);
    gtk_widget_set_visible(self->every_row, span == ANY_EXPORT_FRAMES || span == ANY_EXPORT_PAGES);
    gtk_widget_set_visible(GTK_WIDGET(self->part),
                           self->export->lesson &&
                               self->export->lesson->page != ANY_LESSON_BENCHMARK &&
                               span != ANY_EXPORT_STORYBOARD && span != ANY_EXPORT_WEB);
    gtk_widget_set_visible(GTK_WIDGET(self->size), span != ANY_EXPORT_WEB);
    gtk_widget_set_visible(GTK_WIDGET(self->theme), span != ANY_EXPORT_WEB);
    on_format_chosen(self);
}

static void offer_spans(AnyExportDialog *self, gboolean is_run, gboolean has_course)
{
    const char *const all[] = {_("This step"),
                               _("A file for each step"),
                               _("A page for each step"),
                               _("Storyboard on one sheet"),
                               _("Movie"),
                               _("Web page")};
    const char *names[G_N_ELEMENTS(self->spans) + 1] = {_("Whole course")};
    guint count = has_course;
    self->spans[0] = ANY_EXPORT_WEB;
    for (AnyExportKind span = 0; span <= ANY_EXPORT_WEB; span++)
        if (is_run || span == ANY_EXPORT_STEP || span == ANY_EXPORT_WEB) {
            self->spans[count] = span;
            names[count++] = all[span];
        }
    any_set_choices(self->span, names);
}

static void offer_panels(AnyExportDialog *self, gboolean is_run)
{
    const AnyPanelList all = any_panels_for_export();
    const char *names[ANY_MAX_RUN_PANELS + 1] = {_("Whole scene")};
    any_panel_list_add(&self->panels, NULL);
    for (guint i = 0; i < all.count; i++)
        if (is_run || all.at[i] == &any_diagram_panel) {
            names[self->panels.count] = any_panel_export_label(all.at[i]);
            any_panel_list_add(&self->panels, all.at[i]);
        }
    any_set_choices(self->part, names);
}

static void present(GtkWidget *widget, AnyLesson *lesson, AnyLesson *course, AnyChart *chart)
{
    AnyExportDialog *self = g_object_new(any_export_dialog_get_type(), "transient-for",
                                         gtk_widget_get_root(widget), NULL);
    const gboolean is_run =
        lesson && lesson->page != ANY_LESSON_ESTIMATORS && lesson->page != ANY_LESSON_BENCHMARK;
    offer_panels(self, is_run);
    offer_spans(self, is_run, course != NULL);
    any_set_choices(self->size, (const char *[]){_("Automatic"), "1280 × 720", "1920 × 1080",
                                                 "3840 × 2160", NULL});
    any_set_choices(self->theme, (const char *[]){_("Light"), _("Dark"), _("Greyscale"), NULL});
    g_autoptr(GtkStringList) lengths = gtk_string_list_new((const char *[]){_("Automatic"), NULL});
    for (guint i = 1; i < G_N_ELEMENTS(SECONDS); i++)
        gtk_string_list_take(lengths, any_describe_duration(SECONDS[i]));
    adw_combo_row_set_model(self->length, G_LIST_MODEL(lengths));
    adw_combo_row_set_selected(self->theme, any_current_theme()->dark);
    gtk_widget_set_visible(GTK_WIDGET(self->span), lesson != NULL);

    self->export = g_atomic_rc_box_new0(Export);
    self->export->lesson = lesson;
    self->export->course = course;
    self->export->chart = chart;
    on_span_chosen(self);
    gtk_window_present(GTK_WINDOW(self));
}

void any_export_lesson(GtkWidget *widget, AnyLesson *lesson, AnyLesson *course)
{
    lesson->view.focus = lesson->view.picked = ANY_NO_ITEM;
    present(widget, lesson, course, NULL);
}

void any_export_chart(GtkWidget *widget, AnyChart *chart)
{
    present(widget, NULL, NULL, chart);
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
    ANY_BIND(AnyExportDialog, span);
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
    ANY_BIND_CALLBACK(on_span_chosen);
}

static void any_export_dialog_init(AnyExportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
