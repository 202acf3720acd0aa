#include "course/scene-kinds/run-scene.h"

#include "course/scene/prepared-scene.h"

#define SIZE_IF_ABSENT 10

AnyRunSetup *any_run_setup(const AnyScene *scene)
{
    g_assert(scene->kind == &any_explore_kind || scene->kind == &any_compare_kind);
    return scene->setup;
}

/* Both pages open on a list that starts with about the mean error, and has a typical run. */
static gpointer new_explore_setup(void)
{
    AnyRunSetup *setup = g_new(AnyRunSetup, 1);
    setup->list = (AnyListSource){.n = 10, .shape = ANY_SHAPE_RANDOM, .seed = 11};
    setup->sort_settings = any_sort_settings_default();
    return setup;
}

static gpointer new_compare_setup(void)
{
    AnyRunSetup *setup = g_new(AnyRunSetup, 1);
    setup->list = (AnyListSource){.n = 8, .shape = ANY_SHAPE_RANDOM, .seed = 113};
    setup->sort_settings = any_sort_settings_default();
    any_sort_settings_parse_curves(&setup->sort_settings, "corsort,multizip,quicksort:native", NULL,
                                   NULL);
    return setup;
}

static gpointer copy_setup(gconstpointer data)
{
    const AnyRunSetup *setup = data;
    AnyRunSetup *copy = g_memdup2(setup, sizeof *setup);
    copy->list = any_list_source_copy(&setup->list);
    return copy;
}

static void free_setup(gpointer data)
{
    AnyRunSetup *setup = data;
    any_list_source_clear(&setup->list);
    g_free(setup);
}

static AnyListSource *list_source(const AnyScene *scene)
{
    return &any_run_setup(scene)->list;
}

static AnySortSettings *sort_settings(const AnyScene *scene)
{
    return &any_run_setup(scene)->sort_settings;
}

static void choose_kind(AnyScene *scene)
{
    const gboolean compares = sort_settings(scene)->n_curves >= ANY_MIN_COMPARED_CURVES;
    scene->kind = compares ? &any_compare_kind : &any_explore_kind;
}

static gboolean check_explore(const AnyScene *scene, GError **error)
{
    guint n;
    if (!any_scene_check_list(scene, &n, error))
        return FALSE;
    return any_sort_settings_check(sort_settings(scene), 1, 1, n, error);
}

static gboolean check_compare(const AnyScene *scene, GError **error)
{
    guint n;
    if (!any_scene_check_list(scene, &n, error))
        return FALSE;
    return any_sort_settings_check(sort_settings(scene), ANY_MIN_COMPARED_CURVES, ANY_MAX_LANES, n,
                                   error);
}

static const char *const OWN_KEYS[] = {"Curves", NULL};

static void read_keys(AnyScene *scene, AnyKeyReader *reader)
{
    if (any_read_curves(reader, sort_settings(scene)))
        choose_kind(scene);
}

static void write_keys(const AnyScene *scene, const AnyKeyWriter *writer)
{
    const AnyRunSetup *setup = any_run_setup(scene);
    any_write_list(writer, &setup->list);
    any_write_sort_settings(writer, &setup->sort_settings);
    any_write_number(writer, "Step", scene->step);
    if (setup->list.names)
        any_write_texts(writer, "Names", setup->list.names);
    any_write_point(writer, &scene->view);
    if (scene->line > 0)
        any_write_number(writer, "Line", scene->line);
    if (scene->view.form != ANY_FORM_DIAGRAM)
        any_write_text(writer, "View", any_form_ids[scene->view.form]);
    any_write_style(writer, &scene->view);
}

static AnyRuns *record(const AnyScene *scene, const AnyStop *stop, GError **error)
{
    g_autoptr(AnyList) list = any_scene_list(scene, error);
    if (!list)
        return NULL;
    const AnySortSettings *how = sort_settings(scene);
    return any_runs_record(list, how->curves, how->n_curves, how->metric, how->noise, stop, error);
}

const AnySceneKind any_explore_kind = {
    .id = "explore",
    .can_go_by_lines = TRUE,
    .can_have_task = TRUE,
    .has_pair_triangle = TRUE,
    .has_panels = TRUE,
    .new_setup = new_explore_setup,
    .copy_setup = copy_setup,
    .free_setup = free_setup,
    .list_source = list_source,
    .sort_settings = sort_settings,
    .max_items = ANY_MAX_TRACE_ITEMS,
    .curves_changed = choose_kind,
    .check = check_explore,
    .own_keys = OWN_KEYS,
    .size_if_absent = SIZE_IF_ABSENT,
    .reads_item_keys = TRUE,
    .read = read_keys,
    .write = write_keys,
    .prepare = any_prepare_runs,
    .record = record,
};

const AnySceneKind any_compare_kind = {
    .id = "compare",
    .has_pair_triangle = TRUE,
    .has_panels = TRUE,
    .new_setup = new_compare_setup,
    .copy_setup = copy_setup,
    .free_setup = free_setup,
    .list_source = list_source,
    .sort_settings = sort_settings,
    .max_items = ANY_MAX_TRACE_ITEMS,
    .curves_changed = choose_kind,
    .check = check_compare,
    .own_keys = OWN_KEYS,
    .size_if_absent = SIZE_IF_ABSENT,
    .reads_item_keys = TRUE,
    .read = read_keys,
    .write = write_keys,
    .prepare = any_prepare_runs,
    .record = record,
};
