#include "app/explore/try-page.h"

#include "app/services/background-work.h"
#include "app/services/speaker.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/diagram-canvas.h"
#include "draw/pictures/run-picture-paint.h"

#define STEP_MILLISECONDS 800

struct _AnyTryPage {
    AnyPage parent;
    GtkBox *top_row;
    GtkSpinButton *size;
    GtkWidget *undo, *restart;
    GtkLabel *status;
    AnyDiagramCanvas *canvas;

    AnyLesson *lesson; /* with every pick, recorded or not */
    GCancellable *recording;
    AdwAnimation *animation;
    AnyRuns *runs;
    double position;
};

G_DEFINE_FINAL_TYPE(AnyTryPage, any_try_page, any_page_get_type())

static AnyLesson *get_lesson(AnyPage *page)
{
    AnyTryPage *self = ANY_TRY_PAGE(page);
    AnyLesson *lesson = any_lesson_copy(self->lesson);
    lesson->step = lesson->picks->len;
    lesson->view = *any_diagram_canvas_view(self->canvas);
    return lesson;
}

static void paint(AnyPainter *painter, double width, double height, gpointer data)
{
    AnyTryPage *self = data;
    self->lesson->view = *any_diagram_canvas_view(self->canvas);
    AnyRunPicture scene = {
        self->runs, self->position,
        any_lesson_view(self->lesson, self->runs, any_nearer_step(self->position)),
        .title = self->lesson->title, .caption = self->lesson->caption};
    any_run_picture_paint(painter, width, height, &scene);
}

