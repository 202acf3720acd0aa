#include "course/lesson-file.h"

#include "base/text.h"
#include "course/hide-and-spotlight.h"
#include "course/scene-kinds/all-kinds.h"
#include "course/tasks/all-tasks.h"
#include "files/input.h"
#include "files/json-document.h"
#include "files/output.h"
#include "files/paths.h"
#include "script/name-lookup.h"

#define FIRST_GROUP ANY_FIRST_SCENE_GROUP
#define FIRST_SCRIPTS_GROUP "Scripts"
#define VERSION 2
#define MAX_CAPTION_LENGTH_IN_VERSION_1 400
#define MAX_BYTES (2 << 20)

/* The keys that this file reads. Each kind of scene has further ones. */
static const char *const SHARED_KEYS[] = {
    "Version", "Title", "Caption", "Page",  "List",      "Size",   "Shape", "Seed",
    "Metric",  "Slips", "Blur",    "Step",  "Layout",    "Height", "View",  "Line",
    "Fill",    "Lists", "Hide",    "Names", "Spotlight", "Task",   "Point", NULL};

/* The group of the scripts of the scene in @group. The caller frees it. */
static char *name_scripts_group(const char *group)
{
    if (g_str_equal(group, FIRST_GROUP))
        return g_strdup(FIRST_SCRIPTS_GROUP);
    const char *number = group + strlen(ANY_LATER_SCENE_PREFIX);
    return g_strjoin(" ", FIRST_SCRIPTS_GROUP, number, NULL);
}

/* Writing. */

/* The caller frees the array. */
static GPtrArray *list_scripts(const AnyScene *scene)
{
    const AnySortSettings *sort_settings = any_scene_sort_settings(scene);
    if (!sort_settings)
        return g_ptr_array_new();
    return any_curves_scripts(sort_settings->curves, sort_settings->n_curves);
}

static gboolean words_fit_version_1(const char *words)
{
    return !words || g_utf8_strlen(words, -1) <= MAX_CAPTION_LENGTH_IN_VERSION_1;
}

static gboolean view_fits_version_1(const AnyView *view)
{
    const gboolean has_old_height = view->height == ANY_HEIGHT_AUTO ||
                                    view->height == ANY_HEIGHT_RHO ||
                                    view->height == ANY_HEIGHT_DELTA;
    return has_old_height && view->form == ANY_FORM_DIAGRAM && view->focus == ANY_NO_ITEM;
}

static gboolean setup_fits_version_1(const AnyScene *scene)
{
    const AnyListSource *list = any_scene_list_source(scene);
    if (list && list->names)
        return FALSE;
    const AnySortSettings *sort_settings = any_scene_sort_settings(scene);
    if (sort_settings && any_noise_errs(sort_settings->noise))
        return FALSE;
    g_autoptr(GPtrArray) scripts = list_scripts(scene);
    return scripts->len == 0;
}

/* Such a course is written as version 1, so that it also opens in a program that knows no other. */
static gboolean fits_version_1(const AnyCourse *course)
{
    const AnyScene *scene = any_course_scene(course, 0);
    if (any_course_needs_bar(course) || scene->line > 0)
        return FALSE;
    if (!words_fit_version_1(scene->title) || !words_fit_version_1(scene->caption))
        return FALSE;
    return view_fits_version_1(&scene->view) && setup_fits_version_1(scene);
}

static void write_hidden(const AnyKeyWriter *writer, AnyHidden hidden)
{
    const AnyChoiceNames choices = any_hide_choices();
    g_autoptr(GString) ids = g_string_new(NULL);
    for (guint i = 0; i < choices.count; i++) {
        if (any_shows_choice(hidden, i))
            continue;
        if (ids->len > 0)
            g_string_append_c(ids, ',');
        g_string_append(ids, choices.ids[i]);
    }
    if (ids->len > 0)
        any_write_text(writer, "Hide", ids->str);
}

static void write_guidance(const AnyKeyWriter *writer, const AnyScene *scene)
{
    write_hidden(writer, scene->view.hidden);
    if (any_spotlight_is_on(scene->view.spotlight)) {
        const AnyChoiceNames choices = any_spotlight_choices();
        const guint choice = any_spotlight_to_choice(scene->view.spotlight);
        any_write_text(writer, "Spotlight", choices.ids[choice]);
    }
    if (scene->task)
        any_write_text(writer, "Task", scene->task->id);
}

