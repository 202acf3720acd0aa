#include "draw/paint/painter.h"

#include <math.h>

/* With more layouts than this they all become old, and the old ones before them are dropped. */
#define MAX_LAYOUTS 400
/* Type that is any larger outgrows the rows that it stands in. */
#define MAX_TYPE_SCALE 1.25

static GHashTable *new_layouts(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref);
}

AnyPainter *any_painter_new(void)
{
    AnyPainter *painter = g_new0(AnyPainter, 1);
    painter->text_scale = painter->type_scale = 1;
    painter->spots = g_array_new(FALSE, FALSE, sizeof(AnySpot));
    painter->layouts = new_layouts();
    painter->old_layouts = new_layouts();
    painter->context = pango_font_map_create_context(pango_cairo_font_map_get_default());

    /* Without hinting, text measures the same at every scale and in every format. */
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(painter->context, options);
    pango_context_set_round_glyph_positions(painter->context, FALSE);
    cairo_font_options_destroy(options);
    return painter;
}

void any_painter_free(AnyPainter *painter)
{
    g_array_unref(painter->spots);
    g_hash_table_unref(painter->layouts);
    g_hash_table_unref(painter->old_layouts);
    g_object_unref(painter->context);
    g_free(painter);
}

void any_painter_run(AnyPainter *painter, cairo_t *cr, const AnyTheme *theme, double width,
                     double height, AnyPaintFunc paint, gpointer data)
{
    if (g_hash_table_size(painter->layouts) > MAX_LAYOUTS) {
        g_hash_table_unref(painter->old_layouts);
        painter->old_layouts = painter->layouts;
        painter->layouts = new_layouts();
    }
    g_array_set_size(painter->spots, 0);
    painter->cr = cr;
    painter->theme = theme;
    cairo_get_matrix(cr, &painter->to_base);
    cairo_matrix_invert(&painter->to_base);
    cairo_save(cr);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    paint(painter, width, height, data);
    cairo_restore(cr);
    painter->cr = NULL;
}

AnyRect any_painter_fit(AnyPainter *painter, AnyColour background, double width, double height,
                        AnyXY least, double growth)
{
    const double ratio = MIN(width / least.x, height / least.y);
    const double usual = ratio > 1 ? pow(ratio, growth) : ratio,
                 fitting = MIN(usual * painter->text_scale, ratio);
    /* Steps of 1/32 spare the glyph cache while a window is resized. */
    const double scale = MAX(floor(32 * fitting), 1) / 32;
    painter->type_scale = MIN(painter->text_scale * usual / fitting, MAX_TYPE_SCALE);
    any_paint_box(painter, (AnyRect){0, 0, width, height}, 0, background);
    cairo_scale(painter->cr, scale, scale);
    return (AnyRect){0, 0, width / scale, height / scale};
}

void any_painter_add_spot(AnyPainter *painter, AnySpotKind kind, int id, AnyRect rect)
{
    cairo_matrix_t matrix;
    cairo_get_matrix(painter->cr, &matrix);
    cairo_matrix_multiply(&matrix, &matrix, &painter->to_base);
    const AnySpot spot = {kind,
                          id,
                          {rect.x * matrix.xx + matrix.x0, rect.y * matrix.yy + matrix.y0,
                           rect.w * matrix.xx, rect.h * matrix.yy}};
    g_array_append_val(painter->spots, spot);
}

const AnySpot *any_painter_find_spot(const AnyPainter *painter, AnySpotKind kind, AnyXY point)
{
    const AnySpot *nearest = NULL;
    double least = G_MAXDOUBLE;
    for (guint i = 0; i < painter->spots->len; i++) {
        const AnySpot *spot = &g_array_index(painter->spots, AnySpot, i);
        if (spot->kind != kind || !any_rect_contains(spot->rect, point))
            continue;
        const double distance = hypot(spot->rect.x + spot->rect.w / 2 - point.x,
                                      spot->rect.y + spot->rect.h / 2 - point.y);
        if (distance < least) {
            least = distance;
            nearest = spot;
        }
    }
    return nearest;
}

void any_paint_colour(AnyPainter *painter, AnyColour colour)
{
    cairo_set_source_rgba(painter->cr, colour.r, colour.g, colour.b, colour.a);
}

