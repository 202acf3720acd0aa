#include "app/widgets/diagram-canvas.h"

#include "app/services/widget-helpers.h"

#include <math.h>

#define ZOOM_STEP 1.3
#define PIXELS_PER_NOTCH 40 /* scrolling this far on a touchpad is like one notch of a wheel */
#define MAX_CLICK_PIXELS 5  /* a press that moves further is a drag, not a click */

typedef enum {
    DRAG_NONE,
    DRAG_PAN,  /* it moves the diagram */
    DRAG_JOIN, /* it goes from one item to another */
    DRAG_SEEK, /* it goes along the curve of a run, to choose a step */
} DragKind;

struct _AnyDiagramCanvas {
    AnyCanvas parent;
    AnyView view;
    guint n;
    AnyItem *key_order;          /* see any_diagram_canvas_set_key_order(); nullable */
    GSimpleActionGroup *actions; /* of the view menu */
    gboolean can_join;           /* a drag from an item is a DRAG_JOIN */

    AnyXY pointer;
    double pinch_scale; /* of the pinch that is under way, so far */

    DragKind drag;
    AnyXY drag_start;
    AnyRect drag_area;  /* of the diagram or the curve under drag_start */
    int pressed_item;   /* the item under drag_start, or ANY_NO_ITEM */
    gboolean has_moved; /* too far for a click */
};

G_DEFINE_FINAL_TYPE(AnyDiagramCanvas, any_diagram_canvas, any_canvas_get_type())

static guint clicked_signal, dragged_signal, seek_signal, view_changed_signal;

static const AnySpot *spot_at(AnyDiagramCanvas *self, AnySpotKind kind, AnyXY point)
{
    return any_painter_find_spot(any_canvas_painter(ANY_CANVAS(self)), kind, point);
}

static int item_at(AnyDiagramCanvas *self, AnyXY point)
{
    const AnySpot *spot = spot_at(self, ANY_SPOT_ITEM, point);
    /* The spots are those of the latest picture, which may still show a longer list. */
    if (!spot || spot->id >= (int)self->n)
        return ANY_NO_ITEM;
    return spot->id;
}

static void point_at(AnyDiagramCanvas *self, int item)
{
    if (self->view.focus != item)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->view.focus = item;
    if (item != ANY_NO_ITEM)
        self->view.recent = item;
}

static void clear_focus_and_pick(AnyDiagramCanvas *self)
{
    self->view.focus = ANY_NO_ITEM;
    self->view.picked = ANY_NO_ITEM;
}

