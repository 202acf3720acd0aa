#include "benchmark/presets.h"

#define NATIVE_DELTA_RHO(id) id ":native," id ":delta," id ":rho,"
#define DELTA_RHO(id) id ":delta," id ":rho,"

/* clang-format off */
const AnyPreset any_presets[] = {
    {
        .id = "figure-5",
        .name = N_("Figure 5: comparisons until sorted"),
        .in_paper = TRUE,
        .kind = ANY_PLAN_TERMINATION,
        .curves = "heapsort,shellsort,quicksort,corsort,merge-top-down,binary-insertion,ford-johnson",
        .sizes = "8,16,32,64,128,256,512,1024,2048",
        .lists = 10000,
    },
    {
        .id = "figure-6",
        .name = N_("Figure 6: performance profiles"),
        .in_paper = TRUE,
        .kind = ANY_PLAN_PROFILES,
        .curves = "merge-top-down:native,binary-insertion:native,binary-insertion:rho,ford-johnson:rho,"
                  "quicksort:native,asort:native,asort:rho,merge-bottom-up:rho,multizip:rho,corsort:rho",
        .sizes = "1000",
        .lists = 10000,
    },
    {
        .id = "variants",
        .name = N_("Appendix: the Corsort variants"),
        .in_paper = TRUE,
        .kind = ANY_PLAN_PROFILES,
        .curves = "corsort:rho,corsort-delta-sum:rho,corsort-rho-max:rho,corsort-rho-sum:rho",
        .sizes = "500",
        .lists = 10000,
    },
    {
        .id = "estimators",
        .name = N_("Appendix: native against Δ against ρ"),
        .in_paper = TRUE,
        .kind = ANY_PLAN_PROFILES,
        .curves = NATIVE_DELTA_RHO("merge-top-down") NATIVE_DELTA_RHO("merge-bottom-up")
                  NATIVE_DELTA_RHO("multizip")
                  NATIVE_DELTA_RHO("quicksort") NATIVE_DELTA_RHO("asort")
                  NATIVE_DELTA_RHO("binary-insertion")
                  NATIVE_DELTA_RHO("heapsort") NATIVE_DELTA_RHO("shellsort")
                  DELTA_RHO("ford-johnson") DELTA_RHO("corsort"),
        .sizes = "1000",
        .lists = 10000,
    },
    {
        .id = "epsort",
        .name = N_("Anysort’s own: EPsort beside the best of the paper"),
        .kind = ANY_PLAN_PROFILES,
        .curves = "epsort:ep,corsort:rho,multizip:rho,asort:native,ford-johnson:rho",
        .sizes = "1000",
        .lists = 1000,
    },
    {
        .id = "epsort-termination",
        .name = N_("Anysort’s own: EPsort’s comparisons until sorted"),
        .kind = ANY_PLAN_TERMINATION,
        .curves = "epsort,corsort,multizip,asort,ford-johnson",
        .sizes = "8,16,32,64,128,256,512,1000",
        .lists = 1000,
    },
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
