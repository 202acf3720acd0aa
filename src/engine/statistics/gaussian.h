/* The Gaussian functions that beliefs need. They come from tables made with nothing but the four
 * operations and square roots, since libm's results differ from one processor to another. */
#pragma once

#include <glib.h>

/* What learning that Z > -t does to a standard Gaussian Z: its mean becomes `shift`, and its
 * variance loses the share `shrink`. Both stay finite however far out t is. */
typedef struct {
    double shift, shrink;
} AnyTruncation;

/* The tables cover t from −REACH to REACH. */
#define ANY_GAUSSIAN_REACH 8
#define ANY_GAUSSIAN_STEPS 32 /* to a unit */
#define ANY_GAUSSIAN_ENTRIES (2 * ANY_GAUSSIAN_REACH * ANY_GAUSSIAN_STEPS + 2)

typedef struct {
    AnyTruncation truncation[ANY_GAUSSIAN_ENTRIES];
    double bell[ANY_GAUSSIAN_ENTRIES];  /* exp(-t²/2) */
    double below[ANY_GAUSSIAN_ENTRIES]; /* Φ(t) */
} AnyGaussian;

/* A bell's height times this is the standard density. */
#define ANY_GAUSSIAN_PEAK 0.3989422804014327

/* e^x, for x from -64 to 64. */
double any_exponential(double x);

/* The tables, which are static. Any thread may call this. */
const AnyGaussian *any_gaussian(void);

/* The entry just below @t. @share is how far @t lies from there towards the next entry. */
static inline guint any_gaussian_index(double t, double *share)
{
    const double place = (CLAMP(t, -ANY_GAUSSIAN_REACH, ANY_GAUSSIAN_REACH) + ANY_GAUSSIAN_REACH) *
                         ANY_GAUSSIAN_STEPS;
    *share = place - (int)place;
    return (int)place;
}

static inline AnyTruncation any_gaussian_truncate(const AnyGaussian *tables, double t)
{
    double share;
    const AnyTruncation *at = &tables->truncation[any_gaussian_index(t, &share)];
    /* In the far tail, the mean lands just past the bound. */
    const double beyond = MAX(-ANY_GAUSSIAN_REACH - t, 0);
    return (AnyTruncation){at[0].shift + share * (at[1].shift - at[0].shift) + beyond,
                           at[0].shrink + share * (at[1].shrink - at[0].shrink)};
}

static inline double any_gaussian_bell(const AnyGaussian *tables, double t)
{
    double share;
    const double *at = &tables->bell[any_gaussian_index(t, &share)];
    return at[0] + share * (at[1] - at[0]);
}

static inline double any_gaussian_below(const AnyGaussian *tables, double t)
{
    double share;
    const double *at = &tables->below[any_gaussian_index(t, &share)];
    return at[0] + share * (at[1] - at[0]);
}

/* The t below which lies that @share of a standard Gaussian. */
double any_gaussian_quantile(const AnyGaussian *gaussian, double share);
