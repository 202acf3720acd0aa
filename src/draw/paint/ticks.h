/* The spacing of the ticks on an axis. */
#pragma once

#include <glib.h>
#include <math.h>

/* The least step of 1, 2 or 5 times a power of ten that cuts @range into at most @count parts. */
static inline double any_round_step(double range, double count)
{
    const double rough = range / MAX(count, 1);
    const double power = pow(10, floor(log10(rough)));
    if (rough <= power)
        return power;
    if (rough <= 2 * power)
        return 2 * power;
    if (rough <= 5 * power)
        return 5 * power;
    return 10 * power;
}
