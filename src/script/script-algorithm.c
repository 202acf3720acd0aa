#include "script/script-algorithm.h"

#include "engine/algorithm-api/sorter-state.h"
#include "script/record-and-verify.h"

/* A step ends in two snapshots of its question's line: as the line starts, and as it asks. */
#define SNAPSHOTS_OF_QUESTION 2

typedef struct {
    AnySorter *sorter;
    const AnyScriptRecording *recording;
} Player;

/* The step that follows @k answers. */
static const AnyRecordedStep *step_at(const Player *self, guint k)
{
    return &g_array_index(self->recording->steps, AnyRecordedStep, k);
}

static gboolean has_question(const Player *self, guint k)
{
    return k + 1 < self->recording->steps->len;
}

static void make_moves(const Player *self, guint k)
{
    const guint start = k > 0 ? step_at(self, k - 1)->moves_end : 0;
    for (guint i = start; i < step_at(self, k)->moves_end; i++) {
        const AnyRecordedMove move = g_array_index(self->recording->moves, AnyRecordedMove, i);
        self->sorter->list[move.position] = move.item;
        any_sorter_mark_changed(self->sorter, move.position, move.position);
    }
}

static gpointer start_player(AnySorter *sorter)
{
    Player *self = any_arena_array(sorter->arena, Player, 1);
    AnyScriptRecording *recording =
        any_script_record(sorter->algorithm->script, sorter->n, sorter->simulation);
    any_arena_adopt(sorter->arena, recording, (GDestroyNotify)any_script_recording_free);
    *self = (Player){.sorter = sorter, .recording = recording};
    sorter->simulation->outcome = recording->outcome;
    make_moves(self, 0);
    return self;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    const Player *self = state;
    AnySimulation *simulation = self->sorter->simulation;
    *pair = step_at(self, self->sorter->k)->question;
    if (has_question(self, self->sorter->k))
        return TRUE;
    if (self->recording->error && !simulation->error) {
        simulation->error = g_error_copy(self->recording->error);
        simulation->failed_script = self->sorter->algorithm->script;
    }
    return FALSE;
}

static void show_snapshot(const Player *self, guint index, AnyExplanation *explanation)
{
    const AnyScriptRecording *recording = self->recording;
    const AnyLineSnapshot snapshot = g_array_index(recording->snapshots, AnyLineSnapshot, index);
    explanation->line = snapshot.line - 1;
    explanation->variables = g_strdup(recording->texts->str + snapshot.text_start);
    if (snapshot.list_start != ANY_SNAPSHOT_NO_LIST && !explanation->list) {
        const AnyItem *list = &g_array_index(recording->lists, AnyItem, snapshot.list_start);
        explanation->list = g_memdup2(list, self->sorter->n * sizeof *list);
    }
}

/* Adds a line step for each line that ran on the way to step @k, but for its question's own. */
static void add_line_steps(const Player *self, guint k)
{
    const guint start = step_at(self, k - 1)->snapshots_end;
    const guint left_out = has_question(self, k) ? SNAPSHOTS_OF_QUESTION : 0;
    for (guint i = start; i + left_out < step_at(self, k)->snapshots_end; i++) {
        AnyExplanation *explanation =
            &any_line_steps_add(self->sorter->line_steps, ANY_LINE_STEP_MOVE)->explanation;
        show_snapshot(self, i, explanation);
        any_explanation_say(explanation, explanation->line, _("Line %d is about to run."),
                            explanation->line + 1);
    }
}

/* The script got the same answer when it was recorded. */
static void tell(gpointer state, gboolean first_is_less G_GNUC_UNUSED)
{
    const Player *self = state;
    const guint next = self->sorter->k + 1;
    make_moves(self, next);
    if (self->sorter->line_steps)
        add_line_steps(self, next);
}

static void explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const Player *self = state;
    const guint end = step_at(self, self->sorter->k)->snapshots_end;
    if (end > 0)
        show_snapshot(self, end - 1, explanation);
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
