#include "app/widgets/diagram-canvas.h"

#include "app/services/widget-helpers.h"

#include <math.h>

#define ZOOM_STEP 1.3
#define PIXELS_A_NOTCH 40
#define CLICK_SLACK 5 /* pixels that a click may move */

typedef enum {
    DRAG_NONE,
    DRAG_PAN,
    DRAG_JOIN,
    DRAG_SEEK
} Drag;

struct _AnyDiagramCanvas {
    AnyCanvas parent;
    AnyView view;
    guint n;
    AnyItem *tour;
    GSimpleActionGroup *actions;
    gboolean joins;

    AnyXY pointer, origin;
    double pinch; /* its scale so far */
    Drag drag;
    gboolean moved;
    int pressed;  /* the item under the press */
    AnyRect area; /* of the diagram or the curve under the press */
};

G_DEFINE_FINAL_TYPE(AnyDiagramCanvas, any_diagram_canvas, any_canvas_get_type())

static guint clicked_signal, dragged_signal, sought_signal, restyled_signal;

static const AnySpot *spot_at(AnyDiagramCanvas *self, AnySpotKind kind, AnyXY point)
{
    return any_painter_find_spot(any_canvas_painter(ANY_CANVAS(self)), kind, point);
}

static int item_at(AnyDiagramCanvas *self, AnyXY point)
{
    const AnySpot *spot = spot_at(self, ANY_SPOT_ITEM, point);
    return spot && spot->id < (int)self->n ? spot->id : ANY_NO_ITEM;
}

static void point_at(AnyDiagramCanvas *self, int item)
{
    if (self->view.focus != item)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->view.focus = item;
    if (item != ANY_NO_ITEM)
        self->view.recent = item;
}

AnyView *any_diagram_canvas_view(AnyDiagramCanvas *self)
{
    return &self->view;
}

