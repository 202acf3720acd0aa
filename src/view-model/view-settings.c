#include "view-model/view-settings.h"

#include <math.h>

const char *const any_score_ids[] = {[ANY_SCORE_RHO] = "rho", [ANY_SCORE_DELTA] = "delta", NULL};
const char *const any_form_ids[] = {
    [ANY_FORM_DIAGRAM] = "diagram", [ANY_FORM_PAIRS] = "pairs", NULL};

void any_view_pan(AnyView *view, double x, double y)
{
    const double max_pan = 1 - 1 / view->zoom;
    view->pan_x = CLAMP(view->pan_x - x / view->zoom, 0, max_pan);
    view->pan_y = CLAMP(view->pan_y - y / view->zoom, 0, max_pan);
}

void any_view_zoom(AnyView *view, double factor, double x, double y, guint n)
{
    const double before = view->zoom;
    const double max_zoom = MAX(sqrt(n), 2);
    view->zoom = CLAMP(before * factor, 1, max_zoom);
    const double drag = 1 - view->zoom / before;
    any_view_pan(view, x * drag, y * drag);
}
