#include "cli/benchmark/plan-run.h"

#include "base/machine-limits.h"
#include "benchmark/runner.h"
#include "cli/common/progress-bar.h"
#include "export/paper-comparison.h"
#include "export/result-export.h"
#include "files/input.h"
#include "files/output.h"
#include "files/paths.h"

void cli_run_options_init(CliRunOptions *options, const char *output_help, const char *output_value)
{
    const guint cores = any_machine_cores();
    *options = (CliRunOptions){
        .jobs = MIN(cores, ANY_MAX_JOBS),
        .shard = ANY_ALL_LISTS,
        .entries =
            {
                CLI_OPTION("lists", 0, &options->lists, _("How many lists to sort"), "L"),
                CLI_OPTION("seed", 0, &options->seed, _("The seed of the lists (default 1)"), "S"),
                CLI_OPTION("jobs", 'j', &options->jobs_text,
                           _("How many threads (default: one a core)"), "J"),
                CLI_OPTION("shard", 0, &options->shard_text,
                           _("Run only part I of N, for “anysort merge”"), "I/N"),
                CLI_OPTION("output", 'o', &options->output, output_help, output_value),
            },
    };
}

void cli_run_options_clear(CliRunOptions *options)
{
    cli_option_values_free(options->entries);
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

gboolean cli_run_options_apply(CliRunOptions *options, AnyPlan *plan, GError **error)
{
    if (!cli_parse_number(options->lists, "--lists", 1, ANY_MAX_LISTS, &plan->lists, error))
        return FALSE;
    if (!cli_parse_number(options->seed, "--seed", 0, ANY_MAX_SEED, &plan->seed, error))
        return FALSE;
    if (!cli_parse_number(options->jobs_text, "--jobs", 1, ANY_MAX_JOBS, &options->jobs, error))
        return FALSE;
    if (options->shard_text && !any_shard_parse(options->shard_text, &options->shard, error))
        return FALSE;
    if (options->shard_text && !cli_output_is_folder(options->output))
        return any_fail(error, ANY_ERROR_USAGE,
                        _("A shard needs a folder for its lists: add --output DIR."));
    AnyPlan shard_plan = *plan;
    shard_plan.lists = any_shard_size(options->shard, plan->lists);
    return any_plan_check(&shard_plan, options->jobs, error);
}

char *cli_checkpoint_path(const CliRunOptions *options, const char *name)
{
    g_autofree char *file = NULL;
    if (options->shard_text)
        file =
            g_strdup_printf("%s.%u-of-%u.lists", name, options->shard.index, options->shard.count);
    else
        file = g_strconcat(name, ".lists", NULL);
    return g_build_filename(options->output, file, NULL);
}

/* Reads the plan of a checkpoint or a result. */
static gboolean read_plan(const char *path, AnyPlan *plan, GError **error)
{
    AnyShard shard;
    if (any_path_has_extension(path, "lists"))
        return any_checkpoint_read_header(path, plan, &shard, error);
    g_autoptr(AnyResult) result = any_result_load(path, error);
    /* The same run will write its result again, so the file must not be protected as an input. */
    any_inputs_remove(path);
    if (!result)
        return FALSE;
    *plan = result->plan;
    return TRUE;
}

/* Whether @file is a checkpoint or the JSON result of experiment @name. */
static gboolean holds_plan_of(const char *file, const char *name)
{
    g_autofree char *prefix = g_strconcat(name, ".", NULL);
    if (!g_str_has_prefix(file, prefix))
        return FALSE;
    return any_path_has_extension(file, "lists") || g_str_equal(file + strlen(prefix), "json");
}

static gboolean check_same_plan(const char *path, const AnyPlan *plan, GError **error)
{
    AnyPlan other;
    if (!read_plan(path, &other, error))
        return FALSE;
    const char *difference = any_plan_difference(&other, plan);
    if (!difference)
        return TRUE;
    g_autofree char *command = any_plan_command(&other);
    g_set_error(
        error, ANY_ERROR, ANY_ERROR_INPUT,
        _("It belongs to a run with another %s, so choose another folder. Its settings are those of: %s"),
        difference, command);
    return any_prefix_error_with_file(path, error);
}

gboolean cli_prepare_folder(const char *folder, const char *name, const AnyPlan *plan,
                            GError **error)
{
    if (!any_output_make_folder(folder, error))
        return FALSE;
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    if (!files)
        return TRUE;
    for (const char *file = g_dir_read_name(files); file; file = g_dir_read_name(files)) {
        g_autofree char *path = g_build_filename(folder, file, NULL);
        if (!holds_plan_of(file, name) || !g_file_test(path, G_FILE_TEST_EXISTS))
            continue;
        if (!check_same_plan(path, plan, error))
            return FALSE;
    }
    return TRUE;
}

/* What the main thread looks after while the others sort. */
typedef struct {
    AnyFinishedLists *finished;
    GCancellable *cancellable;
    CliProgress progress;
} Monitor;

static gboolean on_tick(gpointer data)
{
    Monitor *monitor = data;
    if (cli_interrupted())
        g_cancellable_cancel(monitor->cancellable);
    cli_progress_update(&monitor->progress, any_finished_lists_count(monitor->finished));
    return G_SOURCE_CONTINUE;
}

gboolean cli_is_script_error(GError *const *error)
{
    return error && *error && (*error)->domain == ANY_SCRIPT_ERROR;
}

gboolean cli_run_plan(const CliRunOptions *options, const char *label, AnyFinishedLists *finished,
                      const char *checkpoint_path, GError **error)
{
    g_autoptr(AnyCheckpoint) checkpoint = NULL;
    if (checkpoint_path) {
        checkpoint = any_checkpoint_open(checkpoint_path, finished, options->shard, error);
        if (!checkpoint)
            return FALSE;
    }
    const guint kept = any_finished_lists_count(finished);
    const guint total = any_shard_size(options->shard, any_finished_lists_plan(finished)->lists);
    if (kept > 0 && kept < total)
        cli_print_message(_("%s: resuming after %u of %u lists."), label, kept, total);

    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    Monitor monitor = {
        .finished = finished,
        .cancellable = cancellable,
        .progress = cli_progress_start(label, kept, total),
    };
    const gboolean done = any_runner_run(finished, options->shard, checkpoint, options->jobs,
                                         cancellable, on_tick, &monitor, error);
    cli_progress_end(&monitor.progress);
    /* A script would only fail again. */
    const gboolean can_resume = checkpoint && !cli_is_script_error(error);
    if (!done && can_resume)
        cli_print_message(_("%s: %u of %u lists are kept. Run the same command to go on."), label,
                          any_finished_lists_count(finished), total);
    return done;
}

AnyResult *cli_summarise(AnyFinishedLists *finished, const AnyStop *stop, GError **error)
{
    AnyResult *result = any_result_summarise(finished, stop, error);
    if (!result)
        return NULL;
    for (guint curve = 0; curve < result->plan.n_curves; curve++) {
        g_autofree char *failures = any_result_describe_failures(result, curve);
        if (failures && any_plan_is_first_of_algorithm(&result->plan, curve))
            cli_print_message("%s", failures);
    }
    if (result->uncounted_lists > 0)
        cli_print_message(
            _("An earlier version ran %u of the lists, and did not count the runs that ended in a script’s error."),
            result->uncounted_lists);
    return result;
}

gboolean cli_write_experiment(const AnyResult *result, const char *folder, const char *name,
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
    if (!any_output_write(path, text, -1, error))
        return FALSE;
    return any_output_write_text(NULL, spaced, error);
}
