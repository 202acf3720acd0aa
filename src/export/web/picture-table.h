/* The pictures of a web page, as tables of JSON in which nothing stands twice.
 * resources/web/canvas.js reads them. */
#pragma once

#include "draw/paint/painter.h"

typedef struct AnyPictureTable AnyPictureTable;

AnyPictureTable *any_picture_table_new(void);
void any_picture_table_free(AnyPictureTable *picture_table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyPictureTable, any_picture_table_free)

/* The index of @text in the table of texts. */
guint any_picture_table_add_text(AnyPictureTable *picture_table, const char *text);

/* Paints a picture in both themes, and appends its object to @json. */
void any_picture_table_add_picture(AnyPictureTable *picture_table, AnyXY size, AnyPaintFunc paint,
                                   gpointer data, GString *json);

/* How many bytes the tables take so far. */
gsize any_picture_table_size(const AnyPictureTable *picture_table);

/* Appends the tables, as members of an object. */
void any_picture_table_append(const AnyPictureTable *picture_table, GString *json);
