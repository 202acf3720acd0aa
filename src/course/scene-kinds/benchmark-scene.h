/* The kind Benchmark: the profiles of up to four curves, over many generated lists. */
#pragma once

#include "benchmark/plan.h"
#include "course/scene-kinds/all-kinds.h"

/* The benchmark of a @scene of that kind. */
AnyPlan any_benchmark_scene_plan(const AnyScene *scene);

/* Its inverse, with no more lists than a scene may have. NULL if no scene can show @plan. The
 * caller owns the result. */
AnyScene *any_benchmark_scene_new(const AnyPlan *plan);
