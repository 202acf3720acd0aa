#include "script/sandbox/sandbox.h"

#include "base/text.h"
#include "script/sandbox/error-hints.h"
#include "script/sandbox/lua-heap.h"
#include "script/sandbox/script-limits.h"
#include "script/sandbox/script-timer.h"

#include <locale.h>
#include <setjmp.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

/* The name under which Lua knows the script's text. */
#define CHUNK "script"
#define METATABLES_KEY "metatables" /* in Lua's registry */

#define INSTRUCTIONS_PER_HOOK 400
#define CALLS_PER_TIME_CHECK 16
#define WORK_PER_TIME_CHECK 10000
#define MAX_FRAMES_SEARCHED 60
#define FIRST_COLLECTION_BYTES (512 << 10)
#define STRING_OVERHEAD_BYTES 32
#define MAX_LUA_MESSAGE_LENGTH 200
#define MESSAGE_BYTES 2048

/* What counts as work, besides instructions. The lists that a check tries depend on these. */
#define WORK_PER_CALL 8
#define ALLOCATED_BYTES_PER_WORK 16

AnyScriptLimits any_script_limits = {.seconds = 1, .mebibytes = 256, .questions = 4};

struct AnySandbox {
    const char *id;
    const AnyStop *stop;
    /* The script runs in this coroutine, whose frames can still be read after an error. It is NULL
     * until the sandbox is set up, and no limit applies before that. */
    lua_State *thread;
    jmp_buf exit_point;
    GError *error;
    gpointer data;
    AnyRandom random;
    AnySandboxWatchFunc *watch;
    locale_t c_locale, user_locale;
    AnySandboxLimit limit;
    guint64 work;
    int last_seen_line;

    AnyLuaHeap heap;
    gsize outside_bytes;   /* see any_sandbox_add_memory() */
    gsize next_collection; /* it is due once more bytes than this are used */

    AnyScriptTimer timer;
    double max_total_seconds;
    guint calls;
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
    g_autofree char *plain = any_text_shorten(message, MESSAGE_BYTES);
    if (line == 0)
        return g_error_new(ANY_SCRIPT_ERROR, 0, "%s: %s", id, plain);
    return g_error_new(ANY_SCRIPT_ERROR, line, "%s:%d: %s", id, line, plain);
}

/* Jumps back into any_sandbox_run(), which then fails. */
G_NORETURN static void jump_out(AnySandbox *self, int line, const char *message)
{
    self->error = any_script_error_new(self->id, line, message);
    longjmp(self->exit_point, 1);
}

/* Whether the @frame, whose source has been looked up, is of the script and not of the library. */
static gboolean is_script_frame(const lua_Debug *frame)
{
    return g_str_equal(frame->source, "=" CHUNK);
}

int any_sandbox_find_frame(lua_State *L, lua_Debug *frame)
{
    for (int level = 0; level < MAX_FRAMES_SEARCHED && lua_getstack(L, level, frame); level++) {
        lua_getinfo(L, "Sl", frame);
        if (is_script_frame(frame))
            return MAX(frame->currentline, 1);
    }
    return 0;
}

/* 0 if none of the script's functions is running. */
static int current_line(lua_State *L)
{
    lua_Debug frame;
    return any_sandbox_find_frame(L, &frame);
}

/* Memory. */

static guint64 max_bytes(void)
{
    return (guint64)any_script_limits.mebibytes << 20;
}

static gsize used_bytes(const AnySandbox *self)
{
    return self->heap.bytes + self->outside_bytes;
}

static gboolean has_room(const AnySandbox *self, gsize bytes)
{
    return bytes <= max_bytes() && used_bytes(self) <= max_bytes() - bytes;
}

G_NORETURN static void refuse_memory(AnySandbox *self, int line)
{
    char message[MESSAGE_BYTES];
    g_snprintf(message, sizeof message,
               translate(self, N_("The run needs over %u MiB of memory (--memory-limit).")),
               any_script_limits.mebibytes);
    self->limit = ANY_SANDBOX_TOO_LARGE;
    jump_out(self, line, message);
}

G_NORETURN static void refuse_long_string(AnySandbox *self)
{
    char message[MESSAGE_BYTES];
    g_snprintf(message, sizeof message,
               translate(self, N_("A string is over %d KiB, which is the limit.")),
               ANY_MAX_SCRIPT_BYTES >> 10);
    self->limit = ANY_SANDBOX_TOO_LARGE;
    jump_out(self, current_line(self->thread), message);
}

static void check_new_block(AnySandbox *self, size_t lua_kind, size_t size)
{
    if (lua_kind == LUA_TSTRING && size > ANY_MAX_SCRIPT_BYTES + STRING_OVERHEAD_BYTES)
        refuse_long_string(self);
    if (!has_room(self, size))
        refuse_memory(self, current_line(self->thread));
    /* The library's buffers start with such a block, and may then grow with no instruction in
     * between. */
    if (size >= LUAL_BUFFERSIZE)
        self->last_seen_line = current_line(self->thread);
}

