/* The records of the lists finished so far. Reference-counted; any thread may use it. */
#pragma once

#include "benchmark/plan.h"

typedef struct AnySamples AnySamples;

AnySamples *any_samples_new(const AnyPlan *plan);
AnySamples *any_samples_ref(AnySamples *samples);
void any_samples_unref(AnySamples *samples);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnySamples, any_samples_unref)

const AnyPlan *any_samples_plan(const AnySamples *samples);

/* Takes ownership of @record. List @index must not be there yet. */
void any_samples_put(AnySamples *samples, guint index, GBytes *record);

/* Borrowed for as long as @samples lives; NULL if that list is not finished. */
GBytes *any_samples_get(AnySamples *samples, guint index);

guint any_samples_count(AnySamples *samples);
