/* One scene of a lesson, worked out and ready to paint with no window. */
#pragma once

#include "course/lesson.h"
#include "draw/chart/chart.h"
#include "draw/pictures/lab-picture.h"
#include "draw/pictures/run-picture.h"

/* It owns its runs, its lab or its chart, and borrows the words of its lesson. */
typedef struct {
    AnyScene scene;  /* its runs are NULL on the other pages */
    AnyLabScene lab; /* likewise its lab */
    AnyChart *chart; /* likewise */
    AnyPaintFunc paint;
    gpointer data; /* for that: one of the three */
} AnyStaging;

/* Of a checked @lesson. A script that fails is an error. The caller frees the result. */
AnyStaging *any_staging_new(const AnyLesson *lesson, const AnyStop *stop, GError **error);
void any_staging_free(AnyStaging *staging);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyStaging, any_staging_free)

/* The last step that the lesson's scene can show; 0 where it has no run. */
guint any_staging_length(const AnyStaging *staging, const AnyLesson *lesson);
