#include "course/scene/prepared-scene.h"

#include "draw/pictures/run-picture-paint.h"

AnyPreparedScene *any_prepared_scene_new(const AnyScene *scene, const AnyPanel *panel,
                                         const AnyStop *stop, GError **error)
{
    g_autoptr(AnyPreparedScene) prepared = g_new0(AnyPreparedScene, 1);
    prepared->scene = scene;
    prepared->panel = panel;
    if (!scene->kind->prepare(prepared, stop, error))
        return NULL;
    return g_steal_pointer(&prepared);
}

void any_prepared_scene_free(AnyPreparedScene *prepared)
{
    if (prepared->picture)
        prepared->free_picture(prepared->picture);
    g_free(prepared);
}

static void free_run_picture(gpointer data)
{
    AnyRunPicture *picture = data;
    any_runs_free(picture->runs);
    g_free(picture);
}

gboolean any_prepare_runs(AnyPreparedScene *prepared, const AnyStop *stop, GError **error)
{
    const AnyScene *scene = prepared->scene;
    g_autoptr(AnyRuns) runs = any_scene_record(scene, stop, error);
    if (!runs)
        return FALSE;
    for (guint lane = 0; lane < runs->n_lanes; lane++) {
        const GError *failure = runs->lanes[lane].trace->failure;
        if (failure) {
            g_propagate_error(error, g_error_copy(failure));
            return FALSE;
        }
    }
    prepared->last_step = runs->length;
    prepared->run = g_new(AnyRunPicture, 1);
    *prepared->run = (AnyRunPicture){
        .runs = g_steal_pointer(&runs),
        .view = scene->view,
        .panel = prepared->panel,
        .title = scene->title,
        .caption = scene->caption,
    };
    prepared->paint = any_run_picture_paint;
    prepared->picture = prepared->run;
    prepared->free_picture = free_run_picture;
    return TRUE;
}
