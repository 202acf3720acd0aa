/* GTask's shared pool has ten threads and grows slowly, so the task starts threads of its own. */
#include "benchmark/runner.h"

#include "benchmark/measure-list.h"

#include <pthread.h>

#define TICK_MILLISECONDS 50

typedef struct {
    AnyFinishedLists *finished;
    AnyShard shard;
    AnyCheckpoint *checkpoint;
    guint jobs;
    GCancellable *cancellable;
    int next; /* the next list of the shard to hand out */
    int end;  /* no list from this one on is run; a failure lowers it */
    pthread_mutex_t
        lock; /* for the checkpoint and the error; ThreadSanitizer cannot see a GMutex */
    GError *error;
} Run;

/* GTask orders a run's passage between threads with locks that ThreadSanitizer cannot see. Both
 * sides call this, which it can. */
static void hand_over(void)
{
    static pthread_mutex_t gate = PTHREAD_MUTEX_INITIALIZER;
    pthread_mutex_lock(&gate);
    pthread_mutex_unlock(&gate);
}

static void run_free(gpointer data)
{
    Run *run = data;
    hand_over();
    any_finished_lists_unref(run->finished);
    pthread_mutex_destroy(&run->lock);
    g_free(run);
}

/* The work on one list. */
typedef struct {
    Run *run;
    int number; /* among the lists of the shard */
} Turn;

static gboolean should_stop(gpointer data)
{
    const Turn *turn = data;
    return turn->number >= g_atomic_int_get(&turn->run->end) ||
           g_cancellable_is_cancelled(turn->run->cancellable);
}

static void keep(Run *run, guint index, GBytes *record)
{
    pthread_mutex_lock(&run->lock);
    if (!run->error) {
        if (!run->checkpoint || any_checkpoint_append(run->checkpoint, index, record, &run->error))
            any_finished_lists_put(run->finished, index, g_bytes_ref(record));
        else
            g_atomic_int_set(&run->end, 0);
    }
    pthread_mutex_unlock(&run->lock);
}

/* Takes ownership of @error. Earlier lists go on, so that the first one on which a script fails is
 * reported, whatever the threads. */
static void fail(const Turn *turn, GError *error)
{
    Run *run = turn->run;
    pthread_mutex_lock(&run->lock);
    if (turn->number < g_atomic_int_get(&run->end)) {
        g_clear_error(&run->error);
        run->error = error;
        g_atomic_int_set(&run->end, turn->number);
    } else {
        g_error_free(error);
    }
    pthread_mutex_unlock(&run->lock);
}

static gpointer work(gpointer data)
{
    Run *run = data;
    const AnyPlan *plan = any_finished_lists_plan(run->finished);
    g_autoptr(AnyArena) arena = any_arena_new();
    while (TRUE) {
        Turn turn = {run, g_atomic_int_add(&run->next, 1)};
        if (should_stop(&turn))
            return NULL;
        const guint index = turn.number * run->shard.count + run->shard.index - 1;
        if (any_finished_lists_get(run->finished, index))
            continue;
        g_autoptr(GError) error = NULL;
        g_autoptr(GBytes) record =
            any_measure_list(plan, index, arena, &(AnyStop){should_stop, &turn, NULL}, &error);
        if (record)
            keep(run, index, record);
        else if (error && error->domain == ANY_SCRIPT_ERROR)
            fail(&turn, g_steal_pointer(&error));
    }
}

static void run_in_thread(GTask *task, gpointer source G_GNUC_UNUSED, gpointer data,
                          GCancellable *cancellable G_GNUC_UNUSED)
{
    Run *run = data;
    hand_over();
    const guint count = any_shard_size(run->shard, any_finished_lists_plan(run->finished)->lists);
    g_autoptr(GPtrArray) threads = g_ptr_array_new();
    /* If the system refuses a thread, fewer give the same result. */
    for (GThread *thread; threads->len + 1 < MIN(run->jobs, count) &&
                          (thread = g_thread_try_new("anysort-batch", work, run, NULL));)
        g_ptr_array_add(threads, thread);
    work(run);
    for (guint i = 0; i < threads->len; i++)
        g_thread_join(threads->pdata[i]);

    if (run->checkpoint)
        any_checkpoint_sync(run->checkpoint, run->error ? NULL : &run->error);
    if (!run->error && any_finished_lists_count(run->finished) < count)
        any_stopped(&(AnyStop){should_stop, &(Turn){run, 0}, NULL}, &run->error);
    GError *error = g_steal_pointer(&run->error);
    hand_over();
    if (error)
        g_task_return_error(task, error);
    else
        g_task_return_boolean(task, TRUE);
}

void any_runner_run_async(AnyFinishedLists *finished, AnyShard shard, AnyCheckpoint *checkpoint,
                          guint jobs, GCancellable *cancellable, GAsyncReadyCallback callback,
                          gpointer data)
{
    g_autoptr(GTask) task = g_task_new(NULL, cancellable, callback, data);
    Run *run = g_new(Run, 1);
    *run = (Run){.finished = any_finished_lists_ref(finished),
                 .shard = shard,
                 .checkpoint = checkpoint,
                 .jobs = jobs,
                 .end = (int)any_shard_size(shard, any_finished_lists_plan(finished)->lists),
                 .cancellable = cancellable};
    pthread_mutex_init(&run->lock, NULL);
    g_task_set_task_data(task, run, run_free);
    g_task_set_check_cancellable(task, FALSE);
    hand_over();
    g_task_run_in_thread(task, run_in_thread);
}

gboolean any_runner_run_finish(GAsyncResult *result, GError **error)
{
    hand_over();
    return g_task_propagate_boolean(G_TASK(result), error);
}

static void store_result(GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer slot)
{
    *(GAsyncResult **)slot = g_object_ref(result);
}

gboolean any_runner_run(AnyFinishedLists *finished, AnyShard shard, AnyCheckpoint *checkpoint,
                        guint jobs, GCancellable *cancellable, GSourceFunc tick, gpointer tick_data,
                        GError **error)
{
    g_autoptr(GMainContext) context = g_main_context_new();
    g_autoptr(GSource) timer = g_timeout_source_new(TICK_MILLISECONDS);
    g_autoptr(GAsyncResult) result = NULL;
    g_source_set_callback(timer, tick, tick_data, NULL);
    if (tick)
        g_source_attach(timer, context);
    g_main_context_push_thread_default(context);
    any_runner_run_async(finished, shard, checkpoint, jobs, cancellable, store_result, &result);
    while (!result)
        g_main_context_iteration(context, TRUE);
    g_main_context_pop_thread_default(context);
    if (tick)
        g_source_destroy(timer);
    return any_runner_run_finish(result, error);
}
