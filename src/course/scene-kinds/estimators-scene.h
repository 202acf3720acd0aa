/* The kind Estimators: a partial order, and what each estimator makes of it. */
#pragma once

#include "course/scene-kinds/all-kinds.h"

typedef struct {
    char *order; /* as files/named-order.h reads it */
    /* What a lesson or an option asks for. Only the estimator of its first curve is used. */
    AnySortSettings requested;
} AnyEstimatorsSetup;

/* Borrowed from a @scene of that kind. */
AnyEstimatorsSetup *any_estimators_setup(const AnyScene *scene);

/* If this estimator is a script, it is shown beside the built-in ones. */
const AnyEstimator *any_estimators_scene_get_extra(const AnyScene *scene);
void any_estimators_scene_set_extra(AnyScene *scene, const AnyEstimator *estimator);
