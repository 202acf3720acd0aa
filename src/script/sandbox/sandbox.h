/* A Lua state for untrusted code, with limits on its time and memory.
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

/* The name under which Lua knows guards.lua. Messages leave out the places in it. */
#define ANY_LIBRARY_CHUNK "library"

typedef struct AnySandbox AnySandbox;

/* It is called before a line of the script runs, or as one of its functions returns. */
typedef void AnySandboxWatchFunc(lua_State *L, gboolean is_return);

/* @id names the script in messages, and @n is the size of its list. It borrows @id and @stop
 * (nullable). */
AnySandbox *any_sandbox_new(const char *id, guint n, const AnyStop *stop);
void any_sandbox_free(AnySandbox *sandbox);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnySandbox, any_sandbox_free)

/* Calls @body inside, where any_sandbox_data() gives it @data. After a failure, the sandbox can
 * only be freed. */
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

/* An error of the script @id. @line is 0 if it is unknown. The caller frees it. */
GError *any_script_error_new(const char *id, int line, const char *message);

/* The functions below are for the code that runs inside. */

gpointer any_sandbox_data(lua_State *L);

/* What math.random draws from. */
AnyRandom *any_sandbox_random(lua_State *L);

/* Runs the top level of the script's @text. */
void any_sandbox_load(lua_State *L, const char *text);

/* Pushes the set of metatables that is searched for weak tables. Every metatable that the script
 * can reach must be one of its keys. */
void any_sandbox_push_metatables(lua_State *L);

/* From now on, calls @watch (nullable) at each return, and before @each_line if that is asked. */
void any_sandbox_watch(lua_State *L, AnySandboxWatchFunc *watch, gboolean each_line);

/* The script has asked a question, so its time limit for the next one starts. */
void any_sandbox_note_question(lua_State *L);

/* Counts @bytes that are kept outside of Lua against the memory limit. It may end the run. */
void any_sandbox_add_memory(lua_State *L, gsize bytes);

/* Counts a loop in C as so many instructions. It may end the run, if its time is up. */
void any_sandbox_add_work(lua_State *L, guint64 steps);

/* Finds the innermost @frame of the script itself, and returns its line; 0 if there is none. */
int any_sandbox_find_frame(lua_State *L, lua_Debug *frame);

/* Ends the run. It translates @format. For a @line of 0, the present one is named. */
G_NORETURN void any_sandbox_fail(lua_State *L, int line, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Ends the run of a script that uses __gc or __mode, which would let it control the garbage
 * collector. */
G_NORETURN void any_sandbox_refuse_gc_metafields(lua_State *L);

/* Returns @text in the user's language, as a static string. */
const char *any_sandbox_translate(lua_State *L, const char *text);
