#include "app/rank/rank-session.h"

#include "app/rank/rank-card.h"
#include "app/rank/rank-sidebar.h"
#include "app/services/background-work.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/error-line.h"
#include "app/widgets/page.h"
#include "ranking/standings-wording.h"

struct _AnyRankSession {
    GtkBox parent;
    GtkLabel *heading, *status;
    GtkWidget *undo, *redo, *unskip, *export, *check, *question;
    AnyRankCard *left, *right;
    GtkProgressBar *progress;
    AnyErrorLine *problem;
    AnyDiagramCanvas *canvas;
    AnyRankSidebar *sidebar;

    AnyRanking **ranking; /* in a counted box, which each job shares */
    AnyRankingPicture *picture;
    GCancellable *working;
    GQueue waiting; /* of Job */
};

G_DEFINE_FINAL_TYPE(AnyRankSession, any_rank_session, GTK_TYPE_BOX)

static guint left_signal;

typedef enum {
    JOB_EVENT,
    JOB_PROPOSAL,
    JOB_REFRESH,
} JobKind;

typedef struct {
    AnyRanking **ranking;
    JobKind kind;
    AnyEvent event; /* of a proposal, only its two items */
    AnyRankingOptions options;
    float *places; /* of the nodes on screen, near which the next picture keeps them */
    guint n_places;
} Job;

static void ranking_clear(gpointer ranking)
{
    any_ranking_free(*(AnyRanking **)ranking);
}

static void job_free(gpointer data)
{
    Job *job = data;
    g_rc_box_release_full(job->ranking, ranking_clear);
    g_strfreev(job->event.names);
    g_free(job->places);
    g_free(job);
}

static void paint(AnyPainter *painter, double width, double height, gpointer data)
{
    AnyRankSession *self = data;
    any_ranking_picture_draw(painter, width, height, self->picture,
                             any_diagram_canvas_view(self->canvas));
}

static void clear_card_pictures(AnyRankSession *self)
{
    any_rank_card_clear_picture(self->left);
    any_rank_card_clear_picture(self->right);
}

/* Takes ownership of @picture. */
static void show(AnyRankSession *self, AnyRankingPicture *picture)
{
    const AnyStandings *standings = picture->standings;
    g_autofree char *status = any_standings_describe(standings);
    if (!self->picture || self->picture->standings->diagram.n != standings->diagram.n)
        any_diagram_canvas_reset(self->canvas, standings->diagram.n);
    g_clear_pointer(&self->picture, any_ranking_picture_free);
    self->picture = picture;
    any_canvas_set_paint(ANY_CANVAS(self->canvas), paint, self);
    any_rank_sidebar_show(self->sidebar, standings);

    gtk_label_set_text(self->heading, standings->left ? _("Which ranks higher?")
                                                      : any_standings_why_no_question(standings));
    gtk_label_set_text(self->status, status);
    gtk_progress_bar_set_fraction(self->progress, any_standings_progress(standings));
    gtk_widget_set_sensitive(self->undo, standings->can_undo);
    gtk_widget_set_sensitive(self->redo, standings->can_redo);
    const gboolean has_ended = !standings->left && standings->stage != ANY_STAGE_ASKING;
    gtk_widget_set_visible(self->unskip, !standings->left && !has_ended);
    gtk_widget_set_visible(self->export, has_ended);
    const gboolean has_trusted_answers = standings->is_trusting && standings->answers->len > 0;
    gtk_widget_set_visible(self->check, standings->n > 1 && (has_ended || has_trusted_answers));
    gtk_widget_set_visible(self->question, standings->left != NULL);
    if (standings->left) {
        any_rank_card_show(self->left, standings->left, "←");
        any_rank_card_show(self->right, standings->right, "→");
    } else {
        clear_card_pictures(self);
    }
}

static gboolean change_ranking(AnyRanking *ranking, const Job *job, GError **error)
{
    switch (job->kind) {
    case JOB_EVENT:
        return any_ranking_do(ranking, &job->event, error);
    case JOB_PROPOSAL:
        return any_ranking_propose(ranking, (AnyPair){job->event.first, job->event.second}, error);
    case JOB_REFRESH:
        return TRUE;
    }
    g_assert_not_reached();
}

