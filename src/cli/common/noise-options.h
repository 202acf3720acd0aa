/* The options that make the simulated judge err. */
#pragma once

#include "cli/common/options.h"
#include "engine/statistics/noise.h"

typedef struct {
    char *slips, *blur;
} CliNoiseOptions;

/* clang-format off */
#define CLI_NOISE_OPTIONS(options) \
    CLI_OPTION("slips", 0, &(options)->slips, _("The judge reverses each answer with this chance, such as 0.05"), "P"), \
    CLI_OPTION("blur", 0, &(options)->blur, _("The judge confuses close items: noise on values from N(0, 1), such as 0.3"), "S")
/* clang-format on */

/* Changes in @noise only what the options give. */
gboolean cli_noise_options_apply(const CliNoiseOptions *options, AnyNoise *noise, GError **error);
