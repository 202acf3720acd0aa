/* How a judge errs, when it compares hidden values drawn from N(0, 1). A slip reverses an answer,
 * however far apart the values are. Blur confuses values that are close. */
#pragma once

#include "base/base.h"
#include "engine/statistics/gaussian.h"

#define ANY_MAX_SLIPS 1.0
#define ANY_MAX_BLUR 100.0

typedef struct {
    double slips; /* the chance that an answer is reversed */
    double blur;  /* the deviation of what is added to the difference of the two values */
} AnyNoise;

#define ANY_NO_NOISE ((AnyNoise){0, 0})

static inline gboolean any_noise_errs(AnyNoise noise)
{
    return noise.slips > 0 || noise.blur > 0;
}

/* The chance that a judge with these @slips answers "less", if it is Φ(t) without slips. */
static inline double any_noise_chance(const AnyGaussian *gaussian, double slips, double t)
{
    return slips + (1 - 2 * slips) * any_gaussian_below(gaussian, t);
}

/* "simulated judge: slips 0.05", translated; NULL for no noise. The caller frees it. */
static inline char *any_noise_describe(AnyNoise noise)
{
    if (noise.slips > 0 && noise.blur > 0)
        return g_strdup_printf(_("simulated judge: slips %g, blur %g"), noise.slips, noise.blur);
    if (noise.slips > 0)
        return g_strdup_printf(_("simulated judge: slips %g"), noise.slips);
    if (noise.blur > 0)
        return g_strdup_printf(_("simulated judge: blur %g"), noise.blur);
    return NULL;
}
