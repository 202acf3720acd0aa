/* Runs a plan on one list. */
#pragma once

#include "benchmark/plan.h"

/* The record (see list-record.h) of list number @index, or NULL if @stop (nullable) asked to stop
 * or a script failed. The caller owns it. @arena is work space. */
GBytes *any_measure_list(const AnyPlan *plan, guint index, AnyArena *arena, const AnyStop *stop,
                         GError **error);