static gpointer run_job(gpointer data, const AnyStop *stop G_GNUC_UNUSED, GError **error)
{
    const Job *job = data;
    AnyRanking *ranking = *job->ranking;
    any_ranking_set_options(ranking, job->options);
    if (!change_ranking(ranking, job, error))
        return NULL;
    g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
    return any_ranking_picture_new(standings, job->places, job->n_places);
}

static void start_next(AnyRankSession *self);

static void on_done(gpointer owner, gpointer job G_GNUC_UNUSED, gpointer picture,
                    const GError *error)
{
    AnyRankSession *self = owner;
    any_error_line_set(self->problem, error, NULL);
    if (picture)
        show(self, picture);
    start_next(self);
}

static void start_next(AnyRankSession *self)
{
    static const AnyWork work = {.run = run_job,
                                 .done = on_done,
                                 .free_input = job_free,
                                 .free_result = (GDestroyNotify)any_ranking_picture_free};
    Job *job = g_queue_pop_head(&self->waiting);
    if (!job)
        return;
    job->options = any_rank_sidebar_options(self->sidebar);
    job->n_places = self->picture->standings->diagram.n;
    job->places = g_memdup2(self->picture->places, job->n_places * sizeof(float));
    any_work_start(&self->working, &work, job, self);
}

static void enqueue(AnyRankSession *self, JobKind kind, const AnyEvent *event)
{
    if (!self->ranking)
        return;
    Job *job = g_new0(Job, 1);
    job->ranking = g_rc_box_acquire(self->ranking);
    job->kind = kind;
    job->event =
        (AnyEvent){event->kind, event->first, event->second, .names = g_strdupv(event->names)};
    g_queue_push_tail(&self->waiting, job);
    if (!self->working)
        start_next(self);
}

static void act(gpointer owner, const AnyEvent *event)
{
    enqueue(owner, JOB_EVENT, event);
}

static void propose(gpointer owner, AnyPair items)
{
    enqueue(owner, JOB_PROPOSAL, &(AnyEvent){.first = items.first, .second = items.second});
    gtk_widget_grab_focus(GTK_WIDGET(((AnyRankSession *)owner)->canvas));
}

static void refresh(gpointer owner)
{
    enqueue(owner, JOB_REFRESH, &(AnyEvent){0});
}

static void on_node_clicked(AnyRankSession *self, int node)
{
    const AnyStandings *standings = any_rank_session_standings(self);
    AnyPair nodes, items = {0, 0};
    if (!standings || !any_diagram_canvas_pick(self->canvas, node, &nodes))
        return;
    for (const AnyStanding *row = standings->rows; row < standings->rows + standings->n; row++) {
        if (row->node == nodes.first)
            items.first = row->item;
        else if (row->node == nodes.second)
            items.second = row->item;
    }
    propose(self, items);
}

static void double_check(AnyRankSession *self)
{
    act(self, &(AnyEvent){.kind = ANY_EVENT_DOUBLE_CHECK});
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}

/* While the last answer is being saved, the cards still show its question, so they take no other.
 */
static void reply(AnyRankSession *self, AnyEventKind kind, gboolean left_first)
{
    const AnyStandings *standings = any_rank_session_standings(self);
    if (standings && standings->left && !self->working) {
        const AnyStanding *first = left_first ? standings->left : standings->right;
        const AnyStanding *second = left_first ? standings->right : standings->left;
        act(self, &(AnyEvent){.kind = kind, .first = first->item, .second = second->item});
    }
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}

static void choose_left(AnyRankSession *self)
{
    reply(self, ANY_EVENT_BETTER, TRUE);
}

static void choose_right(AnyRankSession *self)
{
    reply(self, ANY_EVENT_BETTER, FALSE);
}

static void choose_equal(AnyRankSession *self)
{
    reply(self, ANY_EVENT_EQUAL, TRUE);
}

static void skip(AnyRankSession *self)
{
    reply(self, ANY_EVENT_SKIP, TRUE);
}

static void unskip(AnyRankSession *self)
{
    act(self, &(AnyEvent){.kind = ANY_EVENT_UNSKIP});
}

static void undo(AnyRankSession *self)
{
    act(self, &(AnyEvent){.kind = ANY_EVENT_UNDO});
}

static void redo(AnyRankSession *self)
{
    act(self, &(AnyEvent){.kind = ANY_EVENT_REDO});
}

static void on_leave(AnyRankSession *self)
{
    g_signal_emit(self, left_signal, 0);
}

