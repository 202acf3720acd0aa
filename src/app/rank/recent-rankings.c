#include "app/rank/recent-rankings.h"

#include "app/services/settings.h"
#include "ranking/ranking-folder.h"
#include "ranking/ranking.h"

#include <math.h>

#define MAX_RECENT 20
#define KEY "recent-rankings"

GStrv any_recent_rankings_uris(void)
{
    return g_settings_get_strv(any_settings(), KEY);
}

void any_recent_rankings_remember(const char *path)
{
    g_auto(GStrv) before = any_recent_rankings_uris();
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    if (!uri)
        return;
    const char *after[MAX_RECENT + 1] = {uri};
    guint count = 1;
    for (guint i = 0; before[i] && count < MAX_RECENT; i++)
        if (!g_str_equal(before[i], uri))
            after[count++] = before[i];
    g_settings_set_strv(any_settings(), KEY, after);
}

static void recent_clear(gpointer recent)
{
    g_free(((AnyRecentRanking *)recent)->path);
    g_free(((AnyRecentRanking *)recent)->state);
}

static char *describe_progress(const char *path)
{
    g_autoptr(AnyRanking) ranking = any_ranking_peek(path, NULL);
    if (!ranking)
        return g_strdup(_("cannot be read"));
    g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
    return g_strdup_printf(
        ngettext("%u item · %.0f %% done", "%u items · %.0f %% done", standings->n), standings->n,
        floor(100 * any_standings_progress(standings)));
}

static char *describe_state(AnySavedRanking file, gboolean with_progress)
{
    g_autoptr(GDateTime) changed = g_date_time_new_from_unix_local(file.changed / G_USEC_PER_SEC);
    g_autofree char *date = changed ? g_date_time_format(changed, "%x %H:%M") : g_strdup("");
    if (!with_progress)
        return g_steal_pointer(&date);
    g_autofree char *progress = describe_progress(file.path);
    return g_strjoin(" · ", progress, date, NULL);
}

gpointer any_recent_rankings_list(gpointer uris, const AnyStop *stop, GError **error)
{
    g_autoptr(GPtrArray) paths = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    for (char **uri = uris; *uri; uri++) {
        char *path = g_filename_from_uri(*uri, NULL, NULL);
        if (path)
            g_ptr_array_add(paths, path);
    }
    g_autoptr(GArray) found = any_ranking_folder_list(NULL, (char **)paths->pdata);
    g_autoptr(GArray) recents = g_array_new(FALSE, FALSE, sizeof(AnyRecentRanking));
    g_array_set_clear_func(recents, recent_clear);
    for (guint i = 0; i < found->len; i++) {
        const AnySavedRanking file = g_array_index(found, AnySavedRanking, i);
        if (any_stopped(stop, error))
            return NULL;
        /* Reading a long ranking takes a second, so the old ones get only their date. */
        const AnyRecentRanking recent = {
            .path = g_strdup(file.path),
            .state = describe_state(file, i < MAX_RECENT),
        };
        g_array_append_val(recents, recent);
    }
    return g_steal_pointer(&recents);
}
