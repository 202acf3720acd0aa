#include "script/sandbox/sandbox.h"

#include "base/text.h"
#include "script/sandbox/error-hints.h"
#include "script/sandbox/script-limits.h"

#include <locale.h>
#include <setjmp.h>
#include <stdlib.h>
#include <time.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

#define CHUNK "script"
#define INSTRUCTIONS_A_LOOK 400
#define CALLS_A_LOOK 16
#define MICROSECONDS_A_TICK 4000
#define DEEPEST_FRAME 60
#define METATABLES "metatables"
#define FIRST_COLLECTION (512 << 10)
#define STRING_OVERHEAD 32
#define THROWN_LENGTH 200 /* the characters that are kept of a script's own message */
#define MESSAGE_BYTES 2048
#define WORK_A_CALL 8
#define BYTES_A_UNIT_OF_WORK 16
#define WORK_A_LOOK 10000

AnyScriptLimits any_script_limits = {.seconds = 1, .mebibytes = 256, .questions = 4};

typedef struct Block {
    _Alignas(max_align_t) struct Block *previous;
    struct Block *next;
} Block;

struct AnySandbox {
    const char *id;
    const AnyStop *stop;
    lua_State *thread; /* a coroutine, as its frames outlive an error */
    jmp_buf escape;
    GError *error;
    gpointer data;
    AnyRandom random;
    AnySandboxWatchFunc *watch;
    locale_t c_locale, user_locale;
    AnySandboxLimit limit;
    guint64 work;

    Block blocks; /* the head of their ring */
    gsize bytes;
    gsize next_collection; /* at so many bytes */
    int line;              /* where the script was last seen */

    guint calls;
    gint64 next_tick;
    double clock, total, stalled, allowed; /* in seconds of this thread's processor time */
    gboolean has_progressed;
};

static AnySandbox *sandbox_of(lua_State *L)
{
    return *(AnySandbox **)lua_getextraspace(L);
}

static const char *translate(const AnySandbox *self, const char *text)
{
    uselocale(self->user_locale);
    const char *translated = _(text);
    uselocale(self->c_locale);
    return translated;
}

const char *any_sandbox_translate(lua_State *L, const char *text)
{
    return translate(sandbox_of(L), text);
}

GError *any_script_error_new(const char *id, int line, const char *message)
{
    g_autofree char *plain = any_text_plain(message, MESSAGE_BYTES);
    if (line == 0)
        return g_error_new(ANY_SCRIPT_ERROR, 0, "%s: %s", id, plain);
    return g_error_new(ANY_SCRIPT_ERROR, line, "%s:%d: %s", id, line, plain);
}

