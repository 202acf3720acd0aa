/* Tells apart the items that have the same name. */
#pragma once

#include "files/lists/import-result.h"

/* Adds to equal names what tells them apart, as in "Night Harbour (1962)", where a column does, and
 * notes the duplicates that remain. It fills in the plain names. */
void any_import_distinguish_duplicates(AnyImport *import);
