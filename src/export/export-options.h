/* What to export of a course, and in what form. */
#pragma once

#include "draw/panels/panel.h"

#define ANY_MAX_MOVIE_SECONDS 600

typedef enum {
    ANY_EXPORT_STEP,       /* the scene's own step: .png, .svg, .pdf, .tex, .tikz, .dot */
    ANY_EXPORT_FRAMES,     /* run.png becomes run-00.png, run-01.png, ...; also .svg and .pdf */
    ANY_EXPORT_PAGES,      /* a .pdf with a page for each step */
    ANY_EXPORT_STORYBOARD, /* one sheet: .png, .svg, .pdf */
    ANY_EXPORT_MOVIE,      /* .gif, .webm */
    ANY_EXPORT_WEB,        /* .html: the only one with all the scenes of a course */
} AnyExportKind;

/* Whether only a scene that has steps can be exported so. */
static inline gboolean any_export_kind_needs_steps(AnyExportKind kind)
{
    return kind != ANY_EXPORT_STEP && kind != ANY_EXPORT_WEB;
}

/* It borrows everything. Zeros stand for defaults. */
typedef struct {
    const char *path;
    AnyExportKind kind;
    const AnyPanel *panel; /* the only one to export; NULL for the whole picture */
    int width, height;
    const AnyTheme *theme;
    guint every;    /* of a whole run, keep only every so many steps, and the last */
    guint seconds;  /* the length of a movie */
    gboolean sound; /* in a WebM */
    const AnyStop *stop;
    void (*progress)(guint done, guint total, gpointer data); /* called in the exporting thread */
    gpointer progress_data;
} AnyExportOptions;
