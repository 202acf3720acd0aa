/* Takes the items and their details from one table. */
#pragma once

#include "files/lists/import-result.h"

/* Finds the titles, the header and the column of names, and adds the items to @import. If the user
 * has to choose the column, it succeeds with no items. @table must have a row. */
gboolean any_import_take_items(AnyImport *import, const AnyTable *table, AnyImportChoices choices,
                               GError **error);
