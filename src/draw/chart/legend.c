#include "draw/chart/legend.h"

#include "draw/paint/text.h"

#include <math.h>

#define SAMPLE_WIDTH 38

AnyColour any_curve_colour(const AnyPainter *painter, AnyCurve curve)
{
    return any_theme_adapt(painter->theme, curve.algorithm->colour);
}

void any_curve_stroke(AnyPainter *painter, AnyCurve curve, double width, double alpha)
{
    static const double patterns[][4] = {
        {0},
        {3.6, 1.9, 3.6, 1.9},
        {1, 1.4, 1, 1.4},
        {4.5, 1.3, 1, 1.3},
        {2, 1.2, 2, 3},
        {7, 1.3, 1, 1.3},
    };
    double dashes[4];
    for (guint i = 0; i < 4; i++)
        dashes[i] = width * patterns[curve.estimator->dash % G_N_ELEMENTS(patterns)][i];
    any_paint_pattern(painter, width, dashes,
                      any_colour_fade(any_curve_colour(painter, curve), alpha));
}

void any_curve_marker(AnyPainter *painter, AnyCurve curve, AnyXY centre, double radius)
{
    /* Regular polygons and stars; the second time through the shapes, they are hollow. */
    static const struct {
        guint corners;
        double turn, size, waist;
    } shapes[] = {
        {16, 0, 1, 1},   {4, 0.125, 1.25, 1},    {3, 0.75, 1.4, 1},    {3, 0.25, 1.4, 1},
        {4, 0, 1.35, 1}, {10, 0.75, 1.55, 0.48}, {8, 0.125, 1.6, 0.4},
    };
    const guint index = any_algorithm_index(curve.algorithm), shape = index % G_N_ELEMENTS(shapes);
    const gboolean hollow = index / G_N_ELEMENTS(shapes) % 2 == 1;
    for (guint i = 0; i < shapes[shape].corners; i++) {
        const double angle = 2 * G_PI * (shapes[shape].turn + (double)i / shapes[shape].corners);
        const double reach = radius * shapes[shape].size * (i % 2 ? shapes[shape].waist : 1);
        cairo_line_to(painter->cr, centre.x + reach * cos(angle), centre.y + reach * sin(angle));
    }
    cairo_close_path(painter->cr);
    cairo_path_t *outline = cairo_copy_path(painter->cr);
    any_paint_fill(painter, hollow ? painter->theme->card : any_curve_colour(painter, curve));
    cairo_append_path(painter->cr, outline);
    cairo_path_destroy(outline);
    any_paint_stroke(painter, hollow ? 1.5 : 0.6, 0, any_curve_colour(painter, curve));
}

void any_legend_draw(AnyPainter *painter, AnyRect *rect, const AnyLegendEntry *entries,
                     const guint *ids, guint count, double type_size)
{
    AnyTextStyle type = {.size = type_size, .y = 0.5};
    double width = 0;
    for (guint i = 0; i < count; i++) {
        const double measured =
            SAMPLE_WIDTH + any_measure_text(painter, entries[i].label, type).x + 18;
        width = MAX(width, measured);
    }
    width = MIN(width, rect->w);
    const guint room = (guint)MAX(rect->w / width, 1), rows = (count + room - 1) / room;
    const guint columns = (count + rows - 1) / rows;
    const double height = MIN(rows * 1.5 * type_size, rect->h / 2);
    AnyRect box = any_rect_cut_bottom(rect, height, 4);
    box = any_rect_inset(box, (box.w - columns * width) / 2, 0);
    type.width = width - SAMPLE_WIDTH - 6;
    type.size = MIN(type_size, height / rows / 1.2);

    for (guint i = 0; i < count; i++) {
        const AnyRect cell = any_rect_cell(box, columns, rows, i % rows * columns + i / rows, 0);
        const double y = cell.y + cell.h / 2;
        cairo_move_to(painter->cr, cell.x, y);
        cairo_line_to(painter->cr, cell.x + SAMPLE_WIDTH, y);
        any_curve_stroke(painter, entries[i].curve, 2, entries[i].hidden ? 0.2 : 1);
        if (!entries[i].hidden)
            any_curve_marker(painter, entries[i].curve, (AnyXY){cell.x + SAMPLE_WIDTH / 2.0, y},
                             3.6);
        type.colour = any_colour_fade(painter->theme->ink, entries[i].hidden ? 0.4 : 1);
        const AnyRect text =
            any_paint_text(painter, (AnyXY){cell.x + SAMPLE_WIDTH + 6, y}, entries[i].label, type);
        if (entries[i].hidden)
            any_paint_line(painter, (AnyXY){text.x, y}, (AnyXY){text.x + text.w, y}, 1,
                           type.colour);
        if (ids)
            any_painter_add_spot(painter, ANY_SPOT_LEGEND, (int)ids[i], cell);
    }
}
