/* The shapes of painter.h, on a surface or for a recorder. */
#include "draw/paint/painter.h"

#include <math.h>

void any_paint_fill(AnyPainter *painter, AnyColour colour)
{
    if (painter->recorder) {
        any_recorder_add_path(painter->recorder, painter->cr, (AnyDrawOp){.colour = colour});
        return;
    }
    cairo_set_source_rgba(painter->cr, colour.r, colour.g, colour.b, colour.a);
    cairo_fill(painter->cr);
}

void any_paint_pattern(AnyPainter *painter, double width, const double dashes[4], AnyColour colour)
{
    if (painter->recorder) {
        any_recorder_add_path(painter->recorder, painter->cr,
                              (AnyDrawOp){ANY_DRAW_OP_PATH, colour, width,
                                          .dashes = {dashes[0], dashes[1], dashes[2], dashes[3]}});
        return;
    }
    cairo_set_dash(painter->cr, dashes, dashes[0] > 0 ? 4 : 0, 0);
    cairo_set_line_width(painter->cr, width);
    cairo_set_source_rgba(painter->cr, colour.r, colour.g, colour.b, colour.a);
    cairo_stroke(painter->cr);
    cairo_set_dash(painter->cr, NULL, 0, 0);
}

/* Strokes the current path with a line of that @width or, for 0, fills it. */
static void paint_path(AnyPainter *painter, double width, AnyColour colour)
{
    if (width > 0)
        any_paint_stroke(painter, width, 0, colour);
    else
        any_paint_fill(painter, colour);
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

void any_paint_frame(AnyPainter *painter, AnyRect rect, double radius, double width,
                     AnyColour colour)
{
    if (painter->recorder) {
        any_recorder_add(painter->recorder, painter->cr,
                         (AnyDrawOp){ANY_DRAW_OP_BOX, colour, .line = width},
                         (AnyXY){rect.x, rect.y}, (double[]){rect.w, rect.h, radius}, 3);
        return;
    }
    path_box(painter->cr, rect, radius);
    paint_path(painter, width, colour);
}

void any_paint_box(AnyPainter *painter, AnyRect rect, double radius, AnyColour colour)
{
    any_paint_frame(painter, rect, radius, 0, colour);
}

void any_paint_ring(AnyPainter *painter, AnyXY centre, double radius, double width,
                    AnyColour colour)
{
    if (painter->recorder) {
        any_recorder_add(painter->recorder, painter->cr,
                         (AnyDrawOp){ANY_DRAW_OP_DISC, colour, .line = width}, centre, &radius, 1);
        return;
    }
    cairo_new_sub_path(painter->cr);
    cairo_arc(painter->cr, centre.x, centre.y, radius, 0, 2 * G_PI);
    cairo_close_path(painter->cr);
    paint_path(painter, width, colour);
}

void any_paint_disc(AnyPainter *painter, AnyXY centre, double radius, AnyColour colour)
{
    any_paint_ring(painter, centre, radius, 0, colour);
}

static cairo_status_t append_bytes(void *bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

void any_paint_image(AnyPainter *painter, cairo_surface_t *image, AnyRect rect)
{
    cairo_t *cr = painter->cr;
    if (painter->recorder) {
        g_autoptr(GByteArray) png = g_byte_array_new();
        cairo_surface_write_to_png_stream(image, append_bytes, png);
        g_autofree char *encoded = g_base64_encode(png->data, png->len);
        g_autofree char *uri = g_strconcat("data:image/png;base64,", encoded, NULL);
        any_recorder_add(painter->recorder, cr,
                         (AnyDrawOp){ANY_DRAW_OP_IMAGE, {.a = 1}, .text = uri},
                         (AnyXY){rect.x, rect.y}, (double[]){rect.w, rect.h}, 2);
        return;
    }
    const int width = cairo_image_surface_get_width(image),
              height = cairo_image_surface_get_height(image);
    cairo_save(cr);
    cairo_translate(cr, rect.x, rect.y);
    cairo_scale(cr, rect.w / width, rect.h / height);
    cairo_set_source_surface(cr, image, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
    cairo_rectangle(cr, 0, 0, width, height);
    cairo_fill(cr);
    cairo_restore(cr);
}

void any_paint_line(AnyPainter *painter, AnyXY from, AnyXY to, double width, AnyColour colour)
{
    cairo_move_to(painter->cr, from.x, from.y);
    cairo_line_to(painter->cr, to.x, to.y);
    any_paint_stroke(painter, width, 0, colour);
}

void any_paint_stroke(AnyPainter *painter, double width, double dash, AnyColour colour)
{
    any_paint_pattern(painter, width, (double[]){dash, 0.7 * dash, dash, 0.7 * dash}, colour);
}

void any_path_arc(AnyPainter *painter, AnyXY from, AnyXY to, AnyXY bulge)
{
    cairo_move_to(painter->cr, from.x, from.y);
    /* A player can move a line into an arc only if both are curves. */
    if (bulge.x == 0 && bulge.y == 0 && !painter->recorder) {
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
