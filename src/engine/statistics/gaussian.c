#include "engine/statistics/gaussian.h"

#include <math.h>
#include <pthread.h>

#define SERIES_TERMS 200
#define BISECTIONS 30

static AnyGaussian tables;

double any_exponential(double x)
{
    /* The series has no cancellation on the positive side. */
    double sum = 1, term = 1;
    for (int i = 1; i < SERIES_TERMS && sum + term != sum; i++) {
        term *= fabs(x) / i;
        sum += term;
    }
    return x < 0 ? 1 / sum : sum;
}

/* Φ(t) / φ(t): by its power series or, in the lower tail, by Laplace's continued fraction. */
static double mills_ratio(double t)
{
    if (t < -2) {
        double fraction = -t;
        for (int i = SERIES_TERMS; i > 0; i--)
            fraction = i / fraction - t;
        return 1 / fraction;
    }
    double sum = t, term = t;
    for (int i = 1; i < SERIES_TERMS; i++) {
        term *= t * t / (2 * i + 1);
        sum += term;
    }
    return sqrt(G_PI_2) * any_exponential(t * t / 2) + sum;
}

static void fill_tables(void)
{
    for (int i = 0; i < ANY_GAUSSIAN_ENTRIES; i++) {
        const double t = (double)i / ANY_GAUSSIAN_STEPS - ANY_GAUSSIAN_REACH;
        const double shift = 1 / mills_ratio(t);
        tables.truncation[i] = (AnyTruncation){shift, shift * (shift + t)};
        tables.bell[i] = 1 / any_exponential(t * t / 2);
        tables.below[i] = MIN(ANY_GAUSSIAN_PEAK * tables.bell[i] / shift, 1);
    }
}

const AnyGaussian *any_gaussian(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, fill_tables);
    return &tables;
}

double any_gaussian_quantile(const AnyGaussian *gaussian, double share)
{
    double t = 0, step = ANY_GAUSSIAN_REACH;
    for (int i = 0; i < BISECTIONS; i++) {
        step /= 2;
        t += any_gaussian_below(gaussian, t) < share ? step : -step;
    }
    return t;
}
