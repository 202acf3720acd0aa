#include "app/lab/lab-page.h"

#include "app/services/background-work.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/diagram-canvas.h"
#include "app/widgets/error-line.h"
#include "app/widgets/script-menu.h"
#include "draw/pictures/lab-picture.h"
#include "view-model/estimator-lab.h"

#define MAX_UNDO 100

struct _AnyLabPage {
    AnyPage parent;
    GtkBox *top_row;
    GtkEditable *entry;
    GtkWidget *undo, *redo;
    AnyErrorLine *problem;
    AnyDiagramCanvas *canvas;

    GPtrArray *history; /* of AnyLesson; all are valid */
    guint current;
    GCancellable *counting;
    AnyLab *lab;
};

G_DEFINE_FINAL_TYPE(AnyLabPage, any_lab_page, any_page_get_type())

typedef struct {
    char *order;
    float *places; /* where the items stood before; nullable */
    guint n;
    const AnyEstimator *estimator;
    GError *failure; /* of its script */
} Request;

static const AnyLesson *current(const AnyLabPage *self)
{
    return self->history->pdata[self->current];
}

static void paint(AnyPainter *painter, double width, double height, gpointer data)
{
    AnyLabPage *self = data;
    AnyLabPicture scene = {self->lab, *any_diagram_canvas_view(self->canvas),
                           .title = current(self)->title, .caption = current(self)->caption};
    scene.dragging = any_diagram_canvas_is_dragging(self->canvas, &scene.pointer);
    any_lab_paint(painter, width, height, &scene);
}

static void request_free(gpointer data)
{
    Request *request = data;
    g_free(request->order);
    g_free(request->places);
    g_clear_error(&request->failure);
    g_free(request);
}

static gpointer count(gpointer data, const AnyStop *stop, GError **error)
{
    Request *request = data;
    AnyLab *lab = any_lab_new(request->order, request->places, request->n, stop, error);
    if (lab)
        any_estimator_comparison_add(lab->estimator_comparison, request->estimator, stop,
                                     &request->failure);
    return lab;
}

static void on_counted(gpointer owner, gpointer request, gpointer lab, const GError *error)
{
    AnyLabPage *self = owner;
    g_return_if_fail(!error);
    if (((Request *)request)->failure)
        any_error_line_set(self->problem, ((Request *)request)->failure, NULL);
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

static const AnyWork COUNT = {count, on_counted, request_free, (GDestroyNotify)any_lab_free};

/* With @steady, the items stay near where they are. */
static void show_current(AnyLabPage *self, gboolean steady)
{
    Request *request = g_new0(Request, 1);
    request->order = g_strdup(current(self)->order);
    request->estimator = current(self)->curves[0].estimator;
    if (steady && self->lab) {
        request->n = self->lab->estimator_comparison->named->n;
        request->places = g_memdup2(self->lab->places[0], request->n * sizeof(float));
    }
    gtk_editable_set_text(self->entry, request->order);
    any_error_line_set(self->problem, NULL, NULL);
    gtk_widget_set_sensitive(self->undo, self->current > 0);
    gtk_widget_set_sensitive(self->redo, self->current + 1 < self->history->len);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "progress");
    any_work_start(&self->counting, &COUNT, request, self);
}

/* Takes ownership of @lesson. */
static void push(AnyLabPage *self, AnyLesson *lesson, gboolean steady)
{
    g_ptr_array_set_size(self->history, (int)self->current + 1);
    if (self->current == MAX_UNDO)
        g_ptr_array_remove_index(self->history, 0);
    self->current = self->history->len;
    g_ptr_array_add(self->history, lesson);
    show_current(self, steady);
}

/* A wrong order is named, and the present one stays. */
static gboolean propose(AnyLabPage *self, const char *order, gboolean steady, gpointer field)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(AnyLesson) lesson = any_lesson_new(ANY_LESSON_ESTIMATORS);
    any_lesson_set_text(&lesson->order, order);
    lesson->curves[0] = current(self)->curves[0];
    if (any_lesson_check(lesson, &error))
        push(self, g_steal_pointer(&lesson), steady);
    any_error_line_set(self->problem, error, field);
    return !error;
}

static void on_script_chosen(gpointer self, const AnyScript *script)
{
    AnyLesson *lesson = any_lesson_copy(current(self));
    lesson->curves[0].estimator = script ? &script->estimator : &any_rho;
    push(self, lesson, TRUE);
}

static void on_typed(AnyLabPage *self)
{
    if (propose(self, gtk_editable_get_text(self->entry), FALSE, self->entry))
        gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}

static void on_item_dragged(AnyLabPage *self, int from, int to)
{
    const AnyNamedOrder *named = self->lab->estimator_comparison->named;
    g_autofree char *order =
        g_strdup_printf("%s, %s<%s", current(self)->order, named->names[from], named->names[to]);
    if (any_order_leq(named->order, from, to))
        any_toast(self, _("%s < %s is already known."), named->names[from], named->names[to]);
    else
        propose(self, order, TRUE, NULL);
}

