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
    /* It guards the checkpoint and the error. ThreadSanitizer could not see a GMutex. */
    pthread_mutex_t lock;
    GError *error;
} Run;

/* GTask passes a run between threads under locks that ThreadSanitizer cannot see. So both threads
 * also take this lock, which it can see. */
static void synchronise_for_sanitizer(void)
{
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    pthread_mutex_lock(&lock);
    pthread_mutex_unlock(&lock);
}

static void run_free(gpointer data)
{
    Run *run = data;
    synchronise_for_sanitizer();
    any_finished_lists_unref(run->finished);
    pthread_mutex_destroy(&run->lock);
    g_free(run);
}

/* The work on one list. */
typedef struct {
    Run *run;
    int number; /* among the lists of the shard */
} ListTask;

static gboolean should_stop(gpointer data)
{
    const ListTask *list = data;
    return list->number >= g_atomic_int_get(&list->run->end) ||
           g_cancellable_is_cancelled(list->run->cancellable);
}

/* The caller holds the lock. */
static gboolean write_record(Run *run, guint index, GBytes *record)
{
    if (run->error)
        return FALSE;
    if (run->checkpoint && !any_checkpoint_append(run->checkpoint, index, record, &run->error)) {
        g_atomic_int_set(&run->end, 0);
        return FALSE;
    }
    return TRUE;
}

static void keep_record(Run *run, guint index, GBytes *record)
{
    pthread_mutex_lock(&run->lock);
    if (write_record(run, index, record))
        any_finished_lists_put(run->finished, index, g_bytes_ref(record));
    pthread_mutex_unlock(&run->lock);
}

/* Takes ownership of @error. Earlier lists go on, so that the first one on which a script fails is
 * reported, whatever the threads. */
static void keep_script_error(const ListTask *list, GError *error)
{
    Run *run = list->run;
    pthread_mutex_lock(&run->lock);
    if (list->number < g_atomic_int_get(&run->end)) {
        g_clear_error(&run->error);
        run->error = error;
        g_atomic_int_set(&run->end, list->number);
    } else {
        g_error_free(error);
    }
    pthread_mutex_unlock(&run->lock);
}

/* Each thread takes one list after another. */
static gpointer run_lists(gpointer data)
{
    Run *run = data;
    const AnyPlan *plan = any_finished_lists_plan(run->finished);
    g_autoptr(AnyArena) arena = any_arena_new();
    while (TRUE) {
        ListTask list = {.run = run, .number = g_atomic_int_add(&run->next, 1)};
        if (should_stop(&list))
            return NULL;
        const guint index = any_shard_list(run->shard, list.number);
        if (any_finished_lists_get(run->finished, index))
            continue;
        const AnyStop stop = {.requested = should_stop, .data = &list};
        g_autoptr(GError) error = NULL;
        g_autoptr(GBytes) record = any_measure_list(plan, index, arena, &stop, &error);
        if (record)
            keep_record(run, index, record);
        else if (error && error->domain == ANY_SCRIPT_ERROR)
            keep_script_error(&list, g_steal_pointer(&error));
    }
}

/* The calling thread is one of the @count. */
static void run_on_threads(Run *run, guint count)
{
    g_autoptr(GPtrArray) threads = g_ptr_array_new();
    for (guint i = 1; i < count; i++) {
        GThread *thread = g_thread_try_new("anysort-batch", run_lists, run, NULL);
        /* If the system refuses a thread, fewer give the same result. */
        if (!thread)
            break;
        g_ptr_array_add(threads, thread);
    }
    run_lists(run);
    for (guint i = 0; i < threads->len; i++)
        g_thread_join(threads->pdata[i]);
}

static void run_in_thread(GTask *task, gpointer source G_GNUC_UNUSED, gpointer data,
                          GCancellable *cancellable G_GNUC_UNUSED)
{
    Run *run = data;
    synchronise_for_sanitizer();
    const guint count = any_shard_size(run->shard, any_finished_lists_plan(run->finished)->lists);
    run_on_threads(run, MIN(run->jobs, count));

    if (run->checkpoint)
        any_checkpoint_sync(run->checkpoint, run->error ? NULL : &run->error);
    if (!run->error && any_finished_lists_count(run->finished) < count) {
        /* Only cancelling leaves lists out with no error, and this sets the error for that. */
        ListTask first = {.run = run, .number = 0};
        const AnyStop stop = {.requested = should_stop, .data = &first};
        any_stopped(&stop, &run->error);
    }
    GError *error = g_steal_pointer(&run->error);
    synchronise_for_sanitizer();
    if (error)
        g_task_return_error(task, error);
    else
        g_task_return_boolean(task, TRUE);
}

static void run_async(AnyFinishedLists *finished, AnyShard shard, AnyCheckpoint *checkpoint,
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
    synchronise_for_sanitizer();
    g_task_run_in_thread(task, run_in_thread);
}

static gboolean run_finish(GAsyncResult *result, GError **error)
{
    synchronise_for_sanitizer();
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
    run_async(finished, shard, checkpoint, jobs, cancellable, store_result, &result);
    while (!result)
        g_main_context_iteration(context, TRUE);
    g_main_context_pop_thread_default(context);
    if (tick)
        g_source_destroy(timer);
    return run_finish(result, error);
}
