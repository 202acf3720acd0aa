/* Reads each array of a JSON file as a table. */
#include "files/input.h"
#include "files/json-document.h"
#include "files/tables/json-preprocess.h"
#include "files/tables/readers.h"

#include <string.h>

#define MAX_TABLES 100
#define MAX_VALUES 1000000 /* each takes over 100 bytes once parsed */

/* An array being read: each key that one of its objects has is a column. */
typedef struct {
    AnyTable *table;
    GPtrArray *keys;
    guint8 is_noted[ANY_MAX_TABLE_COLUMNS]; /* a note already says that the column lost values */
} Reader;

static char *text_of(JsonNode *node, gboolean *drops_values);

static char *text_of_array(JsonArray *array, gboolean *drops_values)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < json_array_get_length(array); i++) {
        g_autofree char *part = text_of(json_array_get_element(array, i), drops_values);
        if (*part && text->len > 0)
            g_string_append(text, ", ");
        g_string_append(text, part);
    }
    return g_string_free(text, FALSE);
}

/* An object is shown by its name if it has one, as an artist does. Otherwise it is shown by its
 * only value, or as "role: user; content: Hello". */
static char *text_of_object(JsonObject *object, gboolean *drops_values)
{
    const gboolean has_several = json_object_get_size(object) > 1;
    JsonNode *name = json_object_get_member(object, "name");
    if (name && JSON_NODE_HOLDS_VALUE(name)) {
        if (has_several)
            *drops_values = TRUE;
        return text_of(name, drops_values);
    }
    GString *text = g_string_new(NULL);
    JsonObjectIter members;
    const char *key;
    JsonNode *value;
    json_object_iter_init_ordered(&members, object);
    while (json_object_iter_next_ordered(&members, &key, &value)) {
        g_autofree char *part = text_of(value, drops_values);
        if (*part && text->len > 0)
            g_string_append(text, "; ");
        if (*part && has_several)
            g_string_append_printf(text, "%s: ", key);
        g_string_append(text, part);
    }
    return g_string_free(text, FALSE);
}

/* Any value as a cell. Sets @drops_values if the text lacks some. The caller frees it. */
static char *text_of(JsonNode *node, gboolean *drops_values)
{
    if (JSON_NODE_HOLDS_ARRAY(node))
        return text_of_array(json_node_get_array(node), drops_values);
    if (JSON_NODE_HOLDS_OBJECT(node))
        return text_of_object(json_node_get_object(node), drops_values);
    if (json_node_get_value_type(node) == G_TYPE_STRING)
        return g_strdup(json_node_get_string(node));
    if (JSON_NODE_HOLDS_NULL(node))
        return g_strdup("");
    return json_to_string(node, FALSE);
}

/* @key names the column in a note. */
static void set_cell(Reader *reader, guint column, const char *key, JsonNode *value)
{
    gboolean drops_values = FALSE;
    g_autofree char *text = text_of(value, &drops_values);
    any_table_set_cell(reader->table, column, text);
    if (drops_values && column < ANY_MAX_TABLE_COLUMNS && !reader->is_noted[column]) {
        reader->is_noted[column] = TRUE;
        any_notes_add(reader->table->notes,
                      _("Of the objects in the column “%s”, only the names are kept."), key);
    }
}

/* The members of an inner object are columns too, as "track.name". Our own export's "details" need
 * no such prefix. */
static void read_object(Reader *reader, JsonObject *object, const char *prefix)
{
    JsonObjectIter members;
    const char *key;
    JsonNode *value;
    json_object_iter_init_ordered(&members, object);
    while (json_object_iter_next_ordered(&members, &key, &value) &&
           !any_table_is_full(reader->table)) {
        g_autofree char *path = g_strconcat(prefix, key, NULL);
        if (JSON_NODE_HOLDS_OBJECT(value)) {
            g_autofree char *dotted = g_strconcat(path, ".", NULL);
            /* The space keeps a detail apart from an outer key of the same name. It is trimmed
             * later. */
            const char *inner_prefix = g_str_equal(path, "details") ? " " : dotted;
            read_object(reader, json_node_get_object(value), inner_prefix);
            continue;
        }
        guint column = reader->keys->len;
        if (!g_ptr_array_find_with_equal_func(reader->keys, path, g_str_equal, &column))
            g_ptr_array_add(reader->keys, g_strdup(path));
        if (column < ANY_MAX_TABLE_COLUMNS)
            set_cell(reader, column, path, value);
        else
            reader->table->too_large = TRUE;
    }
}

static void read_row(Reader *reader, JsonArray *cells)
{
    for (guint column = 0; column < json_array_get_length(cells); column++) {
        g_autofree char *number = g_strdup_printf("%u", column + 1);
        set_cell(reader, column, number, json_array_get_element(cells, column));
    }
}

