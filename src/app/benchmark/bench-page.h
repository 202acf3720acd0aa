/* The Benchmark page: the code of `anysort bench`, with a plot that is updated as lists finish. */
#pragma once

#include "app/widgets/page.h"
#include "benchmark/result.h"

G_DECLARE_FINAL_TYPE(AnyBenchPage, any_bench_page, ANY, BENCH_PAGE, AnyPage)

/* Stops any run, and shows @result with its settings. */
void any_bench_page_open(AnyBenchPage *self, const AnyResult *result);

/* What is plotted, or NULL; borrowed until the next turn of the main loop. */
const AnyResult *any_bench_page_result(AnyBenchPage *self);

/* What happens once a file has been chosen. The extension gives the format. */
void any_bench_page_save(AnyBenchPage *self, const char *path);
