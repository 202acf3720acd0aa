#include "ranking/shelf.h"

#include "files/input.h"
#include "files/output.h"
#include "ranking/ledger.h"

#include <glib/gstdio.h>

#define MAX_STEM 40 /* characters */

static char *shelf_folder(void)
{
    return g_build_filename(g_get_user_data_dir(), "anysort", NULL);
}

static char *stem_of(const char *title)
{
    g_autofree char *clean = any_clean_name(title);
    g_autofree char *stem = g_strdelimit(
        g_utf8_substring(clean, 0, MIN(g_utf8_strlen(clean, -1), MAX_STEM)), "/. ", '-');
    return g_strconcat(*stem && *stem != '-' ? stem : "list", "-", NULL);
}

char *any_shelf_new_path(const char *title, GError **error)
{
    g_autofree char *folder = shelf_folder();
    if (!any_output_make_folder(folder, error))
        return NULL;
    g_autofree char *stem = stem_of(title);
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *date = g_date_time_format(now, "%Y-%m-%d");
    for (guint number = 1;; number++) {
        g_autofree char *path = g_strdup_printf("%s/%s%s-%u.ranking", folder, stem, date, number);
        if (!g_file_test(path, G_FILE_TEST_EXISTS))
            return g_steal_pointer(&path);
    }
}

char *any_shelf_title_of(const char *path)
{
    char *title = g_filename_display_basename(path);
    title[strcspn(title, ".")] = 0;
    return title;
}

GPtrArray *any_shelf_list(const char *title)
{
    g_autofree char *folder = shelf_folder();
    g_autofree char *stem = title ? stem_of(title) : g_strdup("");
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    for (const char *file; files && (file = g_dir_read_name(files));)
        if (g_str_has_prefix(file, stem) && any_path_has_extension(file, "ranking"))
            g_ptr_array_add(paths, g_build_filename(folder, file, NULL));
    return paths;
}

gint64 any_shelf_changed(const char *path)
{
    GStatBuf status;
    if (g_stat(path, &status) != 0)
        return 0;
    return (gint64)status.st_mtim.tv_sec * G_USEC_PER_SEC + status.st_mtim.tv_nsec / 1000;
}

static int compare_changes(gconstpointer first, gconstpointer second)
{
    const gint64 x = any_shelf_changed(*(const char *const *)first),
                 y = any_shelf_changed(*(const char *const *)second);
    return (x < y) - (x > y);
}

void any_shelf_sort(GPtrArray *paths)
{
    g_ptr_array_sort(paths, compare_changes);
}