G_NORETURN static void escape(AnySandbox *self, int line, const char *message)
{
    self->error = any_script_error_new(self->id, line, message);
    longjmp(self->escape, 1);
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

/* While a block is being resized, Lua's frames cannot be read, as it may be their stack. */
G_NORETURN static void refuse_memory(AnySandbox *self, gboolean is_resizing, gboolean is_string)
{
    char message[MESSAGE_BYTES];
    lua_Debug frame;
    if (is_string)
        g_snprintf(message, sizeof message,
                   translate(self, N_("A string is over %d KiB, which is the limit.")),
                   ANY_MAX_SCRIPT_BYTES >> 10);
    else
        g_snprintf(message, sizeof message,
                   translate(self, N_("The run needs over %u MiB of memory (--memory-limit).")),
                   any_script_limits.mebibytes);
    self->limit = ANY_SANDBOX_TOO_LARGE;
    escape(self, is_resizing ? self->line : any_sandbox_current_line(self->thread, &frame),
           message);
}

/* For a new block, Lua passes the kind of object as the @old size. */
static void *allocate(void *data, void *memory, size_t old, size_t size)
{
    AnySandbox *self = data;
    const gsize held = memory ? old + sizeof(Block) : 0;
    const gboolean is_long =
        !memory && old == LUA_TSTRING && size > ANY_MAX_SCRIPT_BYTES + STRING_OVERHEAD;
    if (self->thread && (is_long || (size > held && !has_room(self, size - held))))
        refuse_memory(self, memory != NULL, is_long);

    /* The library's buffers start so, and may then grow with no instruction in between. */
    lua_Debug frame;
    if (self->thread && !memory && size >= LUAL_BUFFERSIZE)
        self->line = any_sandbox_current_line(self->thread, &frame);

    Block *block = memory ? (Block *)memory - 1 : NULL;
    if (block)
        unlink_block(block);
    self->bytes -= held;
    if (size == 0) {
        free(block);
        return NULL;
    }
    self->work += size / BYTES_A_UNIT_OF_WORK;
    Block *resized = realloc(block, sizeof *block + size);
    if (resized || block)
        link_block(self, resized ? resized : block);
    if (!resized && self->thread)
        refuse_memory(self, TRUE, FALSE);
    self->bytes += sizeof *block + size;
    return resized ? resized + 1 : NULL;
}

void any_sandbox_refuse_gc_metafields(lua_State *L)
{
    any_sandbox_fail(L, 0, N_("Scripts may not use finalisers (__gc) or weak tables (__mode)."));
}

/* Nothing can interrupt the collector, and weak tables can make it take hours. So it runs only from
 * here, once no metatable is found to have made a table weak. */
static void collect(lua_State *L)
{
    AnySandbox *self = sandbox_of(L);
    any_sandbox_push_metatables(L);
    for (lua_pushnil(L); lua_next(L, -2); lua_pop(L, 2)) {
        lua_pushliteral(L, "__mode");
        if (lua_rawget(L, -3) != LUA_TNIL)
            any_sandbox_refuse_gc_metafields(L);
    }
    lua_pop(L, 1);
    lua_gc(L, LUA_GCCOLLECT);
    const guint64 halfway = (((guint64)any_script_limits.mebibytes << 20) + self->bytes) / 2;
    self->next_collection = MIN(2 * self->bytes + FIRST_COLLECTION, halfway);
}

void any_sandbox_push_metatables(lua_State *L)
{
    if (luaL_getsubtable(L, LUA_REGISTRYINDEX, METATABLES))
        return;
    lua_newtable(L);
    lua_pushliteral(L, "k");
    lua_setfield(L, -2, "__mode");
    lua_setmetatable(L, -2);
}

void any_sandbox_add_memory(lua_State *L, gsize bytes)
{
    if (!has_room(sandbox_of(L), bytes))
        refuse_memory(sandbox_of(L), FALSE, FALSE);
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
    uselocale(self->user_locale);
    if (any_stopped(self->stop, &self->error))
        longjmp(self->escape, 1);
    uselocale(self->c_locale);
    if (self->stalled <= any_script_limits.seconds && self->total <= self->allowed)
        return;
    self->limit =
        2 * self->stalled > any_script_limits.seconds ? ANY_SANDBOX_STUCK : ANY_SANDBOX_TOO_SLOW;
    any_sandbox_fail(
        L, 0,
        N_("It is still running after %.0f s: is this an endless loop? If not, raise --time-limit."),
        self->total);
}

void any_sandbox_add_work(lua_State *L, guint64 steps)
{
    AnySandbox *self = sandbox_of(L);
    self->work += steps;
    if (steps >= WORK_A_LOOK && g_get_monotonic_time() >= self->next_tick)
        tick(L);
}

static void hook(lua_State *L, lua_Debug *event)
{
    AnySandbox *self = sandbox_of(L);
    lua_Debug frame;
    if (event->event == LUA_HOOKCOUNT)
        self->line = any_sandbox_current_line(L, &frame);
    self->work += event->event == LUA_HOOKCOUNT ? INSTRUCTIONS_A_LOOK : WORK_A_CALL;
    if (self->bytes > self->next_collection)
        collect(L);
    if (event->event == LUA_HOOKLINE || event->event == LUA_HOOKRET) {
        if (lua_getinfo(L, "S", event) && g_str_equal(event->source, "=" CHUNK))
            self->watch(L, event->event == LUA_HOOKRET);
    } else if ((event->event == LUA_HOOKCOUNT || ++self->calls % CALLS_A_LOOK == 0) &&
               g_get_monotonic_time() >= self->next_tick) {
        tick(L);
    }
}

void any_sandbox_watch(lua_State *L, AnySandboxWatchFunc *watch, gboolean each_line)
{
    sandbox_of(L)->watch = watch;
    /* Calls count too, since the library can loop over a function written in C. */
    lua_sethook(L, hook,
                LUA_MASKCOUNT | LUA_MASKCALL | (watch ? LUA_MASKRET : 0) |
                    (each_line ? LUA_MASKLINE : 0),
                INSTRUCTIONS_A_LOOK);
}

void any_sandbox_note_question(lua_State *L)
{
    sandbox_of(L)->has_progressed = TRUE;
}

/* Failures. */

int any_sandbox_current_line(lua_State *L, lua_Debug *frame)
{
    for (int level = 0; level < DEEPEST_FRAME && lua_getstack(L, level, frame); level++)
        if (lua_getinfo(L, "Sl", frame) && g_str_equal(frame->source, "=" CHUNK))
            return MAX(frame->currentline, 1);
    return 0;
}

void any_sandbox_fail(lua_State *L, int line, const char *format, ...)
{
    char message[MESSAGE_BYTES];
    lua_Debug frame;
    va_list arguments;
    va_start(arguments, format);
    g_vsnprintf(message, sizeof message, any_sandbox_translate(L, format), arguments);
    va_end(arguments);
    line = line ? line : any_sandbox_current_line(L, &frame);
    escape(sandbox_of(L), line ? line : any_sandbox_current_line(sandbox_of(L)->thread, &frame),
           message);
}

/* Lua has put the place before its message, as "script:12: ". */
G_NORETURN static void fail_thrown(lua_State *L)
{
    if (lua_type(L, -1) != LUA_TSTRING)
        any_sandbox_fail(L, 0, N_("It raised an error, with a %s for a message."),
                         luaL_typename(L, -1));
    const char *message = lua_tostring(L, -1);
    int line = 0;
    for (char *end; g_str_has_prefix(message, CHUNK ":") || g_str_has_prefix(message, "library:");
         message = end + strspn(end, ": ")) {
        const gint64 number = g_ascii_strtoll(strchr(message, ':') + 1, &end, 10);
        line = *message == *CHUNK ? (int)CLAMP(number, 0, ANY_MAX_SCRIPT_BYTES) : line;
    }
    char shown[MESSAGE_BYTES];
    char *plain = any_text_plain(message, THROWN_LENGTH);
    g_strlcpy(shown, plain, sizeof shown);
    g_free(plain);
    if (g_str_has_suffix(shown, "C stack overflow"))
        sandbox_of(L)->limit = ANY_SANDBOX_TOO_LARGE;
    const char *hint = any_hint_for_lua_error(shown);
    if (hint)
        any_sandbox_fail(L, line, "%s. %s", shown, any_sandbox_translate(L, hint));
    any_sandbox_fail(L, line, "%s", shown);
}

void any_sandbox_load(lua_State *L, const char *text)
{
    if (luaL_loadbufferx(L, text, strlen(text), "=" CHUNK, "t") != LUA_OK)
        fail_thrown(L);
    lua_call(L, 0, 0);
}

static int make_thread(lua_State *L)
{
    lua_gc(L, LUA_GCSTOP);
    sandbox_of(L)->thread = lua_newthread(L);
    return 1;
}

AnySandbox *any_sandbox_new(const char *id, guint n, const AnyStop *stop)
{
    AnySandbox *self = g_new(AnySandbox, 1);
    const double size = MAX((double)n / ANY_SMALL_SCRIPT_LIST, 1);
    *self = (AnySandbox){id,
                         stop,
                         .c_locale = newlocale(LC_ALL_MASK, "C", (locale_t)0),
                         .blocks = {&self->blocks, &self->blocks},
                         .next_collection = FIRST_COLLECTION,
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
    if (sandbox->c_locale)
        freelocale(sandbox->c_locale);
    g_free(sandbox);
}

gboolean any_sandbox_run(AnySandbox *sandbox, lua_CFunction body, gpointer data, GError **error)
{
    if (!sandbox->thread || !sandbox->c_locale)
        return any_fail(error, ANY_ERROR_FAILED, _("There is no memory left to run a script."));
    sandbox->data = data;
    sandbox->clock = processor_seconds();
    sandbox->has_progressed = TRUE;
    sandbox->user_locale = uselocale(sandbox->c_locale);
    if (setjmp(sandbox->escape)) {
        uselocale(sandbox->user_locale);
        g_propagate_error(error, g_steal_pointer(&sandbox->error));
        return FALSE;
    }
    int results;
    lua_pushcfunction(sandbox->thread, body);
    if (lua_resume(sandbox->thread, NULL, 0, &results) != LUA_OK)
        fail_thrown(sandbox->thread);
    tick(sandbox->thread);
    uselocale(sandbox->user_locale);
    return TRUE;
}

AnySandboxLimit any_sandbox_limit_reached(const AnySandbox *sandbox)
{
    return sandbox->limit;
}

guint64 any_sandbox_work(const AnySandbox *sandbox)
{
    return sandbox->work;
}

gpointer any_sandbox_data(lua_State *L)
{
    return sandbox_of(L)->data;
}

AnyRandom *any_sandbox_random(lua_State *L)
{
    return &sandbox_of(L)->random;
}
