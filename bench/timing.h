/* Timing for the benchmarks. */
#pragma once

#include "base/sort-by-key.h"

#include <stdlib.h>
#include <time.h>

static inline double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

static inline int compare_doubles(const void *x, const void *y)
{
    return any_compare_doubles(*(const double *)x, *(const double *)y);
}

/* This leaves @values sorted. */
static inline double median_of(double *values, guint count)
{
    qsort(values, count, sizeof *values, compare_doubles);
    return values[count / 2];
}
