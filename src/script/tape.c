#include "script/tape.h"

#include "base/text.h"
#include "engine/kernels/kernels.h"
#include "script/allowance.h"
#include "script/library.h"
#include "script/lua-order.h"
#include "script/variables.h"

#define LIST "list"
#define HOLE G_MAXUINT16
#define SPARE_QUESTIONS 1000
#define MAX_NOTE_BYTES (16 << 20) /* later notes have only their line */
#define MAX_LINES_A_STEP 60
#define MAX_PRINTED 120
#define SHOWN_ITEMS 12

typedef struct {
    const AnyScript *script;
    const AnySimulation *simulation;
    AnyTape *tape;
    const AnyOracle *oracle; /* nullable */
    gboolean was_misled;
    guint n;
    guint64 seed, max_questions;
    AnyOrder *order;           /* if the script reads it */
    AnyItem *shown, *estimate; /* the list as the tape has it, and work space for the next */
    guint16 *positions;        /* work space */
    double *scores;            /* likewise */
    guint lines;               /* noted since the last question */
    gboolean is_scoring, has_question_note;
} Recorder;

/* Reads the script's list, in which some items may be missing or stand twice. Of two neighbours
 * that are the same, the first is a gap left by shifting; otherwise the later one is stale. The
 * missing items fill the gaps in input order. Returns whether there were none. */
static gboolean read_list(lua_State *L, const Recorder *self)
{
    guint gaps = 0;
    memset(self->positions, 0xff, self->n * sizeof *self->positions);
    lua_getfield(L, LUA_REGISTRYINDEX, LIST);
    for (guint p = 0; p < self->n; p++) {
        const lua_Unsigned item =
            (lua_rawgeti(L, -1, p + 1) == LUA_TNUMBER ? (lua_Unsigned)lua_tointeger(L, -1) : 0) - 1;
        lua_pop(L, 1);
        const guint earlier = item < self->n ? self->positions[item] : HOLE;
        const gboolean is_kept = item < self->n && (earlier == HOLE || earlier + 1 == p);
        self->estimate[p] = is_kept ? (AnyItem)item : HOLE;
        gaps += !is_kept || earlier != HOLE;
        if (is_kept && earlier != HOLE)
            self->estimate[earlier] = HOLE;
        if (is_kept)
            self->positions[item] = p;
    }
    const gboolean is_whole = gaps == 0 && lua_rawlen(L, -1) == self->n;
    lua_pop(L, 1);
    for (guint p = 0, x = 0; gaps > 0 && p < self->n; p++) {
        while (self->estimate[p] == HOLE && self->positions[x] != HOLE)
            x++;
        if (self->estimate[p] == HOLE)
            self->estimate[p] = x++;
    }
    return is_whole;
}

static void record_estimate(lua_State *L, Recorder *self)
{
    GArray *moves = self->tape->moves;
    const guint before = moves->len;
    self->is_scoring = TRUE;
    if (self->script->has_score)
        any_lua_estimate(L, self->order, self->seed, self->scores, self->estimate);
    else
        read_list(L, self);
    self->is_scoring = FALSE;
    for (guint p = 0; p < self->n; p++)
        if (self->shown[p] != self->estimate[p])
            g_array_append_vals(moves, &(AnyTapeMove){p, self->shown[p] = self->estimate[p]}, 1);
    any_sandbox_charge(L, (moves->len - before) * sizeof(AnyTapeMove));
}

static void add_note(lua_State *L, const Recorder *self)
{
    AnyTape *tape = self->tape;
    lua_Debug frame;
    AnyTapeNote note = {any_sandbox_locate(L, &frame), 0, -1};
    any_sandbox_charge(L, sizeof note);
    any_library_take_printed(L);
    if (note.line > 0 && tape->text->len < MAX_NOTE_BYTES) {
        note.text = tape->text->len;
        any_variables_append(tape->text, L, &frame);
        if (lua_isstring(L, -1)) {
            g_autofree char *printed = any_text_plain(lua_tostring(L, -1), MAX_PRINTED);
            g_string_append_printf(tape->text, "%s» %s", tape->text->len > note.text ? "  " : "",
                                   printed);
        }
        g_string_append_c(tape->text, '\0');
    }
    lua_pop(L, 1);
    if (note.text > 0 && self->n <= ANY_SMALL_SCRIPT_LIST && self->script->has_sort &&
        !self->script->has_score) {
        read_list(L, self);
        note.list = (int)tape->lists->len;
        g_array_append_vals(tape->lists, self->estimate, self->n);
        any_sandbox_charge(L, self->n * sizeof(AnyItem));
    }
    g_array_append_val(tape->notes, note);
}

