#include "view-model/pair-map.h"

#include <string.h>

/* Adds place @from, and all that is in its row of bits, to the row of place @to. */
static void inherit_row(guint64 *rows, gsize words, gsize from, gsize to)
{
    for (gsize w = 0; w < words; w++)
        rows[to * words + w] |= rows[from * words + w];
    rows[to * words + any_word_of(from)] |= any_bit(from);
}

/* For each place, a row of bits of so many @words: the places that are known to lie below or above
 * it. The caller frees the rows. */
static guint64 *find_known_pairs(const AnyDiagram *diagram, const guint16 *places, gsize words)
{
    g_autofree AnyPair *edges = any_diagram_rising_edges(diagram);
    g_autofree guint64 *above = g_new0(guint64, diagram->n * words);
    guint64 *below = g_new0(guint64, diagram->n * words);
    for (guint e = 0; e < diagram->n_edges; e++)
        inherit_row(below, words, places[edges[e].first], places[edges[e].second]);
    for (guint e = diagram->n_edges; e > 0; e--)
        inherit_row(above, words, places[edges[e - 1].second], places[edges[e - 1].first]);
    for (gsize w = 0; w < diagram->n * words; w++)
        below[w] |= above[w];
    return below;
}

/* Sets states[i] for each bit i of @bits. */
static void set_states(guint8 *states, guint64 bits, AnyPairState state)
{
    for (; bits != 0; bits &= bits - 1)
        states[__builtin_ctzll(bits)] = state;
}

/* Marks those of the first @length pairs of a @row that are known, by the rows of bits for @now and
 * for @before the latest answer. */
static void mark_known(guint8 *row, gsize length, const guint64 *now, const guint64 *before)
{
    for (gsize start = 0; start < length; start += ANY_WORD_BITS) {
        const gsize w = any_word_of(start);
        const gsize count = MIN(length - start, ANY_WORD_BITS);
        /* Late in a run, nearly every word is full. */
        if (before[w] == G_MAXUINT64) {
            memset(row + start, ANY_PAIR_KNOWN, count);
            continue;
        }
        const guint64 within_row = G_MAXUINT64 >> (ANY_WORD_BITS - count);
        const guint64 known = now[w] & within_row;
        set_states(row + start, known & before[w], ANY_PAIR_KNOWN);
        set_states(row + start, known & ~before[w], ANY_PAIR_SETTLED);
    }
}

/* Marks every pair in the @row of place @q as open or wrong, by the true @ranks of the places. */
static void mark_open(guint8 *restrict row, gsize q, const guint16 *ranks)
{
    const guint16 own_rank = ranks[q];
    for (gsize p = 0; p < q; p++)
        row[p] = ranks[p] > own_rank ? ANY_PAIR_WRONG : ANY_PAIR_OPEN;
}

static guint count_wrong(const guint8 *row, gsize length)
{
    guint count = 0;
    for (gsize p = 0; p < length; p++)
        if (row[p] == ANY_PAIR_WRONG)
            count++;
    return count;
}

void any_pair_map_init(AnyPairMap *map, const AnyStep *step, const AnyItem *estimate,
                       const guint16 *rank)
{
    const gsize n = step->diagram.n;
    const gsize words = any_word_of(n) + 1;
    g_autofree guint16 *places = g_new0(guint16, n); /* of each item */
    g_autofree guint16 *ranks = g_new0(guint16, n);  /* of the item at each place */
    for (guint p = 0; p < n; p++) {
        places[estimate[p]] = p;
        ranks[p] = rank ? rank[estimate[p]] : p;
    }
    g_autofree guint64 *now = find_known_pairs(&step->diagram, places, words);
    g_autofree guint64 *before = find_known_pairs(&step->before, places, words);

    *map = (AnyPairMap){.n = n, .states = g_malloc(n * n)};
    guint wrong = 0;
    for (gsize q = 0; q < n; q++) {
        guint8 *row = map->states + q * n;
        mark_open(row, q, ranks);
        mark_known(row, q, now + q * words, before + q * words);
        wrong += count_wrong(row, q);
    }
    map->counts[ANY_PAIR_OPEN] = any_pair_count(n) - step->known - wrong;
    map->counts[ANY_PAIR_WRONG] = wrong;
    map->counts[ANY_PAIR_KNOWN] = step->known - step->newly_known;
    map->counts[ANY_PAIR_SETTLED] = step->newly_known;
}

void any_pair_map_clear(AnyPairMap *map)
{
    g_clear_pointer(&map->states, g_free);
}
