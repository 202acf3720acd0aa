#include "course/course.h"

struct AnyCourse {
    GPtrArray *scenes; /* of AnyScene */
};

AnyCourse *any_course_new(AnyScene *first)
{
    AnyCourse *course = g_new(AnyCourse, 1);
    course->scenes = g_ptr_array_new_with_free_func((GDestroyNotify)any_scene_free);
    g_ptr_array_add(course->scenes, first);
    return course;
}

AnyCourse *any_course_copy(const AnyCourse *course)
{
    AnyCourse *copy = any_course_new(any_scene_copy(any_course_scene(course, 0)));
    for (guint i = 1; i < any_course_length(course); i++)
        any_course_insert(copy, i, any_scene_copy(any_course_scene(course, i)));
    return copy;
}

void any_course_free(AnyCourse *course)
{
    g_ptr_array_unref(course->scenes);
    g_free(course);
}

guint any_course_length(const AnyCourse *course)
{
    return course->scenes->len;
}

AnyScene *any_course_scene(const AnyCourse *course, guint index)
{
    g_assert(index < course->scenes->len);
    return g_ptr_array_index(course->scenes, index);
}

void any_course_insert(AnyCourse *course, guint index, AnyScene *scene)
{
    g_ptr_array_insert(course->scenes, (int)index, scene);
}

void any_course_replace(AnyCourse *course, guint index, AnyScene *scene)
{
    g_ptr_array_remove_index(course->scenes, index);
    any_course_insert(course, index, scene);
}

void any_course_remove(AnyCourse *course, guint index)
{
    g_return_if_fail(any_course_length(course) > 1);
    g_ptr_array_remove_index(course->scenes, index);
}

void any_course_move(AnyCourse *course, guint from, guint to)
{
    AnyScene *scene = g_ptr_array_steal_index(course->scenes, from);
    any_course_insert(course, to, scene);
}

gboolean any_course_needs_bar(const AnyCourse *course)
{
    const AnyScene *first = any_course_scene(course, 0);
    const gboolean is_guided = first->task || !any_shows_everything(first->view.hidden) ||
                               any_spotlight_is_on(first->view.spotlight);
    return any_course_length(course) > 1 || is_guided || first->kind->needs_course_bar;
}

gboolean any_course_check(const AnyCourse *course, GError **error)
{
    const guint length = any_course_length(course);
    for (guint i = 0; i < length; i++) {
        if (any_scene_check(any_course_scene(course, i), error))
            continue;
        if (length > 1)
            g_prefix_error(error, _("Scene %u: "), i + 1);
        return FALSE;
    }
    return TRUE;
}
