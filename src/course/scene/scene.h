/* A scene is one thing to show: its words, how it is looked at, and a set-up of its kind. It is
 * what a page of the window holds, and what a course is made of. */
#pragma once

#include "course/scene/key-reader.h"
#include "course/scene/key-writer.h"

#define ANY_MAX_CAPTION_LENGTH 600
#define ANY_MIN_TASK_ITEMS 5
#define ANY_MAX_TASK_ITEMS 12

typedef struct AnySceneKind AnySceneKind;
typedef struct AnyPreparedScene AnyPreparedScene;
typedef struct AnyTask AnyTask;

/* It owns its words and its set-up. */
typedef struct {
    const AnySceneKind *kind;
    gpointer setup; /* the kind's header tells its type */

    char *title, *caption; /* nullable */
    const AnyTask *task;   /* is set on fresh lists of the same size; nullable */

    AnyView view; /* its zoom, picked and recent items and switches are not saved */
    guint step;   /* at which it opens, if it has steps */
    guint line;   /* the line step within that, from 1; 0 for the step as it is usually shown */
} AnyScene;

/* All that differs between kinds of scene. Each is defined in course/scene-kinds. */
struct AnySceneKind {
    const char *id; /* the value of "Page" in a lesson, and the name of its page in the window */

    gboolean can_go_by_lines;   /* it can open on a line step */
    gboolean can_have_task;     /* it may set a task */
    gboolean has_pair_triangle; /* it can show that in place of the diagram */
    gboolean has_panels;        /* of which one can be exported alone */
    gboolean needs_course_bar;  /* its page has no place for the words */

    /* The new set-up is the one that the page opens on. */
    gpointer (*new_setup)(void);
    gpointer (*copy_setup)(gconstpointer setup);
    GDestroyNotify free_setup;

    /* The parts of the set-up that the shared keys of a lesson, and the options of `render`, can
     * change. A kind that lacks a part leaves its function NULL. */
    AnyListSource *(*list_source)(const AnyScene *scene);
    AnySortSettings *(*sort_settings)(const AnyScene *scene);
    guint max_items; /* in its list */
    /* Called once the curves were replaced; nullable. */
    void (*curves_changed)(AnyScene *scene);

    /* Must be quick, and run nothing. */
    gboolean (*check)(const AnyScene *scene, GError **error);

    /* In a lesson file. The words, the list, the metric, the noise, the step and the view are read
     * before read() is called. The other shared keys follow it; see lesson-file.c. */
    const char *const *own_keys; /* NULL-terminated */
    guint size_if_absent;        /* the default of "Size" */
    gboolean reads_item_keys;    /* "Point" and "Names" */
    void (*read)(AnyScene *scene, AnyKeyReader *reader);
    void (*write)(const AnyScene *scene, const AnyKeyWriter *writer);

    /* Fills in @prepared, whose scene and panel are set. */
    gboolean (*prepare)(AnyPreparedScene *prepared, const AnyStop *stop, GError **error);

    /* Only for a kind that has steps. view_at() is NULL if they all have the scene's own view. */
    AnyRuns *(*record)(const AnyScene *scene, const AnyStop *stop, GError **error);
    AnyView (*view_at)(const AnyScene *scene, AnyRuns *runs, guint k);

    /* Only for a kind that has none. It must refuse an export of all steps. @panel is nullable. */
    gboolean (*check_export)(gboolean of_all_steps, const AnyPanel *panel, GError **error);
};

/* The caller owns the scenes that these two return. */
AnyScene *any_scene_new(const AnySceneKind *kind);
AnyScene *any_scene_copy(const AnyScene *scene);
void any_scene_free(AnyScene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyScene, any_scene_free)

/* Replaces the string in @field with a copy of @text (nullable) that is valid UTF-8. */
void any_replace_text(char **field, const char *text);

/* Both are nullable, and are copied. */
void any_scene_set_words(AnyScene *scene, const char *title, const char *caption);

/* Borrowed; NULL if its kind has no such part. */
AnyListSource *any_scene_list_source(const AnyScene *scene);
AnySortSettings *any_scene_sort_settings(const AnyScene *scene);

/* The list of a scene that has a list source. The caller owns it. */
AnyList *any_scene_list(const AnyScene *scene, GError **error);

/* Whether it can be shown. This is quick: nothing is run. */
gboolean any_scene_check(const AnyScene *scene, GError **error);

/* Two parts of that, for a kind's check(). The first checks the list and the item that is pointed
 * at, and gives the size of the list. */
gboolean any_scene_check_list(const AnyScene *scene, guint *n, GError **error);
gboolean any_scene_check_task(const AnyScene *scene, GError **error);

static inline gboolean any_scene_has_steps(const AnyScene *scene)
{
    return scene->kind->record != NULL;
}

/* The runs of a checked @scene that has steps. The caller frees them. */
AnyRuns *any_scene_record(const AnyScene *scene, const AnyStop *stop, GError **error);

/* How those @runs are looked at, at step @k. */
AnyView any_scene_view_at(const AnyScene *scene, AnyRuns *runs, guint k);
