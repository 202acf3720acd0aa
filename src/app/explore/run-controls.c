#include "app/explore/run-controls.h"

#include "app/explore/algorithm-chooser.h"
#include "app/explore/list-bar.h"
#include "app/services/dialogs.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/error-line.h"
#include "draw/paint/card.h"

struct _AnyRunControls {
    GtkBox parent;
    GtkBox *top_row, *lane_row;
    GtkWidget *lane_buttons, *add_lane, *remove_lane;
    AnyListBar *list_bar;
    AnyErrorLine *problem;
    AnyAlgorithmChooser *choosers[ANY_MAX_LANES];
    guint n_choosers;
    GtkWidget *chart_gap; /* ends the row of choosers while the chart stands beside the lanes */

    AnyRunModel *model;
    AnyScriptEditor *editor;
    guint edited_lane;
    gboolean edits_estimator; /* even if the script is an algorithm too */
};

G_DEFINE_FINAL_TYPE(AnyRunControls, any_run_controls, GTK_TYPE_BOX)

static guint list_entered_signal, script_kept_signal;

static const AnyRunSetup *wanted_setup(const AnyRunControls *self)
{
    return any_run_setup(any_run_model_wanted(self->model));
}

static void show_curves(AnyRunControls *self)
{
    const AnySortSettings *sort_settings = &wanted_setup(self)->sort_settings;
    for (guint i = 0; i < self->n_choosers; i++) {
        const gboolean is_used = i < sort_settings->n_curves;
        gtk_widget_set_visible(GTK_WIDGET(self->choosers[i]), is_used);
        if (is_used)
            any_algorithm_chooser_set(self->choosers[i], sort_settings->curves[i]);
    }
    gtk_widget_set_sensitive(self->add_lane, sort_settings->n_curves < ANY_MAX_LANES);
    gtk_widget_set_sensitive(self->remove_lane, sort_settings->n_curves > ANY_MIN_COMPARED_CURVES);
}

static void show_wanted(AnyRunControls *self)
{
    any_list_bar_show(self->list_bar, wanted_setup(self));
    show_curves(self);
}

static void show_failure(AnyRunControls *self, const GError *error)
{
    any_error_line_set(self->problem, error, NULL);
}

/* An open editor shows the failure of its own script. */
static void show_script_failures(AnyRunControls *self)
{
    const AnyRuns *runs = any_run_model_runs(self->model);
    const gboolean is_editor_open = gtk_widget_get_visible(GTK_WIDGET(self->editor));
    for (guint lane = 0; lane < runs->n_lanes; lane++) {
        const AnyTrace *trace = runs->lanes[lane].trace;
        const gboolean is_in_editor =
            is_editor_open && trace->failed_script == any_script_editor_script(self->editor);
        if (trace->failure && !is_in_editor)
            show_failure(self, trace->failure);
    }
}

void any_run_controls_align(AnyRunControls *self, int width, gboolean has_chart_column)
{
    const guint lanes = wanted_setup(self)->sort_settings.n_curves;
    const guint columns = has_chart_column ? lanes + 1 : lanes;
    gboolean all_fit = TRUE;
    for (guint i = 0; i < lanes; i++) {
        int natural;
        gtk_widget_measure(GTK_WIDGET(self->choosers[i]), GTK_ORIENTATION_HORIZONTAL, -1, NULL,
                           &natural, NULL, NULL);
        if (natural + 2 * ANY_GAP > (double)width / columns)
            all_fit = FALSE;
    }
    gtk_box_set_homogeneous(self->lane_row, all_fit);
    gtk_widget_set_visible(self->chart_gap, all_fit && has_chart_column);
}

/* If @scene is refused, the @field (nullable) is marked, and the choosers go back. */
static gboolean request(AnyRunControls *self, const AnyScene *scene, GtkWidget *field)
{
    g_autoptr(GError) error = NULL;
    const gboolean is_accepted = any_run_model_request(self->model, scene, &error);
    any_error_line_set(self->problem, error, field);
    if (!is_accepted)
        show_curves(self);
    return is_accepted;
}

void any_run_controls_request(AnyRunControls *self, const AnyScene *scene)
{
    request(self, scene, NULL);
}

/* A copy of the wanted scene, without the words and the step that a change makes pointless. */
static AnyScene *copy_to_change(const AnyRunControls *self)
{
    AnyScene *scene = any_scene_copy(any_run_model_wanted(self->model));
    any_scene_set_words(scene, NULL, NULL);
    scene->step = 0;
    scene->line = 0;
    scene->view.focus = ANY_NO_ITEM;
    return scene;
}

