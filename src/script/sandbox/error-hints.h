/* What to write instead, for the mistakes that beginners often make. */
#pragma once

#include "base/base.h"

/* A sentence to follow Lua's error @message, or NULL. It is untranslated and static. */
const char *any_hint_for_lua_error(const char *message);

/* Why the script @text defines no function that can be called. The text is untranslated and static.
 * Sets @line to the line at fault, or to 0. */
const char *any_hint_for_missing_function(const char *text, int *line);
