/* `anysort bench paper` runs the paper's experiments, and writes their data and figures. */
#include "base/duration-text.h"
#include "benchmark/presets.h"
#include "cli/benchmark/plan-run.h"

static GPtrArray *list_paper_presets(void)
{
    GPtrArray *presets = g_ptr_array_new();
    for (const AnyPreset *preset = any_presets; preset->id; preset++)
        if (preset->in_paper)
            g_ptr_array_add(presets, (gpointer)preset);
    return presets;
}

/* The presets that the comma-separated @only names or, for NULL, the paper's. The caller frees the
 * array. */
static GPtrArray *choose_presets(const char *only, GError **error)
{
    if (!only)
        return list_paper_presets();
    /* An empty text would split into no names at all, and so would not be refused. */
    g_auto(GStrv) names = g_strsplit(*only ? only : " ", ",", -1);
    g_autoptr(GPtrArray) presets = g_ptr_array_new();
    for (guint i = 0; names[i]; i++) {
        /* Table 2 is read off Figure 6's run. */
        const char *id = g_str_equal(names[i], "table-2") ? "figure-6" : names[i];
        const AnyPreset *preset = any_preset_find(id, error);
        if (!preset)
            return NULL;
        if (!g_ptr_array_find(presets, preset, NULL))
            g_ptr_array_add(presets, (gpointer)preset);
    }
    return g_steal_pointer(&presets);
}

static gboolean run_experiment(const CliRunOptions *options, const AnyPreset *preset,
                               const AnyPlan *plan, GError **error)
{
    const gint64 start = g_get_monotonic_time();
    g_autoptr(AnyFinishedLists) finished = any_finished_lists_new(plan);
    g_autofree char *checkpoint = cli_checkpoint_path(options, preset->id);
    if (!cli_run_plan(options, preset->id, finished, checkpoint, error))
        return FALSE;
    if (!options->shard_text) {
        g_autoptr(AnyResult) result = any_result_summarise(finished, &cli_stop, error);
        if (!result)
            return FALSE;
        if (!cli_write_experiment(result, options->output, preset->id, error))
            return FALSE;
    }
    g_autofree char *duration =
        any_describe_duration((double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC);
    cli_print_message(_("%s: done in %s."), preset->id, duration);
    return TRUE;
}

gboolean cli_bench_paper(char **argv, GError **error)
{
    g_auto(CliRunOptions) options;
    cli_run_options_init(&options, _("The folder for data, figures and checkpoints"), _("DIR"));
    char *only = NULL;
    const GOptionEntry entries[] = {
        CLI_OPTION(
            "only", 0, &only,
            _("Run only these: figure-5, figure-6 (with table-2), variants, estimators; or, beyond the paper, epsort and epsort-termination"),
            _("PART,…")),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliOptionValues) freed_on_return = entries;
    const CliSyntax syntax = {
        .summary = _(
            "Runs the paper’s experiments on 10,000 lists each, writes their data and figures, and\n"
            "prints the comparison with the published numbers. The same command resumes a stopped run."),
        .examples = "  anysort bench paper --output quick --lists 200\n"
                    "  anysort bench paper --output paper --only figure-5,figure-6\n"
                    "  anysort bench paper --output shards --shard 3/8",
        .entries = {options.entries, entries},
    };
    g_auto(GStrv) arguments = cli_parse_options(&syntax, argv, error);
    if (!arguments)
        return FALSE;
    g_autoptr(GPtrArray) presets = choose_presets(only, error);
    if (!presets)
        return FALSE;
    if (!options.output)
        return any_fail(error, ANY_ERROR_USAGE, _("Name a folder for the results: --output DIR."));

    /* Every part is checked before the first one starts. */
    g_autofree AnyPlan *plans = g_new(AnyPlan, presets->len);
    for (guint i = 0; i < presets->len; i++) {
        const AnyPreset *preset = presets->pdata[i];
        plans[i] = any_preset_plan(preset);
        if (!cli_run_options_apply(&options, &plans[i], error))
            return FALSE;
        if (!cli_prepare_folder(options.output, preset->id, &plans[i], error))
            return FALSE;
    }
    for (guint i = 0; i < presets->len; i++)
        if (!run_experiment(&options, presets->pdata[i], &plans[i], error))
            return FALSE;
    g_autofree char *folder = g_filename_display_name(options.output);
    if (!options.shard_text)
        cli_print_message(_("The figures and their data are in “%s”."), folder);
    return TRUE;
}
