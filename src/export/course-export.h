/* Every export of a lesson, for the window and for `anysort render` alike. */
#pragma once

#include "course/course.h"
#include "draw/pictures/run-picture.h"

#define ANY_MAX_FRAMES 20000 /* files or pages in one export */

#define ANY_MAX_MOVIE_SECONDS 600

typedef enum {
    ANY_EXPORT_STEP,       /* the lesson's own step: .png, .svg, .pdf, .tex, .tikz, .dot */
    ANY_EXPORT_FRAMES,     /* run.png becomes run-00.png, run-01.png, ...; also .svg and .pdf */
    ANY_EXPORT_PAGES,      /* a .pdf with a page for each step */
    ANY_EXPORT_STORYBOARD, /* one sheet: .png, .svg, .pdf */
    ANY_EXPORT_MOVIE,      /* .gif, .webm */
    ANY_EXPORT_WEB,        /* .html: the only one with all the scenes of a course */
} AnyExportKind;

/* NULL-terminated. */
const char *const *any_export_kind_extensions(AnyExportKind span);

/* It borrows everything. Zeros stand for defaults. */
typedef struct {
    const char *path;
    AnyExportKind span;
    const AnyPanel *panel; /* the only one to export; NULL for the whole picture */
    int width, height;
    const AnyTheme *theme;
    guint every;    /* of a whole run, keep only every so many steps, and the last */
    guint seconds;  /* the length of a movie */
    gboolean sound; /* in a WebM */
    const AnyStop *stop;
    void (*progress)(guint done, guint total, gpointer data); /* called in the rendering thread */
    gpointer progress_data;
} AnyExportOptions;

/* Checks everything it can before the work starts. Any thread may call it. */
gboolean any_render(const AnyLesson *lesson, const AnyExportOptions *rendering, GError **error);
