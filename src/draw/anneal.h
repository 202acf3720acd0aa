/* Untangles a small diagram by simulated annealing. See any_untangle(). */
#pragma once

#include "engine/diagram.h"

void any_anneal(const AnyDiagram *diagram, guint16 *columns, guint effort);
