/* A Lua state for code from strangers: no way out, and bounded time and memory.
 *
 * A limit is not a Lua error, which pcall could catch. It jumps out of the interpreter, whose
 * memory is then freed block by block. So code that runs inside must own nothing on its C stack. */
#pragma once

#include "base/base.h"
#include "base/random.h"

#include <lauxlib.h>

typedef struct AnySandbox AnySandbox;

/* Told of each line of the script, and of each return from one of its functions. */
typedef void AnyWatchFunc(lua_State *L, gboolean returns);

/* @id names the script in messages, and @n is the size of its list. It borrows @id and @stop
 * (nullable). */
AnySandbox *any_sandbox_new(const char *id, guint n, const AnyStop *stop);
void any_sandbox_free(AnySandbox *sandbox);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnySandbox, any_sandbox_free)

/* Calls @body inside. After a failure, the sandbox can only be freed. */
gboolean any_sandbox_run(AnySandbox *sandbox, lua_CFunction body, gpointer data, GError **error);

/* The rest is for the code inside. */

gpointer any_sandbox_data(lua_State *L);

/* What math.random draws from. */
AnyRandom *any_sandbox_random(lua_State *L);

/* Runs the top level of the script's @text. */
void any_sandbox_load(lua_State *L, const char *text);

/* Pushes the set in which every metatable that the script can reach must be a key. */
void any_sandbox_push_metatables(lua_State *L);

void any_sandbox_watch(lua_State *L, AnyWatchFunc *watch, gboolean each_line);

/* The script has got to its next question, so its clock starts again. */
void any_sandbox_progress(lua_State *L);

/* Counts @bytes that are kept outside against the limit. */
void any_sandbox_charge(lua_State *L, gsize bytes);

/* Finds the innermost @frame of the script itself, and returns its line; 0 if there is none. */
int any_sandbox_locate(lua_State *L, lua_Debug *frame);

/* Ends the run. For a @line of 0, the present one is named. */
G_NORETURN void any_sandbox_fail(lua_State *L, int line, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* What a script is told that meddles with the collector; translated and static. */
const char *any_sandbox_collector_rule(void);
