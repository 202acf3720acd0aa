#include "app/benchmark/bench-form.h"

#include "app/services/widget-helpers.h"
#include "app/widgets/script-menu.h"
#include "base/machine-limits.h"
#include "script/name-lookup.h"

/* The grid of curves has its headings in the first row and the first column. */
#define HEADING_ROW 0
#define HEADING_COLUMN 0
#define FIRST_ALGORITHM_ROW 1
#define FIRST_ESTIMATOR_COLUMN 1

#define DEFAULT_EVERY 0 /* in the "Score every" field, it stands for any_plan_default_every() */
#define MAX_EVERY 1000000

static const char *const KIND_NAMES[] = {
    [ANY_PLAN_PROFILES] = N_("Error profiles"),
    [ANY_PLAN_TERMINATION] = N_("Comparisons"),
};

struct _AnyBenchForm {
    GtkBox parent;
    /* Each is filled from a table that its enum indexes, so a row's position is the value. */
    GtkDropDown *kind, *shape, *metric;
    GtkEditable *sizes;
    GtkSpinButton *lists, *every, *seed;
    GtkGrid *curves;       /* a check button for each algorithm and estimator that go together */
    GPtrArray *algorithms; /* of AnyAlgorithm, borrowed: one for each row of the grid */
    GPtrArray *estimators; /* of AnyEstimator, borrowed: one for each column */
    AnyPlan shown_plan;    /* kept for the order of its curves, which the grid cannot show */
    gboolean is_updating;  /* the program is setting the fields, not the user */
};

G_DEFINE_FINAL_TYPE(AnyBenchForm, any_bench_form, GTK_TYPE_BOX)

static guint changed_signal;

/* Returns FALSE if the grid lacks the row or the column of @curve. */
static gboolean find_cell(const AnyBenchForm *self, AnyCurve curve, int *column, int *row)
{
    guint algorithm, estimator;
    if (!g_ptr_array_find(self->algorithms, curve.algorithm, &algorithm))
        return FALSE;
    if (!g_ptr_array_find(self->estimators, curve.estimator, &estimator))
        return FALSE;
    *column = FIRST_ESTIMATOR_COLUMN + (int)estimator;
    *row = FIRST_ALGORITHM_ROW + (int)algorithm;
    return TRUE;
}

/* Returns NULL if the grid does not offer @curve. */
static GtkCheckButton *find_check_button(const AnyBenchForm *self, AnyCurve curve)
{
    int column, row;
    if (!find_cell(self, curve, &column, &row))
        return NULL;
    return GTK_CHECK_BUTTON(gtk_grid_get_child_at(self->curves, column, row));
}

/* The curves of the grid are numbered row by row. */
static guint count_curves(const AnyBenchForm *self)
{
    return self->algorithms->len * self->estimators->len;
}

static AnyCurve curve_at(const AnyBenchForm *self, guint index)
{
    return (AnyCurve){.algorithm = self->algorithms->pdata[index / self->estimators->len],
                      .estimator = self->estimators->pdata[index % self->estimators->len]};
}

/* Counting comparisons needs no estimator. The grid then shows only the algorithms' names, with the
 * column of ρ to choose among them. */
static gboolean is_shown_without_estimators(const AnyBenchForm *self, GtkWidget *cell)
{
    int column, row;
    gtk_grid_query_child(self->curves, cell, &column, &row, NULL, NULL);
    if (row == HEADING_ROW)
        return FALSE;
    if (column == HEADING_COLUMN)
        return TRUE;
    return self->estimators->pdata[column - FIRST_ESTIMATOR_COLUMN] == &any_rho;
}

static void update_for_kind(AnyBenchForm *self)
{
    const gboolean is_profiles = gtk_drop_down_get_selected(self->kind) == ANY_PLAN_PROFILES;
    gtk_widget_set_sensitive(GTK_WIDGET(self->every), is_profiles);
    gtk_widget_set_sensitive(GTK_WIDGET(self->metric), is_profiles);
    for (GtkWidget *cell = gtk_widget_get_first_child(GTK_WIDGET(self->curves)); cell;
         cell = gtk_widget_get_next_sibling(cell))
        gtk_widget_set_visible(cell, is_profiles || is_shown_without_estimators(self, cell));
}

