#include "benchmark/shard.h"

#include "base/text.h"

#define MAX_SHARDS 100000

static gboolean read_shard(const char *text, AnyShard *shard)
{
    g_auto(GStrv) parts = g_strsplit(text, "/", 2);
    if (g_strv_length(parts) != 2)
        return FALSE;
    const char *index_text = parts[0], *count_text = parts[1];
    guint64 index, count;
    if (!g_ascii_string_to_unsigned(count_text, 10, 1, MAX_SHARDS, &count, NULL))
        return FALSE;
    if (!g_ascii_string_to_unsigned(index_text, 10, 1, count, &index, NULL))
        return FALSE;
    *shard = (AnyShard){.index = index, .count = count};
    return TRUE;
}

gboolean any_shard_parse(const char *text, AnyShard *shard, GError **error)
{
    if (read_shard(text, shard))
        return TRUE;
    g_autofree char *shown = any_text_excerpt(text);
    return any_fail(error, ANY_ERROR_USAGE,
                    _("“%s” is not a shard. Write I/N, with 1 ≤ I ≤ N ≤ %d."), shown, MAX_SHARDS);
}
