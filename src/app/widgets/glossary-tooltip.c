#include "app/widgets/glossary-tooltip.h"

#include "draw/paint/text.h"

#include <math.h>

#define REST_MILLISECONDS 350
#define PLAIN_HEIGHT 600 /* on a taller canvas, the type grows */

struct AnyGlossaryTooltip {
    GtkWidget *canvas;
    AnyPainter *painter;
    AnyXY pointer;
    guint timer;
    int shown; /* which of the picture's terms, from 1; 0 for none */
    char *text;
};

/* Term number @number of the latest picture, or NULL. */
static const AnySpot *term_at(const AnyGlossaryTooltip *self, int number)
{
    for (guint i = 0; i < self->painter->spots->len; i++) {
        const AnySpot *spot = &g_array_index(self->painter->spots, AnySpot, i);
        if (spot->kind == ANY_SPOT_TERM && --number == 0)
            return spot;
    }
    return NULL;
}

static int find_pointed(const AnyGlossaryTooltip *self)
{
    const AnySpot *pointed = any_painter_find_spot(self->painter, ANY_SPOT_TERM, self->pointer);
    if (!pointed || any_painter_find_spot(self->painter, ANY_SPOT_ITEM, self->pointer))
        return 0;
    int number = 1;
    while (term_at(self, number) != pointed)
        number++;
    return number;
}

static void show(AnyGlossaryTooltip *self, int number)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    if (self->shown != number)
        gtk_widget_queue_draw(self->canvas);
    self->shown = number;
}

void any_glossary_tooltip_hide(AnyGlossaryTooltip *tip)
{
    show(tip, 0);
}

/* Tab goes through the terms of the picture before it leaves. */
static gboolean on_key(AnyGlossaryTooltip *self, guint key, guint code G_GNUC_UNUSED,
                       GdkModifierType modifiers)
{
    if ((key != GDK_KEY_Tab && key != GDK_KEY_ISO_Left_Tab) || modifiers & GDK_CONTROL_MASK)
        return FALSE;
    const int number = self->shown + (modifiers & GDK_SHIFT_MASK ? -1 : 1);
    const gboolean stays = number == 0 || term_at(self, number);
    show(self, stays ? number : 0);
    return stays;
}

static void on_rested(gpointer data)
{
    AnyGlossaryTooltip *self = data;
    self->timer = 0;
    show(self, find_pointed(self));
}

static void on_motion(AnyGlossaryTooltip *self, double x, double y)
{
    /* GTK repeats the last motion after each frame. */
    if (hypot(x - self->pointer.x, y - self->pointer.y) < 1)
        return;
    self->pointer = (AnyXY){x, y};
    const int pointed = find_pointed(self);
    show(self, self->shown ? pointed : 0);
    if (pointed && !self->shown)
        self->timer = g_timeout_add_once(REST_MILLISECONDS, on_rested, self);
}

void any_glossary_tooltip_paint(AnyGlossaryTooltip *tip, double width, double height)
{
    AnyPainter *painter = tip->painter;
    const AnySpot *spot = term_at(tip, tip->shown);
    g_autofree char *before = g_steal_pointer(&tip->text);
    tip->text = spot ? any_term_explain(spot->id, &painter->examples[spot->lane]) : NULL;
    if (g_strcmp0(before, tip->text) != 0)
        gtk_accessible_update_property(GTK_ACCESSIBLE(tip->canvas),
                                       GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, spot ? tip->text : "",
                                       -1);
    if (!spot)
        return;
    const double scale = MAX(sqrt(height / PLAIN_HEIGHT), 1);
    const AnyRect near = {spot->rect.x / scale, spot->rect.y / scale, spot->rect.w / scale,
                          spot->rect.h / scale};
    cairo_scale(painter->cr, scale, scale);
    any_paint_frame(painter, near, 5, 2, painter->theme->focus);
    any_paint_tooltip(painter, near, (AnyRect){4, 4, width / scale - 8, height / scale - 8},
                      tip->text);
}

const char *any_glossary_tooltip_text(const AnyGlossaryTooltip *tip)
{
    return tip->text;
}

AnyGlossaryTooltip *any_glossary_tooltip_new(GtkWidget *canvas, AnyPainter *painter)
{
    AnyGlossaryTooltip *self = g_new(AnyGlossaryTooltip, 1);
    *self = (AnyGlossaryTooltip){canvas, .painter = painter};
    GtkEventController *motion = gtk_event_controller_motion_new(),
                       *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(any_glossary_tooltip_hide), self);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(any_glossary_tooltip_hide), self);
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(canvas, keys);
    gtk_widget_add_controller(canvas, motion);
    gtk_widget_add_controller(canvas, focus);
    return self;
}

void any_glossary_tooltip_free(AnyGlossaryTooltip *tip)
{
    g_clear_handle_id(&tip->timer, g_source_remove);
    g_free(tip->text);
    g_free(tip);
}
