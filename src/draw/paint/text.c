#include "draw/paint/text.h"

#include <math.h>

#define FONT_FAMILY "Inter, Cantarell, sans-serif"
/* Text that does not fit shrinks to this share of its size, and is then cut. */
#define LEAST_SHRINK 0.7

#define TOOLTIP_MAX_TEXT_WIDTH 380
#define TOOLTIP_PADDING_X 10
#define TOOLTIP_PADDING_Y 6
#define TOOLTIP_DISTANCE 8 /* from what it describes */
#define TOOLTIP_RADIUS 7

static gboolean overflows(PangoLayout *layout, AnyTextStyle style)
{
    int width, height;
    pango_layout_get_size(layout, &width, &height);
    if (style.height > 0)
        return height > style.height * PANGO_SCALE;
    return width > style.width * PANGO_SCALE;
}

static void set_font(PangoLayout *layout, double size, gboolean bold)
{
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family_static(font, FONT_FAMILY);
    pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
    pango_font_description_set_weight(font, bold ? PANGO_WEIGHT_SEMIBOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
}

static double font_size_of(PangoLayout *layout)
{
    const PangoFontDescription *font = pango_layout_get_font_description(layout);
    return pango_units_to_double(pango_font_description_get_size(font));
}

static PangoLayout *make_layout(AnyPainter *painter, const char *text, AnyTextStyle style)
{
    PangoLayout *layout = pango_layout_new(painter->context);
    pango_layout_set_text(layout, text, -1);
    set_font(layout, style.size, style.bold);
    /* This feature gives Inter's I serifs, so that the score I cannot be read as l or 1. */
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_font_features_new("cv08"));
    pango_layout_set_attributes(layout, attributes);
    if (style.width <= 0)
        return layout;
    if (style.height > 0) {
        pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
        pango_layout_set_width(layout, (int)(style.width * PANGO_SCALE));
    }
    const double least_size = LEAST_SHRINK * style.size / painter->font_scale;
    for (int size = (int)style.size - 1; size >= least_size && overflows(layout, style); size--)
        set_font(layout, size, style.bold);
    if (overflows(layout, style)) {
        pango_layout_set_width(layout, (int)(style.width * PANGO_SCALE));
        pango_layout_set_height(layout, (int)(style.height * PANGO_SCALE));
        pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    }
    return layout;
}

/* Borrowed from the painter's cache, to which it is added if need be. */
static PangoLayout *find_layout(AnyPainter *painter, const char *text, AnyTextStyle style)
{
    /* The sizes are rounded, so that an animation meets the same layouts again. */
    style.size = MAX(round(2 * style.size * painter->font_scale), 2) / 2;
    style.width = ceil(style.width);
    style.height = floor(style.height);
    g_autofree char *key = g_strdup_printf("%d %d %d %d %s", (int)(2 * style.size), style.bold,
                                           (int)style.width, (int)style.height, text);
    PangoLayout *layout = g_hash_table_lookup(painter->layouts, key);
    if (!layout) {
        PangoLayout *old = g_hash_table_lookup(painter->old_layouts, key);
        layout = old ? g_object_ref(old) : make_layout(painter, text, style);
        g_hash_table_insert(painter->layouts, g_steal_pointer(&key), layout);
    }
    return layout;
}

static AnyRect extents_of(PangoLayout *layout)
{
    PangoRectangle box;
    pango_layout_get_extents(layout, NULL, &box);
    return (AnyRect){pango_units_to_double(box.x), pango_units_to_double(box.y),
                     pango_units_to_double(box.width), pango_units_to_double(box.height)};
}

AnyXY any_measure_text(AnyPainter *painter, const char *text, AnyTextStyle style)
{
    const AnyRect box = extents_of(find_layout(painter, text, style));
    return (AnyXY){box.w, box.h};
}

gboolean any_text_fits_whole(AnyPainter *painter, const char *text, AnyTextStyle style)
{
    PangoLayout *layout = find_layout(painter, text, style);
    const gboolean has_full_size = font_size_of(layout) > style.size * painter->font_scale - 0.5;
    const PangoLayoutLine *second_line = pango_layout_get_line_readonly(layout, 1);
    const gboolean breaks_word = second_line && g_ascii_isalnum(text[second_line->start_index - 1]);
    return has_full_size && !breaks_word && !pango_layout_is_ellipsized(layout);
}

