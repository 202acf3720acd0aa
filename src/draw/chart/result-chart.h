/* A benchmark's result as a chart. */
#pragma once

#include "benchmark/result.h"
#include "draw/chart/chart.h"

/* The caller frees the chart. The paper's experiments get the paper's subplots. */
AnyChart *any_result_chart_new(const AnyResult *result);

/* A size that suits @chart. */
void any_result_chart_default_size(const AnyChart *chart, int *width, int *height);
