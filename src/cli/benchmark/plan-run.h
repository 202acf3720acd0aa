/* Running a plan from the command line: its options, its checkpoint, its progress. */
#pragma once

#include "benchmark/result.h"
#include "benchmark/shard.h"
#include "cli/common/command.h"

/* The options that every benchmark command takes. */
typedef struct {
    char *lists, *seed, *jobs_text, *shard_text, *output;
    GOptionEntry entries[6]; /* one for each of those, and the terminator */

    /* These are set by cli_run_options_apply(). */
    guint jobs;
    AnyShard shard;
} CliRunOptions;

void cli_run_options_init(CliRunOptions *options, const char *output_help,
                          const char *output_value);
void cli_run_options_clear(CliRunOptions *options);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CliRunOptions, cli_run_options_clear)

/* Parses the texts of the @options, changes @plan as they say, and checks it. */
gboolean cli_run_options_apply(CliRunOptions *options, AnyPlan *plan, GError **error);

/* The checkpoint of experiment @name in the output folder. The caller frees the path. */
char *cli_checkpoint_path(const CliRunOptions *options, const char *name);

/* Makes the output @folder if need be. Refuses one that holds experiment @name with another plan.
 */
gboolean cli_prepare_folder(const char *folder, const char *name, const AnyPlan *plan,
                            GError **error);

/* Runs the lists of the plan that are not yet @finished, with a progress bar. It resumes from the
 * checkpoint at @checkpoint_path (nullable). */
gboolean cli_run_plan(const CliRunOptions *options, const char *label, AnyFinishedLists *finished,
                      const char *checkpoint_path, GError **error);

/* Whether *@error is set to the fault of a script. @error is nullable. */
gboolean cli_is_script_error(GError *const *error);

/* Whether @output names a folder, rather than one file or standard output. */
gboolean cli_output_is_folder(const char *output);

/* Writes all the files of an experiment in @folder, and prints its comparison with the paper. */
gboolean cli_write_experiment(const AnyResult *result, const char *folder, const char *name,
                              GError **error);

/* As any_result_summarise(), and says on standard error which runs ended in an error. The caller
 * owns the result. */
AnyResult *cli_summarise(AnyFinishedLists *finished, const AnyStop *stop, GError **error);
