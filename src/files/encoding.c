#include "files/encoding.h"

#include "base/text.h"
#include "files/code-page.h"

#include <string.h>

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
    gssize balance = 0;
    for (gsize i = 0; i < size; i++) {
        if ((guchar)bytes[i] < 0x80)
            continue;
        const gboolean valid =
            (gint32)g_utf8_get_char_validated(bytes + i, (gssize)(size - i)) >= 0;
        balance += valid ? 1 : -1;
        i += valid ? g_utf8_skip[(guchar)bytes[i]] - 1 : 0;
    }
    return balance >= 0;
}

/* Sets @skip to the length of the byte-order mark. NULL for a legacy code page. */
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
    /* Unmarked UTF-16 shows by its zero bytes, which all fall on one side. */
    gsize zeros[2] = {0, 0};
    for (gsize i = 0; i < size; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (MAX(zeros[0], zeros[1]) > 8 * MIN(zeros[0], zeros[1]) + size / 8)
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    return is_mostly_utf8(bytes, size) ? "UTF-8" : NULL;
}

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
        line += bytes[i] == '\n';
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

char *any_text_decode(const char *bytes, gsize size, AnyEncoding *encoding, GError **error)
{
    gsize skip = 0, length = 0;
    const char *name =
        encoding && encoding->given ? encoding->given : detect_encoding(bytes, size, &skip);
    if (!name && !memchr(bytes, 0, size)) {
        name = any_guess_code_page(bytes, size);
        if (encoding)
            encoding->guessed = name;
    }
    g_autofree char *text = convert(bytes + skip, size - skip, name, &length, error);
    if (!text)
        return NULL;
    /* DOS tools end a file with Ctrl-Z. */
    if (length && text[length - 1] == 0x1a)
        text[length - 1] = 0;
    char *out = text;
    for (const char *in = text + (g_str_has_prefix(text, "\ufeff") ? 3 : 0); *in; in++)
        if (in[0] != '\r' || in[1] != '\n')
            *out++ = (char)(*in == '\r' ? '\n' : *in);
    *out = 0;
    return g_steal_pointer(&text);
}
