#include "app/benchmark/bench-form.h"

#include "app/services/widget-helpers.h"
#include "app/widgets/script-menu.h"
#include "base/machine-limits.h"
#include "script/name-lookup.h"

struct _AnyBenchForm {
    GtkBox parent;
    GtkDropDown *kind, *shape, *metric;
    GtkEditable *sizes;
    GtkSpinButton *lists, *every, *seed;
    GtkGrid *curves; /* a row for each algorithm, and a column for each estimator */
    GPtrArray *algorithms, *estimators; /* of those rows and columns */
    AnyPlan shown;                      /* the form keeps the order of its curves */
    gboolean showing;
};

G_DEFINE_FINAL_TYPE(AnyBenchForm, any_bench_form, GTK_TYPE_BOX)

static guint changed_signal;

static GtkCheckButton *box_of(AnyBenchForm *self, AnyCurve curve)
{
    guint row, column;
    if (!g_ptr_array_find(self->algorithms, curve.algorithm, &row) ||
        !g_ptr_array_find(self->estimators, curve.estimator, &column))
        return NULL;
    return GTK_CHECK_BUTTON(gtk_grid_get_child_at(self->curves, 1 + (int)column, 1 + (int)row));
}

/* The curves of the grid are numbered row by row. */
static guint count_curves(const AnyBenchForm *self)
{
    return self->algorithms->len * self->estimators->len;
}

static AnyCurve curve_at(const AnyBenchForm *self, guint index)
{
    return (AnyCurve){self->algorithms->pdata[index / self->estimators->len],
                      self->estimators->pdata[index % self->estimators->len]};
}

static void on_edited(AnyBenchForm *self);

static GtkWidget *new_heading(const char *name, const AnyScript *script)
{
    return g_object_new(GTK_TYPE_LABEL, "label", _(name), "tooltip-text",
                        script ? script->id : NULL, "ellipsize",
                        script ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE, NULL);
}

/* Gives @curve a row and a column, if it lacks them. Estimators for tiny lists only are left to the
 * command line. */
static void make_room(AnyBenchForm *self, AnyCurve curve)
{
    if (!g_ptr_array_find(self->algorithms, curve.algorithm, NULL)) {
        GtkWidget *heading = new_heading(curve.algorithm->name, curve.algorithm->script);
        g_object_set(heading, "xalign", 0.0, "hexpand", TRUE, NULL);
        g_ptr_array_add(self->algorithms, (gpointer)curve.algorithm);
        gtk_grid_attach(self->curves, heading, 0, (int)self->algorithms->len, 1, 1);
    }
    if (!g_ptr_array_find(self->estimators, curve.estimator, NULL) &&
        curve.estimator->max_items >= ANY_MAX_TRACE_ITEMS) {
        g_ptr_array_add(self->estimators, (gpointer)curve.estimator);
        gtk_grid_attach(self->curves, new_heading(curve.estimator->name, curve.estimator->script),
                        (int)self->estimators->len, 0, 1, 1);
    }
    for (guint i = 0; i < count_curves(self); i++) {
        const AnyCurve cell = curve_at(self, i);
        if (box_of(self, cell) || !any_curve_check(cell, 1, NULL))
            continue;
        g_autofree char *id = any_curve_id(cell);
        g_autofree char *name = any_curve_name(cell);
        GtkWidget *box = g_object_new(GTK_TYPE_CHECK_BUTTON, "name", id, "tooltip-text", name,
                                      "halign", GTK_ALIGN_CENTER, NULL);
        g_signal_connect_swapped(box, "toggled", G_CALLBACK(on_edited), self);
        gtk_grid_attach(self->curves, box, 1 + (int)(i % self->estimators->len),
                        1 + (int)(i / self->estimators->len), 1, 1);
    }
}

/* Counting comparisons needs no estimator: the column of ρ then stands for the algorithms. */
static void show_kind(AnyBenchForm *self)
{
    const gboolean profiles = gtk_drop_down_get_selected(self->kind) == ANY_PLAN_PROFILES;
    gtk_widget_set_sensitive(GTK_WIDGET(self->every), profiles);
    gtk_widget_set_sensitive(GTK_WIDGET(self->metric), profiles);
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->curves)); child;
         child = gtk_widget_get_next_sibling(child)) {
        int column, row;
        gtk_grid_query_child(self->curves, child, &column, &row, NULL, NULL);
        gtk_widget_set_visible(
            child, profiles || (row > 0 &&
                                (column == 0 || self->estimators->pdata[column - 1] == &any_rho)));
    }
}

