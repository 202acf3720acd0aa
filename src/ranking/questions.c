#include "ranking/questions.h"

#include <math.h>

#define NEAR_PLACES 8

/* An item that is already being asked about will soon be known better. */
#define BUSY_SHARE 0.05

/* A tournament pays while the wanted items are at most this share of all. */
#define TOURNAMENT_SHARE 0.8

typedef struct {
    AnyKnowledge *knowledge;
    GHashTable *avoided; /* pairs of classes */
    guint8 *is_busy;     /* for each class */
} Search;

static gpointer key_of(const AnyKnowledge *self, AnyItem x, AnyItem y)
{
    return GUINT_TO_POINTER((guint)MIN(self->bottoms[x], self->bottoms[y]) << 16 |
                            MAX(self->bottoms[x], self->bottoms[y]));
}

static gboolean is_avoided(const Search *search, AnyItem x, AnyItem y)
{
    return g_hash_table_contains(search->avoided, key_of(search->knowledge, x, y));
}

static gboolean is_busy(const Search *search, AnyItem x)
{
    return search->is_busy[search->knowledge->bottoms[x]];
}

static void avoid(const Search *search, const GArray *pairs, gboolean are_pending)
{
    const AnyKnowledge *knowledge = search->knowledge;
    for (guint i = 0; pairs && i < pairs->len; i++) {
        const AnyItem x = knowledge->nodes[g_array_index(pairs, AnyPair, i).first],
                      y = knowledge->nodes[g_array_index(pairs, AnyPair, i).second];
        if (x == ANY_NO_NODE || y == ANY_NO_NODE)
            continue;
        g_hash_table_add(search->avoided, key_of(knowledge, x, y));
        search->is_busy[knowledge->bottoms[x]] |= are_pending;
        search->is_busy[knowledge->bottoms[y]] |= are_pending;
    }
}

/* An even, uncertain pair of neighbours. It looks further afield only if there is none. */
static gboolean ask_neighbours(const Search *search, AnyPair *pair)
{
    const AnyKnowledge *self = search->knowledge;
    const AnyItem *estimate = any_gauge_estimate(&self->gauge);
    double best = 0;
    for (guint distance = 1; distance < self->n && (distance <= NEAR_PLACES || best == 0);
         distance++)
        for (guint p = 0; p + distance < self->n; p++) {
            const AnyItem x = estimate[p], y = estimate[p + distance];
            if (any_order_leq(self->sorter->order, x, y))
                continue;
            const AnyBelief first = any_beliefs_of(self->sorter->beliefs, x),
                            second = any_beliefs_of(self->sorter->beliefs, y);
            const double variance = first.variance + second.variance,
                         gap = first.mean - second.mean;
            const double score = variance * sqrt(variance) / (variance + 10 * gap * gap) *
                                 (is_busy(search, x) ? BUSY_SHARE : 1) *
                                 (is_busy(search, y) ? BUSY_SHARE : 1);
            if (score > best && !is_avoided(search, x, y)) {
                best = score;
                *pair = (AnyPair){x, y};
            }
        }
    return best > 0;
}

guint any_count_leaders(const AnyKnowledge *knowledge)
{
    const AnyOrder *order = knowledge->sorter->order;
    guint least = order->n + 1;
    for (guint x = 0; x < order->n; x++)
        if (any_order_information(order, x) <= order->n)
            least = MIN(least, order->a[x]);
    return least - 1;
}

static int compare_wins(gconstpointer x, gconstpointer y, gpointer order)
{
    return ((const AnyOrder *)order)->d[*(const AnyItem *)x] -
           ((const AnyOrder *)order)->d[*(const AnyItem *)y];
}

/* The next best is among those that have lost only to the @leaders. The two of them that are above
 * the fewest others meet first, so that the winner has few to play off for the place after it. */
static gboolean ask_contenders(const Search *search, guint leaders, AnyPair *pair)
{
    AnyOrder *order = search->knowledge->sorter->order;
    g_autofree AnyItem *contenders = g_new0(AnyItem, order->n);
    guint count = 0;
    for (guint x = 0; x < order->n; x++)
        if (order->a[x] == leaders + 1 && !is_busy(search, x))
            contenders[count++] = x;
    g_qsort_with_data(contenders, (int)count, sizeof *contenders, compare_wins, order);
    for (guint j = 1; j < count; j++)
        for (guint i = 0; i < j; i++)
            if (!is_avoided(search, contenders[i], contenders[j])) {
                *pair = (AnyPair){contenders[i], contenders[j]};
                return TRUE;
            }
    return FALSE;
}

gboolean any_next_question(AnyKnowledge *knowledge, AnyAgenda agenda, AnyPair *items)
{
    const guint leaders = agenda.top ? any_count_leaders(knowledge) : 0;
    if ((agenda.top && leaders >= agenda.top) || !any_sorter_ask(knowledge->sorter))
        return FALSE;
    g_autoptr(GHashTable) avoided = g_hash_table_new(NULL, NULL);
    g_autofree guint8 *busy = g_new0(guint8, knowledge->n);
    const Search search = {knowledge, avoided, busy};
    avoid(&search, agenda.skipped, FALSE);
    avoid(&search, agenda.pending, TRUE);
    AnyPair pair = knowledge->sorter->pair;
    const gboolean is_tournament = agenda.top && agenda.top <= TOURNAMENT_SHARE * knowledge->n;
    const gboolean will_do = !is_avoided(&search, pair.first, pair.second) &&
                             !is_busy(&search, pair.first) && !is_busy(&search, pair.second);
    if (is_tournament ? !ask_contenders(&search, leaders, &pair)
                      : !will_do && !ask_neighbours(&search, &pair))
        return FALSE;
    *items = (AnyPair){knowledge->items[pair.first], knowledge->items[pair.second]};
    return TRUE;
}
