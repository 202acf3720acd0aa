#include "cli/common/list-options.h"

#include "files/input.h"
#include "files/number-list.h"
#include "script/name-lookup.h"

void cli_list_options_init(CliListOptions *options)
{
    *options = (CliListOptions){
        .entries = {
            CLI_OPTION(
                "algorithm", 'a', &options->algorithm,
                _("The algorithm (default corsort): a name from “anysort list”, or FILE.lua"),
                _("NAME")),
            CLI_OPTION("estimator", 'e', &options->estimator, _("The estimator (default rho)"),
                       _("NAME")),
            CLI_OPTION("metric", 0, &options->metric, _("footrule (default) or kendall"),
                       _("NAME")),
            CLI_OPTION("list", 'l', &options->numbers, _("The numbers to sort"), "4,2,3"),
            CLI_OPTION("input", 'i', &options->input,
                       _("Read them from a file, or from standard input for -"), _("FILE")),
            CLI_ENCODING_OPTION(&options->encoding),
            CLI_OPTION("items", 'n', &options->size, _("Generate a list of this size"), "N"),
            CLI_OPTION("seed", 0, &options->seed, _("The seed of that list (default 1)"), "S"),
            CLI_OPTION("shape", 0, &options->shape,
                       _("random (default), sorted, reversed, nearly-sorted or few-distinct"),
                       _("SHAPE")),
            CLI_NOISE_OPTIONS(&options->noise),
        }};
}

void cli_list_options_clear(CliListOptions *options)
{
    cli_option_values_free(options->entries);
}

gboolean cli_list_options_given(const CliListOptions *options)
{
    return options->numbers || options->input || options->size || options->seed || options->shape;
}

static AnyList *read_list(const char *path, const char *encoding, GError **error)
{
    g_autofree char *text = cli_read_input(path, encoding, error);
    if (!text)
        return NULL;
    AnyList *list = any_list_parse(text, ANY_MAX_TRACE_ITEMS, error);
    if (!list)
        any_prefix_error_with_file(path, error);
    return list;
}

static AnyList *generate_list(const CliListOptions *options, GError **error)
{
    guint n = 0;
    if (!cli_parse_number(options->size, "-n", 1, ANY_MAX_TRACE_ITEMS, &n, error))
        return NULL;
    guint seed = 1;
    if (!cli_parse_number(options->seed, "--seed", 0, G_MAXUINT32, &seed, error))
        return NULL;
    AnyShape shape = ANY_SHAPE_RANDOM;
    if (!cli_parse_choice(options->shape, "--shape", any_shape_ids, &shape, error))
        return NULL;
    return any_list_generate(shape, n, seed);
}

static gboolean gives_list_in_one_way(const CliListOptions *options)
{
    if (options->size)
        return !options->numbers && !options->input;
    if (options->seed || options->shape)
        return FALSE;
    if (options->numbers)
        return !options->input;
    return options->input != NULL;
}

AnyList *cli_list_options_make_list(const CliListOptions *options, GError **error)
{
    if (!gives_list_in_one_way(options)) {
        g_set_error(
            error, ANY_ERROR, ANY_ERROR_USAGE,
            _("Give the list in one way: --list 4,2,3, or --input FILE, or -n N with --seed and --shape if you like."));
        return NULL;
    }
    if (options->input)
        return read_list(options->input, options->encoding, error);
    if (options->numbers) {
        AnyList *list = any_list_parse(options->numbers, ANY_MAX_TRACE_ITEMS, error);
        if (!list)
            cli_make_usage_error(error);
        return list;
    }
    return generate_list(options, error);
}

gboolean cli_list_options_apply(const CliListOptions *options, AnyCurve *curve, AnyMetric *metric,
                                AnyNoise *noise, GError **error)
{
    if (options->algorithm) {
        curve->algorithm = any_lookup_algorithm(options->algorithm, NULL, error);
        if (!curve->algorithm)
            return FALSE;
        if (curve->algorithm->expects_errors)
            curve->estimator = any_usual_estimator(curve->algorithm);
    }
    if (options->estimator) {
        curve->estimator = any_lookup_estimator(options->estimator, NULL, error);
        if (!curve->estimator)
            return FALSE;
    }
    if (!cli_noise_options_apply(&options->noise, noise, error))
        return FALSE;
    return !options->metric || any_metric_find(options->metric, metric, error);
}
