/* A lesson as a key file, which a teacher can also write or translate by hand. */
#include "base/text.h"
#include "files/document.h"
#include "files/input.h"
#include "files/output.h"
#include "files/place.h"
#include "script/lookup.h"
#include "teach/lesson.h"

#define GROUP "Anysort Lesson"
#define SCRIPTS "Scripts"
#define VERSION 2
#define MAX_BYTES (2 << 20)

static void write_noise(GKeyFile *file, const char *key, double value)
{
    g_autoptr(GString) text = g_string_new(NULL);
    any_append_number(text, value, 6);
    if (value > 0)
        g_key_file_set_string(file, GROUP, key, text->str);
}

static void write_runs(GKeyFile *file, const AnyLesson *lesson)
{
    if (lesson->numbers) {
        g_key_file_set_string(file, GROUP, "List", lesson->numbers);
    } else {
        g_key_file_set_uint64(file, GROUP, "Size", lesson->n);
        g_key_file_set_string(file, GROUP, "Shape", any_shape_ids[lesson->shape]);
        g_key_file_set_uint64(file, GROUP, "Seed", lesson->seed);
    }
    g_autoptr(GString) text = g_string_new(NULL);
    if (lesson->page == ANY_LESSON_TRY) {
        for (guint i = 0; i < lesson->picks->len; i++)
            g_string_append_printf(text, "%s%u-%u", i ? "," : "",
                                   g_array_index(lesson->picks, AnyPair, i).first + 1U,
                                   g_array_index(lesson->picks, AnyPair, i).second + 1U);
        g_key_file_set_string(file, GROUP, "Picks", text->str);
    } else {
        for (guint i = 0; i < lesson->n_curves; i++) {
            g_autofree char *id = any_curve_id(lesson->curves[i]);
            g_string_append_printf(text, "%s%s", i ? "," : "", id);
        }
        g_key_file_set_string(file, GROUP, "Curves", text->str);
        g_key_file_set_string(file, GROUP, "Metric", any_metric_ids[lesson->metric]);
        write_noise(file, "Slips", lesson->noise.slips);
        write_noise(file, "Blur", lesson->noise.blur);
    }
    g_key_file_set_uint64(file, GROUP, "Step", lesson->step);
    if (lesson->line > 0)
        g_key_file_set_uint64(file, GROUP, "Line", lesson->line);
    if (lesson->view.form != ANY_FORM_DIAGRAM)
        g_key_file_set_string(file, GROUP, "View", any_form_ids[lesson->view.form]);
}

static void write_scripts(GKeyFile *file, const GPtrArray *scripts)
{
    for (guint i = 0; i < scripts->len; i++) {
        const AnyScript *script = scripts->pdata[i];
        g_key_file_set_string(file, SCRIPTS, script->id, script->text);
    }
}

/* Its scripts have ids of their own. */
static char *write_lesson(const AnyLesson *lesson)
{
    g_autoptr(GPtrArray) scripts = any_curves_scripts(lesson->curves, lesson->n_curves);
    g_autoptr(GKeyFile) file = g_key_file_new();
    /* A lesson that needs nothing of version 2 also opens in a program that knows only 1. */
    const gboolean is_plain =
        scripts->len == 0 && lesson->line == 0 && !any_noise_errs(lesson->noise) &&
        lesson->view.form == ANY_FORM_DIAGRAM && lesson->view.height < ANY_HEIGHT_LEVEL;
    g_key_file_set_integer(file, GROUP, "Version", is_plain ? 1 : VERSION);
    if (lesson->title)
        g_key_file_set_string(file, GROUP, "Title", lesson->title);
    if (lesson->caption)
        g_key_file_set_string(file, GROUP, "Caption", lesson->caption);
    g_key_file_set_string(file, GROUP, "Page", any_lesson_page_ids[lesson->page]);
    if (lesson->page == ANY_LESSON_ESTIMATORS)
        g_key_file_set_string(file, GROUP, "Order", lesson->order);
    else
        write_runs(file, lesson);
    g_key_file_set_string(file, GROUP, "Layout", any_layout_ids[lesson->view.layout]);
    if (lesson->view.height != ANY_HEIGHT_AUTO)
        g_key_file_set_string(file, GROUP, "Height", any_height_ids[lesson->view.height]);
    g_key_file_set_string(file, GROUP, "Fill", any_score_ids[lesson->view.fill]);
    if (lesson->page == ANY_LESSON_ESTIMATORS && lesson->curves[0].estimator->script)
        g_key_file_set_string(file, GROUP, "Estimator", lesson->curves[0].estimator->id);
    write_scripts(file, scripts);
    return g_key_file_to_data(file, NULL, NULL);
}

char *any_lesson_to_text(const AnyLesson *lesson)
{
    AnyLesson copy = *lesson;
    any_curves_tell_apart(copy.curves, copy.n_curves);
    return write_lesson(&copy);
}

/* The first fault is kept, and later reads do nothing. */
typedef struct {
    GKeyFile *file;
    GError *error;
} Reader;

/* GLib's localised read hides a bad escape, and two in one value make it warn. */
static void check_escapes(Reader *reader, const char *group)
{
    g_auto(GStrv) keys =
        reader->error ? NULL : g_key_file_get_keys(reader->file, group, NULL, NULL);
    for (guint i = 0; keys && keys[i] && !reader->error; i++) {
        g_autofree char *value = g_key_file_get_value(reader->file, group, keys[i], NULL);
        const char *c = value;
        while ((c = strchr(c, '\\')) && c[1] && strchr("sntr\\", c[1]))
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
    return reader->error ? NULL
                         : g_key_file_get_locale_string(reader->file, GROUP, key, NULL, NULL);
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
        reader->error ? NULL : g_key_file_get_keys(reader->file, SCRIPTS, NULL, NULL);
    for (guint i = 0; ids && ids[i]; i++)
        g_hash_table_replace(carried, g_strdup(ids[i]),
                             g_key_file_get_string(reader->file, SCRIPTS, ids[i], NULL));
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

static AnyLesson *read_lesson(Reader *reader)
{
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
    return lesson;
}

AnyLesson *any_lesson_parse(const char *text, GError **error)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    Reader reader = {file, NULL};
    if (!strstr(text, "[" GROUP "]")) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("It is not a lesson: it has no line “[%s]”."), GROUP);
        return NULL;
    }
    g_key_file_load_from_data(file, text, strlen(text), G_KEY_FILE_KEEP_TRANSLATIONS,
                              &reader.error);
    check_escapes(&reader, GROUP);
    check_escapes(&reader, SCRIPTS);
    const guint version = read_number(&reader, "Version", 0);
    if (!reader.error && version == 0)
        g_set_error(&reader.error, ANY_ERROR, ANY_ERROR_INPUT, _("It has no line “Version=%d”."),
                    VERSION);
    if (!reader.error)
        any_check_version(version, VERSION, &reader.error);
    g_autoptr(AnyLesson) lesson = read_lesson(&reader);
    if (!reader.error && any_lesson_check(lesson, &reader.error))
        return g_steal_pointer(&lesson);
    g_autofree char *message = g_utf8_make_valid(reader.error->message, -1);
    g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT, "%s", message);
    g_error_free(reader.error);
    return NULL;
}

AnyLesson *any_lesson_load(const char *path, GError **error)
{
    g_autofree char *text = any_text_read(path, MAX_BYTES, error);
    AnyLesson *lesson = text ? any_lesson_parse(text, error) : NULL;
    if (text && !lesson)
        any_blame_file(path, error);
    return lesson;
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
