#include "script/script-run.h"

#include "base/text.h"
#include "engine/kernels/kernels.h"
#include "script/lua-list.h"
#include "script/lua-order.h"
#include "script/sandbox/local-variables.h"
#include "script/sandbox/script-limits.h"
#include "script/sandbox/standard-library.h"

#include <math.h>

#define MAX_TEXTS_BYTES (16 << 20) /* later snapshots have only their line */
#define MAX_LINES_PER_STEP 60
#define MAX_PRINTED_LENGTH 120

/* A run that is under way. Each function here that takes a lua_State runs inside the sandbox, which
 * may jump out of it at any call that can fail. */
typedef struct {
    AnyScriptRun run;
    const AnySimulatedJudge *judge; /* NULL if every answer is true */
    guint64 seed, max_questions;
    AnyOrder *order;            /* NULL unless the script reads it */
    AnyItem *recorded_estimate; /* what the moves so far lead to */
    guint lines_since_question;
    gboolean has_question_snapshot;
    gboolean is_estimating;

    /* Work space, for n values each. */
    AnyItem *estimate;
    guint16 *positions;
    double *scores;
} Runner;

static guint questions_asked(const Runner *self)
{
    return self->run.recording->steps->len;
}

/* The script's own estimate. */

/* Reads the list of sort() into the work space. Returns whether it holds each item once. */
static gboolean read_list(lua_State *L, const Runner *self)
{
    return any_lua_list_read(L, self->run.n, self->positions, self->estimate);
}

static gboolean records_estimates(const AnyScriptRun *run)
{
    return run->script->algorithm.has_native_estimate && run->simulation->every > 0;
}

static void record_estimate(lua_State *L, Runner *self)
{
    self->is_estimating = TRUE;
    if (self->run.script->has_score)
        any_lua_estimate(L, self->order, self->seed, self->scores, self->estimate);
    else
        read_list(L, self);
    self->is_estimating = FALSE;

    GArray *moves = self->run.recording->moves;
    const guint moves_before = moves->len;
    for (guint p = 0; p < self->run.n; p++) {
        if (self->recorded_estimate[p] == self->estimate[p])
            continue;
        const AnyRecordedMove move = {.position = p, .item = self->estimate[p]};
        g_array_append_val(moves, move);
        self->recorded_estimate[p] = move.item;
    }
    any_sandbox_add_memory(L, (moves->len - moves_before) * sizeof(AnyRecordedMove));
}

/* Snapshots, for following the script line by line. */

/* Adds the variables of the @frame, and the printed text that may be on top of the stack. Returns
 * where they start. */
static guint add_snapshot_text(lua_State *L, GString *texts, const lua_Debug *frame)
{
    const guint start = texts->len;
    any_local_variables_append(texts, L, frame);
    if (lua_isstring(L, -1)) {
        g_autofree char *printed = any_text_shorten(lua_tostring(L, -1), MAX_PRINTED_LENGTH);
        if (texts->len > start)
            g_string_append(texts, "  ");
        g_string_append_printf(texts, "» %s", printed);
    }
    g_string_append_c(texts, '\0');
    return start;
}

static gboolean snapshots_have_lists(const AnyScriptRun *run)
{
    return run->n <= ANY_SMALL_SCRIPT_LIST && run->script->has_sort && !run->script->has_score;
}

static void add_snapshot(lua_State *L, const Runner *self)
{
    AnyScriptRecording *recording = self->run.recording;
    lua_Debug frame;
    AnyLineSnapshot snapshot = {.list_start = ANY_SNAPSHOT_NO_LIST};
    snapshot.line = any_sandbox_find_frame(L, &frame);
    any_sandbox_add_memory(L, sizeof snapshot);

    const gboolean has_details = snapshot.line > 0 && recording->texts->len < MAX_TEXTS_BYTES;
    any_standard_library_take_printed(L);
    if (has_details)
        snapshot.text_start = add_snapshot_text(L, recording->texts, &frame);
    lua_pop(L, 1);
    if (has_details && snapshots_have_lists(&self->run)) {
        read_list(L, self);
        snapshot.list_start = (int)recording->lists->len;
        g_array_append_vals(recording->lists, self->estimate, self->run.n);
        any_sandbox_add_memory(L, self->run.n * sizeof(AnyItem));
    }
    g_array_append_val(recording->snapshots, snapshot);
}

/* Of the script's functions, only choose() itself has a single frame under it. */
static gboolean is_in_choose(lua_State *L, const Runner *self)
{
    lua_Debug frame;
    return !self->run.script->has_sort && !lua_getstack(L, 2, &frame);
}

