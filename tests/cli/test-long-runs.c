/* Interrupting, resuming and sharding real processes. */
#include "support.h"

#include <glib/gstdio.h>
#include <signal.h>

#define RUN "anysort bench profiles --curves corsort:rho,multizip:native -n 150 --lists 2500"

static void assert_same_results(const char *first, const char *second)
{
    g_free(shell(0, "diff -r -x '*.lists' %s %s >&2", first, second));
}

/* Sends @signal once the checkpoint has grown past @size bytes. */
static GSubprocess *run_until(goffset size, int signal)
{
    GSubprocess *process = g_subprocess_new(
        G_SUBPROCESS_FLAGS_STDERR_SILENCE | G_SUBPROCESS_FLAGS_STDOUT_SILENCE, NULL, "sh", "-c",
        "PATH=${ANYSORT%/*}:$PATH; exec " RUN " --jobs 1 --output broken", NULL);
    GStatBuf status;
    while (g_stat("broken/profiles.lists", &status) != 0 || status.st_size <= size) {
        g_assert_nonnull(g_subprocess_get_identifier(process));
        g_usleep(500);
    }
    g_subprocess_send_signal(process, signal);
    g_assert_true(g_subprocess_wait(process, NULL, NULL));
    return process;
}

static void test_resume(void)
{
    g_autoptr(GSubprocess) interrupted = run_until(20000, SIGINT);
    g_assert_cmpint(g_subprocess_get_exit_status(interrupted), ==, 130);
    g_autoptr(GSubprocess) killed = run_until(400000, SIGKILL);
    g_assert_true(g_subprocess_get_if_signaled(killed));
    g_assert_cmpuint(count_files("broken"), ==, 1);

    g_free(shell(0, "cp broken/profiles.lists before"));
    expect(1, "another --seed", RUN " --seed 2 --output broken");
    assert_same_files("before", "broken/profiles.lists");

    expect(0, "resuming after", RUN " --output broken 2>&1");
    g_free(shell(0, RUN " --output whole"));
    assert_same_results("broken", "whole");

    /* Without its checkpoint, a folder's result still says which plan it came from. */
    expect(1, "another --seed", "rm whole/*.lists; " RUN " --seed 2 --output whole");
    assert_same_results("broken", "whole");
}

/* A limit on the size of files stands in for a full disk. */
static void test_full_disk(void)
{
    expect(1, "lists are kept", "ulimit -f 100; " RUN " --output full");
    expect(0, "resuming after", RUN " --output full 2>&1");
    g_free(shell(0, RUN " --output whole"));
    expect(1, "Cannot write", "ulimit -f 1; " RUN " --output full");
    assert_same_results("full", "whole");
}

/* The GNU parallel line of docs/benchmarks.md, on fewer lists. */
static void test_parallel(void)
{
    g_free(shell(
        0,
        "HOME=$PWD parallel --will-cite anysort bench paper --lists 3 --jobs 1 --shard {}/4 --output shards ::: 1 2 3 4"));
    g_autofree char *merged = shell(0, "anysort merge shards --output merged");
    g_autofree char *whole = shell(0, "anysort bench paper --lists 3 --output whole");
    assert_contains(merged, "Table 2");
    assert_contains(whole, "paper");
    g_assert_cmpuint(count_files("merged"), ==, 28);
    g_free(shell(0, "diff -r -x '*.lists' merged whole >&2"));
    expect(1, "figure-6: Missing shards: 2/4",
           "rm shards/figure-6.2-of-4.lists; anysort merge shards --output partial");
    g_assert_cmpuint(count_files("partial"), ==, 0);
    expect(2, "I/N", "anysort bench paper --shard 5/4 --output shards");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_in_folder("/long-runs/resume", test_resume);
    add_in_folder("/long-runs/full-disk", test_full_disk);
    add_in_folder("/long-runs/parallel", test_parallel);
    return g_test_run();
}