static void on_animated(double position, gpointer data)
{
    AnyTryPage *self = data;
    self->position = position;
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static void on_recorded(gpointer owner, gpointer lesson G_GNUC_UNUSED, gpointer result,
                        const GError *error)
{
    AnyTryPage *self = owner;
    AnyRuns *runs = result;
    g_return_if_fail(!error);
    const guint k = runs->lanes[0].trace->length, n = runs->list->n;
    const gboolean grew = self->runs && self->runs->lanes[0].trace->length + 1 == k;
    adw_animation_reset(self->animation);
    if (!self->runs || self->runs->list->n != n) {
        any_diagram_canvas_reset(self->canvas, n);
        any_canvas_set_paint(ANY_CANVAS(self->canvas), paint, self);
    }
    g_clear_pointer(&self->runs, any_runs_free);
    self->runs = runs;
    if (grew)
        any_speaker_play(runs, k);
    g_object_set(self->animation, "value-from", (double)(grew ? k - 1 : k), "value-to", (double)k,
                 NULL);
    adw_animation_play(self->animation);
    on_animated(adw_animation_get_value(self->animation), self);

    g_autofree char *status = g_strdup_printf(_("Comparisons: %u · pairs known: %u of %u"), k,
                                              any_runs_step(runs, 0, k)->known, any_pair_count(n));
    gtk_label_set_text(self->status, status);
}

static const AnyWork RECORD = {any_record_lesson, on_recorded, (GDestroyNotify)any_lesson_free,
                               (GDestroyNotify)any_runs_free};

static void update(AnyTryPage *self)
{
    gtk_widget_set_sensitive(self->undo, self->lesson->picks->len > 0);
    gtk_widget_set_sensitive(self->restart, self->lesson->picks->len > 0);
    any_work_start(&self->recording, &RECORD, any_lesson_copy(self->lesson), self);
}

static void on_item_clicked(AnyTryPage *self, int item)
{
    const guint n = self->runs->list->n;
    const AnyStep *step = any_runs_step(self->runs, 0, G_MAXUINT);
    AnyPair pair;
    /* While a new list is on its way, the items on screen are not its items. */
    if (n != self->lesson->n || any_step_is_sorted(step) ||
        !any_diagram_canvas_pick(self->canvas, item, &pair))
        return;
    g_autofree AnyItemRelation *kin = any_diagram_relations(&step->diagram, pair.first);
    if (kin[pair.second] != ANY_ITEM_RELATION_NONE) {
        any_toast(self, _("%s and %s are already ordered: follow the edges between them."),
                  self->runs->letters[pair.first], self->runs->letters[pair.second]);
    } else if (self->lesson->picks->len < n * n) {
        g_array_append_val(self->lesson->picks, pair);
        update(self);
    }
}

static void on_undo(AnyTryPage *self)
{
    g_array_set_size(self->lesson->picks, MAX(self->lesson->picks->len, 1) - 1);
    update(self);
}

static void on_restart(AnyTryPage *self)
{
    g_array_set_size(self->lesson->picks, 0);
    update(self);
}

static void on_new_list(AnyTryPage *self)
{
    AnyLesson *lesson = any_lesson_new(ANY_LESSON_TRY);
    lesson->n = gtk_spin_button_get_value_as_int(self->size);
    lesson->seed = self->lesson->seed + 1;
    any_lesson_free(self->lesson);
    self->lesson = lesson;
    update(self);
}

static void on_resized(AnyTryPage *self)
{
    if (self->lesson && (guint)gtk_spin_button_get_value_as_int(self->size) != self->lesson->n)
        on_new_list(self);
}

static AnyCanvas *get_canvas(AnyPage *page)
{
    return ANY_CANVAS(ANY_TRY_PAGE(page)->canvas);
}

static gboolean press_key(AnyPage *page, guint key, GdkModifierType modifiers)
{
    AnyTryPage *self = ANY_TRY_PAGE(page);
    const guint letter = gdk_keyval_to_lower(key) - GDK_KEY_a;
    if (any_undo_direction(key, modifiers) > 0 || key == GDK_KEY_BackSpace)
        on_undo(self);
    else if (modifiers & ANY_COMMAND_MASK)
        return FALSE;
    else if (self->runs && letter < self->runs->list->n)
        on_item_clicked(self, (int)letter);
    else
        return any_diagram_canvas_press_key(self->canvas, key);
    return TRUE;
}

static void open_lesson(AnyPage *page, const AnyLesson *lesson)
{
    AnyTryPage *self = ANY_TRY_PAGE(page);
    g_autoptr(AnyList) list = any_lesson_list(lesson, NULL);
    any_lesson_free(self->lesson);
    self->lesson = any_lesson_copy(lesson);
    self->lesson->n = list->n;
    gtk_spin_button_set_value(self->size, list->n);
    any_diagram_canvas_set_style(self->canvas, &lesson->view);
    update(self);
}

static void on_mapped(AnyTryPage *self)
{
    if (!self->runs && !self->recording)
        update(self);
}

static void dispose(GObject *object)
{
    AnyTryPage *self = ANY_TRY_PAGE(object);
    any_work_cancel(&self->recording);
    g_clear_object(&self->animation);
    G_OBJECT_CLASS(any_try_page_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    AnyTryPage *self = ANY_TRY_PAGE(object);
    g_clear_pointer(&self->runs, any_runs_free);
    any_lesson_free(self->lesson);
    G_OBJECT_CLASS(any_try_page_parent_class)->finalize(object);
}

static void any_try_page_class_init(AnyTryPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    ANY_PAGE_CLASS(class)->get_canvas = get_canvas;
    ANY_PAGE_CLASS(class)->press_key = press_key;
    ANY_PAGE_CLASS(class)->get_lesson = get_lesson;
    ANY_PAGE_CLASS(class)->open_lesson = open_lesson;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("explore/try-page.ui"));
    ANY_BIND(AnyTryPage, top_row);
    ANY_BIND(AnyTryPage, size);
    ANY_BIND(AnyTryPage, undo);
    ANY_BIND(AnyTryPage, restart);
    ANY_BIND(AnyTryPage, status);
    ANY_BIND(AnyTryPage, canvas);
    ANY_BIND_CALLBACK(on_new_list);
    ANY_BIND_CALLBACK(on_resized);
    ANY_BIND_CALLBACK(on_undo);
    ANY_BIND_CALLBACK(on_restart);
    ANY_BIND_CALLBACK(on_item_clicked);
}

static void any_try_page_init(AnyTryPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_box_append(self->top_row, any_diagram_canvas_new_view_button(self->canvas));
    AnyLesson *lesson = any_lesson_new(ANY_LESSON_TRY);
    gtk_spin_button_configure(self->size,
                              gtk_adjustment_new(lesson->n, 1, ANY_MAX_TRY_ITEMS, 1, 5, 0), 0, 0);
    self->lesson = lesson;
    self->animation =
        adw_timed_animation_new(GTK_WIDGET(self), 0, 0, STEP_MILLISECONDS,
                                adw_callback_animation_target_new(on_animated, self, NULL));
    adw_timed_animation_set_easing(ADW_TIMED_ANIMATION(self->animation), ADW_LINEAR);
    g_signal_connect(self, "map", G_CALLBACK(on_mapped), NULL);
}
