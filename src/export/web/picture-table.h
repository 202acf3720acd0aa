/* The pictures of a web page, as tables of JSON in which nothing stands twice.
 * resources/web/canvas.js reads them. */
#pragma once

#include "draw/paint/painter.h"

typedef struct AnyGallery AnyGallery;

AnyGallery *any_gallery_new(void);
void any_gallery_free(AnyGallery *gallery);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyGallery, any_gallery_free)

/* The index of @text in the table of texts. */
guint any_gallery_add_text(AnyGallery *gallery, const char *text);

/* Paints a picture in both themes, and appends its object to @json. */
void any_gallery_add_picture(AnyGallery *gallery, AnyXY size, AnyPaintFunc paint, gpointer data,
                             GString *json);

/* How many bytes the tables take so far. */
gsize any_gallery_size(const AnyGallery *gallery);

/* Appends the tables, as members of an object. */
void any_gallery_append(const AnyGallery *gallery, GString *json);
