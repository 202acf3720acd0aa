/* The legends of a diagram's two colour scales. */
#include "base/text.h"
#include "draw/hasse/drawing.h"
#include "draw/hasse/names.h"
#include "draw/paint/lettering.h"

#include <math.h>

/* Draws from right to left, and returns the left end. */
static double draw_scale(AnyPainter *painter, AnyXY at, const char *role, AnyScore score, int range,
                         double width)
{
    const AnyTheme *theme = painter->theme;
    const gboolean rho = score == ANY_SCORE_RHO;
    AnyType type = {.size = 11, .colour = theme->muted, .x = 1, .y = 0.5};
    g_autofree char *low = rho ? g_strdup("0") : any_text_signed(-range);
    g_autofree char *high = rho ? g_strdup("1") : any_text_signed(range);
    at.x = any_letter(painter, at, high, type).x - 4 - width;

    cairo_pattern_t *gradient = cairo_pattern_create_linear(at.x, 0, at.x + width, 0);
    for (int i = 0; i <= 8; i++) {
        const AnyColour colour =
            rho ? any_theme_sequential(theme, i / 8.0) : any_theme_diverging(theme, i / 4.0 - 1);
        cairo_pattern_add_color_stop_rgb(gradient, i / 8.0, colour.r, colour.g, colour.b);
    }
    cairo_set_source(painter->cr, gradient);
    cairo_rectangle(painter->cr, at.x, at.y - 4.5, width, 9);
    cairo_fill(painter->cr);
    cairo_pattern_destroy(gradient);

    at.x = any_letter(painter, (AnyXY){at.x - 4, at.y}, low, type).x - 7;
    type.size = 12;
    type.colour = theme->ink;
    return any_letter_printf(painter, at, type, "%s %s", role, rho ? "ρ" : "Δ").x;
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
    const double words = any_letter_measure(painter, _("Fill"), (AnyType){.size = 12}).x + 160;
    if (geometry.badge > 0 &&
        row.w < words + 60 + any_letter_measure(painter, second, (AnyType){.size = 12}).x)
        second = _("Ring");
    const double width = CLAMP(
        (row.w - words - any_letter_measure(painter, second, (AnyType){.size = 12}).x) / 2, 16, 80);
    AnyXY at = {row.x + row.w, row.y + row.h / 2};
    at.x = draw_scale(painter, at, second, any_view_second_score(view), range, width) - 18;
    draw_scale(painter, at, _("Fill"), view->fill, range, width);
}
