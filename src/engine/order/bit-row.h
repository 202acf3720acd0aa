/* A set of slots as a row of bits: 64 to a word, and 8 words to a block, which is a cache line. */
#pragma once

#include <glib.h>

#define ANY_WORD_BITS 64
#define ANY_BLOCK_WORDS 8
#define ANY_BLOCK_BITS 512

/* The bit of @slot within its word. */
static inline guint64 any_bit(gsize slot)
{
    return G_GUINT64_CONSTANT(1) << (slot % ANY_WORD_BITS);
}

/* 1 if @word has the bit of @slot, else 0. */
static inline guint any_has_bit(guint64 word, gsize slot)
{
    return word >> (slot % ANY_WORD_BITS) & 1;
}

static inline gsize any_word_of(gsize slot)
{
    return slot / ANY_WORD_BITS;
}

static inline gsize any_block_of(gsize slot)
{
    return slot / ANY_BLOCK_BITS;
}

/* Where word @word of a row lies, if the row's blocks are @block_stride words apart. */
static inline gsize any_word_offset(gsize word, gsize block_stride)
{
    return word / ANY_BLOCK_WORDS * block_stride + word % ANY_BLOCK_WORDS;
}
