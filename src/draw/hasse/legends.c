/* The legends of a diagram's two colour scales. They are drawn from right to left. */
#include "base/text.h"
#include "draw/hasse/draw-context.h"
#include "draw/hasse/draw-diagram.h"
#include "draw/hasse/name-placement.h"
#include "draw/paint/text.h"

#include <math.h>

#define SHADES 32 /* in the bar of a scale */
#define BAR_HEIGHT 9.0
#define MIN_BAR_WIDTH 16
#define USUAL_BAR_WIDTH 30
#define MAX_BAR_WIDTH 80
#define TITLE_SIZE 12
#define NUMBERS_WIDTH 160 /* of the symbols, numbers and gaps of both legends */
#define LEGEND_GAP 18

typedef struct {
    AnyScore score;
    const char *role; /* the part of a node that has its colours */
    int delta_range;
    double bar_width;
} Legend;

/* The colour at a @share of the way along the scale of @score. */
static AnyColour shade_of(const AnyTheme *theme, AnyScore score, double share)
{
    if (score == ANY_SCORE_RHO)
        return any_theme_sequential(theme, share);
    return any_theme_diverging(theme, 2 * share - 1);
}

static void draw_bar(AnyPainter *painter, AnyXY left_end, Legend legend)
{
    const double width = legend.bar_width;
    for (guint i = 0; i < SHADES; i++) {
        const double offset = width * i / SHADES;
        /* Each shade runs on under the next, which leaves no seams. */
        const double length = MIN(2 * width / SHADES + 1, width - offset);
        const AnyRect box = {left_end.x + offset, left_end.y - BAR_HEIGHT / 2, length, BAR_HEIGHT};
        any_paint_box(painter, box, 0, shade_of(painter->theme, legend.score, i / (SHADES - 1.0)));
    }
}

/* Draws "Fill ρ  0 ▇▇▇ 1" up to its @right_end, and returns the x of its left end. */
static double draw_legend(AnyPainter *painter, AnyXY right_end, Legend legend)
{
    const gboolean is_rho = legend.score == ANY_SCORE_RHO;
    const char *symbol = is_rho ? "ρ" : "Δ";
    const AnyTerm term = is_rho ? ANY_TERM_RHO : ANY_TERM_DELTA;
    g_autofree char *low = is_rho ? g_strdup("0") : any_text_signed(-legend.delta_range);
    g_autofree char *high = is_rho ? g_strdup("1") : any_text_signed(legend.delta_range);
    const AnyTextStyle number_style = {
        .size = 11, .colour = painter->theme->muted, .x = 1, .y = 0.5};
    const AnyTextStyle title_style = {
        .size = TITLE_SIZE, .colour = painter->theme->foreground, .x = 1, .y = 0.5};

    const double y = right_end.y;
    const AnyRect high_box = any_paint_text(painter, right_end, high, number_style);
    const double bar_x = high_box.x - 4 - legend.bar_width;
    draw_bar(painter, (AnyXY){bar_x, y}, legend);
    const AnyRect low_box = any_paint_text(painter, (AnyXY){bar_x - 4, y}, low, number_style);
    const AnyRect title_box = any_paint_text_printf(painter, (AnyXY){low_box.x - 7, y}, title_style,
                                                    "%s %s", legend.role, symbol);

    const AnyRect whole = {title_box.x - 3, y - 10, right_end.x - title_box.x + 6, 20};
    any_painter_add_spot(painter, ANY_SPOT_TERM, (int)term, whole);
    return title_box.x;
}

static double title_width(AnyPainter *painter, const char *title)
{
    return any_measure_text(painter, title, (AnyTextStyle){.size = TITLE_SIZE}).x;
}

/* What shows the second score, in words that fit in a @row of which @taken is in use. */
static const char *second_role(AnyPainter *painter, const AnyGeometry *geometry, AnyRect row,
                               double taken)
{
    if (geometry->badge > 0) {
        const char *both = _("Ring and badge");
        const double needed = taken + 2 * USUAL_BAR_WIDTH + title_width(painter, both);
        return row.w < needed ? _("Ring") : both;
    }
    return geometry->radius >= ANY_RING_RADIUS ? _("Ring") : _("Edges");
}

void any_hasse_legends(AnyPainter *painter, AnyRect row, AnyRect rect, const AnyHasse *hasse,
                       const AnyView *view)
{
    g_auto(AnyGeometry) geometry;
    any_geometry_init(&geometry, hasse->from, view, any_hasse_node_area(rect),
                      any_hasse_name_width(hasse, ANY_NAME_SIZE));
    const double taken = title_width(painter, _("Fill")) + NUMBERS_WIDTH;
    const char *role = second_role(painter, &geometry, row, taken);
    const double room_for_bars = row.w - taken - title_width(painter, role);

    const Legend fill = {.score = view->fill,
                         .role = _("Fill"),
                         .delta_range = (int)round(any_hasse_range(hasse)),
                         .bar_width = CLAMP(room_for_bars / 2, MIN_BAR_WIDTH, MAX_BAR_WIDTH)};
    Legend second = fill;
    second.score = any_view_second_score(view);
    second.role = role;

    AnyXY right_end = {row.x + row.w, row.y + row.h / 2};
    if (any_shows_score(hasse->hidden, second.score))
        right_end.x = draw_legend(painter, right_end, second) - LEGEND_GAP;
    if (any_shows_score(hasse->hidden, fill.score))
        draw_legend(painter, right_end, fill);
}
