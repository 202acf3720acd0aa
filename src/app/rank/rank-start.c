#include "app/rank/rank-start.h"

#include "app/rank/import-bar.h"
#include "app/rank/recent-rankings.h"
#include "app/rank/thumbnail.h"
#include "app/services/background-work.h"
#include "app/services/dialogs.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/error-line.h"
#include "app/widgets/text-list.h"
#include "base/text.h"
#include "engine/metric.h"
#include "engine/statistics/robust-driver.h"
#include "files/input.h"
#include "ranking/ranking-folder.h"
#include "ranking/ranking.h"

#include <math.h>

/* What to read, and how. */
typedef struct {
    char *path, *text; /* one of them */
    AnyImportChoices choices;
} Source;

struct _AnyRankStart {
    GtkBox parent;
    GtkTextView *text;
    AnyTextList *recent, *preview;
    GtkLabel *summary, *notes;
    GtkWidget *notes_frame, *start;
    GtkCheckButton *may_err;
    AnyImportBar *import_bar;
    AnyErrorLine *problem;

    Source source; /* its choices are the bar's */
    char *title;
    AnyImport *import;
    GArray *recent_rankings;
    GCancellable *reading, *listing;
};

G_DEFINE_FINAL_TYPE(AnyRankStart, any_rank_start, GTK_TYPE_BOX)

static guint started_signal;

static void source_clear(Source *source)
{
    g_free(source->path);
    g_free(source->text);

    *source = (Source){0};
}

static void source_free(gpointer source)
{
    source_clear(source);
    g_free(source);
}

static gpointer read_source(gpointer data, const AnyStop *stop G_GNUC_UNUSED, GError **error)
{
    const Source *source = data;
    if (!source->path) {
        const gboolean is_blank = strspn(source->text, " \t\r\n") == strlen(source->text);
        if (is_blank)
            return NULL;
        return any_import_text(source->text, NULL, source->choices, error);
    }
    AnyImport *import = any_import_path(source->path, source->choices, error);
    if (import && import->pictures)
        any_thumbnail_note_missing_loaders((char **)import->pictures->pdata, import->notes);
    return import;
}

static void fill_preview(gpointer owner, guint row, char *texts[ANY_ROW_TEXTS])
{
    texts[ANY_ROW_PREFIX] = g_strdup_printf("%u", row + 1);
    texts[ANY_ROW_TITLE] = g_strdup(((AnyRankStart *)owner)->import->names->pdata[row]);
}

static void append_line(GString *text, const char *line)
{
    if (text->len > 0)
        g_string_append_c(text, '\n');
    g_string_append(text, line);
}

/* What was guessed, then what was left out. @import is nullable. The caller frees the result. */
static char *list_notes(const AnyImport *import)
{
    if (!import)
        return g_strdup("");
    GString *notes = g_string_new(NULL);
    for (AnyGuess guess = 0; guess < ANY_N_GUESSES; guess++)
        if (import->guesses[guess])
            append_line(notes, import->guesses[guess]);
    for (guint i = 0; i < import->notes->len; i++)
        append_line(notes, import->notes->pdata[i]);
    return g_string_free(notes, FALSE);
}

static guint guess_questions(const AnyRankStart *self, guint n)
{
    /* Rounding must not lift a whole number to the next. */
    const guint least = (guint)ceil(any_comparison_bound(n) - 1e-9);
    if (gtk_check_button_get_active(self->may_err))
        return MAX(least, any_robust_driver_trusted_length(n));
    return least;
}

/* The caller frees it. */
static char *describe_import(const AnyRankStart *self)
{
    if (!self->import)
        return g_strdup(_("Preview"));
    const guint n = self->import->names->len;
    if (n == 0)
        return g_strdup(_("Which column holds the names?"));
    const guint questions = guess_questions(self, n);
    g_autofree char *items = g_strdup_printf(ngettext("%u item", "%u items", n), n);
    /* Translators: the first is "12 items". */
    g_autofree char *summary = g_strdup_printf(
        ngettext("%s, about %u question", "%s, about %u questions", questions), items, questions);
    if (!self->source.path)
        return g_steal_pointer(&summary);
    g_autofree char *file = g_filename_display_basename(self->source.path);
    return g_strdup_printf(_("%s: %s"), file, summary);
}

static void show_summary(AnyRankStart *self)
{
    g_autofree char *summary = describe_import(self);
    gtk_label_set_text(self->summary, summary);
}

static void on_read(gpointer owner, gpointer source G_GNUC_UNUSED, gpointer result,
                    const GError *error)
{
    AnyRankStart *self = owner;
    AnyImport *import = result;
    const guint n = import ? import->names->len : 0;
    g_clear_pointer(&self->import, any_import_free);
    self->import = import;
    any_text_list_show(self->preview, n, fill_preview, self);
    any_error_line_set(self->problem, error, NULL);
    any_import_bar_show(self->import_bar, import);

    g_autofree char *notes = list_notes(import);
    show_summary(self);
    gtk_label_set_text(self->notes, notes);
    gtk_widget_set_visible(self->notes_frame, *notes != 0);
    if (import && import->notes->len > 0)
        gtk_widget_add_css_class(GTK_WIDGET(self->notes), "warning");
    else
        gtk_widget_remove_css_class(GTK_WIDGET(self->notes), "warning");
    gtk_widget_set_sensitive(self->start, n > 0);
    if (n > 0 && self->source.path)
        gtk_widget_grab_focus(self->start);
}

