/* The options that say which list to sort, and how: shared by trace and render. */
#pragma once

#include "cli/common/command.h"
#include "cli/common/noise-options.h"
#include "engine/curve.h"
#include "engine/list.h"

typedef struct {
    char *algorithm, *estimator, *metric;
    CliNoiseOptions noise;
    char *numbers, *input, *encoding, *size, *seed, *shape;
    GOptionEntry entries[12]; /* one for each of those, and the terminator */
} CliListOptions;

void cli_list_options_init(CliListOptions *options);
void cli_list_options_clear(CliListOptions *options);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CliListOptions, cli_list_options_clear)

/* Whether any option says which list to sort. */
gboolean cli_list_options_given(const CliListOptions *options);

/* Reads or generates the list. The caller owns it. */
AnyList *cli_list_options_make_list(const CliListOptions *options, GError **error);

/* Changes in @curve, @metric and @noise only what the options give. An algorithm that expects
 * errors also brings its usual estimator. */
gboolean cli_list_options_apply(const CliListOptions *options, AnyCurve *curve, AnyMetric *metric,
                                AnyNoise *noise, GError **error);
