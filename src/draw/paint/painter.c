#include "draw/paint/painter.h"

#include <math.h>

/* With more layouts than this they all become old, and the old ones before them are dropped. */
#define MAX_LAYOUTS 400
/* Text that is any larger outgrows the rows that it stands in. */
#define MAX_FONT_SCALE 1.25
/* A scale is a multiple of 1 / SCALE_STEPS, so that glyphs stay cached while a window is resized.
 */
#define SCALE_STEPS 32

const char *const any_spot_kind_names[ANY_N_SPOT_KINDS] = {
    [ANY_SPOT_ITEM] = "item",     [ANY_SPOT_DIAGRAM] = "diagram", [ANY_SPOT_CURVE] = "curve",
    [ANY_SPOT_LEGEND] = "legend", [ANY_SPOT_TERM] = "term",
};

static GHashTable *new_layout_table(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref);
}

AnyPainter *any_painter_new(void)
{
    AnyPainter *painter = g_new0(AnyPainter, 1);
    painter->text_scale = 1;
    painter->font_scale = 1;
    painter->spots = g_array_new(FALSE, FALSE, sizeof(AnySpot));
    painter->layouts = new_layout_table();
    painter->old_layouts = new_layout_table();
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
        painter->layouts = new_layout_table();
    }
    g_array_set_size(painter->spots, 0);
    memset(painter->examples, 0, sizeof painter->examples);
    painter->lane = 0;
    painter->cr = cr;
    painter->theme = theme;
    cairo_get_matrix(cr, &painter->to_initial);
    cairo_matrix_invert(&painter->to_initial);
    cairo_save(cr);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    paint(painter, width, height, data);
    cairo_restore(cr);
    painter->cr = NULL;
}

AnyRect any_painter_fit(AnyPainter *painter, AnyColour background, double width, double height,
                        AnyXY least, double growth)
{
    const double largest_scale = MIN(width / least.x, height / least.y);
    const double usual_scale = largest_scale > 1 ? pow(largest_scale, growth) : largest_scale;
    /* For large text the whole picture is enlarged as far as it fits, and then the fonts alone. */
    const double wanted_scale = usual_scale * painter->text_scale;
    const double fitting_scale = MIN(wanted_scale, largest_scale);
    painter->font_scale = MIN(wanted_scale / fitting_scale, MAX_FONT_SCALE);

    const double scale = MAX(floor(SCALE_STEPS * fitting_scale), 1) / SCALE_STEPS;
    any_paint_box(painter, (AnyRect){0, 0, width, height}, 0, background);
    cairo_scale(painter->cr, scale, scale);
    return (AnyRect){0, 0, width / scale, height / scale};
}

void any_painter_add_spot(AnyPainter *painter, AnySpotKind kind, int id, AnyRect rect)
{
    cairo_matrix_t matrix;
    cairo_get_matrix(painter->cr, &matrix);
    cairo_matrix_multiply(&matrix, &matrix, &painter->to_initial);
    const AnyRect transformed = {rect.x * matrix.xx + matrix.x0, rect.y * matrix.yy + matrix.y0,
                                 rect.w * matrix.xx, rect.h * matrix.yy};
    const AnySpot spot = {.kind = kind, .id = id, .rect = transformed, .lane = painter->lane};
    g_array_append_val(painter->spots, spot);
}

const AnySpot *any_painter_find_spot(const AnyPainter *painter, AnySpotKind kind, AnyXY point)
{
    const AnySpot *nearest = NULL;
    double least_distance = G_MAXDOUBLE;
    for (guint i = 0; i < painter->spots->len; i++) {
        const AnySpot *spot = &g_array_index(painter->spots, AnySpot, i);
        if (spot->kind != kind || !any_rect_contains(spot->rect, point))
            continue;
        const AnyXY centre = {spot->rect.x + spot->rect.w / 2, spot->rect.y + spot->rect.h / 2};
        const double distance = any_xy_distance(point, centre);
        if (distance < least_distance) {
            least_distance = distance;
            nearest = spot;
        }
    }
    return nearest;
}
