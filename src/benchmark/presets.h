/* Ready-made benchmarks: the paper's experiments first. */
#pragma once

#include "benchmark/plan.h"

/* Texts are untranslated: pass them through _(). */
typedef struct {
    const char *id;
    const char *name;
    gboolean in_paper;
    AnyPlanKind kind;
    const char *curves, *sizes;
    guint lists;
} AnyPreset;

/* Ends with a NULL id. */
extern const AnyPreset any_presets[];

const AnyPreset *any_preset_find(const char *id, GError **error);

/* Its plan at full size, with seed 1. */
AnyPlan any_preset_plan(const AnyPreset *preset);

/* The preset with the same curves as @plan, whatever the sizes and lists; or NULL. */
const AnyPreset *any_preset_of(const AnyPlan *plan);

/* Whether @plan is that of @preset, apart from its seed and its number of lists. */
gboolean any_preset_matches(const AnyPreset *preset, const AnyPlan *plan);
