#include "course/scene/lesson-key-index.h"

#include "base/base.h"
#include "base/text.h"

#include <string.h>

#define MAX_WARNINGS 10
#define NAME_CHUNK_BYTES 1024

/* A line that starts a group, or sets a key. */
typedef struct {
    guint line;
    const char *group;  /* as GKeyFile gets it */
    const char *key;    /* NULL for the start of a group */
    guint earlier_line; /* of the line that it repeats, or 0 */
} Entry;

struct AnyLessonKeyIndex {
    GString *text;
    GStringChunk *names;
    GArray *entries;           /* of Entry */
    GHashTable *written_names; /* for the groups of separated scenes */
    GHashTable *used;          /* a set of entry_id() */
};

/* @key is nullable. The caller frees it. */
static char *entry_id(const char *group, const char *key)
{
    return g_strconcat(group, "\n", key, NULL);
}

/* @lines maps each entry_id() to where it last stood. */
static Entry *add_entry(AnyLessonKeyIndex *self, GHashTable *lines, Entry entry)
{
    char *id = entry_id(entry.group, entry.key);
    entry.earlier_line = GPOINTER_TO_UINT(g_hash_table_lookup(lines, id));
    g_hash_table_replace(lines, id, GUINT_TO_POINTER(entry.line));
    g_array_append_val(self->entries, entry);
    return &g_array_index(self->entries, Entry, self->entries->len - 1);
}

static void separate_scene(AnyLessonKeyIndex *self, Entry *start)
{
    g_autofree char *unique = g_strdup_printf("%s, line %u", start->group, start->line);
    char *group = g_string_chunk_insert(self->names, unique);
    g_hash_table_insert(self->written_names, group, (char *)start->group);
    start->group = group;
}

static gboolean starts_group(const char *line)
{
    return line[0] == '[' && g_str_has_suffix(line, "]");
}

static gboolean sets_key(const char *line)
{
    return line[0] != '#' && strchr(line, '=');
}

/* These two give a name that the outline owns. */
static const char *group_name(AnyLessonKeyIndex *self, const char *line)
{
    const gssize length = (gssize)(strlen(line) - strlen("[]"));
    return g_string_chunk_insert_len(self->names, line + 1, length);
}

static const char *key_name(AnyLessonKeyIndex *self, const char *line)
{
    g_autofree char *key = g_strndup(line, strcspn(line, "="));
    return g_string_chunk_insert(self->names, g_strchomp(key));
}

static void read_lines(AnyLessonKeyIndex *self, const char *text, gboolean separates_scenes)
{
    g_autoptr(GHashTable) lines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_auto(GStrv) written = g_strsplit_set(text, "\n", -1);
    const char *group = NULL;
    for (guint i = 0; written[i]; i++) {
        g_autofree char *line = g_strstrip(g_strdup(written[i]));
        if (starts_group(line)) {
            group = group_name(self, line);
            Entry *start = add_entry(self, lines, (Entry){.line = i + 1, .group = group});
            const gboolean repeats_scene =
                start->earlier_line > 0 && g_str_has_prefix(group, ANY_LATER_SCENE_PREFIX);
            if (separates_scenes && repeats_scene) {
                separate_scene(self, start);
                group = start->group;
                g_string_append_printf(self->text, "[%s]\n", group);
                continue;
            }
        } else if (group && sets_key(line)) {
            const char *key = key_name(self, line);
            add_entry(self, lines, (Entry){.line = i + 1, .group = group, .key = key});
        }
        g_string_append(self->text, written[i]);
        if (written[i + 1])
            g_string_append_c(self->text, '\n');
    }
}

AnyLessonKeyIndex *any_lesson_key_index_new(const char *text, gboolean separates_scenes)
{
    AnyLessonKeyIndex *self = g_new(AnyLessonKeyIndex, 1);
    self->text = g_string_new(NULL);
    self->names = g_string_chunk_new(NAME_CHUNK_BYTES);
    self->entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    self->written_names = g_hash_table_new(g_str_hash, g_str_equal);
    self->used = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    read_lines(self, text, separates_scenes);
    return self;
}

void any_lesson_key_index_free(AnyLessonKeyIndex *key_index)
{
    g_string_free(key_index->text, TRUE);
    g_string_chunk_free(key_index->names);
    g_array_unref(key_index->entries);
    g_hash_table_unref(key_index->written_names);
    g_hash_table_unref(key_index->used);
    g_free(key_index);
}

