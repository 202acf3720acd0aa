#include "benchmark/shard.h"

#include "base/text.h"

#define MAX_SHARDS 100000

gboolean any_shard_parse(const char *text, AnyShard *shard, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(text, "/", 2);
    guint64 index, count;
    if (g_strv_length(parts) == 2 &&
        g_ascii_string_to_unsigned(parts[1], 10, 1, MAX_SHARDS, &count, NULL) &&
        g_ascii_string_to_unsigned(parts[0], 10, 1, count, &index, NULL)) {
        *shard = (AnyShard){index, count};
        return TRUE;
    }
    g_autofree char *shown = any_text_excerpt(text);
    return any_fail(error, ANY_ERROR_USAGE,
                    _("“%s” is not a shard. Write I/N, with 1 ≤ I ≤ N ≤ %d."), shown, MAX_SHARDS);
}
