#include "app/estimators/estimators-page.h"

#include "app/services/background-work.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/diagram-canvas.h"
#include "app/widgets/error-line.h"
#include "app/widgets/script-menu.h"
#include "course/scene-kinds/estimators-scene.h"
#include "draw/pictures/lab-picture.h"
#include "view-model/estimator-lab.h"

#define MAX_UNDO 100
#define N_LETTERS 26

struct _AnyEstimatorsPage {
    AnyPage parent;
    GtkBox *top_row;
    GtkEditable *entry;
    GtkWidget *undo, *redo;
    AnyErrorLine *problem;
    AnyDiagramCanvas *canvas;

    GPtrArray *history; /* of AnyScene; all are valid */
    guint current;
    GCancellable *making_lab;
    AnyLab *lab;
};

G_DEFINE_FINAL_TYPE(AnyEstimatorsPage, any_estimators_page, any_page_get_type())

/* What a thread needs to work out a lab. It owns all but the estimator. */
typedef struct {
    char *order;
    float *places; /* where the items stood before; nullable */
    guint n_places;
    const AnyEstimator *estimator;
    GError *failure; /* of its script */
} Request;

static const AnyScene *current(const AnyEstimatorsPage *self)
{
    return self->history->pdata[self->current];
}

static const char *current_order(const AnyEstimatorsPage *self)
{
    return any_estimators_setup(current(self))->order;
}

static void paint(AnyPainter *painter, double width, double height, gpointer data)
{
    AnyEstimatorsPage *self = data;
    AnyLabPicture picture = {.lab = self->lab,
                             .view = *any_diagram_canvas_view(self->canvas),
                             .title = current(self)->title,
                             .caption = current(self)->caption};
    picture.dragging = any_diagram_canvas_is_joining(self->canvas, &picture.pointer);
    any_lab_paint(painter, width, height, &picture);
}

static void request_free(gpointer data)
{
    Request *request = data;
    g_free(request->order);
    g_free(request->places);
    g_clear_error(&request->failure);
    g_free(request);
}

static gpointer make_lab(gpointer data, const AnyStop *stop, GError **error)
{
    Request *request = data;
    AnyLab *lab = any_lab_new(request->order, request->places, request->n_places, stop, error);
    if (lab)
        any_estimator_comparison_add(lab->estimator_comparison, request->estimator, stop,
                                     &request->failure);
    return lab;
}

static void on_lab_made(gpointer owner, gpointer data, gpointer lab, const GError *error)
{
    AnyEstimatorsPage *self = owner;
    const Request *request = data;
    g_return_if_fail(!error);
    if (request->failure)
        any_error_line_set(self->problem, request->failure, NULL);
    gtk_widget_set_cursor(GTK_WIDGET(self), NULL);
    g_clear_pointer(&self->lab, any_lab_free);
    self->lab = lab;
    any_diagram_canvas_reset(self->canvas, self->lab->estimator_comparison->named->n);
    any_canvas_set_paint(ANY_CANVAS(self->canvas), paint, self);
    g_autofree char *description =
        any_estimator_comparison_describe(self->lab->estimator_comparison);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->canvas), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   description, -1);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->entry), description);
}

static const AnyWork MAKE_LAB = {
    .run = make_lab,
    .done = on_lab_made,
    .free_input = request_free,
    .free_result = (GDestroyNotify)any_lab_free,
};

/* With @keeps_places, the items stay near where they are. */
static void show_current(AnyEstimatorsPage *self, gboolean keeps_places)
{
    Request *request = g_new0(Request, 1);
    request->order = g_strdup(current_order(self));
    request->estimator = any_estimators_scene_get_extra(current(self));
    if (keeps_places && self->lab) {
        request->n_places = self->lab->estimator_comparison->named->n;
        request->places =
            g_memdup2(self->lab->places[ANY_LAB_UNTANGLED], request->n_places * sizeof(float));
    }
    gtk_editable_set_text(self->entry, request->order);
    any_error_line_set(self->problem, NULL, NULL);
    gtk_widget_set_sensitive(self->undo, self->current > 0);
    gtk_widget_set_sensitive(self->redo, self->current + 1 < self->history->len);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "progress");
    any_work_start(&self->making_lab, &MAKE_LAB, request, self);
}

