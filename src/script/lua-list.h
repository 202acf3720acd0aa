/* The list that a script's sort() rearranges. Its items are the numbers 1 to n. All of these
 * functions run inside a sandbox. */
#pragma once

#include "script/sandbox/sandbox.h"
#include "script/sort-result.h"

/* Makes the list of the @n items in input order, and pushes it. */
void any_lua_list_create(lua_State *L, guint n);

/* What the table at @list on the stack holds at @index: an item, ANY_ENTRY_NIL or ANY_ENTRY_OTHER.
 */
AnyItem any_lua_list_entry(lua_State *L, int list, guint index, guint n);

/* Reads the list into @items, with each item once. @positions is work space for @n.
 *
 * In the middle of a sort, items may be missing or stand twice. Of two neighbours that are the same
 * item, the first is a gap left by shifting; of two that are apart, the later one is a gap. The
 * missing items fill the gaps in input order. Returns whether the list needed no such repair. */
gboolean any_lua_list_read(lua_State *L, guint n, guint16 *positions, AnyItem *items);
