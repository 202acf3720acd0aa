/* EPsort, Anysort's own algorithm. Among the open pairs that are neighbours by their beliefs'
 * means, it asks the one whose answer is hardest to guess and would narrow the ranks the most. */
#include "engine/algorithm-api/sorter-state.h"

#include <math.h>

#define MAX_DISTANCE 4  /* how many places apart a pair may be */
#define GAP_PENALTY 100 /* how much a gap between two means lowers their score */

#define LINE_COMPARE 4 /* of the pseudocode, from 0 */

/* Each item keeps its best question as a candidate. It is renewed when the item's belief moves,
 * and checked again before it is asked. */
typedef struct {
    double weight; /* any_belief_weight() of the item */
    double score;
    AnyItem partner;
    guint version; /* of the order when it was renewed, plus 1 */
} Candidate;

typedef struct {
    const AnyOrder *order;
    const AnyBeliefs *beliefs;
    Candidate *candidates;
    /* A tournament of the items by score. Node 1 is the root, and node i has the children 2i and
     * 2i + 1. */
    AnyItem *winners;
} EPsort;

static double weight_of(const EPsort *self, AnyItem x)
{
    return any_belief_weight(self->beliefs->gaussian, self->beliefs->nodes[x].cached);
}

static inline double score_of(const EPsort *self, AnyItem x, AnyItem y)
{
    const AnyBelief first = self->beliefs->nodes[x].cached, second = self->beliefs->nodes[y].cached;
    const double gap = first.mean - second.mean;
    return (self->candidates[x].weight + self->candidates[y].weight) /
           (first.variance + second.variance + GAP_PENALTY * gap * gap);
}

static void renew_candidate(EPsort *self, AnyItem x)
{
    const int n = (int)self->order->n, place = self->beliefs->places[x];
    Candidate *candidates = self->candidates;
    double best = 0;
    for (int p = MAX(place - MAX_DISTANCE, 0); p < MIN(place + MAX_DISTANCE + 1, n); p++) {
        const AnyItem y = self->beliefs->sorted[p];
        const double score = score_of(self, x, y);
        if (score > best && !any_order_comparable(self->order, x, y)) {
            best = score;
            candidates[x].partner = y;
        }
    }
    candidates[x].score = best;
    candidates[x].version = self->order->version + 1;
    for (gsize node = (n + x) / 2; node > 0; node /= 2) {
        const AnyItem left = self->winners[2 * node], right = self->winners[2 * node + 1];
        const AnyItem winner = candidates[right].score > candidates[left].score ? right : left;
        if (winner == self->winners[node] && winner != x)
            break;
        self->winners[node] = winner;
    }
}

static void renew_all(EPsort *self)
{
    for (guint x = 0; x < self->order->n; x++)
        renew_candidate(self, x);
}

static gpointer start(AnySorter *sorter)
{
    const gsize n = sorter->n;
    EPsort *self = any_arena_array(sorter->arena, EPsort, 1);
    *self = (EPsort){
        .order = sorter->order,
        .beliefs = any_sorter_beliefs(sorter),
        .candidates = any_arena_array(sorter->arena, Candidate, n),
        .winners = any_arena_array(sorter->arena, AnyItem, 2 * n),
    };
    for (gsize node = 2 * n - 1; node > 0; node--)
        self->winners[node] = node >= n ? node - n : self->winners[2 * node];
    for (guint x = 0; x < n; x++)
        self->candidates[x].weight = weight_of(self, x);
    renew_all(self);
    return self;
}

static gboolean best_candidate(EPsort *self, AnyPair *pair)
{
    while (self->candidates[self->winners[1]].version != self->order->version + 1)
        renew_candidate(self, self->winners[1]);
    const AnyItem x = self->winners[1], y = self->candidates[x].partner;
    *pair = (AnyPair){MIN(x, y), MAX(x, y)};
    return self->candidates[x].score > 0;
}

/* In an order that is not total, two items have the same number of descendants, and they are not
 * comparable. This serves if the means have strayed so far that no open pair are neighbours. */
static gboolean find_open_pair(const AnyOrder *order, AnyPair *pair)
{
    g_autofree guint16 *seen = g_new0(guint16, order->n + 1); /* for each d: an item, plus 1 */
    for (guint x = 0; x < order->n; x++) {
        if (seen[order->d[x]]) {
            *pair = (AnyPair){seen[order->d[x]] - 1, x};
            return TRUE;
        }
        seen[order->d[x]] = x + 1;
    }
    return FALSE;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    EPsort *self = state;
    if (best_candidate(self, pair))
        return TRUE;
    renew_all(self);
    if (best_candidate(self, pair))
        return TRUE;
    return find_open_pair(self->order, pair);
}

/* The sorter has put the answer in the order and in the beliefs. */
static void tell(gpointer state, gboolean first_is_less G_GNUC_UNUSED)
{
    EPsort *self = state;
    const AnyBeliefs *beliefs = self->beliefs;
    for (guint i = 0; i < beliefs->n_moved; i++)
        self->candidates[beliefs->moved[i]].weight = weight_of(self, beliefs->moved[i]);
    for (guint i = 0; i < beliefs->n_moved; i++)
        renew_candidate(self, beliefs->moved[i]);
}

static void explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const EPsort *self = state;
    const AnyBelief first = any_beliefs_of(self->beliefs, pair.first),
                    second = any_beliefs_of(self->beliefs, pair.second);
    const double chance =
        erfc((first.mean - second.mean) / sqrt(2 * (first.variance + second.variance))) / 2;
    any_explanation_say(
        explanation, LINE_COMPARE,
        _("%s and %s are hard to call: about %.0f %% that the first is smaller. Of such "
          "pairs, theirs should narrow the bars most."),
        explanation->labels[pair.first], explanation->labels[pair.second], 100 * chance);
}

const AnyAlgorithm any_epsort = {
    .id = "epsort",
    .name = N_("EPsort"),
    .summary = N_("Asks the most uncertain pair, by expectation propagation; Anysort’s own"),
    .idea =
        N_("Anysort’s own algorithm, not the paper’s. It keeps a bell curve for each item’s hidden "
           "value, and asks where the answer is a coin toss and the ranks are least sure."),
    .pseudocode = N_("give each item a bell curve for its value\n"
                     "while some pair is not yet ordered:\n"
                     "  look at open pairs with near means\n"
                     "  take the widest, most even pair\n"
                     "  compare that pair\n"
                     "  narrow the curves, and pass it on"),
    .comparisons = "O(n²)",
    .operations = "O(n⁴)",
    .interest =
        N_("In simulations: better estimates than Corsort, and as few comparisons as Ford-Johnson"),
    .colour = 0x1c2230,
    .needs_order = TRUE,
    .start = start,
    .ask = ask,
    .tell = tell,
    .explain = explain,
};
