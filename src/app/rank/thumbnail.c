#include "app/rank/thumbnail.h"

#include "files/input.h"

#include <png.h>
#include <pthread.h>

/* Most loaders decode the whole picture before they scale it, at 4 bytes a pixel or more. */
#define MAX_WHOLE_PIXELS 64000000
#define MAX_PNG_SIDE 100000

/* From this size on, a PNG file is shrunk row by row. */
#define LARGE_PNG_PIXELS (MAX_WHOLE_PIXELS / 4)
#define CHANNELS 4 /* RGBA */

typedef struct {
    const char *extension;
    const char *name;
    const char *debian_package;
} Loader;

/* For the extensions that GdkPixbuf does not read by itself. */
static const Loader LOADERS[] = {
    {"webp", "webp", "webp-pixbuf-loader"},   {"heic", "heif/avif", "heif-gdk-pixbuf"},
    {"heif", "heif/avif", "heif-gdk-pixbuf"}, {"hif", "heif/avif", "heif-gdk-pixbuf"},
    {"avif", "avif", "libavif-gdk-pixbuf"},   {"jxl", "jxl", "libjxl-gdk-pixbuf"},
    {"svg", "svg", "librsvg2-common"},
};

static gboolean has_loader(const char *extension, const char *name)
{
    g_autoptr(GSList) formats = gdk_pixbuf_get_formats();
    for (const GSList *format = formats; format; format = format->next) {
        g_autofree char *own = gdk_pixbuf_format_get_name(format->data);
        g_auto(GStrv) extensions = gdk_pixbuf_format_get_extensions(format->data);
        if (g_str_equal(own, name) || g_strv_contains((const char *const *)extensions, extension))
            return TRUE;
    }
    return FALSE;
}

static gboolean has_extension(char *const *paths, const char *extension)
{
    for (char *const *path = paths; *path; path++)
        if (any_path_has_extension(*path, extension))
            return TRUE;
    return FALSE;
}

void any_thumbnail_note_missing_loaders(char *const *paths, GPtrArray *notes)
{
    for (guint i = 0; i < G_N_ELEMENTS(LOADERS); i++) {
        const Loader *loader = &LOADERS[i];
        if (!has_extension(paths, loader->extension) || has_loader(loader->extension, loader->name))
            continue;
        char *note = g_strdup_printf(
            _("The .%s pictures cannot be shown: their loader is missing (on Debian: %s)."),
            loader->extension, loader->debian_package);
        g_ptr_array_insert(notes, 0, note);
    }
}

/* Adds a row of RGBA pixels to @sums, @factor of them to each. */
static void add_row(guint32 *sums, const guint8 *row, gsize width, gsize factor)
{
    for (gsize x = 0; x < width * factor; x++)
        for (gsize channel = 0; channel < CHANNELS; channel++)
            sums[x / factor * CHANNELS + channel] += row[CHANNELS * x + channel];
}

/* libpng leaves by longjmp(), so the caller holds all the memory. */
static gboolean shrink_rows(png_structp png, png_infop info, GdkPixbuf *small, gsize factor,
                            guint8 *row, guint32 *sums)
{
    if (setjmp(png_jmpbuf(png)))
        return FALSE;
    png_read_info(png, info);
    png_set_expand(png);
    png_set_strip_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, 255, PNG_FILLER_AFTER);
    png_read_update_info(png, info);
    const gsize width = gdk_pixbuf_get_width(small), height = gdk_pixbuf_get_height(small);
    if (png_get_interlace_type(png, info) != PNG_INTERLACE_NONE ||
        png_get_image_width(png, info) / factor != width)
        return FALSE;
    for (gsize y = 0; y < height; y++) {
        memset(sums, 0, CHANNELS * width * sizeof *sums);
        for (gsize i = 0; i < factor; i++) {
            png_read_row(png, row, NULL);
            add_row(sums, row, width, factor);
        }
        guint8 *out = gdk_pixbuf_get_pixels(small) + y * gdk_pixbuf_get_rowstride(small);
        for (gsize i = 0; i < CHANNELS * width; i++)
            out[i] = sums[i] / (factor * factor);
    }
    return TRUE;
}

/* Scans and maps come as huge PNG files, which can be shrunk row by row. NULL if this one cannot.
 */
static GdkPixbuf *shrink_png(const char *path, int width, int height, int side)
{
    const int factor = (MAX(width, height) + side - 1) / side;
    if (MAX(width, height) > MAX_PNG_SIDE || MIN(width, height) < factor)
        return NULL;
    FILE *file = fopen(path, "rbe");
    if (!file)
        return NULL;
    g_autoptr(GdkPixbuf) small =
        gdk_pixbuf_new(GDK_COLORSPACE_RGB, TRUE, 8, width / factor, height / factor);
    g_autofree guint8 *row = g_malloc_n(width + factor, CHANNELS);
    g_autofree guint32 *sums = g_new(guint32, CHANNELS * (gsize)side);
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, file);
    const gboolean whole = shrink_rows(png, info, small, factor, row, sums);
    png_destroy_read_struct(&png, &info, NULL);
    fclose(file);
    return whole ? g_steal_pointer(&small) : NULL;
}

static GdkPixbuf *decode(const char *path, int side, GError **error)
{
    int width = 0, height = 0;
    GdkPixbufFormat *format = gdk_pixbuf_get_file_info(path, &width, &height);
    g_autofree char *name = format ? gdk_pixbuf_format_get_name(format) : g_strdup("");
    const gint64 pixels = (gint64)width * height;
    if (g_str_equal(name, "png") && pixels > LARGE_PNG_PIXELS) {
        GdkPixbuf *small = shrink_png(path, width, height, side);
        if (small)
            return small;
    }
    /* These two scale as they decode. */
    if (pixels <= MAX_WHOLE_PIXELS || g_str_equal(name, "jpeg") || g_str_equal(name, "svg"))
        return gdk_pixbuf_new_from_file_at_scale(path, side, side, TRUE, error);
    g_set_error(error, ANY_ERROR, ANY_ERROR_LIMIT,
                _("Too large to show: the limit is %d megapixels"), MAX_WHOLE_PIXELS / 1000000);
    return NULL;
}

GdkTexture *any_thumbnail_load(const char *path, int side, const AnyStop *stop, GError **error)
{
    static pthread_mutex_t one_at_a_time = PTHREAD_MUTEX_INITIALIZER;
    pthread_mutex_lock(&one_at_a_time);
    g_autoptr(GdkPixbuf) pixels = NULL;
    if (!any_stopped(stop, error))
        pixels = decode(path, side, error);
    pthread_mutex_unlock(&one_at_a_time);
    if (!pixels)
        return NULL;
    g_autoptr(GdkPixbuf) upright = gdk_pixbuf_apply_embedded_orientation(pixels);
    return upright ? gdk_texture_new_for_pixbuf(upright) : NULL;
}
