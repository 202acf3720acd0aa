#include "benchmark/list-record.h"

static gboolean get_checked(const guint8 **in, const guint8 *end, gint32 *number)
{
    for (const guint8 *byte = *in; byte < end && byte < *in + ANY_RECORD_NUMBER_BYTES; byte++)
        if (*byte < 128) {
            *number = any_record_get(in);
            return TRUE;
        }
    return FALSE;
}

gboolean any_record_is_valid(const AnyPlan *plan, const guint8 *bytes, gsize size)
{
    const guint8 *end = bytes + size;
    for (guint s = 0; s < any_record_series_count(plan); s++) {
        gint32 length, change;
        if (!get_checked(&bytes, end, &length) || length < 0 ||
            (plan->kind == ANY_PLAN_TERMINATION && length != 1) ||
            (gint64)length * plan->every > G_MAXUINT32)
            return FALSE;
        for (gint64 value = 0; length > 0; length--)
            if (!get_checked(&bytes, end, &change) || (value += change) < 0 || value > G_MAXINT32)
                return FALSE;
    }
    if (bytes == end)
        return TRUE;
    if (!any_plan_counts_failed_runs(plan) || end - bytes != plan->n_curves)
        return FALSE;
    for (; bytes < end; bytes++)
        if (*bytes > 1)
            return FALSE;
    return TRUE;
}
