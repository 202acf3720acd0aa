/* `anysort trace` prints every step of one run. A long run prints gigabytes, so each step is
 * written as it comes. */
#include "base/text.h"
#include "cli/common/list-options.h"
#include "export/result-export.h"
#include "files/json-writer.h"
#include "files/output.h"

#define PERCENT_DECIMALS 6

typedef struct {
    const AnyList *list;
    AnyCurve curve;
    AnyMetric metric;
    AnyNoise noise;
} Run;

typedef struct {
    guint k;
    const char *less, *greater; /* the labels of the answer; NULL at step 0 */
    gboolean is_wrong;
    const AnyItem *estimate;
    guint32 error;
    double percent;
} Step;

typedef struct {
    const Run *run;
    GString *text;          /* what has yet to be written out */
    AnyJsonWriter json;     /* appends to that text */
    const char *wrong_mark; /* in the output's encoding */
} Printer;

static void append_estimate(GString *text, const AnyList *list, const AnyItem *estimate,
                            char separator)
{
    for (guint p = 0; p < list->n; p++) {
        if (p > 0)
            g_string_append_c(text, separator);
        g_string_append(text, list->labels[estimate[p]]);
    }
}

static void print_text_header(Printer *printer)
{
    any_text_pad(printer->text, "k", 6);
    any_text_pad(printer->text, _("answer"), 14);
    any_text_pad(printer->text, _("error"), 9);
    g_string_append_printf(printer->text, "%8s  %s\n", "%", _("estimate"));
}

static void print_text_step(Printer *printer, const Step *step)
{
    g_autofree char *answer = NULL;
    if (step->less)
        answer = g_strconcat(step->less, " < ", step->greater, NULL);
    g_string_append_printf(printer->text, "%6u %13s %8u %7.1f  ", step->k, answer ? answer : "",
                           step->error, step->percent);
    append_estimate(printer->text, printer->run->list, step->estimate, ' ');
    if (step->is_wrong)
        g_string_append_printf(printer->text, "  %s", printer->wrong_mark);
    g_string_append_c(printer->text, '\n');
}

static void print_csv_header(Printer *printer)
{
    g_string_append(printer->text, "k,less,greater,error,percent,estimate");
    if (any_noise_errs(printer->run->noise))
        g_string_append(printer->text, ",wrong");
    g_string_append_c(printer->text, '\n');
}

static void print_csv_step(Printer *printer, const Step *step)
{
    GString *text = printer->text;
    const char *less = step->less ? step->less : "";
    const char *greater = step->greater ? step->greater : "";
    g_string_append_printf(text, "%u,%s,%s,%u,", step->k, less, greater, step->error);
    any_append_number(text, step->percent, PERCENT_DECIMALS);
    g_string_append_c(text, ',');
    append_estimate(text, printer->run->list, step->estimate, ' ');
    if (any_noise_errs(printer->run->noise))
        g_string_append(text, step->is_wrong ? ",1" : ",0");
    g_string_append_c(text, '\n');
}

static void print_json_header(Printer *printer)
{
    const Run *run = printer->run;
    AnyJsonWriter *json = &printer->json;
    any_json_begin_object(json, NULL);
    any_json_write_string(json, "algorithm", run->curve.algorithm->id);
    any_json_write_string(json, "estimator", run->curve.estimator->id);
    any_json_write_string(json, "metric", any_metric_ids[run->metric]);
    any_json_write_integer(json, "n", run->list->n);
    any_json_begin_array(json, "steps");
}

/* The labels of a list are valid JSON numbers, and keep the digits that their user wrote. */
static void print_json_step(Printer *printer, const Step *step)
{
    const AnyList *list = printer->run->list;
    AnyJsonWriter *json = &printer->json;
    any_json_break_line(json, 2);
    any_json_begin_object(json, NULL);
    any_json_write_integer(json, "k", step->k);
    if (step->less) {
        any_json_begin_array(json, "less");
        any_json_write_verbatim(json, NULL, step->less);
        any_json_write_verbatim(json, NULL, step->greater);
        any_json_end_array(json);
    } else {
        any_json_write_null(json, "less");
    }
    /* The labels go to the writer all at once: a call for each makes a trace about 15 % slower. */
    g_autoptr(GString) labels = g_string_new(NULL);
    append_estimate(labels, list, step->estimate, ',');
    any_json_begin_array(json, "estimate");
    any_json_write_verbatim(json, NULL, labels->str);
    any_json_end_array(json);
    any_json_write_integer(json, "error", step->error);
    any_json_write_decimal(json, "percent", step->percent, PERCENT_DECIMALS);
    if (any_noise_errs(printer->run->noise))
        any_json_write_boolean(json, "wrong", step->is_wrong);
    any_json_end_object(json);
}

static void print_json_footer(Printer *printer)
{
    any_json_break_line(&printer->json, 0);
    any_json_end_array(&printer->json);
    any_json_end_object(&printer->json);
    g_string_append_c(printer->text, '\n');
}

typedef struct {
    void (*print_header)(Printer *printer);
    void (*print_step)(Printer *printer, const Step *step);
    void (*print_footer)(Printer *printer); /* nullable */
} Format;

