#include "base/duration-text.h"

#include <math.h>

#define MINUTE 60
#define HOUR (60 * MINUTE)

char *any_describe_duration(double seconds)
{
    const guint whole = (guint)MIN(ceil(seconds), G_MAXINT);
    if (whole >= HOUR)
        return g_strdup_printf(_("%u h %02u min"), whole / HOUR, whole % HOUR / MINUTE);
    if (whole >= MINUTE)
        return g_strdup_printf(_("%u min %02u s"), whole / MINUTE, whole % MINUTE);
    return g_strdup_printf(_("%u s"), whole);
}

char *any_describe_time_left(guint done, guint total, double elapsed)
{
    if (done == 0)
        return g_strdup(_("starting"));
    g_autofree char *duration = any_describe_duration(elapsed * (total - done) / done);
    return g_strdup_printf(_("%s left"), duration);
}
