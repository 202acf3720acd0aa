#include "app/explore/curve-chooser.h"

#include "app/services/widget-helpers.h"
#include "script/script-loader.h"

struct _AnyCurveChooser {
    GtkBox parent;
    GtkDropDown *algorithm, *estimator;
    GPtrArray *algorithms, *estimators; /* those of the lists, which end with commands */
    GtkWidget *edit;
    GtkLabel *card;
    AnyCurve current; /* GObject may hold a notification back until after the code has set it */
    gboolean setting;
};

G_DEFINE_FINAL_TYPE(AnyCurveChooser, any_curve_chooser, GTK_TYPE_BOX)

static guint changed_signal, script_signal;

AnyCurve any_curve_chooser_get(AnyCurveChooser *self)
{
    return self->current;
}

static const AnyScript *script_at(const AnyCurveChooser *self, const GPtrArray *entries,
                                  guint index)
{
    return entries == self->algorithms ? ((const AnyAlgorithm *)entries->pdata[index])->script
                                       : ((const AnyEstimator *)entries->pdata[index])->script;
}

/* A user's script joins the list, in place of an earlier version of it. */
static void select_entry(AnyCurveChooser *self, GtkDropDown *chooser, GPtrArray *entries,
                         gconstpointer entry, const AnyScript *script)
{
    guint index;
    if (!g_ptr_array_find(entries, entry, &index)) {
        for (index = 0; index < entries->len &&
                        !(script_at(self, entries, index) &&
                          g_str_equal(script_at(self, entries, index)->id, script->id));)
            index++;
        const gboolean replaces = index < entries->len;
        if (replaces)
            g_ptr_array_remove_index(entries, index);
        g_ptr_array_insert(entries, (int)index, (gpointer)entry);
        gtk_string_list_splice(GTK_STRING_LIST(gtk_drop_down_get_model(chooser)), index, replaces,
                               (const char *[]){script->id, NULL});
    }
    gtk_drop_down_set_selected(chooser, index);
}

static char *describe(const AnyAlgorithm *algorithm)
{
    if (algorithm->script)
        return g_markup_printf_escaped(
            "<big><b>%s</b></big>\n%s\n\n<b>%s</b>  %s", _(algorithm->name), _(algorithm->idea),
            _("Native estimate:"), algorithm->has_native ? _("yes") : _("no"));
    return g_markup_printf_escaped(
        "<big><b>%s</b></big>\n%s\n\n<b>%s</b>  %s\n<b>%s</b>  %s\n<b>%s</b>  %s\n<b>%s</b>  %s",
        _(algorithm->name), _(algorithm->idea), _("Comparisons:"), algorithm->comparisons,
        _("All operations:"), algorithm->operations, _("Native estimate:"),
        algorithm->has_native ? _("yes") : _("no"), _("Of interest for:"), _(algorithm->interest));
}

void any_curve_chooser_set(AnyCurveChooser *self, AnyCurve curve)
{
    self->current = curve;
    self->setting = TRUE;
    select_entry(self, self->algorithm, self->algorithms, curve.algorithm, curve.algorithm->script);
    select_entry(self, self->estimator, self->estimators, curve.estimator, curve.estimator->script);
    self->setting = FALSE;
    gtk_widget_set_visible(self->edit, curve.algorithm->script || curve.estimator->script);
    g_autofree char *algorithm = describe(curve.algorithm);
    g_autofree char *estimator =
        g_markup_printf_escaped("<b>%s %s</b>\n%s%s", _("Estimator:"), _(curve.estimator->name),
                                _(curve.estimator->summary), curve.estimator->script ? "" : ".");
    g_autofree char *card = g_strjoin("\n\n", algorithm, estimator, NULL);
    gtk_label_set_markup(self->card, card);
}

static void on_chosen(AnyCurveChooser *self)
{
    if (self->setting)
        return;
    const guint row = gtk_drop_down_get_selected(self->algorithm),
                column = gtk_drop_down_get_selected(self->estimator);
    if (row >= self->algorithms->len || column >= self->estimators->len) {
        any_curve_chooser_set(self, self->current);
        g_signal_emit(self, script_signal, 0,
                      row < self->algorithms->len ? ANY_SCRIPT_ACTION_OPEN_ESTIMATOR
                                                  : (int)(row - self->algorithms->len));
        return;
    }
    AnyCurve curve = {self->algorithms->pdata[row], self->estimators->pdata[column]};
    if (any_curve_equal(curve, self->current))
        return;
    if (curve.algorithm != self->current.algorithm &&
        (!any_curve_check(curve, 1, NULL) || curve.algorithm->expects_errors))
        curve.estimator = any_usual_estimator(curve.algorithm);
    any_curve_chooser_set(self, curve);
    g_signal_emit(self, changed_signal, 0);
}

