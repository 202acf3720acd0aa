#include "app/services/background-work.h"

#define PROGRESS_KEY "any-progress"

typedef struct {
    const AnyWork *work;
    GCancellable **slot;
    GApplication *application;
    gpointer input, owner, result;
    int *progress; /* held by the cancellable */
    GError *error;
} Job;

static gboolean is_cancelled(gpointer cancellable)
{
    return g_cancellable_is_cancelled(cancellable);
}

static void run_in_thread(GTask *task, gpointer source G_GNUC_UNUSED, gpointer data,
                          GCancellable *cancellable)
{
    Job *job = data;
    const AnyStop stop = {
        .requested = is_cancelled, .data = cancellable, .progress = job->progress};
    job->result = job->work->run(job->input, &stop, &job->error);
    g_task_return_boolean(task, TRUE);
}

static void finish(GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer data)
{
    g_autofree Job *job = data;
    if (!g_cancellable_is_cancelled(g_task_get_cancellable(G_TASK(result)))) {
        g_clear_object(job->slot);
        job->work->done(job->owner, job->input, job->result, job->error);
    } else if (job->result && job->work->free_result) {
        job->work->free_result(job->result);
    }
    if (job->work->free_input)
        job->work->free_input(job->input);
    g_clear_error(&job->error);
    g_application_release(job->application);
}

void any_work_start(GCancellable **slot, const AnyWork *work, gpointer input, gpointer owner)
{
    any_work_cancel(slot);
    *slot = g_cancellable_new();
    Job *job = g_new(Job, 1);
    *job = (Job){
        .work = work,
        .slot = slot,
        .application = g_application_get_default(),
        .input = input,
        .owner = owner,
        .progress = g_new0(int, 1),
    };
    g_object_set_data_full(G_OBJECT(*slot), PROGRESS_KEY, job->progress, g_free);
    /* The program must not exit while the thread has yet to clean up. */
    g_application_hold(job->application);
    g_autoptr(GTask) task = g_task_new(NULL, *slot, finish, job);
    g_task_set_task_data(task, job, NULL);
    g_task_run_in_thread(task, run_in_thread);
}

void any_work_cancel(GCancellable **slot)
{
    g_cancellable_cancel(*slot);
    g_clear_object(slot);
}

double any_work_progress(GCancellable *work)
{
    const int *thousandths = g_object_get_data(G_OBJECT(work), PROGRESS_KEY);
    return g_atomic_int_get(thousandths) / 1000.0;
}
