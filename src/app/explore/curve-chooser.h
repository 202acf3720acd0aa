/* Chooses an algorithm and an estimator, and tells of them. Signals: "changed", by the user, and
 * "script" with an AnyScriptAction. */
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
void any_curve_chooser_set(AnyCurveChooser *self, AnyCurve curve);

/* For choosers that stand side by side. */
void any_curve_chooser_make_compact(AnyCurveChooser *self);
