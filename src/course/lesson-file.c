/* A lesson as a key file, which a teacher can also write or translate by hand. */
#include "base/text.h"
#include "course/course.h"
#include "course/hide-and-spotlight.h"
#include "course/scene/lesson-outline.h"
#include "files/input.h"
#include "files/json-document.h"
#include "files/output.h"
#include "files/paths.h"
#include "script/name-lookup.h"

#define GROUP ANY_FIRST_SCENE_GROUP
#define SCRIPTS "Scripts"
#define VERSION 2
#define PLAIN_CAPTION_LENGTH 400
#define MAX_BYTES (2 << 20)

static void write_noise(GKeyFile *file, const char *group, const char *key, double value)
{
    g_autoptr(GString) text = g_string_new(NULL);
    any_append_number(text, value, 6);
    if (value > 0)
        g_key_file_set_string(file, group, key, text->str);
}

static void write_runs(GKeyFile *file, const char *group, const AnyLesson *lesson)
{
    if (lesson->numbers) {
        g_key_file_set_string(file, group, "List", lesson->numbers);
    } else {
        g_key_file_set_uint64(file, group, "Size", lesson->n);
        g_key_file_set_string(file, group, "Shape", any_shape_ids[lesson->shape]);
        g_key_file_set_uint64(file, group, "Seed", lesson->seed);
    }
    g_autoptr(GString) text = g_string_new(NULL);
    if (lesson->page == ANY_LESSON_TRY) {
        for (guint i = 0; i < lesson->picks->len; i++)
            g_string_append_printf(text, "%s%u-%u", i ? "," : "",
                                   g_array_index(lesson->picks, AnyPair, i).first + 1U,
                                   g_array_index(lesson->picks, AnyPair, i).second + 1U);
        g_key_file_set_string(file, group, "Picks", text->str);
    } else {
        for (guint i = 0; i < lesson->n_curves; i++) {
            g_autofree char *id = any_curve_id(lesson->curves[i]);
            g_string_append_printf(text, "%s%s", i ? "," : "", id);
        }
        g_key_file_set_string(file, group, "Curves", text->str);
        g_key_file_set_string(file, group, "Metric", any_metric_ids[lesson->metric]);
        write_noise(file, group, "Slips", lesson->noise.slips);
        write_noise(file, group, "Blur", lesson->noise.blur);
    }
    if (lesson->page == ANY_LESSON_BENCHMARK)
        g_key_file_set_uint64(file, group, "Lists", lesson->lists);
    else
        g_key_file_set_uint64(file, group, "Step", lesson->step);
    if (lesson->names)
        g_key_file_set_string_list(file, group, "Names", (const char *const *)lesson->names,
                                   g_strv_length(lesson->names));
    if (lesson->view.focus != ANY_NO_ITEM)
        g_key_file_set_uint64(file, group, "Point", lesson->view.focus + 1U);
    if (lesson->line > 0)
        g_key_file_set_uint64(file, group, "Line", lesson->line);
    if (lesson->view.form != ANY_FORM_DIAGRAM)
        g_key_file_set_string(file, group, "View", any_form_ids[lesson->view.form]);
}

static void write_guidance(GKeyFile *file, const char *group, const AnyLesson *lesson)
{
    g_autoptr(GString) hidden = g_string_new(NULL);
    const AnyLessonChoices to_hide = any_hide_choices();
    for (guint i = 0; i < to_hide.count; i++)
        if (!any_shows_choice(lesson->view.hidden, i))
            g_string_append_printf(hidden, "%s%s", hidden->len ? "," : "", to_hide.ids[i]);
    if (hidden->len)
        g_key_file_set_string(file, group, "Hide", hidden->str);
    const AnyLessonChoices spotlights = any_spotlight_choices();
    if (any_spotlight_is_on(lesson->view.spotlight))
        g_key_file_set_string(file, group, "Spotlight",
                              spotlights.ids[any_spotlight_to_choice(lesson->view.spotlight)]);
    if (lesson->task)
        g_key_file_set_string(file, group, "Task", any_task_ids[lesson->task]);
}