void any_bench_form_show(AnyBenchForm *self, const AnyPlan *plan)
{
    g_autofree char *sizes = any_plan_sizes_text(plan);
    const gboolean usual =
        plan->kind != ANY_PLAN_PROFILES || plan->every == any_plan_default_every(plan->sizes[0]);
    self->showing = TRUE;
    self->shown = *plan;
    gtk_drop_down_set_selected(self->kind, plan->kind);
    gtk_drop_down_set_selected(self->shape, plan->shape);
    gtk_drop_down_set_selected(self->metric, plan->metric);
    gtk_editable_set_text(self->sizes, sizes);
    gtk_spin_button_set_value(self->lists, plan->lists);
    gtk_spin_button_set_value(self->every, usual ? 0 : plan->every);
    gtk_spin_button_set_value(self->seed, plan->seed);
    for (guint i = 0; i < plan->n_curves; i++)
        make_room(self, plan->curves[i]);
    for (guint i = 0; i < count_curves(self); i++)
        if (box_of(self, curve_at(self, i)))
            gtk_check_button_set_active(box_of(self, curve_at(self, i)),
                                        any_plan_find_curve(plan, curve_at(self, i)) >= 0);
    show_kind(self);
    self->showing = FALSE;
}

static void add_if_ticked(AnyBenchForm *self, AnyPlan *plan, AnyCurve curve)
{
    GtkCheckButton *box = box_of(self, curve);
    if (box && gtk_check_button_get_active(box) && gtk_widget_get_visible(GTK_WIDGET(box)) &&
        any_plan_find_curve(plan, curve) < 0 && plan->n_curves < ANY_MAX_CURVES)
        plan->curves[plan->n_curves++] = curve;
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
    for (guint i = 0; i < self->shown.n_curves; i++)
        add_if_ticked(self, plan, self->shown.curves[i]);
    for (guint i = 0; i < count_curves(self); i++)
        add_if_ticked(self, plan, curve_at(self, i));
    any_curves_tell_apart(plan->curves, plan->n_curves);
    if (plan->n_curves == 0)
        return any_fail(error, ANY_ERROR_USAGE, _("Choose at least one algorithm."));
    if (!any_plan_parse_sizes(plan, gtk_editable_get_text(self->sizes), error))
        return FALSE;
    if (plan->kind == ANY_PLAN_PROFILES)
        plan->metric = gtk_drop_down_get_selected(self->metric);
    if (plan->every == 0 || plan->kind != ANY_PLAN_PROFILES)
        plan->every = any_plan_default_every(plan->sizes[0]);
    return any_plan_check(plan, any_machine_cores(), error);
}

static void on_edited(AnyBenchForm *self)
{
    if (self->showing)
        return;
    show_kind(self);
    g_signal_emit(self, changed_signal, 0);
}

/* 0 stands for the default. */
static gboolean on_every_output(GtkSpinButton *every)
{
    if (gtk_spin_button_get_value(every) == 0)
        gtk_editable_set_text(GTK_EDITABLE(every), "n/25");
    return gtk_spin_button_get_value(every) == 0;
}

static int on_every_input(GtkSpinButton *every, double *value)
{
    *value = g_ascii_strtod(gtk_editable_get_text(GTK_EDITABLE(every)), NULL);
    return TRUE;
}

static void on_script_chosen(gpointer self, const AnyScript *script)
{
    const AnyCurve curve = any_script_is_algorithm(script)
                               ? (AnyCurve){&script->algorithm, &any_rho}
                               : (AnyCurve){any_algorithms[0], &script->estimator};
    make_room(self, curve);
    gtk_check_button_set_active(box_of(self, curve), TRUE);
}

static void fill_curves(AnyBenchForm *self)
{
    self->algorithms = g_ptr_array_new();
    self->estimators = g_ptr_array_new();
    for (const AnyEstimator *const *estimator = any_estimators; *estimator; estimator++)
        make_room(self, (AnyCurve){any_algorithms[0], *estimator});
    for (const AnyAlgorithm *const *algorithm = any_algorithms; *algorithm; algorithm++)
        make_room(self, (AnyCurve){*algorithm, &any_rho});
    gtk_widget_insert_after(any_script_menu_new(FALSE, on_script_chosen, self),
                            gtk_widget_get_parent(GTK_WIDGET(self->curves)),
                            GTK_WIDGET(self->curves));
}

static void finalize(GObject *object)
{
    g_ptr_array_unref(ANY_BENCH_FORM(object)->algorithms);
    g_ptr_array_unref(ANY_BENCH_FORM(object)->estimators);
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
    self->showing = TRUE;
    gtk_widget_init_template(GTK_WIDGET(self));
    any_set_choices(self->kind, (const char *[]){_("Error profiles"), _("Comparisons"), NULL});
    any_set_choices(self->metric, (const char *[]){any_metric_name(ANY_METRIC_FOOTRULE),
                                                   any_metric_name(ANY_METRIC_KENDALL), NULL});
    any_set_shape_choices(self->shape);
    g_signal_connect(self->every, "output", G_CALLBACK(on_every_output), NULL);
    g_signal_connect(self->every, "input", G_CALLBACK(on_every_input), NULL);
    gtk_spin_button_configure(self->lists, gtk_adjustment_new(1, 1, ANY_MAX_LISTS, 100, 1000, 0), 0,
                              0);
    gtk_spin_button_configure(self->every, gtk_adjustment_new(0, 0, 1000000, 1, 10, 0), 0, 0);
    gtk_spin_button_configure(self->seed, gtk_adjustment_new(1, 0, ANY_MAX_SEED, 1, 10, 0), 0, 0);
    fill_curves(self);
}
