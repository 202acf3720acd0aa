#include "ranking/ranking-folder.h"

#include "base/item-names.h"
#include "files/input.h"
#include "files/output.h"

#include <gio/gio.h>

#define MAX_STEM 40 /* characters */

static char *folder_path(void)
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

char *any_ranking_folder_new_path(const char *title, GError **error)
{
    g_autofree char *folder = folder_path();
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

char *any_ranking_folder_title_of(const char *path)
{
    char *title = g_filename_display_basename(path);
    title[strcspn(title, ".")] = 0;
    return title;
}

static void saved_clear(gpointer saved)
{
    g_free(((AnySavedRanking *)saved)->path);
}

static void add_file(GArray *list, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInfo) info =
        g_file_query_info(file, "time::*", G_FILE_QUERY_INFO_NONE, NULL, NULL);
    if (!info)
        return;
    const AnySavedRanking saved = {
        g_strdup(path),
        (gint64)g_file_info_get_attribute_uint64(info, G_FILE_ATTRIBUTE_TIME_MODIFIED) *
                G_USEC_PER_SEC +
            g_file_info_get_attribute_uint32(info, G_FILE_ATTRIBUTE_TIME_MODIFIED_USEC)};
    g_array_append_val(list, saved);
}

static int compare_newest_first(gconstpointer first, gconstpointer second)
{
    const AnySavedRanking *x = first, *y = second;
    if (x->changed == y->changed)
        return 0;
    return x->changed > y->changed ? -1 : 1;
}

GArray *any_ranking_folder_list(const char *title, char **others)
{
    g_autofree char *folder = folder_path();
    g_autofree char *stem = title ? stem_of(title) : g_strdup("");
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    GArray *list = g_array_new(FALSE, FALSE, sizeof(AnySavedRanking));
    g_array_set_clear_func(list, saved_clear);
    while (files) {
        const char *file = g_dir_read_name(files);
        if (!file)
            break;
        g_autofree char *path = g_build_filename(folder, file, NULL);
        if (g_str_has_prefix(file, stem) && any_path_has_extension(file, "ranking") &&
            !(others && g_strv_contains((const char *const *)others, path)))
            add_file(list, path);
    }
    for (; others && *others; others++)
        add_file(list, *others);
    g_array_sort(list, compare_newest_first);
    return list;
}
