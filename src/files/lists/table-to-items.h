/* From the tables of a file to its items. */
#pragma once

#include "files/lists/item-list.h"

/* Cuts each of @tables where a new header starts, drops the empty ones, and describes the others.
 */
void any_import_split_tables(AnyImport *import, GPtrArray *tables);

/* Then chooses one of @tables, of which there must be some. It is borrowed from them. */
AnyTable *any_import_choose_table(AnyImport *import, const GPtrArray *tables, const char *wanted,
                                  GError **error);

/* Finds the titles, the header and the column of names, and takes the items. */
gboolean any_import_take_items(AnyImport *import, const AnyTable *table, AnyImportChoices choices,
                               GError **error);
