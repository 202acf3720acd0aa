/* `anysort estimate` prints what each estimator makes of a partial order. */
#include "base/text.h"
#include "cli/common/command.h"
#include "engine/curve.h"
#include "files/input.h"
#include "files/json-writer.h"
#include "script/name-lookup.h"
#include "view-model/estimator-comparison.h"

#define JSON_DECIMALS 9
#define NAME_WIDTH 12
#define ERROR_WIDTH 16

static void write_result_members(AnyJsonWriter *json, const AnyNamedOrder *named,
                                 const AnyEstimatorResult *result)
{
    any_json_write_string(json, "estimator", result->estimator->id);
    any_json_begin_compact_array(json, "estimate");
    for (guint p = 0; p < named->n; p++)
        any_json_write_string(json, NULL, named->names[result->estimate[p]]);
    any_json_end_array(json);
    any_json_write_decimal(json, "expected_error", result->expected_error, JSON_DECIMALS);
}

static void write_extension_count(AnyJsonWriter *json, const AnyExtensions *extensions)
{
    any_json_write_boolean(json, "exact", extensions->exact);
    if (!extensions->exact) {
        any_json_write_null(json, "extensions");
        any_json_write_integer(json, "samples", ANY_EXTENSION_SAMPLES);
        return;
    }
    /* The count has all its digits for as long as it fits in 64 bits without a sign. */
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    if (extensions->total < 0x1p64L)
        g_snprintf(number, sizeof number, "%" G_GUINT64_FORMAT, (guint64)extensions->total);
    else
        g_ascii_formatd(number, sizeof number, "%.12e", (double)extensions->total);
    any_json_write_verbatim(json, "extensions", number);
}

static void write_all_results(AnyJsonWriter *json, const AnyEstimatorComparison *comparison)
{
    any_json_begin_array(json, "all");
    for (guint i = 0; i < comparison->n_results; i++) {
        any_json_break_line(json, 2);
        any_json_begin_object(json, NULL);
        write_result_members(json, comparison->named, &comparison->results[i]);
        any_json_end_object(json);
    }
    any_json_end_array(json);
}

static void write_rank_chances(AnyJsonWriter *json, const AnyExtensions *extensions, guint n)
{
    any_json_begin_array(json, "rank_chances");
    for (guint x = 0; x < n; x++) {
        any_json_break_line(json, 2);
        any_json_begin_compact_array(json, NULL);
        for (guint rank = 0; rank < n; rank++)
            any_json_write_decimal(json, NULL, any_extensions_chance(extensions, x, rank),
                                   JSON_DECIMALS);
        any_json_end_array(json);
    }
    any_json_end_array(json);
}

static void append_json(GString *text, const AnyEstimatorComparison *comparison,
                        const AnyEstimatorResult *chosen)
{
    const AnyNamedOrder *named = comparison->named;
    AnyJsonWriter json = any_json_writer(text, ANY_JSON_SPACED);
    any_json_begin_object(&json, NULL);
    write_result_members(&json, named, chosen);
    write_extension_count(&json, comparison->extensions);
    any_json_break_line(&json, 1);
    write_all_results(&json, comparison);
    any_json_break_line(&json, 1);
    any_json_write_strings(&json, "items", (const char *const *)named->names);
    any_json_break_line(&json, 1);
    write_rank_chances(&json, comparison->extensions, named->n);
    any_json_end_object(&json);
    g_string_append_c(text, '\n');
}

/* The table has a row for the result @only or, if that is NULL, for each. */
static void append_text(GString *text, const AnyEstimatorComparison *comparison,
                        const AnyEstimatorResult *only)
{
    const AnyNamedOrder *named = comparison->named;
    g_autofree char *count = any_estimator_comparison_describe(comparison);
    g_string_append_printf(text, "%s\n\n", count);
    any_text_pad(text, _("estimator"), -NAME_WIDTH);
    any_text_pad(text, _("expected error"), ERROR_WIDTH);
    g_string_append_printf(text, "  %s\n", _("estimate, smallest first"));
    for (guint i = 0; i < comparison->n_results; i++) {
        const AnyEstimatorResult *result = &comparison->results[i];
        if (only && result != only)
            continue;
        g_string_append_printf(text, "%-*s%*.4f  ", NAME_WIDTH, result->estimator->id, ERROR_WIDTH,
                               result->expected_error);
        for (guint p = 0; p < named->n; p++)
            g_string_append_printf(text, "%s%s", p > 0 ? ", " : "",
                                   named->names[result->estimate[p]]);
        g_string_append_c(text, '\n');
    }
}

