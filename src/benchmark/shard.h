/* The share of a benchmark's lists that one machine runs. */
#pragma once

#include "base/base.h"

/* Part @index of @count, both from 1: the lists i with i % count == index - 1. */
typedef struct {
    guint index, count;
} AnyShard;

/* The one shard that has all lists. */
#define ANY_ALL_LISTS ((AnyShard){.index = 1, .count = 1})

/* Reads a text such as "2/8". */
gboolean any_shard_parse(const char *text, AnyShard *shard, GError **error);

static inline gboolean any_shard_has_list(AnyShard shard, guint list)
{
    return list % shard.count == shard.index - 1;
}

/* The index in the whole benchmark of the shard's list @number; both count from 0. */
static inline guint any_shard_list(AnyShard shard, guint number)
{
    return number * shard.count + shard.index - 1;
}

/* How many of a benchmark's @lists it has. */
static inline guint any_shard_size(AnyShard shard, guint lists)
{
    return (lists + shard.count - shard.index) / shard.count;
}
