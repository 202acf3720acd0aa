#include "script/record-and-verify.h"

#include "engine/list-shape.h"
#include "script/script-run.h"

#define OTHER_LIST_SIZE 20

static gboolean asks_on_other_list(AnyArena *arena, const AnyScript *script, const AnyStop *stop)
{
    guint16 values[OTHER_LIST_SIZE], rank[OTHER_LIST_SIZE];
    any_shape_fill(ANY_SHAPE_RANDOM, OTHER_LIST_SIZE, 1, 0, values, rank);
    const AnySimulation simulation = {.rank = rank, .stop = stop};
    const AnyScriptRun *run = any_script_run(arena, script, OTHER_LIST_SIZE, &simulation);
    g_autoptr(AnyScriptRecording) recording = run->recording;
    /* A script that fails on this list might have asked later. */
    return recording->steps->len > 1 || recording->error;
}

/* Gives the recording an error if sort() has returned with a wrong result. */
static void check_result(AnyArena *arena, const AnyScriptRun *run)
{
    AnyScriptRecording *recording = run->recording;
    if (recording->error || !run->script->has_sort)
        return;
    if (run->fault == ANY_SORT_NO_FAULT) {
        recording->outcome.is_unstable =
            run->simulation->tied_values && !any_sort_result_is_stable(&run->result);
        return;
    }
    gboolean ever_asks = run->result.questions > 0;
    if (!ever_asks)
        ever_asks = asks_on_other_list(arena, run->script, run->simulation->stop);
    g_autofree char *message = any_sort_result_explain(&run->result, run->fault, ever_asks);
    recording->error = any_script_error_new(run->script->id, run->sort_line, message);
    recording->outcome.leaves_order_open = run->fault == ANY_SORT_UNSETTLED;
}

static gboolean needs_run_with_true_answers(const AnyScriptRun *run)
{
    const GError *error = run->recording->error;
    if (!run->got_wrong_answer)
        return FALSE;
    /* choose() is called until the order is total, so only sort() has a result to check. */
    if (!error)
        return run->script->has_sort;
    /* Where a slow run is cut off depends on the machine, so it can never stand as a result. */
    return error->domain == ANY_SCRIPT_ERROR && run->limit_reached != ANY_SANDBOX_TOO_SLOW;
}

/* The error of the same script on the same list with true answers, or NULL. The caller frees it. */
static GError *run_with_true_answers(AnyArena *arena, const AnyScriptRun *run)
{
    AnySimulation simulation = {
        .rank = run->simulation->rank,
        .seed = run->simulation->seed,
        .stop = run->simulation->stop,
    };
    /* The first run's error may have come from score(), so that must run again too. */
    if (run->recording->error)
        simulation.every = run->simulation->every;
    const AnyScriptRun *second = any_script_run(arena, run->script, run->n, &simulation);
    g_autoptr(AnyScriptRecording) recording = second->recording;
    check_result(arena, second);
    return g_steal_pointer(&recording->error);
}

/* Wrong answers can lead a correct sort past the end of its list, or into an endless loop, and its
 * run then ends there. Only true answers show whether the script is at fault. */
static void check_with_true_answers(AnyArena *arena, const AnyScriptRun *run)
{
    AnyScriptRecording *recording = run->recording;
    g_autoptr(GError) error = run_with_true_answers(arena, run);
    if (!error) {
        recording->wrong_answer_error = g_steal_pointer(&recording->error);
        recording->outcome.wrong_answer_error = recording->wrong_answer_error;
        return;
    }
    g_clear_error(&recording->error);
    if (error->domain == ANY_SCRIPT_ERROR)
        g_set_error(&recording->error, error->domain, error->code,
                    _("%s (This happens with true answers.)"), error->message);
    else
        recording->error = g_steal_pointer(&error);
}

AnyScriptRecording *any_script_record(const AnyScript *script, guint n,
                                      const AnySimulation *simulation)
{
    g_autoptr(AnyArena) arena = any_arena_new();
    const AnyScriptRun *run = any_script_run(arena, script, n, simulation);
    check_result(arena, run);
    if (needs_run_with_true_answers(run))
        check_with_true_answers(arena, run);
    return run->recording;
}
