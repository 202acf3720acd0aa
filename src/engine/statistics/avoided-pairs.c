#include "engine/statistics/avoided-pairs.h"

#define BUSY_SHARE 0.05

static gpointer key_of(const AnyAvoidedPairs *self, AnyPair pair)
{
    const guint x = self->class_of[pair.first];
    const guint y = self->class_of[pair.second];
    return GUINT_TO_POINTER(MIN(x, y) << 16 | MAX(x, y));
}

void any_avoided_pairs_init(AnyAvoidedPairs *avoided, guint n, const AnyItem *class_of,
                            const GArray *skipped, const GArray *pending)
{
    *avoided = (AnyAvoidedPairs){
        .class_of = class_of,
        .pairs = g_hash_table_new(NULL, NULL),
        .is_busy = g_new0(guint8, n),
    };
    for (guint i = 0; skipped && i < skipped->len; i++)
        g_hash_table_add(avoided->pairs, key_of(avoided, g_array_index(skipped, AnyPair, i)));
    for (guint i = 0; pending && i < pending->len; i++) {
        const AnyPair pair = g_array_index(pending, AnyPair, i);
        g_hash_table_add(avoided->pairs, key_of(avoided, pair));
        avoided->is_busy[class_of[pair.first]] = TRUE;
        avoided->is_busy[class_of[pair.second]] = TRUE;
    }
}

void any_avoided_pairs_clear(AnyAvoidedPairs *avoided)
{
    g_hash_table_unref(avoided->pairs);
    g_free(avoided->is_busy);
}

gboolean any_avoided_pairs_contain(const AnyAvoidedPairs *avoided, AnyPair pair)
{
    return g_hash_table_contains(avoided->pairs, key_of(avoided, pair));
}

gboolean any_avoided_pairs_is_busy(const AnyAvoidedPairs *avoided, AnyItem x)
{
    return avoided->is_busy[avoided->class_of[x]];
}

double any_avoided_pairs_discount(const AnyAvoidedPairs *avoided, AnyPair pair, double worth)
{
    if (any_avoided_pairs_is_busy(avoided, pair.first))
        worth *= BUSY_SHARE;
    if (any_avoided_pairs_is_busy(avoided, pair.second))
        worth *= BUSY_SHARE;
    return worth;
}
