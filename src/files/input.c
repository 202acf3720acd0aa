#include "files/input.h"

#include "files/place.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* UTF-8 with a few damaged bytes must be refused, or all its accents would be misread. Text in
 * Windows-1252 seldom holds a valid sequence by chance. */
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

/* Sets @skip to the length of the byte-order mark. */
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
    return is_mostly_utf8(bytes, size) ? "UTF-8" : "WINDOWS-1252";
}

char *any_text_decode(const char *bytes, gsize size, GError **error)
{
    gsize skip, length = 0;
    const char *encoding = detect_encoding(bytes, size, &skip);
    const char *damage;
    if (g_str_equal(encoding, "UTF-8") && !g_utf8_validate_len(bytes, size, &damage) && *damage) {
        guint line = 1;
        for (const char *c = bytes; c < damage; c++)
            line += *c == '\n';
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("Line %u has a byte that is not UTF-8, unlike the rest."), line);
        return NULL;
    }
    g_autofree char *text =
        g_convert(bytes + skip, (gssize)(size - skip), "UTF-8", encoding, NULL, &length, NULL);
    if (!text || !g_utf8_validate_len(text, length, NULL)) {
        g_set_error_literal(error, ANY_ERROR, ANY_ERROR_INPUT,
                            _("This is not text in UTF-8, UTF-16 or Windows-1252."));
        return NULL;
    }
    /* DOS tools end a file with Ctrl-Z. */
    if (length && text[length - 1] == 0x1a)
        text[length - 1] = 0;
    char *out = text;
    for (const char *in = text; *in; in++)
        if (in[0] != '\r' || in[1] != '\n')
            *out++ = (char)(*in == '\r' ? '\n' : *in);
    *out = 0;
    return g_steal_pointer(&text);
}

static GString *fail_to_read(const char *path, int error_number, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, ANY_ERROR, ANY_ERROR_FAILED, _("Cannot read “%s”: %s."), name,
                g_strerror(error_number));
    return NULL;
}

GString *any_bytes_read_from(int descriptor, const char *path, gsize limit, GError **error)
{
    g_autoptr(GString) bytes = g_string_new(NULL);
    char block[1 << 14];
    any_inputs_add(path);
    while (bytes->len <= limit) {
        const gssize got = read(descriptor, block, sizeof block);
        if (got <= 0)
            return got == 0 ? g_steal_pointer(&bytes) : fail_to_read(path, errno, error);
        g_string_append_len(bytes, block, got);
    }
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, ANY_ERROR, ANY_ERROR_LIMIT, _("“%s” is too large: the limit is %u MiB."),
                name, (guint)(limit >> 20));
    return NULL;
}

GString *any_bytes_read(const char *path, gsize limit, GError **error)
{
    const int descriptor =
        g_str_equal(path, "-") ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return fail_to_read(path, errno, error);
    GString *bytes = any_bytes_read_from(descriptor, path, limit, error);
    close(descriptor);
    return bytes;
}

char *any_text_read(const char *path, gsize limit, GError **error)
{
    g_autoptr(GString) bytes = any_bytes_read(path, limit, error);
    char *text = bytes ? any_text_decode(bytes->str, bytes->len, error) : NULL;
    if (bytes && !text)
        any_blame_file(path, error);
    return text;
}

gboolean any_blame_file(const char *path, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    g_prefix_error(error, _("Cannot use “%s”. "), name);
    return FALSE;
}

gboolean any_path_has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');
    return dot && g_ascii_strcasecmp(dot + 1, extension) == 0;
}

gboolean any_file_opens_with(const char *path, const char *mark)
{
    char start[48] = "";
    FILE *file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? fopen(path, "rbe") : NULL;
    const gboolean marked =
        file && fread(start, 1, sizeof start - 1, file) > 0 && strstr(start, mark);
    if (file)
        fclose(file);
    return marked;
}

int any_extension_find(const char *path, const char *const *extensions, GError **error)
{
    for (int i = 0; extensions[i]; i++)
        if (any_path_has_extension(path, extensions[i]))
            return i;
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *valid = g_strjoinv(", .", (char **)extensions);
    g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE, _("The name “%s” must end in one of: .%s."),
                name, valid);
    return -1;
}