static void write_scripts(const AnyKeyWriter *writer, const AnyScene *scene)
{
    g_autofree char *group = name_scripts_group(writer->group);
    g_autoptr(GPtrArray) scripts = list_scripts(scene);
    for (guint i = 0; i < scripts->len; i++) {
        const AnyScript *script = g_ptr_array_index(scripts, i);
        g_key_file_set_string(writer->file, group, script->id, script->text);
    }
}

static void write_scene(GKeyFile *file, const char *group, const AnyScene *original)
{
    /* In the file, each script needs an id of its own. */
    g_autoptr(AnyScene) scene = any_scene_copy(original);
    AnySortSettings *sort_settings = any_scene_sort_settings(scene);
    if (sort_settings)
        any_curves_make_script_ids_unique(sort_settings->curves, sort_settings->n_curves);

    const AnyKeyWriter writer = {.file = file, .group = group};
    if (scene->title)
        any_write_text(&writer, "Title", scene->title);
    if (scene->caption)
        any_write_text(&writer, "Caption", scene->caption);
    any_write_text(&writer, "Page", scene->kind->id);
    scene->kind->write(scene, &writer);
    write_guidance(&writer, scene);
    write_scripts(&writer, scene);
}

char *any_lesson_to_text(const AnyCourse *course)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_key_file_set_integer(file, FIRST_GROUP, "Version", fits_version_1(course) ? 1 : VERSION);
    write_scene(file, FIRST_GROUP, any_course_scene(course, 0));
    for (guint i = 1; i < any_course_length(course); i++) {
        g_autofree char *group = g_strdup_printf(ANY_LATER_SCENE_PREFIX "%u", i + 1);
        write_scene(file, group, any_course_scene(course, i));
    }
    return g_key_file_to_data(file, NULL, NULL);
}

gboolean any_lesson_save(const AnyCourse *course, const char *path, GError **error)
{
    if (any_lesson_recognise(path))
        any_inputs_remove(path);
    if (!any_course_check(course, error))
        return FALSE;
    g_autofree char *text = any_lesson_to_text(course);
    return any_output_write(path, text, -1, error);
}

/* Reading. */

static gboolean has_lone_backslash(const char *key, const char *value)
{
    /* Only in a list may a semicolon be escaped. */
    const char *escapable = g_str_equal(key, "Names") ? "sntr\\;" : "sntr\\";
    for (const char *c = value; *c; c++) {
        if (*c != '\\')
            continue;
        c++;
        if (*c == '\0' || !strchr(escapable, *c))
            return TRUE;
    }
    return FALSE;
}

/* GLib's localised read hides a bad escape, and two in one value make it warn. */
static void check_escapes(AnyKeyReader *reader, const char *group)
{
    if (reader->error)
        return;
    g_auto(GStrv) keys = g_key_file_get_keys(reader->file, group, NULL, NULL);
    for (guint i = 0; keys && keys[i]; i++) {
        g_autofree char *value = g_key_file_get_value(reader->file, group, keys[i], NULL);
        if (has_lone_backslash(keys[i], value)) {
            g_autofree char *key = any_text_excerpt(keys[i]);
            g_set_error(&reader->error, ANY_ERROR, ANY_ERROR_INPUT,
                        _("“%s” has a lone backslash. Write it twice."), key);
            return;
        }
    }
}

static void mark_scripts_used(const AnyKeyReader *reader)
{
    g_auto(GStrv) ids = g_key_file_get_keys(reader->file, reader->scripts_group, NULL, NULL);
    any_lesson_key_index_mark_used(reader->key_index, reader->scripts_group, NULL);
    for (guint i = 0; ids && ids[i]; i++)
        any_lesson_key_index_mark_used(reader->key_index, reader->scripts_group, ids[i]);
}

static const AnySceneKind *read_kind(AnyKeyReader *reader)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (guint i = 0; any_scene_kinds[i]; i++)
        g_strv_builder_add(builder, any_scene_kinds[i]->id);
    g_auto(GStrv) ids = g_strv_builder_end(builder);
    const guint choice = any_read_choice(reader, "Page", (const char *const *)ids);
    return any_scene_kinds[choice];
}

/* The format allows the keys of these two functions in any scene. So their values must be valid,
 * even where the kind has no use for them. */