static void watch_script(lua_State *L, gboolean is_return)
{
    Runner *self = any_sandbox_data(L);
    if (self->is_estimating)
        return;
    if (!is_return) {
        self->lines_since_question++;
        if (self->lines_since_question <= MAX_LINES_PER_STEP)
            add_snapshot(L, self);
    } else if (is_in_choose(L, self)) {
        /* It has picked its question, and its variables are about to go. */
        add_snapshot(L, self);
        self->has_question_snapshot = TRUE;
    }
}

/* Questions. */

/* An error names that @line, or the present one for 0. */
static void record_question(lua_State *L, Runner *self, AnyPair pair, int line)
{
    const AnyScriptRun *run = &self->run;
    if (questions_asked(self) >= self->max_questions)
        any_sandbox_fail(
            L, line,
            N_("It has asked %u questions about %u items: does it ever end? If so, raise --question-limit."),
            questions_asked(self), run->n);
    any_sandbox_add_memory(L, sizeof(AnyRecordedStep));
    any_sandbox_note_question(L);
    if (run->simulation->is_traced && !self->has_question_snapshot)
        add_snapshot(L, self);
    if (records_estimates(run) && questions_asked(self) % run->simulation->every == 0)
        record_estimate(L, self);
    any_script_recording_add_step(run->recording, pair);
    self->lines_since_question = 0;
    self->has_question_snapshot = FALSE;
}

/* Whether the first of the @pair that was just recorded is called the lesser. */
static gboolean answer_question(Runner *self, AnyPair pair)
{
    const AnySimulation *simulation = self->run.simulation;
    if (simulation->tied_values)
        return simulation->tied_values[pair.first] < simulation->tied_values[pair.second];

    const int first_rank = simulation->rank[pair.first];
    const int second_rank = simulation->rank[pair.second];
    if (ABS(first_rank - second_rank) == 1)
        self->run.result.compared_with_next[MIN(first_rank, second_rank)] = TRUE;

    const gboolean truth = first_rank < second_rank;
    gboolean is_less = truth;
    if (self->judge)
        is_less = any_simulated_judge_is_less(self->judge, questions_asked(self) - 1, pair);
    if (is_less != truth)
        self->run.got_wrong_answer = TRUE;

    /* An answer that contradicts the order is left out of it. */
    const AnyPair fact = is_less ? pair : (AnyPair){pair.second, pair.first};
    if (self->order && !any_order_leq(self->order, fact.second, fact.first))
        any_order_add(self->order, fact);
    return is_less;
}

/* A script with sort(). */

/* 1 for an end marker above every item, −1 for one below them, and 0 for anything else. */
static int marker_side(lua_State *L, int index)
{
    if (lua_isinteger(L, index)) {
        const lua_Integer integer = lua_tointeger(L, index);
        if (integer == LUA_MAXINTEGER)
            return 1;
        return integer == LUA_MININTEGER ? -1 : 0;
    }
    const lua_Number number = lua_tonumber(L, index);
    if (number == HUGE_VAL)
        return 1;
    return number == -HUGE_VAL ? -1 : 0;
}

/* The less(x, y) that sort() is given. */
static int less(lua_State *L)
{
    Runner *self = any_sandbox_data(L);
    const int first_side = marker_side(L, 1), second_side = marker_side(L, 2);
    AnyPair pair = {0};
    if (first_side == 0)
        pair.first = any_lua_item(L, 1, self->run.n, 0);
    if (second_side == 0)
        pair.second = any_lua_item(L, 2, self->run.n, 0);
    if (self->is_estimating)
        any_sandbox_fail(L, 0, N_("score() may not ask questions."));

    gboolean is_less = FALSE;
    if (first_side != 0 || second_side != 0) {
        is_less = first_side < second_side;
    } else if (pair.first != pair.second) {
        record_question(L, self, pair, 0);
        is_less = answer_question(self, pair);
    }
    lua_pushboolean(L, is_less);
    return 1;
}

/* What sort() returned is on top of the stack, and its own list is at @list. */
static void read_result(lua_State *L, Runner *self, int list)
{
    AnySortResult *result = &self->run.result;
    const guint n = self->run.n;
    result->returns_other_table = lua_istable(L, -1) && !lua_rawequal(L, -1, list);
    result->uses_index_0 = any_lua_list_entry(L, list, 0, n) < n;
    result->questions = questions_asked(self);
    for (guint p = 0; p <= n; p++)
        result->entries[p] = any_lua_list_entry(L, list, p + 1, n);
    result->is_permutation = read_list(L, self);
}

