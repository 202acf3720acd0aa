#include "draw/paint/picture-file.h"

#include "base/text.h"
#include "files/input.h"
#include "files/output.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>

#define POINTS_PER_PIXEL 0.75

const char *const any_picture_format_ids[] = {
    [ANY_PICTURE_PNG] = "png", [ANY_PICTURE_SVG] = "svg", [ANY_PICTURE_PDF] = "pdf", NULL};

static gboolean parse_side(const char *text, gint64 *side)
{
    return g_ascii_string_to_signed(text, 10, ANY_MIN_PICTURE_SIDE, ANY_MAX_PICTURE_SIDE, side,
                                    NULL);
}

gboolean any_picture_parse_size(AnyPicture *picture, const char *text, GError **error)
{
    g_auto(GStrv) sides = g_strsplit_set(text, "xX", 2);
    gint64 width, height;
    if (g_strv_length(sides) == 2 && parse_side(sides[0], &width) &&
        parse_side(sides[1], &height)) {
        picture->width = (int)width;
        picture->height = (int)height;
        return TRUE;
    }
    g_autofree char *shown = any_text_excerpt(text);
    return any_fail(error, ANY_ERROR_USAGE,
                    _("“%s” is not a size. Write WIDTHxHEIGHT, each from %d to %d."), shown,
                    ANY_MIN_PICTURE_SIDE, ANY_MAX_PICTURE_SIDE);
}

static void paint_on(cairo_surface_t *surface, const AnyPicture *picture, AnyPainter *painter,
                     double scale)
{
    cairo_t *cr = cairo_create(surface);
    cairo_scale(cr, scale, scale);
    any_painter_run(painter, cr, picture->theme, picture->width, picture->height, picture->paint,
                    picture->data);
    cairo_destroy(cr);
}

cairo_surface_t *any_picture_rasterise(const AnyPicture *picture, AnyPainter *painter)
{
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, picture->width, picture->height);
    paint_on(surface, picture, painter, 1);
    cairo_surface_flush(surface);
    return surface;
}

/* A failed write shows when the output is committed. */
static cairo_status_t write_bytes(void *stream, const unsigned char *data, unsigned int length)
{
    fwrite(data, 1, length, stream);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_status_t append_bytes(void *text, const unsigned char *data, unsigned int length)
{
    g_string_append_len(text, (const char *)data, length);
    return CAIRO_STATUS_SUCCESS;
}

/* Cairo names the page after the number of surfaces that the process has made. Without that name,
 * the same picture is the same bytes. */
static void drop_page_name(GString *svg)
{
    const char *page = strstr(svg->str, "</defs>\n<g id=\"surface");
    if (!page)
        return;
    const char *attribute = strchr(page, ' ');
    g_string_erase(svg, attribute - svg->str, (gssize)strcspn(attribute, ">"));
}

/* Finishes and destroys @surface, and commits @output if all went well. */
static gboolean commit_surface(cairo_surface_t *surface, AnyOutput *output, GError **error)
{
    cairo_status_t status = CAIRO_STATUS_SUCCESS;
    if (cairo_surface_get_type(surface) == CAIRO_SURFACE_TYPE_IMAGE)
        status = cairo_surface_write_to_png_stream(surface, write_bytes, output->stream);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    if (status != CAIRO_STATUS_SUCCESS)
        return any_fail(error, ANY_ERROR_FAILED, _("Cannot draw the picture: %s."),
                        cairo_status_to_string(status));
    return any_output_commit(output, error);
}

gboolean any_picture_save_pages(const AnyPicture *picture, const char *path, guint count,
                                AnyPreparePageFunc prepare, gpointer prepare_data, GError **error)
{
    g_autoptr(AnyOutput) output = any_output_open(path, error);
    if (!output)
        return FALSE;
    g_autoptr(AnyPainter) painter = any_painter_new();
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(
        write_bytes, output->stream, POINTS_PER_PIXEL * picture->width,
        POINTS_PER_PIXEL * picture->height);
    /* With no date, the same picture is the same bytes. */
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
    for (guint page = 0; page < count; page++) {
        if (prepare && !prepare(page, prepare_data, error)) {
            cairo_surface_destroy(surface);
            return FALSE;
        }
        paint_on(surface, picture, painter, POINTS_PER_PIXEL);
        cairo_surface_show_page(surface);
    }
    return commit_surface(surface, output, error);
}

static gboolean save_png(const AnyPicture *picture, const char *path, GError **error)
{
    g_autoptr(AnyOutput) output = any_output_open(path, error);
    if (!output)
        return FALSE;
    g_autoptr(AnyPainter) painter = any_painter_new();
    cairo_surface_t *surface = any_picture_rasterise(picture, painter);
    return commit_surface(surface, output, error);
}

static gboolean save_svg(const AnyPicture *picture, const char *path, GError **error)
{
    g_autoptr(AnyOutput) output = any_output_open(path, error);
    if (!output)
        return FALSE;
    g_autoptr(AnyPainter) painter = any_painter_new();
    g_autoptr(GString) svg = g_string_new(NULL);
    cairo_surface_t *surface =
        cairo_svg_surface_create_for_stream(append_bytes, svg, picture->width, picture->height);
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
    paint_on(surface, picture, painter, 1);
    cairo_surface_finish(surface);
    drop_page_name(svg);
    fwrite(svg->str, 1, svg->len, output->stream);
    return commit_surface(surface, output, error);
}

gboolean any_picture_save(const AnyPicture *picture, const char *path, GError **error)
{
    switch (any_extension_find(path, any_picture_format_ids, error)) {
    case ANY_PICTURE_PNG:
        return save_png(picture, path, error);
    case ANY_PICTURE_SVG:
        return save_svg(picture, path, error);
    case ANY_PICTURE_PDF:
        return any_picture_save_pages(picture, path, 1, NULL, NULL, error);
    default:
        return FALSE;
    }
}