/* Lua's frames cannot be read here, since the block may be their stack. */
static void check_resized_block(AnySandbox *self, gsize old_footprint, size_t size)
{
    if (size > old_footprint && !has_room(self, size - old_footprint))
        refuse_memory(self, self->last_seen_line);
}

/* Lua's allocator. For a new block, Lua passes the kind of object as the @old_size. */
static void *allocate(void *data, void *memory, size_t old_size, size_t size)
{
    AnySandbox *self = data;
    if (size == 0) {
        any_lua_heap_free(&self->heap, memory, old_size);
        return NULL;
    }
    if (self->thread && memory)
        check_resized_block(self, any_lua_heap_footprint(memory, old_size), size);
    else if (self->thread)
        check_new_block(self, old_size, size);

    self->work += size / ALLOCATED_BYTES_PER_WORK;
    void *resized = any_lua_heap_resize(&self->heap, memory, old_size, size);
    if (!resized && self->thread)
        refuse_memory(self, self->last_seen_line);
    return resized;
}

void any_sandbox_add_memory(lua_State *L, gsize bytes)
{
    AnySandbox *self = sandbox_of(L);
    if (!has_room(self, bytes))
        refuse_memory(self, current_line(self->thread));
    self->outside_bytes += bytes;
}

void any_sandbox_refuse_gc_metafields(lua_State *L)
{
    any_sandbox_fail(L, 0, N_("Scripts may not use finalisers (__gc) or weak tables (__mode)."));
}

void any_sandbox_push_metatables(lua_State *L)
{
    const gboolean existed = luaL_getsubtable(L, LUA_REGISTRYINDEX, METATABLES_KEY);
    if (existed)
        return;
    /* The set's keys are weak, so that it keeps no metatable alive. */
    lua_newtable(L);
    lua_pushliteral(L, "k");
    lua_setfield(L, -2, "__mode");
    lua_setmetatable(L, -2);
}

static void refuse_weak_tables(lua_State *L)
{
    any_sandbox_push_metatables(L);
    lua_pushnil(L);
    while (lua_next(L, -2)) {
        lua_pushliteral(L, "__mode");
        if (lua_rawget(L, -3) != LUA_TNIL)
            any_sandbox_refuse_gc_metafields(L);
        lua_pop(L, 2);
    }
    lua_pop(L, 1);
}

/* Nothing can interrupt the garbage collector, and weak tables can make it take hours. So it runs
 * only from here, after a search for them. */
static void collect_garbage(lua_State *L)
{
    AnySandbox *self = sandbox_of(L);
    refuse_weak_tables(L);
    lua_gc(L, LUA_GCCOLLECT);
    const guint64 halfway_to_limit = (max_bytes() + used_bytes(self)) / 2;
    self->next_collection = MIN(2 * used_bytes(self) + FIRST_COLLECTION_BYTES, halfway_to_limit);
}

/* Time. */

/* Ends the run if it is asked to stop, or if its time is up. */
static void check_time(lua_State *L)
{
    AnySandbox *self = sandbox_of(L);
    AnyScriptTimer *timer = &self->timer;
    any_script_timer_update(timer);
    uselocale(self->user_locale);
    if (any_stopped(self->stop, &self->error))
        longjmp(self->exit_point, 1);
    uselocale(self->c_locale);

    if (timer->since_question <= any_script_limits.seconds &&
        timer->total <= self->max_total_seconds)
        return;
    const gboolean is_stuck = 2 * timer->since_question > any_script_limits.seconds;
    self->limit = is_stuck ? ANY_SANDBOX_STUCK : ANY_SANDBOX_TOO_SLOW;
    any_sandbox_fail(
        L, 0,
        N_("It is still running after %.0f s: is this an endless loop? If not, raise --time-limit."),
        timer->total);
}

static void check_time_if_due(lua_State *L)
{
    if (any_script_timer_needs_update(&sandbox_of(L)->timer))
        check_time(L);
}

void any_sandbox_add_work(lua_State *L, guint64 steps)
{
    sandbox_of(L)->work += steps;
    if (steps >= WORK_PER_TIME_CHECK)
        check_time_if_due(L);
}

void any_sandbox_note_question(lua_State *L)
{
    any_script_timer_note_question(&sandbox_of(L)->timer);
}

/* Lua calls this after every few hundred instructions and at each call. If the run is watched, it
 * also does at each return, and perhaps at each line. */
static void hook(lua_State *L, lua_Debug *frame)
{
    AnySandbox *self = sandbox_of(L);
    if (frame->event == LUA_HOOKCOUNT) {
        self->last_seen_line = current_line(L);
        self->work += INSTRUCTIONS_PER_HOOK;
    } else {
        self->work += WORK_PER_CALL;
    }
    if (used_bytes(self) > self->next_collection)
        collect_garbage(L);

    switch (frame->event) {
    case LUA_HOOKLINE:
    case LUA_HOOKRET:
        lua_getinfo(L, "S", frame);
        if (is_script_frame(frame))
            self->watch(L, frame->event == LUA_HOOKRET);
        break;
    case LUA_HOOKCOUNT:
        check_time_if_due(L);
        break;
    default:
        self->calls++;
        if (self->calls % CALLS_PER_TIME_CHECK == 0)
            check_time_if_due(L);
    }
}

