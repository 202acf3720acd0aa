#include "benchmark/presets.h"

#define ALL_THREE(id) id ":native," id ":delta," id ":rho,"
#define BOTH_SCORES(id) id ":delta," id ":rho,"

/* clang-format off */
const AnyPreset any_presets[] = {
    {"figure-5", N_("Figure 5: comparisons until sorted"), TRUE, ANY_PLAN_TERMINATION,
     "heapsort,shellsort,quicksort,corsort,merge-top-down,binary-insertion,ford-johnson",
     "8,16,32,64,128,256,512,1024,2048", 10000},
    {"figure-6", N_("Figure 6: performance profiles"), TRUE, ANY_PLAN_PROFILES,
     "merge-top-down:native,binary-insertion:native,binary-insertion:rho,ford-johnson:rho,"
     "quicksort:native,asort:native,asort:rho,merge-bottom-up:rho,multizip:rho,corsort:rho",
     "1000", 10000},
    {"variants", N_("Appendix: the Corsort variants"), TRUE, ANY_PLAN_PROFILES,
     "corsort:rho,corsort-delta-sum:rho,corsort-rho-max:rho,corsort-rho-sum:rho",
     "500", 10000},
    {"estimators", N_("Appendix: native against Δ against ρ"), TRUE, ANY_PLAN_PROFILES,
     ALL_THREE("merge-top-down") ALL_THREE("merge-bottom-up") ALL_THREE("multizip")
     ALL_THREE("quicksort") ALL_THREE("asort") ALL_THREE("binary-insertion")
     ALL_THREE("heapsort") ALL_THREE("shellsort") BOTH_SCORES("ford-johnson") BOTH_SCORES("corsort"),
     "1000", 10000},
    {"epsort", N_("Anysort’s own: EPsort beside the best of the paper"), FALSE, ANY_PLAN_PROFILES,
     "epsort:ep,corsort:rho,multizip:rho,asort:native,ford-johnson:rho", "1000", 1000},
    {"epsort-termination", N_("Anysort’s own: EPsort’s comparisons until sorted"), FALSE, ANY_PLAN_TERMINATION,
     "epsort,corsort,multizip,asort,ford-johnson", "8,16,32,64,128,256,512,1000", 1000},
    {0},
};
/* clang-format on */

const AnyPreset *any_preset_find(const char *id, GError **error)
{
    const char *ids[G_N_ELEMENTS(any_presets)];
    for (guint i = 0; i < G_N_ELEMENTS(any_presets); i++)
        ids[i] = any_presets[i].id;
    const int found = any_lookup(id, ids, _("Unknown experiment “%s”. Choose from: %s."), error);
    return found < 0 ? NULL : &any_presets[found];
}

AnyPlan any_preset_plan(const AnyPreset *preset)
{
    AnyPlan plan = {.kind = preset->kind, .lists = preset->lists, .seed = 1};
    any_plan_parse_curves(&plan, preset->curves, NULL, NULL);
    any_plan_parse_sizes(&plan, preset->sizes, NULL);
    plan.every = any_plan_default_every(plan.sizes[0]);
    return plan;
}

const AnyPreset *any_preset_of(const AnyPlan *plan)
{
    for (const AnyPreset *preset = any_presets; preset->id; preset++) {
        const AnyPlan other = any_preset_plan(preset);
        if (other.kind == plan->kind && any_plan_same_curves(&other, plan))
            return preset;
    }
    return NULL;
}

gboolean any_preset_matches(const AnyPreset *preset, const AnyPlan *plan)
{
    AnyPlan own = any_preset_plan(preset);
    own.lists = plan->lists;
    own.seed = plan->seed;
    return !any_plan_difference(&own, plan);
}