/* Takes ownership of @scene. */
static void add_to_history(AnyEstimatorsPage *self, AnyScene *scene, gboolean keeps_places)
{
    g_ptr_array_set_size(self->history, (int)self->current + 1);
    if (self->current == MAX_UNDO)
        g_ptr_array_remove_index(self->history, 0);
    self->current = self->history->len;
    g_ptr_array_add(self->history, scene);
    show_current(self, keeps_places);
}

/* If @order is wrong, the page says why and marks the @field (nullable), and the present one stays.
 */
static gboolean propose(AnyEstimatorsPage *self, const char *order, gboolean keeps_places,
                        gpointer field)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(AnyScene) scene = any_scene_new(&any_estimators_kind);
    any_replace_text(&any_estimators_setup(scene)->order, order);
    any_estimators_scene_set_extra(scene, any_estimators_scene_get_extra(current(self)));
    if (any_scene_check(scene, &error))
        add_to_history(self, g_steal_pointer(&scene), keeps_places);
    any_error_line_set(self->problem, error, field);
    return !error;
}

static void on_script_chosen(gpointer self, const AnyScript *script)
{
    AnyScene *scene = any_scene_copy(current(self));
    any_estimators_scene_set_extra(scene, script ? &script->estimator : &any_rho);
    add_to_history(self, scene, TRUE);
}

static void on_typed(AnyEstimatorsPage *self)
{
    if (propose(self, gtk_editable_get_text(self->entry), FALSE, self->entry))
        gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}

static void on_item_dragged(AnyEstimatorsPage *self, int from, int to)
{
    const AnyNamedOrder *named = self->lab->estimator_comparison->named;
    g_autofree char *order =
        g_strdup_printf("%s, %s<%s", current_order(self), named->names[from], named->names[to]);
    if (any_order_leq(named->order, from, to))
        any_toast(self, _("%s < %s is already known."), named->names[from], named->names[to]);
    else
        propose(self, order, TRUE, NULL);
}

static void on_item_clicked(AnyEstimatorsPage *self, int item)
{
    AnyPair pair;
    if (any_diagram_canvas_pick(self->canvas, item, &pair))
        on_item_dragged(self, pair.first, pair.second);
}

/* The first of a to z, a2 to z2 and so on that is not taken. The caller frees it. */
static char *find_free_name(const char *const *taken)
{
    for (guint i = 0;; i++) {
        const int letter = 'a' + (int)(i % N_LETTERS);
        const guint round = i / N_LETTERS + 1;
        g_autofree char *name = NULL;
        if (round == 1)
            name = g_strdup_printf("%c", letter);
        else
            name = g_strdup_printf("%c%u", letter, round);
        if (!g_strv_contains(taken, name))
            return g_steal_pointer(&name);
    }
}

static void on_item_added(AnyEstimatorsPage *self)
{
    g_autoptr(AnyNamedOrder) named = any_named_order_parse(current_order(self), NULL);
    g_autofree char *name = find_free_name((const char *const *)named->names);
    g_autofree char *order = g_strjoin(", ", current_order(self), name, NULL);
    propose(self, order, TRUE, NULL);
}

void any_estimators_page_show_diagram(AnyEstimatorsPage *self, const AnyDiagram *diagram,
                                      const char *const *names)
{
    g_autoptr(GError) error = NULL;
    if (!any_check_size(diagram->n, ANY_MAX_NAMED_ITEMS, &error)) {
        any_error_line_set(self->problem, error, NULL);
        return;
    }
    g_autofree char *order = any_named_order_write(diagram, names);
    propose(self, order, FALSE, NULL);
}

