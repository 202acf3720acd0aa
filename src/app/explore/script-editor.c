#include "app/explore/script-editor.h"

#include "app/services/background-work.h"
#include "app/services/dialogs.h"
#include "app/services/drafts.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/error-line.h"
#include "files/output.h"
#include "files/paths.h"
#include "script/script-loader.h"

#include <gtksourceview/gtksource.h>

#define DRAFT_MILLISECONDS 300
#define NEW_ID "my-sort.lua"

/* A script as it is stored, and what is being made of it. It owns its strings. */
typedef struct {
    char *id, *path; /* the path is nullable */
    char *stored;    /* NULL until it is read */
    char *text;      /* nullable */
    guint opening;   /* while it is being saved: the editor's count of openings */
} Source;

struct _AnyScriptEditor {
    GtkBox parent;
    GtkLabel *title;
    GtkInscription *variables;
    GtkWidget *revert;
    GtkTextView *view;
    GtkTextBuffer *buffer;
    AnyErrorLine *problem;

    Source source; /* its text is in the buffer */
    const AnyScript *script;
    gboolean is_in_step; /* the buffer still holds that script */
    GFileMonitor *monitor;
    GCancellable *reading, *rereading, *compiling, *saving;
    guint drafting;
    guint openings;   /* of scripts, so far */
    gboolean is_lent; /* a lesson opened it, not the user */
};

G_DEFINE_FINAL_TYPE(AnyScriptEditor, any_script_editor, GTK_TYPE_BOX)

static guint ran_signal;

static Source *source_new(const char *id, const char *path, const char *stored, const char *text)
{
    return g_memdup2(
        &(Source){g_strdup(id), g_strdup(path), g_strdup(stored), .text = g_strdup(text)},
        sizeof(Source));
}

static void source_clear(const Source *source)
{
    g_free(source->id);
    g_free(source->path);
    g_free(source->stored);
    g_free(source->text);
}

static void source_free(gpointer source)
{
    source_clear(source);
    g_free(source);
}

static char *text_of(AnyScriptEditor *self)
{
    char *text;
    g_object_get(self->buffer, "text", &text, NULL);
    return text;
}

static gboolean is_changed(AnyScriptEditor *self)
{
    g_autofree char *text = text_of(self);
    return self->source.stored && !g_str_equal(text, self->source.stored);
}

/* Marks. */

/* A @line of 0 only takes the mark away. */
static void mark_line(AnyScriptEditor *self, const char *tag, int line)
{
    GtkTextIter start, end;
    gtk_text_buffer_get_bounds(self->buffer, &start, &end);
    gtk_text_buffer_remove_tag_by_name(self->buffer, tag, &start, &end);
    if (line < 1)
        return;
    gtk_text_buffer_get_iter_at_line(self->buffer, &start,
                                     MIN(line, gtk_text_buffer_get_line_count(self->buffer)) - 1);
    end = start;
    gtk_text_iter_forward_line(&end);
    gtk_text_buffer_apply_tag_by_name(self->buffer, tag, &start, &end);
    GtkTextMark *shown = gtk_text_buffer_get_mark(self->buffer, "shown");
    gtk_text_buffer_move_mark(self->buffer, shown, &start);
    gtk_text_view_scroll_mark_onscreen(self->view, shown);
}

static void show_failure(AnyScriptEditor *self, const GError *failure)
{
    any_error_line_set(self->problem, failure, NULL);
    mark_line(self, "fault", failure ? any_script_error_line(failure) : 0);
}

void any_script_editor_follow(AnyScriptEditor *self, const AnyExplanation *explanation,
                              const GError *failure)
{
    if (!self->is_in_step)
        explanation = NULL;
    else
        show_failure(self, failure);
    mark_line(self, "current", explanation && explanation->variables ? explanation->line + 1 : 0);
    gtk_inscription_set_text(self->variables,
                             explanation && explanation->variables ? explanation->variables : "");
}

/* Drafts. */

static char *draft_of(const Source *source)
{
    return any_draft_path(source->path ? source->path : source->stored, "lua");
}

