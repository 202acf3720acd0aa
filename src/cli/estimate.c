/* anysort estimate */
#include "base/text.h"
#include "cli/common/command.h"
#include "engine/curve.h"
#include "files/input.h"
#include "files/json-document.h"
#include "files/output.h"
#include "script/name-lookup.h"
#include "view-model/estimator-comparison.h"

static void append_names(GString *json, const AnyNamedOrder *named, const AnyItem *items)
{
    for (guint p = 0; p < named->n; p++) {
        g_autofree char *name = any_json_quote(named->names[items ? items[p] : p]);
        g_string_append_printf(json, "%c%s", p ? ',' : '[', name);
    }
    g_string_append_c(json, ']');
}

static void append_verdict(GString *json, const AnyNamedOrder *named,
                           const AnyEstimatorResult *verdict)
{
    g_string_append_printf(json, "\"estimator\": \"%s\", \"estimate\": ", verdict->estimator->id);
    append_names(json, named, verdict->estimate);
    any_append_number(g_string_append(json, ", \"expected_error\": "), verdict->expected_error, 9);
}

static void append_count(GString *json, const AnyExtensions *extensions)
{
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    if (!extensions->exact)
        g_string_append_printf(json, "null, \"samples\": %d", ANY_EXTENSION_SAMPLES);
    else if (extensions->total < 0x1p64L)
        g_string_append_printf(json, "%" G_GUINT64_FORMAT, (guint64)extensions->total);
    else
        g_string_append(json,
                        g_ascii_formatd(number, sizeof number, "%.12e", (double)extensions->total));
}

static char *describe_as_json(const AnyEstimatorComparison *estimator_comparison,
                              const AnyEstimatorResult *chosen)
{
    const AnyNamedOrder *named = estimator_comparison->named;
    GString *json = g_string_new("{");
    append_verdict(json, named, chosen);
    g_string_append_printf(json, ", \"exact\": %s, \"extensions\": ",
                           estimator_comparison->extensions->exact ? "true" : "false");
    append_count(json, estimator_comparison->extensions);
    for (guint i = 0; i < estimator_comparison->n_results; i++) {
        append_verdict(g_string_append(json, i ? ",\n  {" : ",\n \"all\": [\n  {"), named,
                       &estimator_comparison->results[i]);
        g_string_append_c(json, '}');
    }
    append_names(g_string_append(json, "],\n \"items\": "), named, NULL);
    for (guint x = 0; x < named->n; x++) {
        g_string_append(json, x ? "],\n  [" : ",\n \"rank_chances\": [\n  [");
        for (guint rank = 0; rank < named->n; rank++)
            any_append_number(g_string_append(json, rank ? "," : ""),
                              any_extensions_chance(estimator_comparison->extensions, x, rank), 9);
    }
    return g_string_free(g_string_append(json, "]]}\n"), FALSE);
}

/* Of @only, or of all. */
static char *describe_as_text(const AnyEstimatorComparison *estimator_comparison,
                              const AnyEstimatorResult *only)
{
    g_autofree char *count = any_estimator_comparison_describe(estimator_comparison);
    GString *text = g_string_append(g_string_new(count), "\n\n");
    any_text_pad(text, _("estimator"), -12);
    any_text_pad(text, _("expected error"), 16);
    g_string_append_printf(text, "  %s\n", _("estimate, smallest first"));
    for (const AnyEstimatorResult *verdict = estimator_comparison->results;
         verdict < estimator_comparison->results + estimator_comparison->n_results; verdict++) {
        if (only && verdict != only)
            continue;
        g_string_append_printf(text, "%-12s%16.4f  ", verdict->estimator->id,
                               verdict->expected_error);
        for (guint p = 0; p < estimator_comparison->named->n; p++)
            g_string_append_printf(text, "%s%s", p ? ", " : "",
                                   estimator_comparison->named->names[verdict->estimate[p]]);
        g_string_append_c(text, '\n');
    }
    return g_string_free(text, FALSE);
}

gboolean cli_estimate(char **argv, GError **error)
{
    char *order = NULL, *input = NULL, *encoding = NULL, *name = NULL, *format = NULL;
    const GOptionEntry entries[] = {
        CLI_OPTION("order", 0, &order, _("The partial order"), "'a<b, c<d<e'"),
        CLI_OPTION("input", 'i', &input, _("Read it from a file, or from standard input for -"),
                   _("FILE")),
        CLI_ENCODING_OPTION(&encoding),
        CLI_OPTION("estimator", 'e', &name, _("The estimator (default: all in text, rho in JSON)"),
                   _("NAME")),
        CLI_OPTION("format", 0, &format, _("text or json"), _("FORMAT")),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliStrings) strings = entries;
    const CliSyntax syntax = {
        NULL,
        _("Estimates the sorted list from a partial order, with the expected error of the estimate."),
        "  anysort estimate --order 'a<b, c<d<e'\n"
        "  anysort estimate --estimator median --order 'a<b, c<d<e' --format json",
        {entries},
        TRUE};
    g_auto(GStrv) arguments = cli_parse(&syntax, argv, error);
    cli_words(&order);
    guint json = FALSE;
    const AnyEstimator *estimator =
        arguments ? any_lookup_estimator(name ? name : "rho", NULL, error) : NULL;
    if (!estimator ||
        !cli_choice(format, "--format", (const char *[]){"text", "json", NULL}, &json, error) ||
        !any_curve_check(
            (AnyCurve){&(const AnyAlgorithm){.name = N_("A partial order")}, estimator}, 1, error))
        return FALSE;
    if (!order == !input)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Give the order in one way: --order 'a<b, c<d<e', or --input FILE."));

    g_autofree char *text = input ? cli_read_input(input, encoding, error) : g_strdup(order);
    AnyNamedOrder *named = text ? any_named_order_parse(text, error) : NULL;
    if (text && !named)
        return input ? any_blame_file(input, error) : cli_blame_usage(error);
    g_autoptr(AnyEstimatorComparison) estimator_comparison =
        named ? any_estimator_comparison_new(named, &cli_stop, error) : NULL;
    if (!estimator_comparison ||
        !any_estimator_comparison_add(estimator_comparison, estimator, &cli_stop, error))
        return FALSE;
    const AnyEstimatorResult *verdict =
        any_estimator_comparison_find(estimator_comparison, estimator);
    g_autofree char *report = json ? describe_as_json(estimator_comparison, verdict)
                                   : describe_as_text(estimator_comparison, name ? verdict : NULL);
    return json ? any_output_write(NULL, report, -1, error)
                : any_output_write_text(NULL, report, error);
}
