#include "base/arena.h"

#include <string.h>
#include <sys/mman.h>

#define CACHE_LINE 64
#define HUGE_PAGE (2 << 20)

/* Each allocation has a block of its own, so that memory checkers see overruns. */
typedef struct {
    gpointer memory;
    gsize size, capacity;
} Block;

typedef struct {
    gpointer data;
    GDestroyNotify destroy;
} Adopted;

struct AnyArena {
    GArray *blocks;  /* of Block */
    guint used;      /* how many of them this run has taken */
    GArray *adopted; /* of Adopted */
};

static void block_clear(gpointer block)
{
    g_aligned_free(((Block *)block)->memory);
}

static void adopted_clear(gpointer element)
{
    const Adopted *adopted = element;
    adopted->destroy(adopted->data);
}

/* A large order is read at random, which ordinary pages make several times slower. */
static gpointer allocate(gsize size)
{
#ifdef MADV_HUGEPAGE
    if (size >= HUGE_PAGE) {
        const gsize pages = (size + HUGE_PAGE - 1) / HUGE_PAGE;
        gpointer memory = g_aligned_alloc(pages, HUGE_PAGE, HUGE_PAGE);
        madvise(memory, pages * HUGE_PAGE, MADV_HUGEPAGE);
        return memory;
    }
#endif
    return g_aligned_alloc(1, size, CACHE_LINE);
}

AnyArena *any_arena_new(void)
{
    AnyArena *arena = g_new0(AnyArena, 1);
    arena->blocks = g_array_new(FALSE, TRUE, sizeof(Block));
    g_array_set_clear_func(arena->blocks, block_clear);
    arena->adopted = g_array_new(FALSE, FALSE, sizeof(Adopted));
    g_array_set_clear_func(arena->adopted, adopted_clear);
    return arena;
}

void any_arena_free(AnyArena *arena)
{
    g_array_unref(arena->adopted);
    g_array_unref(arena->blocks);
    g_free(arena);
}

gpointer any_arena_alloc(AnyArena *arena, gsize size)
{
    if (arena->used == arena->blocks->len)
        g_array_set_size(arena->blocks, arena->used + 1);
    Block *block = &g_array_index(arena->blocks, Block, arena->used++);
    block->size = MAX((size + CACHE_LINE - 1) / CACHE_LINE, 1) * CACHE_LINE;
    if (block->capacity < block->size) {
        g_aligned_free(block->memory);
        block->memory = allocate(block->size);
        block->capacity = block->size;
    }
    return memset(block->memory, 0, block->size);
}

void any_arena_adopt(AnyArena *arena, gpointer data, GDestroyNotify destroy)
{
    g_array_append_vals(arena->adopted, &(Adopted){data, destroy}, 1);
}

void any_arena_reset(AnyArena *arena)
{
    g_array_set_size(arena->adopted, 0);
    arena->used = 0;
}

GBytes *any_arena_save(const AnyArena *arena)
{
    const Block *blocks = (const Block *)arena->blocks->data;
    gsize size = 0;
    for (guint i = 0; i < arena->used; i++)
        size += blocks[i].size;
    guint8 *copy = g_malloc(size);
    guint8 *out = copy;
    for (guint i = 0; i < arena->used; i++) {
        memcpy(out, blocks[i].memory, blocks[i].size);
        out += blocks[i].size;
    }
    return g_bytes_new_take(copy, size);
}

void any_arena_restore(AnyArena *arena, GBytes *saved)
{
    gsize size;
    const guint8 *in = g_bytes_get_data(saved, &size);
    const guint8 *end = in + size;
    for (arena->used = 0; in < end; arena->used++) {
        const Block *block = &g_array_index(arena->blocks, Block, arena->used);
        memcpy(block->memory, in, block->size);
        in += block->size;
    }
}
