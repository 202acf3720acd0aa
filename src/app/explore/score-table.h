/* A sortable table of each item's d, a, Δ, ρ and I. Signal: "pointed" (item). */
#pragma once

#include "engine/list.h"
#include "engine/step.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyScoreTable, any_score_table, ANY, SCORE_TABLE, AdwBin)

/* It keeps a reference to @list, and a copy of the scores. */
void any_score_table_show(AnyScoreTable *self, const AnyList *list, const AnyDiagram *diagram);
