#include "app/explore/algorithm-chooser.h"

#include "app/services/widget-helpers.h"
#include "script/script-loader.h"

#define MAX_COMPACT_CHARACTERS 8

/* A row at the end of a drop-down, which asks for an action rather than makes a choice. */
typedef struct {
    const char *label;
    AnyScriptAction action;
} ActionRow;

static const ActionRow ALGORITHM_ACTIONS[] = {
    {N_("New Script…"), ANY_SCRIPT_ACTION_NEW},
    {N_("Open Script…"), ANY_SCRIPT_ACTION_OPEN},
};

static const ActionRow ESTIMATOR_ACTIONS[] = {
    {N_("Open Script…"), ANY_SCRIPT_ACTION_OPEN_ESTIMATOR},
};

/* A row that stands for an algorithm or an estimator. Both pointers are borrowed. */
typedef struct {
    gconstpointer value;     /* the AnyAlgorithm or AnyEstimator */
    const AnyScript *script; /* NULL if it is built in */
} Choice;

struct _AnyAlgorithmChooser {
    GtkBox parent;
    GtkDropDown *algorithm, *estimator;
    GArray *algorithms, *estimators; /* of Choice: the rows that come before the action rows */
    GtkWidget *edit_button;
    GtkLabel *description;
    /* GObject may delay a notification until is_updating is FALSE again. Comparing with this curve
     * tells such a notification from a choice by the user. */
    AnyCurve current;
    gboolean is_updating; /* the program is setting the drop-downs, not the user */
};

G_DEFINE_FINAL_TYPE(AnyAlgorithmChooser, any_algorithm_chooser, GTK_TYPE_BOX)

static guint changed_signal, script_signal;

AnyCurve any_algorithm_chooser_get(AnyAlgorithmChooser *self)
{
    return self->current;
}

static Choice algorithm_choice(const AnyAlgorithm *algorithm)
{
    return (Choice){.value = algorithm, .script = algorithm->script};
}

static Choice estimator_choice(const AnyEstimator *estimator)
{
    return (Choice){.value = estimator, .script = estimator->script};
}

static const AnyAlgorithm *algorithm_at(const AnyAlgorithmChooser *self, guint row)
{
    return g_array_index(self->algorithms, Choice, row).value;
}

static const AnyEstimator *estimator_at(const AnyAlgorithmChooser *self, guint row)
{
    return g_array_index(self->estimators, Choice, row).value;
}

static gboolean find_value(const GArray *choices, gconstpointer value, guint *row)
{
    for (guint i = 0; i < choices->len; i++) {
        if (g_array_index(choices, Choice, i).value == value) {
            *row = i;
            return TRUE;
        }
    }
    return FALSE;
}

/* Adds a user's script to the drop-down, in place of any earlier version of it. Returns its row. */
static guint add_script(GtkDropDown *drop_down, GArray *choices, Choice choice)
{
    GtkStringList *model = GTK_STRING_LIST(gtk_drop_down_get_model(drop_down));
    const char *const labels[] = {choice.script->id, NULL};
    for (guint row = 0; row < choices->len; row++) {
        Choice *earlier = &g_array_index(choices, Choice, row);
        if (earlier->script && g_str_equal(earlier->script->id, choice.script->id)) {
            *earlier = choice;
            gtk_string_list_splice(model, row, 1, labels);
            return row;
        }
    }
    const guint new_row = choices->len;
    g_array_append_val(choices, choice);
    gtk_string_list_splice(model, new_row, 0, labels);
    return new_row;
}

static void select_choice(GtkDropDown *drop_down, GArray *choices, Choice choice)
{
    guint row;
    if (!find_value(choices, choice.value, &row))
        row = add_script(drop_down, choices, choice);
    gtk_drop_down_set_selected(drop_down, row);
}

static char *describe_algorithm(const AnyAlgorithm *algorithm)
{
    const char *has_native_estimate = algorithm->has_native_estimate ? _("yes") : _("no");
    if (algorithm->script)
        return g_markup_printf_escaped("<big><b>%s</b></big>\n%s\n\n<b>%s</b>  %s",
                                       _(algorithm->name), _(algorithm->idea),
                                       _("Native estimate:"), has_native_estimate);
    return g_markup_printf_escaped(
        "<big><b>%s</b></big>\n%s\n\n<b>%s</b>  %s\n<b>%s</b>  %s\n<b>%s</b>  %s\n<b>%s</b>  %s",
        _(algorithm->name), _(algorithm->idea), _("Comparisons:"), algorithm->comparisons,
        _("All operations:"), algorithm->operations, _("Native estimate:"), has_native_estimate,
        _("Of interest for:"), _(algorithm->interest));
}

