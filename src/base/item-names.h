/* The names of the items that people rank. */
#pragma once

#include "base/base.h"

#define ANY_MAX_ITEM_NAME 10000 /* characters */

/* @text as a name: valid UTF-8 on one line, with no control characters and no space at its ends.
 * The caller frees it. */
char *any_clean_name(const char *text);

/* Refuses the NULL-terminated @names (nullable) if there are none or too many, or if one is not
 * clean or too long. */
gboolean any_check_names(char *const *names, GError **error);
