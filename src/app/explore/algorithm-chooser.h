/* Two drop-downs that choose an algorithm and an estimator, and a popover that describes them.
 *
 * Signals:
 *   "changed": the user has chosen another curve.
 *   "script-action" (AnyScriptAction): the user wants to write, open or edit a script.
 */
#pragma once

#include "engine/curve.h"

#include <adwaita.h>

typedef enum {
    ANY_SCRIPT_ACTION_NEW,
    ANY_SCRIPT_ACTION_OPEN,
    ANY_SCRIPT_ACTION_OPEN_ESTIMATOR,
    ANY_SCRIPT_ACTION_EDIT,
} AnyScriptAction;

G_DECLARE_FINAL_TYPE(AnyAlgorithmChooser, any_algorithm_chooser, ANY, ALGORITHM_CHOOSER, GtkBox)

AnyCurve any_algorithm_chooser_get(AnyAlgorithmChooser *self);

/* Shows @curve, without emitting "changed". */
void any_algorithm_chooser_set(AnyAlgorithmChooser *self, AnyCurve curve);

/* Shows only the estimator's short name, for choosers that stand side by side. */
void any_algorithm_chooser_make_compact(AnyAlgorithmChooser *self);
