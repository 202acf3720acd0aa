/* anysort bench paper */
#include "base/duration-text.h"
#include "benchmark/presets.h"
#include "cli/benchmark/plan-run.h"

static GPtrArray *choose_presets(const char *only, GError **error)
{
    g_autoptr(GPtrArray) presets = g_ptr_array_new();
    for (const AnyPreset *preset = any_presets; preset->id && !only; preset++)
        if (preset->in_paper)
            g_ptr_array_add(presets, (gpointer)preset);
    g_auto(GStrv) names = only ? g_strsplit(*only ? only : " ", ",", -1) : NULL;
    for (guint i = 0; names && names[i]; i++) {
        /* Table 2 is read off Figure 6's run. */
        const AnyPreset *preset =
            any_preset_find(g_str_equal(names[i], "table-2") ? "figure-6" : names[i], error);
        if (!preset)
            return NULL;
        if (!g_ptr_array_find(presets, preset, NULL))
            g_ptr_array_add(presets, (gpointer)preset);
    }
    return g_steal_pointer(&presets);
}

static gboolean run_experiment(const CliJob *job, const AnyPreset *preset, const AnyPlan *plan,
                               GError **error)
{
    const gint64 start = g_get_monotonic_time();
    g_autoptr(AnyFinishedLists) samples = any_finished_lists_new(plan);
    g_autofree char *checkpoint = cli_job_checkpoint_path(job, preset->id);
    if (!cli_job_run(job, preset->id, samples, checkpoint, error))
        return FALSE;
    if (!job->shard_text) {
        g_autoptr(AnyResult) result = any_result_summarise(samples, &cli_stop, error);
        if (!result || !cli_publish_experiment(result, job->output, preset->id, error))
            return FALSE;
    }
    g_autofree char *duration =
        any_describe_duration((double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC);
    cli_say(_("%s: done in %s."), preset->id, duration);
    return TRUE;
}

gboolean cli_bench_paper(char **argv, GError **error)
{
    g_auto(CliJob) job;
    cli_job_init(&job, _("The folder for data, figures and checkpoints"), _("DIR"));
    char *only = NULL;
    const GOptionEntry entries[] = {
        CLI_OPTION(
            "only", 0, &only,
            _("Run only these: figure-5, figure-6 (with table-2), variants, estimators; or, beyond the paper, epsort and epsort-termination"),
            _("PART,…")),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliStrings) strings = entries;
    const CliSyntax syntax = {
        NULL,
        _("Runs the paper’s experiments on 10,000 lists each, writes their data and figures, and\n"
          "prints the comparison with the published numbers. The same command resumes a stopped run."),
        "  anysort bench paper --output quick --lists 200\n"
        "  anysort bench paper --output paper --only figure-5,figure-6\n"
        "  anysort bench paper --output shards --shard 3/8",
        .entries = {job.entries, entries}};
    g_auto(GStrv) arguments = cli_parse(&syntax, argv, error);
    g_autoptr(GPtrArray) presets = arguments ? choose_presets(only, error) : NULL;
    if (!presets)
        return FALSE;
    if (!job.output)
        return any_fail(error, ANY_ERROR_USAGE, _("Name a folder for the results: --output DIR."));

    /* Every part is checked before the first one starts. */
    g_autofree AnyPlan *plans = g_new(AnyPlan, presets->len);
    for (guint i = 0; i < presets->len; i++) {
        const AnyPreset *preset = presets->pdata[i];
        plans[i] = any_preset_plan(preset);
        if (!cli_job_configure(&job, &plans[i], error) ||
            !cli_check_folder(job.output, preset->id, &plans[i], error))
            return FALSE;
    }
    for (guint i = 0; i < presets->len; i++)
        if (!run_experiment(&job, presets->pdata[i], &plans[i], error))
            return FALSE;
    g_autofree char *folder = g_filename_display_name(job.output);
    if (!job.shard_text)
        cli_say(_("The figures and their data are in “%s”."), folder);
    return TRUE;
}
