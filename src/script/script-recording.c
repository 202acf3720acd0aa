#include "script/script-recording.h"

#include "base/text.h"
#include "engine/kernels/kernels.h"
#include "engine/list-shape.h"
#include "script/lua-order.h"
#include "script/sandbox/local-variables.h"
#include "script/sandbox/script-limits.h"
#include "script/sandbox/standard-library.h"
#include "script/sort-result.h"

#include <math.h>

#define LIST "list"
#define HOLE G_MAXUINT16
#define MAX_NOTE_BYTES (16 << 20) /* later notes have only their line */
#define MAX_LINES_A_STEP 60
#define MAX_PRINTED 120
#define OTHER_LIST_SIZE 20

typedef struct {
    const AnyScript *script;
    const AnySimulation *simulation;
    AnyScriptRecording *recording;
    const AnySimulatedJudge *judge; /* nullable */
    gboolean was_misled;
    guint n;
    guint64 seed, max_questions;
    AnyOrder *order;           /* if the script reads it */
    AnyItem *shown, *estimate; /* the list as the tape has it, and work space for the next */
    guint16 *positions;        /* work space */
    double *scores;            /* likewise */
    guint lines;               /* noted since the last question */
    gboolean is_scoring, has_question_note;
    AnySortResult result;
    AnySortFault fault;
    int sort_line; /* where sort() starts */
    AnySandboxLimit limit;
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
    const gboolean is_permutation = gaps == 0 && lua_rawlen(L, -1) == self->n;
    lua_pop(L, 1);
    for (guint p = 0, x = 0; gaps > 0 && p < self->n; p++) {
        while (self->estimate[p] == HOLE && self->positions[x] != HOLE)
            x++;
        if (self->estimate[p] == HOLE)
            self->estimate[p] = x++;
    }
    return is_permutation;
}

static void record_estimate(lua_State *L, Recorder *self)
{
    GArray *moves = self->recording->moves;
    const guint before = moves->len;
    self->is_scoring = TRUE;
    if (self->script->has_score)
        any_lua_estimate(L, self->order, self->seed, self->scores, self->estimate);
    else
        read_list(L, self);
    self->is_scoring = FALSE;
    for (guint p = 0; p < self->n; p++)
        if (self->shown[p] != self->estimate[p])
            g_array_append_vals(moves, &(AnyRecordedMove){p, self->shown[p] = self->estimate[p]},
                                1);
    any_sandbox_add_memory(L, (moves->len - before) * sizeof(AnyRecordedMove));
}

