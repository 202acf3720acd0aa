#include "view-model/pair-map.h"

#include <string.h>

/* For each place, a row of bits: the places that are known to lie below or above it. */
static guint64 *close_diagram(const AnyDiagram *diagram, const guint16 *places, gsize words)
{
    g_autofree AnyPair *edges = any_diagram_rising_edges(diagram);
    g_autofree guint64 *above = g_new0(guint64, diagram->n * words);
    guint64 *below = g_new0(guint64, diagram->n * words);
    for (guint i = 0; i < 2 * diagram->n_edges; i++) {
        const gboolean rising = i < diagram->n_edges;
        const AnyPair edge = edges[rising ? i : 2 * diagram->n_edges - 1 - i];
        const gsize from = places[rising ? edge.first : edge.second],
                    to = places[rising ? edge.second : edge.first];
        guint64 *rows = rising ? below : above;
        for (gsize w = 0; w < words; w++)
            rows[to * words + w] |= rows[from * words + w];
        rows[to * words + any_word_of(from)] |= any_bit(from);
    }
    for (gsize w = 0; w < diagram->n * words; w++)
        below[w] |= above[w];
    return below;
}

void any_pair_map_init(AnyPairMap *map, const AnyStep *step, const AnyItem *estimate,
                       const guint16 *rank)
{
    const gsize n = step->diagram.n, words = any_word_of(n) + 1;
    g_autofree guint16 *places = g_new0(guint16, n);
    g_autofree guint16 *ranks = g_new0(guint16, n);
    for (guint p = 0; p < n; p++) {
        places[estimate[p]] = p;
        ranks[p] = rank ? rank[estimate[p]] : p;
    }
    g_autofree guint64 *known = close_diagram(&step->diagram, places, words);
    g_autofree guint64 *before = close_diagram(&step->before, places, words);
    *map = (AnyPairMap){n, g_malloc(n * n), {0}};
    guint wrong = 0;
    for (gsize q = 0; q < n; q++) {
        guint8 *restrict row = map->states + q * n;
        const guint16 own = ranks[q];
        for (gsize p = 0; p < q; p++)
            row[p] = ranks[p] > own ? ANY_PAIR_WRONG : ANY_PAIR_OPEN;
        for (gsize start = 0; start < q; start += ANY_WORD_BITS) {
            const guint64 now = known[q * words + any_word_of(start)],
                          then = before[q * words + any_word_of(start)];
            const gsize count = MIN(q - start, ANY_WORD_BITS);
            if (then == G_MAXUINT64)
                memset(row + start, ANY_PAIR_KNOWN, count);
            for (gsize i = 0; now && then != G_MAXUINT64 && i < count; i++)
                row[start + i] = MAX(row[start + i], (ANY_PAIR_KNOWN + 1 - any_has_bit(then, i)) *
                                                         any_has_bit(now, i));
        }
        for (gsize p = 0; p < q; p++)
            wrong += row[p] == ANY_PAIR_WRONG;
    }
    map->counts[ANY_PAIR_OPEN] = any_pair_count(n) - step->known - wrong;
    map->counts[ANY_PAIR_WRONG] = wrong;
    map->counts[ANY_PAIR_KNOWN] = step->known - step->settled;
    map->counts[ANY_PAIR_SETTLED] = step->settled;
}

void any_pair_map_clear(AnyPairMap *map)
{
    g_clear_pointer(&map->states, g_free);
}
