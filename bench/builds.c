#include "builds.h"

#include "benchmark/presets.h"
#include "timing.h"

#include <stdio.h>

#define TURNS 7

typedef struct {
    const char *name, *preset, *arguments;
    guint lists;
} Work;

static const Work WORKS[] = {
    {"the ten curves, every step", "figure-6", "profiles -n 1000 --every 1 --curves", 100},
    {"the ten curves, the default grid", "figure-6", "profiles -n 1000 --curves", 200},
    {"Figure 5", "figure-5", "termination --sizes 8,16,32,64,128,256,512,1024,2048 --algorithms",
     100},
};

/* The whole command, from its start to its last line. Returns what it printed, or NULL. */
static char *time_command(const char *program, const Work *work, guint seed, double *seconds)
{
    g_autofree char *quoted = g_shell_quote(program);
    g_autofree char *command = g_strdup_printf(
        "%s bench %s %s --lists %u --seed %u --jobs 1 --format csv", quoted, work->arguments,
        any_preset_find(work->preset, NULL)->curves, work->lists, seed);
    g_autofree char *output = NULL, *complaint = NULL;
    g_autoptr(GError) error = NULL;
    int status;
    const double start = seconds_now();
    if (!g_spawn_command_line_sync(command, &output, &complaint, &status, &error) ||
        !g_spawn_check_wait_status(status, &error)) {
        fprintf(stderr, "%s: %s\n%s", program, error->message, complaint ? complaint : "");
        return NULL;
    }
    *seconds = seconds_now() - start;
    return g_steal_pointer(&output);
}

static gboolean compare_work(const char *const programs[2], const Work *work)
{
    double seconds[2][TURNS], ratios[TURNS];
    for (guint turn = 0; turn < TURNS; turn++) {
        const guint lead = turn % 2;
        g_autofree char *first = time_command(programs[lead], work, turn + 1, &seconds[lead][turn]);
        g_autofree char *second =
            first ? time_command(programs[!lead], work, turn + 1, &seconds[!lead][turn]) : NULL;
        if (!second)
            return FALSE;
        if (!g_str_equal(first, second)) {
            fprintf(stderr, "%s: the results differ with seed %u.\n", work->name, turn + 1);
            return FALSE;
        }
        ratios[turn] = seconds[1][turn] / seconds[0][turn];
    }
    const double ratio = median_of(ratios, TURNS);
    printf("%-34s %8.2f ms %8.2f ms %6.2fx (%.2f to %.2f)\n", work->name,
           1e3 * median_of(seconds[1], TURNS) / work->lists,
           1e3 * median_of(seconds[0], TURNS) / work->lists, ratio, ratios[0], ratios[TURNS - 1]);
    fflush(stdout);
    return TRUE;
}

gboolean compare_builds(const char *self, const char *other)
{
    printf("One list on one core, the median of %d turns\n%-34s %11s %11s\n", TURNS, "", "other",
           "this");
    for (guint i = 0; i < G_N_ELEMENTS(WORKS); i++)
        if (!compare_work((const char *[]){self, other}, &WORKS[i]))
            return FALSE;
    return TRUE;
}
