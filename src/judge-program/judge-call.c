#include "judge-program/judge-call.h"

#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define MAX_OUTPUT (1 << 20)
#define POLL_MILLISECONDS 20
#define FIRST_PAUSE_MICROSECONDS 20 /* once the pipe is closed; it doubles each time */

/* A longer gap between two looks at the judge means that Anysort was suspended. */
#define LONGEST_GAP_MICROSECONDS 100000

#define judge_fail(error, code, ...) (g_set_error(error, ANY_JUDGE_ERROR, code, __VA_ARGS__), FALSE)

static const char *const VERDICT_WORDS[] = {
    [ANY_VERDICT_FIRST] = "1",
    [ANY_VERDICT_SECOND] = "2",
    [ANY_VERDICT_EQUAL] = "=",
    [ANY_VERDICT_SKIP] = "skip",
};

/* A judge's process. */
typedef struct {
    GPid pid;
    int pipe; /* from its standard output */
    gboolean has_ended;
    int status; /* from waitpid() */
} Process;

static pthread_mutex_t terminal_lock = PTHREAD_MUTEX_INITIALIZER;
static GPid terminal_holder; /* the judge to which the terminal is lent, or 0 */

GQuark any_judge_error_quark(void)
{
    return g_quark_from_static_string("anysort-judge-error");
}

static void lead_a_group(gpointer data G_GNUC_UNUSED)
{
    setpgid(0, 0);
}

/* Makes @to the terminal's foreground job, if that is @from. */
static gboolean pass_terminal(pid_t from, pid_t to)
{
    const int terminal = open("/dev/tty", O_RDWR | O_CLOEXEC);
    if (terminal < 0)
        return FALSE;
    sigset_t blocked, before;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGTTOU);
    pthread_sigmask(SIG_BLOCK, &blocked, &before);
    const gboolean passed = tcgetpgrp(terminal) == from && tcsetpgrp(terminal, to) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    close(terminal);
    return passed;
}

static gboolean lend_terminal(GPid judge, GError **error)
{
    pthread_mutex_lock(&terminal_lock);
    const gboolean is_taken = terminal_holder != 0 && terminal_holder != judge;
    gboolean is_lent = FALSE;
    if (!is_taken)
        is_lent = pass_terminal(getpgrp(), judge);
    if (is_lent)
        terminal_holder = judge;
    pthread_mutex_unlock(&terminal_lock);
    if (is_taken)
        return judge_fail(
            error, ANY_JUDGE_ERROR_TERMINAL,
            _("Several calls of the judge want the terminal at once, and only one can have it. Use --jobs 1."));
    if (!is_lent)
        return judge_fail(
            error, ANY_JUDGE_ERROR_TERMINAL,
            _("The judge waits for the terminal, which it can use only while Anysort runs in the foreground."));
    return TRUE;
}

/* Whether @judge had the terminal. */
static gboolean take_terminal_back(GPid judge)
{
    pthread_mutex_lock(&terminal_lock);
    const gboolean had_terminal = pass_terminal(judge, getpgrp());
    if (terminal_holder == judge)
        terminal_holder = 0;
    pthread_mutex_unlock(&terminal_lock);
    return had_terminal;
}

/* A judge is a job of its own, so the system stops it when it turns to the terminal. */
static gboolean continue_judge(GPid judge, int stopping_signal, GError **error)
{
    if (stopping_signal == SIGSTOP)
        return TRUE;
    if (stopping_signal != SIGTSTP && !lend_terminal(judge, error))
        return FALSE;
    kill(-judge, SIGCONT);
    return TRUE;
}

/* Appends what @pipe has, or gets within @milliseconds. Returns whether more may come. */
static gboolean read_output(int pipe, int milliseconds, GString *output)
{
    while (output->len <= MAX_OUTPUT &&
           poll(&(struct pollfd){pipe, POLLIN, 0}, 1, milliseconds) > 0) {
        char block[4096];
        const gssize got = read(pipe, block, sizeof block);
        if (got <= 0)
            return got < 0 && errno == EINTR;
        g_string_append_len(output, block, got);
        milliseconds = 0;
    }
    return TRUE;
}

/* Notes if the judge has ended, and continues it if it has stopped. */
static gboolean check_process(Process *judge, GError **error)
{
    if (waitpid(judge->pid, &judge->status, WNOHANG | WUNTRACED) != judge->pid)
        return TRUE;
    if (WIFSTOPPED(judge->status))
        return continue_judge(judge->pid, WSTOPSIG(judge->status), error);
    judge->has_ended = TRUE;
    return TRUE;
}