static void keep_draft(AnyScriptEditor *self)
{
    g_autofree char *text = text_of(self);
    g_autofree char *draft = draft_of(&self->source);
    any_draft_keep(draft, is_changed(self) ? text : NULL);
}

static void on_draft_due(gpointer self)
{
    ((AnyScriptEditor *)self)->drafting = 0;
    keep_draft(self);
}

static void settle_draft(AnyScriptEditor *self)
{
    if (self->drafting)
        keep_draft(self);
    g_clear_handle_id(&self->drafting, g_source_remove);
}

static void show_state(AnyScriptEditor *self)
{
    g_autofree char *title = g_strconcat(is_changed(self) ? "• " : "", self->source.id, NULL);
    gtk_label_set_text(self->title, title);
    gtk_widget_set_visible(self->revert, is_changed(self));
    if (!self->drafting && self->source.stored)
        self->drafting = g_timeout_add_once(DRAFT_MILLISECONDS, on_draft_due, self);
}

static void on_edited(AnyScriptEditor *self)
{
    self->is_in_step = FALSE;
    any_script_editor_follow(self, NULL, NULL);
    show_state(self);
}

/* Running. */

static gpointer compile(gpointer data, const AnyStop *stop G_GNUC_UNUSED, GError **error)
{
    const Source *source = data;
    /* A shipped script that has been changed is the user's own. */
    g_autofree char *id = g_str_equal(source->text, source->stored) ? g_strdup(source->id)
                                                                    : any_script_id_of(source->id);
    return (gpointer)any_script_new(id, source->text, error);
}

static void on_compiled(gpointer owner, gpointer input G_GNUC_UNUSED, gpointer script,
                        const GError *error)
{
    AnyScriptEditor *self = owner;
    g_autofree char *text = text_of(self);
    show_failure(self, error);
    if (error)
        return;
    self->script = script;
    self->is_in_step = g_str_equal(text, self->script->text);
    g_signal_emit(self, ran_signal, 0);
}

static void run(AnyScriptEditor *self)
{
    static const AnyWork work = {compile, on_compiled, source_free, NULL};
    g_autofree char *text = text_of(self);
    if (self->source.stored)
        any_work_start(&self->compiling, &work,
                       source_new(self->source.id, NULL, self->source.stored, text), self);
}

const AnyScript *any_script_editor_script(AnyScriptEditor *self)
{
    return self->script;
}

/* As one step, which can be undone. */
static void replace_text(AnyScriptEditor *self, const char *text)
{
    GtkTextIter start, end;
    gtk_text_buffer_begin_user_action(self->buffer);
    gtk_text_buffer_get_bounds(self->buffer, &start, &end);
    gtk_text_buffer_delete(self->buffer, &start, &end);
    gtk_text_buffer_insert(self->buffer, &start, text, -1);
    gtk_text_buffer_end_user_action(self->buffer);
    run(self);
}

static void revert(AnyScriptEditor *self)
{
    replace_text(self, self->source.stored);
}

/* Files. */

static gpointer read_source(gpointer data, const AnyStop *stop G_GNUC_UNUSED, GError **error)
{
    Source *source = data;
    if (source->path && !(source->stored = any_script_read(source->path, error)))
        return NULL;
    g_autofree char *draft = draft_of(source);
    source->text = any_draft_read(draft);
    return NULL;
}

static void on_reread(gpointer owner, gpointer data, gpointer result G_GNUC_UNUSED,
                      const GError *error)
{
    AnyScriptEditor *self = owner;
    Source *source = data;
    if (error || g_str_equal(source->stored, self->source.stored))
        return;
    const gboolean keeps_own = is_changed(self);
    g_free(self->source.stored);
    self->source.stored = g_steal_pointer(&source->stored);
    show_state(self);
    if (!keeps_own)
        revert(self);
    else if (is_changed(self))
        any_toast(self, _("%s has changed on disk. Revert to load it."), self->source.id);
}

static void on_file_changed(AnyScriptEditor *self, GFile *file G_GNUC_UNUSED,
                            GFile *other G_GNUC_UNUSED, GFileMonitorEvent event)
{
    static const AnyWork work = {read_source, on_reread, source_free, NULL};
    if (event == G_FILE_MONITOR_EVENT_CHANGES_DONE_HINT)
        any_work_start(&self->rereading, &work, source_new(NULL, self->source.path, NULL, NULL),
                       self);
}

