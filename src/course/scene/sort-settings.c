#include "course/scene/sort-settings.h"

#include "script/name-lookup.h"

AnySortSettings any_sort_settings_default(void)
{
    const AnyCurve corsort = {any_algorithm_find("corsort", NULL), &any_rho};
    return (AnySortSettings){.curves = {corsort}, .n_curves = 1, .metric = ANY_METRIC_FOOTRULE};
}

gboolean any_sort_settings_parse_curves(AnySortSettings *sort_settings, const char *text,
                                        GHashTable *carried, GError **error)
{
    g_auto(GStrv) ids = any_split_names(text);
    sort_settings->n_curves = 0;
    for (guint i = 0; ids[i]; i++) {
        if (i == ANY_MAX_LANES)
            return any_fail(error, ANY_ERROR_LIMIT, _("Too many curves: the limit is %d."),
                            ANY_MAX_LANES);
        if (!any_lookup_curve(ids[i], carried, &sort_settings->curves[i], error))
            return FALSE;
        sort_settings->n_curves++;
    }
    any_curves_make_script_ids_unique(sort_settings->curves, sort_settings->n_curves);
    return TRUE;
}

gboolean any_sort_settings_check(const AnySortSettings *sort_settings, guint least, guint most,
                                 guint n, GError **error)
{
    if (sort_settings->n_curves < least || sort_settings->n_curves > most)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("A comparison takes 2 to %d curves, and other pages one."),
                        ANY_MAX_LANES);
    for (guint i = 0; i < sort_settings->n_curves; i++)
        if (!any_curve_check(sort_settings->curves[i], n, error))
            return FALSE;
    return TRUE;
}

gboolean any_sort_settings_check_no_noise(const AnySortSettings *sort_settings, GError **error)
{
    if (any_noise_errs(sort_settings->noise))
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Only the run of an algorithm has a judge who errs."));
    return TRUE;
}
