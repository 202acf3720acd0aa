#include "view-model/view-settings.h"

#include <math.h>

const char *const any_score_ids[] = {[ANY_SCORE_RHO] = "rho", [ANY_SCORE_DELTA] = "delta", NULL};
const char *const any_form_ids[] = {
    [ANY_FORM_DIAGRAM] = "diagram", [ANY_FORM_PAIRS] = "pairs", NULL};

void any_view_pan(AnyView *view, double x, double y)
{
    const double room = 1 - 1 / view->zoom;
    view->pan_x = CLAMP(view->pan_x - x / view->zoom, 0, room);
    view->pan_y = CLAMP(view->pan_y - y / view->zoom, 0, room);
}

void any_view_zoom(AnyView *view, double factor, double x, double y, guint n)
{
    const double before = view->zoom;
    view->zoom = CLAMP(before * factor, 1, MAX(sqrt(n), 2));
    any_view_pan(view, x * (1 - view->zoom / before), y * (1 - view->zoom / before));
}
