#include "course/scene-kinds/estimators-scene.h"

#include "course/scene/prepared-scene.h"
#include "draw/hasse/tikz-and-dot.h"
#include "draw/pictures/lab-picture.h"
#include "script/name-lookup.h"

#define TALL_HEIGHT 780

AnyEstimatorsSetup *any_estimators_setup(const AnyScene *scene)
{
    g_assert(scene->kind == &any_estimators_kind);
    return scene->setup;
}

static gpointer new_setup(void)
{
    AnyEstimatorsSetup *setup = g_new(AnyEstimatorsSetup, 1);
    setup->order = g_strdup("a<b, c<d<e<f, e<g, h");
    setup->requested = any_sort_settings_default();
    return setup;
}

static gpointer copy_setup(gconstpointer data)
{
    const AnyEstimatorsSetup *setup = data;
    AnyEstimatorsSetup *copy = g_memdup2(setup, sizeof *setup);
    copy->order = g_strdup(setup->order);
    return copy;
}

static void free_setup(gpointer data)
{
    AnyEstimatorsSetup *setup = data;
    g_free(setup->order);
    g_free(setup);
}

static AnySortSettings *sort_settings(const AnyScene *scene)
{
    return &any_estimators_setup(scene)->requested;
}

const AnyEstimator *any_estimators_scene_get_extra(const AnyScene *scene)
{
    return sort_settings(scene)->curves[0].estimator;
}

void any_estimators_scene_set_extra(AnyScene *scene, const AnyEstimator *estimator)
{
    sort_settings(scene)->curves[0].estimator = estimator;
}

static gboolean check(const AnyScene *scene, GError **error)
{
    if (!any_sort_settings_check_no_noise(sort_settings(scene), error))
        return FALSE;
    g_autoptr(AnyNamedOrder) named =
        any_named_order_parse(any_estimators_setup(scene)->order, error);
    return named != NULL;
}

static const char *const OWN_KEYS[] = {"Order", "Estimator", NULL};

static void read_keys(AnyScene *scene, AnyKeyReader *reader)
{
    g_autofree char *order = any_read_text(reader, "Order");
    any_replace_text(&any_estimators_setup(scene)->order, order ? order : "");

    g_autofree char *id = any_read_text(reader, "Estimator");
    if (!id)
        return;
    g_autoptr(GHashTable) scripts = any_read_scripts(reader);
    const AnyEstimator *extra = any_lookup_estimator(g_strstrip(id), scripts, &reader->error);
    if (extra)
        any_estimators_scene_set_extra(scene, extra);
}

static void write_keys(const AnyScene *scene, const AnyKeyWriter *writer)
{
    any_write_text(writer, "Order", any_estimators_setup(scene)->order);
    any_write_style(writer, &scene->view);
    const AnyEstimator *extra = any_estimators_scene_get_extra(scene);
    if (extra->script)
        any_write_text(writer, "Estimator", extra->id);
}

static void free_picture(gpointer data)
{
    AnyLabPicture *picture = data;
    any_lab_free((AnyLab *)picture->lab);
    g_free(picture);
}

static void append_source(gconstpointer data, GString *text, const char *path)
{
    const AnyLabPicture *picture = data;
    const AnyNamedOrder *named = picture->lab->estimator_comparison->named;
    const AnyPlacedDiagram diagram = any_lab_placed_diagram(picture->lab, picture->view.layout);
    const AnyHasse hasse = any_hasse_named(diagram, (const char *const *)named->names);
    any_diagram_append_source(text, path, &hasse, &picture->view);
}

static gboolean prepare(AnyPreparedScene *prepared, const AnyStop *stop, GError **error)
{
    const AnyScene *scene = prepared->scene;
    g_autoptr(AnyLab) lab = any_lab_new(any_estimators_setup(scene)->order, NULL, 0, stop, error);
    if (!lab)
        return FALSE;
    const AnyEstimator *extra = any_estimators_scene_get_extra(scene);
    if (!any_estimator_comparison_add(lab->estimator_comparison, extra, stop, error))
        return FALSE;

    AnyLabPicture *picture = g_new(AnyLabPicture, 1);
    *picture = (AnyLabPicture){
        .lab = g_steal_pointer(&lab),
        .view = scene->view,
        .diagram_only = prepared->panel == &any_diagram_panel,
        .title = scene->title,
        .caption = scene->caption,
    };
    prepared->paint = any_lab_paint;
    prepared->picture = picture;
    prepared->free_picture = free_picture;
    prepared->tall_height = TALL_HEIGHT;
    prepared->append_source = append_source;
    return TRUE;
}

static gboolean check_export(gboolean of_all_steps, const AnyPanel *panel, GError **error)
{
    if (of_all_steps || (panel && panel != &any_diagram_panel))
        return any_fail(
            error, ANY_ERROR_USAGE,
            _("A partial order has no steps, and only the panels “scene” and “diagram”."));
    return TRUE;
}

const AnySceneKind any_estimators_kind = {
    .id = "estimators",
    .has_panels = TRUE,
    .new_setup = new_setup,
    .copy_setup = copy_setup,
    .free_setup = free_setup,
    .sort_settings = sort_settings,
    .check = check,
    .own_keys = OWN_KEYS,
    .read = read_keys,
    .write = write_keys,
    .prepare = prepare,
    .check_export = check_export,
};