/* Such a lesson needs nothing of version 2, so it also opens in a program that knows only 1. */
static gboolean is_plain(const AnyLesson *lesson)
{
    g_autoptr(GPtrArray) scripts = any_curves_scripts(lesson->curves, lesson->n_curves);
    return scripts->len == 0 && lesson->line == 0 && !any_noise_errs(lesson->noise) &&
           lesson->view.form == ANY_FORM_DIAGRAM && lesson->view.height < ANY_HEIGHT_LEVEL &&
           !any_lesson_is_course(lesson) && !lesson->names && lesson->view.focus == ANY_NO_ITEM &&
           lesson->page != ANY_LESSON_BENCHMARK &&
           (!lesson->caption || g_utf8_strlen(lesson->caption, -1) <= PLAIN_CAPTION_LENGTH) &&
           (!lesson->title || g_utf8_strlen(lesson->title, -1) <= PLAIN_CAPTION_LENGTH);
}

/* The group of the scripts of the scene in @group. The caller frees it. */
static char *scripts_group(const char *group)
{
    return g_str_equal(group, GROUP)
               ? g_strdup(SCRIPTS)
               : g_strjoin(" ", SCRIPTS, group + strlen(ANY_LATER_SCENE_PREFIX), NULL);
}

/* Its scripts have ids of their own. */
static void write_scene(GKeyFile *file, const char *group, const AnyLesson *lesson)
{
    if (lesson->title)
        g_key_file_set_string(file, group, "Title", lesson->title);
    if (lesson->caption)
        g_key_file_set_string(file, group, "Caption", lesson->caption);
    g_key_file_set_string(file, group, "Page", any_lesson_page_ids[lesson->page]);
    if (lesson->page == ANY_LESSON_ESTIMATORS)
        g_key_file_set_string(file, group, "Order", lesson->order);
    else
        write_runs(file, group, lesson);
    g_key_file_set_string(file, group, "Layout", any_layout_ids[lesson->view.layout]);
    if (lesson->view.height != ANY_HEIGHT_AUTO)
        g_key_file_set_string(file, group, "Height", any_height_ids[lesson->view.height]);
    g_key_file_set_string(file, group, "Fill", any_score_ids[lesson->view.fill]);
    if (lesson->page == ANY_LESSON_ESTIMATORS && lesson->curves[0].estimator->script)
        g_key_file_set_string(file, group, "Estimator", lesson->curves[0].estimator->id);
    write_guidance(file, group, lesson);
    g_autoptr(GPtrArray) scripts = any_curves_scripts(lesson->curves, lesson->n_curves);
    g_autofree char *their_group = scripts_group(group);
    for (guint i = 0; i < scripts->len; i++) {
        const AnyScript *script = scripts->pdata[i];
        g_key_file_set_string(file, their_group, script->id, script->text);
    }
}

char *any_lesson_to_text(const AnyLesson *lesson)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_key_file_set_integer(file, GROUP, "Version", is_plain(lesson) ? 1 : VERSION);
    for (guint number = 1; lesson; lesson = lesson->next, number++) {
        g_autofree char *later = g_strdup_printf(ANY_LATER_SCENE_PREFIX "%u", number);
        AnyLesson copy = *lesson;
        any_curves_tell_apart(copy.curves, copy.n_curves);
        write_scene(file, number == 1 ? GROUP : later, &copy);
    }
    return g_key_file_to_data(file, NULL, NULL);
}

/* The first fault is kept, and later reads do nothing. */
typedef struct {
    GKeyFile *file;
    AnyLessonOutline *outline;
    GError *error;
    const char *group, *scripts; /* of the scene being read */
} Reader;