static void on_edit(AnyCurveChooser *self)
{
    g_signal_emit(self, script_signal, 0, ANY_SCRIPT_ACTION_EDIT);
}

static void show_short_name(AnyCurveChooser *self, GtkListItem *item)
{
    const guint index = gtk_list_item_get_position(item);
    const char *name = index < self->estimators->len
                           ? _(((const AnyEstimator *)self->estimators->pdata[index])->name)
                           : "";
    gtk_list_item_set_child(
        item, g_object_new(GTK_TYPE_LABEL, "label", name, "max-width-chars", 8, "ellipsize",
                           g_utf8_strlen(name, -1) > 8 ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE,
                           NULL));
}

static void make_label(AnyCurveChooser *self G_GNUC_UNUSED, GtkListItem *item)
{
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    GtkExpression *entry = gtk_property_expression_new(GTK_TYPE_LIST_ITEM, NULL, "item");
    gtk_expression_bind(gtk_property_expression_new(GTK_TYPE_STRING_OBJECT, entry, "string"), label,
                        "label", item);
    gtk_list_item_set_child(item, label);
}

/* A button may shorten a name, so that no name widens the window. Its list does not. */
static void shorten(AnyCurveChooser *self, GtkDropDown *chooser, const char *signal, GCallback fill)
{
    g_autoptr(GtkListItemFactory) button = gtk_signal_list_item_factory_new();
    g_signal_connect_object(button, signal, fill, self, G_CONNECT_SWAPPED);
    if (!gtk_drop_down_get_list_factory(chooser))
        gtk_drop_down_set_list_factory(chooser, gtk_drop_down_get_factory(chooser));
    gtk_drop_down_set_factory(chooser, button);
}

void any_curve_chooser_make_compact(AnyCurveChooser *self)
{
    shorten(self, self->estimator, "bind", G_CALLBACK(show_short_name));
}

static void finalize(GObject *object)
{
    g_ptr_array_unref(ANY_CURVE_CHOOSER(object)->algorithms);
    g_ptr_array_unref(ANY_CURVE_CHOOSER(object)->estimators);
    G_OBJECT_CLASS(any_curve_chooser_parent_class)->finalize(object);
}

static void any_curve_chooser_class_init(AnyCurveChooserClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    script_signal = any_signal_new(class, "script", 1);
    changed_signal = any_signal_new(class, "changed", 0);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("explore/curve-chooser.ui"));
    ANY_BIND(AnyCurveChooser, algorithm);
    ANY_BIND(AnyCurveChooser, estimator);
    ANY_BIND(AnyCurveChooser, card);
    ANY_BIND(AnyCurveChooser, edit);
    ANY_BIND_CALLBACK(on_edit);
    ANY_BIND_CALLBACK(on_chosen);
}

static void any_curve_chooser_init(AnyCurveChooser *self)
{
    self->setting = TRUE;
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autoptr(GtkStringList) algorithms = gtk_string_list_new(NULL);
    g_autoptr(GtkStringList) estimators = gtk_string_list_new(NULL);
    self->algorithms = g_ptr_array_new();
    self->estimators = g_ptr_array_new();
    for (const AnyAlgorithm *const *algorithm = any_algorithms; *algorithm; algorithm++)
        g_ptr_array_add(self->algorithms, (gpointer)*algorithm);
    for (const AnyEstimator *const *estimator = any_estimators; *estimator; estimator++)
        g_ptr_array_add(self->estimators, (gpointer)*estimator);
    for (const char *const *id = any_shipped_ids; *id; id++) {
        const AnyScript *script = any_script_shipped(*id);
        if (any_script_is_algorithm(script))
            g_ptr_array_add(self->algorithms, (gpointer)&script->algorithm);
        else
            g_ptr_array_add(self->estimators, (gpointer)&script->estimator);
    }
    for (guint i = 0; i < self->algorithms->len; i++)
        gtk_string_list_append(algorithms,
                               _(((const AnyAlgorithm *)self->algorithms->pdata[i])->name));
    for (guint i = 0; i < self->estimators->len; i++)
        gtk_string_list_take(
            estimators,
            g_strdup_printf(_("%s estimate"),
                            _(((const AnyEstimator *)self->estimators->pdata[i])->name)));
    /* In the order of AnyScriptAction. */
    gtk_string_list_append(algorithms, _("New Script…"));
    gtk_string_list_append(algorithms, _("Open Script…"));
    gtk_string_list_append(estimators, _("Open Script…"));
    gtk_drop_down_set_model(self->algorithm, G_LIST_MODEL(algorithms));
    gtk_drop_down_set_model(self->estimator, G_LIST_MODEL(estimators));
    shorten(self, self->algorithm, "setup", G_CALLBACK(make_label));
    shorten(self, self->estimator, "setup", G_CALLBACK(make_label));
}
