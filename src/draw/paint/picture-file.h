/* Saves a picture as PNG, SVG or PDF. */
#pragma once

#include "draw/paint/painter.h"

#define ANY_MIN_PICTURE_SIDE 64
#define ANY_MAX_PICTURE_SIDE 8192

typedef enum {
    ANY_PICTURE_PNG,
    ANY_PICTURE_SVG,
    ANY_PICTURE_PDF,
} AnyPictureFormat;

/* Indexed by AnyPictureFormat; NULL-terminated. */
extern const char *const any_picture_format_ids[];

/* Sizes are pixels in PNG and SVG; a PDF has 96 of them to the inch. */
typedef struct {
    int width, height;
    const AnyTheme *theme;
    AnyPaintFunc paint;
    gpointer data;
} AnyPicture;

/* Sets the size of @picture from a @text such as "1280x720". */
gboolean any_picture_parse_size(AnyPicture *picture, const char *text, GError **error);

/* The picture as an image surface, which the caller destroys. */
cairo_surface_t *any_picture_rasterise(const AnyPicture *picture, AnyPainter *painter);

/* Writes it atomically, in the format that the extension of @path names. */
gboolean any_picture_save(const AnyPicture *picture, const char *path, GError **error);

/* Is called before each page is painted. If it fails, the file is abandoned. */
typedef gboolean (*AnyPreparePageFunc)(guint page, gpointer data, GError **error);

/* Writes a PDF of @count pages. @prepare is nullable. */
gboolean any_picture_save_pages(const AnyPicture *picture, const char *path, guint count,
                                AnyPreparePageFunc prepare, gpointer prepare_data, GError **error);
