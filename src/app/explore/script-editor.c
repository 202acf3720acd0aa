#include "app/explore/script-editor.h"

#include "app/explore/script-source.h"
#include "app/explore/script-view.h"
#include "app/services/background-work.h"
#include "app/services/dialogs.h"
#include "app/services/drafts.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/error-line.h"
#include "script/script-loader.h"

#define DRAFT_DELAY_MILLISECONDS 300
#define NEW_SCRIPT_ID "my-sort.lua"

struct _AnyScriptEditor {
    GtkBox parent;
    GtkLabel *title;
    GtkInscription *variables;
    GtkWidget *revert_button;
    AnyScriptView *view;
    AnyErrorLine *error_line;

    AnyScriptSource source;       /* its edited text is NULL, because the view holds that */
    const AnyScript *script;      /* the one that was last run; nullable */
    gboolean text_matches_script; /* if not, the line numbers of a run mean nothing here */
    gboolean is_opened_by_scene;  /* a scene of a course opened the script, not the user */
    guint open_count;             /* how many scripts have been opened so far */
    guint draft_timer;
    GFileMonitor *monitor;
    GCancellable *opening, *reloading, *compiling, *saving; /* slots of any_work_start() */
};

G_DEFINE_FINAL_TYPE(AnyScriptEditor, any_script_editor, GTK_TYPE_BOX)

static guint compiled_signal;

static gboolean is_modified(AnyScriptEditor *self)
{
    g_autofree char *text = any_script_view_get_text(self->view);
    return self->source.saved_text && !g_str_equal(text, self->source.saved_text);
}

/* Following a run. */

/* @failure is nullable. */
static void show_failure(AnyScriptEditor *self, const GError *failure)
{
    const int line = failure ? any_script_error_line(failure) : ANY_NO_SCRIPT_LINE;
    any_error_line_set(self->error_line, failure, NULL);
    any_script_view_set_error_line(self->view, line);
}

/* @explanation is nullable. Only one that comes from a script has variables. */
static void show_explanation(AnyScriptEditor *self, const AnyExplanation *explanation)
{
    if (explanation && explanation->variables) {
        any_script_view_set_current_line(self->view, explanation->line + 1);
        gtk_inscription_set_text(self->variables, explanation->variables);
    } else {
        any_script_view_set_current_line(self->view, ANY_NO_SCRIPT_LINE);
        gtk_inscription_set_text(self->variables, "");
    }
}

void any_script_editor_show_step(AnyScriptEditor *self, const AnyExplanation *explanation,
                                 const GError *failure)
{
    if (self->text_matches_script) {
        show_failure(self, failure);
        show_explanation(self, explanation);
    } else {
        show_explanation(self, NULL);
    }
}

/* Unsaved text. */

static void write_draft(AnyScriptEditor *self)
{
    g_autofree char *text = any_script_view_get_text(self->view);
    any_script_source_set_draft(&self->source, is_modified(self) ? text : NULL);
}

static void on_draft_timer(gpointer data)
{
    AnyScriptEditor *self = data;
    self->draft_timer = 0;
    write_draft(self);
}

static void write_pending_draft(AnyScriptEditor *self)
{
    if (self->draft_timer)
        write_draft(self);
    g_clear_handle_id(&self->draft_timer, g_source_remove);
}

/* Shows whether there is unsaved text, and schedules the draft that keeps it. */
static void update_modified_state(AnyScriptEditor *self)
{
    const gboolean modified = is_modified(self);
    g_autofree char *title = g_strconcat(modified ? "• " : "", self->source.id, NULL);
    gtk_label_set_text(self->title, title);
    gtk_widget_set_visible(self->revert_button, modified);
    if (!self->draft_timer && self->source.saved_text)
        self->draft_timer = g_timeout_add_once(DRAFT_DELAY_MILLISECONDS, on_draft_timer, self);
}

static void on_text_changed(AnyScriptEditor *self)
{
    self->text_matches_script = FALSE;
    show_explanation(self, NULL);
    update_modified_state(self);
}

/* Running. */

static gpointer compile_in_thread(gpointer source, const AnyStop *stop G_GNUC_UNUSED,
                                  GError **error)
{
    return (gpointer)any_script_source_compile(source, error);
}

static void on_compiled(gpointer owner, gpointer input G_GNUC_UNUSED, gpointer script,
                        const GError *error)
{
    AnyScriptEditor *self = owner;
    show_failure(self, error);
    if (error)
        return;
    g_autofree char *text = any_script_view_get_text(self->view);
    self->script = script;
    self->text_matches_script = g_str_equal(text, self->script->text);
    g_signal_emit(self, compiled_signal, 0);
}

