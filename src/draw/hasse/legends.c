/* The legends of a diagram's two colour scales. */
#include "base/text.h"
#include "draw/hasse/drawing.h"
#include "draw/hasse/name-placement.h"
#include "draw/paint/text.h"

#include <math.h>

#define SHADES 32

/* Draws from right to left, and returns the left end. */
static double draw_scale(AnyPainter *painter, AnyXY at, const char *role, AnyScore score, int range,
                         double width)
{
    const AnyTheme *theme = painter->theme;
    const gboolean rho = score == ANY_SCORE_RHO;
    const double right = at.x;
    AnyTextStyle type = {.size = 11, .colour = theme->muted, .x = 1, .y = 0.5};
    g_autofree char *low = rho ? g_strdup("0") : any_text_signed(-range);
    g_autofree char *high = rho ? g_strdup("1") : any_text_signed(range);
    at.x = any_paint_text(painter, at, high, type).x - 4 - width;

    /* Each shade runs on under the next, which leaves no seams. */
    for (guint i = 0; i < SHADES; i++) {
        const double share = i / (SHADES - 1.0), left = width * i / SHADES;
        any_paint_box(
            painter,
            (AnyRect){at.x + left, at.y - 4.5, MIN(2 * width / SHADES + 1, width - left), 9}, 0,
            rho ? any_theme_sequential(theme, share) : any_theme_diverging(theme, 2 * share - 1));
    }

    at.x = any_paint_text(painter, (AnyXY){at.x - 4, at.y}, low, type).x - 7;
    type.size = 12;
    type.colour = theme->ink;
    at.x = any_paint_text_printf(painter, at, type, "%s %s", role, rho ? "ρ" : "Δ").x;
    any_painter_add_spot(painter, ANY_SPOT_TERM, rho ? ANY_TERM_RHO : ANY_TERM_DELTA,
                         (AnyRect){at.x - 3, at.y - 10, right - at.x + 6, 20});
    return at.x;
}

void any_hasse_legends(AnyPainter *painter, AnyRect row, AnyRect rect, const AnyHasse *hasse,
                       const AnyView *view)
{
    g_auto(AnyGeometry) geometry;
    any_geometry_init(&geometry, hasse->from, view, any_hasse_area(rect),
                      any_hasse_name_width(hasse, ANY_NAME_SIZE));
    const char *second = geometry.badge > 0                   ? _("Ring and badge")
                         : geometry.radius >= ANY_RING_RADIUS ? _("Ring")
                                                              : _("Edges");
    const int range = (int)round(any_hasse_range(hasse));
    const double words = any_measure_text(painter, _("Fill"), (AnyTextStyle){.size = 12}).x + 160;
    if (geometry.badge > 0 &&
        row.w < words + 60 + any_measure_text(painter, second, (AnyTextStyle){.size = 12}).x)
        second = _("Ring");
    const double width =
        CLAMP((row.w - words - any_measure_text(painter, second, (AnyTextStyle){.size = 12}).x) / 2,
              16, 80);
    AnyXY at = {row.x + row.w, row.y + row.h / 2};
    if (any_shows_score(hasse->hidden, any_view_second_score(view)))
        at.x = draw_scale(painter, at, second, any_view_second_score(view), range, width) - 18;
    if (any_shows_score(hasse->hidden, view->fill))
        draw_scale(painter, at, _("Fill"), view->fill, range, width);
}