/* GLib's localised read hides a bad escape, and two in one value make it warn. */
static void check_escapes(Reader *reader, const char *group)
{
    g_auto(GStrv) keys =
        reader->error ? NULL : g_key_file_get_keys(reader->file, group, NULL, NULL);
    for (guint i = 0; keys && keys[i] && !reader->error; i++) {
        g_autofree char *value = g_key_file_get_value(reader->file, group, keys[i], NULL);
        const char *c = value;
        while ((c = strchr(c, '\\')) && c[1] &&
               (strchr("sntr\\", c[1]) || (c[1] == ';' && g_str_equal(keys[i], "Names"))))
            c += 2;
        g_autofree char *key = any_text_excerpt(keys[i]);
        if (c)
            g_set_error(&reader->error, ANY_ERROR, ANY_ERROR_INPUT,
                        _("“%s” has a lone backslash. Write it twice."), key);
    }
}

/* NULL if the key is absent. */
static char *read_text(const Reader *reader, const char *key)
{
    any_lesson_outline_mark_used(reader->outline, reader->group, key);
    return reader->error
               ? NULL
               : g_key_file_get_locale_string(reader->file, reader->group, key, NULL, NULL);
}

static guint read_number(Reader *reader, const char *key, guint fallback)
{
    g_autofree char *text = read_text(reader, key);
    guint64 number = fallback;
    if (text && !g_ascii_string_to_unsigned(g_strstrip(text), 10, 0, G_MAXUINT32, &number, NULL))
        g_set_error(&reader->error, ANY_ERROR, ANY_ERROR_INPUT, _("“%s” must be a whole number."),
                    key);
    return number;
}

static double read_noise(Reader *reader, const char *key, double max)
{
    g_autofree char *text = read_text(reader, key);
    double value = 0;
    if (text)
        any_parse_decimal(text, key, max, &value, &reader->error);
    return value;
}

static guint read_choice(Reader *reader, const char *key, const char *const *ids)
{
    g_autofree char *text = read_text(reader, key);
    const int found = text ? any_lookup(g_strstrip(text), ids,
                                        _("Unknown value “%s”. Choose from: %s."), &reader->error)
                           : 0;
    if (found < 0)
        g_prefix_error(&reader->error, "%s: ", key);
    return MAX(found, 0);
}

static void read_curves(Reader *reader, AnyLesson *lesson)
{
    g_autoptr(GHashTable) carried = any_carried_new();
    g_auto(GStrv) ids =
        reader->error ? NULL : g_key_file_get_keys(reader->file, reader->scripts, NULL, NULL);
    for (guint i = 0; ids && ids[i]; i++)
        g_hash_table_replace(carried, g_strdup(ids[i]),
                             g_key_file_get_string(reader->file, reader->scripts, ids[i], NULL));
    const gboolean is_lab = lesson->page == ANY_LESSON_ESTIMATORS;
    g_autofree char *text = read_text(reader, is_lab ? "Estimator" : "Curves");
    if (text && is_lab)
        lesson->curves[0].estimator =
            any_lookup_estimator(g_strstrip(text), carried, &reader->error);
    else if (text)
        any_lesson_parse_curves(lesson, text, carried, &reader->error);
}

static void read_picks(Reader *reader, AnyLesson *lesson)
{
    g_autofree char *text = read_text(reader, "Picks");
    g_auto(GStrv) numbers = g_strsplit_set(text ? g_strstrip(text) : "", ",-", -1);
    for (guint i = 0; numbers[i]; i += 2) {
        guint64 first = 0, second = 0; /* a pair that any_lesson_check() refuses */
        if (numbers[i + 1] && g_ascii_string_to_unsigned(g_strstrip(numbers[i]), 10, 1,
                                                         ANY_MAX_TRY_ITEMS, &first, NULL))
            g_ascii_string_to_unsigned(g_strstrip(numbers[i + 1]), 10, 1, ANY_MAX_TRY_ITEMS,
                                       &second, NULL);
        const AnyPair pick = {first - 1, second - 1};
        g_array_append_val(lesson->picks, pick);
        if (!numbers[i + 1])
            break;
    }
}

