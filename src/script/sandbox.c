#include "script/sandbox.h"

#include "base/text.h"
#include "script/allowance.h"

#include <setjmp.h>
#include <stdlib.h>
#include <time.h>

#define CHUNK "script"
#define INSTRUCTIONS_A_LOOK 400
#define CALLS_A_LOOK 16
#define MICROSECONDS_A_TICK 4000
#define DEEPEST_FRAME 60
#define STRING_OVERHEAD 32
#define MESSAGE_LENGTH 200

AnyScriptLimits any_script_limits = {.seconds = 1, .mebibytes = 256, .questions = 4};

typedef struct Block {
    _Alignas(max_align_t) struct Block *previous;
    struct Block *next;
} Block;

typedef enum {
    FED,
    SHORT_OF_MEMORY,
    STRING_TOO_LONG
} Hunger;

struct AnySandbox {
    const char *id;
    const AnyStop *stop;
    lua_State *thread; /* a coroutine, as its frames outlive an error */
    jmp_buf escape;
    GError *error;
    gpointer data;
    AnyRandom random;
    AnyWatchFunc *watch;

    Block blocks; /* the head of their ring */
    gsize bytes;
    Hunger hunger;

    guint calls;
    gint64 next_tick;
    double clock, total, stalled, allowed; /* in seconds of this thread's processor time */
    gboolean has_progressed;
};

static AnySandbox *sandbox_of(lua_State *L)
{
    return *(AnySandbox **)lua_getextraspace(L);
}

/* Memory. */

static void unlink_block(const Block *block)
{
    block->previous->next = block->next;
    block->next->previous = block->previous;
}

static void link_block(AnySandbox *self, Block *block)
{
    *block = (Block){&self->blocks, self->blocks.next};
    block->next->previous = block->previous->next = block;
}

static gboolean has_room(const AnySandbox *self, gsize bytes)
{
    const guint64 limit = (guint64)any_script_limits.mebibytes << 20;
    return bytes <= limit && self->bytes <= limit - bytes;
}

/* For a new block, Lua passes the kind of object as the @old size. */
static void *allocate(void *data, void *memory, size_t old, size_t size)
{
    AnySandbox *self = data;
    const gsize held = memory ? old : 0;
    if (!memory && old == LUA_TSTRING && size > ANY_MAX_SCRIPT_BYTES + STRING_OVERHEAD)
        self->hunger = STRING_TOO_LONG;
    else if (self->hunger == FED && size > held && !has_room(self, size - held))
        self->hunger = SHORT_OF_MEMORY;
    if (self->hunger != FED && size > held)
        return NULL;

    Block *block = memory ? (Block *)memory - 1 : NULL;
    if (block)
        unlink_block(block);
    Block *resized = size > 0 ? realloc(block, sizeof *block + size) : NULL;
    if (size > 0 && !resized) {
        self->hunger = SHORT_OF_MEMORY;
        if (block)
            link_block(self, block);
        return NULL;
    }
    self->bytes += (size ? size + sizeof *block : 0) - (memory ? held + sizeof *block : 0);
    if (!resized) {
        free(block);
        return NULL;
    }
    link_block(self, resized);
    return resized + 1;
}

G_NORETURN static void fail_hungry(lua_State *L)
{
    if (sandbox_of(L)->hunger == STRING_TOO_LONG)
        any_sandbox_fail(L, 0, _("A string is over %d KiB, which is the limit."),
                         ANY_MAX_SCRIPT_BYTES >> 10);
    any_sandbox_fail(L, 0, _("The run needs over %u MiB of memory (--memory-limit)."),
                     any_script_limits.mebibytes);
}

void any_sandbox_charge(lua_State *L, gsize bytes)
{
    if (!has_room(sandbox_of(L), bytes))
        fail_hungry(L);
    sandbox_of(L)->bytes += bytes;
}

/* Time. The processor's clock is slow to read, so the wall's says when to read it. */

static double processor_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static void read_clock(AnySandbox *self)
{
    const double spent = processor_seconds() - self->clock;
    self->clock += spent;
    self->total += spent;
    self->stalled = self->has_progressed ? 0 : self->stalled + spent;
    self->has_progressed = FALSE;
    self->next_tick = g_get_monotonic_time() + MICROSECONDS_A_TICK;
}

static void tick(lua_State *L)
{
    AnySandbox *self = sandbox_of(L);
    read_clock(self);
    if (any_stopped(self->stop, &self->error))
        longjmp(self->escape, 1);
    if (self->stalled > any_script_limits.seconds || self->total > self->allowed)
        any_sandbox_fail(
            L, 0,
            _("It is still running after %.0f s: is this an endless loop? If not, raise --time-limit."),
            self->total);
}

static void hook(lua_State *L, lua_Debug *event)
{
    AnySandbox *self = sandbox_of(L);
    if (self->hunger != FED)
        fail_hungry(L);
    if (event->event == LUA_HOOKLINE || event->event == LUA_HOOKRET) {
        if (lua_getinfo(L, "S", event) && g_str_equal(event->source, "=" CHUNK))
            self->watch(L, event->event == LUA_HOOKRET);
    } else if ((event->event == LUA_HOOKCOUNT || ++self->calls % CALLS_A_LOOK == 0) &&
               g_get_monotonic_time() >= self->next_tick) {
        tick(L);
    }
}