static void add_note(lua_State *L, const Recorder *self)
{
    AnyScriptRecording *recording = self->recording;
    lua_Debug frame;
    AnyLineSnapshot note = {any_sandbox_current_line(L, &frame), 0, -1};
    any_sandbox_add_memory(L, sizeof note);
    any_standard_library_take_printed(L);
    if (note.line > 0 && recording->text->len < MAX_NOTE_BYTES) {
        note.text = recording->text->len;
        any_local_variables_append(recording->text, L, &frame);
        if (lua_isstring(L, -1)) {
            g_autofree char *printed = any_text_plain(lua_tostring(L, -1), MAX_PRINTED);
            g_string_append_printf(recording->text, "%s» %s",
                                   recording->text->len > note.text ? "  " : "", printed);
        }
        g_string_append_c(recording->text, '\0');
    }
    lua_pop(L, 1);
    if (note.text > 0 && self->n <= ANY_SMALL_SCRIPT_LIST && self->script->has_sort &&
        !self->script->has_score) {
        read_list(L, self);
        note.list = (int)recording->lists->len;
        g_array_append_vals(recording->lists, self->estimate, self->n);
        any_sandbox_add_memory(L, self->n * sizeof(AnyItem));
    }
    g_array_append_val(recording->notes, note);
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

static void end_frame(AnyScriptRecording *recording, AnyPair pair)
{
    g_array_append_vals(recording->frames,
                        &(AnyRecordedStep){pair, recording->moves->len, recording->notes->len}, 1);
}

static gboolean wants_estimate(const Recorder *self)
{
    const guint every = self->simulation->every;
    return self->script->algorithm.has_native && every > 0 &&
           self->recording->frames->len % every == 0;
}

/* Records the question, and answers it. */
static gboolean ask(lua_State *L, Recorder *self, AnyPair pair, int line)
{
    if (self->recording->frames->len >= self->max_questions)
        any_sandbox_fail(
            L, line,
            N_("It has asked %u questions about %u items: does it ever end? If so, raise --question-limit."),
            self->recording->frames->len, self->n);
    any_sandbox_add_memory(L, sizeof(AnyRecordedStep));
    any_sandbox_note_question(L);
    if (self->simulation->is_watched && !self->has_question_note)
        add_note(L, self);
    if (wants_estimate(self))
        record_estimate(L, self);
    end_frame(self->recording, pair);
    self->lines = self->has_question_note = 0;

    const guint16 *rank = self->simulation->rank, *values = self->simulation->tied_values;
    if (values)
        return values[pair.first] < values[pair.second];
    if (ABS(rank[pair.first] - rank[pair.second]) == 1)
        self->result.compared_with_next[MIN(rank[pair.first], rank[pair.second])] = TRUE;
    const gboolean truth = rank[pair.first] < rank[pair.second],
                   is_less = self->judge ? any_simulated_judge_is_less(
                                               self->judge, self->recording->frames->len - 1, pair)
                                         : truth;
    const AnyPair answer = is_less ? pair : (AnyPair){pair.second, pair.first};
    self->was_misled |= is_less != truth;
    if (self->order && !any_order_leq(self->order, answer.second, answer.first))
        any_order_add(self->order, answer);
    return is_less;
}

/* 1 for an end marker above every item, −1 for one below them, and 0 for anything else. */
static int marker_side(lua_State *L, int index)
{
    if (lua_isinteger(L, index)) {
        const lua_Integer number = lua_tointeger(L, index);
        return (number == LUA_MAXINTEGER) - (number == LUA_MININTEGER);
    }
    const lua_Number number = lua_tonumber(L, index);
    return (number == HUGE_VAL) - (number == -HUGE_VAL);
}

static int less(lua_State *L)
{
    Recorder *self = any_sandbox_data(L);
    const int first_side = marker_side(L, 1), second_side = marker_side(L, 2);
    const AnyPair pair = {first_side ? 0 : any_lua_item(L, 1, self->n, 0),
                          second_side ? 0 : any_lua_item(L, 2, self->n, 0)};
    if (self->is_scoring)
        any_sandbox_fail(L, 0, N_("score() may not ask questions."));
    if (first_side || second_side)
        lua_pushboolean(L, first_side < second_side);
    else
        lua_pushboolean(L, pair.first != pair.second && ask(L, self, pair, 0));
    return 1;
}

static AnyItem entry_at(lua_State *L, int list, guint index, guint n)
{
    const int type = lua_rawgeti(L, list, index);
    const lua_Integer item = type == LUA_TNUMBER ? lua_tointeger(L, -1) : 0;
    lua_pop(L, 1);
    if (type == LUA_TNIL)
        return ANY_ENTRY_NIL;
    return item >= 1 && item <= n ? (AnyItem)(item - 1) : ANY_ENTRY_OTHER;
}

static void run_sort(lua_State *L, Recorder *self)
{
    self->sort_line = any_lua_function_line(L, "sort");
    lua_createtable(L, (int)self->n, 0);
    const int list = lua_gettop(L);
    for (guint p = 1; p <= self->n; p++) {
        lua_pushinteger(L, p);
        lua_rawseti(L, list, p);
    }
    lua_pushvalue(L, list);
    lua_setfield(L, LUA_REGISTRYINDEX, LIST);
    lua_getglobal(L, "sort");
    lua_pushvalue(L, list);
    lua_pushcfunction(L, less);
    lua_call(L, 2, 1);

    AnySortResult *result = &self->result;
    result->returns_other_table = lua_istable(L, -1) && !lua_rawequal(L, -1, list);
    result->uses_index_0 = entry_at(L, list, 0, self->n) < ANY_ENTRY_OTHER;
    result->questions = self->recording->frames->len;
    for (guint p = 0; p <= self->n; p++)
        result->entries[p] = entry_at(L, list, p + 1, self->n);
    result->is_permutation = read_list(L, self);
}

/* Of a sort() that has returned. After a wrong answer, it only has to keep its items. */
static AnySortFault verdict_of(const Recorder *self)
{
    if (self->was_misled && self->result.is_permutation)
        return ANY_SORT_NO_FAULT;
    return any_sort_result_fault(&self->result);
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
            any_sandbox_fail(L, line, N_("choose() returned item %u twice."), pair.first + 1U);
        ask(L, self, pair, line);
    }
}

