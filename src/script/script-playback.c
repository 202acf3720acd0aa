#include "script/script-playback.h"

#include "script/lua-order.h"
#include "script/sandbox/standard-library.h"
#include "script/script-recording.h"

/* As an algorithm. */

typedef struct {
    AnySorter *sorter;
    const AnyScriptRecording *recording;
} Player;

static AnyRecordedStep frame_at(const Player *self, gint64 k)
{
    return k < 0 ? (AnyRecordedStep){0}
                 : g_array_index(self->recording->frames, AnyRecordedStep, k);
}

static void make_moves(const Player *self, gint64 k)
{
    for (guint i = frame_at(self, k - 1).moves_end; i < frame_at(self, k).moves_end; i++) {
        const AnyRecordedMove move = g_array_index(self->recording->moves, AnyRecordedMove, i);
        self->sorter->list[move.position] = move.item;
        any_sorter_touch(self->sorter, move.position, move.position);
    }
}

static gpointer start_player(AnySorter *sorter)
{
    Player *self = any_arena_array(sorter->arena, Player, 1);
    AnyScriptRecording *recording =
        any_script_record(sorter->algorithm->script, sorter->n, sorter->simulation);
    any_arena_adopt(sorter->arena, recording, (GDestroyNotify)any_script_recording_free);
    *self = (Player){sorter, recording};
    sorter->simulation->outcome = recording->outcome;
    make_moves(self, 0);
    return self;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    const Player *self = state;
    const gboolean goes_on = self->sorter->k + 1 < self->recording->frames->len;
    *pair = frame_at(self, self->sorter->k).pair;
    if (!goes_on && self->recording->error && !self->sorter->simulation->error) {
        self->sorter->simulation->error = g_error_copy(self->recording->error);
        self->sorter->simulation->blamed = self->sorter->algorithm->script;
    }
    return goes_on;
}

static void show_note(const Player *self, guint index, AnyExplanation *explanation)
{
    const AnyLineSnapshot note = g_array_index(self->recording->notes, AnyLineSnapshot, index);
    explanation->line = note.line - 1;
    explanation->variables = g_strdup(self->recording->text->str + note.text);
    if (note.list >= 0 && !explanation->list)
        explanation->list = g_memdup2(&g_array_index(self->recording->lists, AnyItem, note.list),
                                      self->sorter->n * sizeof(AnyItem));
}

static void tell(gpointer state, gboolean first_is_less G_GNUC_UNUSED)
{
    const Player *self = state;
    const guint k = self->sorter->k;
    make_moves(self, k + 1);
    /* The last two notes are of the question's line, as it starts and as it asks. */
    const guint question = k + 2 < self->recording->frames->len ? 2 : 0;
    for (guint i = frame_at(self, k).notes_end;
         self->sorter->line_steps && i + question < frame_at(self, k + 1).notes_end; i++) {
        AnyExplanation *explanation =
            &any_line_steps_add(self->sorter->line_steps, ANY_LINE_STEP_MOVE)->explanation;
        show_note(self, i, explanation);
        any_explanation_say(explanation, explanation->line, _("Line %d is about to run."),
                            explanation->line + 1);
    }
}

static void explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const Player *self = state;
    const guint end = frame_at(self, self->sorter->k).notes_end;
    if (end > 0)
        show_note(self, end - 1, explanation);
    any_explanation_say(
        explanation, explanation->line,
        _("The script compares %s and %s, from positions %u and %u of the input. %s"),
        explanation->labels[pair.first], explanation->labels[pair.second], pair.first + 1U,
        pair.second + 1U, _(self->sorter->algorithm->summary));
}

void any_script_playback_fill(AnyAlgorithm *algorithm)
{
    algorithm->start = start_player;
    algorithm->ask = ask;
    algorithm->tell = tell;
    algorithm->explain = explain;
}

/* As an estimator. It runs along with the sort; a watched run keeps each estimate, so that going
 * back runs no script. */

typedef struct {
    const AnyScript *script;
    const AnySorter *sorter;
    AnySandbox *sandbox; /* NULL once it has failed */
    gboolean is_started;
    guint64 seed;
    double *scores;
    AnyItem *latest;
    GPtrArray *kept; /* an estimate for each version of the order */
} Scorer;

static void scorer_free(gpointer data)
{
    Scorer *self = data;
    g_clear_pointer(&self->sandbox, any_sandbox_free);
    g_free(self->scores);
    g_free(self->latest);
    g_ptr_array_unref(self->kept);
    g_free(self);
}

static gpointer start_scorer(const AnyEstimator *estimator, AnySorter *sorter,
                             const guint16 *rank G_GNUC_UNUSED)
{
    const AnySimulation *simulation = sorter->simulation;
    Scorer *self = g_new(Scorer, 1);
    *self = (Scorer){estimator->script,
                     sorter,
                     any_sandbox_new(estimator->id, sorter->n, simulation->stop),
                     FALSE,
                     simulation->rank ? any_simulation_seed(simulation, sorter->n) : 0,
                     g_new(double, sorter->n),
                     g_new(AnyItem, sorter->n),
                     g_ptr_array_new_with_free_func(g_free)};
    for (guint p = 0; p < sorter->n; p++)
        self->latest[p] = p;
    any_arena_adopt(sorter->arena, self, scorer_free);
    return self;
}

static int score_items(lua_State *L)
{
    Scorer *self = any_sandbox_data(L);
    if (!self->is_started) {
        any_standard_library_start(L, self->script->text, self->seed);
        any_lua_order_create(L, self->sorter->order);
        self->is_started = TRUE;
    }
    any_sandbox_add_memory(
        L, self->sorter->simulation->is_watched ? self->sorter->n * sizeof(AnyItem) : 0);
    any_lua_estimate(L, self->sorter->order, self->seed, self->scores, self->latest);
    return 0;
}

static void run_scorer(Scorer *self)
{
    AnySimulation *simulation = self->sorter->simulation;
    const guint64 work_before = any_sandbox_work(self->sandbox);
    const gboolean has_run = any_sandbox_run(self->sandbox, score_items, self,
                                             simulation->error ? NULL : &simulation->error);
    simulation->outcome.work += any_sandbox_work(self->sandbox) - work_before;
    if (has_run)
        return;
    simulation->outcome.is_over_limit |=
        any_sandbox_limit_reached(self->sandbox) != ANY_SANDBOX_WITHIN_LIMITS;
    simulation->blamed = simulation->blamed ? simulation->blamed : self->script;
    g_clear_pointer(&self->sandbox, any_sandbox_free);
}

static const AnyItem *estimate(gpointer state)
{
    Scorer *self = state;
    AnySimulation *simulation = self->sorter->simulation;
    if (self->sorter->order->version < self->kept->len)
        return self->kept->pdata[self->sorter->order->version];
    if (self->sandbox)
        run_scorer(self);
    if (simulation->is_watched)
        g_ptr_array_add(self->kept, g_memdup2(self->latest, self->sorter->n * sizeof(AnyItem)));
    return self->latest;
}

void any_script_estimator_fill(AnyEstimator *estimator)
{
    estimator->start = start_scorer;
    estimator->estimate = estimate;
}
