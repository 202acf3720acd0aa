#include "files/json-document.h"

#include <math.h>
#include <string.h>

#define MAX_DEPTH 32

gboolean any_check_version(gint64 version, int supported, GError **error)
{
    if (version <= supported)
        return TRUE;
    return any_fail(
        error, ANY_ERROR_INPUT,
        _("It was saved by a newer Anysort: its format is version %ld, and this one reads up to %d."),
        (long)version, supported);
}

/* The quotation mark that closes the string at @string, or else the end of the text. */
static const char *find_closing_quote(const char *string)
{
    const char *c = string + 1;
    for (; *c && *c != '"'; c++)
        if (*c == '\\' && c[1])
            c++;
    return c;
}

/* JSON-GLib recurses without a limit, and leaks when a text holds several values. Other errors of
 * syntax are left for it to report. */
static gboolean is_one_shallow_value(const char *text)
{
    int depth = 0;
    gboolean has_value = FALSE;
    for (const char *c = text; *c; c++) {
        if (depth == 0 && !g_ascii_isspace(*c)) {
            if (has_value || (*c != '{' && *c != '['))
                return FALSE;
            has_value = TRUE;
        }
        switch (*c) {
        case '"':
            c = find_closing_quote(c);
            if (!*c)
                return TRUE;
            break;
        case '\'':
        case '/':
            /* JSON-GLib's own quotes and comments could hide brackets. */
            return FALSE;
        case '[':
        case '{':
            depth++;
            if (depth > MAX_DEPTH)
                return FALSE;
            break;
        case ']':
        case '}':
            depth--;
            break;
        default:
            break;
        }
    }
    return TRUE;
}

JsonNode *any_json_parse(const char *text, GError **error)
{
    if (!is_one_shallow_value(text)) {
        g_set_error_literal(error, ANY_ERROR, ANY_ERROR_INPUT,
                            _("It is not one array or object, or it is nested too deeply."));
        return NULL;
    }
    g_autoptr(JsonParser) parser = json_parser_new();
    g_autoptr(GError) syntax = NULL;
    if (json_parser_load_from_data(parser, text, -1, &syntax) && json_parser_get_root(parser))
        return json_node_copy(json_parser_get_root(parser));
    g_autofree char *message = g_utf8_make_valid(syntax ? syntax->message : "", -1);
    g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT, _("It is damaged or cut short: %s"), message);
    return NULL;
}

void any_json_document_init(AnyJsonDocument *document, const char *text, const char *format,
                            int version)
{
    g_autoptr(GError) syntax = NULL;
    JsonNode *node = any_json_parse(text, &syntax);
    *document = (AnyJsonDocument){.node = node};
    if (node && JSON_NODE_HOLDS_OBJECT(node))
        document->root = json_node_get_object(node);
    /* A text that never names the format is some other file, not a damaged one. */
    if (syntax && (!format || strstr(text, format)))
        document->error = g_steal_pointer(&syntax);
    if (!format || document->error)
        return;
    const char *found_format =
        any_json_document_string(document, ANY_MEMBER(document->root, "format"));
    if (!g_str_equal(found_format, format)) {
        g_clear_error(&document->error);
        g_set_error(&document->error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("It is not in the format “%s”."), format);
    }
    const gint64 found_version =
        any_json_document_integer(document, ANY_MEMBER(document->root, "version"), 1, G_MAXINT);
    any_check_version(found_version, version, any_json_document_error_location(document));
}

void any_json_document_clear(AnyJsonDocument *document)
{
    g_clear_pointer(&document->node, json_node_unref);
    g_clear_error(&document->error);
}

gboolean any_json_document_finish(AnyJsonDocument *document, GError **error)
{
    if (!document->error)
        return TRUE;
    /* An unknown name in a file is bad input, not wrong usage. */
    document->error->code = ANY_ERROR_INPUT;
    g_propagate_error(error, g_steal_pointer(&document->error));
    return FALSE;
}

GError **any_json_document_error_location(AnyJsonDocument *document)
{
    return document->error ? NULL : &document->error;
}

void any_json_document_reject(AnyJsonDocument *document, const char *key)
{
    g_set_error(any_json_document_error_location(document), ANY_ERROR, ANY_ERROR_INPUT,
                _("It is damaged: “%s” is missing or has a wrong value."), key);
}

JsonNode *any_json_document_member(JsonObject *object, const char *key)
{
    return object ? json_object_get_member(object, key) : NULL;
}

static gboolean holds(JsonNode *node, GType type)
{
    return node && json_node_get_value_type(node) == type;
}

JsonObject *any_json_document_object(AnyJsonDocument *document, JsonNode *node, const char *key)
{
    if (holds(node, JSON_TYPE_OBJECT))
        return json_node_get_object(node);
    any_json_document_reject(document, key);
    return NULL;
}

const char *any_json_document_string(AnyJsonDocument *document, JsonNode *node, const char *key)
{
    if (holds(node, G_TYPE_STRING) && g_utf8_validate(json_node_get_string(node), -1, NULL))
        return json_node_get_string(node);
    any_json_document_reject(document, key);
    return "";
}

gint64 any_json_document_integer(AnyJsonDocument *document, JsonNode *node, const char *key,
                                 gint64 min, gint64 max)
{
    if (holds(node, G_TYPE_INT64) && json_node_get_int(node) >= min &&
        json_node_get_int(node) <= max)
        return json_node_get_int(node);
    any_json_document_reject(document, key);
    return min;
}

double any_json_document_number(AnyJsonDocument *document, JsonNode *node, const char *key)
{
    if ((holds(node, G_TYPE_INT64) || holds(node, G_TYPE_DOUBLE)) &&
        isfinite(json_node_get_double(node)))
        return json_node_get_double(node);
    any_json_document_reject(document, key);
    return 0;
}

JsonArray *any_json_document_array(AnyJsonDocument *document, JsonObject *object, const char *key,
                                   guint *length)
{
    JsonNode *node = any_json_document_member(object, key);
    if (!holds(node, JSON_TYPE_ARRAY)) {
        any_json_document_reject(document, key);
        *length = 0;
        return NULL;
    }
    JsonArray *array = json_node_get_array(node);
    *length = json_array_get_length(array);
    return array;
}
