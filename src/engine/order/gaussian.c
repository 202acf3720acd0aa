#include "engine/order/gaussian.h"

#include <math.h>
#include <pthread.h>

static AnyGaussian tables;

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

static void fill_tables(void)
{
    for (int i = 0; i < ANY_GAUSSIAN_ENTRIES; i++) {
        const double t = (double)i / ANY_GAUSSIAN_STEPS - ANY_GAUSSIAN_REACH,
                     shift = 1 / mills_ratio(t);
        tables.truncation[i] = (AnyTruncation){shift, shift * (shift + t)};
        tables.bell[i] = 1 / exponential(t * t / 2);
    }
}

const AnyGaussian *any_gaussian(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, fill_tables);
    return &tables;
}
