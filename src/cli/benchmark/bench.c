/* `anysort bench` and its commands `profiles` and `termination`, which each run one plan. */
#include "base/text.h"
#include "benchmark/presets.h"
#include "benchmark/recorded-judgements.h"
#include "cli/benchmark/plan-run.h"
#include "cli/common/noise-options.h"
#include "export/result-export.h"
#include "files/output.h"
#include "files/paths.h"

#include <glib/gstdio.h>

#define DEFAULT_LISTS 100
#define FALLIBLE_CURVES "epsort:ep,swiss,epsort-robust" /* the default for a judge who errs */

typedef struct {
    char *curves, *sizes, *every, *shape, *metric, *format, *judgements;
    CliNoiseOptions noise;
} Options;

/* Sets *@recorded, from which the plan borrows. */
static gboolean read_judgements(const Options *options, AnyPlan *plan, AnyJudgements **recorded,
                                GError **error)
{
    if (any_noise_errs(plan->noise) || plan->shape != ANY_SHAPE_RANDOM)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("--judgements does not go with --slips, --blur or --shape."));
    *recorded = any_judgements_load(options->judgements, error);
    if (!*recorded)
        return FALSE;
    if (options->sizes && plan->sizes[0] != (*recorded)->n)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("The judgements are about %u items, so leave out -n."), (*recorded)->n);
    g_autofree char *file = g_filename_display_basename(options->judgements);
    g_autofree char *name = any_text_shorten(file, ANY_MAX_JUDGEMENTS_NAME);
    plan->sizes[0] = (*recorded)->n;
    plan->judgements.name = g_intern_string(name);
    plan->judgements.digest = (*recorded)->digest;
    plan->judgements.chances = (*recorded)->chances;
    return TRUE;
}

static gboolean read_options(const Options *options, AnyPlan *plan, AnyJudgements **recorded,
                             GError **error)
{
    if (options->sizes && !any_plan_parse_sizes(plan, options->sizes, error))
        return FALSE;
    if (options->shape && !any_shape_find(options->shape, &plan->shape, error))
        return FALSE;
    if (!cli_noise_options_apply(&options->noise, &plan->noise, error))
        return FALSE;
    if (options->judgements && !read_judgements(options, plan, recorded, error))
        return FALSE;

    const char *curves = options->curves;
    if (!curves && any_plan_has_wrong_answers(plan))
        curves = FALLIBLE_CURVES;
    plan->lists = DEFAULT_LISTS;
    plan->every = any_plan_default_every(plan->sizes[0]);
    if (curves && !any_plan_parse_curves(plan, curves, NULL, error))
        return FALSE;
    if (!cli_parse_number(options->every, "--every", 1, G_MAXINT, &plan->every, error))
        return FALSE;
    return !options->metric || any_metric_find(options->metric, &plan->metric, error);
}

/* "profiles" or "termination". */
static const char *experiment_name(AnyFinishedLists *finished)
{
    return any_plan_kind_ids[any_finished_lists_plan(finished)->kind];
}

static gboolean run_to_folder(const CliRunOptions *run_options, AnyFinishedLists *finished,
                              AnyTableFormat format, GError **error)
{
    const AnyPlan *plan = any_finished_lists_plan(finished);
    const char *name = experiment_name(finished);
    g_autofree char *checkpoint = cli_checkpoint_path(run_options, name);
    if (!cli_prepare_folder(run_options->output, name, plan, error))
        return FALSE;
    if (!cli_run_plan(run_options, name, finished, checkpoint, error))
        return FALSE;
    if (run_options->shard_text)
        return TRUE;
    g_autoptr(AnyResult) result = cli_summarise(finished, &cli_stop, error);
    if (!result)
        return FALSE;
    if (!any_result_export_folder(result, run_options->output, name, error))
        return FALSE;
    return any_result_export_table(result, format, NULL, error);
}

/* The checkpoint lies beside the file until that is written. */
static gboolean run_to_file(const CliRunOptions *run_options, AnyFinishedLists *finished,
                            AnyTableFormat format, GError **error)
{
    g_autofree char *checkpoint = g_strconcat(run_options->output, ".lists", NULL);
    if (!any_output_check(run_options->output, error))
        return FALSE;
    if (!cli_run_plan(run_options, experiment_name(finished), finished, checkpoint, error))
        return FALSE;
    g_autoptr(AnyResult) result = cli_summarise(finished, &cli_stop, error);
    if (!result)
        return FALSE;
    if (!any_result_export_table(result, format, run_options->output, error))
        return FALSE;
    g_unlink(checkpoint);
    return TRUE;
}

/* With nowhere to keep them, an interrupted run reports on the lists it has finished. */
static gboolean run_to_stream(const CliRunOptions *run_options, AnyFinishedLists *finished,
                              AnyTableFormat format, GError **error)
{
    const AnyPlan *plan = any_finished_lists_plan(finished);
    if (!any_output_check(run_options->output, error))
        return FALSE;
    const gboolean done =
        cli_run_plan(run_options, experiment_name(finished), finished, NULL, error);
    if (any_finished_lists_count(finished) == 0 || cli_is_script_error(error))
        return FALSE;
    if (!done)
        cli_print_message(
            _("These results cover %u of %u lists. With --output DIR, a run can be resumed."),
            any_finished_lists_count(finished), plan->lists);
    g_autoptr(AnyResult) result = cli_summarise(finished, NULL, NULL);
    if (done)
        return any_result_export_table(result, format, run_options->output, error);
    /* @error already says why the run stopped. */
    any_result_export_table(result, format, run_options->output, NULL);
    return FALSE;
}

