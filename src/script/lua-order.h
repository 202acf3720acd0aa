/* The partial order as a script sees it, and the estimate that its score() makes of it. */
#pragma once

#include "engine/order/order.h"
#include "script/sandbox/sandbox.h"

/* All of these run inside a sandbox. */

/* Makes the script's `order`, which borrows @order. */
void any_lua_order_create(lua_State *L, const AnyOrder *order);

/* Pushes the global function @name, then that `order`. */
void any_lua_order_prepare_call(lua_State *L, const char *name);

/* The item at @index on the stack. Anything else ends the run. @line is that of choose(), if it
 * returned this value, and else 0. */
AnyItem any_lua_item(lua_State *L, int index, guint n, int line);

/* Sorts the items by score(). @scores is work space for n. Its random numbers depend on @seed and
 * the order's version, so they do not change with the steps that are scored. */
void any_lua_estimate(lua_State *L, const AnyOrder *order, guint64 seed, double *scores,
                      AnyItem *estimate);

/* The line on which the global function @name starts; 0 if there is no such function. */
int any_lua_function_line(lua_State *L, const char *name);
