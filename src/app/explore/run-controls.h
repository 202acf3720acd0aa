/* The bar above a page of runs, which asks its model for other lists, algorithms and scripts.
 * Signals: "list-entered", when a typed list was accepted, and "script-kept", when the editor has
 * run a script that is in use already. */
#pragma once

#include "app/explore/run-model.h"
#include "app/explore/script-editor.h"

G_DECLARE_FINAL_TYPE(AnyRunControls, any_run_controls, ANY, RUN_CONTROLS, GtkBox)

/* Once. It borrows both, and opens scripts in the @editor. */
void any_run_controls_attach(AnyRunControls *self, AnyRunModel *model, AnyScriptEditor *editor);

/* Passes @scene to the model. If that refuses it, the bar says why. */
void any_run_controls_request(AnyRunControls *self, const AnyScene *scene);

/* Opens the script of the first algorithm of @scene in the editor, for a spotlight. */
void any_run_controls_lend_script(AnyRunControls *self, const AnyScene *scene);

/* The lane that the editor's script goes to. */
guint any_run_controls_edited_lane(AnyRunControls *self);

/* Keeps each chooser of Compare above its lane in a picture of @width, unless that would shorten a
 * name. With @has_chart_column, the picture has a further column beside the lanes. */
void any_run_controls_align(AnyRunControls *self, int width, gboolean has_chart_column);
