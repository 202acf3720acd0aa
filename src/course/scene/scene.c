#include "course/scene/scene.h"

AnyScene *any_scene_new(const AnySceneKind *kind)
{
    AnyScene *scene = g_new(AnyScene, 1);
    *scene = (AnyScene){.kind = kind, .setup = kind->new_setup(), .view = ANY_VIEW_DEFAULT};
    return scene;
}

AnyScene *any_scene_copy(const AnyScene *scene)
{
    AnyScene *copy = g_memdup2(scene, sizeof *scene);
    copy->setup = scene->kind->copy_setup(scene->setup);
    copy->title = g_strdup(scene->title);
    copy->caption = g_strdup(scene->caption);
    return copy;
}

void any_scene_free(AnyScene *scene)
{
    scene->kind->free_setup(scene->setup);
    g_free(scene->title);
    g_free(scene->caption);
    g_free(scene);
}

void any_replace_text(char **field, const char *text)
{
    char *copy = text ? g_utf8_make_valid(text, -1) : NULL;
    g_free(*field);
    *field = copy;
}

void any_scene_set_words(AnyScene *scene, const char *title, const char *caption)
{
    any_replace_text(&scene->title, title);
    any_replace_text(&scene->caption, caption);
}

AnyListSource *any_scene_list_source(const AnyScene *scene)
{
    return scene->kind->list_source ? scene->kind->list_source(scene) : NULL;
}

AnySortSettings *any_scene_sort_settings(const AnyScene *scene)
{
    return scene->kind->sort_settings ? scene->kind->sort_settings(scene) : NULL;
}

AnyList *any_scene_list(const AnyScene *scene, GError **error)
{
    return any_list_source_make(any_scene_list_source(scene), scene->kind->max_items, error);
}

gboolean any_scene_check_list(const AnyScene *scene, guint *n, GError **error)
{
    g_autoptr(AnyList) list = any_scene_list(scene, error);
    if (!list)
        return FALSE;
    if (scene->view.focus >= (int)list->n)
        return any_fail(error, ANY_ERROR_INPUT, _("There is no item %u."), scene->view.focus + 1U);
    *n = list->n;
    return TRUE;
}

static gboolean suits_a_task(const AnyScene *scene)
{
    if (!scene->kind->can_have_task)
        return FALSE;
    g_autoptr(AnyList) list = any_scene_list(scene, NULL);
    return list && list->n >= ANY_MIN_TASK_ITEMS && list->n <= ANY_MAX_TASK_ITEMS;
}

gboolean any_scene_check_task(const AnyScene *scene, GError **error)
{
    if (scene->task && !suits_a_task(scene))
        return any_fail(error, ANY_ERROR_USAGE,
                        _("A task needs a scene of Explore with %d to %d items."),
                        ANY_MIN_TASK_ITEMS, ANY_MAX_TASK_ITEMS);
    return TRUE;
}

static gboolean is_too_long(const char *words)
{
    return words && g_utf8_strlen(words, -1) > ANY_MAX_CAPTION_LENGTH;
}

gboolean any_scene_check(const AnyScene *scene, GError **error)
{
    if (is_too_long(scene->title) || is_too_long(scene->caption))
        return any_fail(error, ANY_ERROR_LIMIT,
                        _("A title or caption is too long: the limit is %d characters."),
                        ANY_MAX_CAPTION_LENGTH);
    const gboolean goes_by_lines = scene->line > 0 || scene->view.by_lines;
    if (goes_by_lines && !scene->kind->can_go_by_lines)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Only a run of one algorithm can be followed line by line."));
    if (scene->view.form == ANY_FORM_PAIRS && !scene->kind->has_pair_triangle)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Only the run of an algorithm has a triangle of pairs."));
    if (!scene->kind->check(scene, error))
        return FALSE;
    return any_scene_check_task(scene, error);
}

AnyRuns *any_scene_record(const AnyScene *scene, const AnyStop *stop, GError **error)
{
    return scene->kind->record(scene, stop, error);
}

AnyView any_scene_view_at(const AnyScene *scene, AnyRuns *runs, guint k)
{
    return scene->kind->view_at ? scene->kind->view_at(scene, runs, k) : scene->view;
}
