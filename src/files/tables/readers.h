/* A reader for each format of list. Each adds what it finds to @tables: nothing, if the text is not
 * in its format. The extension of @file_name is a hint. */
#pragma once

#include "files/tables/workbook.h"
#include "files/tables/zip-package.h"

/* CSV and TSV. */
void any_read_csv(const char *text, const char *file_name, GPtrArray *tables);

/* Each array of strings, of objects or of arrays. JSON Lines count as one array. */
gboolean any_read_json(const char *text, const char *file_name, GPtrArray *tables, GError **error);

/* Each table, and the top-level entries of all lists, without their markup. */
void any_read_markdown(const char *text, const char *file_name, GPtrArray *tables);

/* One item on each line. This always adds a table. */
void any_read_lines(const char *text, GPtrArray *tables);

/* These add the sheets to @book instead. @main_part is from any_office_main_part(). */
gboolean any_read_xlsx(AnyZipPackage *package, const char *main_part, AnyWorkbook *book,
                       GError **error);
gboolean any_read_ods(AnyZipPackage *package, AnyWorkbook *book, GError **error);
