/* All the memory of one run. A run keeps its whole state here, so it can be saved and put back
 * without any help from the algorithm: blocks never move, and pointers between them stay valid. */
#pragma once

#include "base/base.h"

typedef struct AnyArena AnyArena;

AnyArena *any_arena_new(void);
void any_arena_free(AnyArena *arena);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyArena, any_arena_free)

/* Zeroed memory, aligned to a cache line and owned by the arena. */
gpointer any_arena_alloc(AnyArena *arena, gsize size) __attribute__((returns_nonnull));
#define any_arena_array(arena, type, count) ((type *)any_arena_alloc(arena, sizeof(type) * (count)))

/* Takes ownership of @data, which lies outside the arena. It is not saved, and is destroyed when
 * the arena is reset or freed. */
void any_arena_adopt(AnyArena *arena, gpointer data, GDestroyNotify destroy);

/* Forgets every allocation, and keeps the blocks for the next run. */
void any_arena_reset(AnyArena *arena);

/* A copy of the present state, owned by the caller. It can be restored in this arena for as long
 * as the run retraces the same steps. */
GBytes *any_arena_save(const AnyArena *arena);
void any_arena_restore(AnyArena *arena, GBytes *saved);
