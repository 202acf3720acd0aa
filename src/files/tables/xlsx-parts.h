/* What the sheets of an xlsx file refer to: its parts, formats and shared strings. */
#pragma once

#include "files/cell-formats/date-text.h"
#include "files/tables/zip-package.h"

typedef struct {
    char *name;
    char *part; /* NULL if the workbook names none */
    gboolean is_hidden;
} AnyXlsxSheet;

/* It owns all that it points to. */
typedef struct {
    GArray *sheets; /* of AnyXlsxSheet: those with cells, and no charts */
    AnyEpoch epoch;
    gboolean asks_to_calculate; /* its writer wants all formulas calculated when it is opened */

    GArray *format_ids;       /* a guint for each style of cell */
    GHashTable *format_codes; /* from such an id to its code, unless it is built in */

    GString *strings;       /* the shared ones, each with its terminator */
    GArray *string_starts;  /* a guint for each */
    gboolean lacks_strings; /* a limit kept the last from being read */
} AnyXlsxParts;

/* The name of the main part of an Office file of any kind, or NULL. The caller frees it. */
char *any_office_main_part(AnyZipPackage *package);

AnyXlsxParts *any_xlsx_parts_read(AnyZipPackage *package, const char *main_part, GError **error);
void any_xlsx_parts_free(AnyXlsxParts *parts);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyXlsxParts, any_xlsx_parts_free)

/* The code with which a cell of that @style shows @value. Borrowed. */
const char *any_xlsx_format_code(const AnyXlsxParts *parts, guint style, double value);

/* NULL if there is no such string. Borrowed, and still escaped. */
const char *any_xlsx_shared_string(const AnyXlsxParts *parts, guint64 index);

/* Decodes the escapes, such as _x000D_, for characters that XML cannot hold. The caller frees the
 * text. */
char *any_xlsx_unescape(const char *text);
