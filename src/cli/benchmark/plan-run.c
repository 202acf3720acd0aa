#include "cli/benchmark/plan-run.h"

#include "base/machine-limits.h"
#include "benchmark/runner.h"
#include "cli/common/progress-bar.h"
#include "export/paper-comparison.h"
#include "export/result-export.h"
#include "files/input.h"
#include "files/output.h"
#include "files/paths.h"

void cli_job_init(CliJob *job, const char *output_help, const char *output_value)
{
    const guint cores = any_machine_cores();
    *job =
        (CliJob){.jobs = MIN(cores, ANY_MAX_JOBS),
                 .shard = ANY_WHOLE,
                 .entries = {
                     CLI_OPTION("lists", 0, &job->lists, _("How many lists to sort"), "L"),
                     CLI_OPTION("seed", 0, &job->seed, _("The seed of the lists (default 1)"), "S"),
                     CLI_OPTION("jobs", 'j', &job->jobs_text,
                                _("How many threads (default: one a core)"), "J"),
                     CLI_OPTION("shard", 0, &job->shard_text,
                                _("Run only part I of N, for “anysort merge”"), "I/N"),
                     CLI_OPTION("output", 'o', &job->output, output_help, output_value),
                 }};
}

void cli_job_clear(CliJob *job)
{
    cli_strings_free(job->entries);
}

gboolean cli_output_is_folder(const char *output)
{
    AnyTableFormat format;
    if (any_path_is_stream(output))
        return FALSE;
    if (g_file_test(output, G_FILE_TEST_EXISTS))
        return g_file_test(output, G_FILE_TEST_IS_DIR);
    return !any_table_format_of(output, &format);
}

gboolean cli_job_configure(CliJob *job, AnyPlan *plan, GError **error)
{
    if (!cli_number(job->lists, "--lists", 1, ANY_MAX_LISTS, &plan->lists, error) ||
        !cli_number(job->seed, "--seed", 0, ANY_MAX_SEED, &plan->seed, error) ||
        !cli_number(job->jobs_text, "--jobs", 1, ANY_MAX_JOBS, &job->jobs, error) ||
        (job->shard_text && !any_shard_parse(job->shard_text, &job->shard, error)))
        return FALSE;
    if (job->shard_text && !cli_output_is_folder(job->output))
        return any_fail(error, ANY_ERROR_USAGE,
                        _("A shard needs a folder for its lists: add --output DIR."));
    AnyPlan share = *plan;
    share.lists = any_shard_size(job->shard, plan->lists);
    return any_plan_check(&share, job->jobs, error);
}

char *cli_job_checkpoint_path(const CliJob *job, const char *name)
{
    g_autofree char *file = job->shard_text ? g_strdup_printf("%s.%u-of-%u.lists", name,
                                                              job->shard.index, job->shard.count)
                                            : g_strconcat(name, ".lists", NULL);
    return g_build_filename(job->output, file, NULL);
}

/* Reads the plan of a checkpoint or a result. */
static gboolean read_plan(const char *path, AnyPlan *plan, GError **error)
{
    AnyShard shard;
    if (any_path_has_extension(path, "lists"))
        return any_checkpoint_peek(path, plan, &shard, error);
    g_autoptr(AnyResult) result = any_result_load(path, error);
    /* The same run writes its result again. */
    any_inputs_remove(path);
    if (result)
        *plan = result->plan;
    return result != NULL;
}

gboolean cli_check_folder(const char *folder, const char *name, const AnyPlan *plan, GError **error)
{
    if (!any_output_make_folder(folder, error))
        return FALSE;
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    g_autofree char *prefix = g_strconcat(name, ".", NULL);
    for (const char *file; files && (file = g_dir_read_name(files));) {
        if (!g_str_has_prefix(file, prefix) ||
            !(any_path_has_extension(file, "lists") || g_str_equal(file + strlen(prefix), "json")))
            continue;
        g_autofree char *path = g_build_filename(folder, file, NULL);
        if (!g_file_test(path, G_FILE_TEST_EXISTS))
            continue;
        AnyPlan other;
        if (!read_plan(path, &other, error))
            return FALSE;
        const char *difference = any_plan_difference(&other, plan);
        if (!difference)
            continue;
        g_autofree char *command = any_plan_command(&other);
        g_set_error(
            error, ANY_ERROR, ANY_ERROR_INPUT,
            _("It belongs to a run with another %s, so choose another folder. Its settings are those of: %s"),
            difference, command);
        return any_blame_file(path, error);
    }
    return TRUE;
}

typedef struct {
    AnyFinishedLists *samples;
    GCancellable *cancellable;
    CliProgress progress;
} Watch;

static gboolean tick(gpointer data)
{
    Watch *watch = data;
    if (cli_interrupted())
        g_cancellable_cancel(watch->cancellable);
    cli_progress_update(&watch->progress, any_finished_lists_count(watch->samples));
    return G_SOURCE_CONTINUE;
}

gboolean cli_job_run(const CliJob *job, const char *label, AnyFinishedLists *samples,
                     const char *checkpoint_path, GError **error)
{
    g_autoptr(AnyCheckpoint) checkpoint =
        checkpoint_path ? any_checkpoint_open(checkpoint_path, samples, job->shard, error) : NULL;
    if (checkpoint_path && !checkpoint)
        return FALSE;
    const guint kept = any_finished_lists_count(samples),
                total = any_shard_size(job->shard, any_finished_lists_plan(samples)->lists);
    if (kept > 0 && kept < total)
        cli_say(_("%s: resuming after %u of %u lists."), label, kept, total);

    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    Watch watch = {samples, cancellable, cli_progress_start(label, kept, total)};
    const gboolean done = any_runner_run(samples, job->shard, checkpoint, job->jobs, cancellable,
                                         tick, &watch, error);
    cli_progress_end(&watch.progress);
    /* A script would only fail again. */
    const gboolean can_resume =
        checkpoint && !(error && *error && (*error)->domain == ANY_SCRIPT_ERROR);
    if (!done && can_resume)
        cli_say(_("%s: %u of %u lists are kept. Run the same command to go on."), label,
                any_finished_lists_count(samples), total);
    return done;
}

AnyResult *cli_summarise(AnyFinishedLists *samples, const AnyStop *stop, GError **error)
{
    AnyResult *result = any_result_summarise(samples, stop, error);
    if (!result)
        return NULL;
    for (guint curve = 0; curve < result->plan.n_curves; curve++) {
        g_autofree char *failures = any_result_describe_failures(result, curve);
        if (failures && any_plan_is_first_of_algorithm(&result->plan, curve))
            cli_say("%s", failures);
    }
    if (result->uncounted_lists > 0)
        cli_say(
            _("An earlier version ran %u of the lists, and did not count the runs that ended in a script’s error."),
            result->uncounted_lists);
    return result;
}

gboolean cli_publish_experiment(const AnyResult *result, const char *folder, const char *name,
                                GError **error)
{
    if (!any_result_export_folder(result, folder, name, error))
        return FALSE;
    const AnyPreset *preset = any_preset_find(name, NULL);
    if (!preset || !any_preset_matches(preset, &result->plan))
        return TRUE;
    g_autofree char *text = any_paper_comparison_text(preset, result);
    g_autofree char *spaced = g_strconcat(text, "\n", NULL);
    g_autofree char *path = g_strdup_printf("%s/%s.summary.txt", folder, name);
    return any_output_write(path, text, -1, error) && any_output_write_text(NULL, spaced, error);
}