static int run(lua_State *L)
{
    Recorder *self = any_sandbox_data(L);
    any_standard_library_start(L, self->script->text, self->seed);
    if (self->order)
        any_lua_order_create(L, self->order);
    if (self->simulation->is_watched)
        any_sandbox_watch(L, watch, self->n <= ANY_SMALL_SCRIPT_LIST);
    if (self->script->has_sort) {
        run_sort(L, self);
        self->fault = verdict_of(self);
    } else {
        run_choose(L, self);
    }
    if (self->fault == ANY_SORT_NO_FAULT && self->script->algorithm.has_native &&
        self->simulation->every > 0)
        record_estimate(L, self);
    return 0;
}

static AnyScriptRecording *recording_new(void)
{
    AnyScriptRecording *recording = g_new(AnyScriptRecording, 1);
    *recording = (AnyScriptRecording){g_array_new(FALSE, FALSE, sizeof(AnyRecordedStep)),
                                      g_array_new(FALSE, FALSE, sizeof(AnyRecordedMove)),
                                      g_array_new(FALSE, FALSE, sizeof(AnyLineSnapshot)),
                                      g_array_new(FALSE, FALSE, sizeof(AnyItem)),
                                      .text = g_string_new_len("", 1)};
    return recording;
}

/* Runs the script once. The recorder belongs to @arena, and its tape to the caller. */
static const Recorder *record(AnyArena *arena, const AnyScript *script, guint n,
                              const AnySimulation *simulation)
{
    Recorder *self = any_arena_array(arena, Recorder, 1);
    *self = (Recorder){
        script,
        simulation,
        recording_new(),
        any_simulated_judge_new(arena, simulation, n),
        .n = n,
        .seed = any_simulation_seed(simulation, n),
        .max_questions = MIN(any_script_max_questions(n) + simulation->extra_questions,
                             G_MAXINT / sizeof(AnyRecordedStep)),
        .order = script->has_score || !script->has_sort
                     ? any_order_new(arena, n, &any_kernels_get()->closure)
                     : NULL,
        .shown = any_arena_array(arena, AnyItem, n),
        .estimate = any_arena_array(arena, AnyItem, n),
        .positions = any_arena_array(arena, guint16, n),
        .scores = any_arena_array(arena, double, n),
        .result = {simulation, n, any_arena_array(arena, AnyItem, n + 1),
                   .compared_with_next = any_arena_array(arena, gboolean, n)},
    };
    for (guint p = 0; p < n; p++)
        self->shown[p] = p;
    g_autoptr(AnySandbox) sandbox = any_sandbox_new(script->id, n, simulation->stop);
    any_sandbox_run(sandbox, run, self, &self->recording->error);
    end_frame(self->recording, (AnyPair){0, 0});
    self->limit = any_sandbox_limit_reached(sandbox);
    self->recording->outcome.work = any_sandbox_work(sandbox);
    self->recording->outcome.is_over_limit = self->limit != ANY_SANDBOX_WITHIN_LIMITS;
    return self;
}

