#include "cli/common/interrupts.h"

#include <signal.h>
#include <stdatomic.h>
#include <time.h>

/* `timeout` and job schedulers send their signal twice in quick succession. Only a second Ctrl-C
 * that comes later than this is a person's, and kills. */
#define REPEAT_MILLISECONDS 250

static atomic_int interrupted;

/* Unlike GLib's clock, this is safe in a signal handler. */
static long long milliseconds_now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return 1000LL * time.tv_sec + time.tv_nsec / 1000000;
}

static void on_signal(int number)
{
    static atomic_llong first_time;
    const long long now = milliseconds_now();
    if (!interrupted) {
        first_time = now;
    } else if (number == SIGINT && now - first_time > REPEAT_MILLISECONDS) {
        signal(SIGINT, SIG_DFL);
        raise(SIGINT);
    }
    interrupted = TRUE;
}

void cli_catch_interrupts(void)
{
    /* There is no SA_RESTART, so that a wait for input ends too. */
    struct sigaction action = {.sa_handler = on_signal};
    sigfillset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    /* Under nohup, SIGHUP stays ignored. */
    struct sigaction hangup;
    if (sigaction(SIGHUP, NULL, &hangup) == 0 && hangup.sa_handler != SIG_IGN)
        sigaction(SIGHUP, &action, NULL);
}

gboolean cli_interrupted(void)
{
    return interrupted;
}

static gboolean stop_requested(gpointer data G_GNUC_UNUSED)
{
    return cli_interrupted();
}

const AnyStop cli_stop = {.requested = stop_requested};
