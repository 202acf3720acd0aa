/* Passes over the sheets that only introduce a workbook. */
#pragma once

#include "files/tables/table.h"

/* The index in @tables of the first one with anything in it, passing over sheets that only
 * introduce a later one, as a "Read me" does. If all are empty, it is the length of @tables. */
guint any_find_main_sheet(const GPtrArray *tables);