static void on_pointed(AnyRankSession *self, int node)
{
    any_diagram_canvas_view(self->canvas)->focus = node;
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

gboolean any_rank_session_press_key(AnyRankSession *self, guint key, GdkModifierType modifiers)
{
    if (any_is_undo_key(key, modifiers) || key == GDK_KEY_BackSpace)
        undo(self);
    else if (any_is_redo_key(key, modifiers))
        redo(self);
    else if (modifiers & ANY_COMMAND_MASK)
        return FALSE;
    else if (key == GDK_KEY_Left || key == GDK_KEY_Right)
        reply(self, ANY_EVENT_BETTER, key == GDK_KEY_Left);
    else if (key == GDK_KEY_Down || key == GDK_KEY_equal)
        choose_equal(self);
    else if (key == GDK_KEY_Up)
        skip(self);
    else
        return any_diagram_canvas_press_key(self->canvas, key);
    return TRUE;
}

static void close_ranking(AnyRankSession *self)
{
    any_work_cancel(&self->working);
    g_queue_clear_full(&self->waiting, job_free);
    if (self->ranking)
        g_rc_box_release_full(g_steal_pointer(&self->ranking), ranking_clear);
    g_clear_pointer(&self->picture, any_ranking_picture_free);
}

void any_rank_session_end(AnyRankSession *self)
{
    close_ranking(self);
    any_canvas_set_paint(ANY_CANVAS(self->canvas), NULL, NULL);
    clear_card_pictures(self);
}

void any_rank_session_begin(AnyRankSession *self, AnyRanking *ranking, AnyRankingPicture *picture,
                            const char *path)
{
    g_autofree char *name = g_filename_display_name(path);
    g_autofree char *where = g_strdup_printf(_("Every answer is saved in %s"), name);
    close_ranking(self);
    self->ranking = g_rc_box_dup(sizeof ranking, &ranking);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->status), where);
    any_error_line_set(self->problem, NULL, NULL);
    show(self, picture);
    const AnyRankingOptions options = any_rank_sidebar_options(self->sidebar);
    if (options.tiers || options.goal.top)
        refresh(self);
}

const AnyStandings *any_rank_session_standings(AnyRankSession *self)
{
    return self->picture ? self->picture->standings : NULL;
}

AnyDiagramCanvas *any_rank_session_canvas(AnyRankSession *self)
{
    return self->canvas;
}

static void dispose(GObject *object)
{
    close_ranking(ANY_RANK_SESSION(object));
    G_OBJECT_CLASS(any_rank_session_parent_class)->dispose(object);
}

static void any_rank_session_class_init(AnyRankSessionClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    left_signal = any_signal_new(class, "left", 0);
    g_type_ensure(any_rank_card_get_type());
    g_type_ensure(any_rank_sidebar_get_type());
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("rank/rank-session.ui"));
    ANY_BIND(AnyRankSession, heading);
    ANY_BIND(AnyRankSession, status);
    ANY_BIND(AnyRankSession, undo);
    ANY_BIND(AnyRankSession, redo);
    ANY_BIND(AnyRankSession, unskip);
    ANY_BIND(AnyRankSession, export);
    ANY_BIND(AnyRankSession, check);
    ANY_BIND(AnyRankSession, question);
    ANY_BIND(AnyRankSession, left);
    ANY_BIND(AnyRankSession, right);
    ANY_BIND(AnyRankSession, progress);
    ANY_BIND(AnyRankSession, problem);
    ANY_BIND(AnyRankSession, canvas);
    ANY_BIND(AnyRankSession, sidebar);
    ANY_BIND_CALLBACK(on_leave);
    ANY_BIND_CALLBACK(undo);
    ANY_BIND_CALLBACK(redo);
    ANY_BIND_CALLBACK(choose_left);
    ANY_BIND_CALLBACK(choose_right);
    ANY_BIND_CALLBACK(choose_equal);
    ANY_BIND_CALLBACK(skip);
    ANY_BIND_CALLBACK(unskip);
    ANY_BIND_CALLBACK(double_check);
    ANY_BIND_CALLBACK(on_node_clicked);
    ANY_BIND_CALLBACK(on_pointed);
}

static void any_rank_session_init(AnyRankSession *self)
{
    static const AnyRankRequests requests = {.act = act, .propose = propose, .refresh = refresh};
    gtk_widget_init_template(GTK_WIDGET(self));
    any_rank_sidebar_connect(self->sidebar, &requests, self);
}
