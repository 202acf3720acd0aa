#include "files/output.h"

#include "base/text.h"
#include "files/paths.h"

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

/* Opening /dev/stdout anew would empty a file that the shell has opened to append to. */
static int open_stream(const char *path)
{
    const int descriptor = any_path_to_descriptor(path);
    return descriptor >= 0 ? fcntl(descriptor, F_DUPFD_CLOEXEC, 0)
                           : g_open(path, O_WRONLY | O_APPEND | O_CLOEXEC, 0);
}

/* Where the system can, the file has no name until it is whole, so not even a kill leaves it
 * behind. */
static int open_unfinished(AnyOutput *output)
{
    g_autofree char *folder = g_path_get_dirname(output->target);
#ifdef O_TMPFILE
    const int nameless = g_access("/proc/self/fd", X_OK) == 0
                             ? g_open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666)
                             : -1;
    if (nameless >= 0)
        return nameless;
#endif
    g_autofree char *name = g_build_filename(folder, ".anysort-XXXXXX", NULL);
    const int descriptor = g_mkstemp_full(name, O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor >= 0)
        output->temporary = g_steal_pointer(&name);
    return descriptor;
}

/* Sets errno on failure. */
static int open_replacement(AnyOutput *output)
{
    output->target = any_follow_links(output->path);
    GStatBuf old;
    const gboolean exists = g_stat(output->target, &old) == 0;
    if (exists ? S_ISDIR(old.st_mode) : g_str_has_suffix(output->target, "/")) {
        errno = EISDIR;
        return -1;
    }
    if (exists ? g_access(output->target, W_OK) != 0 : errno != ENOENT || !*output->target)
        return -1;
    const int descriptor = open_unfinished(output);
    if (descriptor >= 0 && exists) {
        /* Only root may keep another's ownership, and some file systems have neither. */
        G_GNUC_UNUSED const gboolean kept = fchown(descriptor, old.st_uid, old.st_gid) == 0 ||
                                            fchown(descriptor, -1, old.st_gid) == 0;
        fchmod(descriptor, old.st_mode & 0777);
    }
    return descriptor;
}

static AnyOutput *open_output(const char *path, GError **error)
{
    g_autoptr(AnyOutput) output = g_new0(AnyOutput, 1);
    if (!path || g_str_equal(path, "-")) {
        output->stream = stdout;
        return g_steal_pointer(&output);
    }
    output->path = g_strdup(path);
    const int descriptor = any_path_is_stream(path) ? open_stream(path) : open_replacement(output);
    output->stream = descriptor >= 0 ? fdopen(descriptor, "wb") : NULL;
    if (output->stream)
        return g_steal_pointer(&output);
    any_output_fail(path, errno, error);
    if (descriptor >= 0)
        close(descriptor);
    return NULL;
}

AnyOutput *any_output_open(const char *path, GError **error)
{
    if (any_path_is_stream(path) || !any_inputs_include(path))
        return open_output(path, error);
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE,
                _("Writing “%s” would overwrite an input. Choose another file."), name);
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

/* Only a file with a name can take another's place. */
static gboolean ensure_temporary_name(AnyOutput *output, const char *folder)
{
    g_autofree char *nameless = g_strdup_printf("/proc/self/fd/%d", fileno(output->stream));
    while (!output->temporary) {
        g_autofree char *name = g_strdup_printf("%s/.anysort-%08x", folder, g_random_int());
        if (linkat(AT_FDCWD, nameless, AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0)
            output->temporary = g_steal_pointer(&name);
        else if (errno != EEXIST)
            return FALSE;
    }
    return TRUE;
}

/* So that the new name survives a power cut. Not every file system can. */
static void sync_folder(const char *folder)
{
    const int descriptor = g_open(folder, O_RDONLY | O_CLOEXEC, 0);
    if (descriptor < 0)
        return;
    g_fsync(descriptor);
    close(descriptor);
}

static gboolean commit(AnyOutput *output, int (*move)(const char *, const char *), GError **error)
{
    if (fflush(output->stream) != 0 || ferror(output->stream))
        return any_output_fail(output->path, errno, error);
    if (!output->target)
        return TRUE;
    g_autofree char *folder = g_path_get_dirname(output->target);
    if (g_fsync(fileno(output->stream)) != 0 || !ensure_temporary_name(output, folder) ||
        move(output->temporary, output->target) != 0)
        return any_output_fail(output->path, errno, error);
    g_clear_pointer(&output->temporary, g_free);
    sync_folder(folder);
    return TRUE;
}

gboolean any_output_commit(AnyOutput *output, GError **error)
{
    return commit(output, rename, error);
}

gboolean any_output_create(const char *path, const char *text, GError **error)
{
    g_autoptr(AnyOutput) output = open_output(path, error);
    if (output)
        fputs(text, output->stream);
    return output && commit(output, rename_if_free, error);
}

void any_output_free(AnyOutput *output)
{
    if (output->stream && output->stream != stdout)
        fclose(output->stream);
    if (output->temporary)
        g_unlink(output->temporary);
    g_free(output->temporary);
    g_free(output->target);
    g_free(output->path);
    g_free(output);
}

gboolean any_output_check(const char *path, GError **error)
{
    /* Opening a pipe would wait for its reader, and closing it would send that reader away. */
    if (path && any_path_is_stream(path) && !g_str_equal(path, "-") &&
        any_path_to_descriptor(path) < 0)
        return g_access(path, W_OK) == 0 || any_output_fail(path, errno, error);
    g_autoptr(AnyOutput) output = any_output_open(path, error);
    return output != NULL;
}

gboolean any_output_make_folder(const char *path, GError **error)
{
    if (g_mkdir_with_parents(path, 0777) != 0)
        return any_output_fail(path, errno, error);
    return g_access(path, W_OK | X_OK) == 0 || any_output_fail(path, errno, error);
}

gboolean any_output_write(const char *path, const void *data, gssize size, GError **error)
{
    g_autoptr(AnyOutput) output = any_output_open(path, error);
    if (!output)
        return FALSE;
    fwrite(data, 1, size < 0 ? strlen(data) : (gsize)size, output->stream);
    return any_output_commit(output, error);
}

gboolean any_output_write_text(const char *path, const char *text, GError **error)
{
    g_autofree char *local = !path || g_str_equal(path, "-") ? any_text_to_locale(text) : NULL;
    return any_output_write(path, local ? local : text, -1, error);
}
