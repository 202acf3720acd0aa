#include "engine/curve.h"

gboolean any_curve_check(AnyCurve curve, guint n, GError **error)
{
    if (!curve.estimator->needs_order && !curve.algorithm->has_native) {
        g_autoptr(GString) others = g_string_new(NULL);
        for (const AnyEstimator *const *other = any_estimators; *other; other++)
            if ((*other)->needs_order && n <= (*other)->max_items)
                g_string_append_printf(others, "%s%s", others->len ? ", " : "", (*other)->id);
        return any_fail(error, ANY_ERROR_USAGE, _("%s has no native estimate. Choose from: %s."),
                        _(curve.algorithm->name), others->str);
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
