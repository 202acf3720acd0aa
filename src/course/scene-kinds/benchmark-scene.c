#include "course/scene-kinds/benchmark-scene.h"

#include "benchmark/measure-list.h"
#include "course/scene/prepared-scene.h"
#include "draw/chart/result-chart.h"

#define MAX_LISTS 1000
#define TALL_HEIGHT 480

typedef struct {
    AnyListSource list; /* the size, shape and seed of the lists */
    guint n_lists;
    AnySortSettings sort_settings;
} Setup;

static Setup *setup_of(const AnyScene *scene)
{
    g_assert(scene->kind == &any_benchmark_kind);
    return scene->setup;
}

static gpointer new_setup(void)
{
    Setup *setup = g_new(Setup, 1);
    setup->list = (AnyListSource){.n = 100, .shape = ANY_SHAPE_RANDOM, .seed = 1};
    setup->n_lists = 100;
    setup->sort_settings = any_sort_settings_default();
    return setup;
}

static gpointer copy_setup(gconstpointer data)
{
    const Setup *setup = data;
    Setup *copy = g_memdup2(setup, sizeof *setup);
    copy->list = any_list_source_copy(&setup->list);
    return copy;
}

static void free_setup(gpointer data)
{
    Setup *setup = data;
    any_list_source_clear(&setup->list);
    g_free(setup);
}

static AnyListSource *list_source(const AnyScene *scene)
{
    return &setup_of(scene)->list;
}

static AnySortSettings *sort_settings(const AnyScene *scene)
{
    return &setup_of(scene)->sort_settings;
}

AnyPlan any_benchmark_scene_plan(const AnyScene *scene)
{
    const Setup *setup = setup_of(scene);
    AnyPlan plan = {
        .kind = ANY_PLAN_PROFILES,
        .n_curves = setup->sort_settings.n_curves,
        .sizes = {setup->list.n},
        .n_sizes = 1,
        .lists = setup->n_lists,
        .every = any_plan_default_every(setup->list.n),
        .seed = setup->list.seed,
        .shape = setup->list.shape,
        .metric = setup->sort_settings.metric,
        .noise = setup->sort_settings.noise,
    };
    memcpy(plan.curves, setup->sort_settings.curves, sizeof setup->sort_settings.curves);
    return plan;
}

AnyScene *any_benchmark_scene_new(const AnyPlan *plan)
{
    if (plan->kind != ANY_PLAN_PROFILES || plan->n_curves > ANY_MAX_LANES)
        return NULL;
    g_autoptr(AnyScene) scene = any_scene_new(&any_benchmark_kind);
    Setup *setup = setup_of(scene);
    setup->list = (AnyListSource){.n = plan->sizes[0], .shape = plan->shape, .seed = plan->seed};
    setup->n_lists = MIN(plan->lists, MAX_LISTS);
    memcpy(setup->sort_settings.curves, plan->curves, plan->n_curves * sizeof *plan->curves);
    setup->sort_settings.n_curves = plan->n_curves;
    setup->sort_settings.metric = plan->metric;
    setup->sort_settings.noise = plan->noise;
    if (!any_scene_check(scene, NULL))
        return NULL;
    return g_steal_pointer(&scene);
}

static gboolean check(const AnyScene *scene, GError **error)
{
    const Setup *setup = setup_of(scene);
    guint n;
    if (!any_scene_check_list(scene, &n, error))
        return FALSE;
    if (!any_sort_settings_check(&setup->sort_settings, 1, ANY_MAX_LANES, n, error))
        return FALSE;
    if (!any_scene_check_task(scene, error))
        return FALSE;
    if (setup->list.numbers || setup->n_lists < 1 || setup->n_lists > MAX_LISTS)
        return any_fail(error, ANY_ERROR_LIMIT,
                        _("A benchmark in a lesson takes from 1 to %d generated lists."),
                        MAX_LISTS);
    const AnyPlan plan = any_benchmark_scene_plan(scene);
    return any_plan_check(&plan, 1, error);
}

static const char *const OWN_KEYS[] = {"Curves", "Lists", NULL};

static void read_keys(AnyScene *scene, AnyKeyReader *reader)
{
    Setup *setup = setup_of(scene);
    any_read_curves(reader, &setup->sort_settings);
    setup->n_lists = any_read_number(reader, "Lists", setup->n_lists);
}

static void write_keys(const AnyScene *scene, const AnyKeyWriter *writer)
{
    const Setup *setup = setup_of(scene);
    any_write_list(writer, &setup->list);
    any_write_sort_settings(writer, &setup->sort_settings);
    any_write_number(writer, "Lists", setup->n_lists);
    any_write_style(writer, &scene->view);
}

static AnyResult *measure(const AnyPlan *plan, const AnyStop *stop, GError **error)
{
    g_autoptr(AnyFinishedLists) finished = any_finished_lists_new(plan);
    g_autoptr(AnyArena) arena = any_arena_new();
    for (guint i = 0; i < plan->lists; i++) {
        GBytes *record = any_measure_list(plan, i, arena, stop, error);
        if (!record)
            return NULL;
        any_finished_lists_put(finished, i, record);
    }
    return any_result_summarise(finished, stop, error);
}

static gboolean prepare(AnyPreparedScene *prepared, const AnyStop *stop, GError **error)
{
    const AnyPlan plan = any_benchmark_scene_plan(prepared->scene);
    g_autoptr(AnyResult) result = measure(&plan, stop, error);
    if (!result)
        return FALSE;
    prepared->paint = any_chart_paint;
    prepared->picture = any_result_chart_new(result);
    prepared->free_picture = (GDestroyNotify)any_chart_free;
    prepared->tall_height = TALL_HEIGHT;
    return TRUE;
}

static gboolean check_export(gboolean of_all_steps, const AnyPanel *panel G_GNUC_UNUSED,
                             GError **error)
{
    if (of_all_steps)
        return any_fail(error, ANY_ERROR_USAGE, _("A benchmark has no steps."));
    return TRUE;
}

const AnySceneKind any_benchmark_kind = {
    .id = "benchmark",
    .needs_course_bar = TRUE,
    .new_setup = new_setup,
    .copy_setup = copy_setup,
    .free_setup = free_setup,
    .list_source = list_source,
    .sort_settings = sort_settings,
    .max_items = ANY_MAX_TRACE_ITEMS,
    .check = check,
    .own_keys = OWN_KEYS,
    .size_if_absent = 10,
    .read = read_keys,
    .write = write_keys,
    .prepare = prepare,
    .check_export = check_export,
};
