#include "view-model/estimator-lab.h"

AnyLab *any_lab_new(const char *text, const float *start, guint n_start, const AnyStop *stop,
                    GError **error)
{
    AnyNamedOrder *named = any_named_order_parse(text, error);
    AnyEstimatorComparison *estimator_comparison =
        named ? any_estimator_comparison_new(named, stop, error) : NULL;
    if (!estimator_comparison)
        return NULL;
    const guint n = named->n;
    AnyLab *lab = g_new(AnyLab, 1);
    *lab = (AnyLab){estimator_comparison, {g_new(float, n), g_new(float, n)}};
    any_line_up(n, NULL, lab->places[0]);
    any_line_up(n, NULL, lab->places[1]);
    const gboolean steady = n_start > 0 && n_start <= n;
    /* New items come in at the right. */
    for (guint x = 0; x < n && steady; x++)
        lab->places[0][x] = x < n_start ? start[x] : (float)(n + x);
    any_untangle(&named->diagram, steady, lab->places[0]);
    return lab;
}

void any_lab_free(AnyLab *lab)
{
    any_estimator_comparison_free(lab->estimator_comparison);
    g_free(lab->places[0]);
    g_free(lab->places[1]);
    g_free(lab);
}

AnyPlacedDiagram any_lab_placed_diagram(const AnyLab *lab, AnyLayout layout)
{
    return (AnyPlacedDiagram){&lab->estimator_comparison->named->diagram,
                              lab->places[layout != ANY_LAYOUT_UNTANGLED], 0};
}
