/* The options that say which list to sort, and how: shared by trace and render. */
#pragma once

#include "cli/common/command.h"
#include "engine/curve.h"
#include "engine/list.h"

typedef struct {
    char *algorithm, *estimator, *metric, *noise[2];
    char *numbers, *input, *encoding, *size, *seed, *shape;
    GOptionEntry entries[12];
} CliListOptions;

void cli_list_options_init(CliListOptions *options);
void cli_list_options_clear(CliListOptions *options);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CliListOptions, cli_list_options_clear)

gboolean cli_list_options_given(const CliListOptions *options);

/* The caller owns the list. */
AnyList *cli_list_options_list(const CliListOptions *options, GError **error);

/* These leave their results as they are where the options are not given. */
gboolean cli_list_options_curve(const CliListOptions *options, AnyCurve *curve, AnyMetric *metric,
                                AnyNoise *noise, GError **error);
