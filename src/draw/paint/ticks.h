#pragma once

#include <glib.h>
#include <math.h>

/* 1, 2 or 5 times a power of ten, which cuts @range into at most @count parts. */
static inline double any_round_step(double range, double count)
{
    const double rough = range / MAX(count, 1), power = pow(10, floor(log10(rough)));
    return power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
}