static void notify_view_changed(AnyDiagramCanvas *self)
{
    g_signal_emit(self, view_changed_signal, 0);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

AnyView *any_diagram_canvas_view(AnyDiagramCanvas *self)
{
    return &self->view;
}

/* The point at the shares @x and @y of the visible area stays where it is. */
static void zoom(AnyDiagramCanvas *self, double factor, double x, double y)
{
    any_view_zoom(&self->view, factor, x, y, self->n);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void zoom_at_centre(AnyDiagramCanvas *self, double factor)
{
    zoom(self, factor, 0.5, 0.5);
}

static void reset_zoom(AnyDiagramCanvas *self)
{
    any_view_reset_zoom(&self->view);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void any_diagram_canvas_reset(AnyDiagramCanvas *self, guint n)
{
    self->n = n;
    clear_focus_and_pick(self);
    self->view.recent = ANY_NO_ITEM;
    self->pressed_item = ANY_NO_ITEM;
    self->drag = DRAG_NONE;
    g_clear_pointer(&self->key_order, g_free);
    reset_zoom(self);
}

void any_diagram_canvas_set_hidden(AnyDiagramCanvas *self, const AnyView *view)
{
    self->view.hidden = view->hidden;
    self->view.spotlight = view->spotlight;
    self->view.hide_values = view->hide_values;
    notify_view_changed(self);
}

/* Goes through the @action, so that the menu shows the choice too. */
static void choose_in_menu(AnyDiagramCanvas *self, const char *action, const char *id)
{
    g_action_group_change_action_state(G_ACTION_GROUP(self->actions), action,
                                       g_variant_new_string(id));
}

void any_diagram_canvas_set_view_settings(AnyDiagramCanvas *self, const AnyView *view)
{
    choose_in_menu(self, "form", any_form_ids[view->form]);
    choose_in_menu(self, "layout", any_layout_ids[view->layout]);
    choose_in_menu(self, "height", any_height_ids[view->height]);
    choose_in_menu(self, "fill", any_score_ids[view->fill]);
    any_diagram_canvas_set_hidden(self, view);
}

void any_diagram_canvas_set_key_order(AnyDiagramCanvas *self, const AnyItem *items)
{
    g_free(self->key_order);
    self->key_order = g_memdup2(items, self->n * sizeof *items);
}

void any_diagram_canvas_allow_joining(AnyDiagramCanvas *self)
{
    self->can_join = TRUE;
}

gboolean any_diagram_canvas_is_joining(AnyDiagramCanvas *self, AnyXY *pointer)
{
    *pointer = self->pointer;
    return self->drag == DRAG_JOIN && self->has_moved;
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

/* The keyboard. */

static int item_in_key_order(const AnyDiagramCanvas *self, int place)
{
    return self->key_order ? self->key_order[place] : place;
}

/* Returns -1 if nothing is pointed at. */
static int find_focus_in_key_order(const AnyDiagramCanvas *self)
{
    for (int place = 0; place < (int)self->n; place++)
        if (item_in_key_order(self, place) == self->view.focus)
            return place;
    return -1;
}

/* Both wrap around. With nothing pointed at, they start at the first item and at the last. */
static void point_at_next(AnyDiagramCanvas *self)
{
    const int place = (find_focus_in_key_order(self) + 1) % (int)self->n;
    point_at(self, item_in_key_order(self, place));
}

static void point_at_previous(AnyDiagramCanvas *self)
{
    int place = find_focus_in_key_order(self) - 1;
    if (place < 0)
        place = (int)self->n - 1;
    point_at(self, item_in_key_order(self, place));
}

gboolean any_diagram_canvas_press_key(AnyDiagramCanvas *self, guint key)
{
    GtkWidget *widget = GTK_WIDGET(self);
    if (self->n == 0)
        return FALSE;
    switch (key) {
    case GDK_KEY_Up:
        point_at_next(self);
        gtk_widget_grab_focus(widget);
        return TRUE;
    case GDK_KEY_Down:
        point_at_previous(self);
        gtk_widget_grab_focus(widget);
        return TRUE;
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
        if (self->view.focus == ANY_NO_ITEM || !gtk_widget_is_focus(widget))
            return FALSE;
        g_signal_emit(self, clicked_signal, 0, self->view.focus);
        return TRUE;
    case GDK_KEY_Escape:
        if (self->view.focus == ANY_NO_ITEM && self->view.picked == ANY_NO_ITEM)
            return FALSE;
        clear_focus_and_pick(self);
        gtk_widget_queue_draw(widget);
        return TRUE;
    case GDK_KEY_plus:
    case GDK_KEY_equal:
    case GDK_KEY_KP_Add:
        zoom_at_centre(self, ZOOM_STEP);
        return TRUE;
    case GDK_KEY_minus:
    case GDK_KEY_KP_Subtract:
        zoom_at_centre(self, 1 / ZOOM_STEP);
        return TRUE;
    case GDK_KEY_0:
        reset_zoom(self);
        return TRUE;
    default:
        return FALSE;
    }
}

/* The pointer. */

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

/* Returns FALSE if @point is not on a diagram. */
static gboolean zoom_at(AnyDiagramCanvas *self, double factor, AnyXY point)
{
    const AnySpot *spot = spot_at(self, ANY_SPOT_DIAGRAM, point);
    if (!spot)
        return FALSE;
    const AnyRect area = spot->rect;
    zoom(self, factor, (point.x - area.x) / area.w, (point.y - area.y) / area.h);
    return TRUE;
}

/* A wheel reports notches, and a touchpad pixels. */
static gboolean on_scroll(AnyDiagramCanvas *self, double dx G_GNUC_UNUSED, double dy,
                          GtkEventControllerScroll *scroll)
{
    double notches = dy;
    if (gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_SURFACE)
        notches = dy / PIXELS_PER_NOTCH;
    const double factor = pow(ZOOM_STEP, -CLAMP(notches, -1, 1));
    return zoom_at(self, factor, self->pointer);
}

static void on_pinch_begin(AnyDiagramCanvas *self)
{
    self->pinch_scale = 1;
    self->drag = DRAG_NONE;
}

static void on_pinch(AnyDiagramCanvas *self, double scale, GtkGesture *gesture)
{
    AnyXY centre = self->pointer;
    gtk_gesture_get_bounding_box_center(gesture, &centre.x, &centre.y);
    zoom_at(self, scale / self->pinch_scale, centre);
    self->pinch_scale = scale;
}

static void on_drag_update(AnyDiagramCanvas *self, double dx, double dy)
{
    const AnyXY before = self->pointer;
    self->pointer = (AnyXY){self->drag_start.x + dx, self->drag_start.y + dy};
    if (hypot(dx, dy) > MAX_CLICK_PIXELS)
        self->has_moved = TRUE;
    if (self->drag == DRAG_SEEK) {
        const double share = (self->pointer.x - self->drag_area.x) / self->drag_area.w;
        const int thousandths = (int)(1000 * CLAMP(share, 0, 1));
        g_signal_emit(self, seek_signal, 0, thousandths);
    } else if (self->drag == DRAG_PAN) {
        any_view_pan(&self->view, (self->pointer.x - before.x) / self->drag_area.w,
                     (self->pointer.y - before.y) / self->drag_area.h);
    } else if (self->drag == DRAG_JOIN && self->has_moved) {
        self->view.picked = self->pressed_item;
        point_at(self, item_at(self, self->pointer));
    }
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_drag_begin(AnyDiagramCanvas *self, double x, double y)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    self->drag_start = (AnyXY){x, y};
    self->pointer = self->drag_start;
    self->has_moved = FALSE;
    self->pressed_item = item_at(self, self->drag_start);
    const AnySpot *diagram = spot_at(self, ANY_SPOT_DIAGRAM, self->drag_start);
    const AnySpot *curve = spot_at(self, ANY_SPOT_CURVE, self->drag_start);
    if (self->can_join && self->pressed_item != ANY_NO_ITEM) {
        self->drag = DRAG_JOIN;
    } else if (diagram) {
        self->drag = DRAG_PAN;
        self->drag_area = diagram->rect;
    } else if (curve) {
        self->drag = DRAG_SEEK;
        self->drag_area = curve->rect;
    } else {
        self->drag = DRAG_NONE;
    }
    on_drag_update(self, 0, 0);
}

static void on_drag_end(AnyDiagramCanvas *self, double dx, double dy)
{
    on_drag_update(self, dx, dy);
    const DragKind drag = self->drag;
    const int target = item_at(self, self->pointer);
    self->drag = DRAG_NONE;
    if (!self->has_moved && self->pressed_item != ANY_NO_ITEM) {
        g_signal_emit(self, clicked_signal, 0, self->pressed_item);
    } else if (drag == DRAG_JOIN) {
        clear_focus_and_pick(self);
        if (target != ANY_NO_ITEM && target != self->pressed_item)
            g_signal_emit(self, dragged_signal, 0, self->pressed_item, target);
    }
}

/* The view menu. */

/* The state of an action is one of the @ids, which an enum indexes. Returns the enum's value. */
static int value_of_state(GVariant *state, const char *const *ids)
{
    return any_lookup(g_variant_get_string(state, NULL), ids, "%s%s", NULL);
}

static void on_setting_changed(GSimpleAction *action, GVariant *state, gpointer data)
{
    AnyDiagramCanvas *self = data;
    const char *name = g_action_get_name(G_ACTION(action));
    if (g_str_equal(name, "form"))
        self->view.form = value_of_state(state, any_form_ids);
    else if (g_str_equal(name, "layout"))
        self->view.layout = value_of_state(state, any_layout_ids);
    else if (g_str_equal(name, "height"))
        self->view.height = value_of_state(state, any_height_ids);
    else if (g_str_equal(name, "fill"))
        self->view.fill = value_of_state(state, any_score_ids);
    else if (g_str_equal(name, "by-lines"))
        self->view.by_lines = g_variant_get_boolean(state);
    g_simple_action_set_state(action, state);
    notify_view_changed(self);
}

/* The menu hides the items of these actions while they are disabled. */
void any_diagram_canvas_set_menu_items(AnyDiagramCanvas *self, gboolean has_pairs,
                                       gboolean has_by_lines)
{
    GAction *form = g_action_map_lookup_action(G_ACTION_MAP(self->actions), "form");
    GAction *by_lines = g_action_map_lookup_action(G_ACTION_MAP(self->actions), "by-lines");
    g_simple_action_set_enabled(G_SIMPLE_ACTION(form), has_pairs);
    g_simple_action_set_enabled(G_SIMPLE_ACTION(by_lines), has_by_lines);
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
    g_free(self->key_order);
    g_object_unref(self->actions);
    G_OBJECT_CLASS(any_diagram_canvas_parent_class)->finalize(object);
}

static void any_diagram_canvas_class_init(AnyDiagramCanvasClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    clicked_signal = any_signal_new(class, "clicked-item", 1);
    dragged_signal = any_signal_new(class, "dragged-item", 2);
    view_changed_signal = any_signal_new(class, "view-changed", 0);
    seek_signal = any_signal_new(class, "seek", 1);
}

static void add_actions(AnyDiagramCanvas *self)
{
    static const GActionEntry entries[] = {
        {.name = "layout",
         .parameter_type = "s",
         .state = "'untangled'",
         .change_state = on_setting_changed},
        {.name = "height",
         .parameter_type = "s",
         .state = "'auto'",
         .change_state = on_setting_changed},
        {.name = "form",
         .parameter_type = "s",
         .state = "'diagram'",
         .change_state = on_setting_changed},
        {.name = "by-lines", .state = "false", .change_state = on_setting_changed},
        {.name = "fill",
         .parameter_type = "s",
         .state = "'rho'",
         .change_state = on_setting_changed},
        {.name = "reset-zoom", .activate = on_reset_zoom},
    };
    self->actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                    self);
    any_diagram_canvas_set_menu_items(self, FALSE, FALSE);
}

static void add_controllers(AnyDiagramCanvas *self)
{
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

static void any_diagram_canvas_init(AnyDiagramCanvas *self)
{
    self->view = ANY_VIEW_DEFAULT;
    add_actions(self);
    add_controllers(self);
}
