#include "engine/gaussian.h"

#include <math.h>

/* For x ≥ 0, where the series has no cancellation. */
static double exponential(double x)
{
    double sum = 1, term = 1;
    for (int i = 1; i < 200; i++)
        sum += term *= x / i;
    return sum;
}

/* Φ(t) / φ(t): by its power series or, in the lower tail, by Laplace's continued fraction. */
static double mills_ratio(double t)
{
    if (t < -2) {
        double fraction = -t;
        for (int i = 200; i > 0; i--)
            fraction = i / fraction - t;
        return 1 / fraction;
    }
    double sum = t, term = t;
    for (int i = 1; i < 200; i++)
        sum += term *= t * t / (2 * i + 1);
    return sqrt(G_PI_2) * exponential(t * t / 2) + sum;
}

const AnyGaussian *any_gaussian(void)
{
    static AnyGaussian tables;
    static gsize made;
    if (g_once_init_enter(&made)) {
        for (int i = 0; i < ANY_GAUSSIAN_ENTRIES; i++) {
            const double t = (double)i / ANY_GAUSSIAN_STEPS - ANY_GAUSSIAN_REACH,
                         shift = 1 / mills_ratio(t);
            tables.truncation[i] = (AnyTruncation){shift, shift * (shift + t)};
            tables.bell[i] = 1 / exponential(t * t / 2);
        }
        g_once_init_leave(&made, TRUE);
    }
    return &tables;
}
