/* The settings of a benchmark. Signal: "changed", by the user. */
#pragma once

#include "benchmark/plan.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyBenchForm, any_bench_form, ANY, BENCH_FORM, GtkBox)

void any_bench_form_show(AnyBenchForm *self, const AnyPlan *plan);

/* Reads and checks the settings. */
gboolean any_bench_form_read(AnyBenchForm *self, AnyPlan *plan, GError **error);
