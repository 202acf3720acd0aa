#include "app/explore/run-page.h"

#include "app/explore/playback-bar.h"
#include "app/explore/run-controls.h"
#include "app/explore/score-table.h"
#include "app/services/speaker.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/busy-overlay.h"
#include "app/widgets/diagram-canvas.h"
#include "draw/pictures/run-picture-paint.h"
#include "view-model/narration.h"

#include <math.h>

#define NO_STEP G_MAXUINT

struct _AnyRunPage {
    AnyPage parent;
    AnyRunControls *controls;
    AnyScriptEditor *editor;
    AnyBusyOverlay *busy;
    AnyDiagramCanvas *canvas;
    AnyScoreTable *table;
    GtkBox *bottom_row;
    AnyPlaybackBar *playback_bar;
    GtkToggleButton *predict, *table_toggle;
    GtkWidget *view_button;

    AnyRunModel *model;
    AnyRunPicture picture; /* borrows the model's runs and words */
    guint described_step;  /* that the status and the table are about */
    char *remark;          /* on the viewer's guess at this step */
    guint align_source;
};

G_DEFINE_FINAL_TYPE(AnyRunPage, any_run_page, any_page_get_type())

static AnyView *view_of(const AnyRunPage *self)
{
    return any_diagram_canvas_view(self->canvas);
}

static guint nearest_step(const AnyRunPage *self)
{
    return any_nearer_step(self->picture.position);
}

static gboolean compares(const AnyRunPage *self)
{
    return any_run_model_wanted(self->model)->kind == &any_compare_kind;
}

const AnyRunPicture *any_run_page_picture(AnyRunPage *self)
{
    self->picture.view = *view_of(self);
    self->picture.view.hide_next = gtk_toggle_button_get_active(self->predict) && !self->remark;
    self->picture.remark = self->remark;
    self->picture.is_beside_editor = gtk_widget_get_visible(GTK_WIDGET(self->editor));
    return &self->picture;
}

gboolean any_run_page_is_recording(AnyRunPage *self)
{
    return any_run_model_recording(self->model) != NULL;
}

void any_run_page_open_script(AnyRunPage *self, const char *path)
{
    any_script_editor_open_file(self->editor, path);
}

/* Also when the choosers change, as columns of equal width could then widen the window. */
static void align_choosers(AnyRunPage *self)
{
    if (!compares(self))
        return;
    const GArray *spots = any_canvas_painter(ANY_CANVAS(self->canvas))->spots;
    const int width = gtk_widget_get_width(GTK_WIDGET(self->canvas));
    gboolean has_chart_column = FALSE;
    for (guint i = 0; i < spots->len; i++) {
        const AnySpot spot = g_array_index(spots, AnySpot, i);
        if (spot.kind == ANY_SPOT_CURVE && spot.rect.x > width / 2.0)
            has_chart_column = TRUE;
    }
    any_run_controls_align(self->controls, width, has_chart_column);
}

static void on_painted(gpointer data)
{
    AnyRunPage *self = data;
    self->align_source = 0;
    align_choosers(self);
}

static void paint(AnyPainter *painter, double width, double height, gpointer data)
{
    AnyRunPage *self = data;
    any_run_picture_paint(painter, width, height, (AnyRunPicture *)any_run_page_picture(self));
    /* The layout must not change while it is being painted. */
    if (compares(self) && !self->align_source)
        self->align_source = g_idle_add_once(on_painted, self);
}

static void describe_step(AnyRunPage *self)
{
    AnyRuns *runs = self->picture.runs;
    if (!runs)
        return;
    self->described_step = nearest_step(self);
    const AnyHidden hidden = view_of(self)->hidden;
    g_autofree char *status = any_narrate_runs(runs, self->described_step, hidden);
    any_playback_bar_set_status(self->playback_bar, status);

    const AnyStep *step = any_runs_step(runs, 0, self->described_step);
    /* In a task, the order of the estimate would give the answer away. */
    const gboolean shows_estimate = any_shows_panel(hidden, &any_estimate_panel);
    any_diagram_canvas_set_key_order(self->canvas, shows_estimate ? step->estimate : NULL);
    if (gtk_widget_get_visible(GTK_WIDGET(self->table)))
        any_score_table_show(self->table, runs->list, &step->diagram);

    const char *const *labels = NULL;
    if (view_of(self)->hide_values)
        labels = (const char *const *)runs->letters;
    g_autofree char *answer = any_narrate_answer(runs->lanes[0].trace, step, labels, hidden);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->canvas), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   answer, -1);
}

