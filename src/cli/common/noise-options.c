#include "cli/common/noise-options.h"

gboolean cli_noise_options_apply(const CliNoiseOptions *options, AnyNoise *noise, GError **error)
{
    if (options->slips &&
        !any_parse_decimal(options->slips, "--slips", ANY_MAX_SLIPS, &noise->slips, error))
        return FALSE;
    if (options->blur &&
        !any_parse_decimal(options->blur, "--blur", ANY_MAX_BLUR, &noise->blur, error))
        return FALSE;
    return TRUE;
}