static void read_guidance(Reader *reader, AnyLesson *lesson)
{
    g_autofree char *text = read_text(reader, "Hide");
    g_auto(GStrv) hidden = any_split_names(text ? text : "");
    const AnyLessonChoices to_hide = any_hide_choices();
    for (guint i = 0; hidden[i] && !reader->error; i++) {
        const int found = any_lookup(hidden[i], to_hide.ids,
                                     _("Unknown value “%s”. Choose from: %s."), &reader->error);
        if (found >= 0)
            any_hide_choice(&lesson->view.hidden, found);
    }
    const AnyLessonChoices spotlights = any_spotlight_choices();
    const guint spotlight = read_choice(reader, "Spotlight", spotlights.ids);
    lesson->view.spotlight = any_spotlight_from_choice(spotlight);
    lesson->task = read_choice(reader, "Task", any_task_ids);
    const guint point = read_number(reader, "Point", 0);
    lesson->view.focus =
        lesson->page > ANY_LESSON_COMPARE ? ANY_NO_ITEM : (int)MIN(point, G_MAXINT) - 1;
    if (lesson->page <= ANY_LESSON_COMPARE)
        any_lesson_outline_mark_used(reader->outline, reader->group, "Names");
    if (!reader->error && lesson->page <= ANY_LESSON_COMPARE &&
        g_key_file_has_key(reader->file, reader->group, "Names", NULL))
        lesson->names =
            g_key_file_get_string_list(reader->file, reader->group, "Names", NULL, &reader->error);
    for (char **name = lesson->names; name && *name; name++) {
        g_autofree char *raw = *name;
        *name = any_text_plain(g_strstrip(raw), ANY_MAX_NAME_LENGTH + 1);
    }
}

static void mark_scripts_used(const Reader *reader)
{
    g_auto(GStrv) ids = g_key_file_get_keys(reader->file, reader->scripts, NULL, NULL);
    any_lesson_outline_mark_used(reader->outline, reader->scripts, NULL);
    for (guint i = 0; ids && ids[i]; i++)
        any_lesson_outline_mark_used(reader->outline, reader->scripts, ids[i]);
}

static AnyLesson *read_scene(Reader *reader, const char *group, gboolean is_guided)
{
    g_autofree char *scripts =
        scripts_group(any_lesson_outline_written_name(reader->outline, group));
    reader->group = group;
    reader->scripts = scripts;
    check_escapes(reader, group);
    check_escapes(reader, scripts);
    mark_scripts_used(reader);
    AnyLesson *lesson = any_lesson_new(read_choice(reader, "Page", any_lesson_page_ids));
    lesson->title = read_text(reader, "Title");
    lesson->caption = read_text(reader, "Caption");
    lesson->numbers = read_text(reader, "List");
    /* These defaults belong to the format, whatever list a page opens on. */
    lesson->n = read_number(reader, "Size", lesson->page == ANY_LESSON_TRY ? 7 : 10);
    lesson->shape = read_choice(reader, "Shape", any_shape_ids);
    lesson->seed = read_number(reader, "Seed", 1);
    lesson->metric = read_choice(reader, "Metric", any_metric_ids);
    lesson->noise.slips = read_noise(reader, "Slips", ANY_MAX_SLIPS);
    lesson->noise.blur = read_noise(reader, "Blur", ANY_MAX_BLUR);
    lesson->step = read_number(reader, "Step", 0);
    lesson->view.layout = read_choice(reader, "Layout", any_layout_ids);
    lesson->view.height = read_choice(reader, "Height", any_height_ids);
    lesson->view.form = read_choice(reader, "View", any_form_ids);
    lesson->line = read_number(reader, "Line", 0);
    lesson->view.fill = read_choice(reader, "Fill", any_score_ids);
    if (lesson->page == ANY_LESSON_ESTIMATORS) {
        g_autofree char *order = read_text(reader, "Order");
        any_lesson_set_text(&lesson->order, order ? order : "");
        read_curves(reader, lesson);
    } else if (lesson->page == ANY_LESSON_TRY) {
        read_picks(reader, lesson);
    } else {
        read_curves(reader, lesson);
    }
    lesson->lists = read_number(reader, "Lists", lesson->lists);
    if (is_guided)
        read_guidance(reader, lesson);
    reader->scripts = NULL;
    return lesson;
}

