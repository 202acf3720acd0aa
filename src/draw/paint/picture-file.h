/* Pictures as files. */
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

/* Reads "1280x720". */
gboolean any_picture_parse_size(AnyPicture *picture, const char *text, GError **error);

/* The picture as an image surface, which the caller destroys. */
cairo_surface_t *any_picture_rasterise(const AnyPicture *picture, AnyPainter *painter);

/* Writes it atomically, in the format that the extension of @path names. */
gboolean any_picture_save(const AnyPicture *picture, const char *path, GError **error);

/* Called before each page; FALSE, with an error, abandons the file. */
typedef gboolean (*AnyPreparePageFunc)(guint page, gpointer data, GError **error);

/* A PDF of @count pages. */
gboolean any_picture_save_pages(const AnyPicture *picture, const char *path, guint count,
                                AnyPreparePageFunc turn, gpointer turn_data, GError **error);