/* Borrowed from the runs. */
static const AnyExplanation *explanation_on_screen(const AnyRunPage *self, guint lane)
{
    AnyRuns *runs = self->picture.runs;
    const guint k = nearest_step(self);
    const guint line_step = any_nearer_step(self->picture.line_step);
    if (line_step > 0)
        return &any_line_step_at(any_runs_line_steps(runs, 0, k), line_step)->explanation;
    return &any_runs_step(runs, lane, k)->explanation;
}

static void follow_script(AnyRunPage *self)
{
    const AnyRuns *runs = self->picture.runs;
    const AnyScript *script = any_script_editor_script(self->editor);
    const guint lane = any_run_controls_edited_lane(self->controls);
    /* A script may be ready before the page's first run is. */
    if (!script || !runs || lane >= runs->n_lanes)
        return;
    const AnyTrace *trace = runs->lanes[lane].trace;
    const AnyExplanation *explanation = NULL;
    if (trace->curve.algorithm->script == script)
        explanation = explanation_on_screen(self, lane);
    const GError *failure = trace->failed_script == script ? trace->failure : NULL;
    any_script_editor_show_step(self->editor, explanation, failure);
}

static void on_moved(AnyRunPage *self)
{
    self->picture.position = any_playback_bar_position(self->playback_bar);
    self->picture.line_step = any_playback_bar_line_step(self->playback_bar);
    view_of(self)->picked = ANY_NO_ITEM;
    const guint k = nearest_step(self);
    any_run_model_set_step(self->model, k);
    if (k > self->described_step)
        any_speaker_play(self->picture.runs, k);
    if (k != self->described_step) {
        g_clear_pointer(&self->remark, g_free);
        describe_step(self);
    }
    follow_script(self);
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

/* No status is longer than the last one with the greatest error in it. */
static void reserve_status(AnyRunPage *self, AnyRuns *runs, AnyHidden hidden)
{
    g_autofree char *last = any_narrate_runs(runs, runs->length, hidden);
    g_autofree char *longest = g_strdup_printf("%s%u", last, runs->lanes[0].max_error);
    any_playback_bar_reserve_status(self->playback_bar, longest);
}

static void on_recorded(AnyRunPage *self)
{
    const AnyScene *shown = any_run_model_shown(self->model);
    AnyRuns *runs = any_run_model_runs(self->model);
    self->picture = (AnyRunPicture){.runs = runs, .title = shown->title, .caption = shown->caption};
    self->described_step = NO_STEP;
    any_diagram_canvas_reset(self->canvas, runs->list->n);
    any_canvas_set_paint(ANY_CANVAS(self->canvas), paint, self);
    reserve_status(self, runs, shown->view.hidden);
    any_playback_bar_load(self->playback_bar, runs->length, shown->step);
    any_playback_bar_show_line_step(self->playback_bar, shown->line);
    view_of(self)->focus = shown->view.focus;
}

static void on_recording_changed(AnyRunPage *self)
{
    any_busy_overlay_set_work(self->busy, any_run_model_recording(self->model));
}

/* With no runs to go back to, the page starts afresh. */
static void stop_recording(AnyRunPage *self)
{
    any_run_model_stop(self->model);
    if (any_run_model_shown(self->model))
        return;
    g_autoptr(AnyScene) scene = any_scene_new(any_run_model_wanted(self->model)->kind);
    any_run_controls_request(self->controls, scene);
}

static void focus_canvas(AnyRunPage *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}

static void on_item_clicked(AnyRunPage *self, int item)
{
    AnyRuns *runs = self->picture.runs;
    const gboolean awaits_guess = any_run_page_picture(self)->view.hide_next;
    if (!awaits_guess || self->described_step >= runs->length)
        return;
    AnyPair guess;
    if (!any_diagram_canvas_pick(self->canvas, item, &guess))
        return;
    const AnyStep *step = any_runs_step(runs, 0, self->described_step);
    self->remark =
        any_narrate_guess(runs->lanes[0].trace, step, guess, &self->picture.remark_heading);
}

static void on_predict_toggled(AnyRunPage *self)
{
    g_clear_pointer(&self->remark, g_free);
    any_playback_bar_set_single_step(self->playback_bar,
                                     gtk_toggle_button_get_active(self->predict));
    on_moved(self);
}

static void on_seek(AnyRunPage *self, int thousandths)
{
    const double share = thousandths / 1000.0;
    any_playback_bar_jump(self->playback_bar, (guint)round(self->picture.runs->length * share));
}

static void on_row_pointed(AnyRunPage *self, int item)
{
    const AnyRuns *runs = self->picture.runs;
    const gboolean is_on_screen = runs && item < (int)runs->list->n;
    view_of(self)->focus = is_on_screen ? item : ANY_NO_ITEM;
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static const AnyLineSteps *line_steps_at(gpointer owner, guint k)
{
    const AnyRunPage *self = owner;
    return any_runs_line_steps(self->picture.runs, 0, k);
}

/* The tools would show what a scene still hides. */
static void on_view_changed(AnyRunPage *self)
{
    const AnyView *view = view_of(self);
    const gboolean has_tools = any_shows_everything(view->hidden) && !compares(self);
    any_playback_bar_set_by_lines(self->playback_bar, view->by_lines);
    gtk_widget_set_visible(self->view_button, any_shows_everything(view->hidden));
    gtk_widget_set_visible(GTK_WIDGET(self->predict), has_tools);
    gtk_widget_set_visible(GTK_WIDGET(self->table_toggle), has_tools);
    if (!has_tools) {
        gtk_toggle_button_set_active(self->predict, FALSE);
        gtk_toggle_button_set_active(self->table_toggle, FALSE);
    }
    if (!view->spotlight.is_on_editor)
        any_script_editor_set_scene_script(self->editor, NULL);
    describe_step(self);
}

static AnyCanvas *get_canvas(AnyPage *page)
{
    return ANY_CANVAS(ANY_RUN_PAGE(page)->canvas);
}

static gboolean press_key(AnyPage *page, guint key, GdkModifierType modifiers)
{
    AnyRunPage *self = ANY_RUN_PAGE(page);
    if (key == GDK_KEY_Escape && any_run_page_is_recording(self)) {
        stop_recording(self);
        return TRUE;
    }
    if (modifiers & ANY_COMMAND_MASK)
        return FALSE;
    const gboolean can_play = any_page_guidance(page) != ANY_GUIDANCE_TASK;
    if (can_play && any_playback_bar_press_key(self->playback_bar, key, modifiers))
        return TRUE;
    return any_diagram_canvas_press_key(self->canvas, key);
}

static AnyScene *get_scene(AnyPage *page)
{
    AnyRunPage *self = ANY_RUN_PAGE(page);
    const AnyScene *shown = any_run_model_shown(self->model);
    AnyScene *scene = any_scene_copy(shown ? shown : any_run_model_wanted(self->model));
    scene->step = nearest_step(self);
    scene->line = any_nearer_step(self->picture.line_step);
    scene->view = *view_of(self);
    return scene;
}

static void open_scene(AnyPage *page, const AnyScene *scene)
{
    AnyRunPage *self = ANY_RUN_PAGE(page);
    /* A scene opens paused. */
    any_playback_bar_jump(self->playback_bar, nearest_step(self));
    any_diagram_canvas_set_view_settings(self->canvas, &scene->view);
    any_run_controls_request(self->controls, scene);
    if (scene->view.spotlight.is_on_editor)
        any_run_controls_lend_script(self->controls, scene);
}

static void on_mapped(AnyRunPage *self)
{
    if (!any_run_model_shown(self->model) && !any_run_page_is_recording(self))
        any_run_controls_request(self->controls, any_run_model_wanted(self->model));
}

AnyPage *any_run_page_new(const AnySceneKind *kind)
{
    AnyRunPage *self = g_object_new(any_run_page_get_type(), NULL);
    self->model = any_run_model_new(kind);
    g_signal_connect_swapped(self->model, "recorded", G_CALLBACK(on_recorded), self);
    g_signal_connect_swapped(self->model, "recording-changed", G_CALLBACK(on_recording_changed),
                             self);
    /* After the controls have shown the new curves. */
    g_signal_connect_object(self->model, "wanted-changed", G_CALLBACK(align_choosers), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    any_run_controls_attach(self->controls, self->model, self->editor);
    align_choosers(self);

    any_diagram_canvas_set_menu_items(self->canvas, kind->has_pair_triangle, kind->can_go_by_lines);
    if (kind->can_go_by_lines)
        any_playback_bar_set_line_steps_func(self->playback_bar, line_steps_at, self);
    else
        any_playback_bar_set_line_steps_func(self->playback_bar, NULL, self);
    g_signal_connect_swapped(self->canvas, "view-changed", G_CALLBACK(on_view_changed), self);
    on_view_changed(self);
    /* The window opens on Explore, whose keys must work at once. Its first run is tiny. */
    if (!compares(self))
        any_run_model_record_now(self->model);
    return ANY_PAGE(self);
}

static void dispose(GObject *object)
{
    AnyRunPage *self = ANY_RUN_PAGE(object);
    /* This ends its recording and its signals, but leaves its runs for as long as the page. */
    g_object_run_dispose(G_OBJECT(self->model));
    g_clear_handle_id(&self->align_source, g_source_remove);
    G_OBJECT_CLASS(any_run_page_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    AnyRunPage *self = ANY_RUN_PAGE(object);
    g_object_unref(self->model);
    g_free(self->remark);
    G_OBJECT_CLASS(any_run_page_parent_class)->finalize(object);
}

static void any_run_page_class_init(AnyRunPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    ANY_PAGE_CLASS(class)->get_canvas = get_canvas;
    ANY_PAGE_CLASS(class)->press_key = press_key;
    ANY_PAGE_CLASS(class)->get_scene = get_scene;
    ANY_PAGE_CLASS(class)->open_scene = open_scene;
    g_type_ensure(any_run_controls_get_type());
    g_type_ensure(any_busy_overlay_get_type());
    g_type_ensure(any_script_editor_get_type());
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("explore/run-page.ui"));
    ANY_BIND(AnyRunPage, controls);
    ANY_BIND(AnyRunPage, bottom_row);
    ANY_BIND(AnyRunPage, table_toggle);
    ANY_BIND(AnyRunPage, canvas);
    ANY_BIND(AnyRunPage, busy);
    ANY_BIND(AnyRunPage, table);
    ANY_BIND(AnyRunPage, editor);
    ANY_BIND(AnyRunPage, playback_bar);
    ANY_BIND(AnyRunPage, predict);
    ANY_BIND_CALLBACK(focus_canvas);
    ANY_BIND_CALLBACK(follow_script);
    ANY_BIND_CALLBACK(stop_recording);
    ANY_BIND_CALLBACK(on_item_clicked);
    ANY_BIND_CALLBACK(on_seek);
    ANY_BIND_CALLBACK(on_row_pointed);
    ANY_BIND_CALLBACK(on_moved);
    ANY_BIND_CALLBACK(on_predict_toggled);
}

static void any_run_page_init(AnyRunPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->view_button = any_diagram_canvas_new_view_button(self->canvas);
    gtk_box_append(self->bottom_row, self->view_button);
    any_playback_bar_set_clock_widget(self->playback_bar, GTK_WIDGET(self));
    g_signal_connect(self, "map", G_CALLBACK(on_mapped), NULL);
    g_signal_connect_swapped(self->table, "notify::visible", G_CALLBACK(describe_step), self);
}
