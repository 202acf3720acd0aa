/* The memory of one Lua state. Its blocks are linked together, so that they can all be freed after
 * a jump out of the interpreter, when lua_close() is no longer safe. */
#pragma once

#include <glib.h>
#include <stddef.h>

/* It stands before each piece of memory that Lua gets. */
typedef struct AnyLuaBlock {
    _Alignas(max_align_t) struct AnyLuaBlock *previous;
    struct AnyLuaBlock *next;
} AnyLuaBlock;

/* It points to itself, so it must not be copied. */
typedef struct {
    AnyLuaBlock ring; /* the head of a circular list of all blocks */
    gsize bytes;      /* in use, with the links */
} AnyLuaHeap;

void any_lua_heap_init(AnyLuaHeap *heap);

/* Frees every block. */
void any_lua_heap_clear(AnyLuaHeap *heap);

/* How many of a heap's bytes the @memory (nullable) of that @size takes. */
static inline gsize any_lua_heap_footprint(const void *memory, gsize size)
{
    return memory ? sizeof(AnyLuaBlock) + size : 0;
}

/* Like realloc(): @memory is nullable, and stays as it was if the result is NULL. */
void *any_lua_heap_resize(AnyLuaHeap *heap, void *memory, gsize old_size, gsize new_size);

/* @memory is nullable. */
void any_lua_heap_free(AnyLuaHeap *heap, void *memory, gsize size);