const char *any_lesson_key_index_text(const AnyLessonKeyIndex *key_index)
{
    return key_index->text->str;
}

gboolean any_lesson_key_index_has_separated(const AnyLessonKeyIndex *key_index)
{
    return g_hash_table_size(key_index->written_names) > 0;
}

const char *any_lesson_key_index_written_name(const AnyLessonKeyIndex *key_index, const char *group)
{
    const char *name = g_hash_table_lookup(key_index->written_names, group);
    return name ? name : group;
}

void any_lesson_key_index_mark_used(AnyLessonKeyIndex *key_index, const char *group,
                                    const char *key)
{
    g_hash_table_add(key_index->used, entry_id(group, NULL));
    g_hash_table_add(key_index->used, entry_id(group, key));
}

static gboolean is_used(const AnyLessonKeyIndex *self, const char *group, const char *key)
{
    g_autofree char *id = entry_id(group, key);
    return g_hash_table_contains(self->used, id);
}

/* These two return NULL if there is nothing to say. */
static char *describe_group(const AnyLessonKeyIndex *self, const Entry *entry)
{
    const char *written_name = any_lesson_key_index_written_name(self, entry->group);
    g_autofree char *name = any_text_excerpt(written_name);
    const gboolean is_ignored = !is_used(self, entry->group, NULL);
    if (is_ignored && g_str_has_prefix(entry->group, ANY_LATER_SCENE_PREFIX))
        return g_strdup_printf(_("Line %u: [%s] is ignored, as further scenes need “Version=2”."),
                               entry->line, name);
    if (is_ignored)
        return g_strdup_printf(
            _("Line %u: [%s] is ignored, as it is neither a scene nor the scripts of one."),
            entry->line, name);
    if (g_hash_table_contains(self->written_names, entry->group))
        return g_strdup_printf(_("Line %u: [%s] is repeated from line %u. Both scenes are kept."),
                               entry->line, name, entry->earlier_line);
    if (entry->earlier_line)
        return g_strdup_printf(_("Line %u: [%s] is repeated from line %u. Both are read as one."),
                               entry->line, name, entry->earlier_line);
    return NULL;
}

static char *describe_key(const AnyLessonKeyIndex *self, const Entry *entry,
                          const char *const *known_keys)
{
    if (!is_used(self, entry->group, NULL))
        return NULL;
    g_autofree char *name = any_text_excerpt(entry->key);
    g_autofree char *untranslated = g_strndup(entry->key, strcspn(entry->key, "["));
    const gboolean is_ignored =
        !is_used(self, entry->group, untranslated) && !is_used(self, entry->group, entry->key);
    if (is_ignored && !g_strv_contains(known_keys, untranslated))
        return g_strdup_printf(_("Line %u: the key “%s” is unknown, and is ignored."), entry->line,
                               name);
    if (is_ignored)
        return g_strdup_printf(
            _("Line %u: “%s” is ignored, as it does not go with this scene’s page or the file’s version."),
            entry->line, name);
    if (entry->earlier_line)
        return g_strdup_printf(_("Line %u: “%s” is repeated, so line %u is ignored."), entry->line,
                               name, entry->earlier_line);
    return NULL;
}

char *any_lesson_key_index_warnings(const AnyLessonKeyIndex *key_index,
                                    const char *const *known_keys)
{
    g_autoptr(GPtrArray) shown = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    guint count = 0;
    for (guint i = 0; i < key_index->entries->len; i++) {
        const Entry *entry = &g_array_index(key_index->entries, Entry, i);
        g_autofree char *warning = NULL;
        if (entry->key)
            warning = describe_key(key_index, entry, known_keys);
        else
            warning = describe_group(key_index, entry);
        if (!warning)
            continue;
        count++;
        if (count <= MAX_WARNINGS)
            g_ptr_array_add(shown, g_steal_pointer(&warning));
    }
    if (count > MAX_WARNINGS)
        g_ptr_array_add(shown,
                        g_strdup_printf(_("Further lines like these: %u."), count - MAX_WARNINGS));
    return count > 0 ? g_strjoinv("\n", (char **)shown->pdata) : NULL;
}
