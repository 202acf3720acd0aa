#include "app/explore/run-page.h"

#include "app/explore/curve-chooser.h"
#include "app/explore/list-bar.h"
#include "app/explore/score-table.h"
#include "app/explore/script-editor.h"
#include "app/explore/transport.h"
#include "app/widgets/busy.h"
#include "app/widgets/diagram-canvas.h"
#include "app/widgets/dialogs.h"
#include "app/widgets/problem.h"
#include "app/widgets/widgets.h"
#include "app/widgets/work.h"
#include "draw/paint/card.h"
#include "draw/scene/scene-paint.h"
#include "show/narration.h"

#include <math.h>

struct _AnyRunPage {
    AnyPage parent;
    GtkBox *top_row, *lane_row, *bottom_row;
    GtkWidget *lane_buttons, *add_lane, *remove_lane, *table_toggle;
    AnyListBar *list_bar;
    AnyCurveChooser *choosers[ANY_MAX_LANES];
    GtkWidget *curve_gap; /* ends the row of choosers while the curves stand beside the lanes */
    guint aligning;
    AnyProblem *problem;
    AnyDiagramCanvas *canvas;
    AnyBusy *busy;
    AnyScriptEditor *editor;
    guint edited;             /* the lane that its script goes to */
    gboolean edits_estimator; /* even if the script is an algorithm too */
    AnyScoreTable *table;
    AnyTransport *transport;
    GtkToggleButton *predict;

    AnyLesson *wanted; /* what the controls ask for */
    AnyLesson *shown;  /* what the scene's runs were recorded from */
    GCancellable *recording;
    AnyScene scene;
    guint described; /* the step that the status and the table are about */
    char *remark;    /* on the viewer's guess at this step */
};

G_DEFINE_FINAL_TYPE(AnyRunPage, any_run_page, any_page_get_type())

const AnyScene *any_run_page_scene(AnyRunPage *self)
{
    self->scene.view = *any_diagram_canvas_view(self->canvas);
    self->scene.view.hide_next = gtk_toggle_button_get_active(self->predict) && !self->remark;
    self->scene.remark = self->remark;
    self->scene.is_beside_code = gtk_widget_get_visible(GTK_WIDGET(self->editor));
    return &self->scene;
}

/* Keeps each chooser above its lane, unless that would shorten a name. */
static void align_choosers(gpointer data)
{
    AnyRunPage *self = data;
    const GArray *spots = any_canvas_painter(ANY_CANVAS(self->canvas))->spots;
    const int width = gtk_widget_get_width(GTK_WIDGET(self->canvas)),
              lanes = (int)self->scene.runs->n_lanes;
    gboolean beside = FALSE, fits = TRUE;
    self->aligning = 0;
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

static void paint(AnyPainter *painter, double width, double height, gpointer data)
{
    AnyRunPage *self = data;
    any_scene_paint(painter, width, height, (AnyScene *)any_run_page_scene(self));
    /* The layout must not change while it is being painted. */
    if (self->scene.runs->n_lanes > 1 && !self->aligning)
        self->aligning = g_idle_add_once(align_choosers, self);
}

static char *status_at(AnyRuns *runs, guint k)
{
    if (runs->n_lanes == 1)
        return any_narrate_status(runs->lanes[0].trace, any_runs_step(runs, 0, k));
    return g_strdup_printf(ngettext("%u of %u comparison", "%u of %u comparisons", runs->length), k,
                           runs->length);
}

static void describe_step(AnyRunPage *self)
{
    AnyRuns *runs = self->scene.runs;
    if (!runs)
        return;
    self->described = any_nearer_step(self->scene.position);
    g_autofree char *status = status_at(runs, self->described);
    any_transport_set_status(self->transport, status);

    const AnyStep *step = any_runs_step(runs, 0, self->described);
    any_diagram_canvas_set_tour(self->canvas, step->estimate);
    if (gtk_widget_get_visible(GTK_WIDGET(self->table)))
        any_score_table_show(self->table, runs->list, &step->diagram);
    g_autofree char *answer = any_narrate_answer(runs->lanes[0].trace, step, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->canvas), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   answer, -1);
}

static void follow_script(AnyRunPage *self)
{
    AnyRuns *runs = self->scene.runs;
    const AnyScript *script = any_script_editor_script(self->editor);
    if (!script || self->edited >= runs->n_lanes)
        return;
    const AnyTrace *trace = runs->lanes[self->edited].trace;
    const guint k = any_nearer_step(self->scene.position), beat = any_nearer_step(self->scene.beat);
    const AnyExplanation *explanation =
        trace->curve.algorithm->script != script ? NULL
        : beat ? &any_beat_at(any_runs_beats(runs, 0, k), beat)->explanation
               : &any_runs_step(runs, self->edited, k)->explanation;
    any_script_editor_follow(self->editor, explanation,
                             trace->blamed == script ? trace->failure : NULL);
}

