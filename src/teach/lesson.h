/* A set-up to teach with: a list, algorithms, a step and a caption. The window's pages, the
 * examples, lesson files and exports all pass this around. */
#pragma once

#include "show/runs.h"

typedef enum {
    ANY_LESSON_EXPLORE,    /* one curve */
    ANY_LESSON_COMPARE,    /* two to four */
    ANY_LESSON_ESTIMATORS, /* a partial order */
    ANY_LESSON_TRY,        /* a person's picks, against Corsort */
} AnyLessonPage;

/* Indexed by AnyLessonPage; NULL-terminated. */
extern const char *const any_lesson_page_ids[];

#define ANY_MAX_TRY_ITEMS 26
#define ANY_MAX_CAPTION_LENGTH 400

/* It owns its strings and its array. */
typedef struct {
    AnyLessonPage page;
    char *title, *caption; /* nullable */

    char *numbers; /* the list as text; if NULL, it is generated from the next three */
    guint n;
    AnyShape shape;
    guint32 seed;

    AnyCurve curves[ANY_MAX_LANES];
    guint n_curves;
    AnyMetric metric;
    AnyNoise noise;
    guint step;
    guint line;   /* the beat of that step, from 1; 0 for the step as it is usually shown */
    AnyView view; /* only its form, layout, height and fill are saved */

    char *order;   /* for the estimator lab */
    GArray *picks; /* of AnyPair */
} AnyLesson;

/* Each function that returns a lesson gives it to the caller. */

/* What @page opens on. */
AnyLesson *any_lesson_new(AnyLessonPage page);
AnyLesson *any_lesson_copy(const AnyLesson *lesson);
void any_lesson_free(AnyLesson *lesson);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyLesson, any_lesson_free)

/* Replaces one of a lesson's strings with a copy of @text (nullable). */
void any_lesson_set_text(char **field, const char *text);

/* Sets the curves from "corsort:rho,asort:native"; their number decides between Explore and
 * Compare. */
gboolean any_lesson_parse_curves(AnyLesson *lesson, const char *text, GHashTable *carried,
                                 GError **error);

/* Whether it can be shown. This is quick: nothing is run. */
gboolean any_lesson_check(const AnyLesson *lesson, GError **error);

/* The caller owns what these return. They do not apply to the estimator lab. */
AnyList *any_lesson_list(const AnyLesson *lesson, GError **error);
AnyRuns *any_lesson_record(const AnyLesson *lesson, const AnyStop *stop, GError **error);

/* The view of @runs at step @k: a person's picks hide the values until the list is sorted. */
AnyView any_lesson_view(const AnyLesson *lesson, AnyRuns *runs, guint k);

/* The lesson file; docs/file-formats.md describes it. */
char *any_lesson_to_text(const AnyLesson *lesson);
AnyLesson *any_lesson_parse(const char *text, GError **error);
AnyLesson *any_lesson_load(const char *path, GError **error);
/* Whether the file at @path looks like a lesson, by its name or its first line. */
gboolean any_lesson_recognise(const char *path);
/* It may replace the lesson that was loaded from there, but no other input. */
gboolean any_lesson_save(const AnyLesson *lesson, const char *path, GError **error);

/* The built-in lessons, in menu order; NULL-terminated. */
extern const char *const any_example_ids[];
AnyLesson *any_example_load(const char *id, GError **error);
