/* The pictures of a web page, as tables of JSON in which nothing stands twice.
 * resources/web/canvas.js reads them, by a schema that is written along with them. */
#pragma once

#include "draw/paint/painter.h"
#include "files/json-writer.h"

typedef struct AnyPictureTable AnyPictureTable;

AnyPictureTable *any_picture_table_new(void);
void any_picture_table_free(AnyPictureTable *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyPictureTable, any_picture_table_free)

/* Adds @text to the table of texts unless it is there, and returns its index. NULL stands for "".
 */
guint any_picture_table_add_text(AnyPictureTable *self, const char *text);

/* Records a picture in the light and the dark theme, and adds its draw ops and spots to the tables.
 * Writes an object that lists them, as the member @key. */
void any_picture_table_add_picture(AnyPictureTable *self, AnyXY size, AnyPaintFunc paint,
                                   gpointer data, AnyJsonWriter *json, const char *key);

/* How many bytes the tables take so far. */
gsize any_picture_table_size(const AnyPictureTable *self);

/* Writes the schema and the tables, as members of an object. */
void any_picture_table_write(const AnyPictureTable *self, AnyJsonWriter *json);
