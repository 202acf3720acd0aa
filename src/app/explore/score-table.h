/* A sortable table of each item's d, a, Δ, ρ and I.
 *
 * Signal "item-selected" (item): the user has selected the row of that item, or none for -1.
 */
#pragma once

#include "engine/list.h"
#include "engine/step.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyScoreTable, any_score_table, ANY, SCORE_TABLE, AdwBin)

/* Shows the scores in @diagram, which it copies. It keeps a reference to @list. */
void any_score_table_show(AnyScoreTable *self, const AnyList *list, const AnyDiagram *diagram);