static void zoom(AnyDiagramCanvas *self, double factor, double x, double y)
{
    any_view_zoom(&self->view, factor, x, y, self->n);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void reset_zoom(AnyDiagramCanvas *self)
{
    any_view_reset_zoom(&self->view);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void any_diagram_canvas_reset(AnyDiagramCanvas *self, guint n)
{
    self->n = n;
    self->view.focus = self->view.picked = self->view.recent = self->pressed = ANY_NO_ITEM;
    self->drag = DRAG_NONE;
    g_clear_pointer(&self->tour, g_free);
    reset_zoom(self);
}

void any_diagram_canvas_set_hidden(AnyDiagramCanvas *self, const AnyView *view)
{
    self->view.hidden = view->hidden;
    self->view.spotlight = view->spotlight;
    self->view.hide_values = view->hide_values;
    g_signal_emit(self, restyled_signal, 0);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void any_diagram_canvas_set_style(AnyDiagramCanvas *self, const AnyView *view)
{
    GActionGroup *actions = G_ACTION_GROUP(self->actions);
    g_action_group_change_action_state(actions, "form",
                                       g_variant_new_string(any_form_ids[view->form]));
    g_action_group_change_action_state(actions, "layout",
                                       g_variant_new_string(any_layout_ids[view->layout]));
    g_action_group_change_action_state(actions, "height",
                                       g_variant_new_string(any_height_ids[view->height]));
    g_action_group_change_action_state(actions, "fill",
                                       g_variant_new_string(any_score_ids[view->fill]));
    any_diagram_canvas_set_hidden(self, view);
}

void any_diagram_canvas_set_key_order(AnyDiagramCanvas *self, const AnyItem *items)
{
    g_free(self->tour);
    self->tour = g_memdup2(items, self->n * sizeof *items);
}

void any_diagram_canvas_allow_dragging(AnyDiagramCanvas *self)
{
    self->joins = TRUE;
}

gboolean any_diagram_canvas_is_dragging(AnyDiagramCanvas *self, AnyXY *pointer)
{
    *pointer = self->pointer;
    return self->drag == DRAG_JOIN && self->moved;
}

gboolean any_diagram_canvas_pick(AnyDiagramCanvas *self, int item, AnyPair *pair)
{
    const int first = self->view.picked;
    self->view.picked = first == ANY_NO_ITEM ? item : ANY_NO_ITEM;
    *pair = (AnyPair){first, item};
    const gboolean complete = first != ANY_NO_ITEM && first != item;
    /* What happens next should be seen whole, not dimmed around the pointer. */
    if (complete)
        self->view.focus = ANY_NO_ITEM;
    gtk_widget_queue_draw(GTK_WIDGET(self));
    return complete;
}

static void step_focus(AnyDiagramCanvas *self, int direction)
{
    const int n = (int)self->n;
    int place = direction > 0 ? -1 : 0;
    for (int p = 0; p < n; p++)
        if ((self->tour ? self->tour[p] : p) == self->view.focus)
            place = p;
    place = (place + direction + n) % n;
    point_at(self, self->tour ? self->tour[place] : place);
}

gboolean any_diagram_canvas_press_key(AnyDiagramCanvas *self, guint key)
{
    const gboolean marked = self->view.focus != ANY_NO_ITEM || self->view.picked != ANY_NO_ITEM;
    if (self->n == 0)
        return FALSE;
    if (key == GDK_KEY_Up || key == GDK_KEY_Down) {
        step_focus(self, key == GDK_KEY_Up ? 1 : -1);
        gtk_widget_grab_focus(GTK_WIDGET(self));
    } else if ((key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) &&
               self->view.focus != ANY_NO_ITEM && gtk_widget_is_focus(GTK_WIDGET(self))) {
        g_signal_emit(self, clicked_signal, 0, self->view.focus);
    } else if (key == GDK_KEY_Escape && marked) {
        self->view.focus = self->view.picked = ANY_NO_ITEM;
        gtk_widget_queue_draw(GTK_WIDGET(self));
    } else if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add) {
        zoom(self, ZOOM_STEP, 0.5, 0.5);
    } else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract) {
        zoom(self, 1 / ZOOM_STEP, 0.5, 0.5);
    } else if (key == GDK_KEY_0) {
        reset_zoom(self);
    } else {
        return FALSE;
    }
    return TRUE;
}

static void on_motion(AnyDiagramCanvas *self, double x, double y)
{
    /* GTK repeats the last motion after each frame, which must not undo the keyboard's pointing. */
    if (self->drag != DRAG_NONE || hypot(x - self->pointer.x, y - self->pointer.y) < 1)
        return;
    self->pointer = (AnyXY){x, y};
    point_at(self, item_at(self, self->pointer));
}

static void on_leave(AnyDiagramCanvas *self)
{
    point_at(self, ANY_NO_ITEM);
}

/* FALSE if @point is not on a diagram. */
static gboolean zoom_at(AnyDiagramCanvas *self, double factor, AnyXY point)
{
    const AnySpot *spot = spot_at(self, ANY_SPOT_DIAGRAM, point);
    if (spot)
        zoom(self, factor, (point.x - spot->rect.x) / spot->rect.w,
             (point.y - spot->rect.y) / spot->rect.h);
    return spot != NULL;
}

/* A wheel reports notches, and a touchpad pixels. */
static gboolean on_scroll(AnyDiagramCanvas *self, double dx G_GNUC_UNUSED, double dy,
                          GtkEventControllerScroll *scroll)
{
    const double notches = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_SURFACE
                               ? dy / PIXELS_A_NOTCH
                               : dy;
    return zoom_at(self, pow(ZOOM_STEP, -CLAMP(notches, -1, 1)), self->pointer);
}

static void on_pinch_begin(AnyDiagramCanvas *self)
{
    self->pinch = 1;
    self->drag = DRAG_NONE;
}

static void on_pinch(AnyDiagramCanvas *self, double scale, GtkGesture *gesture)
{
    AnyXY centre = self->pointer;
    gtk_gesture_get_bounding_box_center(gesture, &centre.x, &centre.y);
    zoom_at(self, scale / self->pinch, centre);
    self->pinch = scale;
}

static void on_drag_update(AnyDiagramCanvas *self, double dx, double dy)
{
    const AnyXY before = self->pointer;
    self->pointer = (AnyXY){self->origin.x + dx, self->origin.y + dy};
    self->moved |= hypot(dx, dy) > CLICK_SLACK;
    if (self->drag == DRAG_SEEK) {
        g_signal_emit(self, sought_signal, 0,
                      (int)(1000 * CLAMP((self->pointer.x - self->area.x) / self->area.w, 0, 1)));
    } else if (self->drag == DRAG_PAN) {
        any_view_pan(&self->view, (self->pointer.x - before.x) / self->area.w,
                     (self->pointer.y - before.y) / self->area.h);
    } else if (self->drag == DRAG_JOIN && self->moved) {
        self->view.picked = self->pressed;
        point_at(self, item_at(self, self->pointer));
    }
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_drag_begin(AnyDiagramCanvas *self, double x, double y)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    self->origin = self->pointer = (AnyXY){x, y};
    self->moved = FALSE;
    self->pressed = item_at(self, self->origin);
    const AnySpot *diagram = spot_at(self, ANY_SPOT_DIAGRAM, self->origin),
                  *curve = spot_at(self, ANY_SPOT_CURVE, self->origin);
    self->drag = self->joins && self->pressed != ANY_NO_ITEM ? DRAG_JOIN
                 : diagram                                   ? DRAG_PAN
                 : curve                                     ? DRAG_SEEK
                                                             : DRAG_NONE;
    if (diagram || curve)
        self->area = (diagram ? diagram : curve)->rect;
    on_drag_update(self, 0, 0);
}

static void on_drag_end(AnyDiagramCanvas *self, double dx, double dy)
{
    on_drag_update(self, dx, dy);
    const Drag drag = self->drag;
    const int target = item_at(self, self->pointer);
    self->drag = DRAG_NONE;
    if (!self->moved && self->pressed != ANY_NO_ITEM) {
        g_signal_emit(self, clicked_signal, 0, self->pressed);
    } else if (drag == DRAG_JOIN) {
        self->view.picked = self->view.focus = ANY_NO_ITEM;
        if (target != ANY_NO_ITEM && target != self->pressed)
            g_signal_emit(self, dragged_signal, 0, self->pressed, target);
    }
}

static void on_style_changed(GSimpleAction *action, GVariant *state, gpointer data)
{
    AnyDiagramCanvas *self = data;
    const char *name = g_action_get_name(G_ACTION(action));
    const struct {
        const char *name, *const *ids;
        guint *field;
    } choices[] = {{"form", any_form_ids, &self->view.form},
                   {"layout", any_layout_ids, &self->view.layout},
                   {"height", any_height_ids, &self->view.height},
                   {"fill", any_score_ids, &self->view.fill}};
    for (guint i = 0; i < G_N_ELEMENTS(choices); i++)
        if (g_str_equal(name, choices[i].name))
            *choices[i].field =
                any_lookup(g_variant_get_string(state, NULL), choices[i].ids, "%s%s", NULL);
    if (g_str_equal(name, "by-lines"))
        self->view.by_lines = g_variant_get_boolean(state);
    g_simple_action_set_state(action, state);
    g_signal_emit(self, restyled_signal, 0);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void any_diagram_canvas_offer(AnyDiagramCanvas *self, gboolean pairs, gboolean lines)
{
    GActionMap *actions = G_ACTION_MAP(self->actions);
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(actions, "form")),
                                pairs);
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(actions, "by-lines")),
                                lines);
}