static void on_edited(AnyBenchForm *self)
{
    if (self->is_updating)
        return;
    update_for_kind(self);
    g_signal_emit(self, changed_signal, 0);
}

/* @script is nullable. A script's name can be long, so it may be shortened. */
static GtkWidget *new_heading(const char *name, const AnyScript *script)
{
    GtkWidget *heading = gtk_label_new(_(name));
    if (script) {
        gtk_widget_set_tooltip_text(heading, script->id);
        gtk_label_set_ellipsize(GTK_LABEL(heading), PANGO_ELLIPSIZE_END);
    }
    return heading;
}

static void ensure_row(AnyBenchForm *self, const AnyAlgorithm *algorithm)
{
    if (g_ptr_array_find(self->algorithms, algorithm, NULL))
        return;
    const int row = FIRST_ALGORITHM_ROW + (int)self->algorithms->len;
    GtkWidget *heading = new_heading(algorithm->name, algorithm->script);
    g_object_set(heading, "xalign", 0.0, "hexpand", TRUE, NULL);
    g_ptr_array_add(self->algorithms, (gpointer)algorithm);
    gtk_grid_attach(self->curves, heading, HEADING_COLUMN, row, 1, 1);
}

static void ensure_column(AnyBenchForm *self, const AnyEstimator *estimator)
{
    if (g_ptr_array_find(self->estimators, estimator, NULL))
        return;
    /* An estimator that only takes tiny lists is left to the command line. */
    if (estimator->max_items < ANY_MAX_TRACE_ITEMS)
        return;
    const int column = FIRST_ESTIMATOR_COLUMN + (int)self->estimators->len;
    GtkWidget *heading = new_heading(estimator->name, estimator->script);
    g_ptr_array_add(self->estimators, (gpointer)estimator);
    gtk_grid_attach(self->curves, heading, column, HEADING_ROW, 1, 1);
}

/* The cell stays empty if the algorithm and the estimator do not go together. */
static void ensure_check_button(AnyBenchForm *self, AnyCurve curve)
{
    int column, row;
    if (!find_cell(self, curve, &column, &row))
        return;
    if (gtk_grid_get_child_at(self->curves, column, row) || !any_curve_check(curve, 1, NULL))
        return;
    g_autofree char *id = any_curve_id(curve);
    g_autofree char *name = any_curve_name(curve);
    GtkWidget *button = g_object_new(GTK_TYPE_CHECK_BUTTON, "name", id, "tooltip-text", name,
                                     "halign", GTK_ALIGN_CENTER, NULL);
    g_signal_connect_swapped(button, "toggled", G_CALLBACK(on_edited), self);
    gtk_grid_attach(self->curves, button, column, row, 1, 1);
}

/* Gives @curve a row and a column if it lacks them, and fills their cells. */
static void add_to_grid(AnyBenchForm *self, AnyCurve curve)
{
    ensure_row(self, curve.algorithm);
    ensure_column(self, curve.estimator);
    for (guint i = 0; i < count_curves(self); i++)
        ensure_check_button(self, curve_at(self, i));
}

static void show_curves(AnyBenchForm *self, const AnyPlan *plan)
{
    for (guint i = 0; i < plan->n_curves; i++)
        add_to_grid(self, plan->curves[i]);
    for (guint i = 0; i < count_curves(self); i++) {
        const AnyCurve curve = curve_at(self, i);
        GtkCheckButton *button = find_check_button(self, curve);
        if (button)
            gtk_check_button_set_active(button, any_plan_find_curve(plan, curve) >= 0);
    }
}

