/* A course is the scenes that are shown one after another. It has at least one. */
#pragma once

#include "course/scene/scene.h"

#define ANY_MAX_SCENES 100

typedef struct AnyCourse AnyCourse;

/* Takes ownership of its @first scene. The caller owns the courses that these two return. */
AnyCourse *any_course_new(AnyScene *first);
AnyCourse *any_course_copy(const AnyCourse *course);
void any_course_free(AnyCourse *course);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyCourse, any_course_free)

guint any_course_length(const AnyCourse *course);

/* Borrowed. @index counts from 0. */
AnyScene *any_course_scene(const AnyCourse *course, guint index);

/* These take ownership of @scene. */
void any_course_insert(AnyCourse *course, guint index, AnyScene *scene);
void any_course_replace(AnyCourse *course, guint index, AnyScene *scene);

void any_course_remove(AnyCourse *course, guint index);
void any_course_move(AnyCourse *course, guint from, guint to);

/* Whether it takes more than a page of the window to show it: it has several scenes, a task, things
 * that are hidden or spotlit, or a page with no place for words. */
gboolean any_course_needs_bar(const AnyCourse *course);

/* Whether all its scenes can be shown. This is quick: nothing is run. */
gboolean any_course_check(const AnyCourse *course, GError **error);
