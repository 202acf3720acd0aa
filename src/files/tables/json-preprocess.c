#include "files/tables/json-preprocess.h"

#include <string.h>

#define DIGITS "0123456789"
#define SPACES " \t\r\n"
#define ESCAPE_LENGTH 6

/* The code unit of an escape such as "\u00e9" at @text, or -1. */
static int escaped_unit(const char *text)
{
    if (text[0] != '\\' || text[1] != 'u')
        return -1;
    int unit = 0;
    for (int i = 2; i < ESCAPE_LENGTH; i++) {
        if (!g_ascii_isxdigit(text[i]))
            return -1;
        unit = 16 * unit + g_ascii_xdigit_value(text[i]);
    }
    return unit;
}

static gboolean is_high_surrogate(int unit)
{
    return unit >= 0xd800 && unit < 0xdc00;
}

static gboolean is_low_surrogate(int unit)
{
    return unit >= 0xdc00 && unit < 0xe000;
}

/* Each copy_*() function copies what starts at @text, and returns its end. */

/* A text that was cut within an emoji ends in half a pair of surrogates. */
static const char *copy_escape(GString *copy, const char *text)
{
    const int unit = escaped_unit(text);
    gssize length = text[1] ? 2 : 1;
    if (is_high_surrogate(unit) && is_low_surrogate(escaped_unit(text + ESCAPE_LENGTH))) {
        length = (gssize)2 * ESCAPE_LENGTH;
    } else if (unit == 0 || is_high_surrogate(unit) || is_low_surrogate(unit)) {
        g_string_append(copy, "\ufffd");
        return text + ESCAPE_LENGTH;
    }
    g_string_append_len(copy, text, length);
    return text + length;
}

static const char *copy_string(GString *copy, const char *text)
{
    g_string_append_c(copy, *text++);
    while (*text && *text != '"') {
        if (*text == '\\')
            text = copy_escape(copy, text);
        else
            g_string_append_c(copy, *text++);
    }
    if (*text)
        g_string_append_c(copy, *text++);
    return text;
}

/* Where the number at @text ends; @text itself if there is none. */
static const char *end_of_number(const char *text)
{
    const char *end = *text == '-' ? text + 1 : text;
    if (!g_ascii_isdigit(*end))
        return text;
    end += strspn(end, DIGITS);
    if (*end == '.')
        end += 1 + strspn(end + 1, DIGITS);
    if (*end != 'e' && *end != 'E')
        return end;
    const char *exponent = end + 1;
    if (*exponent == '+' || *exponent == '-')
        exponent++;
    return g_ascii_isdigit(*exponent) ? exponent + strspn(exponent, DIGITS) : end;
}

/* A word is a number, which gets quotation marks; "true", "false" or "null"; or something that the
 * parser will refuse. */
static const char *copy_word(GString *copy, const char *text)
{
    const char *end = text + strcspn(text, SPACES "\"[]{},:");
    const char *mark = end_of_number(text) == end ? "\"" : "";
    g_string_append(copy, mark);
    g_string_append_len(copy, text, end - text);
    g_string_append(copy, mark);
    return end;
}

char *any_json_preprocess(const char *text)
{
    GString *copy = g_string_new(NULL);
    const char first = text[strspn(text, SPACES)];
    guint depth = 0, values = 0;
    while (*text) {
        if (depth == 0 && !strchr(SPACES, *text)) {
            if (values > 0)
                g_string_append_c(copy, ',');
            values++;
        }
        if (*text == '[' || *text == '{')
            depth++;
        else if ((*text == ']' || *text == '}') && depth > 0)
            depth--;

        if (*text == '"')
            text = copy_string(copy, text);
        else if (strchr(SPACES "[]{},:", *text))
            g_string_append_c(copy, *text++);
        else
            text = copy_word(copy, text);
    }
    if (values > 1 || (first != '[' && first != '{')) {
        g_string_prepend_c(copy, '[');
        g_string_append_c(copy, ']');
    }
    return g_string_free(copy, FALSE);
}
