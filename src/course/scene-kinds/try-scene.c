#include "course/scene-kinds/try-scene.h"

#include "course/scene/prepared-scene.h"

/* An item that no list has, so that check() refuses its pick. */
#define UNREADABLE_ITEM G_MAXUINT16

AnyTrySetup *any_try_setup(const AnyScene *scene)
{
    g_assert(scene->kind == &any_try_kind);
    return scene->setup;
}

static gpointer new_setup(void)
{
    AnyTrySetup *setup = g_new(AnyTrySetup, 1);
    setup->list = (AnyListSource){.n = 7, .shape = ANY_SHAPE_RANDOM, .seed = 1};
    setup->picks = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    setup->requested = any_sort_settings_default();
    return setup;
}

static gpointer copy_setup(gconstpointer data)
{
    const AnyTrySetup *setup = data;
    AnyTrySetup *copy = g_memdup2(setup, sizeof *setup);
    copy->list = any_list_source_copy(&setup->list);
    copy->picks = g_array_copy(setup->picks);
    return copy;
}

static void free_setup(gpointer data)
{
    AnyTrySetup *setup = data;
    any_list_source_clear(&setup->list);
    g_array_unref(setup->picks);
    g_free(setup);
}

static AnyListSource *list_source(const AnyScene *scene)
{
    return &any_try_setup(scene)->list;
}

static AnySortSettings *sort_settings(const AnyScene *scene)
{
    return &any_try_setup(scene)->requested;
}

static gboolean check_picks(const GArray *picks, guint n, GError **error)
{
    for (guint i = 0; i < picks->len; i++) {
        const AnyPair pick = g_array_index(picks, AnyPair, i);
        const gboolean is_pair = pick.first != pick.second && pick.first < n && pick.second < n;
        if (!is_pair || i >= any_try_max_picks(n))
            return any_fail(error, ANY_ERROR_INPUT, _("Pick %u is not a pair of this list."),
                            i + 1);
    }
    return TRUE;
}

static gboolean check(const AnyScene *scene, GError **error)
{
    const AnyTrySetup *setup = any_try_setup(scene);
    if (!any_sort_settings_check_no_noise(&setup->requested, error))
        return FALSE;
    guint n;
    if (!any_scene_check_list(scene, &n, error))
        return FALSE;
    if (!any_sort_settings_check(&setup->requested, 1, 1, n, error))
        return FALSE;
    return check_picks(setup->picks, n, error);
}

static const char *const OWN_KEYS[] = {"Picks", NULL};

/* A file counts items from 1. */
static AnyItem parse_item(char *text)
{
    guint64 number;
    if (!g_ascii_string_to_unsigned(g_strstrip(text), 10, 1, ANY_MAX_TRY_ITEMS, &number, NULL))
        return UNREADABLE_ITEM;
    return number - 1;
}

/* Picks are written as "1-2,4-3". */
static void read_keys(AnyScene *scene, AnyKeyReader *reader)
{
    g_autofree char *text = any_read_text(reader, "Picks");
    if (!text)
        return;
    g_auto(GStrv) numbers = g_strsplit_set(g_strstrip(text), ",-", -1);
    const guint count = g_strv_length(numbers);
    for (guint i = 0; i < count; i += 2) {
        AnyPair pick = {.first = parse_item(numbers[i]), .second = UNREADABLE_ITEM};
        if (i + 1 < count)
            pick.second = parse_item(numbers[i + 1]);
        g_array_append_val(any_try_setup(scene)->picks, pick);
    }
}

static void write_keys(const AnyScene *scene, const AnyKeyWriter *writer)
{
    const AnyTrySetup *setup = any_try_setup(scene);
    g_autoptr(GString) picks = g_string_new(NULL);
    for (guint i = 0; i < setup->picks->len; i++) {
        const AnyPair pick = g_array_index(setup->picks, AnyPair, i);
        if (i > 0)
            g_string_append_c(picks, ',');
        g_string_append_printf(picks, "%u-%u", pick.first + 1U, pick.second + 1U);
    }
    any_write_list(writer, &setup->list);
    any_write_text(writer, "Picks", picks->str);
    any_write_number(writer, "Step", scene->step);
    any_write_point(writer, &scene->view);
    any_write_style(writer, &scene->view);
}

static AnyRuns *record(const AnyScene *scene, const AnyStop *stop, GError **error)
{
    g_autoptr(AnyList) list = any_scene_list(scene, error);
    if (!list)
        return NULL;
    const AnyCurve corsort = {any_algorithm_find("corsort", NULL), &any_rho};
    return any_runs_record_race(list, any_try_setup(scene)->picks, corsort, stop, error);
}

/* The values stay hidden until the person has sorted the list. */
static AnyView view_at(const AnyScene *scene, AnyRuns *runs, guint k)
{
    AnyView view = scene->view;
    view.hide_next = TRUE;
    view.hide_values = !any_step_is_sorted(any_runs_step(runs, 0, k));
    return view;
}

/* The scene ends with the person's picks, even if Corsort's run goes on. */
static gboolean prepare(AnyPreparedScene *prepared, const AnyStop *stop, GError **error)
{
    if (!any_prepare_runs(prepared, stop, error))
        return FALSE;
    prepared->last_step = any_try_setup(prepared->scene)->picks->len;
    return TRUE;
}

const AnySceneKind any_try_kind = {
    .id = "try",
    .has_panels = TRUE,
    .new_setup = new_setup,
    .copy_setup = copy_setup,
    .free_setup = free_setup,
    .list_source = list_source,
    .sort_settings = sort_settings,
    .max_items = ANY_MAX_TRY_ITEMS,
    .check = check,
    .own_keys = OWN_KEYS,
    .size_if_absent = 7,
    .read = read_keys,
    .write = write_keys,
    .prepare = prepare,
    .record = record,
    .view_at = view_at,
};
