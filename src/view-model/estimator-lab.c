#include "view-model/estimator-lab.h"

static float *places_in_input_order(guint n)
{
    float *places = g_new(float, n);
    any_line_up(n, NULL, places);
    return places;
}

static float *untangled_places(const AnyDiagram *diagram, const float *start, guint n_start)
{
    const guint n = diagram->n;
    float *places = places_in_input_order(n);
    const gboolean is_steady = n_start > 0 && n_start <= n;
    if (is_steady) {
        /* New items come in at the right. */
        for (guint x = 0; x < n; x++)
            places[x] = x < n_start ? start[x] : (float)(n + x);
    }
    any_untangle(diagram, is_steady, places);
    return places;
}

AnyLab *any_lab_new(const char *text, const float *start, guint n_start, const AnyStop *stop,
                    GError **error)
{
    AnyNamedOrder *named = any_named_order_parse(text, error);
    if (!named)
        return NULL;
    AnyEstimatorComparison *comparison = any_estimator_comparison_new(named, stop, error);
    if (!comparison)
        return NULL;
    AnyLab *lab = g_new(AnyLab, 1);
    lab->estimator_comparison = comparison;
    lab->places[ANY_LAB_UNTANGLED] = untangled_places(&named->diagram, start, n_start);
    lab->places[ANY_LAB_INPUT_ORDER] = places_in_input_order(named->n);
    return lab;
}

void any_lab_free(AnyLab *lab)
{
    any_estimator_comparison_free(lab->estimator_comparison);
    g_free(lab->places[ANY_LAB_UNTANGLED]);
    g_free(lab->places[ANY_LAB_INPUT_ORDER]);
    g_free(lab);
}

AnyPlacedDiagram any_lab_placed_diagram(const AnyLab *lab, AnyLayout layout)
{
    const AnyLabLayout own_layout =
        layout == ANY_LAYOUT_UNTANGLED ? ANY_LAB_UNTANGLED : ANY_LAB_INPUT_ORDER;
    return (AnyPlacedDiagram){.diagram = &lab->estimator_comparison->named->diagram,
                              .places = lab->places[own_layout]};
}
