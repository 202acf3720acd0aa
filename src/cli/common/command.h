/* The commands, and how one is chosen by name. This also includes what every command needs. */
#pragma once

#include "cli/common/console.h"
#include "cli/common/interrupts.h"
#include "cli/common/options.h"

/* argv[0] is the command's own name. */
typedef gboolean CliCommandFunc(char **argv, GError **error);

typedef struct {
    const char *name;
    const char *summary; /* untranslated */
    CliCommandFunc *run;
} CliCommand;

CliCommandFunc cli_list, cli_trace, cli_estimate, cli_render, cli_bench, cli_bench_paper, cli_rank,
    cli_merge, cli_plot, cli_check;

/* Runs the one of @commands (ended by a NULL name) that argv[1] names, or prints their help. */
gboolean cli_dispatch(const CliCommand *commands, const char *about, const char *examples,
                      char **argv, GError **error);