static void path_box(cairo_t *cr, AnyRect rect, double radius)
{
    const double r = MIN(radius, MIN(rect.w, rect.h) / 2);
    if (r <= 0) {
        cairo_rectangle(cr, rect.x, rect.y, rect.w, rect.h);
        return;
    }
    cairo_new_sub_path(cr);
    cairo_arc(cr, rect.x + rect.w - r, rect.y + r, r, -G_PI_2, 0);
    cairo_arc(cr, rect.x + rect.w - r, rect.y + rect.h - r, r, 0, G_PI_2);
    cairo_arc(cr, rect.x + r, rect.y + rect.h - r, r, G_PI_2, G_PI);
    cairo_arc(cr, rect.x + r, rect.y + r, r, G_PI, 3 * G_PI_2);
    cairo_close_path(cr);
}

void any_paint_box(AnyPainter *painter, AnyRect rect, double radius, AnyColour colour)
{
    path_box(painter->cr, rect, radius);
    any_paint_colour(painter, colour);
    cairo_fill(painter->cr);
}

void any_paint_frame(AnyPainter *painter, AnyRect rect, double radius, double width,
                     AnyColour colour)
{
    path_box(painter->cr, rect, radius);
    any_paint_stroke(painter, width, 0, colour);
}

void any_paint_disc(AnyPainter *painter, AnyXY centre, double radius, AnyColour colour)
{
    cairo_new_sub_path(painter->cr);
    cairo_arc(painter->cr, centre.x, centre.y, radius, 0, 2 * G_PI);
    any_paint_colour(painter, colour);
    cairo_fill(painter->cr);
}

void any_paint_ring(AnyPainter *painter, AnyXY centre, double radius, double width,
                    AnyColour colour)
{
    cairo_new_sub_path(painter->cr);
    cairo_arc(painter->cr, centre.x, centre.y, radius, 0, 2 * G_PI);
    cairo_close_path(painter->cr);
    any_paint_stroke(painter, width, 0, colour);
}

void any_paint_line(AnyPainter *painter, AnyXY from, AnyXY to, double width, AnyColour colour)
{
    cairo_move_to(painter->cr, from.x, from.y);
    cairo_line_to(painter->cr, to.x, to.y);
    any_paint_stroke(painter, width, 0, colour);
}

void any_paint_stroke(AnyPainter *painter, double width, double dash, AnyColour colour)
{
    cairo_set_dash(painter->cr, (double[]){dash, 0.7 * dash}, dash > 0 ? 2 : 0, 0);
    cairo_set_line_width(painter->cr, width);
    any_paint_colour(painter, colour);
    cairo_stroke(painter->cr);
    cairo_set_dash(painter->cr, NULL, 0, 0);
}

void any_path_arc(AnyPainter *painter, AnyXY from, AnyXY to, AnyXY bulge)
{
    cairo_move_to(painter->cr, from.x, from.y);
    if (bulge.x == 0 && bulge.y == 0) {
        cairo_line_to(painter->cr, to.x, to.y);
        return;
    }
    /* A parabola, as a cubic. */
    const double x = bulge.x * 4 / 3, y = bulge.y * 4 / 3;
    cairo_curve_to(painter->cr, any_mix(from.x, to.x, 1 / 3.0) + x,
                   any_mix(from.y, to.y, 1 / 3.0) + y, any_mix(from.x, to.x, 2 / 3.0) + x,
                   any_mix(from.y, to.y, 2 / 3.0) + y, to.x, to.y);
}

void any_paint_clip(AnyPainter *painter, AnyRect rect)
{
    cairo_t *cr = painter->cr;
    AnyXY corners[] = {{rect.x, rect.y}, {rect.x + rect.w, rect.y + rect.h}};
    for (guint i = 0; i < 2; i++) {
        cairo_user_to_device(cr, &corners[i].x, &corners[i].y);
        corners[i] = (AnyXY){round(corners[i].x), round(corners[i].y)};
        cairo_device_to_user(cr, &corners[i].x, &corners[i].y);
    }
    cairo_save(cr);
    cairo_rectangle(cr, corners[0].x, corners[0].y, corners[1].x - corners[0].x,
                    corners[1].y - corners[0].y);
    cairo_clip(cr);
}

void any_paint_mistake(AnyPainter *painter, AnyXY centre, double radius, double alpha)
{
    const double arm = 0.42 * radius;
    any_paint_disc(painter, centre, radius, any_colour_fade(painter->theme->wrong, alpha));
    for (int side = -1; side <= 1; side += 2)
        any_paint_line(painter, (AnyXY){centre.x - arm, centre.y - side * arm},
                       (AnyXY){centre.x + arm, centre.y + side * arm}, radius / 4,
                       any_colour_fade(painter->theme->card, alpha));
}
