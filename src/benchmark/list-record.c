#include "benchmark/list-record.h"

/* Like any_record_get(), but FALSE if the number is too long or does not end before @end. */
static gboolean get_checked(const guint8 **in, const guint8 *end, gint32 *number)
{
    for (const guint8 *byte = *in; byte < end && byte < *in + ANY_RECORD_NUMBER_BYTES; byte++)
        if (any_record_is_last_byte(*byte)) {
            *number = any_record_get(in);
            return TRUE;
        }
    return FALSE;
}

/* Moves @in past one series. FALSE if that is not valid. */
static gboolean skip_series(const AnyPlan *plan, const guint8 **in, const guint8 *end)
{
    gint32 length;
    if (!get_checked(in, end, &length))
        return FALSE;
    if (length < 0 || (gint64)length * plan->every > G_MAXUINT32)
        return FALSE;
    if (plan->kind == ANY_PLAN_TERMINATION && length != 1)
        return FALSE;
    gint64 value = 0;
    for (gint32 i = 0; i < length; i++) {
        gint32 change;
        if (!get_checked(in, end, &change))
            return FALSE;
        value += change;
        if (value < 0 || value > G_MAXINT32)
            return FALSE;
    }
    return TRUE;
}

gboolean any_record_is_valid(const AnyPlan *plan, const guint8 *bytes, gsize size)
{
    const guint8 *end = bytes + size;
    for (guint s = 0; s < any_record_series_count(plan); s++)
        if (!skip_series(plan, &bytes, end))
            return FALSE;
    if (bytes == end)
        return TRUE;

    /* What is left must say which runs failed. */
    if (!any_plan_counts_failed_runs(plan) || end - bytes != plan->n_curves)
        return FALSE;
    for (; bytes < end; bytes++)
        if (*bytes > 1)
            return FALSE;
    return TRUE;
}