static void run(AnyScriptEditor *self)
{
    static const AnyWork work = {.run = compile_in_thread,
                                 .done = on_compiled,
                                 .free_input = (GDestroyNotify)any_script_source_free};
    if (!self->source.saved_text)
        return;
    AnyScriptSource *source = any_script_source_new(self->source.id, NULL, self->source.saved_text);
    source->edited_text = any_script_view_get_text(self->view);
    any_work_start(&self->compiling, &work, source, self);
}

const AnyScript *any_script_editor_script(AnyScriptEditor *self)
{
    return self->script;
}

static void revert(AnyScriptEditor *self)
{
    any_script_view_replace_text(self->view, self->source.saved_text);
    run(self);
}

/* Reloading a file that has changed on disk. */

static gpointer read_in_thread(gpointer source, const AnyStop *stop G_GNUC_UNUSED, GError **error)
{
    any_script_source_read(source, error);
    return NULL;
}

static void on_reloaded(gpointer owner, gpointer input, gpointer result G_GNUC_UNUSED,
                        const GError *error)
{
    AnyScriptEditor *self = owner;
    AnyScriptSource *source = input;
    if (error || g_str_equal(source->saved_text, self->source.saved_text))
        return;
    const gboolean had_unsaved_text = is_modified(self);
    g_free(self->source.saved_text);
    self->source.saved_text = g_steal_pointer(&source->saved_text);
    update_modified_state(self);
    if (!had_unsaved_text)
        revert(self);
    else if (is_modified(self))
        any_toast(self, _("%s has changed on disk. Revert to load it."), self->source.id);
}

static void on_file_changed(AnyScriptEditor *self, GFile *file G_GNUC_UNUSED,
                            GFile *other G_GNUC_UNUSED, GFileMonitorEvent event)
{
    static const AnyWork work = {.run = read_in_thread,
                                 .done = on_reloaded,
                                 .free_input = (GDestroyNotify)any_script_source_free};
    if (event != G_FILE_MONITOR_EVENT_CHANGES_DONE_HINT)
        return;
    AnyScriptSource *source = any_script_source_new(self->source.id, self->source.path, NULL);
    any_work_start(&self->reloading, &work, source, self);
}

static void start_monitor(AnyScriptEditor *self)
{
    g_autoptr(GFile) file = g_file_new_for_path(self->source.path);
    self->monitor = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
    if (self->monitor)
        g_signal_connect_object(self->monitor, "changed", G_CALLBACK(on_file_changed), self,
                                G_CONNECT_SWAPPED);
}

static void stop_monitor(AnyScriptEditor *self)
{
    if (self->monitor)
        g_file_monitor_cancel(self->monitor);
    g_clear_object(&self->monitor);
    any_work_cancel(&self->reloading);
}

/* Opening. */

/* Takes the id, the path and the saved text from @source, and leaves its edited text. */
static void take_source(AnyScriptEditor *self, AnyScriptSource *source)
{
    any_script_source_clear(&self->source);
    self->source.id = g_steal_pointer(&source->id);
    self->source.path = g_steal_pointer(&source->path);
    self->source.saved_text = g_steal_pointer(&source->saved_text);
    stop_monitor(self);
    if (self->source.path)
        start_monitor(self);
    update_modified_state(self);
}

static void show_editor(AnyScriptEditor *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
    if (!self->is_opened_by_scene)
        gtk_widget_grab_focus(GTK_WIDGET(self->view));
}

static void on_opened(gpointer owner, gpointer input, gpointer result G_GNUC_UNUSED,
                      const GError *error)
{
    AnyScriptEditor *self = owner;
    AnyScriptSource *source = input;
    if (error) {
        any_show_failure(self, _("Cannot Use the Script"), error->message);
        return;
    }
    write_pending_draft(self);
    self->open_count++;
    take_source(self, source);
    const char *text = source->edited_text ? source->edited_text : self->source.saved_text;
    any_script_view_load_text(self->view, text);
    if (is_modified(self))
        any_toast(self, "%s", _("Your unsaved text is back."));
    show_editor(self);
    run(self);
}

/* Takes ownership of @source. */
static void open_source(AnyScriptEditor *self, AnyScriptSource *source)
{
    static const AnyWork work = {.run = read_in_thread,
                                 .done = on_opened,
                                 .free_input = (GDestroyNotify)any_script_source_free};
    write_pending_draft(self);
    any_work_start(&self->opening, &work, source, self);
}

void any_script_editor_open(AnyScriptEditor *self, const AnyScript *script)
{
    self->is_opened_by_scene = FALSE;
    if (!script)
        open_source(self, any_script_source_new(NEW_SCRIPT_ID, NULL, any_script_template()));
    else if (script != self->script)
        open_source(self, any_script_source_new(script->id, NULL, script->text));
    else
        show_editor(self);
}

