/* The controls of a run page, which ask for new runs: list, algorithms and scripts. */
#include "app/explore/run-page-private.h"
#include "app/explore/run-page.h"
#include "app/services/background-work.h"
#include "app/services/dialogs.h"
#include "app/services/widget-helpers.h"

static const AnyWork RECORD = {any_record_lesson, any_run_page_on_recorded,
                               (GDestroyNotify)any_lesson_free, (GDestroyNotify)any_runs_free};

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
    if (self->wanted->page == ANY_LESSON_COMPARE)
        any_run_page_align_choosers(self);
}

gboolean any_run_page_request(AnyRunPage *self, AnyLesson *lesson, GtkWidget *field)
{
    g_autoptr(GError) error = NULL;
    const gboolean valid = any_lesson_check(lesson, &error);
    any_error_line_set(self->problem, error, field);
    if (valid) {
        any_lesson_free(self->wanted);
        self->wanted = any_lesson_copy(lesson);
        any_list_bar_show(self->list_bar, lesson);
        any_work_start(&self->recording, &RECORD, lesson, self);
        any_busy_overlay_follow(self->busy, self->recording);
    } else {
        any_lesson_free(lesson);
    }
    show_curves(self);
    return valid;
}

void any_run_page_stop(AnyRunPage *self)
{
    any_work_cancel(&self->recording);
    any_busy_overlay_follow(self->busy, NULL);
    if (!self->shown) {
        any_run_page_request(self, any_lesson_new(self->wanted->page), NULL);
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
    lesson->view.focus = ANY_NO_ITEM;
    return lesson;
}

static void on_list_changed(AnyRunPage *self)
{
    AnyLesson *lesson = edit(self);
    GtkWidget *field = any_list_bar_read(self->list_bar, lesson);
    if (g_strcmp0(lesson->numbers, self->wanted->numbers) != 0 || lesson->n != self->wanted->n)
        g_clear_pointer(&lesson->names, g_strfreev);
    if (any_run_page_request(self, lesson, field) && GTK_IS_ENTRY(field))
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
    any_run_page_request(self, lesson, NULL);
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
        any_run_page_follow_script(self);
    } else {
        any_curve_chooser_set(self->choosers[self->edited], curve);
        on_curve_changed(self);
    }
}

void any_run_page_open_script(AnyRunPage *self, const char *path)
{
    any_script_editor_open_file(self->editor, path);
}

static void on_script_wished(AnyRunPage *self, AnyScriptAction wish, AnyCurveChooser *chooser)
{
    const AnyCurve curve = any_curve_chooser_get(chooser);
    for (self->edited = 0; self->choosers[self->edited] != chooser;)
        self->edited++;
    self->edits_estimator = wish == ANY_SCRIPT_ACTION_OPEN_ESTIMATOR ||
                            (wish == ANY_SCRIPT_ACTION_EDIT && !curve.algorithm->script);
    if (wish == ANY_SCRIPT_ACTION_OPEN || wish == ANY_SCRIPT_ACTION_OPEN_ESTIMATOR)
        any_choose_file(self, GTK_FILE_CHOOSER_ACTION_OPEN, _("Open a Script"), NULL,
                        (AnyPathFunc)any_run_page_open_script);
    else
        any_script_editor_open(self->editor, wish == ANY_SCRIPT_ACTION_NEW ? NULL
                                             : self->edits_estimator       ? curve.estimator->script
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
    any_run_page_request(self, lesson, NULL);
}

static void on_lane_removed(AnyRunPage *self)
{
    AnyLesson *lesson = edit(self);
    lesson->n_curves--;
    any_run_page_request(self, lesson, NULL);
}

void any_run_page_add_controls(AnyRunPage *self, AnyLessonPage page)
{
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
    self->wanted = any_lesson_new(page);
    any_list_bar_show(self->list_bar, self->wanted);
    show_curves(self);
}

void any_run_page_bind_controls(GtkWidgetClass *class)
{
    ANY_BIND_CALLBACK(on_script_ran);
    ANY_BIND_CALLBACK(any_run_page_stop);
    ANY_BIND_CALLBACK(on_lane_added);
    ANY_BIND_CALLBACK(on_lane_removed);
    ANY_BIND_CALLBACK(on_list_changed);
}