static void on_item_clicked(AnyLabPage *self, int item)
{
    AnyPair pair;
    if (any_diagram_canvas_pick(self->canvas, item, &pair))
        on_item_dragged(self, pair.first, pair.second);
}

static void on_item_added(AnyLabPage *self)
{
    g_autoptr(AnyNamedOrder) named = any_named_order_parse(current(self)->order, NULL);
    g_autofree char *name = NULL;
    for (guint i = 0; !name || g_strv_contains((const char *const *)named->names, name); i++) {
        g_free(name);
        name = i < 26 ? g_strdup_printf("%c", 'a' + i)
                      : g_strdup_printf("%c%u", 'a' + i % 26, i / 26 + 1);
    }
    g_autofree char *order = g_strjoin(", ", current(self)->order, name, NULL);
    propose(self, order, TRUE, NULL);
}

void any_lab_page_take(AnyLabPage *self, const AnyDiagram *diagram, const char *const *names)
{
    g_autoptr(GError) error = NULL;
    if (!any_check_size(diagram->n, ANY_MAX_NAMED_ITEMS, &error)) {
        any_error_line_set(self->problem, error, NULL);
        return;
    }
    g_autofree char *order = any_named_order_write(diagram, names);
    propose(self, order, FALSE, NULL);
}

static void travel(AnyLabPage *self, int direction)
{
    if (self->current + direction >= self->history->len)
        return;
    self->current += direction;
    show_current(self, FALSE);
}

static void undo(AnyLabPage *self)
{
    travel(self, -1);
}

static void redo(AnyLabPage *self)
{
    travel(self, 1);
}

static AnyCanvas *get_canvas(AnyPage *page)
{
    return ANY_CANVAS(ANY_LAB_PAGE(page)->canvas);
}

static gboolean press_key(AnyPage *page, guint key, GdkModifierType modifiers)
{
    AnyLabPage *self = ANY_LAB_PAGE(page);
    const int direction = any_undo_direction(key, modifiers);
    if (direction)
        travel(self, -direction);
    return direction ||
           (!(modifiers & ANY_COMMAND_MASK) && any_diagram_canvas_press_key(self->canvas, key));
}

static AnyLesson *get_lesson(AnyPage *page)
{
    AnyLabPage *self = ANY_LAB_PAGE(page);
    AnyLesson *lesson = any_lesson_copy(current(self));
    lesson->view = *any_diagram_canvas_view(self->canvas);
    return lesson;
}

static void open_lesson(AnyPage *page, const AnyLesson *lesson)
{
    any_diagram_canvas_set_style(ANY_LAB_PAGE(page)->canvas, &lesson->view);
    push(ANY_LAB_PAGE(page), any_lesson_copy(lesson), FALSE);
}

static void on_mapped(AnyLabPage *self)
{
    if (!self->lab && !self->counting)
        show_current(self, FALSE);
}

static void dispose(GObject *object)
{
    any_work_cancel(&ANY_LAB_PAGE(object)->counting);
    G_OBJECT_CLASS(any_lab_page_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    AnyLabPage *self = ANY_LAB_PAGE(object);
    g_clear_pointer(&self->lab, any_lab_free);
    g_ptr_array_unref(self->history);
    G_OBJECT_CLASS(any_lab_page_parent_class)->finalize(object);
}

static void any_lab_page_class_init(AnyLabPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    ANY_PAGE_CLASS(class)->get_canvas = get_canvas;
    ANY_PAGE_CLASS(class)->press_key = press_key;
    ANY_PAGE_CLASS(class)->get_lesson = get_lesson;
    ANY_PAGE_CLASS(class)->open_lesson = open_lesson;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("lab/lab-page.ui"));
    ANY_BIND(AnyLabPage, top_row);
    ANY_BIND(AnyLabPage, entry);
    ANY_BIND(AnyLabPage, undo);
    ANY_BIND(AnyLabPage, redo);
    ANY_BIND(AnyLabPage, problem);
    ANY_BIND(AnyLabPage, canvas);
    ANY_BIND_CALLBACK(on_typed);
    ANY_BIND_CALLBACK(on_item_added);
    ANY_BIND_CALLBACK(on_item_clicked);
    ANY_BIND_CALLBACK(on_item_dragged);
    ANY_BIND_CALLBACK(undo);
    ANY_BIND_CALLBACK(redo);
}

static void any_lab_page_init(AnyLabPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_box_append(self->top_row, any_script_menu_new(TRUE, on_script_chosen, self));
    gtk_box_append(self->top_row, any_diagram_canvas_new_view_button(self->canvas));
    any_diagram_canvas_allow_dragging(self->canvas);
    self->history = g_ptr_array_new_with_free_func((GDestroyNotify)any_lesson_free);
    g_ptr_array_add(self->history, any_lesson_new(ANY_LESSON_ESTIMATORS));
    g_signal_connect(self, "map", G_CALLBACK(on_mapped), NULL);
}
