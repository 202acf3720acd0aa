/* The part of Lua's standard library that a script gets. */
#pragma once

#include "script/sandbox/sandbox.h"

/* Inside a sandbox: opens the library, seeds math.random, and runs the top level of @text. */
void any_standard_library_start(lua_State *L, const char *text, guint64 seed);

/* The text of a file under resources/scripts, such as "bubble"; static. */
const char *any_standard_library_text(const char *name);

/* Pushes what print() was last given, or nil, and forgets it. */
void any_standard_library_take_printed(lua_State *L);
