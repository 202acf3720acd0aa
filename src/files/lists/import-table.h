/* From the tables of a file to its items. */
#pragma once

#include "files/lists/item-list.h"

/* Cuts each of @tables where a new header starts, and chooses one, which is borrowed from them. */
const AnyTable *any_import_choose_table(AnyImport *import, GPtrArray *tables, const char *wanted,
                                        GError **error);

/* Finds the titles, the header and the column of names, and takes the items. */
gboolean any_import_table(AnyImport *import, const AnyTable *table, AnyImportChoices choices,
                          GError **error);