/* Reads until the judge has ended. A child that it leaves running may keep the pipe open. */
static gboolean collect(Process *judge, double timeout, const AnyStop *stop, GString *output,
                        GError **error)
{
    gint64 last_look = g_get_monotonic_time(), waited = 0;
    gboolean is_open = TRUE;
    gulong pause = FIRST_PAUSE_MICROSECONDS;
    while (!any_stopped(stop, error)) {
        const gint64 now = g_get_monotonic_time();
        waited += MIN(now - last_look, LONGEST_GAP_MICROSECONDS);
        last_look = now;
        if (!check_process(judge, error))
            return FALSE;
        if (!judge->has_ended && timeout > 0 && (double)waited > timeout * G_USEC_PER_SEC)
            return judge_fail(error, ANY_JUDGE_ERROR_NO_VERDICT,
                              _("The judge gave no answer within the timeout of %g s."), timeout);
        if (is_open) {
            is_open = read_output(judge->pipe, judge->has_ended ? 0 : POLL_MILLISECONDS, output);
        } else if (!judge->has_ended) {
            pause = MIN(2 * pause, POLL_MILLISECONDS * G_TIME_SPAN_MILLISECOND);
            g_usleep(pause);
        }
        if (output->len > MAX_OUTPUT)
            return judge_fail(error, ANY_JUDGE_ERROR_NO_VERDICT,
                              _("The judge printed far too much: the limit is %d MiB."),
                              MAX_OUTPUT >> 20);
        if (judge->has_ended)
            return TRUE;
    }
    return FALSE;
}

static gboolean check_status(int status, GError **error)
{
    if (WIFSIGNALED(status))
        return judge_fail(error, ANY_JUDGE_ERROR_NO_VERDICT,
                          _("The judge was killed by signal %d."), WTERMSIG(status));
    if (WEXITSTATUS(status) != 0)
        return judge_fail(error, ANY_JUDGE_ERROR_NO_VERDICT,
                          _("The judge failed with exit status %d."), WEXITSTATUS(status));
    return TRUE;
}

static gboolean parse_verdict(const char *line, AnyVerdict *verdict)
{
    for (guint i = 0; i < G_N_ELEMENTS(VERDICT_WORDS); i++)
        if (g_ascii_strcasecmp(line, VERDICT_WORDS[i]) == 0) {
            *verdict = i;
            return TRUE;
        }
    return FALSE;
}

/* Reasons may come before the last line, but another verdict may not. */
static gboolean read_verdict(char *output, AnyVerdict *verdict, GError **error)
{
    g_auto(GStrv) lines = g_strsplit_set(g_strstrip(output), "\n", -1);
    const guint count = g_strv_length(lines);
    for (guint i = 0; i < count; i++)
        g_strstrip(lines[i]);
    const char *last = count > 0 ? lines[count - 1] : "";
    if (!parse_verdict(last, verdict)) {
        g_autofree char *shown = any_text_excerpt(last);
        return judge_fail(error, ANY_JUDGE_ERROR_NO_VERDICT,
                          _("The judge printed “%s”. Its last line must be 1, 2, = or skip."),
                          shown);
    }
    for (guint i = 0; i < count; i++) {
        AnyVerdict earlier;
        if (parse_verdict(lines[i], &earlier) && earlier != *verdict)
            return judge_fail(error, ANY_JUDGE_ERROR_NO_VERDICT,
                              _("The judge printed both “%s” and “%s”."), lines[i], last);
    }
    return TRUE;
}

gboolean any_judge_ask(const char *command, const char *first, const char *second, double timeout,
                       const AnyStop *stop, AnyVerdict *verdict, GError **error)
{
    const char *argv[] = {"/bin/sh", "-c", command, "anysort", first, second, NULL};
    Process judge = {0};
    if (!g_spawn_async_with_pipes(NULL, (char **)argv, NULL, G_SPAWN_DO_NOT_REAP_CHILD,
                                  lead_a_group, NULL, &judge.pid, NULL, &judge.pipe, NULL, error))
        return FALSE;
    g_autoptr(GString) output = g_string_new(NULL);
    const gboolean collected = collect(&judge, timeout, stop, output, error);
    close(judge.pipe);
    const gboolean had_terminal = take_terminal_back(judge.pid);
    const gboolean was_interrupted =
        judge.has_ended && WIFSIGNALED(judge.status) && WTERMSIG(judge.status) == SIGINT;
    /* While the judge had the terminal, Ctrl-C went to it alone. */
    if (had_terminal && was_interrupted)
        raise(SIGINT);
    if (!collected)
        kill(-judge.pid, SIGKILL);
    if (!judge.has_ended)
        waitpid(judge.pid, NULL, 0);
    if (!collected || !check_status(judge.status, error))
        return FALSE;
    return read_verdict(output->str, verdict, error);
}
