/* Lengths of time, as translated text that the caller frees. */
#pragma once

#include "base/base.h"

/* "3 min 10 s" */
char *any_describe_duration(double seconds);

/* "3 min 10 s left", given that @done of @total took @elapsed seconds. */
char *any_describe_time_left(guint done, guint total, double elapsed);