static void watch(lua_State *L, gboolean returns)
{
    Recorder *self = any_sandbox_data(L);
    lua_Debug caller;
    /* Only choose() has a single frame under it; when it returns, it has picked its question. */
    const gboolean picks = returns && !self->script->has_sort && !lua_getstack(L, 2, &caller);
    if (self->is_scoring || !(picks || (!returns && self->lines++ < MAX_LINES_A_STEP)))
        return;
    add_note(L, self);
    self->has_question_note |= picks;
}

static void end_frame(AnyTape *tape, AnyPair pair)
{
    g_array_append_vals(tape->frames, &(AnyTapeFrame){pair, tape->moves->len, tape->notes->len}, 1);
}

static gboolean wants_estimate(const Recorder *self)
{
    const guint every = self->simulation->every;
    return self->script->algorithm.has_native && every > 0 && self->tape->frames->len % every == 0;
}

/* Records the question, and answers it. */
static gboolean ask(lua_State *L, Recorder *self, AnyPair pair, int line)
{
    if (self->tape->frames->len >= self->max_questions)
        any_sandbox_fail(
            L, line,
            _("It has asked %u questions about %u items: does it ever end? If so, raise --question-limit."),
            self->tape->frames->len, self->n);
    any_sandbox_charge(L, sizeof(AnyTapeFrame));
    any_sandbox_progress(L);
    if (self->simulation->is_watched && !self->has_question_note)
        add_note(L, self);
    if (wants_estimate(self))
        record_estimate(L, self);
    end_frame(self->tape, pair);
    self->lines = self->has_question_note = 0;

    const guint16 *rank = self->simulation->rank;
    const gboolean truth = rank[pair.first] < rank[pair.second],
                   is_less = self->oracle ? any_oracle_is_less(self->oracle,
                                                               self->tape->frames->len - 1, pair)
                                          : truth;
    const AnyPair answer = is_less ? pair : (AnyPair){pair.second, pair.first};
    self->was_misled |= is_less != truth;
    if (self->order && !any_order_leq(self->order, answer.second, answer.first))
        any_order_add(self->order, answer);
    return is_less;
}

static int less(lua_State *L)
{
    Recorder *self = any_sandbox_data(L);
    const AnyPair pair = {any_lua_item(L, 1, self->n, 0), any_lua_item(L, 2, self->n, 0)};
    if (self->is_scoring)
        any_sandbox_fail(L, 0, "%s", _("score() may not ask questions."));
    lua_pushboolean(L, pair.first != pair.second && ask(L, self, pair, 0));
    return 1;
}

/* Pushes the values of the first few @items, or of the input for NULL. */
static const char *push_values(lua_State *L, const Recorder *self, const AnyItem *items)
{
    const guint count = MIN(self->n, SHOWN_ITEMS);
    luaL_checkstack(L, SHOWN_ITEMS + 1, NULL);
    for (guint p = 0; p < count; p++)
        lua_pushfstring(L, "%s%d", p ? "," : "", self->simulation->rank[items ? items[p] : p] + 1);
    lua_pushstring(L, count < self->n ? ",…" : "");
    lua_concat(L, (int)count + 1);
    return lua_tostring(L, -1);
}

