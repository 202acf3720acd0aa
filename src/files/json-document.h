/* Reading JSON that may have been damaged or edited. The first error is kept, and later reads give
 * harmless values, so a reader checks once, at its end. */
#pragma once

#include "base/base.h"

#include <json-glib/json-glib.h>

typedef struct {
    JsonNode *node;   /* owned; NULL if the text is not JSON */
    JsonObject *root; /* the object in the node; nullable */
    GError *error;    /* the first one; owned */
} AnyJsonDocument;

/* Parses an array or an object. The caller owns the node. */
JsonNode *any_json_parse(const char *text, GError **error);

/* @text must be an object whose "format" is @format and whose "version" is at most @version.
 * With no @format, any object will do. */
void any_json_document_init(AnyJsonDocument *document, const char *text, const char *format,
                            int version);
void any_json_document_clear(AnyJsonDocument *document);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyJsonDocument, any_json_document_clear)

/* Hands over the first error, if there was one. */
gboolean any_json_document_finish(AnyJsonDocument *document, GError **error);

/* Where to put a further error: NULL once there is one. */
GError **any_json_document_error_location(AnyJsonDocument *document);

/* Records that @key has a wrong value. */
void any_json_document_reject(AnyJsonDocument *document, const char *key);

/* What these return is borrowed from the document. Every @object and @node is nullable;
 * @key names the value in messages. */
JsonNode *any_json_document_member(JsonObject *object, const char *key);
JsonObject *any_json_document_object(AnyJsonDocument *document, JsonNode *node, const char *key);
const char *any_json_document_string(AnyJsonDocument *document, JsonNode *node, const char *key);
gint64 any_json_document_integer(AnyJsonDocument *document, JsonNode *node, const char *key,
                                 gint64 min, gint64 max);
double any_json_document_number(AnyJsonDocument *document, JsonNode *node, const char *key);
JsonArray *any_json_document_array(AnyJsonDocument *document, JsonObject *object, const char *key,
                                   guint *length);

/* The two arguments that name a member: any_json_document_string(document, ANY_MEMBER(object,
 * "id")). */
#define ANY_MEMBER(object, key) any_json_document_member(object, key), (key)

/* Refuses a stored file whose @version is above @supported. */
gboolean any_check_version(gint64 version, int supported, GError **error);