static void on_moved(AnyRunPage *self)
{
    self->scene.position = any_transport_position(self->transport);
    self->scene.beat = any_transport_beat(self->transport);
    any_diagram_canvas_view(self->canvas)->picked = ANY_NO_ITEM;
    if (any_nearer_step(self->scene.position) != self->described) {
        g_clear_pointer(&self->remark, g_free);
        describe_step(self);
    }
    follow_script(self);
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static void on_recorded(gpointer owner, gpointer lesson, gpointer result, const GError *error)
{
    AnyRunPage *self = owner;
    AnyRuns *runs = result;
    any_busy_follow(self->busy, NULL);
    if (error) {
        any_problem_set(self->problem, error, NULL);
        return;
    }
    g_clear_pointer(&self->scene.runs, any_runs_free);
    g_clear_pointer(&self->shown, any_lesson_free);
    self->shown = any_lesson_copy(lesson);
    self->scene = (AnyScene){runs, .title = self->shown->title, .caption = self->shown->caption};
    self->described = G_MAXUINT;
    any_diagram_canvas_reset(self->canvas, runs->list->n);
    any_canvas_set_paint(ANY_CANVAS(self->canvas), paint, self);

    g_autofree char *last = status_at(runs, runs->length);
    g_autofree char *longest = g_strdup_printf("%s%u", last, runs->lanes[0].worst);
    any_transport_reserve_status(self->transport, longest);
    any_transport_load(self->transport, runs->length, self->shown->step);
    any_transport_show_beat(self->transport, self->shown->line);
    /* The editor shows the failure of its own script. */
    for (const AnyLane *lane = runs->lanes; lane < runs->lanes + runs->n_lanes; lane++)
        if (lane->trace->failure &&
            !(gtk_widget_get_visible(GTK_WIDGET(self->editor)) &&
              lane->trace->blamed == any_script_editor_script(self->editor)))
            any_problem_set(self->problem, lane->trace->failure, NULL);
}

static const AnyWork RECORD = {any_record_lesson, on_recorded, (GDestroyNotify)any_lesson_free,
                               (GDestroyNotify)any_runs_free};

static void show_curves(AnyRunPage *self)
{
    const guint count = self->wanted->n_curves;
    for (guint i = 0; i < ANY_MAX_LANES && self->choosers[i]; i++) {
        gtk_widget_set_visible(GTK_WIDGET(self->choosers[i]), i < count);
        if (i < count)
            any_curve_chooser_set(self->choosers[i], self->wanted->curves[i]);
    }
    gtk_widget_set_sensitive(self->add_lane, count < ANY_MAX_LANES);
    gtk_widget_set_sensitive(self->remove_lane, count > 2);
}

/* Takes ownership of @lesson. If it is wrong, @field is marked and the present run stays. */
static gboolean request(AnyRunPage *self, AnyLesson *lesson, GtkWidget *field)
{
    g_autoptr(GError) error = NULL;
    const gboolean valid = any_lesson_check(lesson, &error);
    any_problem_set(self->problem, error, field);
    if (valid) {
        any_lesson_free(self->wanted);
        self->wanted = any_lesson_copy(lesson);
        any_list_bar_show(self->list_bar, lesson);
        any_work_start(&self->recording, &RECORD, lesson, self);
        any_busy_follow(self->busy, self->recording);
    } else {
        any_lesson_free(lesson);
    }
    show_curves(self);
    return valid;
}

/* The controls go back to the run that is on screen. */
static void stop_recording(AnyRunPage *self)
{
    any_work_cancel(&self->recording);
    any_busy_follow(self->busy, NULL);
    if (!self->shown) {
        request(self, any_lesson_new(self->wanted->page), NULL);
        return;
    }
    any_lesson_free(self->wanted);
    self->wanted = any_lesson_copy(self->shown);
    any_list_bar_show(self->list_bar, self->wanted);
    show_curves(self);
}

/* A copy of the set-up to change. A caption would no longer be about it. */
static AnyLesson *edit(AnyRunPage *self)
{
    AnyLesson *lesson = any_lesson_copy(self->wanted);
    g_clear_pointer(&lesson->title, g_free);
    g_clear_pointer(&lesson->caption, g_free);
    lesson->step = lesson->line = 0;
    return lesson;
}

static void on_list_changed(AnyRunPage *self)
{
    AnyLesson *lesson = edit(self);
    GtkWidget *field = any_list_bar_read(self->list_bar, lesson);
    if (request(self, lesson, field) && GTK_IS_ENTRY(field))
        gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}

static void on_curve_changed(AnyRunPage *self)
{
    AnyLesson *lesson = edit(self);
    gboolean same_algorithms = TRUE;
    for (guint i = 0; i < lesson->n_curves; i++) {
        lesson->curves[i] = any_curve_chooser_get(self->choosers[i]);
        same_algorithms &= lesson->curves[i].algorithm == self->wanted->curves[i].algorithm;
    }
    /* Another estimator on the same run is best judged at the same step. */
    if (same_algorithms)
        lesson->step = any_nearer_step(self->scene.position);
    request(self, lesson, NULL);
}

static void on_script_ran(AnyRunPage *self)
{
    const AnyScript *script = any_script_editor_script(self->editor);
    self->edited = MIN(self->edited, self->wanted->n_curves - 1);
    AnyCurve curve = self->wanted->curves[self->edited];
    /* A file that changes behind a closed editor matters only while it is in use. */
    if (!gtk_widget_get_visible(GTK_WIDGET(self->editor)) &&
        !g_str_equal(curve.algorithm->id, script->id) &&
        !g_str_equal(curve.estimator->id, script->id))
        return;
    if (!any_script_is_algorithm(script) || (self->edits_estimator && script->has_score))
        curve.estimator = &script->estimator;
    else
        curve.algorithm = &script->algorithm;
    if (!any_curve_check(curve, 1, NULL))
        curve.estimator = &any_rho;
    if (any_curve_equal(curve, self->wanted->curves[self->edited])) {
        follow_script(self);
    } else {
        any_curve_chooser_set(self->choosers[self->edited], curve);
        on_curve_changed(self);
    }
}

void any_run_page_open_script(AnyRunPage *self, const char *path)
{
    any_script_editor_open_file(self->editor, path);
}

static void on_script_wished(AnyRunPage *self, AnyScriptWish wish, AnyCurveChooser *chooser)
{
    const AnyCurve curve = any_curve_chooser_get(chooser);
    for (self->edited = 0; self->choosers[self->edited] != chooser;)
        self->edited++;
    self->edits_estimator =
        wish == ANY_WISH_OPEN_ESTIMATOR || (wish == ANY_WISH_EDIT && !curve.algorithm->script);
    if (wish == ANY_WISH_OPEN || wish == ANY_WISH_OPEN_ESTIMATOR)
        any_choose_file(self, GTK_FILE_CHOOSER_ACTION_OPEN, _("Open a Script"), NULL,
                        (AnyPathFunc)any_run_page_open_script);
    else
        any_script_editor_open(self->editor, wish == ANY_WISH_NEW    ? NULL
                                             : self->edits_estimator ? curve.estimator->script
                                                                     : curve.algorithm->script);
}

static void on_lane_added(AnyRunPage *self)
{
    AnyLesson *lesson = edit(self);
    const AnyAlgorithm *const *fresh = any_algorithms;
    for (guint i = 0; i < lesson->n_curves;) {
        const gboolean taken = lesson->curves[i].algorithm == *fresh;
        fresh += taken;
        i = taken ? 0 : i + 1;
    }
    lesson->curves[lesson->n_curves++] = (AnyCurve){*fresh, &any_rho};
    request(self, lesson, NULL);
}

static void on_lane_removed(AnyRunPage *self)
{
    AnyLesson *lesson = edit(self);
    lesson->n_curves--;
    request(self, lesson, NULL);
}

static void on_item_clicked(AnyRunPage *self, int item)
{
    AnyRuns *runs = self->scene.runs;
    AnyPair guess;
    if (!any_run_page_scene(self)->view.hide_next || self->described >= runs->length ||
        !any_diagram_canvas_pick(self->canvas, item, &guess))
        return;
    self->remark = any_narrate_guess(runs->lanes[0].trace, any_runs_step(runs, 0, self->described),
                                     guess, &self->scene.verdict);
}

static void on_predict_toggled(AnyRunPage *self)
{
    g_clear_pointer(&self->remark, g_free);
    any_transport_set_halting(self->transport, gtk_toggle_button_get_active(self->predict));
    on_moved(self);
}

static void on_sought(AnyRunPage *self, int thousandths)
{
    any_transport_jump(self->transport,
                       (guint)round(self->scene.runs->length * (thousandths / 1000.0)));
}

static void on_row_pointed(AnyRunPage *self, int item)
{
    any_diagram_canvas_view(self->canvas)->focus =
        self->scene.runs && item < (int)self->scene.runs->list->n ? item : ANY_NO_ITEM;
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static const AnyBeats *beats_at(gpointer self, guint k)
{
    return any_runs_beats(((AnyRunPage *)self)->scene.runs, 0, k);
}

static void on_restyled(AnyRunPage *self)
{
    any_transport_go_by_lines(self->transport, any_diagram_canvas_view(self->canvas)->by_lines);
}

static AnyCanvas *get_canvas(AnyPage *page)
{
    return ANY_CANVAS(ANY_RUN_PAGE(page)->canvas);
}

static gboolean press_key(AnyPage *page, guint key, GdkModifierType modifiers)
{
    AnyRunPage *self = ANY_RUN_PAGE(page);
    if (key == GDK_KEY_Escape && self->recording) {
        stop_recording(self);
        return TRUE;
    }
    return !(modifiers & ANY_COMMAND_MASK) &&
           (any_transport_press_key(self->transport, key, modifiers) ||
            any_diagram_canvas_press_key(self->canvas, key));
}

static AnyLesson *get_lesson(AnyPage *page)
{
    AnyRunPage *self = ANY_RUN_PAGE(page);
    AnyLesson *lesson = any_lesson_copy(self->shown ? self->shown : self->wanted);
    lesson->step = any_nearer_step(self->scene.position);
    lesson->line = any_nearer_step(self->scene.beat);
    lesson->view = *any_diagram_canvas_view(self->canvas);
    return lesson;
}

static void open_lesson(AnyPage *page, const AnyLesson *lesson)
{
    AnyRunPage *self = ANY_RUN_PAGE(page);
    any_transport_jump(self->transport, any_nearer_step(self->scene.position));
    any_diagram_canvas_set_style(self->canvas, &lesson->view);
    request(self, any_lesson_copy(lesson), NULL);
}

static void on_mapped(AnyRunPage *self)
{
    if (!self->shown && !self->recording)
        request(self, any_lesson_copy(self->wanted), NULL);
}

AnyPage *any_run_page_new(AnyLessonPage page)
{
    AnyRunPage *self = g_object_new(any_run_page_get_type(), NULL);
    const gboolean compares = page == ANY_LESSON_COMPARE;
    for (guint i = 0; i < (compares ? ANY_MAX_LANES : 1); i++) {
        self->choosers[i] = g_object_new(any_curve_chooser_get_type(), "hexpand", compares, NULL);
        if (compares)
            any_curve_chooser_make_compact(self->choosers[i]);
        g_signal_connect_swapped(self->choosers[i], "changed", G_CALLBACK(on_curve_changed), self);
        g_signal_connect_swapped(self->choosers[i], "script", G_CALLBACK(on_script_wished), self);
        (compares ? gtk_box_append : gtk_box_prepend)(compares ? self->lane_row : self->top_row,
                                                      GTK_WIDGET(self->choosers[i]));
    }
    self->curve_gap = g_object_new(ADW_TYPE_BIN, "visible", FALSE, NULL);
    gtk_box_append(self->lane_row, self->curve_gap);
    gtk_widget_set_visible(GTK_WIDGET(self->lane_row), compares);
    gtk_widget_set_visible(self->lane_buttons, compares);
    gtk_widget_set_visible(GTK_WIDGET(self->predict), !compares);
    gtk_widget_set_visible(self->table_toggle, !compares);

    any_diagram_canvas_offer(self->canvas, TRUE, !compares);
    any_transport_set_lines(self->transport, compares ? NULL : beats_at, self);
    g_signal_connect_swapped(self->canvas, "restyled", G_CALLBACK(on_restyled), self);
    self->wanted = any_lesson_new(page);
    any_list_bar_show(self->list_bar, self->wanted);
    show_curves(self);
    /* The window opens on Explore, whose keys must work at once. Its first run is tiny. */
    if (!compares)
        on_recorded(self, self->wanted, any_lesson_record(self->wanted, NULL, NULL), NULL);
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
    g_type_ensure(any_busy_get_type());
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
    ANY_BIND_CALLBACK(on_script_ran);
    ANY_BIND_CALLBACK(stop_recording);
    ANY_BIND(AnyRunPage, transport);
    ANY_BIND(AnyRunPage, predict);
    ANY_BIND_CALLBACK(on_lane_added);
    ANY_BIND_CALLBACK(on_lane_removed);
    ANY_BIND_CALLBACK(on_list_changed);
    ANY_BIND_CALLBACK(on_item_clicked);
    ANY_BIND_CALLBACK(on_sought);
    ANY_BIND_CALLBACK(on_row_pointed);
    ANY_BIND_CALLBACK(on_moved);
    ANY_BIND_CALLBACK(on_predict_toggled);
}

static void any_run_page_init(AnyRunPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_box_append(self->bottom_row, any_diagram_canvas_new_view_button(self->canvas));
    any_transport_set_clock(self->transport, GTK_WIDGET(self));
    g_signal_connect(self, "map", G_CALLBACK(on_mapped), NULL);
    g_signal_connect_swapped(self->table, "notify::visible", G_CALLBACK(describe_step), self);
}
