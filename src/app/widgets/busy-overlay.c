#include "app/widgets/busy-overlay.h"

#include "app/services/background-work.h"
#include "app/services/widget-helpers.h"

#define TICK_MILLISECONDS 100
#define TICKS_BEFORE_NOTICE 3 /* so that quick work shows nothing */
#define DIMMED_OPACITY 0.25
#define PROGRESS_BAR_WIDTH 260

struct _AnyBusyOverlay {
    AdwBin parent;
    GtkWidget *notice; /* the box with the progress bar and the button */
    GtkProgressBar *progress;
    GCancellable *work;
    guint timer;
    guint ticks; /* of that timer, so far */
};

G_DEFINE_FINAL_TYPE(AnyBusyOverlay, any_busy_overlay, ADW_TYPE_BIN)

static guint stop_signal;

static void show_notice(AnyBusyOverlay *self, gboolean shown)
{
    gtk_widget_set_visible(self->notice, shown);
    gtk_widget_set_opacity(adw_bin_get_child(ADW_BIN(self)), shown ? DIMMED_OPACITY : 1);
}

static gboolean on_tick(gpointer data)
{
    AnyBusyOverlay *self = data;
    if (!any_button_is_held(self))
        gtk_progress_bar_set_fraction(self->progress, any_work_progress(self->work));
    self->ticks++;
    if (self->ticks == TICKS_BEFORE_NOTICE)
        show_notice(self, TRUE);
    return G_SOURCE_CONTINUE;
}

void any_busy_overlay_set_work(AnyBusyOverlay *self, GCancellable *work)
{
    g_set_object(&self->work, work);
    if (work && !self->timer) {
        self->ticks = 0;
        self->timer = g_timeout_add(TICK_MILLISECONDS, on_tick, self);
    } else if (!work) {
        g_clear_handle_id(&self->timer, g_source_remove);
        show_notice(self, FALSE);
    }
}

static void on_stop(AnyBusyOverlay *self)
{
    g_signal_emit(self, stop_signal, 0);
}

/* Children are painted in order, so the notice must stay the last one to lie on top. */
static void raise_notice(AnyBusyOverlay *self)
{
    if (self->notice)
        gtk_widget_insert_before(self->notice, GTK_WIDGET(self), NULL);
}

static void dispose(GObject *object)
{
    AnyBusyOverlay *self = ANY_BUSY_OVERLAY(object);
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_object(&self->work);
    g_clear_pointer(&self->notice, gtk_widget_unparent);
    G_OBJECT_CLASS(any_busy_overlay_parent_class)->dispose(object);
}

static void any_busy_overlay_class_init(AnyBusyOverlayClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    stop_signal = any_signal_new(class, "stop", 0);
}

static void any_busy_overlay_init(AnyBusyOverlay *self)
{
    self->notice =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 12, "halign",
                     GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER, "visible", FALSE, NULL);
    gtk_widget_add_css_class(self->notice, "notice");
    self->progress = g_object_new(GTK_TYPE_PROGRESS_BAR, "name", "recording", "width-request",
                                  PROGRESS_BAR_WIDTH, NULL);
    GtkWidget *stop = g_object_new(GTK_TYPE_BUTTON, "name", "stop", "label", _("Stop"), "halign",
                                   GTK_ALIGN_CENTER, NULL);
    g_signal_connect_swapped(stop, "clicked", G_CALLBACK(on_stop), self);
    gtk_box_append(GTK_BOX(self->notice), gtk_label_new(_("Recording the run…")));
    gtk_box_append(GTK_BOX(self->notice), GTK_WIDGET(self->progress));
    gtk_box_append(GTK_BOX(self->notice), stop);
    gtk_widget_set_parent(self->notice, GTK_WIDGET(self));
    g_signal_connect(self, "notify::child", G_CALLBACK(raise_notice), NULL);
}
