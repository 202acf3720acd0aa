#include "course/scene-kinds/all-kinds.h"

#define ADDRESS(name) &(name),

const AnySceneKind *const any_scene_kinds[] = {ANY_SCENE_KINDS(ADDRESS) NULL};
