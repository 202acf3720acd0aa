/* All the kinds of scene. */
#pragma once

#include "course/scene-kinds/table.h" /* made from the table in scene-kinds/meson.build */
#include "course/scene/scene.h"

/* Declares any_explore_kind, any_compare_kind and so on. */
#define ANY_DECLARE_SCENE_KIND(name) extern const AnySceneKind name;
ANY_SCENE_KINDS(ANY_DECLARE_SCENE_KIND)

/* In the order of the table; NULL-terminated. */
extern const AnySceneKind *const any_scene_kinds[];