typedef struct {
    char *order, *input, *encoding, *estimator, *format;
} Options;

/* The caller frees the order. */
static AnyNamedOrder *read_order(const Options *options, GError **error)
{
    if (options->order && !options->input) {
        AnyNamedOrder *named = any_named_order_parse(options->order, error);
        if (!named)
            cli_make_usage_error(error);
        return named;
    }
    if (options->input && !options->order) {
        g_autofree char *text = cli_read_input(options->input, options->encoding, error);
        if (!text)
            return NULL;
        AnyNamedOrder *named = any_named_order_parse(text, error);
        if (!named)
            any_prefix_error_with_file(options->input, error);
        return named;
    }
    g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE,
                _("Give the order in one way: --order 'a<b, c<d<e', or --input FILE."));
    return NULL;
}

/* Refuses an estimator that needs an algorithm. */
static gboolean check_estimator(const AnyEstimator *estimator, GError **error)
{
    static const AnyAlgorithm no_algorithm = {.name = N_("A partial order")};
    const AnyCurve curve = {.algorithm = &no_algorithm, .estimator = estimator};
    return any_curve_check(curve, 1, error);
}

static gboolean print_estimates(const Options *options, GError **error)
{
    const char *name = options->estimator ? options->estimator : any_rho.id;
    const AnyEstimator *estimator = any_lookup_estimator(name, NULL, error);
    if (!estimator)
        return FALSE;
    CliReportFormat format = CLI_REPORT_TEXT;
    if (!cli_parse_choice(options->format, "--format", cli_report_format_ids, &format, error))
        return FALSE;
    if (!check_estimator(estimator, error))
        return FALSE;
    AnyNamedOrder *named = read_order(options, error);
    if (!named)
        return FALSE;

    g_autoptr(AnyEstimatorComparison) comparison =
        any_estimator_comparison_new(named, &cli_stop, error);
    if (!comparison)
        return FALSE;
    if (!any_estimator_comparison_add(comparison, estimator, &cli_stop, error))
        return FALSE;
    const AnyEstimatorResult *chosen = any_estimator_comparison_find(comparison, estimator);
    g_autoptr(GString) report = g_string_new(NULL);
    if (format == CLI_REPORT_JSON)
        append_json(report, comparison, chosen);
    else
        append_text(report, comparison, options->estimator ? chosen : NULL);
    return cli_print_report(report->str, format, error);
}

gboolean cli_estimate(char **argv, GError **error)
{
    Options options = {0};
    const GOptionEntry entries[] = {
        CLI_OPTION("order", 0, &options.order, _("The partial order"), "'a<b, c<d<e'"),
        CLI_OPTION("input", 'i', &options.input,
                   _("Read it from a file, or from standard input for -"), _("FILE")),
        CLI_ENCODING_OPTION(&options.encoding),
        CLI_OPTION("estimator", 'e', &options.estimator,
                   _("The estimator (default: all in text, rho in JSON)"), _("NAME")),
        CLI_OPTION("format", 0, &options.format, _("text or json"), _("FORMAT")),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliOptionValues) freed_on_return = entries;
    const CliSyntax syntax = {
        .summary = _(
            "Estimates the sorted list from a partial order, with the expected error of the estimate."),
        .examples = "  anysort estimate --order 'a<b, c<d<e'\n"
                    "  anysort estimate --estimator median --order 'a<b, c<d<e' --format json",
        .entries = {entries},
        .runs_scripts = TRUE,
    };
    g_auto(GStrv) arguments = cli_parse_options(&syntax, argv, error);
    if (!arguments)
        return FALSE;
    cli_convert_from_locale(&options.order);
    return print_estimates(&options, error);
}