static void stop_monitor(AnyScriptEditor *self)
{
    if (self->monitor)
        g_file_monitor_cancel(self->monitor);
    g_clear_object(&self->monitor);
    any_work_cancel(&self->rereading);
}

/* Takes the id, the path and the stored text of @source. */
static void adopt(AnyScriptEditor *self, Source *source)
{
    source_clear(&self->source);
    self->source = (Source){g_steal_pointer(&source->id), g_steal_pointer(&source->path),
                            .stored = g_steal_pointer(&source->stored)};
    stop_monitor(self);
    g_autoptr(GFile) file = self->source.path ? g_file_new_for_path(self->source.path) : NULL;
    self->monitor = file ? g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL) : NULL;
    if (self->monitor)
        g_signal_connect_object(self->monitor, "changed", G_CALLBACK(on_file_changed), self,
                                G_CONNECT_SWAPPED);
    show_state(self);
}

static void reveal(AnyScriptEditor *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
    if (!self->is_lent)
        gtk_widget_grab_focus(GTK_WIDGET(self->view));
}

static void on_read(gpointer owner, gpointer data, gpointer result G_GNUC_UNUSED,
                    const GError *error)
{
    AnyScriptEditor *self = owner;
    Source *source = data;
    if (error) {
        any_show_failure(self, _("Cannot Use the Script"), error->message);
        return;
    }
    settle_draft(self);
    self->openings++;
    adopt(self, source);
    gtk_text_buffer_begin_irreversible_action(self->buffer);
    gtk_text_buffer_set_text(self->buffer, source->text ? source->text : self->source.stored, -1);
    gtk_text_buffer_end_irreversible_action(self->buffer);
    if (is_changed(self))
        any_toast(self, "%s", _("Your unsaved text is back."));
    reveal(self);
    run(self);
}

static void start_opening(AnyScriptEditor *self, Source *source)
{
    static const AnyWork work = {read_source, on_read, source_free, NULL};
    settle_draft(self);
    any_work_start(&self->reading, &work, source, self);
}

static void start_on_script(AnyScriptEditor *self, const AnyScript *script)
{
    start_opening(self, source_new(script ? script->id : NEW_ID, NULL,
                                   script ? script->text : any_script_template(), NULL));
}

void any_script_editor_open(AnyScriptEditor *self, const AnyScript *script)
{
    self->is_lent = FALSE;
    if (script && script == self->script)
        reveal(self);
    else
        start_on_script(self, script);
}

void any_script_editor_lend(AnyScriptEditor *self, const AnyScript *script)
{
    if (script) {
        start_on_script(self, script);
    } else if (self->is_lent) {
        any_work_cancel(&self->reading);
        any_work_cancel(&self->compiling);
        gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
    }
    self->is_lent = script != NULL;
}

void any_script_editor_open_file(AnyScriptEditor *self, const char *path)
{
    g_autofree char *id = any_script_id_of(path);
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    self->is_lent = FALSE;
    start_opening(self, source_new(id, absolute, NULL, NULL));
}

static gpointer write_source(gpointer data, const AnyStop *stop G_GNUC_UNUSED, GError **error)
{
    const Source *source = data;
    any_inputs_remove(source->path);
    any_output_write(source->path, source->stored, -1, error);
    return NULL;
}

static void on_written(gpointer owner, gpointer source, gpointer result G_GNUC_UNUSED,
                       const GError *error)
{
    AnyScriptEditor *self = owner;
    if (error) {
        any_show_failure(self, _("Cannot Save the Script"), error->message);
        return;
    }
    /* Another script has been opened meanwhile. */
    if (((const Source *)source)->opening != self->openings)
        return;
    g_autofree char *draft = draft_of(&self->source);
    any_draft_keep(draft, NULL);
    adopt(self, source);
    run(self);
}

