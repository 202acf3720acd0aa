/* A scene that is worked out, and ready to paint with no window. */
#pragma once

#include "course/scene/scene.h"
#include "draw/pictures/run-picture.h"

struct AnyPreparedScene {
    const AnyScene *scene; /* borrowed */
    const AnyPanel *panel; /* the only one to paint; NULL for the whole picture */

    AnyPaintFunc paint;
    gpointer picture; /* the data of paint(); owned */
    GDestroyNotify free_picture;

    /* Only for a scene that has steps. */
    AnyRunPicture *run; /* the same picture, which the user may move to any step */
    guint last_step;

    /* Only for a scene that has none. */
    double tall_height; /* that the picture wants at ANY_TALL_WIDTH */
    /* Appends its diagram as draw/hasse/tikz-and-dot.h does; NULL if it has none. */
    void (*append_source)(gconstpointer picture, GString *text, const char *path);
};

/* @scene is checked, and must outlive the result. A script that fails is an error. */
AnyPreparedScene *any_prepared_scene_new(const AnyScene *scene, const AnyPanel *panel,
                                         const AnyStop *stop, GError **error);
void any_prepared_scene_free(AnyPreparedScene *prepared);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyPreparedScene, any_prepared_scene_free)

/* The prepare() of a kind that has steps: it records the runs. */
gboolean any_prepare_runs(AnyPreparedScene *prepared, const AnyStop *stop, GError **error);
