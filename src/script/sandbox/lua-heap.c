#include "script/sandbox/lua-heap.h"

#include <stdlib.h>

static AnyLuaBlock *block_of(void *memory)
{
    return (AnyLuaBlock *)memory - 1;
}

static void link_block(AnyLuaHeap *heap, AnyLuaBlock *block)
{
    block->previous = &heap->ring;
    block->next = heap->ring.next;
    block->previous->next = block;
    block->next->previous = block;
}

static void unlink_block(const AnyLuaBlock *block)
{
    block->previous->next = block->next;
    block->next->previous = block->previous;
}

void any_lua_heap_init(AnyLuaHeap *heap)
{
    *heap = (AnyLuaHeap){.ring = {.previous = &heap->ring, .next = &heap->ring}};
}

void any_lua_heap_clear(AnyLuaHeap *heap)
{
    AnyLuaBlock *block = heap->ring.next;
    while (block != &heap->ring) {
        AnyLuaBlock *next = block->next;
        free(block);
        block = next;
    }
    any_lua_heap_init(heap);
}

void *any_lua_heap_resize(AnyLuaHeap *heap, void *memory, gsize old_size, gsize new_size)
{
    const gsize old_footprint = any_lua_heap_footprint(memory, old_size);
    AnyLuaBlock *block = NULL;
    if (memory) {
        block = block_of(memory);
        unlink_block(block);
    }
    AnyLuaBlock *resized = realloc(block, sizeof *block + new_size);
    if (!resized) {
        if (block)
            link_block(heap, block);
        return NULL;
    }
    link_block(heap, resized);
    heap->bytes -= old_footprint;
    heap->bytes += sizeof *resized + new_size;
    return resized + 1;
}

void any_lua_heap_free(AnyLuaHeap *heap, void *memory, gsize size)
{
    if (!memory)
        return;
    heap->bytes -= any_lua_heap_footprint(memory, size);
    unlink_block(block_of(memory));
    free(block_of(memory));
}
