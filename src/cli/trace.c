/* anysort trace. A long run prints gigabytes, so steps are written as they come. */
#include "base/text.h"
#include "cli/common/list-options.h"
#include "export/result-export.h"
#include "files/output.h"

typedef struct {
    const AnyList *list;
    AnyTableFormat format;
    guint k;
    const char *less, *greater; /* NULL at step 0 */
    gboolean may_err, is_wrong;
    const char *wrong_mark; /* in the output's encoding */
    const AnyItem *estimate;
    guint32 error;
    double percent;
} Row;

static void append_estimate(GString *text, const Row *row, char separator)
{
    for (guint p = 0; p < row->list->n; p++) {
        if (p > 0)
            g_string_append_c(text, separator);
        g_string_append(text, row->list->labels[row->estimate[p]]);
    }
}

static void append_header(GString *text, AnyTableFormat format, AnyCurve curve, AnyMetric metric,
                          guint n, gboolean may_err)
{
    if (format == ANY_TABLE_JSON) {
        g_string_append_printf(
            text,
            "{\"algorithm\": \"%s\", \"estimator\": \"%s\", \"metric\": \"%s\", \"n\": %u, \"steps\": [",
            curve.algorithm->id, curve.estimator->id, any_metric_ids[metric], n);
    } else if (format == ANY_TABLE_CSV) {
        g_string_append_printf(text, "k,less,greater,error,percent,estimate%s\n",
                               may_err ? ",wrong" : "");
    } else {
        any_text_pad(text, "k", 6);
        any_text_pad(text, _("answer"), 14);
        any_text_pad(text, _("error"), 9);
        g_string_append_printf(text, "%8s  %s\n", "%", _("estimate"));
    }
}

static void append_row(GString *text, const Row *row)
{
    if (row->format == ANY_TABLE_JSON) {
        g_autofree char *less =
            row->less ? g_strdup_printf("[%s, %s]", row->less, row->greater) : g_strdup("null");
        g_string_append_printf(text, "%s\n  {\"k\": %u, \"less\": %s, \"estimate\": [",
                               row->k ? "," : "", row->k, less);
        append_estimate(text, row, ',');
        g_string_append_printf(text, "], \"error\": %u, \"percent\": ", row->error);
        any_append_number(text, row->percent, 6);
        if (row->may_err)
            g_string_append_printf(text, ", \"wrong\": %s", row->is_wrong ? "true" : "false");
        g_string_append_c(text, '}');
        return;
    }
    if (row->format == ANY_TABLE_CSV) {
        g_string_append_printf(text, "%u,%s,%s,%u,", row->k, row->less ? row->less : "",
                               row->less ? row->greater : "", row->error);
        any_append_number(text, row->percent, 6);
        g_string_append_c(text, ',');
    } else {
        g_autofree char *answer =
            row->less ? g_strjoin(" < ", row->less, row->greater, NULL) : g_strdup("");
        g_string_append_printf(text, "%6u %13s %8u %7.1f  ", row->k, answer, row->error,
                               row->percent);
    }
    append_estimate(text, row, ' ');
    if (row->may_err && row->format == ANY_TABLE_CSV)
        g_string_append_printf(text, ",%d", row->is_wrong);
    else if (row->is_wrong)
        g_string_append_printf(text, "  %s", row->wrong_mark);
    g_string_append_c(text, '\n');
}

static gboolean write_run(AnyOutput *output, const AnyList *list, AnyCurve curve, AnyMetric metric,
                          AnyNoise noise, AnyTableFormat format, GError **error)
{
    g_autoptr(AnyArena) arena = any_arena_new();
    g_autoptr(GString) text = g_string_new(NULL);
    AnySimulation simulation = {list->rank, .every = curve.estimator == &any_native,
                                .stop = &cli_stop, .noise = noise};
    AnySorter *sorter = any_sorter_new_simulated(arena, curve.algorithm, list->n,
                                                 curve.estimator->needs_order, &simulation);
    const AnyRunningEstimator running_estimator =
        any_running_estimator_start(curve.estimator, sorter, list->rank);
    append_header(text, format, curve, metric, list->n, any_noise_errs(noise));
    if (!output->path) {
        g_autofree char *local = any_text_to_locale(text->str);
        g_string_assign(text, local);
    }
    g_autofree char *mark =
        output->path ? g_strdup(_("(wrong answer)")) : any_text_to_locale(_("(wrong answer)"));
    for (Row row = {.list = list,
                   .format = format,
                   .may_err = any_noise_errs(noise),
                   .wrong_mark = mark};
         !ferror(output->stream); row.k++) {
        row.estimate = any_running_estimator_estimate(&running_estimator);
        if (simulation.error)
            break;
        row.error = any_metric_measure(metric, row.estimate, list->rank, list->n);
        row.percent = any_metric_percent(metric, row.error, list->n);
        append_row(text, &row);
        fputs(text->str, output->stream);
        g_string_truncate(text, 0);
        if (any_stopped(&cli_stop, &simulation.error) || !any_sorter_ask(sorter))
            break;
        const AnyPair less = any_sorter_answer(sorter, list->rank);
        row.less = list->labels[less.first];
        row.greater = list->labels[less.second];
        row.is_wrong = any_pair_is_wrong(less, list->rank);
    }
    if (simulation.error) {
        g_propagate_error(error, simulation.error);
        return FALSE;
    }
    if (format == ANY_TABLE_JSON)
        fputs("\n]}\n", output->stream);
    if (!any_output_commit(output, error))
        return FALSE;
    if (simulation.outcome.misled_error)
        cli_say(_("After a wrong answer, the script ended in an error: %s"),
                simulation.outcome.misled_error->message);
    return TRUE;
}

gboolean cli_trace(char **argv, GError **error)
{
    g_auto(CliListOptions) options;
    cli_list_options_init(&options);
    char *format_name = NULL, *path = NULL;
    const GOptionEntry entries[] = {
        CLI_OPTION("format", 0, &format_name, _("text, csv or json"), _("FORMAT")),
        CLI_OPTION("output", 'o', &path, _("Write to a file rather than standard output"),
                   _("FILE")),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliStrings) strings = entries;
    const CliSyntax syntax = {
        NULL,
        _("Prints the answer, the estimate and its error after each comparison."),
        "  anysort trace --algorithm corsort --estimator rho --list 4,2,3,1,5 --format json\n"
        "  anysort trace --algorithm quicksort --estimator native -n 20 --seed 7 --shape nearly-sorted\n"
        "  anysort trace --input numbers.txt --metric kendall",
        {options.entries, entries},
        TRUE};
    g_auto(GStrv) arguments = cli_parse(&syntax, argv, error);
    AnyCurve curve = {any_algorithms[0], &any_rho};
    AnyMetric metric = ANY_METRIC_FOOTRULE;
    AnyNoise noise = ANY_NO_NOISE;
    guint format = ANY_TABLE_TEXT;
    if (!arguments || !cli_list_options_curve(&options, &curve, &metric, &noise, error))
        return FALSE;
    any_table_format_of(path, &format);
    if (!cli_choice(format_name, "--format", any_table_format_ids, &format, error))
        return FALSE;
    g_autoptr(AnyList) list = cli_list_options_list(&options, error);
    if (!list || !any_curve_check(curve, list->n, error))
        return FALSE;
    g_autoptr(AnyOutput) output = any_output_open(path, error);
    return output && write_run(output, list, curve, metric, noise, format, error);
}
