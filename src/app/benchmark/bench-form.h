/* The form in which the user edits the plan of a benchmark.
 *
 * Signal "changed": the user has edited a field.
 */
#pragma once

#include "benchmark/plan.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyBenchForm, any_bench_form, ANY, BENCH_FORM, GtkBox)

/* Fills the form from @plan, without emitting "changed". */
void any_bench_form_show(AnyBenchForm *self, const AnyPlan *plan);

/* Fills @plan from the form. Returns FALSE if that plan cannot be run. */
gboolean any_bench_form_read(AnyBenchForm *self, AnyPlan *plan, GError **error);
