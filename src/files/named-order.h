/* A partial order on named items, as a person writes it: "a<b, c<d<e". */
#pragma once

#include "engine/step.h"

#define ANY_MAX_NAME_LENGTH 40

typedef struct {
    guint n;
    char **names; /* in order of first appearance; NULL-terminated */
    AnyOrder *order;
    AnyDiagram diagram;
    AnyArena *arena;
} AnyNamedOrder;

/* Reads chains with <, > or arrows, separated by commas, semicolons or new lines. A name alone
 * declares an item. A cycle is refused and named. The caller frees the result. */
AnyNamedOrder *any_named_order_parse(const char *text, GError **error);
void any_named_order_free(AnyNamedOrder *named);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyNamedOrder, any_named_order_free)

/* Text that reads back as @diagram, with its items in the same order. Repeated @names get primes.
 * The caller frees it. */
char *any_named_order_write(const AnyDiagram *diagram, const char *const *names);