static void read_again(AnyRankStart *self)
{
    static const AnyWork work = {.run = read_source,
                                 .done = on_read,
                                 .free_input = source_free,
                                 .free_result = (GDestroyNotify)any_import_free};
    const Source copy = {
        .path = g_strdup(self->source.path),
        .text = g_strdup(self->source.text),
        .choices = any_import_bar_choices(self->import_bar),
    };
    gtk_widget_set_sensitive(self->start, FALSE);
    any_work_start(&self->reading, &work, g_memdup2(&copy, sizeof copy), self);
}

void any_rank_start_read(AnyRankStart *self, const char *path)
{
    source_clear(&self->source);
    any_import_bar_reset(self->import_bar);
    self->source.path = g_strdup(path);
    g_free(self->title);
    self->title = any_ranking_folder_title_of(path);
    read_again(self);
}

static void on_typed(AnyRankStart *self, GtkTextBuffer *buffer)
{
    source_clear(&self->source);
    any_import_bar_reset(self->import_bar);
    g_clear_pointer(&self->title, g_free);
    g_object_get(buffer, "text", &self->source.text, NULL);
    read_again(self);
}

static void on_choose_folder(AnyRankStart *self)
{
    any_choose_file(self, GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, _("Choose a Folder of Pictures"),
                    NULL, (AnyPathFunc)any_rank_start_read);
}

static void on_start(AnyRankStart *self)
{
    g_signal_emit(self, started_signal, 0);
}

const AnyImport *any_rank_start_choice(AnyRankStart *self, const char **title,
                                       const char **algorithm)
{
    *title = self->title ? self->title : self->import->names->pdata[0];
    *algorithm = gtk_check_button_get_active(self->may_err) ? "epsort-robust" : "epsort";
    return self->import;
}

static void fill_recent(gpointer owner, guint row, char *texts[ANY_ROW_TEXTS])
{
    const AnyRecentRanking *recent =
        &g_array_index(((AnyRankStart *)owner)->recent_rankings, AnyRecentRanking, row);

    texts[ANY_ROW_TITLE] = g_filename_display_basename(recent->path);
    if (any_path_has_extension(texts[ANY_ROW_TITLE], "ranking"))
        *strrchr(texts[ANY_ROW_TITLE], '.') = 0;
    texts[ANY_ROW_SUFFIX] = g_strdup(recent->state);
}

static void on_listed(gpointer owner, gpointer uris G_GNUC_UNUSED, gpointer recent_rankings,
                      const GError *error G_GNUC_UNUSED)
{
    AnyRankStart *self = owner;
    g_clear_pointer(&self->recent_rankings, g_array_unref);
    self->recent_rankings = recent_rankings;
    any_text_list_show(self->recent, self->recent_rankings->len, fill_recent, self);
    gtk_widget_set_visible(GTK_WIDGET(self->recent), self->recent_rankings->len > 0);
}

static void on_mapped(AnyRankStart *self)
{
    static const AnyWork work = {.run = any_recent_rankings_list,
                                 .done = on_listed,
                                 .free_input = (GDestroyNotify)g_strfreev,
                                 .free_result = (GDestroyNotify)g_array_unref};
    any_work_start(&self->listing, &work, any_recent_rankings_uris(), self);
}

static void on_unmapped(AnyRankStart *self)
{
    any_work_cancel(&self->listing);
}

static void on_recent_selected(AnyRankStart *self, int row)
{
    if (row < 0)
        return;
    gtk_widget_activate_action(GTK_WIDGET(self), "win.open-path", "^ay",
                               g_array_index(self->recent_rankings, AnyRecentRanking, row).path);
    on_mapped(self);
}

static void dispose(GObject *object)
{
    any_work_cancel(&ANY_RANK_START(object)->reading);
    any_work_cancel(&ANY_RANK_START(object)->listing);

    G_OBJECT_CLASS(any_rank_start_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    AnyRankStart *self = ANY_RANK_START(object);
    source_clear(&self->source);
    g_free(self->title);
    g_clear_pointer(&self->import, any_import_free);
    g_clear_pointer(&self->recent_rankings, g_array_unref);
    G_OBJECT_CLASS(any_rank_start_parent_class)->finalize(object);
}

static void any_rank_start_class_init(AnyRankStartClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    g_type_ensure(any_import_bar_get_type());
    started_signal = any_signal_new(class, "started", 0);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("rank/rank-start.ui"));
    ANY_BIND(AnyRankStart, text);
    ANY_BIND(AnyRankStart, recent);
    ANY_BIND(AnyRankStart, preview);
    ANY_BIND(AnyRankStart, summary);
    ANY_BIND(AnyRankStart, notes);
    ANY_BIND(AnyRankStart, import_bar);
    ANY_BIND(AnyRankStart, notes_frame);
    ANY_BIND(AnyRankStart, start);
    ANY_BIND(AnyRankStart, may_err);
    ANY_BIND(AnyRankStart, problem);
    ANY_BIND_CALLBACK(show_summary);
    ANY_BIND_CALLBACK(on_choose_folder);
    ANY_BIND_CALLBACK(on_recent_selected);
    ANY_BIND_CALLBACK(read_again);
    ANY_BIND_CALLBACK(on_start);
}

static void any_rank_start_init(AnyRankStart *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    on_read(self, NULL, NULL, NULL);
    g_signal_connect_object(gtk_text_view_get_buffer(self->text), "changed", G_CALLBACK(on_typed),
                            self, G_CONNECT_SWAPPED);
    g_signal_connect(self, "map", G_CALLBACK(on_mapped), NULL);
    g_signal_connect(self, "unmap", G_CALLBACK(on_unmapped), NULL);
}
