/* What a page of runs is asked to show, what it shows, and the recording that leads from the one to
 * the other. The controls make requests to it, and both they and the page watch its signals:
 *
 * "wanted-changed"     another scene is wanted
 * "recording-changed"  a recording has started, ended or been stopped
 * "recorded"           there are new runs to show
 * "failed"             a recording gave no runs; its argument is the GError
 */
#pragma once

#include "course/scene-kinds/run-scene.h"

#include <gio/gio.h>

G_DECLARE_FINAL_TYPE(AnyRunModel, any_run_model, ANY, RUN_MODEL, GObject)

/* It wants the scene that @kind, Explore or Compare, opens on, and records nothing yet. */
AnyRunModel *any_run_model_new(const AnySceneKind *kind);

/* All four are borrowed until the signal that tells of their change. */
const AnyScene *any_run_model_wanted(AnyRunModel *self);
const AnyScene *any_run_model_shown(AnyRunModel *self);   /* NULL before the first runs */
AnyRuns *any_run_model_runs(AnyRunModel *self);           /* of the shown scene; likewise */
GCancellable *any_run_model_recording(AnyRunModel *self); /* NULL unless one is under way */

/* Wants a copy of @scene, and starts to record it. If it fails its check, nothing changes. */
gboolean any_run_model_request(AnyRunModel *self, const AnyScene *scene, GError **error);

/* Records the wanted scene before it returns, so that scene must be tiny. */
void any_run_model_record_now(AnyRunModel *self);

/* Ends any recording. The scene that is shown, if there is one, is wanted again. */
void any_run_model_stop(AnyRunModel *self);

/* The step that is on screen, as the page last reported it. */
guint any_run_model_step(AnyRunModel *self);
void any_run_model_set_step(AnyRunModel *self, guint step);
