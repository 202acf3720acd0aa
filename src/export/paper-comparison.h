/* Our results beside the numbers that the paper published. */
#pragma once

#include "benchmark/presets.h"
#include "benchmark/result.h"

/* A table, as translated text that the caller frees. @result must come from @preset's plan. */
char *any_paper_comparison_text(const AnyPreset *preset, const AnyResult *result);