void any_sandbox_watch(lua_State *L, AnyWatchFunc *watch, gboolean each_line)
{
    sandbox_of(L)->watch = watch;
    /* Calls count too, since the library can loop over a function written in C. */
    lua_sethook(L, hook,
                LUA_MASKCOUNT | LUA_MASKCALL | (watch ? LUA_MASKRET : 0) |
                    (each_line ? LUA_MASKLINE : 0),
                INSTRUCTIONS_A_LOOK);
}

void any_sandbox_progress(lua_State *L)
{
    sandbox_of(L)->has_progressed = TRUE;
}

/* Failures. */

int any_sandbox_locate(lua_State *L, lua_Debug *frame)
{
    for (int level = 0; level < DEEPEST_FRAME && lua_getstack(L, level, frame); level++)
        if (lua_getinfo(L, "Sl", frame) && g_str_equal(frame->source, "=" CHUNK))
            return MAX(frame->currentline, 1);
    return 0;
}

void any_sandbox_fail(lua_State *L, int line, const char *format, ...)
{
    AnySandbox *self = sandbox_of(L);
    lua_Debug frame;
    va_list arguments;
    va_start(arguments, format);
    char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    line = line ? line : any_sandbox_locate(L, &frame);
    line = line ? line : any_sandbox_locate(self->thread, &frame);
    char *plain = any_text_plain(message, MESSAGE_LENGTH);
    g_set_error(&self->error, ANY_SCRIPT_ERROR, line, "%s%s%.0d: %s", self->id, line ? ":" : "",
                line, plain);
    g_free(plain);
    g_free(message);
    longjmp(self->escape, 1);
}

/* Lua has put the place before its message, as "script:12: ". */
G_NORETURN static void fail_thrown(lua_State *L)
{
    if (sandbox_of(L)->hunger != FED)
        fail_hungry(L);
    if (lua_type(L, -1) != LUA_TSTRING)
        any_sandbox_fail(L, 0, _("It raised an error, with a %s for a message."),
                         luaL_typename(L, -1));
    const char *message = lua_tostring(L, -1);
    int line = 0;
    for (char *end; g_str_has_prefix(message, CHUNK ":") || g_str_has_prefix(message, "library:");
         message = end + strspn(end, ": ")) {
        const gint64 number = g_ascii_strtoll(strchr(message, ':') + 1, &end, 10);
        line = *message == *CHUNK ? (int)CLAMP(number, 0, ANY_MAX_SCRIPT_BYTES) : line;
    }
    any_sandbox_fail(L, line, "%s", message);
}

void any_sandbox_load(lua_State *L, const char *text)
{
    if (luaL_loadbufferx(L, text, strlen(text), "=" CHUNK, "t") != LUA_OK)
        fail_thrown(L);
    lua_call(L, 0, 0);
}

static int make_thread(lua_State *L)
{
    sandbox_of(L)->thread = lua_newthread(L);
    return 1;
}

AnySandbox *any_sandbox_new(const char *id, guint n, const AnyStop *stop)
{
    AnySandbox *self = g_new(AnySandbox, 1);
    const double size = MAX((double)n / ANY_SMALL_SCRIPT_LIST, 1);
    *self = (AnySandbox){id, stop, .blocks = {&self->blocks, &self->blocks},
                         .allowed = any_script_limits.seconds * size * size};
    lua_State *L = lua_newstate(allocate, self);
    if (L) {
        *(AnySandbox **)lua_getextraspace(L) = self;
        lua_pushcfunction(L, make_thread);
        if (lua_pcall(L, 0, 1, 0) == LUA_OK)
            any_sandbox_watch(self->thread, NULL, FALSE);
    }
    return self;
}

void any_sandbox_free(AnySandbox *sandbox)
{
    for (Block *block = sandbox->blocks.next, *next; block != &sandbox->blocks; block = next) {
        next = block->next;
        free(block);
    }
    g_free(sandbox);
}

gboolean any_sandbox_run(AnySandbox *sandbox, lua_CFunction body, gpointer data, GError **error)
{
    if (!sandbox->thread)
        return any_fail(error, ANY_ERROR_FAILED, _("There is no memory left to run a script."));
    sandbox->data = data;
    sandbox->clock = processor_seconds();
    sandbox->has_progressed = TRUE;
    if (setjmp(sandbox->escape)) {
        g_propagate_error(error, g_steal_pointer(&sandbox->error));
        return FALSE;
    }
    int results;
    lua_pushcfunction(sandbox->thread, body);
    if (lua_resume(sandbox->thread, NULL, 0, &results) != LUA_OK)
        fail_thrown(sandbox->thread);
    tick(sandbox->thread);
    return TRUE;
}

gpointer any_sandbox_data(lua_State *L)
{
    return sandbox_of(L)->data;
}

AnyRandom *any_sandbox_random(lua_State *L)
{
    return &sandbox_of(L)->random;
}
