/* The arrays of a JSON file, as tables. */
#include "files/document.h"
#include "files/input.h"
#include "files/tables/readers.h"

#include <string.h>

#define MAX_TABLES 100
#define MAX_VALUES 1000000 /* each takes over 100 bytes once parsed */

/* An array of objects being read: each key that has a value somewhere is a column. */
typedef struct {
    AnyTable *table;
    GPtrArray *keys;
} Objects;

/* A scalar as text, and an array as its scalars or its names. The caller frees it. */
static char *text_of(JsonNode *node)
{
    if (JSON_NODE_HOLDS_ARRAY(node)) {
        JsonArray *array = json_node_get_array(node);
        GString *text = g_string_new(NULL);
        for (guint i = 0; i < json_array_get_length(array); i++) {
            g_autofree char *part = text_of(json_array_get_element(array, i));
            g_string_append_printf(text, "%s%s", text->len && *part ? ", " : "", part);
        }
        return g_string_free(text, FALSE);
    }
    if (JSON_NODE_HOLDS_OBJECT(node)) {
        JsonNode *name = json_object_get_member(json_node_get_object(node), "name");
        return name ? text_of(name) : g_strdup("");
    }
    if (json_node_get_value_type(node) == G_TYPE_STRING)
        return g_strdup(json_node_get_string(node));
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    if (json_node_get_value_type(node) == G_TYPE_DOUBLE)
        return g_strdup(
            g_ascii_formatd(number, sizeof number, "%.15g", json_node_get_double(node)));
    return JSON_NODE_HOLDS_NULL(node) ? g_strdup("") : json_to_string(node, FALSE);
}

/* The members of an inner object are columns too, as "track.name". Our own export's "details" need
 * no such prefix. */
static void read_object(Objects *objects, JsonObject *object, const char *prefix)
{
    JsonObjectIter members;
    const char *key;
    JsonNode *value;
    json_object_iter_init_ordered(&members, object);
    while (json_object_iter_next_ordered(&members, &key, &value) &&
           !any_table_is_full(objects->table)) {
        g_autofree char *path = g_strconcat(prefix, key, NULL);
        if (JSON_NODE_HOLDS_OBJECT(value)) {
            g_autofree char *inner =
                g_str_equal(path, "details") ? g_strdup(" ") : g_strconcat(path, ".", NULL);
            read_object(objects, json_node_get_object(value), inner);
            continue;
        }
        g_autofree char *text = text_of(value);
        guint column = objects->keys->len;
        if (!g_ptr_array_find_with_equal_func(objects->keys, path, g_str_equal, &column))
            g_ptr_array_add(objects->keys, g_steal_pointer(&path));
        any_table_set_cell(objects->table, MIN(column, ANY_MAX_TABLE_COLUMNS),
                           objects->keys->len > ANY_MAX_TABLE_COLUMNS ? "?" : text);
    }
}

static AnyTable *read_array(JsonArray *array)
{
    g_autoptr(GPtrArray) keys = any_strings_new();
    AnyTable *table = any_table_new();
    table->is_list = TRUE;
    for (guint i = 0; i < json_array_get_length(array) && !any_table_is_full(table); i++) {
        JsonNode *node = json_array_get_element(array, i);
        JsonArray *cells = JSON_NODE_HOLDS_ARRAY(node) ? json_node_get_array(node) : NULL;
        table->is_list &= !cells && !JSON_NODE_HOLDS_OBJECT(node);
        if (JSON_NODE_HOLDS_OBJECT(node))
            read_object(&(Objects){table, keys}, json_node_get_object(node), "");
        else
            for (guint j = 0; j < (cells ? json_array_get_length(cells) : 1); j++) {
                g_autofree char *text = text_of(cells ? json_array_get_element(cells, j) : node);
                any_table_set_cell(table, j, text);
            }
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

/* Within the elements of an array, only arrays of objects count: the rest are cells. */
static void find_arrays(JsonNode *node, const char *key, gboolean in_array, GPtrArray *tables)
{
    if (JSON_NODE_HOLDS_OBJECT(node)) {
        JsonObjectIter members;
        JsonNode *value;
        json_object_iter_init_ordered(&members, json_node_get_object(node));
        while (json_object_iter_next_ordered(&members, &key, &value))
            find_arrays(value, key, in_array, tables);
    } else if (JSON_NODE_HOLDS_ARRAY(node) && tables->len < MAX_TABLES) {
        JsonArray *array = json_node_get_array(node);
        const guint length = json_array_get_length(array);
        if (length == 0 || (in_array && !JSON_NODE_HOLDS_OBJECT(json_array_get_element(array, 0))))
            return;
        AnyTable *table = read_array(array);
        table->name = key ? any_clean_name(key) : NULL;
        g_ptr_array_add(tables, table);
        /* A few playlists hold their tracks; many tracks only hold their artists. */
        for (guint i = 0; i < length; i++) {
            g_autoptr(GPtrArray) inner = any_tables_new();
            find_arrays(json_array_get_element(array, i), NULL, TRUE, inner);
            for (guint j = 0; j < inner->len && tables->len < MAX_TABLES;)
                if (((const AnyTable *)inner->pdata[j])->rows->len > length + 1)
                    g_ptr_array_add(tables, g_ptr_array_steal_index(inner, j));
                else
                    j++;
        }
    }
}

/* JSON Lines become one array. */
static char *as_one_value(const char *text)
{
    g_autoptr(GRegex) between = g_regex_new("\\}[ \\t]*\\n\\s*\\{", 0, 0, NULL);
    if (*text != '{' || !g_regex_match(between, text, 0, NULL))
        return g_strdup(text);
    g_autofree char *joined = g_regex_replace_literal(between, text, -1, 0, "},\n{", 0, NULL);
    return g_strconcat("[", joined, "]", NULL);
}

gboolean any_read_json(const char *text, const char *file_name, GPtrArray *tables, GError **error)
{
    text += strspn(text, " \t\r\n");
    const gboolean declared =
        any_extension_find(file_name, (const char *[]){"json", "jsonl", "ndjson", NULL}, NULL) >= 0;
    /* A line of a plain list may open with a bracket too, as "[REC]" does. */
    if (!declared &&
        !g_regex_match_simple("\\A(\\[\\s*[\\[{\"]|\\{\\s*\"|\\[[-\\d.,\\s]+\\]\\s*\\z)", text,
                              G_REGEX_RAW, 0))
        return TRUE;
    if (!declared && g_str_has_prefix(text, "[[") && g_ascii_isalpha(text[2]))
        return TRUE;
    guint values = 0;
    for (const char *c = text; *c; c++)
        values += *c == ',' || *c == '[' || *c == '{';
    if (values > MAX_VALUES)
        return any_fail(error, ANY_ERROR_LIMIT,
                        _("This JSON has too many values: the limit is %d."), MAX_VALUES);
    g_autofree char *whole = as_one_value(text);
    g_autoptr(JsonNode) root = any_json_parse(whole, error);
    if (!root) {
        g_prefix_error_literal(error, _("It is not valid JSON. "));
        return FALSE;
    }
    find_arrays(root, NULL, FALSE, tables);
    return tables->len > 0 ||
           any_fail(error, ANY_ERROR_INPUT, _("This JSON holds no array of items."));
}
