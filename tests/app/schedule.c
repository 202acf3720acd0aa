#include "schedule.h"

#include "app/services/background-work.h"
#include "app/widgets/page.h"
#include "benchmark/runner.h"
#include "failure-report.h"

#define MAX_QUICK_ITEMS 20
#define MAX_ITEMS_WORTH_WAITING 120
#define LARGE_RUNS_A_WAIT 10
#define BENCHMARK_LISTS 2 /* about as many are run, however many are asked for */

REPLACE(any_work_start, start_work);
REPLACE(g_task_run_in_thread, hold_task);
REPLACE(any_runner_run, run_few_lists);
REPLACE(g_file_monitor_file, monitor_file);
REPLACE(g_timeout_add, add_timer);
REPLACE(g_timeout_add_once, add_timer_once);
REPLACE(gdk_frame_clock_get_frame_time, get_frame_time);
REPLACE(adw_animation_play, play_animation);

/* Jobs. */

typedef struct {
    GTask *task;
    GTaskThreadFunc run;
    gboolean waits_for_cancel;
} Job;

static GQueue jobs;
static GMainContext *results; /* where jobs end; only finish_job() turns it */
static Job *starting;

/* A hasty user cancels most large runs by the next action, and waits for one now and then. Never
 * for a script, whose time limit would make the result depend on the machine. */
static gboolean is_left_unfinished(const AnyScene *scene)
{
    g_autoptr(AnyList) list = any_scene_list(scene, NULL);
    const AnySortSettings *sort_settings = any_scene_sort_settings(scene);
    gboolean has_script = FALSE;
    for (guint i = 0; i < sort_settings->n_curves; i++)
        if (sort_settings->curves[i].algorithm->script ||
            sort_settings->curves[i].estimator->script)
            has_script = TRUE;
    if (list->n <= MAX_QUICK_ITEMS)
        return FALSE;
    if (has_script || list->n > MAX_ITEMS_WORTH_WAITING)
        return TRUE;
    static guint large_runs;
    large_runs++;
    return large_runs % LARGE_RUNS_A_WAIT != 0;
}

void start_work(GCancellable **slot, const AnyWork *work, gpointer input, gpointer owner)
{
    if (!results)
        results = g_main_context_new();
    starting = g_new0(Job, 1);
    starting->waits_for_cancel = work->run == any_record_scene_work && is_left_unfinished(input);
    g_main_context_push_thread_default(results);
    real_any_work_start(slot, work, input, owner);
    g_main_context_pop_thread_default(results);
    g_queue_push_tail(&jobs, g_steal_pointer(&starting));
}

void hold_task(GTask *task, GTaskThreadFunc run)
{
    /* A job may have tasks of its own. */
    if (g_task_get_context(task) != results) {
        real_g_task_run_in_thread(task, run);
        return;
    }
    starting->task = g_object_ref(task);
    starting->run = run;
}

static gboolean is_cancelled(const Job *job)
{
    return g_cancellable_is_cancelled(g_task_get_cancellable(job->task));
}

/* The caller frees the array. */
static GPtrArray *list_waiting_jobs(void)
{
    GPtrArray *waiting = g_ptr_array_new();
    for (const GList *link = jobs.head; link; link = link->next) {
        Job *job = link->data;
        if (!job->waits_for_cancel || is_cancelled(job))
            g_ptr_array_add(waiting, job);
    }
    return waiting;
}

guint count_waiting_jobs(void)
{
    g_autoptr(GPtrArray) waiting = list_waiting_jobs();
    return waiting->len;
}

void finish_job(guint index)
{
    g_autoptr(GPtrArray) waiting = list_waiting_jobs();
    g_assert_cmpuint(index, <, waiting->len);
    g_autofree Job *job = waiting->pdata[index];
    note_action("end job %u of %u%s", index + 1, waiting->len,
                is_cancelled(job) ? ", which was cancelled" : "");
    g_queue_remove(&jobs, job);
    real_g_task_run_in_thread(job->task, job->run);
    while (!g_task_get_completed(job->task))
        g_main_context_iteration(results, TRUE);
    g_object_unref(job->task);
}

void finish_all_jobs(void)
{
    while (count_waiting_jobs() > 0)
        finish_job(0);
}

static gboolean is_slow(const AnyPlan *plan)
{
    gboolean expects_errors = FALSE;
    for (guint i = 0; i < plan->n_curves; i++)
        expects_errors |= plan->curves[i].algorithm->expects_errors;
    return expects_errors && plan->sizes[plan->n_sizes - 1] > MAX_ITEMS_WORTH_WAITING;
}