static void on_reset_zoom(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                          gpointer self)
{
    reset_zoom(self);
}

GtkWidget *any_diagram_canvas_new_view_button(AnyDiagramCanvas *self)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(ANY_RESOURCE("widgets/view-menu.ui"));
    GtkWidget *button = g_object_new(
        GTK_TYPE_MENU_BUTTON, "name", "view", "icon-name", "view-reveal-symbolic", "tooltip-text",
        _("View"), "menu-model", gtk_builder_get_object(builder, "view_menu"), NULL);
    gtk_widget_insert_action_group(button, "view", G_ACTION_GROUP(self->actions));
    return button;
}

static void finalize(GObject *object)
{
    AnyDiagramCanvas *self = ANY_DIAGRAM_CANVAS(object);
    g_free(self->tour);
    g_object_unref(self->actions);
    G_OBJECT_CLASS(any_diagram_canvas_parent_class)->finalize(object);
}

static void any_diagram_canvas_class_init(AnyDiagramCanvasClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    clicked_signal = any_signal_new(class, "clicked-item", 1);
    dragged_signal = any_signal_new(class, "dragged-item", 2);
    restyled_signal = any_signal_new(class, "restyled", 0);
    sought_signal = any_signal_new(class, "sought", 1);
}

static void any_diagram_canvas_init(AnyDiagramCanvas *self)
{
    static const GActionEntry entries[] = {
        {"layout", NULL, "s", "'untangled'", on_style_changed, {0}},
        {"height", NULL, "s", "'auto'", on_style_changed, {0}},
        {"form", NULL, "s", "'diagram'", on_style_changed, {0}},
        {"by-lines", NULL, NULL, "false", on_style_changed, {0}},
        {"fill", NULL, "s", "'rho'", on_style_changed, {0}},
        {.name = "reset-zoom", .activate = on_reset_zoom},
    };
    self->view = ANY_VIEW_DEFAULT;
    self->actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                    self);

    any_diagram_canvas_offer(self, FALSE, FALSE);

    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
    g_signal_connect_swapped(scroll, "scroll", G_CALLBACK(on_scroll), self);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    GtkGesture *pinch = gtk_gesture_zoom_new();
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), self);
    g_signal_connect_swapped(pinch, "scale-changed", G_CALLBACK(on_pinch), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(pinch));
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
    gtk_widget_add_controller(GTK_WIDGET(self), scroll);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
}
