/* Lists of items as people save them: plain text, Markdown, CSV, TSV, or a folder of pictures. */
#pragma once

#include "base/names.h"

typedef enum {
    ANY_HEADER_GUESS,
    ANY_HEADER_YES,
    ANY_HEADER_NO,
} AnyHeader;

/* For tables. A zeroed one leaves everything to be found out. */
typedef struct {
    const char *column; /* a header, or a number from 1; nullable */
    AnyHeader header;
} AnyImportChoices;

/* The arrays hold strings, and are NULL-terminated. */
typedef struct {
    GPtrArray *names;    /* empty if the column is ambiguous */
    GPtrArray *pictures; /* a path for each name; NULL unless it is a folder */
    GPtrArray *notes;    /* translated: what was left out, and what is there twice */
    GPtrArray *columns;  /* the first row of a table; empty for a plain list */
    int column;          /* from 0; -1 if the user has to choose */
    gboolean has_header;
} AnyImport;

/* The caller frees these. An import with no names is an error, unless its column is ambiguous. */

/* The extension of @file_name (nullable) is a hint. */
AnyImport *any_import_text(const char *text, const char *file_name, AnyImportChoices choices,
                           GError **error);

/* A file, a folder of pictures, or standard input for "-". */
AnyImport *any_import_path(const char *path, AnyImportChoices choices, GError **error);

void any_import_free(AnyImport *import);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyImport, any_import_free)

/* "“Dish”, “Chef”". The caller frees it. */
char *any_import_list_columns(const AnyImport *import);

/* For the files that implement this. */

gboolean any_table_import(AnyImport *import, const GPtrArray *rows, AnyImportChoices choices,
                          GError **error);
void any_import_note(AnyImport *import, const char *format, const char *text);