static char *describe_estimator(const AnyEstimator *estimator)
{
    /* The built-in summaries have no full stop, and a script's is shown as its author wrote it. */
    const char *full_stop = estimator->script ? "" : ".";
    return g_markup_printf_escaped("<b>%s %s</b>\n%s%s", _("Estimator:"), _(estimator->name),
                                   _(estimator->summary), full_stop);
}

void any_algorithm_chooser_set(AnyAlgorithmChooser *self, AnyCurve curve)
{
    self->current = curve;
    self->is_updating = TRUE;
    select_choice(self->algorithm, self->algorithms, algorithm_choice(curve.algorithm));
    select_choice(self->estimator, self->estimators, estimator_choice(curve.estimator));
    self->is_updating = FALSE;
    gtk_widget_set_visible(self->edit_button, curve.algorithm->script || curve.estimator->script);

    g_autofree char *algorithm = describe_algorithm(curve.algorithm);
    g_autofree char *estimator = describe_estimator(curve.estimator);
    g_autofree char *description = g_strjoin("\n\n", algorithm, estimator, NULL);
    gtk_label_set_markup(self->description, description);
}

/* An action row does not stay selected. */
static void activate_action_row(AnyAlgorithmChooser *self, const ActionRow *row)
{
    any_algorithm_chooser_set(self, self->current);
    g_signal_emit(self, script_signal, 0, row->action);
}

static void choose_curve(AnyAlgorithmChooser *self, AnyCurve curve)
{
    if (any_curve_equal(curve, self->current))
        return;
    if (curve.algorithm != self->current.algorithm) {
        const gboolean estimator_fits = any_curve_check(curve, 1, NULL);
        if (!estimator_fits || curve.algorithm->expects_errors)
            curve.estimator = any_usual_estimator(curve.algorithm);
    }
    any_algorithm_chooser_set(self, curve);
    g_signal_emit(self, changed_signal, 0);
}

static void on_selected(AnyAlgorithmChooser *self)
{
    if (self->is_updating)
        return;
    const guint algorithm_row = gtk_drop_down_get_selected(self->algorithm);
    const guint estimator_row = gtk_drop_down_get_selected(self->estimator);
    g_return_if_fail(algorithm_row != GTK_INVALID_LIST_POSITION);
    g_return_if_fail(estimator_row != GTK_INVALID_LIST_POSITION);

    if (algorithm_row >= self->algorithms->len)
        activate_action_row(self, &ALGORITHM_ACTIONS[algorithm_row - self->algorithms->len]);
    else if (estimator_row >= self->estimators->len)
        activate_action_row(self, &ESTIMATOR_ACTIONS[estimator_row - self->estimators->len]);
    else
        choose_curve(self, (AnyCurve){.algorithm = algorithm_at(self, algorithm_row),
                                      .estimator = estimator_at(self, estimator_row)});
}

static void on_edit_clicked(AnyAlgorithmChooser *self)
{
    g_signal_emit(self, script_signal, 0, ANY_SCRIPT_ACTION_EDIT);
}

static void bind_compact_label(AnyAlgorithmChooser *self, GtkListItem *item)
{
    const guint row = gtk_list_item_get_position(item);
    const char *name = "";
    if (row < self->estimators->len)
        name = _(estimator_at(self, row)->name);
    GtkWidget *label = gtk_label_new(name);
    gtk_label_set_max_width_chars(GTK_LABEL(label), MAX_COMPACT_CHARACTERS);
    if (g_utf8_strlen(name, -1) > MAX_COMPACT_CHARACTERS)
        gtk_label_set_ellipsize(GTK_LABEL(label), PANGO_ELLIPSIZE_END);
    gtk_list_item_set_child(item, label);
}

static void set_up_ellipsized_label(AnyAlgorithmChooser *self G_GNUC_UNUSED, GtkListItem *item)
{
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    GtkExpression *row = gtk_property_expression_new(GTK_TYPE_LIST_ITEM, NULL, "item");
    GtkExpression *text = gtk_property_expression_new(GTK_TYPE_STRING_OBJECT, row, "string");
    gtk_expression_bind(text, label, "label", item);
    gtk_list_item_set_child(item, label);
}