static void read_list_source(AnyKeyReader *reader, AnyScene *scene)
{
    g_auto(AnyListSource) unused = {0};
    AnyListSource *list = any_scene_list_source(scene);
    if (!list)
        list = &unused;
    list->numbers = any_read_text(reader, "List");
    /* These defaults belong to the format, whatever list a page opens on. */
    list->n = any_read_number(reader, "Size", scene->kind->size_if_absent);
    list->shape = any_read_choice(reader, "Shape", any_shape_ids);
    list->seed = any_read_number(reader, "Seed", 1);
}

static void read_metric_and_noise(AnyKeyReader *reader, AnyScene *scene)
{
    AnySortSettings unused;
    AnySortSettings *sort_settings = any_scene_sort_settings(scene);
    if (!sort_settings)
        sort_settings = &unused;
    sort_settings->metric = any_read_choice(reader, "Metric", any_metric_ids);
    sort_settings->noise.slips = any_read_decimal(reader, "Slips", ANY_MAX_SLIPS);
    sort_settings->noise.blur = any_read_decimal(reader, "Blur", ANY_MAX_BLUR);
}

static void read_step_and_view(AnyKeyReader *reader, AnyScene *scene)
{
    scene->step = any_read_number(reader, "Step", 0);
    scene->view.layout = any_read_choice(reader, "Layout", any_layout_ids);
    scene->view.height = any_read_choice(reader, "Height", any_height_ids);
    scene->view.form = any_read_choice(reader, "View", any_form_ids);
    scene->line = any_read_number(reader, "Line", 0);
    scene->view.fill = any_read_choice(reader, "Fill", any_score_ids);
}

static AnyHidden read_hidden(AnyKeyReader *reader)
{
    AnyHidden hidden = ANY_NOTHING_HIDDEN;
    g_autofree char *text = any_read_text(reader, "Hide");
    if (!text)
        return hidden;
    const AnyChoiceNames choices = any_hide_choices();
    g_auto(GStrv) ids = any_split_names(text);
    for (guint i = 0; ids[i]; i++) {
        const int choice = any_lookup(ids[i], choices.ids,
                                      _("Unknown value “%s”. Choose from: %s."), &reader->error);
        if (choice < 0)
            break;
        any_hide_choice(&hidden, choice);
    }
    return hidden;
}

static void read_guidance(AnyKeyReader *reader, AnyScene *scene)
{
    scene->view.hidden = read_hidden(reader);

    const AnyChoiceNames spotlights = any_spotlight_choices();
    const guint spotlight = any_read_choice(reader, "Spotlight", spotlights.ids);
    scene->view.spotlight = any_spotlight_from_choice(spotlight);

    g_auto(GStrv) task_ids = any_task_choice_ids();
    const guint task = any_read_choice(reader, "Task", (const char *const *)task_ids);
    scene->task = any_task_from_choice(task);
}

/* A name that is too long stays so, for the check to refuse it. */
static GStrv read_names(AnyKeyReader *reader)
{
    GStrv names = any_read_texts(reader, "Names");
    for (guint i = 0; names && names[i]; i++) {
        g_autofree char *written = names[i];
        names[i] = any_text_shorten(g_strstrip(written), ANY_MAX_NAME_LENGTH + 1);
    }
    return names;
}

static void read_item_keys(AnyKeyReader *reader, AnyScene *scene)
{
    const guint point = any_read_number(reader, "Point", 0); /* from 1; 0 for none */
    if (!scene->kind->reads_item_keys)
        return;
    if (point > 0)
        scene->view.focus = (int)MIN(point, G_MAXINT) - 1;
    any_scene_list_source(scene)->names = read_names(reader);
}

/* It gives a scene even after a fault. */
static AnyScene *read_scene(AnyKeyReader *reader, const char *group, guint version)
{
    const char *written_name = any_lesson_key_index_written_name(reader->key_index, group);
    g_autofree char *scripts_group = name_scripts_group(written_name);
    reader->group = group;
    reader->scripts_group = scripts_group;
    check_escapes(reader, group);
    check_escapes(reader, scripts_group);
    mark_scripts_used(reader);

    AnyScene *scene = any_scene_new(read_kind(reader));
    scene->title = any_read_text(reader, "Title");
    scene->caption = any_read_text(reader, "Caption");
    read_list_source(reader, scene);
    read_metric_and_noise(reader, scene);
    read_step_and_view(reader, scene);
    scene->kind->read(scene, reader);
    /* Any scene may have this key, though only a benchmark uses it. */
    any_read_number(reader, "Lists", 0);
    if (version > 1) {
        read_guidance(reader, scene);
        read_item_keys(reader, scene);
    }
    reader->group = NULL;
    reader->scripts_group = NULL;
    return scene;
}

