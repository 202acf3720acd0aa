/* The page itself: what it shows of its runs, and its keys. */
#include "app/explore/run-page.h"

#include "app/explore/run-page-private.h"
#include "app/services/background-work.h"
#include "app/services/speaker.h"
#include "app/services/widget-helpers.h"
#include "draw/paint/card.h"
#include "draw/pictures/run-picture-paint.h"
#include "view-model/narration.h"

#include <math.h>

G_DEFINE_FINAL_TYPE(AnyRunPage, any_run_page, any_page_get_type())

const AnyRunPicture *any_run_page_picture(AnyRunPage *self)
{
    self->scene.view = *any_diagram_canvas_view(self->canvas);
    self->scene.view.hide_next = gtk_toggle_button_get_active(self->predict) && !self->remark;
    self->scene.remark = self->remark;
    self->scene.is_beside_code = gtk_widget_get_visible(GTK_WIDGET(self->editor));
    return &self->scene;
}

void any_run_page_align_choosers(AnyRunPage *self)
{
    const GArray *spots = any_canvas_painter(ANY_CANVAS(self->canvas))->spots;
    const int width = gtk_widget_get_width(GTK_WIDGET(self->canvas));
    const int lanes = (int)self->wanted->n_curves;
    gboolean beside = FALSE, fits = TRUE;
    for (guint i = 0; i < spots->len; i++) {
        const AnySpot spot = g_array_index(spots, AnySpot, i);
        beside |= spot.kind == ANY_SPOT_CURVE && 2 * spot.rect.x > width;
    }
    for (int i = 0, natural; i < lanes; i++) {
        gtk_widget_measure(GTK_WIDGET(self->choosers[i]), GTK_ORIENTATION_HORIZONTAL, -1, NULL,
                           &natural, NULL, NULL);
        fits &= natural + 2 * ANY_GAP <= (double)width / (lanes + beside);
    }
    gtk_box_set_homogeneous(self->lane_row, fits);
    gtk_widget_set_visible(self->curve_gap, fits && beside);
}

static void on_painted(gpointer data)
{
    AnyRunPage *self = data;
    self->aligning = 0;
    any_run_page_align_choosers(self);
}

static void paint(AnyPainter *painter, double width, double height, gpointer data)
{
    AnyRunPage *self = data;
    any_run_picture_paint(painter, width, height, (AnyRunPicture *)any_run_page_picture(self));
    /* The layout must not change while it is being painted. */
    if (self->scene.runs->n_lanes > 1 && !self->aligning)
        self->aligning = g_idle_add_once(on_painted, self);
}

static void describe_step(AnyRunPage *self)
{
    AnyRuns *runs = self->scene.runs;
    if (!runs)
        return;
    self->described = any_nearer_step(self->scene.position);
    const AnyHidden hidden = any_diagram_canvas_view(self->canvas)->hidden;
    g_autofree char *status = any_narrate_runs(runs, self->described, hidden);
    any_playback_bar_set_status(self->playback_bar, status);

    const AnyStep *step = any_runs_step(runs, 0, self->described);
    /* In a task, the order of the estimate would give the answer away. */
    any_diagram_canvas_set_key_order(
        self->canvas, any_shows_panel(hidden, &any_estimate_panel) ? step->estimate : NULL);
    if (gtk_widget_get_visible(GTK_WIDGET(self->table)))
        any_score_table_show(self->table, runs->list, &step->diagram);
    g_autofree char *answer = any_narrate_answer(runs->lanes[0].trace, step,
                                                 any_diagram_canvas_view(self->canvas)->hide_values
                                                     ? (const char *const *)runs->letters
                                                     : NULL,
                                                 hidden);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->canvas), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   answer, -1);
}

void any_run_page_follow_script(AnyRunPage *self)
{
    AnyRuns *runs = self->scene.runs;
    const AnyScript *script = any_script_editor_script(self->editor);
    /* A script may be ready before the page's first run is. */
    if (!script || !runs || self->edited >= runs->n_lanes)
        return;
    const AnyTrace *trace = runs->lanes[self->edited].trace;
    const guint k = any_nearer_step(self->scene.position),
                line_step = any_nearer_step(self->scene.line_step);
    const AnyExplanation *explanation =
        trace->curve.algorithm->script != script ? NULL
        : line_step ? &any_line_step_at(any_runs_line_steps(runs, 0, k), line_step)->explanation
                    : &any_runs_step(runs, self->edited, k)->explanation;
    any_script_editor_follow(self->editor, explanation,
                             trace->blamed == script ? trace->failure : NULL);
}

