#include "show/lab.h"

#define EFFORT 1500000 /* moves to try, times n */

AnyLab *any_lab_new(const char *text, const guint16 *start, guint n_start, const AnyStop *stop,
                    GError **error)
{
    AnyNamedOrder *named = any_named_order_parse(text, error);
    AnyAssessment *assessment = named ? any_assessment_new(named, stop, error) : NULL;
    if (!assessment)
        return NULL;
    const guint n = named->n;
    AnyLab *lab = g_new(AnyLab, 1);
    *lab = (AnyLab){assessment, {g_new(guint16, n), g_new(guint16, n)}};
    for (guint x = 0; x < n; x++) {
        lab->columns[0][x] =
            x < n_start && n_start <= n && n <= ANY_UNTANGLE_FINE_ITEMS ? start[x] : x;
        lab->columns[1][x] = x;
    }
    /* A dense order makes every move costly. */
    const guint passes = n_start ? 1 : 4,
                effort = MIN(EFFORT / MAX(n, named->diagram.n_edges * named->diagram.n_edges / n),
                             60000);
    for (guint pass = 0; pass < passes; pass++)
        any_untangle(&named->diagram, lab->columns[0], effort / 4);
    return lab;
}

void any_lab_free(AnyLab *lab)
{
    any_assessment_free(lab->assessment);
    g_free(lab->columns[0]);
    g_free(lab->columns[1]);
    g_free(lab);
}

AnyPose any_lab_pose(const AnyLab *lab, AnyLayout layout)
{
    return (AnyPose){&lab->assessment->named->diagram,
                     lab->columns[layout != ANY_LAYOUT_UNTANGLED]};
}
