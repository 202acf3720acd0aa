/* Assertions that the tests of lists share. */
#pragma once

#include "files/lists/import.h"
#include "support.h"

/* Asserts the names and details of @import, written as "Tea/1999/green|Coffee/2001/black". */
static inline void assert_items(const AnyImport *import, const char *expected)
{
    g_autoptr(GString) found = g_string_new(NULL);
    const guint width = import->details ? import->details->columns->len : 0;
    for (guint row = 0; row < import->names->len; row++) {
        g_string_append_printf(found, "%s%s", row > 0 ? "|" : "",
                               (const char *)import->names->pdata[row]);
        for (guint column = 0; column < width; column++)
            g_string_append_printf(
                found, "/%s", any_details_cell((AnyItemDetails){import->details, row}, column));
    }
    g_assert_cmpstr(found->str, ==, expected);
}

/* Asserts that @text is refused with a message that contains @part. */
static inline void assert_text_refused(const char *file_name, const char *text, const char *part)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(any_import_text(text, file_name, (AnyImportChoices){0}, &error));
    assert_contains(error->message, part);
}
