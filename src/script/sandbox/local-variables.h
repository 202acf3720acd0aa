/* A script's local variables as text, for someone who follows it line by line. */
#pragma once

#include "script/sandbox/sandbox.h"

/* Appends the variables of the @frame as "i = 3, left = {1, 4}". Functions and the order are left
 * out, and long values are cut. It runs none of the script's code. */
void any_local_variables_append(GString *text, lua_State *L, const lua_Debug *frame);
