/* anysort bench profiles, anysort bench termination */
#include "benchmark/presets.h"
#include "cli/benchmark/plan-run.h"
#include "export/result-export.h"
#include "files/output.h"
#include "files/paths.h"

#include "base/text.h"
#include "benchmark/recorded-judgements.h"
#include <glib/gstdio.h>

#define DEFAULT_LISTS 100
#define FALLIBLE_CURVES "epsort:ep,swiss,epsort-robust" /* the default for a judge who errs */

typedef struct {
    char *curves, *sizes, *every, *shape, *metric, *format, *noise[2], *judgements;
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
    g_autofree char *name = any_text_plain(file, ANY_MAX_JUDGEMENTS_NAME);
    plan->sizes[0] = (*recorded)->n;
    plan->judgements.name = g_intern_string(name);
    plan->judgements.digest = (*recorded)->digest;
    plan->judgements.chances = (*recorded)->chances;
    return TRUE;
}

static gboolean read_options(const Options *options, AnyPlan *plan, AnyJudgements **recorded,
                             GError **error)
{
    if ((options->sizes && !any_plan_parse_sizes(plan, options->sizes, error)) ||
        (options->shape && !any_shape_find(options->shape, &plan->shape, error)) ||
        !cli_noise(options->noise, &plan->noise, error) ||
        (options->judgements && !read_judgements(options, plan, recorded, error)))
        return FALSE;
    const char *curves =
        options->curves || !any_plan_errs(plan) ? options->curves : FALLIBLE_CURVES;
    plan->lists = DEFAULT_LISTS;
    plan->every = any_plan_default_every(plan->sizes[0]);
    return (!curves || any_plan_parse_curves(plan, curves, NULL, error)) &&
           cli_number(options->every, "--every", 1, G_MAXINT, &plan->every, error) &&
           (!options->metric || any_metric_find(options->metric, &plan->metric, error));
}

static gboolean run_to_folder(const CliJob *job, AnyFinishedLists *samples, AnyTableFormat format,
                              GError **error)
{
    const AnyPlan *plan = any_finished_lists_plan(samples);
    const char *name = any_plan_kind_ids[plan->kind];
    g_autofree char *checkpoint = cli_job_checkpoint_path(job, name);
    if (!cli_check_folder(job->output, name, plan, error) ||
        !cli_job_run(job, name, samples, checkpoint, error))
        return FALSE;
    if (job->shard_text)
        return TRUE;
    g_autoptr(AnyResult) result = cli_summarise(samples, &cli_stop, error);
    return result && any_result_export_folder(result, job->output, name, error) &&
           any_result_export_table(result, format, NULL, error);
}

/* The checkpoint lies beside the file until that is written. */
static gboolean run_to_file(const CliJob *job, AnyFinishedLists *samples, AnyTableFormat format,
                            GError **error)
{
    g_autofree char *checkpoint = g_strconcat(job->output, ".lists", NULL);
    if (!any_output_check(job->output, error) ||
        !cli_job_run(job, any_plan_kind_ids[any_finished_lists_plan(samples)->kind], samples,
                     checkpoint, error))
        return FALSE;
    g_autoptr(AnyResult) result = cli_summarise(samples, &cli_stop, error);
    if (!result || !any_result_export_table(result, format, job->output, error))
        return FALSE;
    g_unlink(checkpoint);
    return TRUE;
}

/* With nowhere to keep them, an interrupted run reports on the lists it has finished. */
static gboolean run_to_stream(const CliJob *job, AnyFinishedLists *samples, AnyTableFormat format,
                              GError **error)
{
    const AnyPlan *plan = any_finished_lists_plan(samples);
    if (!any_output_check(job->output, error))
        return FALSE;
    const gboolean done = cli_job_run(job, any_plan_kind_ids[plan->kind], samples, NULL, error);
    if (any_finished_lists_count(samples) == 0 ||
        (!done && error && (*error)->domain == ANY_SCRIPT_ERROR))
        return FALSE;
    if (!done)
        cli_say(_("These results cover %u of %u lists. With --output DIR, a run can be resumed."),
                any_finished_lists_count(samples), plan->lists);
    g_autoptr(AnyResult) result = cli_summarise(samples, NULL, NULL);
    return any_result_export_table(result, format, job->output, done ? error : NULL) && done;
}

static gboolean run(CliSyntax syntax, const char *preset, Options *options, char **argv,
                    GError **error)
{
    g_auto(CliJob) job;
    cli_job_init(&job,
                 _("A folder for data, plots and the checkpoint; or one .txt, .csv or .json file"),
                 _("PATH"));
    const GOptionEntry entries[] = {
        CLI_OPTION("shape", 0, &options->shape,
                   _("random (default), sorted, reversed, nearly-sorted or few-distinct"),
                   _("SHAPE")),
        CLI_OPTION("format", 0, &options->format, _("text, csv or json"), _("FORMAT")),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliStrings) own = syntax.entries[0];
    G_GNUC_UNUSED g_auto(CliStrings) shared = entries;
    syntax.runs_scripts = TRUE;
    syntax.entries[1] = job.entries;
    syntax.entries[2] = entries;
    g_auto(GStrv) arguments = cli_parse(&syntax, argv, error);
    AnyPlan plan = any_preset_plan(any_preset_find(preset, NULL));
    AnyTableFormat format = ANY_TABLE_TEXT;
    any_table_format_of(job.output, &format);
    g_autoptr(AnyJudgements) recorded = NULL;
    if (!arguments || !read_options(options, &plan, &recorded, error) ||
        !cli_choice(options->format, "--format", any_table_format_ids, &format, error) ||
        !cli_job_configure(&job, &plan, error))
        return FALSE;

    g_autoptr(AnyFinishedLists) samples = any_finished_lists_new(&plan);
    if (cli_output_is_folder(job.output))
        return run_to_folder(&job, samples, format, error);
    return (any_path_is_stream(job.output) ? run_to_stream : run_to_file)(&job, samples, format,
                                                                          error);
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
        CLI_NOISE_OPTIONS(options.noise),
        CLI_OPTION("judgements", 0, &options.judgements,
                   _("Replay the answers recorded in this JSON file"), _("FILE")),
        {0},
    };
    const CliSyntax syntax = {
        NULL,
        _("Measures the error after k comparisons, in percent of its maximum, on 100 lists by default."),
        "  anysort bench profiles --curves corsort:rho,asort:native -n 1000 --lists 100 --format csv\n"
        "  anysort bench profiles --curves swiss,epsort-robust -n 100 --slips 0.05\n"
        "  anysort bench profiles --lists 2000 --output results",
        .entries = {entries}};
    return run(syntax, "figure-6", &options, argv, error);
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
        NULL,
        _("Counts the comparisons until the list is sorted, on 100 lists of each size by default."),
        "  anysort bench termination --algorithms corsort,multizip --sizes 8,16 --lists 100 --format csv\n"
        "  anysort bench termination --output termination.json",
        .entries = {entries}};
    return run(syntax, "figure-5", &options, argv, error);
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