void any_script_editor_set_scene_script(AnyScriptEditor *self, const AnyScript *script)
{
    if (script) {
        open_source(self, any_script_source_new(script->id, NULL, script->text));
    } else if (self->is_opened_by_scene) {
        any_work_cancel(&self->opening);
        any_work_cancel(&self->compiling);
        gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
    }
    self->is_opened_by_scene = script != NULL;
}

void any_script_editor_open_file(AnyScriptEditor *self, const char *path)
{
    g_autofree char *id = any_script_id_of(path);
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    self->is_opened_by_scene = FALSE;
    open_source(self, any_script_source_new(id, absolute, NULL));
}

/* Saving. */

typedef struct {
    AnyScriptSource *source;
    guint open_count; /* the editor's, when the save began */
} SaveRequest;

static void save_request_free(gpointer data)
{
    SaveRequest *request = data;
    any_script_source_free(request->source);
    g_free(request);
}

static gpointer save_in_thread(gpointer input, const AnyStop *stop G_GNUC_UNUSED, GError **error)
{
    const SaveRequest *request = input;
    any_script_source_write(request->source, error);
    return NULL;
}

static void on_saved(gpointer owner, gpointer input, gpointer result G_GNUC_UNUSED,
                     const GError *error)
{
    AnyScriptEditor *self = owner;
    const SaveRequest *request = input;
    if (error) {
        any_show_failure(self, _("Cannot Save the Script"), error->message);
        return;
    }
    const gboolean has_opened_another = request->open_count != self->open_count;
    if (has_opened_another)
        return;
    any_script_source_set_draft(&self->source, NULL);
    take_source(self, request->source);
    run(self);
}

static void save_to(gpointer owner, const char *path)
{
    static const AnyWork work = {
        .run = save_in_thread, .done = on_saved, .free_input = save_request_free};
    AnyScriptEditor *self = owner;
    g_autofree char *id = any_script_id_of(path);
    g_autofree char *text = any_script_view_get_text(self->view);
    SaveRequest *request = g_new(SaveRequest, 1);
    request->source = any_script_source_new(id, path, text);
    request->open_count = self->open_count;
    any_work_start(&self->saving, &work, request, self);
}

/* Actions. */

static void on_save(GtkWidget *widget, const char *action G_GNUC_UNUSED,
                    GVariant *parameter G_GNUC_UNUSED)
{
    AnyScriptEditor *self = ANY_SCRIPT_EDITOR(widget);
    if (self->source.path) {
        save_to(self, self->source.path);
        return;
    }
    g_autofree char *name = any_script_id_of(self->source.id);
    any_choose_file(self, GTK_FILE_CHOOSER_ACTION_SAVE, _("Save the Script"), name, save_to);
}

static void on_run(GtkWidget *widget, const char *action G_GNUC_UNUSED,
                   GVariant *parameter G_GNUC_UNUSED)
{
    run(ANY_SCRIPT_EDITOR(widget));
}

static void on_close(GtkWidget *widget, const char *action G_GNUC_UNUSED,
                     GVariant *parameter G_GNUC_UNUSED)
{
    gtk_widget_set_visible(widget, FALSE);
}

static void dispose(GObject *object)
{
    AnyScriptEditor *self = ANY_SCRIPT_EDITOR(object);
    write_pending_draft(self);
    any_drafts_flush();
    stop_monitor(self);
    any_work_cancel(&self->opening);
    any_work_cancel(&self->compiling);
    any_work_cancel(&self->saving);
    G_OBJECT_CLASS(any_script_editor_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    any_script_source_clear(&ANY_SCRIPT_EDITOR(object)->source);
    G_OBJECT_CLASS(any_script_editor_parent_class)->finalize(object);
}

static void any_script_editor_class_init(AnyScriptEditorClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    compiled_signal = any_signal_new(class, "compiled", 0);
    gtk_source_init();
    gtk_widget_class_install_action(widget_class, "editor.run", NULL, on_run);
    gtk_widget_class_install_action(widget_class, "editor.save", NULL, on_save);
    gtk_widget_class_install_action(widget_class, "editor.close", NULL, on_close);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                ANY_RESOURCE("explore/script-editor.ui"));
    ANY_BIND(AnyScriptEditor, title);
    ANY_BIND(AnyScriptEditor, variables);
    ANY_BIND(AnyScriptEditor, revert_button);
    ANY_BIND(AnyScriptEditor, view);
    ANY_BIND(AnyScriptEditor, error_line);
    ANY_BIND_CALLBACK(revert);
}

static void any_script_editor_init(AnyScriptEditor *self)
{
    g_type_ensure(any_script_view_get_type());
    gtk_widget_init_template(GTK_WIDGET(self));
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(GTK_TEXT_VIEW(self->view));
    g_signal_connect_object(buffer, "changed", G_CALLBACK(on_text_changed), self,
                            G_CONNECT_SWAPPED);
}