static gboolean asks_on_other_list(AnyArena *arena, const AnyScript *script, const AnyStop *stop)
{
    guint16 values[OTHER_LIST_SIZE], rank[OTHER_LIST_SIZE];
    any_shape_fill(ANY_SHAPE_RANDOM, OTHER_LIST_SIZE, 1, 0, values, rank);
    const AnySimulation simulation = {rank, .stop = stop};
    AnyScriptRecording *recording = record(arena, script, OTHER_LIST_SIZE, &simulation)->recording;
    /* One that fails there might have asked later. */
    const gboolean may_ask = recording->frames->len > 1 || recording->error;
    any_script_recording_free(recording);
    return may_ask;
}

/* Gives the tape an error if sort() has returned with a wrong result. */
static void judge_result(AnyArena *arena, const Recorder *self)
{
    AnyScriptRecording *recording = self->recording;
    if (recording->error || !self->script->has_sort)
        return;
    if (self->fault == ANY_SORT_NO_FAULT) {
        recording->outcome.is_unstable =
            self->simulation->tied_values && !any_sort_result_is_stable(&self->result);
        return;
    }
    const gboolean asks = self->result.questions > 0 ||
                          asks_on_other_list(arena, self->script, self->simulation->stop);
    g_autofree char *message = any_sort_result_explain(&self->result, self->fault, asks);
    recording->error = any_script_error_new(self->script->id, self->sort_line, message);
    recording->outcome.is_unsettled = self->fault == ANY_SORT_UNSETTLED;
}

/* Wrong answers can lead a sound sort off its list, or round in circles, and it then ends there.
 * Whether it is sound shows with true answers. */
static void judge_misled_run(AnyArena *arena, const Recorder *misled)
{
    AnyScriptRecording *recording = misled->recording;
    /* Where a slow run is cut off depends on the machine, so it cannot stand as a result. */
    if (recording->error &&
        (recording->error->domain != ANY_SCRIPT_ERROR || misled->limit == ANY_SANDBOX_TOO_SLOW))
        return;
    /* choose() is called until the order is total, so it has no result that could be wrong. */
    if (!recording->error && !misled->script->has_sort)
        return;

    const AnySimulation *simulation = misled->simulation;
    /* If the error came from score(), that must run again too. */
    const AnySimulation truthful = {simulation->rank, simulation->seed,
                                    .every = recording->error ? simulation->every : 0,
                                    .stop = simulation->stop};
    const Recorder *control = record(arena, misled->script, misled->n, &truthful);
    judge_result(arena, control);
    const GError *error = control->recording->error;
    if (!error) {
        recording->misled_error = g_steal_pointer(&recording->error);
        recording->outcome.misled_error = recording->misled_error;
    } else {
        g_clear_error(&recording->error);
        recording->error =
            error->domain == ANY_SCRIPT_ERROR
                ? g_error_new(error->domain, error->code, _("%s (This happens with true answers.)"),
                              error->message)
                : g_error_copy(error);
    }
    any_script_recording_free(control->recording);
}

AnyScriptRecording *any_script_record(const AnyScript *script, guint n,
                                      const AnySimulation *simulation)
{
    g_autoptr(AnyArena) arena = any_arena_new();
    const Recorder *recorder = record(arena, script, n, simulation);
    judge_result(arena, recorder);
    if (recorder->was_misled)
        judge_misled_run(arena, recorder);
    return recorder->recording;
}

void any_script_recording_free(AnyScriptRecording *recording)
{
    g_array_unref(recording->frames);
    g_array_unref(recording->moves);
    g_array_unref(recording->notes);
    g_array_unref(recording->lists);
    g_string_free(recording->text, TRUE);
    g_clear_error(&recording->error);
    g_clear_error(&recording->misled_error);
    g_free(recording);
}
