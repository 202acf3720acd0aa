#include "app/explore/list-bar.h"

#include "app/services/widget-helpers.h"

/* A longer generated list is not spelt out in the field. */
#define MAX_SHOWN_ITEMS 100

struct _AnyListBar {
    GtkBox parent;
    GtkEntry *entry;
    GtkSpinButton *size, *seed, *slips, *blur;
    GtkDropDown *shape;
    gboolean typed; /* the entry, not the other fields, gives the list */
    gboolean showing;
};

G_DEFINE_FINAL_TYPE(AnyListBar, any_list_bar, GTK_TYPE_BOX)

static guint changed_signal;

void any_list_bar_show(AnyListBar *self, const AnyLesson *lesson)
{
    g_autoptr(AnyList) list = any_lesson_list(lesson, NULL);
    g_autofree char *numbers = lesson->numbers || list->n <= MAX_SHOWN_ITEMS
                                   ? g_strjoinv(" ", list->labels)
                                   : g_strdup("");
    self->showing = TRUE;
    self->typed = lesson->numbers != NULL;
    gtk_editable_set_text(GTK_EDITABLE(self->entry), numbers);
    gtk_entry_set_placeholder_text(self->entry, _("Generated; type here for your own"));
    gtk_spin_button_set_value(self->size, list->n);
    gtk_spin_button_set_value(self->seed, lesson->seed);
    gtk_spin_button_set_value(self->slips, lesson->noise.slips);
    gtk_spin_button_set_value(self->blur, lesson->noise.blur);
    gtk_drop_down_set_selected(self->shape, lesson->shape);
    self->showing = FALSE;
}

GtkWidget *any_list_bar_read(AnyListBar *self, AnyLesson *lesson)
{
    any_lesson_set_text(&lesson->numbers,
                        self->typed ? gtk_editable_get_text(GTK_EDITABLE(self->entry)) : NULL);
    lesson->n = gtk_spin_button_get_value_as_int(self->size);
    lesson->seed = (guint32)gtk_spin_button_get_value(self->seed);
    lesson->shape = gtk_drop_down_get_selected(self->shape);
    lesson->noise =
        (AnyNoise){gtk_spin_button_get_value(self->slips), gtk_spin_button_get_value(self->blur)};
    return self->typed ? GTK_WIDGET(self->entry) : GTK_WIDGET(self->size);
}

static void announce(AnyListBar *self, gboolean typed)
{
    if (self->showing)
        return;
    self->typed = typed;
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
    announce(self, self->typed);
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
    self->showing = TRUE;
    gtk_widget_init_template(GTK_WIDGET(self));
    any_set_shape_choices(self->shape);
}