void any_sandbox_watch(lua_State *L, AnySandboxWatchFunc *watch, gboolean each_line)
{
    /* Calls count too, since the library can loop over a function written in C. */
    int events = LUA_MASKCOUNT | LUA_MASKCALL;
    if (watch)
        events |= LUA_MASKRET;
    if (each_line)
        events |= LUA_MASKLINE;
    sandbox_of(L)->watch = watch;
    lua_sethook(L, hook, events, INSTRUCTIONS_PER_HOOK);
}

/* Failures. */

void any_sandbox_fail(lua_State *L, int line, const char *format, ...)
{
    AnySandbox *self = sandbox_of(L);
    char message[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    g_vsnprintf(message, sizeof message, translate(self, format), arguments);
    va_end(arguments);
    if (line == 0)
        line = current_line(L);
    /* A coroutine of the script may be running nothing but a function of the library. */
    if (line == 0)
        line = current_line(self->thread);
    jump_out(self, line, message);
}

/* Lua puts a place such as "script:12: " before its @message, and may do so several times. Returns
 * what follows those places, and sets @line to the last one in the script, or to 0. */
static const char *skip_places(const char *message, int *line)
{
    *line = 0;
    while (TRUE) {
        const gboolean is_in_script = g_str_has_prefix(message, CHUNK ":");
        if (!is_in_script && !g_str_has_prefix(message, ANY_LIBRARY_CHUNK ":"))
            return message;
        char *end;
        const gint64 number = g_ascii_strtoll(strchr(message, ':') + 1, &end, 10);
        if (is_in_script)
            *line = (int)CLAMP(number, 0, ANY_MAX_SCRIPT_BYTES);
        message = end + strspn(end, ": ");
    }
}

/* Ends the run with the error that is on top of Lua's stack. */
G_NORETURN static void fail_with_lua_error(lua_State *L)
{
    if (lua_type(L, -1) != LUA_TSTRING)
        any_sandbox_fail(L, 0, N_("It raised an error, with a %s for a message."),
                         luaL_typename(L, -1));
    int line;
    const char *message = skip_places(lua_tostring(L, -1), &line);

    /* The text is copied to the stack, since nothing could free it after the jump. */
    char shown[MESSAGE_BYTES];
    char *plain = any_text_shorten(message, MAX_LUA_MESSAGE_LENGTH);
    g_strlcpy(shown, plain, sizeof shown);
    g_free(plain);

    if (g_str_has_suffix(shown, "C stack overflow"))
        sandbox_of(L)->limit = ANY_SANDBOX_TOO_LARGE;
    const char *hint = any_hint_for_lua_error(shown);
    if (hint)
        any_sandbox_fail(L, line, "%s. %s", shown, any_sandbox_translate(L, hint));
    any_sandbox_fail(L, line, "%s", shown);
}

/* Running. */

void any_sandbox_load(lua_State *L, const char *text)
{
    if (luaL_loadbufferx(L, text, strlen(text), "=" CHUNK, "t") != LUA_OK)
        fail_with_lua_error(L);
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
    const double scale = MAX((double)n / ANY_SMALL_SCRIPT_LIST, 1);
    *self = (AnySandbox){
        .id = id,
        .stop = stop,
        .c_locale = newlocale(LC_ALL_MASK, "C", (locale_t)0),
        .next_collection = FIRST_COLLECTION_BYTES,
        .max_total_seconds = any_script_limits.seconds * scale * scale,
    };
    any_lua_heap_init(&self->heap);

    /* If memory is short, there is no thread, and any_sandbox_run() says so. */
    lua_State *L = lua_newstate(allocate, self);
    if (!L)
        return self;
    *(AnySandbox **)lua_getextraspace(L) = self;
    lua_pushcfunction(L, make_thread);
    if (lua_pcall(L, 0, 1, 0) == LUA_OK)
        any_sandbox_watch(self->thread, NULL, FALSE);
    return self;
}

void any_sandbox_free(AnySandbox *sandbox)
{
    any_lua_heap_clear(&sandbox->heap);
    if (sandbox->c_locale)
        freelocale(sandbox->c_locale);
    g_free(sandbox);
}

gboolean any_sandbox_run(AnySandbox *sandbox, lua_CFunction body, gpointer data, GError **error)
{
    if (!sandbox->thread || !sandbox->c_locale)
        return any_fail(error, ANY_ERROR_FAILED, _("There is no memory left to run a script."));
    sandbox->data = data;
    any_script_timer_resume(&sandbox->timer);
    sandbox->user_locale = uselocale(sandbox->c_locale);
    if (setjmp(sandbox->exit_point)) {
        uselocale(sandbox->user_locale);
        g_propagate_error(error, g_steal_pointer(&sandbox->error));
        return FALSE;
    }
    int n_results;
    lua_pushcfunction(sandbox->thread, body);
    if (lua_resume(sandbox->thread, NULL, 0, &n_results) != LUA_OK)
        fail_with_lua_error(sandbox->thread);
    check_time(sandbox->thread);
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
