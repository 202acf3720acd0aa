#include "base/duration-text.h"

#include <math.h>

char *any_describe_duration(double seconds)
{
    const guint whole = (guint)MIN(ceil(seconds), G_MAXINT);
    if (whole >= 3600)
        return g_strdup_printf(_("%u h %02u min"), whole / 3600, whole / 60 % 60);
    if (whole >= 60)
        return g_strdup_printf(_("%u min %02u s"), whole / 60, whole % 60);
    return g_strdup_printf(_("%u s"), whole);
}

char *any_describe_time_left(guint done, guint total, double elapsed)
{
    if (done == 0)
        return g_strdup(_("starting"));
    g_autofree char *duration = any_describe_duration(elapsed * (total - done) / done);
    return g_strdup_printf(_("%s left"), duration);
}
