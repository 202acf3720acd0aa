#include "engine/kernels/sorted-scores.h"

/* slide() looks this many keys ahead, in both directions. */
#define SENTINELS 8

AnySortedScores *any_sorted_scores_new(AnyArena *arena, const AnyOrder *order, AnyScore score,
                                       const guint16 *rank)
{
    const guint n = order->n, bin_bits = g_bit_storage(n) + 1, n_tags = MAX(n, ANY_NETWORK_ITEMS);
    AnySortedScores *scores = any_arena_array(arena, AnySortedScores, 1);
    *scores = (AnySortedScores){
        .order = order,
        .kernels = any_kernels_get(),
        .score = score,
        .version = order->version,
        .keys_are_current = TRUE,
        .keys = any_arena_array(arena, guint64, n + 2 * SENTINELS) + SENTINELS,
        .tags = any_arena_array(arena, guint32, n_tags),
        .positions = any_arena_array(arena, guint16, n),
        .unsorted = any_arena_array(arena, guint64, n),
        .bin_counts = any_arena_array(arena, guint16, MAX(1U << bin_bits, 32)),
        .bin_bits = bin_bits,
    };
    for (guint p = n; p < n + SENTINELS; p++)
        scores->keys[p] = G_MAXINT64;
    /* The sorting network pads the list with items that are in their place. */
    for (guint x = 0; x < n_tags; x++)
        scores->tags[x] = any_pack(x, rank && x < n ? rank[x] : x);
    scores->kernels->sort_scores(scores);
    return scores;
}

static gboolean has_vectors(const AnySortedScores *scores)
{
    return scores->kernels->network_footrule && scores->order->n <= ANY_NETWORK_ITEMS;
}

void any_sorted_scores_add_tracker(AnySortedScores *scores, AnyArena *arena)
{
    if (!has_vectors(scores))
        return;
    scores->tracker = any_arena_array(arena, AnyFootruleTracker, 1);
    scores->kernels->start_tracker(scores);
    scores->tracker_is_current = TRUE;
}

void any_sorted_scores_update(AnySortedScores *scores)
{
    const AnyOrder *order = scores->order;
    /* The changes of an arranged order come in no useful sequence, and many tied items
     * would keep passing each other. */
    const gboolean many_changed =
        order->is_arranged && order->n_changed_below + order->n_changed_above > order->n / 16;
    const guint new_facts = order->version - scores->version;
    if (new_facts == 1 && scores->keys_are_current && !many_changed)
        scores->kernels->repair_scores(scores);
    else if (new_facts > 0 || !scores->keys_are_current)
        scores->kernels->sort_scores(scores);
    scores->keys_are_current = TRUE;
    if (new_facts > 0)
        scores->tracker_is_current = FALSE;
    scores->version = order->version;
}

guint32 any_sorted_scores_footrule(AnySortedScores *scores)
{
    const guint new_facts = scores->order->version - scores->version;
    /* Repairing the keys or the tracker pays off only for a caller who asks after every answer. */
    if (new_facts > 1 && has_vectors(scores)) {
        scores->footrule = scores->kernels->network_footrule(scores);
        scores->keys_are_current = scores->tracker_is_current = FALSE;
    } else if (new_facts == 1 && scores->tracker_is_current) {
        scores->kernels->repair_tracker(scores);
        scores->keys_are_current = FALSE;
    } else if (new_facts > 0) {
        any_sorted_scores_update(scores);
        if (scores->tracker)
            scores->kernels->start_tracker(scores);
        scores->tracker_is_current = scores->tracker != NULL;
    }
    scores->version = scores->order->version;
    return scores->footrule;
}
