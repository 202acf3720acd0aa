#include "files/output.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

gboolean any_output_fail(const char *path, int error_number, GError **error)
{
    if (!path)
        return any_fail(error, ANY_ERROR_FAILED, _("Cannot write the output: %s."),
                        g_strerror(error_number));
    g_autofree char *name = g_filename_display_name(path);
    return any_fail(error, ANY_ERROR_FAILED, _("Cannot write “%s”: %s."), name,
                    g_strerror(error_number));
}

/* A device or a pipe is written in place: replacing it would be no service. */
static gboolean is_special(const char *path)
{
    GStatBuf status;
    return g_stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode);
}

/* Sets errno on failure. */
static FILE *open_temporary(AnyOutput *output)
{
    GStatBuf status;
    const gboolean exists = g_stat(output->path, &status) == 0;
    if (exists ? S_ISDIR(status.st_mode) : g_str_has_suffix(output->path, "/")) {
        errno = EISDIR;
        return NULL;
    }
    if (exists ? g_access(output->path, W_OK) != 0 : errno != ENOENT || !*output->path)
        return NULL;
    if (g_file_test(output->path, G_FILE_TEST_IS_SYMLINK) && exists) {
        char *target = realpath(output->path, NULL);
        if (!target)
            return NULL;
        g_free(output->path);
        output->path = target;
    }
    g_autofree char *folder = g_path_get_dirname(output->path);
    char *temporary = g_build_filename(folder, ".anysort-XXXXXX", NULL);
    const int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC,
                                          exists ? (int)(status.st_mode & 0777) : 0666);
    if (descriptor < 0) {
        g_free(temporary);
        return NULL;
    }
    output->temporary = temporary;
    return fdopen(descriptor, "wb");
}

AnyOutput *any_output_open(const char *path, GError **error)
{
    g_autoptr(AnyOutput) output = g_new0(AnyOutput, 1);
    if (!path || g_str_equal(path, "-")) {
        output->stream = stdout;
    } else {
        output->path = g_strdup(path);
        output->stream = is_special(path) ? fopen(path, "wbe") : open_temporary(output);
    }
    if (output->stream)
        return g_steal_pointer(&output);
    any_output_fail(path, errno, error);
    return NULL;
}

/* A hard link fails where the name is taken. Some file systems have none. */
static int rename_if_free(const char *from, const char *to)
{
    if (link(from, to) == 0)
        return g_unlink(from);
    if (!g_file_test(to, G_FILE_TEST_EXISTS))
        return g_rename(from, to);
    errno = EEXIST;
    return -1;
}

static gboolean commit(AnyOutput *output, int (*move)(const char *, const char *), GError **error)
{
    if (fflush(output->stream) != 0 || ferror(output->stream))
        return any_output_fail(output->path, errno, error);
    if (output->temporary &&
        (g_fsync(fileno(output->stream)) != 0 || move(output->temporary, output->path) != 0))
        return any_output_fail(output->path, errno, error);
    g_clear_pointer(&output->temporary, g_free);
    return TRUE;
}

gboolean any_output_commit(AnyOutput *output, GError **error)
{
    return commit(output, rename, error);
}

gboolean any_output_commit_new(AnyOutput *output, GError **error)
{
    return commit(output, rename_if_free, error);
}

void any_output_free(AnyOutput *output)
{
    if (output->stream && output->stream != stdout)
        fclose(output->stream);
    if (output->temporary)
        g_unlink(output->temporary);
    g_free(output->temporary);
    g_free(output->path);
    g_free(output);
}

gboolean any_output_check(const char *path, GError **error)
{
    if (path && is_special(path))
        return g_access(path, W_OK) == 0 || any_output_fail(path, errno, error);
    g_autoptr(AnyOutput) output = any_output_open(path, error);
    return output != NULL;
}

gboolean any_output_make_folder(const char *path, GError **error)
{
    if (g_mkdir_with_parents(path, 0777) != 0)
        return any_output_fail(path, errno, error);
    g_autofree char *probe = g_build_filename(path, ".anysort-XXXXXX", NULL);
    const int descriptor = g_mkstemp(probe);
    if (descriptor < 0)
        return any_output_fail(path, errno, error);
    close(descriptor);
    g_unlink(probe);
    return TRUE;
}

gboolean any_output_write(const char *path, const void *data, gssize size, GError **error)
{
    g_autoptr(AnyOutput) output = any_output_open(path, error);
    if (!output)
        return FALSE;
    fwrite(data, 1, size < 0 ? strlen(data) : (gsize)size, output->stream);
    return any_output_commit(output, error);
}
