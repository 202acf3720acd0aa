#include "app/widgets/glossary-tooltip.h"

#include "draw/paint/text.h"

#include <math.h>

#define HOVER_DELAY_MILLISECONDS 350
#define UNSCALED_HEIGHT 600 /* on a taller canvas, the tooltip grows */
#define FRAME_RADIUS 5      /* of the frame around the term */
#define FRAME_WIDTH 2
#define MARGIN 4 /* between the tooltip and the edges of the canvas */

/* The terms of a picture are numbered from 1, in the order in which they were painted. */
#define NO_TERM 0

struct AnyGlossaryTooltip {
    GtkWidget *canvas;
    AnyPainter *painter;
    AnyXY pointer;
    guint hover_timer;
    int shown_term; /* its number, or NO_TERM */
    char *text;     /* nullable */
};

/* Returns NULL if the latest picture has no term of that @number. */
static const AnySpot *find_term(const AnyGlossaryTooltip *self, int number)
{
    int count = 0;
    for (guint i = 0; i < self->painter->spots->len; i++) {
        const AnySpot *spot = &g_array_index(self->painter->spots, AnySpot, i);
        if (spot->kind != ANY_SPOT_TERM)
            continue;
        count++;
        if (count == number)
            return spot;
    }
    return NULL;
}

/* Returns its number, or NO_TERM. Where an item and a term overlap, the item wins. */
static int term_under_pointer(const AnyGlossaryTooltip *self)
{
    const AnySpot *term = any_painter_find_spot(self->painter, ANY_SPOT_TERM, self->pointer);
    if (!term || any_painter_find_spot(self->painter, ANY_SPOT_ITEM, self->pointer))
        return NO_TERM;
    int number = 1;
    while (find_term(self, number) != term)
        number++;
    return number;
}

static void show_term(AnyGlossaryTooltip *self, int number)
{
    g_clear_handle_id(&self->hover_timer, g_source_remove);
    if (self->shown_term != number)
        gtk_widget_queue_draw(self->canvas);
    self->shown_term = number;
}

void any_glossary_tooltip_hide(AnyGlossaryTooltip *self)
{
    show_term(self, NO_TERM);
}

/* Tab goes through the terms of the picture before it lets the focus leave the canvas. */
static gboolean on_key(AnyGlossaryTooltip *self, guint key, guint code G_GNUC_UNUSED,
                       GdkModifierType modifiers)
{
    const gboolean is_tab = key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab;
    if (!is_tab || (modifiers & GDK_CONTROL_MASK))
        return GDK_EVENT_PROPAGATE;
    const int direction = (modifiers & GDK_SHIFT_MASK) ? -1 : 1;
    const int number = self->shown_term + direction;
    if (number == NO_TERM || find_term(self, number)) {
        show_term(self, number);
        return GDK_EVENT_STOP;
    }
    any_glossary_tooltip_hide(self);
    return GDK_EVENT_PROPAGATE;
}

static void on_hover_timer(gpointer data)
{
    AnyGlossaryTooltip *self = data;
    self->hover_timer = 0;
    show_term(self, term_under_pointer(self));
}

static void on_motion(AnyGlossaryTooltip *self, double x, double y)
{
    /* GTK repeats the last motion after each frame. */
    if (hypot(x - self->pointer.x, y - self->pointer.y) < 1)
        return;
    self->pointer = (AnyXY){x, y};
    /* A tooltip that is already shown follows the pointer at once. The first one waits. */
    const int term = term_under_pointer(self);
    if (self->shown_term != NO_TERM) {
        show_term(self, term);
        return;
    }
    g_clear_handle_id(&self->hover_timer, g_source_remove);
    if (term != NO_TERM)
        self->hover_timer = g_timeout_add_once(HOVER_DELAY_MILLISECONDS, on_hover_timer, self);
}

/* Takes ownership of @text (nullable). A screen reader gets it as the canvas's description. */
static void take_text(AnyGlossaryTooltip *self, char *text)
{
    if (g_strcmp0(self->text, text) != 0)
        gtk_accessible_update_property(GTK_ACCESSIBLE(self->canvas),
                                       GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text ? text : "", -1);
    g_free(self->text);
    self->text = text;
}

void any_glossary_tooltip_paint(AnyGlossaryTooltip *self, double width, double height)
{
    AnyPainter *painter = self->painter;
    const AnySpot *spot = find_term(self, self->shown_term);
    if (!spot) {
        take_text(self, NULL);
        return;
    }
    take_text(self, any_term_explain(spot->id, &painter->examples[spot->lane]));

    const double scale = MAX(sqrt(height / UNSCALED_HEIGHT), 1);
    const AnyRect term = {spot->rect.x / scale, spot->rect.y / scale, spot->rect.w / scale,
                          spot->rect.h / scale};
    const AnyRect bounds = {MARGIN, MARGIN, width / scale - 2 * MARGIN,
                            height / scale - 2 * MARGIN};
    cairo_scale(painter->cr, scale, scale);
    any_paint_frame(painter, term, FRAME_RADIUS, FRAME_WIDTH, painter->theme->focus);
    any_paint_tooltip(painter, term, bounds, self->text);
}

AnyGlossaryTooltip *any_glossary_tooltip_new(GtkWidget *canvas, AnyPainter *painter)
{
    AnyGlossaryTooltip *self = g_new(AnyGlossaryTooltip, 1);
    *self = (AnyGlossaryTooltip){.canvas = canvas, .painter = painter};
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *focus = gtk_event_controller_focus_new();
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(any_glossary_tooltip_hide), self);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(any_glossary_tooltip_hide), self);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(canvas, keys);
    gtk_widget_add_controller(canvas, motion);
    gtk_widget_add_controller(canvas, focus);
    return self;
}

void any_glossary_tooltip_free(AnyGlossaryTooltip *self)
{
    g_clear_handle_id(&self->hover_timer, g_source_remove);
    g_free(self->text);
    g_free(self);
}
