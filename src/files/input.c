#include "files/input.h"

#include "files/paths.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define KIB ((gsize)1024)
#define MIB (1024 * KIB)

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
    char block[16 * KIB];
    any_inputs_add(path);
    while (bytes->len <= limit) {
        const gssize got = read(descriptor, block, sizeof block);
        if (got < 0)
            return fail_to_read(path, errno, error);
        if (got == 0)
            return g_steal_pointer(&bytes);
        g_string_append_len(bytes, block, got);
    }
    g_autofree char *name = g_filename_display_name(path);
    if (limit >= MIB)
        g_set_error(error, ANY_ERROR, ANY_ERROR_LIMIT, _("“%s” is too large: the limit is %u MiB."),
                    name, (guint)(limit / MIB));
    else
        g_set_error(error, ANY_ERROR, ANY_ERROR_LIMIT, _("“%s” is too large: the limit is %u KiB."),
                    name, (guint)(limit / KIB));
    return NULL;
}

GString *any_bytes_read(const char *path, gsize limit, GError **error)
{
    int descriptor;
    if (g_str_equal(path, "-"))
        descriptor = dup(STDIN_FILENO);
    else
        descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return fail_to_read(path, errno, error);
    GString *bytes = any_bytes_read_from(descriptor, path, limit, error);
    close(descriptor);
    return bytes;
}

char *any_text_read(const char *path, gsize limit, GError **error)
{
    g_autoptr(GString) bytes = any_bytes_read(path, limit, error);
    if (!bytes)
        return NULL;
    char *text = any_text_decode(bytes->str, bytes->len, NULL, error);
    if (!text)
        any_prefix_error_with_file(path, error);
    return text;
}

gboolean any_prefix_error_with_file(const char *path, GError **error)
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

gboolean any_file_start_contains(const char *path, const char *mark)
{
    /* What is read from a pipe would be lost to its real reader. */
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return FALSE;
    FILE *file = fopen(path, "rbe");
    if (!file)
        return FALSE;
    char start[48] = "";
    const size_t got = fread(start, 1, sizeof start - 1, file);
    fclose(file);
    return got > 0 && strstr(start, mark);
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
