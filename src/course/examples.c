#include "course/examples.h"

#include "course/lesson-file.h"

#include <gio/gio.h>

/* From glib-compile-resources. Naming it keeps the linker from dropping the data. */
GResource *any_examples_get_resource(void);

const char *const any_example_ids[] = {ANY_COURSE_ID,   "figure-1", "figure-2", "figure-3",
                                       "figure-4",      "bumps",    "thousand", "epsort",
                                       "epsort-finish", "mistake",  NULL};

static void translate(char **text)
{
    if (*text)
        any_replace_text(text, _(*text));
}

AnyCourse *any_example_load(const char *id, GError **error)
{
    if (any_lookup(id, any_example_ids, _("Unknown example “%s”. Choose from: %s."), error) < 0)
        return NULL;
    g_autofree char *path = g_strdup_printf("/org/anysort/Anysort/examples/%s.lesson", id);
    g_autoptr(GBytes) bytes = g_resource_lookup_data(any_examples_get_resource(), path,
                                                     G_RESOURCE_LOOKUP_FLAGS_NONE, error);
    if (!bytes)
        return NULL;
    AnyCourse *course = any_lesson_parse(g_bytes_get_data(bytes, NULL), error);
    if (!course)
        return NULL;
    for (guint i = 0; i < any_course_length(course); i++) {
        AnyScene *scene = any_course_scene(course, i);
        translate(&scene->title);
        translate(&scene->caption);
    }
    return course;
}