static const Format FORMATS[] = {
    [ANY_TABLE_TEXT] = {print_text_header, print_text_step, NULL},
    [ANY_TABLE_CSV] = {print_csv_header, print_csv_step, NULL},
    [ANY_TABLE_JSON] = {print_json_header, print_json_step, print_json_footer},
};

static void flush(Printer *printer, AnyOutput *output)
{
    fputs(printer->text->str, output->stream);
    g_string_truncate(printer->text, 0);
}

/* A file gets UTF-8, and standard output the locale's encoding. The caller frees the result. */
static char *encode_for(const AnyOutput *output, const char *text)
{
    return output->path ? g_strdup(text) : any_text_to_locale(text);
}

/* Runs the sort until it ends, the output fails, or @simulation has an error. */
static void print_steps(Printer *printer, const Format *format, AnySimulation *simulation,
                        AnyArena *arena, AnyOutput *output)
{
    const Run *run = printer->run;
    const AnyList *list = run->list;
    AnySorter *sorter = any_sorter_new_simulated(arena, run->curve.algorithm, list->n,
                                                 run->curve.estimator->needs_order, simulation);
    const AnyRunningEstimator estimator =
        any_running_estimator_start(run->curve.estimator, sorter, list->rank);
    Step step = {0};
    while (!ferror(output->stream)) {
        step.estimate = any_running_estimator_estimate(&estimator);
        if (simulation->error)
            return;
        step.error = any_metric_measure(run->metric, step.estimate, list->rank, list->n);
        step.percent = any_metric_percent(run->metric, step.error, list->n);
        format->print_step(printer, &step);
        flush(printer, output);

        if (any_stopped(&cli_stop, &simulation->error))
            return;
        if (!any_sorter_ask(sorter))
            return;
        const AnyPair less = any_sorter_answer(sorter, list->rank);
        step.k++;
        step.less = list->labels[less.first];
        step.greater = list->labels[less.second];
        step.is_wrong = any_pair_is_wrong(less, list->rank);
    }
}

static gboolean print_run(const Run *run, const Format *format, AnyOutput *output, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_autofree char *wrong_mark = encode_for(output, _("(wrong answer)"));
    Printer printer = {
        .run = run,
        .text = text,
        .json = any_json_writer(text, ANY_JSON_SPACED),
        .wrong_mark = wrong_mark,
    };
    format->print_header(&printer);
    g_autofree char *header = encode_for(output, text->str);
    g_string_assign(text, header);

    g_autoptr(AnyArena) arena = any_arena_new();
    AnySimulation simulation = {
        .rank = run->list->rank,
        .every = run->curve.estimator == &any_native ? 1 : 0,
        .stop = &cli_stop,
        .noise = run->noise,
    };
    print_steps(&printer, format, &simulation, arena, output);
    if (simulation.error) {
        g_propagate_error(error, simulation.error);
        return FALSE;
    }
    if (format->print_footer) {
        format->print_footer(&printer);
        flush(&printer, output);
    }
    if (!any_output_commit(output, error))
        return FALSE;
    if (simulation.outcome.wrong_answer_error)
        cli_print_message(_("After a wrong answer, the script ended in an error: %s"),
                          simulation.outcome.wrong_answer_error->message);
    return TRUE;
}

gboolean cli_trace(char **argv, GError **error)
{
    g_auto(CliListOptions) options;
    cli_list_options_init(&options);
    char *format_name = NULL;
    char *path = NULL;
    const GOptionEntry entries[] = {
        CLI_OPTION("format", 0, &format_name, _("text, csv or json"), _("FORMAT")),
        CLI_OPTION("output", 'o', &path, _("Write to a file rather than standard output"),
                   _("FILE")),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliOptionValues) freed_on_return = entries;
    const CliSyntax syntax = {
        .summary = _("Prints the answer, the estimate and its error after each comparison."),
        .examples =
            "  anysort trace --algorithm corsort --estimator rho --list 4,2,3,1,5 --format json\n"
            "  anysort trace --algorithm quicksort --estimator native -n 20 --seed 7 --shape nearly-sorted\n"
            "  anysort trace --input numbers.txt --metric kendall",
        .entries = {options.entries, entries},
        .runs_scripts = TRUE,
    };
    g_auto(GStrv) arguments = cli_parse_options(&syntax, argv, error);
    if (!arguments)
        return FALSE;
    Run run = {
        .curve = {.algorithm = any_algorithms[0], .estimator = &any_rho},
        .metric = ANY_METRIC_FOOTRULE,
        .noise = ANY_NO_NOISE,
    };
    if (!cli_list_options_apply(&options, &run.curve, &run.metric, &run.noise, error))
        return FALSE;
    AnyTableFormat format = ANY_TABLE_TEXT;
    any_table_format_of(path, &format);
    if (!cli_parse_choice(format_name, "--format", any_table_format_ids, &format, error))
        return FALSE;
    g_autoptr(AnyList) list = cli_list_options_make_list(&options, error);
    if (!list)
        return FALSE;
    run.list = list;
    if (!any_curve_check(run.curve, list->n, error))
        return FALSE;
    g_autoptr(AnyOutput) output = any_output_open(path, error);
    if (!output)
        return FALSE;
    return print_run(&run, &FORMATS[format], output, error);
}
