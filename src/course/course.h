/* A set-up to teach with: a list, algorithms, a step and a caption. The window's pages, the
 * examples, lesson files and exports all pass this around. A course is a chain of such scenes. */
#pragma once

#include "benchmark/plan.h"
#include "view-model/runs.h"

typedef enum {
    ANY_LESSON_EXPLORE,    /* one curve */
    ANY_LESSON_COMPARE,    /* two to four */
    ANY_LESSON_ESTIMATORS, /* a partial order */
    ANY_LESSON_TRY,        /* a person's picks, against Corsort */
    ANY_LESSON_BENCHMARK,  /* the profiles of up to four curves */
} AnyLessonPage;

/* Indexed by AnyLessonPage; NULL-terminated. */
extern const char *const any_lesson_page_ids[];

#define ANY_MAX_TRY_ITEMS 26
#define ANY_MAX_CAPTION_LENGTH 600
#define ANY_MAX_SCENES 100
#define ANY_MAX_SCENE_LISTS 1000
#define ANY_MAX_NAME_LENGTH 40
#define ANY_LEAST_TASK_ITEMS 5
#define ANY_MOST_TASK_ITEMS 12

typedef enum {
    ANY_TASK_NONE,
    ANY_TASK_SETTLED_PAIRS,
    ANY_TASK_GREATEST_RHO,
    ANY_TASK_NEXT_PAIR,
} AnyTask;

/* Indexed by AnyTask; NULL-terminated. */
extern const char *const any_task_ids[];

/* It owns its strings, its arrays and the scenes after it. */
typedef struct AnyLesson {
    AnyLessonPage page;
    char *title, *caption; /* nullable */

    char *numbers; /* the list as text; if NULL, it is generated from the next three */
    guint n;
    AnyShape shape;
    guint32 seed;
    GStrv names; /* that the items go by; nullable */

    AnyCurve curves[ANY_MAX_LANES];
    guint n_curves;
    AnyMetric metric;
    AnyNoise noise;
    guint step;
    guint line;   /* the beat of that step, from 1; 0 for the step as it is usually shown */
    AnyView view; /* its zoom, picked and recent items and switches are not saved */

    char *order;            /* for the estimator lab */
    GArray *picks;          /* of AnyPair */
    guint lists;            /* for a benchmark */
    AnyTask task;           /* which is set on fresh lists of the same size */
    struct AnyLesson *next; /* nullable */
} AnyLesson;

/* Each function that returns a lesson gives it to the caller. */

/* What @page opens on. */
AnyLesson *any_lesson_new(AnyLessonPage page);
/* Of that scene alone, and of it with all after it. */
AnyLesson *any_lesson_copy(const AnyLesson *lesson);
AnyLesson *any_lesson_copy_all(const AnyLesson *lesson);
void any_lesson_free(AnyLesson *lesson);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyLesson, any_lesson_free)

guint any_lesson_count(const AnyLesson *lesson);

/* Where the chain at @first holds its scene number @index, from 0 to its count. */
AnyLesson **any_lesson_link(AnyLesson **first, guint index);

/* Takes the scene at @link out of its chain, and puts one in there. */
AnyLesson *any_lesson_take(AnyLesson **link);
void any_lesson_insert(AnyLesson **link, AnyLesson *scene);

/* Whether it needs more than a page to be shown: it has scenes, a task, a guided view, or a
 * benchmark, whose page has no place for a caption. */
gboolean any_lesson_is_course(const AnyLesson *lesson);

/* The benchmark of a scene on that page. */
AnyPlan any_lesson_plan(const AnyLesson *lesson);

/* Its inverse, with no more lists than a scene may have. NULL if no scene can show @plan. */
AnyLesson *any_lesson_of_plan(const AnyPlan *plan);

/* Replaces one of a lesson's strings with a copy of @text (nullable). */
void any_lesson_set_text(char **field, const char *text);

/* Sets the curves from "corsort:rho,asort:native"; their number decides between Explore and
 * Compare. */
gboolean any_lesson_parse_curves(AnyLesson *lesson, const char *text, GHashTable *carried,
                                 GError **error);

/* Whether all its scenes can be shown. This is quick: nothing is run. */
gboolean any_lesson_check(const AnyLesson *lesson, GError **error);

/* The caller owns what these return. They do not apply to the estimator lab or a benchmark. */
AnyList *any_lesson_list(const AnyLesson *lesson, GError **error);
AnyRuns *any_lesson_record(const AnyLesson *lesson, const AnyStop *stop, GError **error);

/* The view of @runs at step @k: a person's picks hide the values until the list is sorted. */
AnyView any_lesson_view(const AnyLesson *lesson, AnyRuns *runs, guint k);

/* The lesson file; docs/file-formats.md describes it. */
char *any_lesson_to_text(const AnyLesson *lesson);
AnyLesson *any_lesson_parse(const char *text, GError **error);
AnyLesson *any_lesson_load(const char *path, GError **error);
/* If groups or keys are repeated or ignored, *@warnings, which must be NULL, gets a line of text
 * for each. This may also happen with an error. The caller frees it. */
AnyLesson *any_lesson_load_with_warnings(const char *path, char **warnings, GError **error);
/* Whether the file at @path looks like a lesson, by its name or its first line. */
gboolean any_lesson_recognise(const char *path);
/* It may replace the lesson that was loaded from there, but no other input. */
gboolean any_lesson_save(const AnyLesson *lesson, const char *path, GError **error);

#define ANY_COURSE_ID "course"

/* The built-in lessons, in menu order; NULL-terminated. */
extern const char *const any_example_ids[];
AnyLesson *any_example_load(const char *id, GError **error);
