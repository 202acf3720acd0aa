#include "ranking/judge.h"

#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define MAX_OUTPUT 4096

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

/* A judge is a job of its own, so the system stops it when it turns to the terminal. */
static gboolean revive(GPid judge, int signal_number, GError **error)
{
    if (signal_number != SIGTSTP && !pass_terminal(getpgrp(), judge))
        return any_fail(
            error, ANY_ERROR_FAILED,
            _("The judge waits for the terminal, which it can use only while Anysort runs in the foreground."));
    kill(-judge, SIGCONT);
    return TRUE;
}

/* Reads until the judge has ended. A child that it leaves running may keep the pipe open. */
static gboolean collect(GPid judge, int pipe, double timeout, const AnyStop *stop, GString *output,
                        int *status, GError **error)
{
    const gint64 start = g_get_monotonic_time();
    gboolean open = TRUE, ended = FALSE;
    for (guint pause = 20; !any_stopped(stop, error);) {
        char block[512];
        if (open && poll(&(struct pollfd){pipe, POLLIN, 0}, 1, ended ? 0 : 20) > 0) {
            const gssize got = read(pipe, block, sizeof block);
            g_string_append_len(output, block, MAX(got, 0));
            open = got > 0 || (got < 0 && errno == EINTR);
        } else if (ended) {
            return TRUE;
        } else if (waitpid(judge, status, WNOHANG | WUNTRACED) == judge) {
            ended = !WIFSTOPPED(*status);
            if (!ended && WSTOPSIG(*status) != SIGSTOP && !revive(judge, WSTOPSIG(*status), error))
                return FALSE;
        } else if (!open) {
            g_usleep(pause = MIN(2 * pause, 20000));
        }
        if (output->len > MAX_OUTPUT)
            return any_fail(error, ANY_ERROR_FAILED,
                            _("The judge printed far too much. It must print only 1, 2 or =."));
        if (!ended && timeout > 0 &&
            (double)(g_get_monotonic_time() - start) > timeout * G_USEC_PER_SEC)
            return any_fail(error, ANY_ERROR_FAILED,
                            _("The judge gave no answer within the timeout of %g s."), timeout);
    }
    return FALSE;
}

static gboolean read_verdict(GString *output, int status, char *verdict, GError **error)
{
    if (WIFSIGNALED(status))
        return any_fail(error, ANY_ERROR_FAILED, _("The judge was killed by signal %d."),
                        WTERMSIG(status));
    if (WEXITSTATUS(status) != 0)
        return any_fail(error, ANY_ERROR_FAILED, _("The judge failed with exit status %d."),
                        WEXITSTATUS(status));
    const char *said = g_strstrip(output->str);
    *verdict = said[0];
    if (strlen(said) == 1 && strchr("12=", said[0]))
        return TRUE;
    g_autofree char *shown = any_text_excerpt(said);
    return any_fail(error, ANY_ERROR_FAILED, _("The judge printed “%s”. It must print 1, 2 or =."),
                    shown);
}

gboolean any_judge_ask(const char *command, const char *first, const char *second, double timeout,
                       const AnyStop *stop, char *verdict, GError **error)
{
    const char *argv[] = {"/bin/sh", "-c", command, "anysort", first, second, NULL};
    GPid judge;
    int pipe, status = 0;
    if (!g_spawn_async_with_pipes(NULL, (char **)argv, NULL, G_SPAWN_DO_NOT_REAP_CHILD,
                                  lead_a_group, NULL, &judge, NULL, &pipe, NULL, error))
        return FALSE;
    g_autoptr(GString) output = g_string_new(NULL);
    const gboolean ended = collect(judge, pipe, timeout, stop, output, &status, error);
    close(pipe);
    /* While the judge had the terminal, Ctrl-C went to it alone. */
    if (pass_terminal(judge, getpgrp()) && ended && WIFSIGNALED(status) &&
        WTERMSIG(status) == SIGINT)
        raise(SIGINT);
    if (!ended) {
        kill(-judge, SIGKILL);
        waitpid(judge, NULL, 0);
    }
    return ended && read_verdict(output, status, verdict, error);
}