static void run_sort(lua_State *L, Runner *self)
{
    AnyScriptRun *run = &self->run;
    run->sort_line = any_lua_function_line(L, "sort");
    any_lua_list_create(L, run->n);
    const int list = lua_gettop(L);
    lua_getglobal(L, "sort");
    lua_pushvalue(L, list);
    lua_pushcfunction(L, less);
    lua_call(L, 2, 1);

    read_result(L, self, list);
    /* After a wrong answer, it only has to keep its items. */
    if (run->got_wrong_answer && run->result.is_permutation)
        run->fault = ANY_SORT_NO_FAULT;
    else
        run->fault = any_sort_result_fault(&run->result);
}

/* A script with choose(). */

static void run_choose(lua_State *L, Runner *self)
{
    const guint n = self->run.n;
    const int line = any_lua_function_line(L, "choose");
    while (any_order_known_pairs(self->order) < any_pair_count(n)) {
        any_lua_order_prepare_call(L, "choose");
        lua_call(L, 1, 2);
        AnyPair pair;
        pair.first = any_lua_item(L, -2, n, line);
        pair.second = any_lua_item(L, -1, n, line);
        lua_pop(L, 2);
        if (pair.first == pair.second)
            any_sandbox_fail(L, line, N_("choose() returned item %u twice."), pair.first + 1U);
        record_question(L, self, pair, line);
        answer_question(self, pair);
    }
}

/* Either kind. */

static int run_script(lua_State *L)
{
    Runner *self = any_sandbox_data(L);
    const AnyScriptRun *run = &self->run;
    any_standard_library_start(L, run->script->text, self->seed);
    if (self->order)
        any_lua_order_create(L, self->order);
    if (run->simulation->is_traced)
        any_sandbox_watch(L, watch_script, run->n <= ANY_SMALL_SCRIPT_LIST);
    if (run->script->has_sort)
        run_sort(L, self);
    else
        run_choose(L, self);
    if (run->fault == ANY_SORT_NO_FAULT && records_estimates(run))
        record_estimate(L, self);
    return 0;
}

static Runner *runner_new(AnyArena *arena, const AnyScript *script, guint n,
                          const AnySimulation *simulation)
{
    const guint64 allowed_questions = any_script_max_questions(n) + simulation->extra_questions;
    const guint64 storable_questions = G_MAXINT / sizeof(AnyRecordedStep);
    Runner *self = any_arena_array(arena, Runner, 1);
    *self = (Runner){
        .judge = any_simulated_judge_new(arena, simulation, n),
        .seed = any_simulation_seed(simulation, n),
        .max_questions = MIN(allowed_questions, storable_questions),
        .recorded_estimate = any_arena_array(arena, AnyItem, n),
        .estimate = any_arena_array(arena, AnyItem, n),
        .positions = any_arena_array(arena, guint16, n),
        .scores = any_arena_array(arena, double, n),
    };
    self->run = (AnyScriptRun){
        .script = script,
        .simulation = simulation,
        .n = n,
        .recording = any_script_recording_new(),
        .fault = ANY_SORT_NO_FAULT,
    };
    self->run.result = (AnySortResult){
        .simulation = simulation,
        .n = n,
        .entries = any_arena_array(arena, AnyItem, n + 1),
        .compared_with_next = any_arena_array(arena, gboolean, n),
    };
    if (script->has_score || script->has_choose)
        self->order = any_order_new(arena, n, &any_kernels_get()->closure);
    for (guint p = 0; p < n; p++)
        self->recorded_estimate[p] = p;
    return self;
}

const AnyScriptRun *any_script_run(AnyArena *arena, const AnyScript *script, guint n,
                                   const AnySimulation *simulation)
{
    Runner *runner = runner_new(arena, script, n, simulation);
    AnyScriptRun *run = &runner->run;
    AnyScriptRecording *recording = run->recording;
    g_autoptr(AnySandbox) sandbox = any_sandbox_new(script->id, n, simulation->stop);
    any_sandbox_run(sandbox, run_script, runner, &recording->error);

    const AnyPair no_question = {0};
    any_script_recording_add_step(recording, no_question);
    run->limit_reached = any_sandbox_limit_reached(sandbox);
    recording->outcome.work = any_sandbox_work(sandbox);
    recording->outcome.is_over_limit = run->limit_reached != ANY_SANDBOX_WITHIN_LIMITS;
    return run;
}
