#include "files/encoding.h"

#include "base/text.h"
#include "files/code-page.h"

#include <string.h>

#define BYTE_ORDER_MARK "\ufeff"
#define CTRL_Z 0x1a

const char *const any_encoding_names[] = {"UTF-8",        "WINDOWS-1250", "WINDOWS-1251",
                                          "WINDOWS-1252", "WINDOWS-1253", "WINDOWS-1254",
                                          "WINDOWS-1255", "WINDOWS-1256", "WINDOWS-1257",
                                          "ISO-8859-2",   "ISO-8859-5",   "KOI8-R",
                                          "CP866",        "CP874",        "CP932",
                                          "CP949",        "EUC-JP",       "GB18030",
                                          "BIG5",         "MACINTOSH",    NULL};

/* UTF-8 with a few damaged bytes must be refused, or all its accents would be misread. Text in
 * a code page seldom holds a valid sequence by chance. */
static gboolean is_mostly_utf8(const char *bytes, gsize size)
{
    gsize valid = 0, invalid = 0;
    for (gsize i = 0; i < size; i++) {
        if ((guchar)bytes[i] < 0x80)
            continue;
        const gunichar u = g_utf8_get_char_validated(bytes + i, (gssize)(size - i));
        if (u == (gunichar)-1 || u == (gunichar)-2) {
            invalid++;
        } else {
            valid++;
            i += g_utf8_skip[(guchar)bytes[i]] - 1;
        }
    }
    return valid >= invalid;
}

/* UTF-16 with no byte-order mark shows by its zero bytes: they are many, and nearly all at even
 * offsets or nearly all at odd ones. Returns NULL for other text. */
static const char *detect_unmarked_utf16(const char *bytes, gsize size)
{
    gsize even_zeros = 0, odd_zeros = 0;
    for (gsize i = 0; i < size; i++) {
        if (bytes[i] != 0)
            continue;
        if (i % 2 == 0)
            even_zeros++;
        else
            odd_zeros++;
    }
    if (odd_zeros > 8 * even_zeros + size / 8)
        return "UTF-16LE";
    if (even_zeros > 8 * odd_zeros + size / 8)
        return "UTF-16BE";
    return NULL;
}

/* Sets @skip to the length of the byte-order mark. Returns NULL for a legacy code page. */
static const char *detect_encoding(const char *bytes, gsize size, gsize *skip)
{
    static const struct {
        const char *mark;
        gsize length;
        const char *encoding;
    } marks[] = {
        {"\xef\xbb\xbf", 3, "UTF-8"},    {"\xff\xfe\0\0", 4, "UTF-32LE"},
        {"\0\0\xfe\xff", 4, "UTF-32BE"}, {"\xff\xfe", 2, "UTF-16LE"},
        {"\xfe\xff", 2, "UTF-16BE"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(marks); i++) {
        *skip = marks[i].length;
        if (size >= *skip && memcmp(bytes, marks[i].mark, *skip) == 0)
            return marks[i].encoding;
    }
    *skip = 0;
    const char *utf16 = detect_unmarked_utf16(bytes, size);
    if (utf16)
        return utf16;
    return is_mostly_utf8(bytes, size) ? "UTF-8" : NULL;
}

/* Converts from the encoding @name, which is NULL if none was found. Sets @length. */
static char *convert(const char *bytes, gsize size, const char *name, gsize *length, GError **error)
{
    g_autoptr(GError) local_error = NULL;
    gsize read = 0;
    g_autofree char *text =
        name ? g_convert(bytes, (gssize)size, "UTF-8", name, &read, length, &local_error) : NULL;
    if (text && read == size && g_utf8_validate_len(text, *length, NULL))
        return g_steal_pointer(&text);
    guint line = 1;
    for (gsize i = 0; i < read; i++)
        if (bytes[i] == '\n')
            line++;
    g_autofree char *shown = any_text_excerpt(name ? name : "");
    if (g_error_matches(local_error, G_CONVERT_ERROR, G_CONVERT_ERROR_NO_CONVERSION))
        g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE,
                    _("Unknown encoding “%s”. “iconv -l” lists the names."), shown);
    else if (name && read < size)
        g_set_error(
            error, ANY_ERROR, ANY_ERROR_INPUT,
            _("Line %u has a byte that is not %s. If the file is sound, name its encoding (--encoding)."),
            line, shown);
    else
        g_set_error_literal(error, ANY_ERROR, ANY_ERROR_INPUT,
                            _("This is not text in any encoding that Anysort knows."));
    return NULL;
}

/* In place, drops a byte-order mark and turns \r\n and \r into \n. */
static void normalize_text(char *text)
{
    const char *in = text;
    if (g_str_has_prefix(text, BYTE_ORDER_MARK))
        in += strlen(BYTE_ORDER_MARK);
    char *out = text;
    for (; *in; in++) {
        if (*in != '\r')
            *out++ = *in;
        else if (in[1] != '\n')
            *out++ = '\n';
    }
    *out = 0;
}

char *any_text_decode(const char *bytes, gsize size, AnyEncoding *encoding, GError **error)
{
    gsize skip = 0, length = 0;
    const char *name = encoding ? encoding->given : NULL;
    if (!name)
        name = detect_encoding(bytes, size, &skip);
    if (!name && !memchr(bytes, 0, size)) {
        name = any_guess_code_page(bytes, size);
        if (encoding)
            encoding->guessed = name;
    }
    char *text = convert(bytes + skip, size - skip, name, &length, error);
    if (!text)
        return NULL;
    /* DOS tools end a file with Ctrl-Z. */
    if (length > 0 && text[length - 1] == CTRL_Z)
        text[length - 1] = 0;
    normalize_text(text);
    return text;
}
