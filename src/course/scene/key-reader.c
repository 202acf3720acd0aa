#include "course/scene/key-reader.h"

#include "script/name-lookup.h"

char *any_read_text(const AnyKeyReader *reader, const char *key)
{
    any_lesson_key_index_mark_used(reader->key_index, reader->group, key);
    if (reader->error)
        return NULL;
    return g_key_file_get_locale_string(reader->file, reader->group, key, NULL, NULL);
}

GStrv any_read_texts(AnyKeyReader *reader, const char *key)
{
    any_lesson_key_index_mark_used(reader->key_index, reader->group, key);
    if (reader->error || !g_key_file_has_key(reader->file, reader->group, key, NULL))
        return NULL;
    return g_key_file_get_string_list(reader->file, reader->group, key, NULL, &reader->error);
}

guint any_read_number(AnyKeyReader *reader, const char *key, guint fallback)
{
    g_autofree char *text = any_read_text(reader, key);
    if (!text)
        return fallback;
    guint64 number = fallback;
    if (!g_ascii_string_to_unsigned(g_strstrip(text), 10, 0, G_MAXUINT32, &number, NULL))
        g_set_error(&reader->error, ANY_ERROR, ANY_ERROR_INPUT, _("“%s” must be a whole number."),
                    key);
    return number;
}

double any_read_decimal(AnyKeyReader *reader, const char *key, double max)
{
    g_autofree char *text = any_read_text(reader, key);
    double value = 0;
    if (text)
        any_parse_decimal(text, key, max, &value, &reader->error);
    return value;
}

guint any_read_choice(AnyKeyReader *reader, const char *key, const char *const *ids)
{
    g_autofree char *text = any_read_text(reader, key);
    if (!text)
        return 0;
    const int found = any_lookup(g_strstrip(text), ids, _("Unknown value “%s”. Choose from: %s."),
                                 &reader->error);
    if (found < 0) {
        g_prefix_error(&reader->error, "%s: ", key);
        return 0;
    }
    return found;
}

GHashTable *any_read_scripts(const AnyKeyReader *reader)
{
    GHashTable *scripts = any_embedded_scripts_new();
    if (reader->error)
        return scripts;
    g_auto(GStrv) ids = g_key_file_get_keys(reader->file, reader->scripts_group, NULL, NULL);
    for (guint i = 0; ids && ids[i]; i++) {
        char *text = g_key_file_get_string(reader->file, reader->scripts_group, ids[i], NULL);
        g_hash_table_replace(scripts, g_strdup(ids[i]), text);
    }
    return scripts;
}

gboolean any_read_curves(AnyKeyReader *reader, AnySortSettings *sort_settings)
{
    g_autofree char *text = any_read_text(reader, "Curves");
    if (!text)
        return FALSE;
    g_autoptr(GHashTable) scripts = any_read_scripts(reader);
    return any_sort_settings_parse_curves(sort_settings, text, scripts, &reader->error);
}
