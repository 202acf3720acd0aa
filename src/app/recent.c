#include "app/recent.h"

#include "app/application.h"
#include "files/input.h"
#include "ranking/ranking.h"

#include <glib/gstdio.h>

#define MAX_RECENT 20
#define KEY "recent-rankings"

GStrv any_recent_uris(void)
{
    return g_settings_get_strv(any_settings(), KEY);
}

void any_recent_remember(const char *path)
{
    g_auto(GStrv) before = any_recent_uris();
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    const char *after[MAX_RECENT + 1] = {uri};
    for (guint i = 0, count = 1; uri && before[i] && count < MAX_RECENT; i++)
        if (!g_str_equal(before[i], uri))
            after[count++] = before[i];
    if (uri)
        g_settings_set_strv(any_settings(), KEY, after);
}

static void recent_clear(gpointer recent)
{
    g_free(((AnyRecent *)recent)->path);
}

static int compare_recents(gconstpointer x, gconstpointer y)
{
    return (((const AnyRecent *)x)->changed < ((const AnyRecent *)y)->changed) -
           (((const AnyRecent *)x)->changed > ((const AnyRecent *)y)->changed);
}

gpointer any_recent_list(gpointer uris, const AnyStop *stop G_GNUC_UNUSED,
                         GError **error G_GNUC_UNUSED)
{
    g_autoptr(GHashTable) paths = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autofree char *folder = any_ranking_folder();
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    for (char **uri = uris, *path; *uri; uri++)
        if ((path = g_filename_from_uri(*uri, NULL, NULL)))
            g_hash_table_add(paths, path);
    for (const char *file; files && (file = g_dir_read_name(files));)
        if (any_path_has_extension(file, "ranking"))
            g_hash_table_add(paths, g_build_filename(folder, file, NULL));

    GArray *recents = g_array_new(FALSE, FALSE, sizeof(AnyRecent));
    g_array_set_clear_func(recents, recent_clear);
    g_autofree gpointer *all = g_hash_table_get_keys_as_array(paths, NULL);
    GStatBuf status;
    for (guint i = 0; all[i]; i++)
        if (g_stat(all[i], &status) == 0)
            g_array_append_vals(recents, &(AnyRecent){g_strdup(all[i]), status.st_mtime}, 1);
    g_array_sort(recents, compare_recents);
    return recents;
}
