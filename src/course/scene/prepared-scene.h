/* One scene of a lesson, worked out and ready to paint with no window. */
#pragma once

#include "course/course.h"
#include "draw/chart/chart.h"
#include "draw/pictures/lab-picture.h"
#include "draw/pictures/run-picture.h"

/* It owns its runs, its lab or its chart, and borrows the words of its lesson. */
typedef struct {
    AnyRunPicture scene; /* its runs are NULL on the other pages */
    AnyLabPicture lab;   /* likewise its lab */
    AnyChart *chart;     /* likewise */
    AnyPaintFunc paint;
    gpointer data; /* for that: one of the three */
} AnyPreparedScene;

/* Of a checked @lesson. A script that fails is an error. The caller frees the result. */
AnyPreparedScene *any_prepared_scene_new(const AnyLesson *lesson, const AnyStop *stop,
                                         GError **error);
void any_prepared_scene_free(AnyPreparedScene *prepared_scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyPreparedScene, any_prepared_scene_free)

/* The last step that the lesson's scene can show; 0 where it has no run. */
guint any_prepared_scene_length(const AnyPreparedScene *prepared_scene, const AnyLesson *lesson);
