#include "engine/curve.h"

/* The ids of the estimators that suit every algorithm on @n items. The caller frees the text. */
static char *list_general_estimators(guint n)
{
    GString *ids = g_string_new(NULL);
    for (const AnyEstimator *const *each = any_estimators; *each; each++) {
        const AnyEstimator *estimator = *each;
        if (!estimator->needs_order || n > estimator->max_items)
            continue;
        if (ids->len > 0)
            g_string_append(ids, ", ");
        g_string_append(ids, estimator->id);
    }
    return g_string_free(ids, FALSE);
}

gboolean any_curve_check(AnyCurve curve, guint n, GError **error)
{
    if (!curve.estimator->needs_order && !curve.algorithm->has_native_estimate) {
        g_autofree char *others = list_general_estimators(n);
        return any_fail(error, ANY_ERROR_USAGE, _("%s has no native estimate. Choose from: %s."),
                        _(curve.algorithm->name), others);
    }
    if (n > curve.estimator->max_items)
        return any_fail(
            error, ANY_ERROR_LIMIT,
            _("The estimator “%s” is limited to %u items. Use ρ (rho) for longer lists."),
            curve.estimator->id, curve.estimator->max_items);
    return TRUE;
}

char *any_curve_id(AnyCurve curve)
{
    return g_strconcat(curve.algorithm->id, ":", curve.estimator->id, NULL);
}

char *any_curve_name(AnyCurve curve)
{
    /* Translators: an algorithm, then an estimator. */
    return g_strdup_printf(_("%s, %s"), _(curve.algorithm->name), _(curve.estimator->name));
}
