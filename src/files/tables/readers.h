/* A reader for each format of list. Each adds what it finds to @tables: nothing, if the text is not
 * in its format. The extension of @file_name is a hint. */
#pragma once

#include "files/tables/table.h"

/* CSV and TSV. */
void any_read_delimited(const char *text, const char *file_name, GPtrArray *tables);

/* Each array of strings, of objects or of arrays; also JSON Lines. */
gboolean any_read_json(const char *text, const char *file_name, GPtrArray *tables, GError **error);

/* Each table, and the top-level entries of all lists, without their markup. */
void any_read_markdown(const char *text, const char *file_name, GPtrArray *tables);

/* An item a line. This always adds a table. */
void any_read_lines(const char *text, GPtrArray *tables);

/* Each visible sheet, from the @parts of any_package_unpack(). */
gboolean any_read_xlsx(GHashTable *parts, GPtrArray *tables, GError **error);
gboolean any_read_ods(GHashTable *parts, GPtrArray *tables, GError **error);
