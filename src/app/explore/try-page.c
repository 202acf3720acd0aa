#include "app/explore/try-page.h"

#include "app/services/background-work.h"
#include "app/services/speaker.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/diagram-canvas.h"
#include "course/scene-kinds/try-scene.h"
#include "draw/pictures/run-picture-paint.h"

#define STEP_MILLISECONDS 800

struct _AnyTryPage {
    AnyPage parent;
    GtkBox *top_row;
    GtkSpinButton *size;
    GtkWidget *undo, *restart;
    GtkLabel *status;
    AnyDiagramCanvas *canvas;

    AnyScene *scene; /* with every pick, recorded or not */
    GCancellable *recording;
    AdwAnimation *animation;
    AnyRuns *runs;
    double position;
};

G_DEFINE_FINAL_TYPE(AnyTryPage, any_try_page, any_page_get_type())

static AnyTrySetup *setup_of(const AnyTryPage *self)
{
    return any_try_setup(self->scene);
}

static AnyScene *get_scene(AnyPage *page)
{
    AnyTryPage *self = ANY_TRY_PAGE(page);
    AnyScene *scene = any_scene_copy(self->scene);
    scene->step = setup_of(self)->picks->len;
    scene->view = *any_diagram_canvas_view(self->canvas);
    return scene;
}

static void paint(AnyPainter *painter, double width, double height, gpointer data)
{
    AnyTryPage *self = data;
    self->scene->view = *any_diagram_canvas_view(self->canvas);
    AnyRunPicture picture = {
        .runs = self->runs,
        .position = self->position,
        .view = any_scene_view_at(self->scene, self->runs, any_nearer_step(self->position)),
        .title = self->scene->title,
        .caption = self->scene->caption,
    };
    any_run_picture_paint(painter, width, height, &picture);
}

