/* Running a plan from the command line: its options, its checkpoint, its progress. */
#pragma once

#include "benchmark/result.h"
#include "benchmark/shard.h"
#include "cli/common/command.h"

typedef struct {
    char *lists, *seed, *jobs_text, *shard_text, *output;
    GOptionEntry entries[6];
    guint jobs;
    AnyShard shard;
} CliJob;

void cli_job_init(CliJob *job, const char *output_help, const char *output_value);
void cli_job_clear(CliJob *job);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CliJob, cli_job_clear)

/* Reads the options into @job and @plan, and checks the plan. */
gboolean cli_job_configure(CliJob *job, AnyPlan *plan, GError **error);

/* The checkpoint of experiment @name in the output folder. The caller frees the path. */
char *cli_job_checkpoint_path(const CliJob *job, const char *name);

/* Refuses an output folder that holds experiment @name with other parameters. */
gboolean cli_check_folder(const char *folder, const char *name, const AnyPlan *plan,
                          GError **error);

/* Runs the lists that @samples lacks, resuming from the checkpoint at @checkpoint_path (nullable).
 */
gboolean cli_job_run(const CliJob *job, const char *label, AnyFinishedLists *samples,
                     const char *checkpoint_path, GError **error);

/* Whether @output names a folder, rather than one file or standard output. */
gboolean cli_output_is_folder(const char *output);

/* Writes all the files of an experiment in @folder, and prints its comparison with the paper. */
gboolean cli_publish_experiment(const AnyResult *result, const char *folder, const char *name,
                                GError **error);

/* As any_result_summarise(), and says on standard error which runs ended in an error. */
AnyResult *cli_summarise(AnyFinishedLists *samples, const AnyStop *stop, GError **error);
