/* Finds what a list has gained since a ranking was made of it. */
#pragma once

#include "files/lists/import-result.h"
#include "ranking/history.h"

/* The items of @import that the ranking has never had; the caller frees them. NULL, with an error,
 * if @import lacks one that the ranking was started on and still has: then it is another list. */
AnyImport *any_find_new_items(const AnyHistory *history, const AnyImport *import, GError **error);
