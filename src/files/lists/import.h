/* Imports a list of items as people save it: text, Markdown, CSV, JSON, a spreadsheet, or a folder
 * of pictures. A file is decoded to tables (file-content.h), one table is chosen (choose-table.h),
 * and the items are taken from it (table-to-items.h). */
#pragma once

#include "files/lists/import-result.h"

/* The caller frees these. An import with no names is an error, unless its column is ambiguous. */

/* The extension of @file_name (nullable) is a hint. */
AnyImport *any_import_bytes(const GString *bytes, const char *file_name, AnyImportChoices choices,
                            GError **error);
AnyImport *any_import_text(const char *text, const char *file_name, AnyImportChoices choices,
                           GError **error);

/* A file, a folder of pictures, or standard input for "-". */
AnyImport *any_import_path(const char *path, AnyImportChoices choices, GError **error);