static void on_moved(AnyRunPage *self)
{
    self->scene.position = any_playback_bar_position(self->playback_bar);
    self->scene.line_step = any_playback_bar_line_step(self->playback_bar);
    any_diagram_canvas_view(self->canvas)->picked = ANY_NO_ITEM;
    if (any_nearer_step(self->scene.position) != self->described) {
        if (any_nearer_step(self->scene.position) > self->described)
            any_speaker_play(self->scene.runs, any_nearer_step(self->scene.position));
        g_clear_pointer(&self->remark, g_free);
        describe_step(self);
    }
    any_run_page_follow_script(self);
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

void any_run_page_on_recorded(gpointer owner, gpointer lesson, gpointer result, const GError *error)
{
    AnyRunPage *self = owner;
    AnyRuns *runs = result;
    any_busy_overlay_follow(self->busy, NULL);
    if (error) {
        any_error_line_set(self->problem, error, NULL);
        return;
    }
    g_clear_pointer(&self->scene.runs, any_runs_free);
    g_clear_pointer(&self->shown, any_lesson_free);
    self->shown = any_lesson_copy(lesson);
    self->scene =
        (AnyRunPicture){runs, .title = self->shown->title, .caption = self->shown->caption};
    self->described = G_MAXUINT;
    any_diagram_canvas_reset(self->canvas, runs->list->n);
    any_canvas_set_paint(ANY_CANVAS(self->canvas), paint, self);

    g_autofree char *last = any_narrate_runs(runs, runs->length, self->shown->view.hidden);
    g_autofree char *longest = g_strdup_printf("%s%u", last, runs->lanes[0].worst);
    any_playback_bar_reserve_status(self->playback_bar, longest);
    any_playback_bar_load(self->playback_bar, runs->length, self->shown->step);
    any_playback_bar_show_line_step(self->playback_bar, self->shown->line);
    any_diagram_canvas_view(self->canvas)->focus = self->shown->view.focus;
    /* The editor shows the failure of its own script. */
    for (const AnyLane *lane = runs->lanes; lane < runs->lanes + runs->n_lanes; lane++)
        if (lane->trace->failure &&
            !(gtk_widget_get_visible(GTK_WIDGET(self->editor)) &&
              lane->trace->blamed == any_script_editor_script(self->editor)))
            any_error_line_set(self->problem, lane->trace->failure, NULL);
}

static void on_item_clicked(AnyRunPage *self, int item)
{
    AnyRuns *runs = self->scene.runs;
    AnyPair guess;
    if (!any_run_page_picture(self)->view.hide_next || self->described >= runs->length ||
        !any_diagram_canvas_pick(self->canvas, item, &guess))
        return;
    self->remark = any_narrate_guess(runs->lanes[0].trace, any_runs_step(runs, 0, self->described),
                                     guess, &self->scene.verdict);
}

static void on_predict_toggled(AnyRunPage *self)
{
    g_clear_pointer(&self->remark, g_free);
    any_playback_bar_set_halting(self->playback_bar, gtk_toggle_button_get_active(self->predict));
    on_moved(self);
}

static void on_sought(AnyRunPage *self, int thousandths)
{
    any_playback_bar_jump(self->playback_bar,
                          (guint)round(self->scene.runs->length * (thousandths / 1000.0)));
}

static void on_row_pointed(AnyRunPage *self, int item)
{
    any_diagram_canvas_view(self->canvas)->focus =
        self->scene.runs && item < (int)self->scene.runs->list->n ? item : ANY_NO_ITEM;
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static const AnyLineSteps *line_steps_at(gpointer self, guint k)
{
    return any_runs_line_steps(((AnyRunPage *)self)->scene.runs, 0, k);
}

/* The tools would show what a lesson still hides. */
static void on_restyled(AnyRunPage *self)
{
    const AnyView *view = any_diagram_canvas_view(self->canvas);
    const gboolean has_tools =
        any_shows_everything(view->hidden) && self->wanted->page == ANY_LESSON_EXPLORE;
    any_playback_bar_go_by_lines(self->playback_bar, view->by_lines);
    gtk_widget_set_visible(self->view_button, any_shows_everything(view->hidden));
    gtk_widget_set_visible(GTK_WIDGET(self->predict), has_tools);
    gtk_widget_set_visible(self->table_toggle, has_tools);
    if (!has_tools) {
        gtk_toggle_button_set_active(self->predict, FALSE);
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->table_toggle), FALSE);
    }
    if (!view->spotlight.is_on_editor)
        any_script_editor_lend(self->editor, NULL);
    describe_step(self);
}

static AnyCanvas *get_canvas(AnyPage *page)
{
    return ANY_CANVAS(ANY_RUN_PAGE(page)->canvas);
}

static gboolean press_key(AnyPage *page, guint key, GdkModifierType modifiers)
{
    AnyRunPage *self = ANY_RUN_PAGE(page);
    if (key == GDK_KEY_Escape && self->recording) {
        any_run_page_stop(self);
        return TRUE;
    }
    return !(modifiers & ANY_COMMAND_MASK) &&
           ((any_page_guidance(page) != ANY_GUIDANCE_TASK &&
             any_playback_bar_press_key(self->playback_bar, key, modifiers)) ||
            any_diagram_canvas_press_key(self->canvas, key));
}