static AnyTable *read_array(JsonArray *array)
{
    g_autoptr(GPtrArray) keys = any_strings_new();
    AnyTable *table = any_table_new();
    Reader reader = {.table = table, .keys = keys};
    table->is_list = TRUE;
    for (guint i = 0; i < json_array_get_length(array) && !any_table_is_full(table); i++) {
        JsonNode *node = json_array_get_element(array, i);
        if (JSON_NODE_HOLDS_ARRAY(node) || JSON_NODE_HOLDS_OBJECT(node))
            table->is_list = FALSE;
        if (JSON_NODE_HOLDS_OBJECT(node))
            read_object(&reader, json_node_get_object(node), "");
        else if (JSON_NODE_HOLDS_ARRAY(node))
            read_row(&reader, json_node_get_array(node));
        else
            set_cell(&reader, 0, "1", node);
        any_table_end_row(table);
    }
    if (keys->len > 0 && table->rows->len > 0) {
        GPtrArray *header = any_strings_new();
        for (guint i = 0; i < MIN(keys->len, ANY_MAX_TABLE_COLUMNS); i++)
            g_ptr_array_add(header, any_clean_name(keys->pdata[i]));
        g_ptr_array_insert(table->rows, 0, header);
        table->header = ANY_HEADER_YES;
    }
    return table;
}

static void find_arrays(JsonNode *node, const char *key, gboolean in_array, GPtrArray *tables);

/* Adds the arrays within the elements of @array that are longer than it. A few playlists hold their
 * tracks, which are a list; many tracks only hold their artists, which are not. */
static void find_longer_inner_arrays(JsonArray *array, GPtrArray *tables)
{
    const guint length = json_array_get_length(array);
    for (guint i = 0; i < length; i++) {
        g_autoptr(GPtrArray) inner = any_tables_new();
        find_arrays(json_array_get_element(array, i), NULL, TRUE, inner);
        while (inner->len > 0 && tables->len < MAX_TABLES) {
            g_autoptr(AnyTable) table = g_ptr_array_steal_index(inner, 0);
            /* One of its rows is the header. */
            if (table->rows->len > length + 1)
                g_ptr_array_add(tables, g_steal_pointer(&table));
        }
    }
}

/* Adds a table for each array in @node, whose @key is nullable. Within the elements of an array,
 * only arrays of objects count: the rest are cells. */
static void find_arrays(JsonNode *node, const char *key, gboolean in_array, GPtrArray *tables)
{
    if (JSON_NODE_HOLDS_OBJECT(node)) {
        JsonObjectIter members;
        const char *member_key;
        JsonNode *value;
        json_object_iter_init_ordered(&members, json_node_get_object(node));
        while (json_object_iter_next_ordered(&members, &member_key, &value))
            find_arrays(value, member_key, in_array, tables);
        return;
    }
    if (!JSON_NODE_HOLDS_ARRAY(node) || tables->len >= MAX_TABLES)
        return;
    JsonArray *array = json_node_get_array(node);
    if (json_array_get_length(array) == 0)
        return;
    if (in_array && !JSON_NODE_HOLDS_OBJECT(json_array_get_element(array, 0)))
        return;
    AnyTable *table = read_array(array);
    table->name = key ? any_clean_name(key) : NULL;
    g_ptr_array_add(tables, table);
    find_longer_inner_arrays(array, tables);
}

/* @text without the code fence that a chat puts around it. The caller frees it. */
static char *without_fence(const char *text)
{
    char *inside = g_strstrip(g_strdup(text));
    const char *first_end = strchr(inside, '\n');
    if (!first_end || !g_str_has_prefix(inside, "```") || !g_str_has_suffix(inside, "\n```"))
        return inside;
    memset(inside, ' ', first_end - inside);
    *strrchr(inside, '\n') = 0;
    return g_strchug(inside);
}

/* A line of a plain list may open with a bracket too, as "[REC]" and the link "[[Tea]]" do. */
static gboolean looks_like_json(const char *text)
{
    static const char start[] = "\\A(\\[\\s*[\\[{\"]" /* an array of arrays, objects or strings */
                                "|\\{\\s*\""          /* an object */
                                "|\\[-?[\\d.]+, ?\""  /* an array of a number and then a string */
                                "|\\[[-\\d.,\\s]+\\]\\s*\\z)"; /* one array of numbers */
    if (g_str_has_prefix(text, "[[") && g_ascii_isalpha(text[2]))
        return FALSE;
    return g_regex_match_simple(start, text, G_REGEX_RAW, 0);
}

/* It is too high if strings hold commas or brackets. */
static guint estimate_value_count(const char *json)
{
    guint count = 0;
    for (const char *c = json; *c; c++)
        if (*c == ',' || *c == '[' || *c == '{')
            count++;
    return count;
}

gboolean any_read_json(const char *text, const char *file_name, GPtrArray *tables, GError **error)
{
    static const char *const extensions[] = {"json", "jsonl", "ndjson", NULL};
    g_autofree char *inside = without_fence(text);
    const gboolean is_declared = any_extension_find(file_name, extensions, NULL) >= 0;
    if (!is_declared && !looks_like_json(inside))
        return TRUE;
    g_autofree char *json = any_json_preprocess(inside);
    if (estimate_value_count(json) > MAX_VALUES)
        return any_fail(error, ANY_ERROR_LIMIT,
                        _("This JSON has too many values: the limit is %d."), MAX_VALUES);
    g_autoptr(JsonNode) root = any_json_parse(json, error);
    if (!root) {
        g_prefix_error_literal(error, _("It is not valid JSON. "));
        return FALSE;
    }
    find_arrays(root, NULL, FALSE, tables);
    if (tables->len == 0)
        return any_fail(error, ANY_ERROR_INPUT, _("This JSON holds no array of items."));
    return TRUE;
}