/* The text of @line as it is shown, with an ellipsis for what is cut. The caller frees it. */
static char *shown_text(PangoLayout *layout, const PangoLayoutLine *line)
{
    int length = line->length;
    for (const GSList *run = line->runs; run; run = run->next) {
        const PangoGlyphItem *glyphs = run->data;
        if (glyphs->item->analysis.flags & PANGO_ANALYSIS_FLAG_IS_ELLIPSIS)
            length = glyphs->item->offset - line->start_index;
    }
    GString *text = g_string_new_len(pango_layout_get_text(layout) + line->start_index, length);
    if (length < line->length)
        g_string_append(text, "…");
    return g_string_free(text, FALSE);
}

/* Each line is a draw op, so that a player with another font keeps the breaks and the widths. */
static void record_lines(const AnyPainter *painter, PangoLayout *layout, AnyXY origin,
                         AnyTextStyle style)
{
    const double anchor = pango_layout_get_line_count(layout) > 1 ? 0 : style.x;
    PangoLayoutIter *lines = pango_layout_get_iter(layout);
    do {
        PangoRectangle box;
        pango_layout_iter_get_line_extents(lines, NULL, &box);
        const double width = pango_units_to_double(box.width);
        const double baseline = pango_units_to_double(pango_layout_iter_get_baseline(lines));
        const AnyXY point = {origin.x + pango_units_to_double(box.x) + anchor * width,
                             origin.y + baseline};
        const double lengths[] = {font_size_of(layout), width};
        g_autofree char *text = shown_text(layout, pango_layout_iter_get_line_readonly(lines));
        const AnyDrawOp draw_op = {.kind = ANY_DRAW_OP_TEXT,
                                   .colour = style.colour,
                                   .text = text,
                                   .anchor = anchor,
                                   .is_bold = style.bold};
        any_recorder_add(painter->recorder, painter->cr, draw_op, point, lengths,
                         G_N_ELEMENTS(lengths));
    } while (pango_layout_iter_next_line(lines));
    pango_layout_iter_free(lines);
}

AnyRect any_paint_text(AnyPainter *painter, AnyXY at, const char *text, AnyTextStyle style)
{
    PangoLayout *layout = find_layout(painter, text, style);
    const AnyRect box = extents_of(layout);
    const AnyRect placed = {at.x - style.x * box.w, at.y - style.y * box.h, box.w, box.h};
    const AnyXY origin = {placed.x - box.x, placed.y - box.y};
    if (painter->recorder) {
        record_lines(painter, layout, origin, style);
        return placed;
    }
    cairo_set_source_rgba(painter->cr, style.colour.r, style.colour.g, style.colour.b,
                          style.colour.a);
    cairo_move_to(painter->cr, origin.x, origin.y);
    pango_cairo_show_layout(painter->cr, layout);
    cairo_new_path(painter->cr);
    return placed;
}

AnyRect any_paint_text_printf(AnyPainter *painter, AnyXY at, AnyTextStyle style, const char *format,
                              ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return any_paint_text(painter, at, text, style);
}

void any_paint_tooltip(AnyPainter *painter, AnyRect near, AnyRect bounds, const char *text)
{
    const AnyTheme *theme = painter->theme;
    const AnyTextStyle style = {
        .size = 13,
        .colour = theme->foreground,
        .width = MIN(bounds.w - 2 * TOOLTIP_PADDING_X, TOOLTIP_MAX_TEXT_WIDTH),
        .height = bounds.h - 2 * TOOLTIP_PADDING_Y,
    };
    const AnyXY size = any_measure_text(painter, text, style);

    /* It goes to the right if there is room, and otherwise to the left. */
    AnyRect box = {.x = near.x + near.w + TOOLTIP_DISTANCE,
                   .y = near.y + near.h / 2 - size.y / 2 - TOOLTIP_PADDING_Y,
                   .w = size.x + 2 * TOOLTIP_PADDING_X,
                   .h = size.y + 2 * TOOLTIP_PADDING_Y};
    if (box.x + box.w > bounds.x + bounds.w)
        box.x = MAX(near.x - TOOLTIP_DISTANCE - box.w, bounds.x);
    box.y = MIN(box.y, bounds.y + bounds.h - box.h);
    box.y = MAX(box.y, bounds.y);

    any_paint_box(painter, box, TOOLTIP_RADIUS, any_colour_fade(theme->card, 0.95));
    any_paint_frame(painter, box, TOOLTIP_RADIUS, 1.2, theme->focus);
    any_paint_text(painter, (AnyXY){box.x + TOOLTIP_PADDING_X, box.y + TOOLTIP_PADDING_Y}, text,
                   style);
}