static void undo(AnyEstimatorsPage *self)
{
    if (self->current == 0)
        return;
    self->current--;
    show_current(self, FALSE);
}

static void redo(AnyEstimatorsPage *self)
{
    if (self->current + 1 == self->history->len)
        return;
    self->current++;
    show_current(self, FALSE);
}

static AnyCanvas *get_canvas(AnyPage *page)
{
    return ANY_CANVAS(ANY_ESTIMATORS_PAGE(page)->canvas);
}

static gboolean press_key(AnyPage *page, guint key, GdkModifierType modifiers)
{
    AnyEstimatorsPage *self = ANY_ESTIMATORS_PAGE(page);
    if (any_is_undo_key(key, modifiers)) {
        undo(self);
        return TRUE;
    }
    if (any_is_redo_key(key, modifiers)) {
        redo(self);
        return TRUE;
    }
    if (modifiers & ANY_COMMAND_MASK)
        return FALSE;
    return any_diagram_canvas_press_key(self->canvas, key);
}

static AnyScene *get_scene(AnyPage *page)
{
    AnyEstimatorsPage *self = ANY_ESTIMATORS_PAGE(page);
    AnyScene *scene = any_scene_copy(current(self));
    scene->view = *any_diagram_canvas_view(self->canvas);
    return scene;
}

static void open_scene(AnyPage *page, const AnyScene *scene)
{
    any_diagram_canvas_set_view_settings(ANY_ESTIMATORS_PAGE(page)->canvas, &scene->view);
    add_to_history(ANY_ESTIMATORS_PAGE(page), any_scene_copy(scene), FALSE);
}

static void on_mapped(AnyEstimatorsPage *self)
{
    if (!self->lab && !self->making_lab)
        show_current(self, FALSE);
}

static void dispose(GObject *object)
{
    any_work_cancel(&ANY_ESTIMATORS_PAGE(object)->making_lab);
    G_OBJECT_CLASS(any_estimators_page_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    AnyEstimatorsPage *self = ANY_ESTIMATORS_PAGE(object);
    g_clear_pointer(&self->lab, any_lab_free);
    g_ptr_array_unref(self->history);
    G_OBJECT_CLASS(any_estimators_page_parent_class)->finalize(object);
}

static void any_estimators_page_class_init(AnyEstimatorsPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    ANY_PAGE_CLASS(class)->get_canvas = get_canvas;
    ANY_PAGE_CLASS(class)->press_key = press_key;
    ANY_PAGE_CLASS(class)->get_scene = get_scene;
    ANY_PAGE_CLASS(class)->open_scene = open_scene;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("estimators/estimators-page.ui"));
    ANY_BIND(AnyEstimatorsPage, top_row);
    ANY_BIND(AnyEstimatorsPage, entry);
    ANY_BIND(AnyEstimatorsPage, undo);
    ANY_BIND(AnyEstimatorsPage, redo);
    ANY_BIND(AnyEstimatorsPage, problem);
    ANY_BIND(AnyEstimatorsPage, canvas);
    ANY_BIND_CALLBACK(on_typed);
    ANY_BIND_CALLBACK(on_item_added);
    ANY_BIND_CALLBACK(on_item_clicked);
    ANY_BIND_CALLBACK(on_item_dragged);
    ANY_BIND_CALLBACK(undo);
    ANY_BIND_CALLBACK(redo);
}

static void any_estimators_page_init(AnyEstimatorsPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_box_append(self->top_row, any_script_menu_new(TRUE, on_script_chosen, self));
    gtk_box_append(self->top_row, any_diagram_canvas_new_view_button(self->canvas));
    any_diagram_canvas_allow_joining(self->canvas);
    self->history = g_ptr_array_new_with_free_func((GDestroyNotify)any_scene_free);
    g_ptr_array_add(self->history, any_scene_new(&any_estimators_kind));
    g_signal_connect(self, "map", G_CALLBACK(on_mapped), NULL);
}