static void on_animated(double position, gpointer data)
{
    AnyTryPage *self = data;
    self->position = position;
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static void on_recorded(gpointer owner, gpointer scene G_GNUC_UNUSED, gpointer result,
                        const GError *error)
{
    AnyTryPage *self = owner;
    AnyRuns *runs = result;
    g_return_if_fail(!error);
    const guint k = runs->lanes[0].trace->length;
    const guint n = runs->list->n;
    const gboolean has_one_more_pick = self->runs && self->runs->lanes[0].trace->length + 1 == k;
    adw_animation_reset(self->animation);
    if (!self->runs || self->runs->list->n != n) {
        any_diagram_canvas_reset(self->canvas, n);
        any_canvas_set_paint(ANY_CANVAS(self->canvas), paint, self);
    }
    g_clear_pointer(&self->runs, any_runs_free);
    self->runs = runs;
    if (has_one_more_pick)
        any_speaker_play(runs, k);
    const double from = has_one_more_pick ? k - 1 : k;
    g_object_set(self->animation, "value-from", from, "value-to", (double)k, NULL);
    adw_animation_play(self->animation);
    on_animated(adw_animation_get_value(self->animation), self);

    g_autofree char *status = g_strdup_printf(_("Comparisons: %u · pairs known: %u of %u"), k,
                                              any_runs_step(runs, 0, k)->known, any_pair_count(n));
    gtk_label_set_text(self->status, status);
}

static void record_picks(AnyTryPage *self)
{
    static const AnyWork record = {
        .run = any_record_scene_work,
        .done = on_recorded,
        .free_input = (GDestroyNotify)any_scene_free,
        .free_result = (GDestroyNotify)any_runs_free,
    };
    const gboolean has_picks = setup_of(self)->picks->len > 0;
    gtk_widget_set_sensitive(self->undo, has_picks);
    gtk_widget_set_sensitive(self->restart, has_picks);
    any_work_start(&self->recording, &record, any_scene_copy(self->scene), self);
}

static void on_item_clicked(AnyTryPage *self, int item)
{
    AnyTrySetup *setup = setup_of(self);
    const guint n = self->runs->list->n;
    const AnyStep *last_step = any_runs_step(self->runs, 0, G_MAXUINT);
    /* While a new list is on its way, the items on screen are not its items. */
    if (n != setup->list.n || any_step_is_sorted(last_step))
        return;
    AnyPair pair;
    if (!any_diagram_canvas_pick(self->canvas, item, &pair))
        return;
    g_autofree AnyItemRelation *relations = any_diagram_relations(&last_step->diagram, pair.first);
    if (relations[pair.second] != ANY_ITEM_RELATION_NONE) {
        any_toast(self, _("%s and %s are already ordered: follow the edges between them."),
                  self->runs->letters[pair.first], self->runs->letters[pair.second]);
    } else if (setup->picks->len < any_try_max_picks(n)) {
        g_array_append_val(setup->picks, pair);
        record_picks(self);
    }
}

static void on_undo(AnyTryPage *self)
{
    GArray *picks = setup_of(self)->picks;
    if (picks->len > 0)
        g_array_set_size(picks, picks->len - 1);
    record_picks(self);
}

static void on_restart(AnyTryPage *self)
{
    g_array_set_size(setup_of(self)->picks, 0);
    record_picks(self);
}

static void on_new_list(AnyTryPage *self)
{
    const guint32 seed = setup_of(self)->list.seed;
    any_scene_free(self->scene);
    self->scene = any_scene_new(&any_try_kind);
    setup_of(self)->list.n = gtk_spin_button_get_value_as_int(self->size);
    setup_of(self)->list.seed = seed + 1;
    record_picks(self);
}

static void on_resized(AnyTryPage *self)
{
    const guint n = gtk_spin_button_get_value_as_int(self->size);
    if (self->scene && n != setup_of(self)->list.n)
        on_new_list(self);
}

static AnyCanvas *get_canvas(AnyPage *page)
{
    return ANY_CANVAS(ANY_TRY_PAGE(page)->canvas);
}

static gboolean press_key(AnyPage *page, guint key, GdkModifierType modifiers)
{
    AnyTryPage *self = ANY_TRY_PAGE(page);
    if (any_is_undo_key(key, modifiers) || key == GDK_KEY_BackSpace) {
        on_undo(self);
        return TRUE;
    }
    if (modifiers & ANY_COMMAND_MASK)
        return FALSE;
    /* An item is picked by its letter. */
    const int item = (int)gdk_keyval_to_lower(key) - GDK_KEY_a;
    if (self->runs && item >= 0 && item < (int)self->runs->list->n) {
        on_item_clicked(self, item);
        return TRUE;
    }
    return any_diagram_canvas_press_key(self->canvas, key);
}

static void open_scene(AnyPage *page, const AnyScene *scene)
{
    AnyTryPage *self = ANY_TRY_PAGE(page);
    g_autoptr(AnyList) list = any_scene_list(scene, NULL);
    any_scene_free(self->scene);
    self->scene = any_scene_copy(scene);
    /* A typed list gets its size too, so that the size field does not ask for a new one. */
    setup_of(self)->list.n = list->n;
    gtk_spin_button_set_value(self->size, list->n);
    any_diagram_canvas_set_view_settings(self->canvas, &scene->view);
    record_picks(self);
}

static void on_mapped(AnyTryPage *self)
{
    if (!self->runs && !self->recording)
        record_picks(self);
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
    any_scene_free(self->scene);
    G_OBJECT_CLASS(any_try_page_parent_class)->finalize(object);
}

static void any_try_page_class_init(AnyTryPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    ANY_PAGE_CLASS(class)->get_canvas = get_canvas;
    ANY_PAGE_CLASS(class)->press_key = press_key;
    ANY_PAGE_CLASS(class)->get_scene = get_scene;
    ANY_PAGE_CLASS(class)->open_scene = open_scene;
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
    AnyScene *scene = any_scene_new(&any_try_kind);
    const guint n = any_try_setup(scene)->list.n;
    gtk_spin_button_configure(self->size, gtk_adjustment_new(n, 1, ANY_MAX_TRY_ITEMS, 1, 5, 0), 0,
                              0);
    self->scene = scene;
    self->animation =
        adw_timed_animation_new(GTK_WIDGET(self), 0, 0, STEP_MILLISECONDS,
                                adw_callback_animation_target_new(on_animated, self, NULL));
    adw_timed_animation_set_easing(ADW_TIMED_ANIMATION(self->animation), ADW_LINEAR);
    g_signal_connect(self, "map", G_CALLBACK(on_mapped), NULL);
}