/* Adds the shared options to a command's @syntax, whose one table of entries fills in @options.
 * Then runs the plan of the preset @preset_id, as the options change it. */
static gboolean run_command(CliSyntax syntax, const char *preset_id, Options *options, char **argv,
                            GError **error)
{
    g_auto(CliRunOptions) run_options;
    cli_run_options_init(
        &run_options,
        _("A folder for data, plots and the checkpoint; or one .txt, .csv or .json file"),
        _("PATH"));
    const GOptionEntry entries[] = {
        CLI_OPTION("shape", 0, &options->shape,
                   _("random (default), sorted, reversed, nearly-sorted or few-distinct"),
                   _("SHAPE")),
        CLI_OPTION("format", 0, &options->format, _("text, csv or json"), _("FORMAT")),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliOptionValues) own = syntax.entries[0];
    G_GNUC_UNUSED g_auto(CliOptionValues) shared = entries;
    syntax.runs_scripts = TRUE;
    syntax.entries[1] = run_options.entries;
    syntax.entries[2] = entries;
    g_auto(GStrv) arguments = cli_parse_options(&syntax, argv, error);
    if (!arguments)
        return FALSE;

    AnyPlan plan = any_preset_plan(any_preset_find(preset_id, NULL));
    g_autoptr(AnyJudgements) recorded = NULL;
    if (!read_options(options, &plan, &recorded, error))
        return FALSE;
    AnyTableFormat format = ANY_TABLE_TEXT;
    any_table_format_of(run_options.output, &format);
    if (!cli_parse_choice(options->format, "--format", any_table_format_ids, &format, error))
        return FALSE;
    if (!cli_run_options_apply(&run_options, &plan, error))
        return FALSE;

    g_autoptr(AnyFinishedLists) finished = any_finished_lists_new(&plan);
    if (cli_output_is_folder(run_options.output))
        return run_to_folder(&run_options, finished, format, error);
    if (any_path_is_stream(run_options.output))
        return run_to_stream(&run_options, finished, format, error);
    return run_to_file(&run_options, finished, format, error);
}

static gboolean bench_profiles(char **argv, GError **error)
{
    Options options = {0};
    const GOptionEntry entries[] = {
        CLI_OPTION("curves", 0, &options.curves,
                   _("Pairs algorithm:estimator (default: the ten of Figure 6)"), "A:E,…"),
        CLI_OPTION("items", 'n', &options.sizes, _("The size of the lists (default 1000)"), "N"),
        CLI_OPTION("every", 0, &options.every, _("Score every so many steps (default N/25)"), "K"),
        CLI_OPTION("metric", 0, &options.metric, _("footrule (default) or kendall"), _("NAME")),
        CLI_NOISE_OPTIONS(&options.noise),
        CLI_OPTION("judgements", 0, &options.judgements,
                   _("Replay the answers recorded in this JSON file"), _("FILE")),
        {0},
    };
    const CliSyntax syntax = {
        .summary = _(
            "Measures the error after k comparisons, in percent of its maximum, on 100 lists by default."),
        .examples =
            "  anysort bench profiles --curves corsort:rho,asort:native -n 1000 --lists 100 --format csv\n"
            "  anysort bench profiles --curves swiss,epsort-robust -n 100 --slips 0.05\n"
            "  anysort bench profiles --lists 2000 --output results",
        .entries = {entries},
    };
    return run_command(syntax, "figure-6", &options, argv, error);
}

static gboolean bench_termination(char **argv, GError **error)
{
    Options options = {0};
    const GOptionEntry entries[] = {
        CLI_OPTION("algorithms", 0, &options.curves,
                   _("The algorithms (default: the seven of Figure 5)"), "A,…"),
        CLI_OPTION("sizes", 0, &options.sizes, _("The sizes of the lists (default 8,16,…,2048)"),
                   "N,…"),
        {0},
    };
    const CliSyntax syntax = {
        .summary = _(
            "Counts the comparisons until the list is sorted, on 100 lists of each size by default."),
        .examples =
            "  anysort bench termination --algorithms corsort,multizip --sizes 8,16 --lists 100 --format csv\n"
            "  anysort bench termination --output termination.json",
        .entries = {entries},
    };
    return run_command(syntax, "figure-5", &options, argv, error);
}

gboolean cli_bench(char **argv, GError **error)
{
    static const CliCommand commands[] = {
        {"profiles", N_("The error after each number of comparisons"), bench_profiles},
        {"termination", N_("The number of comparisons until the list is sorted"),
         bench_termination},
        {"paper", N_("All of the paper’s experiments, with their figures"), cli_bench_paper},
        {0},
    };
    return cli_dispatch(
        commands, _("Measures algorithms on many lists, on all cores."),
        "  anysort bench profiles --curves corsort:rho,asort:native -n 1000 --lists 100\n"
        "  anysort bench termination --algorithms corsort,multizip --sizes 8,16\n"
        "  anysort bench paper --output paper --lists 200",
        argv, error);
}