static void on_list_changed(AnyRunControls *self)
{
    g_autoptr(AnyScene) scene = copy_to_change(self);
    AnyRunSetup *setup = any_run_setup(scene);
    GtkWidget *field = any_list_bar_read(self->list_bar, setup);
    const AnyListSource *before = &wanted_setup(self)->list;
    if (g_strcmp0(setup->list.numbers, before->numbers) != 0 || setup->list.n != before->n)
        g_clear_pointer(&setup->list.names, g_strfreev);
    const gboolean is_accepted = request(self, scene, field);
    if (is_accepted && GTK_IS_ENTRY(field))
        g_signal_emit(self, list_entered_signal, 0);
}

static void on_curve_changed(AnyRunControls *self)
{
    g_autoptr(AnyScene) scene = copy_to_change(self);
    AnySortSettings *sort_settings = any_scene_sort_settings(scene);
    gboolean has_same_algorithms = TRUE;
    for (guint i = 0; i < sort_settings->n_curves; i++) {
        const AnyCurve chosen = any_algorithm_chooser_get(self->choosers[i]);
        if (chosen.algorithm != sort_settings->curves[i].algorithm)
            has_same_algorithms = FALSE;
        sort_settings->curves[i] = chosen;
    }
    /* Another estimator on the same run is best seen at the same step. */
    if (has_same_algorithms)
        scene->step = any_run_model_step(self->model);
    request(self, scene, NULL);
}

static const AnyAlgorithm *first_unused_algorithm(const AnySortSettings *sort_settings)
{
    for (guint i = 0; any_algorithms[i]; i++) {
        gboolean is_used = FALSE;
        for (guint lane = 0; lane < sort_settings->n_curves; lane++)
            if (sort_settings->curves[lane].algorithm == any_algorithms[i])
                is_used = TRUE;
        if (!is_used)
            return any_algorithms[i];
    }
    g_assert_not_reached();
}

static void on_lane_added(AnyRunControls *self)
{
    g_autoptr(AnyScene) scene = copy_to_change(self);
    AnySortSettings *sort_settings = any_scene_sort_settings(scene);
    sort_settings->curves[sort_settings->n_curves] =
        (AnyCurve){first_unused_algorithm(sort_settings), &any_rho};
    sort_settings->n_curves++;
    request(self, scene, NULL);
}

static void on_lane_removed(AnyRunControls *self)
{
    g_autoptr(AnyScene) scene = copy_to_change(self);
    any_scene_sort_settings(scene)->n_curves--;
    request(self, scene, NULL);
}

guint any_run_controls_edited_lane(AnyRunControls *self)
{
    return self->edited_lane;
}

void any_run_controls_lend_script(AnyRunControls *self, const AnyScene *scene)
{
    self->edited_lane = 0;
    self->edits_estimator = FALSE;
    any_script_editor_set_scene_script(self->editor,
                                       any_scene_sort_settings(scene)->curves[0].algorithm->script);
}

static AnyCurve put_script_in(AnyCurve curve, const AnyScript *script, gboolean prefers_estimator)
{
    if (!any_script_is_algorithm(script) || (prefers_estimator && script->has_score))
        curve.estimator = &script->estimator;
    else
        curve.algorithm = &script->algorithm;
    if (!any_curve_check(curve, 1, NULL))
        curve.estimator = &any_rho;
    return curve;
}

static void on_script_compiled(AnyRunControls *self)
{
    const AnyScript *script = any_script_editor_script(self->editor);
    const AnySortSettings *sort_settings = &wanted_setup(self)->sort_settings;
    self->edited_lane = MIN(self->edited_lane, sort_settings->n_curves - 1);
    const AnyCurve before = sort_settings->curves[self->edited_lane];
    /* A file that changes behind a closed editor matters only while it is in use. */
    const gboolean is_in_use = g_str_equal(before.algorithm->id, script->id) ||
                               g_str_equal(before.estimator->id, script->id);
    if (!is_in_use && !gtk_widget_get_visible(GTK_WIDGET(self->editor)))
        return;
    const AnyCurve after = put_script_in(before, script, self->edits_estimator);
    if (any_curve_equal(after, before)) {
        g_signal_emit(self, script_kept_signal, 0);
        return;
    }
    any_algorithm_chooser_set(self->choosers[self->edited_lane], after);
    on_curve_changed(self);
}