static void save_to(gpointer owner, const char *path)
{
    AnyScriptEditor *self = owner;
    static const AnyWork work = {write_source, on_written, source_free, NULL};
    g_autofree char *id = any_script_id_of(path);
    g_autofree char *text = text_of(self);
    Source *source = source_new(id, path, text, NULL);
    source->opening = self->openings;
    any_work_start(&self->saving, &work, source, self);
}

static void on_action(GtkWidget *widget, const char *action, GVariant *unused G_GNUC_UNUSED)
{
    AnyScriptEditor *self = ANY_SCRIPT_EDITOR(widget);
    g_autofree char *name = any_script_id_of(self->source.id);
    if (g_str_equal(action, "editor.run"))
        run(self);
    else if (g_str_equal(action, "editor.close"))
        gtk_widget_set_visible(widget, FALSE);
    else if (self->source.path)
        save_to(self, self->source.path);
    else
        any_choose_file(self, GTK_FILE_CHOOSER_ACTION_SAVE, _("Save the Script"), name, save_to);
}

static void follow_theme(AnyScriptEditor *self)
{
    const gboolean dark = adw_style_manager_get_dark(adw_style_manager_get_default());
    gtk_source_buffer_set_style_scheme(
        GTK_SOURCE_BUFFER(self->buffer),
        gtk_source_style_scheme_manager_get_scheme(gtk_source_style_scheme_manager_get_default(),
                                                   dark ? "Adwaita-dark" : "Adwaita"));
}

/* The language's files are read only once the editor is wanted. */
static void on_mapped(AnyScriptEditor *self)
{
    gtk_source_buffer_set_language(
        GTK_SOURCE_BUFFER(self->buffer),
        gtk_source_language_manager_get_language(gtk_source_language_manager_get_default(), "lua"));
    follow_theme(self);
}

static void dispose(GObject *object)
{
    AnyScriptEditor *self = ANY_SCRIPT_EDITOR(object);
    settle_draft(self);
    any_drafts_flush();
    stop_monitor(self);
    any_work_cancel(&self->reading);
    any_work_cancel(&self->compiling);
    any_work_cancel(&self->saving);
    G_OBJECT_CLASS(any_script_editor_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    source_clear(&ANY_SCRIPT_EDITOR(object)->source);
    G_OBJECT_CLASS(any_script_editor_parent_class)->finalize(object);
}

static void any_script_editor_class_init(AnyScriptEditorClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    ran_signal = any_signal_new(class, "ran", 0);
    gtk_source_init();
    gtk_widget_class_install_action(widget_class, "editor.run", NULL, on_action);
    gtk_widget_class_install_action(widget_class, "editor.save", NULL, on_action);
    gtk_widget_class_install_action(widget_class, "editor.close", NULL, on_action);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                ANY_RESOURCE("explore/script-editor.ui"));
    ANY_BIND(AnyScriptEditor, title);
    ANY_BIND(AnyScriptEditor, variables);
    ANY_BIND(AnyScriptEditor, revert);
    ANY_BIND(AnyScriptEditor, view);
    ANY_BIND(AnyScriptEditor, problem);
    ANY_BIND_CALLBACK(revert);
}

static void any_script_editor_init(AnyScriptEditor *self)
{
    g_type_ensure(GTK_SOURCE_TYPE_VIEW);
    gtk_widget_init_template(GTK_WIDGET(self));
    self->buffer = gtk_text_view_get_buffer(self->view);
    GtkTextIter start;
    gtk_text_buffer_get_start_iter(self->buffer, &start);
    gtk_text_buffer_create_mark(self->buffer, "shown", &start, TRUE);
    gtk_text_buffer_create_tag(self->buffer, "current", "paragraph-background",
                               "rgba(214,40,140,0.2)", NULL);
    gtk_text_buffer_create_tag(self->buffer, "fault", "paragraph-background",
                               "rgba(224,27,36,0.22)", "underline", PANGO_UNDERLINE_ERROR, NULL);
    g_signal_connect_object(self->buffer, "changed", G_CALLBACK(on_edited), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(follow_theme), self, G_CONNECT_SWAPPED);
    g_signal_connect(self, "map", G_CALLBACK(on_mapped), NULL);
}
