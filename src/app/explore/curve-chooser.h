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

G_DECLARE_FINAL_TYPE(AnyCurveChooser, any_curve_chooser, ANY, CURVE_CHOOSER, GtkBox)

AnyCurve any_curve_chooser_get(AnyCurveChooser *self);

/* Shows @curve, without emitting "changed". */
void any_curve_chooser_set(AnyCurveChooser *self, AnyCurve curve);

/* Shows only the estimator's short name, for choosers that stand side by side. */
void any_curve_chooser_make_compact(AnyCurveChooser *self);
