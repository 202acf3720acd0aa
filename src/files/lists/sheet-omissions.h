/* Leaves out what a spreadsheet hides, and tells the user of that and of formulas with no result.
 */
#pragma once

#include "files/lists/import-result.h"
#include "files/tables/workbook.h"

/* Empties the hidden columns of @table, except one that is @wanted (nullable) for the names, and
 * says what is left out for being hidden. @table is NULL if the workbook has none. */
void any_import_leave_out_hidden(AnyImport *import, const AnyWorkbook *book, AnyTable *table,
                                 const char *wanted);

/* Once the items of @table (nullable) are taken: refuses them if most names are formulas that were
 * never calculated, or if all is hidden. Otherwise it notes what is missing. */
gboolean any_import_check_sheets(AnyImport *import, const AnyWorkbook *book, const AnyTable *table,
                                 GError **error);

/* Says that formulas of @sheet were never calculated, and returns FALSE. */
gboolean any_refuse_uncalculated(const AnySheet *sheet, GError **error);
