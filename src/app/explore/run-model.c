#include "app/explore/run-model.h"

#include "app/services/background-work.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/page.h"

struct _AnyRunModel {
    GObject parent;
    AnyScene *wanted, *shown;
    AnyRuns *runs;
    GCancellable *recording;
    guint step;
};

G_DEFINE_FINAL_TYPE(AnyRunModel, any_run_model, G_TYPE_OBJECT)

static guint wanted_changed_signal, recording_changed_signal, recorded_signal, failed_signal;

AnyRunModel *any_run_model_new(const AnySceneKind *kind)
{
    AnyRunModel *self = g_object_new(any_run_model_get_type(), NULL);
    self->wanted = any_scene_new(kind);
    return self;
}

const AnyScene *any_run_model_wanted(AnyRunModel *self)
{
    return self->wanted;
}

const AnyScene *any_run_model_shown(AnyRunModel *self)
{
    return self->shown;
}

AnyRuns *any_run_model_runs(AnyRunModel *self)
{
    return self->runs;
}

GCancellable *any_run_model_recording(AnyRunModel *self)
{
    return self->recording;
}

guint any_run_model_step(AnyRunModel *self)
{
    return self->step;
}

void any_run_model_set_step(AnyRunModel *self, guint step)
{
    self->step = step;
}

static void set_wanted(AnyRunModel *self, const AnyScene *scene)
{
    AnyScene *copy = any_scene_copy(scene);
    any_scene_free(self->wanted);
    self->wanted = copy;
    g_signal_emit(self, wanted_changed_signal, 0);
}

/* Takes ownership of @runs. */
static void set_shown(AnyRunModel *self, const AnyScene *scene, AnyRuns *runs)
{
    g_clear_pointer(&self->shown, any_scene_free);
    g_clear_pointer(&self->runs, any_runs_free);
    self->shown = any_scene_copy(scene);
    self->runs = runs;
    self->step = 0;
    g_signal_emit(self, recorded_signal, 0);
}

static void on_recorded(gpointer owner, gpointer scene, gpointer runs, const GError *error)
{
    AnyRunModel *self = owner;
    g_signal_emit(self, recording_changed_signal, 0);
    if (error)
        g_signal_emit(self, failed_signal, 0, error);
    else
        set_shown(self, scene, runs);
}

gboolean any_run_model_request(AnyRunModel *self, const AnyScene *scene, GError **error)
{
    static const AnyWork record = {
        .run = any_record_scene_work,
        .done = on_recorded,
        .free_input = (GDestroyNotify)any_scene_free,
        .free_result = (GDestroyNotify)any_runs_free,
    };
    if (!any_scene_check(scene, error))
        return FALSE;
    set_wanted(self, scene);
    any_work_start(&self->recording, &record, any_scene_copy(self->wanted), self);
    g_signal_emit(self, recording_changed_signal, 0);
    return TRUE;
}

void any_run_model_record_now(AnyRunModel *self)
{
    set_shown(self, self->wanted, any_scene_record(self->wanted, NULL, NULL));
}

void any_run_model_stop(AnyRunModel *self)
{
    any_work_cancel(&self->recording);
    g_signal_emit(self, recording_changed_signal, 0);
    if (self->shown)
        set_wanted(self, self->shown);
}

static void dispose(GObject *object)
{
    any_work_cancel(&ANY_RUN_MODEL(object)->recording);
    G_OBJECT_CLASS(any_run_model_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    AnyRunModel *self = ANY_RUN_MODEL(object);
    g_clear_pointer(&self->runs, any_runs_free);
    g_clear_pointer(&self->shown, any_scene_free);
    any_scene_free(self->wanted);
    G_OBJECT_CLASS(any_run_model_parent_class)->finalize(object);
}

static void any_run_model_class_init(AnyRunModelClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    wanted_changed_signal = any_signal_new(class, "wanted-changed", 0);
    recording_changed_signal = any_signal_new(class, "recording-changed", 0);
    recorded_signal = any_signal_new(class, "recorded", 0);
    failed_signal = g_signal_new("failed", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 1, G_TYPE_ERROR);
}

static void any_run_model_init(AnyRunModel *self G_GNUC_UNUSED)
{
}
