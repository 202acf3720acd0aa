/* The share of a benchmark's lists that one machine runs. */
#pragma once

#include "base/base.h"

/* Part @index of @count, both from 1: the lists i with i % count == index - 1. */
typedef struct {
    guint index, count;
} AnyShard;

#define ANY_WHOLE ((AnyShard){1, 1})

gboolean any_shard_parse(const char *text, AnyShard *shard, GError **error);

static inline guint any_shard_size(AnyShard shard, guint lists)
{
    return (lists + shard.count - shard.index) / shard.count;
}
