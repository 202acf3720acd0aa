/* Which of a file's tables holds the list. */
#pragma once

#include "files/lists/import-result.h"

/* Splits each of @tables where a new header starts, drops the empty ones, and describes the others
 * in @import. */
void any_import_split_tables(AnyImport *import, GPtrArray *tables);

/* Returns the table that is @wanted, by name or number, or the likeliest if @wanted is NULL. It is
 * borrowed from @tables, which must have been split and must not be empty. */
AnyTable *any_import_choose_table(AnyImport *import, const GPtrArray *tables, const char *wanted,
                                  GError **error);
