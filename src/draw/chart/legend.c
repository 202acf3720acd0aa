#include "draw/chart/legend.h"

#include "draw/paint/text.h"

#include <math.h>

/* An entry of the legend is a sample of its line, a gap, and its label. */
#define SAMPLE_WIDTH 38
#define LABEL_GAP 6
#define ENTRY_PADDING 18

/* Two dashes, each followed by a gap, in multiples of the line's width. */
#define DASH_LENGTHS 4
static const double DASH_PATTERNS[][DASH_LENGTHS] = {
    {0},
    {3.6, 1.9, 3.6, 1.9},
    {1, 1.4, 1, 1.4},
    {4.5, 1.3, 1, 1.3},
    {2, 1.2, 2, 3},
    {7, 1.3, 1, 1.3},
};

/* A regular polygon or a star. */
typedef struct {
    guint corners;
    double rotation; /* in whole turns */
    double size;     /* as a multiple of the marker's radius */
    double inner;    /* every second corner is at this share of the size */
} MarkerShape;

static const MarkerShape MARKER_SHAPES[] = {
    {.corners = 16, .rotation = 0, .size = 1, .inner = 1},          /* circle */
    {.corners = 4, .rotation = 0.125, .size = 1.25, .inner = 1},    /* square */
    {.corners = 3, .rotation = 0.75, .size = 1.4, .inner = 1},      /* triangle, point up */
    {.corners = 3, .rotation = 0.25, .size = 1.4, .inner = 1},      /* triangle, point down */
    {.corners = 4, .rotation = 0, .size = 1.35, .inner = 1},        /* diamond */
    {.corners = 10, .rotation = 0.75, .size = 1.55, .inner = 0.48}, /* star */
    {.corners = 8, .rotation = 0.125, .size = 1.6, .inner = 0.4},   /* cross */
};

AnyColour any_curve_colour(const AnyPainter *painter, AnyCurve curve)
{
    return any_theme_adapt(painter->theme, curve.algorithm->colour);
}

void any_curve_stroke(AnyPainter *painter, AnyCurve curve, double width, double alpha)
{
    const double *pattern = DASH_PATTERNS[curve.estimator->dash % G_N_ELEMENTS(DASH_PATTERNS)];
    double dashes[DASH_LENGTHS];
    for (guint i = 0; i < DASH_LENGTHS; i++)
        dashes[i] = width * pattern[i];
    any_paint_pattern(painter, width, dashes,
                      any_colour_fade(any_curve_colour(painter, curve), alpha));
}

static void add_marker_path(cairo_t *cr, const MarkerShape *shape, AnyXY centre, double radius)
{
    for (guint i = 0; i < shape->corners; i++) {
        const double angle = 2 * G_PI * (shape->rotation + (double)i / shape->corners);
        const double distance = radius * shape->size * (i % 2 == 1 ? shape->inner : 1);
        cairo_line_to(cr, centre.x + distance * cos(angle), centre.y + distance * sin(angle));
    }
    cairo_close_path(cr);
}

void any_curve_marker(AnyPainter *painter, AnyCurve curve, AnyXY centre, double radius)
{
    /* There are more algorithms than shapes. The second time through the shapes, they are hollow.
     */
    const guint index = any_algorithm_index(curve.algorithm);
    const MarkerShape *shape = &MARKER_SHAPES[index % G_N_ELEMENTS(MARKER_SHAPES)];
    const gboolean hollow = index / G_N_ELEMENTS(MARKER_SHAPES) % 2 == 1;
    const AnyColour colour = any_curve_colour(painter, curve);
    add_marker_path(painter->cr, shape, centre, radius);
    cairo_path_t *outline = cairo_copy_path(painter->cr);
    any_paint_fill(painter, hollow ? painter->theme->card : colour);
    cairo_append_path(painter->cr, outline);
    cairo_path_destroy(outline);
    any_paint_stroke(painter, hollow ? 1.5 : 0.6, 0, colour);
}

/* A hidden entry is faint and struck through. */
static void draw_entry(AnyPainter *painter, const AnyLegendEntry *entry, AnyRect cell,
                       AnyTextStyle style)
{
    const double y = cell.y + cell.h / 2;
    cairo_move_to(painter->cr, cell.x, y);
    cairo_line_to(painter->cr, cell.x + SAMPLE_WIDTH, y);
    any_curve_stroke(painter, entry->curve, 2, entry->hidden ? 0.2 : 1);
    if (!entry->hidden)
        any_curve_marker(painter, entry->curve, (AnyXY){cell.x + SAMPLE_WIDTH / 2.0, y}, 3.6);
    style.colour = any_colour_fade(painter->theme->foreground, entry->hidden ? 0.4 : 1);
    const AnyRect text =
        any_paint_text(painter, (AnyXY){cell.x + SAMPLE_WIDTH + LABEL_GAP, y}, entry->label, style);
    if (entry->hidden)
        any_paint_line(painter, (AnyXY){text.x, y}, (AnyXY){text.x + text.w, y}, 1, style.colour);
    any_painter_add_spot(painter, ANY_SPOT_LEGEND, (int)entry->id, cell);
}

void any_legend_draw(AnyPainter *painter, AnyRect *rect, const AnyLegendEntry *entries, guint count,
                     double font_size)
{
    AnyTextStyle style = {.size = font_size, .y = 0.5};
    double entry_width = 0;
    for (guint i = 0; i < count; i++) {
        const double label_width = any_measure_text(painter, entries[i].label, style).x;
        entry_width = MAX(entry_width, SAMPLE_WIDTH + label_width + ENTRY_PADDING);
    }
    entry_width = MIN(entry_width, rect->w);
    const guint max_columns = (guint)MAX(rect->w / entry_width, 1);
    const guint rows = (count + max_columns - 1) / max_columns;
    const guint columns = (count + rows - 1) / rows;
    const double height = MIN(rows * 1.5 * font_size, rect->h / 2);
    AnyRect box = any_rect_cut_bottom(rect, height, 4);
    box = any_rect_inset(box, (box.w - columns * entry_width) / 2, 0);
    style.width = entry_width - SAMPLE_WIDTH - LABEL_GAP;
    style.size = MIN(font_size, height / rows / 1.2);

    for (guint i = 0; i < count; i++) {
        const guint row = i % rows;
        const guint column = i / rows;
        const AnyRect cell = any_rect_cell(box, columns, rows, row * columns + column, 0);
        draw_entry(painter, &entries[i], cell, style);
    }
}
