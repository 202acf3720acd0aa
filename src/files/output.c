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
    if (descriptor >= 0)
        return fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
    return g_open(path, O_WRONLY | O_APPEND | O_CLOEXEC, 0);
}

/* Where the system can, the file has no name until it is whole, so not even a kill leaves it
 * behind. */
static int open_unfinished(AnyOutput *output)
{
    g_autofree char *folder = g_path_get_dirname(output->target);
#ifdef O_TMPFILE
    /* The file will get its name through /proc. */
    if (g_access("/proc/self/fd", X_OK) == 0) {
        const int nameless = g_open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
        if (nameless >= 0)
            return nameless;
    }
#endif
    g_autofree char *name = g_build_filename(folder, ".anysort-XXXXXX", NULL);
    const int descriptor = g_mkstemp_full(name, O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor >= 0)
        output->temporary = g_steal_pointer(&name);
    return descriptor;
}

/* Only root may keep another user's ownership, and some file systems have no owners or modes. So a
 * failure is no error. */
static void copy_owner_and_mode(int descriptor, const GStatBuf *old)
{
    if (fchown(descriptor, old->st_uid, old->st_gid) != 0) {
        G_GNUC_UNUSED const int ignored = fchown(descriptor, -1, old->st_gid);
    }
    fchmod(descriptor, old->st_mode & 0777);
}

/* Opens the file that will take the place of the output's path. Sets errno on failure. */
static int open_replacement(AnyOutput *output)
{
    output->target = any_follow_links(output->path);
    GStatBuf old;
    const gboolean exists = g_stat(output->target, &old) == 0;
    const gboolean is_folder =
        exists ? S_ISDIR(old.st_mode) : g_str_has_suffix(output->target, "/");
    if (is_folder) {
        errno = EISDIR;
        return -1;
    }
    if (!exists && (errno != ENOENT || !*output->target))
        return -1;
    if (exists && g_access(output->target, W_OK) != 0)
        return -1;
    const int descriptor = open_unfinished(output);
    if (descriptor >= 0 && exists)
        copy_owner_and_mode(descriptor, &old);
    return descriptor;
}

static gboolean is_standard_output(const char *path)
{
    return !path || g_str_equal(path, "-");
}

static AnyOutput *open_output(const char *path, GError **error)
{
    g_autoptr(AnyOutput) output = g_new0(AnyOutput, 1);
    if (is_standard_output(path)) {
        output->stream = stdout;
        return g_steal_pointer(&output);
    }
    output->path = g_strdup(path);
    int descriptor;
    if (any_path_is_stream(path))
        descriptor = open_stream(path);
    else
        descriptor = open_replacement(output);
    if (descriptor >= 0)
        output->stream = fdopen(descriptor, "wb");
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

/* As rename(), but it fails if @to exists. A hard link checks that atomically, but some file
 * systems have no hard links. */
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

/* Makes the new name survive a power cut, on the file systems that can. */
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
    if (g_fsync(fileno(output->stream)) != 0)
        return any_output_fail(output->path, errno, error);
    if (!ensure_temporary_name(output, folder))
        return any_output_fail(output->path, errno, error);
    if (move(output->temporary, output->target) != 0)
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
    if (!output)
        return FALSE;
    fputs(text, output->stream);
    return commit(output, rename_if_free, error);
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

static gboolean check_access(const char *path, int mode, GError **error)
{
    if (g_access(path, mode) != 0)
        return any_output_fail(path, errno, error);
    return TRUE;
}

gboolean any_output_check(const char *path, GError **error)
{
    /* Opening a pipe would wait for its reader, and closing it would send that reader away. */
    if (!is_standard_output(path) && any_path_is_stream(path) && any_path_to_descriptor(path) < 0)
        return check_access(path, W_OK, error);
    g_autoptr(AnyOutput) output = any_output_open(path, error);
    return output != NULL;
}

gboolean any_output_make_folder(const char *path, GError **error)
{
    if (g_mkdir_with_parents(path, 0777) != 0)
        return any_output_fail(path, errno, error);
    return check_access(path, W_OK | X_OK, error);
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
    if (!is_standard_output(path))
        return any_output_write(path, text, -1, error);
    g_autofree char *local = any_text_to_locale(text);
    return any_output_write(path, local, -1, error);
}
