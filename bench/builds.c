#include "builds.h"

#include "benchmark/presets.h"
#include "timing.h"

#include <stdio.h>

#define TURNS 7

/* A run of `anysort bench`. Its arguments end with the option that takes the preset's curves. */
typedef struct {
    const char *name, *preset, *arguments;
    guint lists;
} Workload;

static const Workload WORKLOADS[] = {
    {.name = "the ten curves, every step",
     .preset = "figure-6",
     .arguments = "profiles -n 1000 --every 1 --curves",
     .lists = 100},
    {.name = "the ten curves, the default grid",
     .preset = "figure-6",
     .arguments = "profiles -n 1000 --curves",
     .lists = 200},
    {.name = "Figure 5",
     .preset = "figure-5",
     .arguments = "termination --sizes 8,16,32,64,128,256,512,1024,2048 --algorithms",
     .lists = 100},
};

/* One of the two programs, and its time in each turn. */
typedef struct {
    const char *path;
    double seconds[TURNS];
} Build;

/* Times the whole command. Returns what it printed, or NULL if it failed. */
static char *time_command(const char *program, const Workload *work, guint seed, double *seconds)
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

/* Runs both builds with the seed of @turn. FALSE if one fails, or their results differ. */
static gboolean take_turn(Build *first, Build *second, const Workload *work, guint turn)
{
    const guint seed = turn + 1;
    g_autofree char *first_output = time_command(first->path, work, seed, &first->seconds[turn]);
    if (!first_output)
        return FALSE;
    g_autofree char *second_output = time_command(second->path, work, seed, &second->seconds[turn]);
    if (!second_output)
        return FALSE;
    if (!g_str_equal(first_output, second_output)) {
        fprintf(stderr, "%s: the results differ with seed %u.\n", work->name, seed);
        return FALSE;
    }
    return TRUE;
}

static gboolean compare_work(const char *self_path, const char *other_path, const Workload *work)
{
    Build self = {.path = self_path}, other = {.path = other_path};
    double ratios[TURNS];
    for (guint turn = 0; turn < TURNS; turn++) {
        /* They go first in turns, so that neither gains from a warm processor. */
        Build *first = turn % 2 == 0 ? &self : &other;
        Build *second = turn % 2 == 0 ? &other : &self;
        if (!take_turn(first, second, work, turn))
            return FALSE;
        ratios[turn] = other.seconds[turn] / self.seconds[turn];
    }
    const double ratio = median_of(ratios, TURNS);
    printf("%-34s %8.2f ms %8.2f ms %6.2fx (%.2f to %.2f)\n", work->name,
           1e3 * median_of(other.seconds, TURNS) / work->lists,
           1e3 * median_of(self.seconds, TURNS) / work->lists, ratio, ratios[0], ratios[TURNS - 1]);
    fflush(stdout);
    return TRUE;
}

gboolean compare_builds(const char *self, const char *other)
{
    printf("One list on one core, the median of %d turns\n%-34s %11s %11s\n", TURNS, "", "other",
           "this");
    for (guint i = 0; i < G_N_ELEMENTS(WORKLOADS); i++)
        if (!compare_work(self, other, &WORKLOADS[i]))
            return FALSE;
    return TRUE;
}