/* Lets @make_label, a handler of a factory's @signal, make the label on the button of @drop_down.
 * That label may shorten a name, so that no name widens the window. The list keeps whole names. */
static void set_button_factory(AnyAlgorithmChooser *self, GtkDropDown *drop_down,
                               const char *signal, GCallback make_label)
{
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();
    g_signal_connect_object(factory, signal, make_label, self, G_CONNECT_SWAPPED);
    if (!gtk_drop_down_get_list_factory(drop_down))
        gtk_drop_down_set_list_factory(drop_down, gtk_drop_down_get_factory(drop_down));
    gtk_drop_down_set_factory(drop_down, factory);
}

void any_algorithm_chooser_make_compact(AnyAlgorithmChooser *self)
{
    set_button_factory(self, self->estimator, "bind", G_CALLBACK(bind_compact_label));
}

static void finalize(GObject *object)
{
    AnyAlgorithmChooser *self = ANY_ALGORITHM_CHOOSER(object);
    g_array_unref(self->algorithms);
    g_array_unref(self->estimators);
    G_OBJECT_CLASS(any_algorithm_chooser_parent_class)->finalize(object);
}

static void any_algorithm_chooser_class_init(AnyAlgorithmChooserClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    script_signal = any_signal_new(class, "script-action", 1);
    changed_signal = any_signal_new(class, "changed", 0);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("explore/algorithm-chooser.ui"));
    ANY_BIND(AnyAlgorithmChooser, algorithm);
    ANY_BIND(AnyAlgorithmChooser, estimator);
    ANY_BIND(AnyAlgorithmChooser, description);
    ANY_BIND(AnyAlgorithmChooser, edit_button);
    ANY_BIND_CALLBACK(on_edit_clicked);
    ANY_BIND_CALLBACK(on_selected);
}

static void append_choice(GArray *choices, Choice choice)
{
    g_array_append_val(choices, choice);
}

/* The built-in algorithms and estimators come first, and then the shipped scripts. */
static void collect_choices(AnyAlgorithmChooser *self)
{
    self->algorithms = g_array_new(FALSE, FALSE, sizeof(Choice));
    self->estimators = g_array_new(FALSE, FALSE, sizeof(Choice));
    for (const AnyAlgorithm *const *algorithm = any_algorithms; *algorithm; algorithm++)
        append_choice(self->algorithms, algorithm_choice(*algorithm));
    for (const AnyEstimator *const *estimator = any_estimators; *estimator; estimator++)
        append_choice(self->estimators, estimator_choice(*estimator));
    for (const char *const *id = any_shipped_script_ids; *id; id++) {
        const AnyScript *script = any_script_shipped(*id);
        if (any_script_is_algorithm(script))
            append_choice(self->algorithms, algorithm_choice(&script->algorithm));
        else
            append_choice(self->estimators, estimator_choice(&script->estimator));
    }
}

static void fill_algorithm_drop_down(AnyAlgorithmChooser *self)
{
    g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
    for (guint row = 0; row < self->algorithms->len; row++)
        gtk_string_list_append(labels, _(algorithm_at(self, row)->name));
    for (guint i = 0; i < G_N_ELEMENTS(ALGORITHM_ACTIONS); i++)
        gtk_string_list_append(labels, _(ALGORITHM_ACTIONS[i].label));
    gtk_drop_down_set_model(self->algorithm, G_LIST_MODEL(labels));
}

static void fill_estimator_drop_down(AnyAlgorithmChooser *self)
{
    g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
    for (guint row = 0; row < self->estimators->len; row++) {
        const char *name = _(estimator_at(self, row)->name);
        gtk_string_list_take(labels, g_strdup_printf(_("%s estimate"), name));
    }
    for (guint i = 0; i < G_N_ELEMENTS(ESTIMATOR_ACTIONS); i++)
        gtk_string_list_append(labels, _(ESTIMATOR_ACTIONS[i].label));
    gtk_drop_down_set_model(self->estimator, G_LIST_MODEL(labels));
}

static void any_algorithm_chooser_init(AnyAlgorithmChooser *self)
{
    self->is_updating = TRUE; /* until the first curve is set */
    gtk_widget_init_template(GTK_WIDGET(self));
    collect_choices(self);
    fill_algorithm_drop_down(self);
    fill_estimator_drop_down(self);
    set_button_factory(self, self->algorithm, "setup", G_CALLBACK(set_up_ellipsized_label));
    set_button_factory(self, self->estimator, "setup", G_CALLBACK(set_up_ellipsized_label));
}
