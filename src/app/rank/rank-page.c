#include "app/rank/rank-page.h"

#include "app/rank/rank-session.h"
#include "app/rank/rank-start.h"
#include "app/rank/recent-rankings.h"
#include "app/services/background-save.h"
#include "app/services/background-work.h"
#include "app/services/dialogs.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/text-list.h"
#include "export/ranking-export.h"
#include "ranking/ranking-folder.h"

struct _AnyRankPage {
    AnyPage parent;
    GtkStack *stack;
    AnyRankStart *start;
    AnyRankSession *session;
    char *path; /* of the open ranking */
    GCancellable *opening;
};

G_DEFINE_FINAL_TYPE(AnyRankPage, any_rank_page, any_page_get_type())

static const struct {
    const char *extension; /* one of any_standings_extensions */
    const char *label;
} EXPORT_FORMATS[] = {
    {"txt", N_("Text")},
    {"md", "Markdown"},
    {"csv", "CSV"},
    {"json", "JSON"},
    {"png", N_("PNG of the diagram")},
    {"svg", N_("SVG of the diagram")},
    {"pdf", N_("PDF of the diagram")},
    {"tex", N_("TikZ document of the diagram")},
    {"tikz", N_("TikZ picture of the diagram")},
    {"dot", N_("DOT graph of the diagram")},
};

/* With names, it makes a new ranking; without, it opens the one at the path. */
typedef struct {
    char *path, *title;
    AnyEvent first; /* it owns its arrays and details */
    char *warning;
    const char *algorithm;
    AnyRanking *ranking;
} Opening;

static void opening_free(gpointer data)
{
    Opening *opening = data;
    g_free(opening->path);
    g_free(opening->title);
    g_strfreev(opening->first.names);
    g_strfreev(opening->first.pictures);
    g_clear_pointer(&opening->first.details, any_details_unref);
    g_free(opening->warning);
    g_clear_pointer(&opening->ranking, any_ranking_free);
    g_free(opening);
}

static AnyRanking *create_ranking(Opening *opening, GError **error)
{
    opening->path = any_ranking_folder_new_path(opening->title, error);
    if (!opening->path)
        return NULL;
    const AnyRankingSettings settings = {
        .algorithm = any_algorithm_find(opening->algorithm, NULL),
        .seed = g_random_int(),
    };
    return any_ranking_new(&opening->first, settings, opening->path, error);
}

static gpointer open_ranking(gpointer data, const AnyStop *stop G_GNUC_UNUSED, GError **error)
{
    Opening *opening = data;
    if (opening->first.names)
        opening->ranking = create_ranking(opening, error);
    else
        opening->ranking = any_ranking_open(opening->path, error);
    if (!opening->ranking)
        return NULL;
    opening->warning = any_ranking_warning(opening->ranking);
    g_autoptr(AnyStandings) standings = any_ranking_standings(opening->ranking);
    return any_ranking_picture_new(standings, NULL, 0);
}

static void on_opened(gpointer owner, gpointer data, gpointer picture, const GError *error)
{
    AnyRankPage *self = owner;
    Opening *opening = data;
    if (error) {
        any_show_failure(self, _("Cannot Open the Ranking"), error->message);
        return;
    }
    if (opening->warning)
        any_toast(self, "%s", opening->warning);
    any_recent_rankings_remember(opening->path);
    any_rank_session_begin(self->session, g_steal_pointer(&opening->ranking), picture,
                           opening->path);
    g_free(self->path);
    self->path = g_steal_pointer(&opening->path);
    gtk_stack_set_visible_child(self->stack, GTK_WIDGET(self->session));
    gtk_widget_grab_focus(GTK_WIDGET(any_rank_session_canvas(self->session)));
}

static void start_opening(AnyRankPage *self, Opening opening)
{
    static const AnyWork work = {.run = open_ranking,
                                 .done = on_opened,
                                 .free_input = opening_free,
                                 .free_result = (GDestroyNotify)any_ranking_picture_free};
    any_work_start(&self->opening, &work, g_memdup2(&opening, sizeof opening), self);
}

static void on_started(AnyRankPage *self)
{
    const char *title, *algorithm;
    const AnyImport *import = any_rank_start_choice(self->start, &title, &algorithm);
    const AnyEvent first = any_event_from_import(import);
    if (!self->opening)
        start_opening(self, (Opening){.title = g_strdup(title),
                                      .first = {first.kind, .names = g_strdupv(first.names),
                                                .pictures = g_strdupv(first.pictures),
                                                .details = any_details_ref(first.details)},
                                      .algorithm = algorithm});
}

