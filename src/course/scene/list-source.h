/* Where the list of a scene comes from: numbers that were typed, or a generator. */
#pragma once

#include "engine/list.h"

#define ANY_MAX_NAME_LENGTH 40

/* It owns its strings. */
typedef struct {
    char *numbers; /* the list as text; if NULL, it is generated from the next three */
    guint n;
    AnyShape shape;
    guint32 seed;
    GStrv names; /* that the items go by; nullable */
} AnyListSource;

/* The caller clears the copy. */
AnyListSource any_list_source_copy(const AnyListSource *source);
void any_list_source_clear(AnyListSource *source);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyListSource, any_list_source_clear)

/* Refuses a list of more than @max_items. The caller owns the result. */
AnyList *any_list_source_make(const AnyListSource *source, guint max_items, GError **error);
