/* The limits are checked between Lua's instructions and calls, so each function of its library that
 * could loop for long in C gets a guard. Lua's own function still does the work. */
#pragma once

#include "script/sandbox/sandbox.h"

/* Inside a sandbox whose libraries are open. */
void any_library_guards_install(lua_State *L);