/* Scenes follow each other as they stand in the file, whatever their numbers. */
static void read_later_scenes(Reader *reader, AnyLesson *last)
{
    g_auto(GStrv) groups = g_key_file_get_groups(reader->file, NULL);
    for (guint i = 0, count = 1; groups[i] && !reader->error; i++) {
        if (!g_str_has_prefix(groups[i], ANY_LATER_SCENE_PREFIX))
            continue;
        if (++count > ANY_MAX_SCENES) {
            g_set_error(&reader->error, ANY_ERROR, ANY_ERROR_LIMIT,
                        _("Too many scenes: the limit is %d."), ANY_MAX_SCENES);
            break;
        }
        last = last->next = read_scene(reader, groups[i], TRUE);
        g_prefix_error(&reader->error, _("Scene %u: "), count);
    }
    reader->group = NULL;
}

/* Sets *@warnings once every scene is read, even if the lesson then proves unsound. */
static AnyLesson *read_lesson(AnyLessonOutline *outline, char **warnings, GError **error)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    Reader reader = {file, outline, .group = GROUP};
    const char *text = any_lesson_outline_text(outline);
    g_key_file_load_from_data(file, text, strlen(text), G_KEY_FILE_KEEP_TRANSLATIONS,
                              &reader.error);
    check_escapes(&reader, GROUP);

    const guint version = read_number(&reader, "Version", 0);
    if (!reader.error && version == 0)
        g_set_error(&reader.error, ANY_ERROR, ANY_ERROR_INPUT, _("It has no line “Version=%d”."),
                    VERSION);
    if (!reader.error)
        any_check_version(version, VERSION, &reader.error);
    g_autoptr(AnyLesson) lesson = read_scene(&reader, GROUP, version > 1);
    if (version > 1)
        read_later_scenes(&reader, lesson);
    if (!reader.error && warnings)
        *warnings = any_lesson_outline_warnings(outline);
    if (!reader.error && any_lesson_check(lesson, &reader.error))
        return g_steal_pointer(&lesson);
    g_autofree char *message = g_utf8_make_valid(reader.error->message, -1);
    g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT, "%s", message);
    g_error_free(reader.error);
    return NULL;
}

static AnyLesson *parse(const char *text, char **warnings, GError **error)
{
    if (!strstr(text, "[" GROUP "]")) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("It is not a lesson: it has no line “[%s]”."), GROUP);
        return NULL;
    }
    g_autoptr(AnyLessonOutline) separate = any_lesson_outline_new(text, TRUE);
    if (!any_lesson_outline_has_separated(separate))
        return read_lesson(separate, warnings, error);
    AnyLesson *lesson = read_lesson(separate, warnings, NULL);
    if (lesson)
        return lesson;
    /* The parts of a repeated scene may make sense only together. */
    if (warnings)
        g_clear_pointer(warnings, g_free);
    g_autoptr(AnyLessonOutline) joined = any_lesson_outline_new(text, FALSE);
    return read_lesson(joined, warnings, error);
}

AnyLesson *any_lesson_parse(const char *text, GError **error)
{
    return parse(text, NULL, error);
}

AnyLesson *any_lesson_load_with_warnings(const char *path, char **warnings, GError **error)
{
    g_autofree char *text = any_text_read(path, MAX_BYTES, error);
    AnyLesson *lesson = text ? parse(text, warnings, error) : NULL;
    if (text && !lesson)
        any_blame_file(path, error);
    return lesson;
}

AnyLesson *any_lesson_load(const char *path, GError **error)
{
    return any_lesson_load_with_warnings(path, NULL, error);
}

gboolean any_lesson_recognise(const char *path)
{
    return any_path_has_extension(path, "lesson") || any_file_opens_with(path, "[" GROUP "]");
}

gboolean any_lesson_save(const AnyLesson *lesson, const char *path, GError **error)
{
    g_autofree char *text = any_lesson_to_text(lesson);
    if (any_lesson_recognise(path))
        any_inputs_remove(path);
    return any_lesson_check(lesson, error) && any_output_write(path, text, -1, error);
}
