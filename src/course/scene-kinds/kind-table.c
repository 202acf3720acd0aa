#include "course/scene-kinds/kind-table.h"

#define ADDRESS(name) &name,

const AnySceneKind *const any_scene_kinds[] = {ANY_SCENE_KINDS(ADDRESS) NULL};
