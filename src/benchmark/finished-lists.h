/* The records of the lists finished so far. Reference-counted; any thread may use it. */
#pragma once

#include "benchmark/plan.h"

typedef struct AnyFinishedLists AnyFinishedLists;

AnyFinishedLists *any_finished_lists_new(const AnyPlan *plan);
AnyFinishedLists *any_finished_lists_ref(AnyFinishedLists *finished);
void any_finished_lists_unref(AnyFinishedLists *finished);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyFinishedLists, any_finished_lists_unref)

const AnyPlan *any_finished_lists_plan(const AnyFinishedLists *finished);

/* Takes ownership of @record. List @index must not be there yet. */
void any_finished_lists_put(AnyFinishedLists *finished, guint index, GBytes *record);

/* Borrowed for as long as @finished lives; NULL if that list is not finished. */
GBytes *any_finished_lists_get(AnyFinishedLists *finished, guint index);

guint any_finished_lists_count(AnyFinishedLists *finished);