static AnyLesson *get_lesson(AnyPage *page)
{
    AnyRunPage *self = ANY_RUN_PAGE(page);
    AnyLesson *lesson = any_lesson_copy(self->shown ? self->shown : self->wanted);
    lesson->step = any_nearer_step(self->scene.position);
    lesson->line = any_nearer_step(self->scene.line_step);
    lesson->view = *any_diagram_canvas_view(self->canvas);
    return lesson;
}

static void open_lesson(AnyPage *page, const AnyLesson *lesson)
{
    AnyRunPage *self = ANY_RUN_PAGE(page);
    any_playback_bar_jump(self->playback_bar, any_nearer_step(self->scene.position));
    any_diagram_canvas_set_style(self->canvas, &lesson->view);
    any_run_page_request(self, any_lesson_copy(lesson), NULL);
    if (lesson->view.spotlight.is_on_editor) {
        self->edited = 0;
        self->edits_estimator = FALSE;
        any_script_editor_lend(self->editor, lesson->curves[0].algorithm->script);
    }
}

static void on_mapped(AnyRunPage *self)
{
    if (!self->shown && !self->recording)
        any_run_page_request(self, any_lesson_copy(self->wanted), NULL);
}

AnyPage *any_run_page_new(AnyLessonPage page)
{
    AnyRunPage *self = g_object_new(any_run_page_get_type(), NULL);
    const gboolean compares = page == ANY_LESSON_COMPARE;
    self->curve_gap = g_object_new(ADW_TYPE_BIN, "visible", FALSE, NULL);
    any_run_page_add_controls(self, page);
    gtk_box_append(self->lane_row, self->curve_gap);
    gtk_widget_set_visible(GTK_WIDGET(self->lane_row), compares);
    gtk_widget_set_visible(self->lane_buttons, compares);

    any_diagram_canvas_offer(self->canvas, TRUE, !compares);
    any_playback_bar_set_lines(self->playback_bar, compares ? NULL : line_steps_at, self);
    g_signal_connect_swapped(self->canvas, "restyled", G_CALLBACK(on_restyled), self);
    on_restyled(self);
    /* The window opens on Explore, whose keys must work at once. Its first run is tiny. */
    if (!compares)
        any_run_page_on_recorded(self, self->wanted, any_lesson_record(self->wanted, NULL, NULL),
                                 NULL);
    return ANY_PAGE(self);
}

static void dispose(GObject *object)
{
    any_work_cancel(&ANY_RUN_PAGE(object)->recording);
    g_clear_handle_id(&ANY_RUN_PAGE(object)->aligning, g_source_remove);
    G_OBJECT_CLASS(any_run_page_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    AnyRunPage *self = ANY_RUN_PAGE(object);
    g_clear_pointer(&self->scene.runs, any_runs_free);
    g_clear_pointer(&self->shown, any_lesson_free);
    any_lesson_free(self->wanted);
    g_free(self->remark);
    G_OBJECT_CLASS(any_run_page_parent_class)->finalize(object);
}

static void any_run_page_class_init(AnyRunPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    ANY_PAGE_CLASS(class)->get_canvas = get_canvas;
    ANY_PAGE_CLASS(class)->press_key = press_key;
    ANY_PAGE_CLASS(class)->get_lesson = get_lesson;
    ANY_PAGE_CLASS(class)->open_lesson = open_lesson;
    g_type_ensure(any_busy_overlay_get_type());
    g_type_ensure(any_script_editor_get_type());
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("explore/run-page.ui"));
    ANY_BIND(AnyRunPage, top_row);
    ANY_BIND(AnyRunPage, lane_row);
    ANY_BIND(AnyRunPage, bottom_row);
    ANY_BIND(AnyRunPage, lane_buttons);
    ANY_BIND(AnyRunPage, add_lane);
    ANY_BIND(AnyRunPage, remove_lane);
    ANY_BIND(AnyRunPage, table_toggle);
    ANY_BIND(AnyRunPage, list_bar);
    ANY_BIND(AnyRunPage, problem);
    ANY_BIND(AnyRunPage, canvas);
    ANY_BIND(AnyRunPage, busy);
    ANY_BIND(AnyRunPage, table);
    ANY_BIND(AnyRunPage, editor);
    ANY_BIND(AnyRunPage, playback_bar);
    ANY_BIND(AnyRunPage, predict);
    any_run_page_bind_controls(GTK_WIDGET_CLASS(class));
    ANY_BIND_CALLBACK(on_item_clicked);
    ANY_BIND_CALLBACK(on_sought);
    ANY_BIND_CALLBACK(on_row_pointed);
    ANY_BIND_CALLBACK(on_moved);
    ANY_BIND_CALLBACK(on_predict_toggled);
}

static void any_run_page_init(AnyRunPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->view_button = any_diagram_canvas_new_view_button(self->canvas);
    gtk_box_append(self->bottom_row, self->view_button);
    any_playback_bar_set_clock(self->playback_bar, GTK_WIDGET(self));
    g_signal_connect(self, "map", G_CALLBACK(on_mapped), NULL);
    g_signal_connect_swapped(self->table, "notify::visible", G_CALLBACK(describe_step), self);
}
