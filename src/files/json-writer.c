#include "files/json-writer.h"

#include "base/text.h"

#include <json-glib/json-glib.h>

#define NEVER_COMPACT G_MAXUINT

AnyJsonWriter any_json_writer(GString *text, AnyJsonSpacing spacing)
{
    const guint compact_depth = spacing == ANY_JSON_COMPACT ? 0 : NEVER_COMPACT;
    return (AnyJsonWriter){.text = text, .compact_depth = compact_depth};
}

void any_json_break_line(AnyJsonWriter *json, guint indent)
{
    json->breaks_line = TRUE;
    json->indent = indent;
}

static void append_new_line(AnyJsonWriter *json)
{
    g_string_append_printf(json->text, "\n%*s", (int)json->indent, "");
    json->breaks_line = FALSE;
}

static void append_space(const AnyJsonWriter *json)
{
    if (json->depth < json->compact_depth)
        g_string_append_c(json->text, ' ');
}

static void append_node(GString *text, JsonNode *node)
{
    g_autofree char *written = json_to_string(node, FALSE);
    g_string_append(text, written);
}

static gboolean is_identifier(const char *value)
{
    const char *end = value;
    while (g_ascii_isalnum(*end) || *end == '_')
        end++;
    return *end == '\0';
}

static void append_quoted(GString *text, const char *value)
{
    /* Nearly every key takes this way, which allocates nothing. */
    if (is_identifier(value)) {
        g_string_append_c(text, '"');
        g_string_append(text, value);
        g_string_append_c(text, '"');
        return;
    }
    g_autoptr(JsonNode) node = json_node_init_string(json_node_alloc(), value);
    append_node(text, node);
}

/* Writes all that stands before a value: a comma, a new line or a space, and its key. */
static void begin_value(AnyJsonWriter *json, const char *key)
{
    if (json->needs_comma)
        g_string_append_c(json->text, ',');
    if (json->breaks_line)
        append_new_line(json);
    else if (json->needs_comma)
        append_space(json);
    if (key) {
        append_quoted(json->text, key);
        g_string_append_c(json->text, ':');
        append_space(json);
    }
    json->needs_comma = TRUE;
}

static void open_bracket(AnyJsonWriter *json, const char *key, char bracket)
{
    begin_value(json, key);
    g_string_append_c(json->text, bracket);
    json->depth++;
    json->needs_comma = FALSE;
}

static void close_bracket(AnyJsonWriter *json, char bracket)
{
    g_return_if_fail(json->depth > 0);
    if (json->breaks_line)
        append_new_line(json);
    g_string_append_c(json->text, bracket);
    if (json->depth == json->compact_depth)
        json->compact_depth = NEVER_COMPACT;
    json->depth--;
    json->needs_comma = TRUE;
}

void any_json_begin_object(AnyJsonWriter *json, const char *key)
{
    open_bracket(json, key, '{');
}

void any_json_end_object(AnyJsonWriter *json)
{
    close_bracket(json, '}');
}

void any_json_begin_array(AnyJsonWriter *json, const char *key)
{
    open_bracket(json, key, '[');
}

void any_json_end_array(AnyJsonWriter *json)
{
    close_bracket(json, ']');
}

void any_json_begin_compact_object(AnyJsonWriter *json, const char *key)
{
    any_json_begin_object(json, key);
    json->compact_depth = MIN(json->compact_depth, json->depth);
}

void any_json_begin_compact_array(AnyJsonWriter *json, const char *key)
{
    any_json_begin_array(json, key);
    json->compact_depth = MIN(json->compact_depth, json->depth);
}

void any_json_write_null(AnyJsonWriter *json, const char *key)
{
    any_json_write_verbatim(json, key, "null");
}

void any_json_write_boolean(AnyJsonWriter *json, const char *key, gboolean value)
{
    any_json_write_verbatim(json, key, value ? "true" : "false");
}

void any_json_write_integer(AnyJsonWriter *json, const char *key, gint64 value)
{
    begin_value(json, key);
    g_string_append_printf(json->text, "%" G_GINT64_FORMAT, value);
}

void any_json_write_decimal(AnyJsonWriter *json, const char *key, double value, int decimals)
{
    begin_value(json, key);
    any_append_number(json->text, value, decimals);
}

void any_json_write_double(AnyJsonWriter *json, const char *key, double value)
{
    g_autoptr(JsonNode) node = json_node_init_double(json_node_alloc(), value);
    begin_value(json, key);
    append_node(json->text, node);
}

void any_json_write_string(AnyJsonWriter *json, const char *key, const char *value)
{
    begin_value(json, key);
    append_quoted(json->text, value);
}

void any_json_write_strings(AnyJsonWriter *json, const char *key, const char *const *values)
{
    any_json_begin_compact_array(json, key);
    for (const char *const *value = values; *value; value++)
        any_json_write_string(json, NULL, *value);
    any_json_end_array(json);
}

void any_json_write_verbatim(AnyJsonWriter *json, const char *key, const char *value)
{
    begin_value(json, key);
    g_string_append(json->text, value);
}
