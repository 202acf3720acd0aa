/* Writes all of the program's JSON, one value after another.
 *
 * JSON-GLib escapes the strings. Its builder is not used: it holds a whole document in memory,
 * where a trace can take gigabytes, and it writes each decimal with 17 digits. */
#pragma once

#include <glib.h>

typedef enum {
    ANY_JSON_COMPACT, /* {"a":1,"b":2} */
    ANY_JSON_SPACED,  /* {"a": 1, "b": 2} */
} AnyJsonSpacing;

/* It borrows its text, which the caller may write out and empty between two calls. */
typedef struct {
    GString *text;
    guint depth;         /* how many objects and arrays are open */
    guint compact_depth; /* from this depth on, no spaces are written */
    gboolean needs_comma;
    gboolean breaks_line; /* before the next value or closing bracket */
    guint indent;         /* of that new line */
} AnyJsonWriter;

AnyJsonWriter any_json_writer(GString *text, AnyJsonSpacing spacing);

/* The next value or closing bracket starts a new line, after @indent spaces. */
void any_json_break_line(AnyJsonWriter *json, guint indent);

/* Each function below writes one value. Its @key names it in an object, and is NULL elsewhere. */

void any_json_begin_object(AnyJsonWriter *json, const char *key);
void any_json_end_object(AnyJsonWriter *json);
void any_json_begin_array(AnyJsonWriter *json, const char *key);
void any_json_end_array(AnyJsonWriter *json);

/* The same, with no spaces inside, whatever the writer's spacing. */
void any_json_begin_compact_object(AnyJsonWriter *json, const char *key);
void any_json_begin_compact_array(AnyJsonWriter *json, const char *key);

void any_json_write_null(AnyJsonWriter *json, const char *key);
void any_json_write_boolean(AnyJsonWriter *json, const char *key, gboolean value);
void any_json_write_integer(AnyJsonWriter *json, const char *key, gint64 value);

/* The finite @value, rounded to at most so many @decimals. */
void any_json_write_decimal(AnyJsonWriter *json, const char *key, double value, int decimals);

/* The finite @value, with the digits that it needs to read back unchanged. */
void any_json_write_double(AnyJsonWriter *json, const char *key, double value);

/* @value is UTF-8. */
void any_json_write_string(AnyJsonWriter *json, const char *key, const char *value);

/* A compact array of the NULL-terminated @values. */
void any_json_write_strings(AnyJsonWriter *json, const char *key, const char *const *values);

/* @value is JSON already, such as a number that must keep the digits that its user wrote. */
void any_json_write_verbatim(AnyJsonWriter *json, const char *key, const char *value);