static void open_script_file(gpointer owner, const char *path)
{
    any_script_editor_open_file(ANY_RUN_CONTROLS(owner)->editor, path);
}

static void on_script_action(AnyRunControls *self, AnyScriptAction action,
                             AnyAlgorithmChooser *chooser)
{
    for (guint lane = 0; lane < self->n_choosers; lane++)
        if (self->choosers[lane] == chooser)
            self->edited_lane = lane;
    const AnyCurve curve = any_algorithm_chooser_get(chooser);
    switch (action) {
    case ANY_SCRIPT_ACTION_NEW:
        self->edits_estimator = FALSE;
        any_script_editor_open(self->editor, NULL);
        break;
    case ANY_SCRIPT_ACTION_OPEN:
    case ANY_SCRIPT_ACTION_OPEN_ESTIMATOR:
        self->edits_estimator = action == ANY_SCRIPT_ACTION_OPEN_ESTIMATOR;
        any_choose_file(self, GTK_FILE_CHOOSER_ACTION_OPEN, _("Open a Script"), NULL,
                        open_script_file);
        break;
    case ANY_SCRIPT_ACTION_EDIT:
        self->edits_estimator = curve.algorithm->script == NULL;
        if (self->edits_estimator)
            any_script_editor_open(self->editor, curve.estimator->script);
        else
            any_script_editor_open(self->editor, curve.algorithm->script);
        break;
    }
}

static AnyAlgorithmChooser *new_chooser(AnyRunControls *self)
{
    AnyAlgorithmChooser *chooser = g_object_new(any_algorithm_chooser_get_type(), NULL);
    g_signal_connect_swapped(chooser, "changed", G_CALLBACK(on_curve_changed), self);
    g_signal_connect_swapped(chooser, "script-action", G_CALLBACK(on_script_action), self);
    self->choosers[self->n_choosers] = chooser;
    self->n_choosers++;
    return chooser;
}

static void add_chooser_beside_list(AnyRunControls *self)
{
    GtkWidget *chooser = GTK_WIDGET(new_chooser(self));
    gtk_widget_set_hexpand(chooser, FALSE);
    gtk_box_prepend(self->top_row, chooser);
}

static void add_row_of_choosers(AnyRunControls *self)
{
    for (guint lane = 0; lane < ANY_MAX_LANES; lane++) {
        AnyAlgorithmChooser *chooser = new_chooser(self);
        gtk_widget_set_hexpand(GTK_WIDGET(chooser), TRUE);
        any_algorithm_chooser_make_compact(chooser);
        gtk_box_append(self->lane_row, GTK_WIDGET(chooser));
    }
}

void any_run_controls_attach(AnyRunControls *self, AnyRunModel *model, AnyScriptEditor *editor)
{
    self->model = model;
    self->editor = editor;
    const gboolean compares = any_run_model_wanted(model)->kind == &any_compare_kind;
    if (compares)
        add_row_of_choosers(self);
    else
        add_chooser_beside_list(self);
    self->chart_gap = g_object_new(ADW_TYPE_BIN, "visible", FALSE, NULL);
    gtk_box_append(self->lane_row, self->chart_gap);
    gtk_widget_set_visible(GTK_WIDGET(self->lane_row), compares);
    gtk_widget_set_visible(self->lane_buttons, compares);
    show_wanted(self);

    g_signal_connect_object(model, "wanted-changed", G_CALLBACK(show_wanted), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(model, "recorded", G_CALLBACK(show_script_failures), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(model, "failed", G_CALLBACK(show_failure), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(editor, "compiled", G_CALLBACK(on_script_compiled), self,
                            G_CONNECT_SWAPPED);
}

static void any_run_controls_class_init(AnyRunControlsClass *class)
{
    list_entered_signal = any_signal_new(class, "list-entered", 0);
    script_kept_signal = any_signal_new(class, "script-kept", 0);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("explore/run-controls.ui"));
    ANY_BIND(AnyRunControls, top_row);
    ANY_BIND(AnyRunControls, lane_row);
    ANY_BIND(AnyRunControls, lane_buttons);
    ANY_BIND(AnyRunControls, add_lane);
    ANY_BIND(AnyRunControls, remove_lane);
    ANY_BIND(AnyRunControls, list_bar);
    ANY_BIND(AnyRunControls, problem);
    ANY_BIND_CALLBACK(on_lane_added);
    ANY_BIND_CALLBACK(on_lane_removed);
    ANY_BIND_CALLBACK(on_list_changed);
}

static void any_run_controls_init(AnyRunControls *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
