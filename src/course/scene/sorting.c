#include "course/scene/sorting.h"

#include "script/name-lookup.h"

AnySorting any_sorting_default(void)
{
    const AnyCurve corsort = {any_algorithm_find("corsort", NULL), &any_rho};
    return (AnySorting){.curves = {corsort}, .n_curves = 1, .metric = ANY_METRIC_FOOTRULE};
}

gboolean any_sorting_parse_curves(AnySorting *sorting, const char *text, GHashTable *carried,
                                  GError **error)
{
    g_auto(GStrv) ids = any_split_names(text);
    sorting->n_curves = 0;
    for (guint i = 0; ids[i]; i++) {
        if (i == ANY_MAX_LANES)
            return any_fail(error, ANY_ERROR_LIMIT, _("Too many curves: the limit is %d."),
                            ANY_MAX_LANES);
        if (!any_lookup_curve(ids[i], carried, &sorting->curves[i], error))
            return FALSE;
        sorting->n_curves++;
    }
    any_curves_make_script_ids_unique(sorting->curves, sorting->n_curves);
    return TRUE;
}

gboolean any_sorting_check(const AnySorting *sorting, guint least, guint most, guint n,
                           GError **error)
{
    if (sorting->n_curves < least || sorting->n_curves > most)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("A comparison takes 2 to %d curves, and other pages one."),
                        ANY_MAX_LANES);
    for (guint i = 0; i < sorting->n_curves; i++)
        if (!any_curve_check(sorting->curves[i], n, error))
            return FALSE;
    return TRUE;
}

gboolean any_sorting_check_no_noise(const AnySorting *sorting, GError **error)
{
    if (any_noise_errs(sorting->noise))
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Only the run of an algorithm has a judge who errs."));
    return TRUE;
}