void any_bench_form_show(AnyBenchForm *self, const AnyPlan *plan)
{
    g_autofree char *sizes = any_plan_sizes_text(plan);
    const gboolean has_default_every =
        plan->kind != ANY_PLAN_PROFILES || plan->every == any_plan_default_every(plan->sizes[0]);
    self->is_updating = TRUE;
    self->shown_plan = *plan;
    gtk_drop_down_set_selected(self->kind, plan->kind);
    gtk_drop_down_set_selected(self->shape, plan->shape);
    gtk_drop_down_set_selected(self->metric, plan->metric);
    gtk_editable_set_text(self->sizes, sizes);
    gtk_spin_button_set_value(self->lists, plan->lists);
    gtk_spin_button_set_value(self->every, has_default_every ? DEFAULT_EVERY : plan->every);
    gtk_spin_button_set_value(self->seed, plan->seed);
    show_curves(self, plan);
    update_for_kind(self);
    self->is_updating = FALSE;
}

static gboolean is_checked(const AnyBenchForm *self, AnyCurve curve)
{
    GtkCheckButton *button = find_check_button(self, curve);
    if (!button || !gtk_widget_get_visible(GTK_WIDGET(button)))
        return FALSE;
    return gtk_check_button_get_active(button);
}

static void add_if_checked(const AnyBenchForm *self, AnyPlan *plan, AnyCurve curve)
{
    const gboolean is_in_plan = any_plan_find_curve(plan, curve) >= 0;
    if (is_checked(self, curve) && !is_in_plan && plan->n_curves < ANY_MAX_CURVES)
        plan->curves[plan->n_curves++] = curve;
}

/* The curves of the plan last shown keep their order, and the others follow. */
static void read_curves(const AnyBenchForm *self, AnyPlan *plan)
{
    for (guint i = 0; i < self->shown_plan.n_curves; i++)
        add_if_checked(self, plan, self->shown_plan.curves[i]);
    for (guint i = 0; i < count_curves(self); i++)
        add_if_checked(self, plan, curve_at(self, i));
    any_curves_make_script_ids_unique(plan->curves, plan->n_curves);
}

gboolean any_bench_form_read(AnyBenchForm *self, AnyPlan *plan, GError **error)
{
    *plan = (AnyPlan){
        .kind = gtk_drop_down_get_selected(self->kind),
        .lists = gtk_spin_button_get_value_as_int(self->lists),
        .every = gtk_spin_button_get_value_as_int(self->every),
        .seed = (guint32)gtk_spin_button_get_value(self->seed),
        .shape = gtk_drop_down_get_selected(self->shape),
    };
    read_curves(self, plan);
    if (plan->n_curves == 0)
        return any_fail(error, ANY_ERROR_USAGE, _("Choose at least one algorithm."));
    if (!any_plan_parse_sizes(plan, gtk_editable_get_text(self->sizes), error))
        return FALSE;
    if (plan->kind == ANY_PLAN_PROFILES)
        plan->metric = gtk_drop_down_get_selected(self->metric);
    if (plan->every == DEFAULT_EVERY || plan->kind != ANY_PLAN_PROFILES)
        plan->every = any_plan_default_every(plan->sizes[0]);
    return any_plan_check(plan, any_machine_cores(), error);
}

/* Returns FALSE to let the spin button write the number itself. */
static gboolean on_every_output(GtkSpinButton *every)
{
    if (gtk_spin_button_get_value(every) != DEFAULT_EVERY)
        return FALSE;
    gtk_editable_set_text(GTK_EDITABLE(every), "n/25");
    return TRUE;
}

/* A text that is no number, such as "n/25", reads as 0, which is DEFAULT_EVERY. */
static int on_every_input(GtkSpinButton *every, double *value)
{
    *value = g_ascii_strtod(gtk_editable_get_text(GTK_EDITABLE(every)), NULL);
    return TRUE;
}

/* An algorithm joins the grid together with ρ, and an estimator with the first algorithm. */
static AnyCurve curve_for_algorithm(const AnyAlgorithm *algorithm)
{
    return (AnyCurve){.algorithm = algorithm, .estimator = &any_rho};
}