static void leave(AnyRankPage *self)
{
    gtk_stack_set_visible_child(self->stack, GTK_WIDGET(self->start));
    any_rank_session_end(self->session);
    g_clear_pointer(&self->path, g_free);
}

void any_rank_page_open_ranking(AnyRankPage *self, const char *path)
{
    if (g_strcmp0(path, self->path) != 0)
        start_opening(self, (Opening){.path = g_strdup(path)});
}

void any_rank_page_open_list(AnyRankPage *self, const char *path)
{
    leave(self);
    any_rank_start_read(self->start, path);
}

const AnyStandings *any_rank_page_standings(AnyRankPage *self)
{
    return any_rank_session_standings(self->session);
}

void any_rank_page_export(AnyRankPage *self, const char *path)
{
    if (any_rank_page_standings(self))
        any_save_in_thread(self, path, (AnySaveFunc)any_standings_save,
                           any_standings_ref(any_rank_page_standings(self)),
                           (GDestroyNotify)any_standings_unref);
}

static void on_format_chosen(AdwMessageDialog *dialog, const char *response G_GNUC_UNUSED,
                             AnyRankPage *self)
{
    const guint format =
        gtk_drop_down_get_selected(GTK_DROP_DOWN(adw_message_dialog_get_extra_child(dialog)));
    g_autofree char *name = g_strconcat(_("ranking"), ".", EXPORT_FORMATS[format].extension, NULL);
    any_choose_file(self, GTK_FILE_CHOOSER_ACTION_SAVE, _("Export"), name,
                    (AnyPathFunc)any_rank_page_export);
}

static void export(AnyPage *page)
{
    if (!any_rank_page_standings(ANY_RANK_PAGE(page))) {
        any_toast(page, "%s", _("There is no result to export yet"));
        return;
    }
    const char *formats[G_N_ELEMENTS(EXPORT_FORMATS) + 1] = {NULL};
    for (guint i = 0; i < G_N_ELEMENTS(EXPORT_FORMATS); i++)
        formats[i] = _(EXPORT_FORMATS[i].label);
    AdwMessageDialog *dialog = any_question_dialog_new(page, _("Export"), NULL, _("_Save…"));
    adw_message_dialog_set_extra_child(dialog, gtk_drop_down_new_from_strings(formats));
    g_signal_connect_object(dialog, "response::accept", G_CALLBACK(on_format_chosen), page, 0);
    gtk_window_present(GTK_WINDOW(dialog));
}

static AnyCanvas *get_canvas(AnyPage *page)
{
    return ANY_CANVAS(any_rank_session_canvas(ANY_RANK_PAGE(page)->session));
}

static gboolean press_key(AnyPage *page, guint key, GdkModifierType modifiers)
{
    AnyRankPage *self = ANY_RANK_PAGE(page);
    return self->path && any_rank_session_press_key(self->session, key, modifiers);
}

static void dispose(GObject *object)
{
    any_work_cancel(&ANY_RANK_PAGE(object)->opening);
    g_clear_pointer(&ANY_RANK_PAGE(object)->path, g_free);
    G_OBJECT_CLASS(any_rank_page_parent_class)->dispose(object);
}

static void any_rank_page_class_init(AnyRankPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    ANY_PAGE_CLASS(class)->get_canvas = get_canvas;
    ANY_PAGE_CLASS(class)->press_key = press_key;
    ANY_PAGE_CLASS(class)->export = export;
    ANY_PAGE_CLASS(class)->ignores_held_keys = TRUE;
    g_type_ensure(any_text_list_get_type());
}

static void any_rank_page_init(AnyRankPage *self)
{
    self->stack = g_object_new(GTK_TYPE_STACK, "vexpand", TRUE, "vhomogeneous", FALSE,
                               "hhomogeneous", FALSE, NULL);
    self->start = g_object_new(any_rank_start_get_type(), NULL);
    self->session = g_object_new(any_rank_session_get_type(), NULL);
    gtk_stack_add_child(self->stack, GTK_WIDGET(self->start));
    gtk_stack_add_child(self->stack, GTK_WIDGET(self->session));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->stack));
    g_signal_connect_swapped(self->start, "started", G_CALLBACK(on_started), self);
    g_signal_connect_swapped(self->session, "left", G_CALLBACK(leave), self);
}
