#include "draw/paint/text.h"

#include <math.h>

#define FAMILY "Inter, Cantarell, sans-serif"
#define LEAST_SHRINK 0.7
#define TIP_WIDTH 380

static gboolean overflows(PangoLayout *layout, AnyTextStyle type)
{
    int width, height;
    pango_layout_get_size(layout, &width, &height);
    return type.height > 0 ? height > type.height * PANGO_SCALE : width > type.width * PANGO_SCALE;
}

static void set_font(PangoLayout *layout, double size, gboolean bold)
{
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family_static(font, FAMILY);
    pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
    pango_font_description_set_weight(font, bold ? PANGO_WEIGHT_SEMIBOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
}

static PangoLayout *make_layout(AnyPainter *painter, const char *text, AnyTextStyle type)
{
    PangoLayout *layout = pango_layout_new(painter->context);
    pango_layout_set_text(layout, text, -1);
    set_font(layout, type.size, type.bold);
    /* Inter's I with serifs, so that the score I cannot be read as l or 1. */
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_font_features_new("cv08"));
    pango_layout_set_attributes(layout, attributes);
    if (type.width <= 0)
        return layout;
    if (type.height > 0) {
        pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
        pango_layout_set_width(layout, (int)(type.width * PANGO_SCALE));
    }
    for (int size = (int)type.size - 1;
         size >= LEAST_SHRINK * type.size / painter->type_scale && overflows(layout, type); size--)
        set_font(layout, size, type.bold);
    if (overflows(layout, type)) {
        pango_layout_set_width(layout, (int)(type.width * PANGO_SCALE));
        pango_layout_set_height(layout, (int)(type.height * PANGO_SCALE));
        pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    }
    return layout;
}

static PangoLayout *find_layout(AnyPainter *painter, const char *text, AnyTextStyle type)
{
    /* Rounded, so that an animation meets the same layouts again. */
    type.size = MAX(round(2 * type.size * painter->type_scale), 2) / 2;
    type.width = ceil(type.width);
    type.height = floor(type.height);
    g_autofree char *key = g_strdup_printf("%d %d %d %d %s", (int)(2 * type.size), type.bold,
                                           (int)type.width, (int)type.height, text);
    PangoLayout *layout = g_hash_table_lookup(painter->layouts, key);
    if (!layout) {
        PangoLayout *old = g_hash_table_lookup(painter->old_layouts, key);
        layout = old ? g_object_ref(old) : make_layout(painter, text, type);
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

AnyXY any_measure_text(AnyPainter *painter, const char *text, AnyTextStyle type)
{
    const AnyRect box = extents_of(find_layout(painter, text, type));
    return (AnyXY){box.w, box.h};
}

gboolean any_text_fits_whole(AnyPainter *painter, const char *text, AnyTextStyle type)
{
    PangoLayout *layout = find_layout(painter, text, type);
    const PangoLayoutLine *second = pango_layout_get_line_readonly(layout, 1);
    const double size = pango_units_to_double(
        pango_font_description_get_size(pango_layout_get_font_description(layout)));
    return !pango_layout_is_ellipsized(layout) && size > type.size * painter->type_scale - 0.5 &&
           (!second || !g_ascii_isalnum(text[second->start_index - 1]));
}

/* Each line is a dab, so that a player with another font keeps the breaks and the widths. */
static void record_lines(const AnyPainter *painter, PangoLayout *layout, AnyXY origin,
                         AnyTextStyle type)
{
    const double size = pango_units_to_double(
                     pango_font_description_get_size(pango_layout_get_font_description(layout))),
                 anchor = pango_layout_get_line_count(layout) > 1 ? 0 : type.x;
    PangoLayoutIter *lines = pango_layout_get_iter(layout);
    do {
        const PangoLayoutLine *line = pango_layout_iter_get_line_readonly(lines);
        PangoRectangle box;
        pango_layout_iter_get_line_extents(lines, NULL, &box);
        g_autoptr(GString) text = g_string_new(NULL);
        int end = line->start_index + line->length;
        for (const GSList *run = line->runs; run; run = run->next)
            if (((PangoGlyphItem *)run->data)->item->analysis.flags &
                PANGO_ANALYSIS_FLAG_IS_ELLIPSIS)
                end = ((PangoGlyphItem *)run->data)->item->offset;
        g_string_append_len(text, pango_layout_get_text(layout) + line->start_index,
                            end - line->start_index);
        g_string_append(text, end < line->start_index + line->length ? "…" : "");
        const double width = pango_units_to_double(box.width);
        any_recorder_add(
            painter->recorder, painter->cr,
            (AnyDrawOp){ANY_DRAW_OP_TEXT, type.colour, .text = text->str, .anchor = anchor,
                        .is_bold = type.bold},
            (AnyXY){origin.x + pango_units_to_double(box.x) + anchor * width,
                    origin.y + pango_units_to_double(pango_layout_iter_get_baseline(lines))},
            (double[]){size, width}, 2);
    } while (pango_layout_iter_next_line(lines));
    pango_layout_iter_free(lines);
}

AnyRect any_paint_text(AnyPainter *painter, AnyXY at, const char *text, AnyTextStyle type)
{
    PangoLayout *layout = find_layout(painter, text, type);
    const AnyRect box = extents_of(layout);
    const AnyRect placed = {at.x - type.x * box.w, at.y - type.y * box.h, box.w, box.h};
    if (painter->recorder) {
        record_lines(painter, layout, (AnyXY){placed.x - box.x, placed.y - box.y}, type);
        return placed;
    }
    cairo_set_source_rgba(painter->cr, type.colour.r, type.colour.g, type.colour.b, type.colour.a);
    cairo_move_to(painter->cr, placed.x - box.x, placed.y - box.y);
    pango_cairo_show_layout(painter->cr, layout);
    cairo_new_path(painter->cr);
    return placed;
}

AnyRect any_paint_text_printf(AnyPainter *painter, AnyXY at, AnyTextStyle type, const char *format,
                              ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return any_paint_text(painter, at, text, type);
}

void any_paint_tooltip(AnyPainter *painter, AnyRect near, AnyRect bounds, const char *text)
{
    const AnyTextStyle type = {.size = 13,
                               .colour = painter->theme->ink,
                               .width = MIN(bounds.w - 20, TIP_WIDTH),
                               .height = bounds.h - 12};
    const AnyXY size = any_measure_text(painter, text, type);
    AnyRect tip = {near.x + near.w + 8, near.y + near.h / 2 - size.y / 2 - 6, size.x + 20,
                   size.y + 12};
    if (tip.x + tip.w > bounds.x + bounds.w)
        tip.x = MAX(near.x - 8 - tip.w, bounds.x);
    tip.y = MAX(MIN(tip.y, bounds.y + bounds.h - tip.h), bounds.y);
    any_paint_box(painter, tip, 7, any_colour_fade(painter->theme->card, 0.95));
    any_paint_frame(painter, tip, 7, 1.2, painter->theme->focus);
    any_paint_text(painter, (AnyXY){tip.x + 10, tip.y + 6}, text, type);
}