static AnyCurve curve_for_estimator(const AnyEstimator *estimator)
{
    return (AnyCurve){.algorithm = any_algorithms[0], .estimator = estimator};
}

static void on_script_chosen(gpointer self, const AnyScript *script)
{
    AnyCurve curve;
    if (any_script_is_algorithm(script))
        curve = curve_for_algorithm(&script->algorithm);
    else
        curve = curve_for_estimator(&script->estimator);
    add_to_grid(self, curve);
    gtk_check_button_set_active(find_check_button(self, curve), TRUE);
}

static void set_up_grid(AnyBenchForm *self)
{
    self->algorithms = g_ptr_array_new();
    self->estimators = g_ptr_array_new();
    for (const AnyEstimator *const *estimator = any_estimators; *estimator; estimator++)
        add_to_grid(self, curve_for_estimator(*estimator));
    for (const AnyAlgorithm *const *algorithm = any_algorithms; *algorithm; algorithm++)
        add_to_grid(self, curve_for_algorithm(*algorithm));
}

static void set_up_drop_downs(AnyBenchForm *self)
{
    g_autoptr(GtkStringList) kinds = gtk_string_list_new(NULL);
    for (guint kind = 0; kind < G_N_ELEMENTS(KIND_NAMES); kind++)
        gtk_string_list_append(kinds, _(KIND_NAMES[kind]));
    gtk_drop_down_set_model(self->kind, G_LIST_MODEL(kinds));

    g_autoptr(GtkStringList) metrics = gtk_string_list_new(NULL);
    for (guint metric = 0; any_metric_ids[metric]; metric++)
        gtk_string_list_append(metrics, any_metric_name(metric));
    gtk_drop_down_set_model(self->metric, G_LIST_MODEL(metrics));

    any_set_shape_choices(self->shape);
}

/* Page Up and Page Down go ten times as far as @step. */
static void set_up_spin_button(GtkSpinButton *button, double value, double min, double max,
                               double step)
{
    GtkAdjustment *adjustment = gtk_adjustment_new(value, min, max, step, 10 * step, 0);
    gtk_spin_button_configure(button, adjustment, 0, 0);
}

static void finalize(GObject *object)
{
    AnyBenchForm *self = ANY_BENCH_FORM(object);
    g_ptr_array_unref(self->algorithms);
    g_ptr_array_unref(self->estimators);
    G_OBJECT_CLASS(any_bench_form_parent_class)->finalize(object);
}

static void any_bench_form_class_init(AnyBenchFormClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    changed_signal = any_signal_new(class, "changed", 0);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("benchmark/bench-form.ui"));
    ANY_BIND(AnyBenchForm, kind);
    ANY_BIND(AnyBenchForm, shape);
    ANY_BIND(AnyBenchForm, metric);
    ANY_BIND(AnyBenchForm, sizes);
    ANY_BIND(AnyBenchForm, lists);
    ANY_BIND(AnyBenchForm, every);
    ANY_BIND(AnyBenchForm, seed);
    ANY_BIND(AnyBenchForm, curves);
    ANY_BIND_CALLBACK(on_edited);
}

static void any_bench_form_init(AnyBenchForm *self)
{
    self->is_updating = TRUE; /* until the first plan is shown */
    gtk_widget_init_template(GTK_WIDGET(self));
    set_up_drop_downs(self);
    g_signal_connect(self->every, "output", G_CALLBACK(on_every_output), NULL);
    g_signal_connect(self->every, "input", G_CALLBACK(on_every_input), NULL);
    set_up_spin_button(self->lists, 1, 1, ANY_MAX_LISTS, 100);
    set_up_spin_button(self->every, DEFAULT_EVERY, 0, MAX_EVERY, 1);
    set_up_spin_button(self->seed, 1, 0, ANY_MAX_SEED, 1);
    set_up_grid(self);
    gtk_box_append(GTK_BOX(self), any_script_menu_new(FALSE, on_script_chosen, self));
}