/* Scenes follow each other as they stand in the file, whatever their numbers. */
static void read_later_scenes(AnyKeyReader *reader, AnyCourse *course, guint version)
{
    g_auto(GStrv) groups = g_key_file_get_groups(reader->file, NULL);
    for (guint i = 0; groups[i] && !reader->error; i++) {
        if (!g_str_has_prefix(groups[i], ANY_LATER_SCENE_PREFIX))
            continue;
        const guint index = any_course_length(course);
        if (index == ANY_MAX_SCENES) {
            g_set_error(&reader->error, ANY_ERROR, ANY_ERROR_LIMIT,
                        _("Too many scenes: the limit is %d."), ANY_MAX_SCENES);
            return;
        }
        AnyScene *scene = read_scene(reader, groups[i], version);
        any_course_insert(course, index, scene);
        g_prefix_error(&reader->error, _("Scene %u: "), index + 1);
    }
}

static guint read_version(AnyKeyReader *reader)
{
    reader->group = FIRST_GROUP;
    check_escapes(reader, FIRST_GROUP);
    const guint version = any_read_number(reader, "Version", 0);
    if (reader->error)
        return version;
    if (version == 0)
        g_set_error(&reader->error, ANY_ERROR, ANY_ERROR_INPUT, _("It has no line “Version=%d”."),
                    VERSION);
    else
        any_check_version(version, VERSION, &reader->error);
    return version;
}

static char *describe_ignored_lines(const AnyLessonKeyIndex *key_index)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_addv(builder, (const char **)SHARED_KEYS);
    for (guint i = 0; any_scene_kinds[i]; i++)
        g_strv_builder_addv(builder, (const char **)any_scene_kinds[i]->own_keys);
    g_auto(GStrv) known_keys = g_strv_builder_end(builder);
    return any_lesson_key_index_warnings(key_index, (const char *const *)known_keys);
}

/* Sets *@warnings once every scene is read, even if the course then fails its check. */
static AnyCourse *read_course(AnyLessonKeyIndex *key_index, char **warnings, GError **error)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    AnyKeyReader reader = {.file = file, .key_index = key_index};
    const char *text = any_lesson_key_index_text(key_index);
    g_key_file_load_from_data(file, text, strlen(text), G_KEY_FILE_KEEP_TRANSLATIONS,
                              &reader.error);
    const guint version = read_version(&reader);
    g_autoptr(AnyCourse) course = any_course_new(read_scene(&reader, FIRST_GROUP, version));
    if (version > 1)
        read_later_scenes(&reader, course, version);
    if (!reader.error) {
        if (warnings)
            *warnings = describe_ignored_lines(key_index);
        if (any_course_check(course, &reader.error))
            return g_steal_pointer(&course);
    }
    g_autofree char *message = g_utf8_make_valid(reader.error->message, -1);
    g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT, "%s", message);
    g_error_free(reader.error);
    return NULL;
}

static AnyCourse *parse(const char *text, char **warnings, GError **error)
{
    if (!strstr(text, "[" FIRST_GROUP "]")) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("It is not a lesson: it has no line “[%s]”."), FIRST_GROUP);
        return NULL;
    }
    g_autoptr(AnyLessonKeyIndex) separate = any_lesson_key_index_new(text, TRUE);
    if (!any_lesson_key_index_has_separated(separate))
        return read_course(separate, warnings, error);
    AnyCourse *course = read_course(separate, warnings, NULL);
    if (course)
        return course;
    /* The parts of a repeated scene may make sense only together. */
    if (warnings)
        g_clear_pointer(warnings, g_free);
    g_autoptr(AnyLessonKeyIndex) joined = any_lesson_key_index_new(text, FALSE);
    return read_course(joined, warnings, error);
}

AnyCourse *any_lesson_parse(const char *text, GError **error)
{
    return parse(text, NULL, error);
}

AnyCourse *any_lesson_load(const char *path, char **warnings, GError **error)
{
    g_autofree char *text = any_text_read(path, MAX_BYTES, error);
    if (!text)
        return NULL;
    AnyCourse *course = parse(text, warnings, error);
    if (!course)
        any_prefix_error_with_file(path, error);
    return course;
}

gboolean any_lesson_recognise(const char *path)
{
    return any_path_has_extension(path, "lesson") ||
           any_file_start_contains(path, "[" FIRST_GROUP "]");
}
