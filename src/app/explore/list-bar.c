#include "app/explore/list-bar.h"

#include "app/services/widget-helpers.h"

/* A longer generated list is not spelt out in the field. */
#define MAX_SHOWN_ITEMS 100

struct _AnyListBar {
    GtkBox parent;
    GtkEntry *entry;
    GtkSpinButton *size, *seed, *slips, *blur;
    GtkDropDown *shape;
    gboolean is_typed;   /* the entry, not the other fields, gives the list */
    gboolean is_filling; /* the code, not the user, is setting the fields */
};

G_DEFINE_FINAL_TYPE(AnyListBar, any_list_bar, GTK_TYPE_BOX)

static guint changed_signal;

void any_list_bar_show(AnyListBar *self, const AnyRunSetup *setup)
{
    g_autoptr(AnyList) list = any_list_source_make(&setup->list, ANY_MAX_TRACE_ITEMS, NULL);
    self->is_filling = TRUE;
    self->is_typed = setup->list.numbers != NULL;
    const gboolean is_spelt_out = self->is_typed || list->n <= MAX_SHOWN_ITEMS;
    g_autofree char *numbers = is_spelt_out ? g_strjoinv(" ", list->labels) : g_strdup("");
    gtk_editable_set_text(GTK_EDITABLE(self->entry), numbers);
    gtk_entry_set_placeholder_text(self->entry, _("Generated; type here for your own"));
    gtk_spin_button_set_value(self->size, list->n);
    gtk_spin_button_set_value(self->seed, setup->list.seed);
    gtk_spin_button_set_value(self->slips, setup->sort_settings.noise.slips);
    gtk_spin_button_set_value(self->blur, setup->sort_settings.noise.blur);
    gtk_drop_down_set_selected(self->shape, setup->list.shape);
    self->is_filling = FALSE;
}

GtkWidget *any_list_bar_read(AnyListBar *self, AnyRunSetup *setup)
{
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self->entry));
    any_replace_text(&setup->list.numbers, self->is_typed ? text : NULL);
    setup->list.n = gtk_spin_button_get_value_as_int(self->size);
    setup->list.seed = (guint32)gtk_spin_button_get_value(self->seed);
    setup->list.shape = gtk_drop_down_get_selected(self->shape);
    setup->sort_settings.noise.slips = gtk_spin_button_get_value(self->slips);
    setup->sort_settings.noise.blur = gtk_spin_button_get_value(self->blur);
    return self->is_typed ? GTK_WIDGET(self->entry) : GTK_WIDGET(self->size);
}

static void announce(AnyListBar *self, gboolean is_typed)
{
    if (self->is_filling)
        return;
    self->is_typed = is_typed;
    g_signal_emit(self, changed_signal, 0);
}

static void on_typed(AnyListBar *self)
{
    announce(self, TRUE);
}

static void on_generated(AnyListBar *self)
{
    announce(self, FALSE);
}

static void on_noise(AnyListBar *self)
{
    announce(self, self->is_typed);
}

static void on_shuffled(AnyListBar *self)
{
    gtk_spin_button_set_value(self->seed, (guint32)gtk_spin_button_get_value(self->seed) + 1U);
}

static void any_list_bar_class_init(AnyListBarClass *class)
{
    changed_signal = any_signal_new(class, "changed", 0);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("explore/list-bar.ui"));
    ANY_BIND(AnyListBar, entry);
    ANY_BIND(AnyListBar, size);
    ANY_BIND(AnyListBar, seed);
    ANY_BIND(AnyListBar, slips);
    ANY_BIND(AnyListBar, blur);
    ANY_BIND_CALLBACK(on_noise);
    ANY_BIND(AnyListBar, shape);
    ANY_BIND_CALLBACK(on_typed);
    ANY_BIND_CALLBACK(on_generated);
    ANY_BIND_CALLBACK(on_shuffled);
}

static void any_list_bar_init(AnyListBar *self)
{
    self->is_filling = TRUE;
    gtk_widget_init_template(GTK_WIDGET(self));
    any_set_shape_choices(self->shape);
}