static void run_sort(lua_State *L, const Recorder *self)
{
    const int line = any_lua_function_line(L, "sort");
    lua_getglobal(L, "sort");
    lua_createtable(L, (int)self->n, 0);
    for (guint p = 1; p <= self->n; p++) {
        lua_pushinteger(L, p);
        lua_rawseti(L, -2, p);
    }
    lua_pushvalue(L, -1);
    lua_setfield(L, LUA_REGISTRYINDEX, LIST);
    lua_pushcfunction(L, less);
    lua_call(L, 2, 1);

    const gboolean returns_list = lua_istable(L, -1);
    const char *input = push_values(L, self, NULL);
    if (!read_list(L, self))
        any_sandbox_fail(L, line, _("On the list %s, sort() loses, repeats or adds an item."),
                         input);
    for (guint p = 0; p < self->n && !self->was_misled; p++)
        if (self->simulation->rank[self->estimate[p]] != p)
            any_sandbox_fail(L, line, _("The result is not sorted: sort() turns %s into %s.%s"),
                             input, push_values(L, self, self->estimate),
                             returns_list ? _(" It must rearrange the list that it is given.")
                                          : "");
}

static void run_choose(lua_State *L, Recorder *self)
{
    const int line = any_lua_function_line(L, "choose");
    while (any_order_known_pairs(self->order) < any_pair_count(self->n)) {
        any_lua_order_prepare_call(L, "choose");
        lua_call(L, 1, 2);
        const AnyPair pair = {any_lua_item(L, -2, self->n, line),
                              any_lua_item(L, -1, self->n, line)};
        lua_pop(L, 2);
        if (pair.first == pair.second)
            any_sandbox_fail(L, line, _("choose() returned item %u twice."), pair.first + 1U);
        ask(L, self, pair, line);
    }
}

static int run(lua_State *L)
{
    Recorder *self = any_sandbox_data(L);
    any_library_start(L, self->script->text, self->seed);
    if (self->order)
        any_lua_order_open(L, self->order);
    if (self->simulation->is_watched)
        any_sandbox_watch(L, watch, self->n <= ANY_SMALL_SCRIPT_LIST);
    if (self->script->has_sort)
        run_sort(L, self);
    else
        run_choose(L, self);
    if (self->script->algorithm.has_native && self->simulation->every > 0)
        record_estimate(L, self);
    return 0;
}

AnyTape *any_tape_record(const AnyScript *script, guint n, const AnySimulation *simulation)
{
    AnyTape *tape = g_new(AnyTape, 1);
    *tape = (AnyTape){g_array_new(FALSE, FALSE, sizeof(AnyTapeFrame)),
                      g_array_new(FALSE, FALSE, sizeof(AnyTapeMove)),
                      g_array_new(FALSE, FALSE, sizeof(AnyTapeNote)),
                      g_array_new(FALSE, FALSE, sizeof(AnyItem)),
                      g_string_new_len("", 1),
                      NULL};
    g_autoptr(AnyArena) arena = any_arena_new();
    Recorder recorder = {
        script,
        simulation,
        tape,
        any_oracle_new(arena, simulation, n),
        .n = n,
        .seed = any_simulation_seed(simulation, n),
        .max_questions = MIN((guint64)any_script_limits.questions * n * n + SPARE_QUESTIONS,
                             G_MAXINT / sizeof(AnyTapeFrame)),
        .order = script->has_score || !script->has_sort
                     ? any_order_new(arena, n, &any_kernels_get()->closure)
                     : NULL,
        .shown = any_arena_array(arena, AnyItem, n),
        .estimate = any_arena_array(arena, AnyItem, n),
        .positions = any_arena_array(arena, guint16, n),
        .scores = any_arena_array(arena, double, n),
    };
    for (guint p = 0; p < n; p++)
        recorder.shown[p] = p;
    g_autoptr(AnySandbox) sandbox = any_sandbox_new(script->id, n, simulation->stop);
    any_sandbox_run(sandbox, run, &recorder, &tape->error);
    /* Wrong answers can lead a sound sort off its list, or round in circles. It ends there. */
    if (recorder.was_misled && tape->error && tape->error->domain == ANY_SCRIPT_ERROR)
        g_clear_error(&tape->error);
    end_frame(tape, (AnyPair){0, 0});
    return tape;
}

void any_tape_free(AnyTape *tape)
{
    g_array_unref(tape->frames);
    g_array_unref(tape->moves);
    g_array_unref(tape->notes);
    g_array_unref(tape->lists);
    g_string_free(tape->text, TRUE);
    g_clear_error(&tape->error);
    g_free(tape);
}
