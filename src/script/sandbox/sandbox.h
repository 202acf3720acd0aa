/* A Lua state for code from strangers: no way out, and bounded time and memory.
 *
 * A limit is not a Lua error, which pcall could catch. It jumps out of the interpreter, whose
 * memory is then freed block by block. So code that runs inside must own nothing on its C stack.
 *
 * Inside, the thread is in the C locale, so that Lua orders strings and writes numbers the same way
 * everywhere. There _() would not translate: mark messages with N_(). */
#pragma once

#include "base/base.h"
#include "base/random.h"

#include <lauxlib.h>

typedef struct AnySandbox AnySandbox;

/* Told of each line of the script, and of each return from one of its functions. */
typedef void AnySandboxWatchFunc(lua_State *L, gboolean returns);

/* @id names the script in messages, and @n is the size of its list. It borrows @id and @stop
 * (nullable). */
AnySandbox *any_sandbox_new(const char *id, guint n, const AnyStop *stop);
void any_sandbox_free(AnySandbox *sandbox);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnySandbox, any_sandbox_free)

/* Calls @body inside. After a failure, the sandbox can only be freed. */
gboolean any_sandbox_run(AnySandbox *sandbox, lua_CFunction body, gpointer data, GError **error);

typedef enum {
    ANY_SANDBOX_WITHIN_LIMITS,
    ANY_SANDBOX_STUCK,     /* its time ran out, long after its last question */
    ANY_SANDBOX_TOO_SLOW,  /* its time ran out while it was still asking */
    ANY_SANDBOX_TOO_LARGE, /* its memory, a string, or the depth of its coroutines */
} AnySandboxLimit;

/* Which limit on time or memory, if any, ended the run. */
AnySandboxLimit any_sandbox_limit_reached(const AnySandbox *sandbox);

/* About how many instructions it has run. Unlike its time, this is the same on any machine. */
guint64 any_sandbox_work(const AnySandbox *sandbox);

/* A fault of the script @id, at @line or, for 0, at none. The caller frees it. */
GError *any_script_error_new(const char *id, int line, const char *message);

/* The rest is for the code inside. */

gpointer any_sandbox_data(lua_State *L);

/* What math.random draws from. */
AnyRandom *any_sandbox_random(lua_State *L);

/* Runs the top level of the script's @text. */
void any_sandbox_load(lua_State *L, const char *text);

/* Pushes the set in which every metatable that the script can reach must be a key. */
void any_sandbox_push_metatables(lua_State *L);

void any_sandbox_watch(lua_State *L, AnySandboxWatchFunc *watch, gboolean each_line);

/* The script has got to its next question, so its clock starts again. */
void any_sandbox_note_question(lua_State *L);

/* Counts @bytes that are kept outside against the limit. */
void any_sandbox_add_memory(lua_State *L, gsize bytes);

/* Counts a loop in C as so many instructions. It may end the run, if its time is up. */
void any_sandbox_add_work(lua_State *L, guint64 steps);

/* Finds the innermost @frame of the script itself, and returns its line; 0 if there is none. */
int any_sandbox_current_line(lua_State *L, lua_Debug *frame);

/* Ends the run. It translates @format. For a @line of 0, the present one is named. */
G_NORETURN void any_sandbox_fail(lua_State *L, int line, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* The same, for a script that meddles with the collector. */
G_NORETURN void any_sandbox_refuse_gc_metafields(lua_State *L);

/* @text in the user's language; static. */
const char *any_sandbox_translate(lua_State *L, const char *text);
