#include "files/paths.h"

#include <glib/gstdio.h>
#include <pthread.h>
#include <stdlib.h>

#define MAX_LINKS 40

static GHashTable *inputs; /* of absolute paths */
static pthread_mutex_t inputs_lock = PTHREAD_MUTEX_INITIALIZER;

static gboolean same_inode(const GStatBuf *x, const GStatBuf *y)
{
    return x->st_dev == y->st_dev && x->st_ino == y->st_ino;
}

/* The folder of @path, with its links resolved; empty if there is no such folder. */
static char *real_folder_of(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    char *real = realpath(folder, NULL);
    return real ? real : g_strdup("");
}

/* Whether @path names a file descriptor, of this process or another. */
static gboolean names_a_descriptor(const char *path)
{
    g_autofree char *folder = real_folder_of(path);
    return g_str_equal(folder, "/dev/fd") || g_pattern_match_simple("/proc/*/fd", folder);
}

char *any_follow_links(const char *path)
{
    char *resolved = g_strdup(path);
    for (guint i = 0; i < MAX_LINKS && !names_a_descriptor(resolved); i++) {
        g_autofree char *target = g_file_read_link(resolved, NULL);
        if (!target)
            break;
        g_autofree char *folder = g_path_get_dirname(resolved);
        g_free(resolved);
        if (g_path_is_absolute(target))
            resolved = g_steal_pointer(&target);
        else
            resolved = g_build_filename(folder, target, NULL);
    }
    return resolved;
}

int any_path_to_descriptor(const char *path)
{
    g_autofree char *resolved = any_follow_links(path);
    g_autofree char *folder = real_folder_of(resolved);
    g_autofree char *own_descriptors = real_folder_of("/dev/fd/0");
    g_autofree char *name = g_path_get_basename(resolved);
    if (!*own_descriptors || !g_str_equal(folder, own_descriptors))
        return -1;
    guint64 number;
    if (!g_ascii_string_to_unsigned(name, 10, 0, G_MAXINT, &number, NULL))
        return -1;
    return (int)number;
}

gboolean any_path_is_stream(const char *path)
{
    if (!path || g_str_equal(path, "-"))
        return TRUE;
    g_autofree char *resolved = any_follow_links(path);
    if (names_a_descriptor(resolved))
        return TRUE;
    GStatBuf status;
    if (g_stat(resolved, &status) != 0)
        return FALSE;
    return !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode);
}

/* The same text for all the paths to one file, which need not exist. */
static char *canonical_path(const char *path)
{
    g_autofree char *resolved = any_follow_links(path);
    g_autofree char *folder = real_folder_of(resolved);
    g_autofree char *name = g_path_get_basename(resolved);
    if (!*folder)
        return g_steal_pointer(&resolved);
    return g_build_filename(folder, name, NULL);
}

gboolean any_same_file(const char *first, const char *second)
{
    GStatBuf x, y;
    const gboolean has_first = g_stat(first, &x) == 0;
    const gboolean has_second = g_stat(second, &y) == 0;
    if (has_first || has_second)
        return has_first && has_second && same_inode(&x, &y);
    g_autofree char *one = canonical_path(first);
    g_autofree char *other = canonical_path(second);
    return g_str_equal(one, other);
}

gboolean any_path_leads_to(const char *path, int descriptor)
{
    GStatBuf named, open;
    if (g_stat(path, &named) != 0 || fstat(descriptor, &open) != 0)
        return FALSE;
    return same_inode(&named, &open);
}

static char *absolute_input_path(const char *path)
{
    if (g_str_equal(path, "-"))
        return g_strdup("/dev/stdin");
    if (g_path_is_absolute(path))
        return g_strdup(path);
    g_autofree char *here = g_get_current_dir();
    return g_build_filename(here, path, NULL);
}

/* Paths are kept rather than inodes, which a deleted file hands on to the next. */
void any_inputs_add(const char *path)
{
    char *absolute = absolute_input_path(path);
    pthread_mutex_lock(&inputs_lock);
    if (!inputs)
        inputs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_hash_table_add(inputs, absolute);
    pthread_mutex_unlock(&inputs_lock);
}

static gboolean is_same_input(gpointer input, gpointer value G_GNUC_UNUSED, gpointer path)
{
    return any_same_file(input, path);
}

gboolean any_inputs_include(const char *path)
{
    pthread_mutex_lock(&inputs_lock);
    const gboolean found = inputs && g_hash_table_find(inputs, is_same_input, (gpointer)path);
    pthread_mutex_unlock(&inputs_lock);
    return found;
}

void any_inputs_remove(const char *path)
{
    pthread_mutex_lock(&inputs_lock);
    if (inputs)
        g_hash_table_foreach_remove(inputs, is_same_input, (gpointer)path);
    pthread_mutex_unlock(&inputs_lock);
}
