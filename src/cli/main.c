/* The program `anysort`: its table of commands, and its exit status. */
#include "base/program-setup.h"
#include "cli/common/command.h"
#include "engine/kernels/kernels.h"

enum {
    EXIT_DONE = 0,
    EXIT_FAILED = 1,
    EXIT_USAGE = 2,
    EXIT_INTERRUPTED = 130
};

static const CliCommand COMMANDS[] = {
    {"list", N_("List the algorithms, estimators, shapes and limits"), cli_list},
    {"trace", N_("Print every step of one run"), cli_trace},
    {"estimate", N_("Estimate the sorted list from a partial order"), cli_estimate},
    {"render", N_("Draw a run: one step, or all of them"), cli_render},
    {"check", N_("Test an algorithm of your own, written in Lua"), cli_check},
    {"bench", N_("Measure algorithms on many lists, on all cores"), cli_bench},
    {"merge", N_("Join the shards of a benchmark"), cli_merge},
    {"plot", N_("Draw a benchmark’s saved result"), cli_plot},
    {"rank", N_("Rank your own list, two items at a time"), cli_rank},
    {0},
};

static gboolean run(char **argv, GError **error)
{
    if (g_strcmp0(argv[1], "--version") == 0) {
        g_print("anysort %s\n", ANY_VERSION);
        return TRUE;
    }
    const char *instruction_set = g_getenv("ANYSORT_ISA");
    if (instruction_set && *instruction_set && !any_kernels_force(instruction_set, error))
        return FALSE;
    return cli_dispatch(
        COMMANDS, _("Anytime sorting: stop after any comparison, and still get a good estimate."),
        "  anysort trace --algorithm corsort --list 4,2,3,1,5\n"
        "  anysort render --algorithm multizip -n 16 --step 20 --output step.svg\n"
        "  anysort bench profiles --curves corsort:rho,asort:native -n 1000 --lists 100",
        argv, error);
}

static int exit_status_of(const GError *error)
{
    if (cli_interrupted())
        return EXIT_INTERRUPTED;
    if (g_error_matches(error, ANY_ERROR, ANY_ERROR_USAGE) ||
        g_error_matches(error, ANY_ERROR, ANY_ERROR_LIMIT))
        return EXIT_USAGE;
    return EXIT_FAILED;
}

int main(int argc G_GNUC_UNUSED, char **argv)
{
    any_program_init(argv[0]);
    g_set_prgname("anysort");
    cli_catch_interrupts();
    g_autoptr(GError) error = NULL;
    if (run(argv, &error))
        return EXIT_DONE;
    cli_print_message("%s", error->message);
    return exit_status_of(error);
}