/* A hasty user stops a slow benchmark before its first list is done. */
gboolean run_few_lists(AnyFinishedLists *finished, AnyShard shard, AnyCheckpoint *checkpoint,
                       guint threads, GCancellable *cancellable, GSourceFunc tick,
                       gpointer tick_data, GError **error)
{
    if (is_slow(any_finished_lists_plan(finished)))
        return TRUE;
    shard.count = MAX(any_finished_lists_plan(finished)->lists / BENCHMARK_LISTS, 1);
    return real_any_runner_run(finished, shard, checkpoint, threads, cancellable, tick, tick_data,
                               error);
}

/* Files. A real monitor tells of a change at a moment that depends on the machine. This one tells
 * of a change whenever time passes, which is allowed even if the file is as it was. */

typedef struct {
    GFileMonitor parent;
    GFile *file;
} ScheduledMonitor;

typedef GFileMonitorClass ScheduledMonitorClass;

GType scheduled_monitor_get_type(void);
G_DEFINE_TYPE(ScheduledMonitor, scheduled_monitor, G_TYPE_FILE_MONITOR)

static GQueue monitors; /* borrowed; a monitor is cancelled before it is freed */

static gboolean cancel_monitor(GFileMonitor *monitor)
{
    g_queue_remove(&monitors, monitor);
    g_clear_object(&((ScheduledMonitor *)monitor)->file);
    return TRUE;
}

static void scheduled_monitor_class_init(ScheduledMonitorClass *class)
{
    class->cancel = cancel_monitor;
}

static void scheduled_monitor_init(ScheduledMonitor *self)
{
    g_queue_push_tail(&monitors, self);
}

GFileMonitor *monitor_file(GFile *file, GFileMonitorFlags flags G_GNUC_UNUSED,
                           GCancellable *cancellable G_GNUC_UNUSED, GError **error G_GNUC_UNUSED)
{
    ScheduledMonitor *monitor = g_object_new(scheduled_monitor_get_type(), NULL);
    monitor->file = g_object_ref(file);
    return &monitor->parent;
}

static void report_changed_files(void)
{
    for (const GList *link = monitors.head; link; link = link->next) {
        ScheduledMonitor *monitor = link->data;
        g_file_monitor_emit_event(&monitor->parent, monitor->file, NULL,
                                  G_FILE_MONITOR_EVENT_CHANGES_DONE_HINT);
    }
}

/* Time. */

typedef struct {
    GSource source; /* never ready; it lets the window remove the timer by its id */
    guint interval;
    gint64 due;
    GSourceFunc repeated; /* one of these two is NULL */
    GSourceOnceFunc once;
    gpointer data;
} Timer;

static gint64 now_milliseconds = 1;
static GQueue timers;

static guint start_timer(guint interval, GSourceFunc repeated, GSourceOnceFunc once, gpointer data)
{
    static GSourceFuncs never_ready;
    Timer *timer = (Timer *)g_source_new(&never_ready, sizeof(Timer));
    timer->interval = interval;
    timer->due = now_milliseconds + interval;
    timer->repeated = repeated;
    timer->once = once;
    timer->data = data;
    g_queue_push_tail(&timers, timer);
    return g_source_attach(&timer->source, NULL);
}

guint add_timer(guint interval, GSourceFunc function, gpointer data)
{
    return start_timer(interval, function, NULL, data);
}

guint add_timer_once(guint interval, GSourceOnceFunc function, gpointer data)
{
    return start_timer(interval, NULL, function, data);
}

static void call_timer(Timer *timer)
{
    timer->due = now_milliseconds + timer->interval;
    if (timer->once)
        timer->once(timer->data);
    if (timer->once || timer->repeated(timer->data) == G_SOURCE_REMOVE)
        g_source_destroy(&timer->source);
}

void pass_time(guint milliseconds)
{
    note_action("pass %u ms", milliseconds);
    now_milliseconds += milliseconds;
    report_changed_files();
    for (guint left = timers.length; left > 0; left--) {
        Timer *timer = g_queue_pop_head(&timers);
        if (!g_source_is_destroyed(&timer->source) && timer->due <= now_milliseconds)
            call_timer(timer);
        if (g_source_is_destroyed(&timer->source))
            g_source_unref(&timer->source);
        else
            g_queue_push_tail(&timers, timer);
    }
}

gint64 get_frame_time(GdkFrameClock *clock G_GNUC_UNUSED)
{
    return now_milliseconds * 1000;
}

/* libadwaita reads the real clock, so an animation goes straight to its end. */
void play_animation(AdwAnimation *animation)
{
    real_adw_animation_play(animation);
    adw_animation_skip(animation);
}
