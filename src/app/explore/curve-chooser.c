#include "app/explore/curve-chooser.h"

#include "app/widgets/widgets.h"

struct _AnyCurveChooser {
    GtkBox parent;
    GtkDropDown *algorithm, *estimator;
    GtkLabel *card;
    AnyCurve current; /* GObject may hold a notification back until after the code has set it */
    gboolean setting;
};

G_DEFINE_FINAL_TYPE(AnyCurveChooser, any_curve_chooser, GTK_TYPE_BOX)

static guint changed_signal;

AnyCurve any_curve_chooser_get(AnyCurveChooser *self)
{
    return (AnyCurve){any_algorithms[gtk_drop_down_get_selected(self->algorithm)],
                      any_estimators[gtk_drop_down_get_selected(self->estimator)]};
}

void any_curve_chooser_set(AnyCurveChooser *self, AnyCurve curve)
{
    const AnyAlgorithm *algorithm = curve.algorithm;
    self->current = curve;
    self->setting = TRUE;
    gtk_drop_down_set_selected(self->algorithm, any_algorithm_index(algorithm));
    gtk_drop_down_set_selected(self->estimator, any_estimator_index(curve.estimator));
    self->setting = FALSE;
    g_autofree char *card = g_markup_printf_escaped(
        "<big><b>%s</b></big>\n%s\n\n<b>%s</b>  %s\n<b>%s</b>  %s\n<b>%s</b>  %s\n<b>%s</b>  %s\n\n<b>%s %s</b>\n%s.",
        _(algorithm->name), _(algorithm->idea), _("Comparisons:"), algorithm->comparisons,
        _("All operations:"), algorithm->operations, _("Native estimate:"),
        algorithm->has_native ? _("yes") : _("no"), _("Of interest for:"), _(algorithm->interest),
        _("Estimator:"), _(curve.estimator->name), _(curve.estimator->summary));
    gtk_label_set_markup(self->card, card);
}

static void on_chosen(AnyCurveChooser *self)
{
    if (self->setting)
        return;
    AnyCurve curve = any_curve_chooser_get(self);
    if (any_curve_equal(curve, self->current))
        return;
    if (curve.algorithm != self->current.algorithm && !any_curve_check(curve, 1, NULL))
        curve.estimator = &any_rho;
    any_curve_chooser_set(self, curve);
    g_signal_emit(self, changed_signal, 0);
}

static void show_short_name(GtkListItemFactory *factory G_GNUC_UNUSED, GtkListItem *item)
{
    gtk_list_item_set_child(
        item, gtk_label_new(_(any_estimators[gtk_list_item_get_position(item)]->name)));
}

static void make_label(GtkListItemFactory *factory G_GNUC_UNUSED, GtkListItem *item)
{
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    GtkExpression *entry = gtk_property_expression_new(GTK_TYPE_LIST_ITEM, NULL, "item");
    gtk_expression_bind(gtk_property_expression_new(GTK_TYPE_STRING_OBJECT, entry, "string"), label,
                        "label", item);
    gtk_list_item_set_child(item, label);
}

/* Four choosers must fit side by side, so a button may shorten a name. Its list does not. */
static void shorten(GtkDropDown *chooser, const char *signal, GCallback fill)
{
    g_autoptr(GtkListItemFactory) button = gtk_signal_list_item_factory_new();
    g_signal_connect(button, signal, fill, NULL);
    gtk_drop_down_set_list_factory(chooser, gtk_drop_down_get_factory(chooser));
    gtk_drop_down_set_factory(chooser, button);
}

void any_curve_chooser_make_compact(AnyCurveChooser *self)
{
    shorten(self->algorithm, "setup", G_CALLBACK(make_label));
    shorten(self->estimator, "bind", G_CALLBACK(show_short_name));
}

static void any_curve_chooser_class_init(AnyCurveChooserClass *class)
{
    changed_signal = any_signal_new(class, "changed", 0);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("explore/curve-chooser.ui"));
    ANY_BIND(AnyCurveChooser, algorithm);
    ANY_BIND(AnyCurveChooser, estimator);
    ANY_BIND(AnyCurveChooser, card);
    ANY_BIND_CALLBACK(on_chosen);
}

static void any_curve_chooser_init(AnyCurveChooser *self)
{
    self->setting = TRUE;
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autoptr(GtkStringList) algorithms = gtk_string_list_new(NULL);
    g_autoptr(GtkStringList) estimators = gtk_string_list_new(NULL);
    for (const AnyAlgorithm *const *algorithm = any_algorithms; *algorithm; algorithm++)
        gtk_string_list_append(algorithms, _((*algorithm)->name));
    for (const AnyEstimator *const *estimator = any_estimators; *estimator; estimator++)
        gtk_string_list_take(estimators, g_strdup_printf(_("%s estimate"), _((*estimator)->name)));
    gtk_drop_down_set_model(self->algorithm, G_LIST_MODEL(algorithms));
    gtk_drop_down_set_model(self->estimator, G_LIST_MODEL(estimators));
}
