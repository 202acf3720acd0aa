/* Ford-Johnson, as Knuth's merge insertion (The Art of Computer Programming, 5.3.1).
 *
 * The recursion is unrolled in the working list. Going down, the first `size` items are paired and
 * the winners gather in front. Coming back up, the winners a1 < a2 < ... are sorted, and their
 * losers b1, b2, ... are inserted into that main chain. */
#include "engine/algorithm-api/sorter-state.h"
#include "engine/algorithms/binary-search.h"

/* Lines of the pseudocode below, from 0. */
enum {
    LINE_PAIR = 0,
    LINE_SORT_WINNERS = 1,
    LINE_START_CHAIN = 2,
    LINE_NEXT_LOSER = 3,
    LINE_SEARCH = 4,
    LINE_COMPARE = 5,
};

typedef struct {
    AnySorter *sorter;
    guint level;     /* of the recursion; it works on n >> level items */
    AnyItem **loser; /* for each level and winner: the item that lost to it */

    gboolean pairing;
    guint pairs; /* made so far at this level */

    AnyItem *a, *b;     /* numbered from 1; an odd item out is the last b, and has no a */
    guint chain;        /* the length of the main chain */
    guint before, upto; /* the present group inserts b[upto] down to b[before + 1] */
    guint jacobsthal;   /* 3, 5, 11, 21, ...: where a full group ends */
    guint index;        /* b[index], just after the chain, is being inserted; 0 at the end */
    guint partner;      /* the position of a[index], or the chain's end */
    AnySearch search;
} FordJohnson;

static guint size_of(const FordJohnson *self)
{
    return self->sorter->n >> self->level;
}

/* The working list lacks the losers that wait, so these moves are told without it. */
static void note(const FordJohnson *self, int line, const char *format, AnyItem x, AnyItem y)
{
    if (G_UNLIKELY(self->sorter->line_steps))
        any_line_steps_add_move(self->sorter->line_steps, line, format, (AnyPair){x, y}, NULL, 0);
}

static void start_insertion(FordJohnson *self)
{
    AnyItem *list = self->sorter->list;
    list[self->chain] = self->b[self->index];
    self->partner = self->chain;
    if (self->index <= size_of(self) / 2) {
        /* Only a[1..index) and the b's inserted so far can stand before a[index]. */
        self->partner = self->index - 1 + self->chain - size_of(self) / 2;
        while (list[self->partner] != self->a[self->index])
            self->partner--;
    }
    self->search = any_search_among(self->partner);
    note(self, LINE_NEXT_LOSER, N_("%s is the next loser to insert."), list[self->chain], 0);
}

/* Moves to the next group of this level; FALSE if there is none. */
static gboolean start_group(FordJohnson *self)
{
    const guint losers = (size_of(self) + 1) / 2;
    if (self->upto == losers)
        return FALSE;
    const guint next = self->jacobsthal + 2 * MAX(self->before, 1);
    self->before = self->upto;
    self->jacobsthal = next;
    self->upto = MIN(next, losers);
    self->index = self->upto;
    start_insertion(self);
    return TRUE;
}

/* The items of this level are sorted: returns to the levels above until one has a question. */
static void ascend(FordJohnson *self)
{
    AnyItem *list = self->sorter->list;
    while (self->level > 0) {
        self->level--;
        const guint size = size_of(self), pairs = size / 2;
        for (guint i = 1; i <= pairs; i++) {
            self->a[i] = list[i - 1];
            self->b[i] = self->loser[self->level][list[i - 1]];
        }
        self->b[pairs + 1] = list[size - 1];
        /* b1 < a1 needs no comparison. */
        list[pairs] = self->b[1];
        any_sorter_move(self->sorter, pairs, 0);
        note(self, LINE_START_CHAIN,
             N_("The winners are sorted. %s lost to the least of them, %s, so it opens the chain."),
             list[0], list[1]);
        self->chain = pairs + 1;
        self->before = 0;
        self->upto = 1;
        self->jacobsthal = 1;
        if (start_group(self))
            return;
    }
    self->index = 0;
}

static gpointer start(AnySorter *sorter)
{
    FordJohnson *self = any_arena_array(sorter->arena, FordJohnson, 1);
    const guint levels = g_bit_storage(sorter->n);
    self->sorter = sorter;
    self->pairing = sorter->n > 1;
    self->a = any_arena_array(sorter->arena, AnyItem, sorter->n / 2 + 2);
    self->b = any_arena_array(sorter->arena, AnyItem, sorter->n / 2 + 2);
    self->loser = any_arena_array(sorter->arena, AnyItem *, levels);
    for (guint level = 0; level < levels; level++)
        self->loser[level] = any_arena_array(sorter->arena, AnyItem, sorter->n);
    return self;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    const FordJohnson *self = state;
    const AnyItem *list = self->sorter->list;
    if (self->pairing) {
        const gsize next = 2 * (gsize)self->pairs;
        *pair = (AnyPair){list[next], list[next + 1]};
        return TRUE;
    }
    if (self->index == 0)
        return FALSE;
    *pair = (AnyPair){list[self->chain], list[any_search_probe(&self->search)]};
    return TRUE;
}

static void tell_pairing(FordJohnson *self, gboolean first_is_less)
{
    const AnyItem *list = self->sorter->list;
    const guint winner = 2 * self->pairs + (first_is_less ? 1 : 0);
    const guint loser = winner ^ 1; /* the other position of the pair */
    self->loser[self->level][list[winner]] = list[loser];
    note(self, LINE_SORT_WINNERS, N_("%s wins and goes on to the next round, while %s waits."),
         list[winner], list[loser]);
    any_sorter_swap(self->sorter, winner, self->pairs);
    self->pairs++;
    if (self->pairs < size_of(self) / 2)
        return;
    self->pairs = 0;
    self->level++;
    self->pairing = size_of(self) > 1;
    if (!self->pairing)
        ascend(self);
}

static void tell_insertion(FordJohnson *self, gboolean first_is_less)
{
    const AnyItem *list = self->sorter->list;
    note(self, LINE_SEARCH,
         first_is_less ? N_("%s belongs in the half before %s.")
                       : N_("%s belongs in the half after %s."),
         list[self->chain], list[any_search_probe(&self->search)]);
    if (any_search_narrow(&self->search, first_is_less))
        return;
    note(self, LINE_SEARCH, N_("One place is left, and %s moves there."), list[self->chain], 0);
    any_sorter_move(self->sorter, self->chain, self->search.high);
    self->chain++;
    self->index--;
    if (self->index > self->before)
        start_insertion(self);
    else if (!start_group(self))
        ascend(self);
}

static void tell(gpointer state, gboolean first_is_less)
{
    FordJohnson *self = state;
    if (self->pairing)
        tell_pairing(self, first_is_less);
    else
        tell_insertion(self, first_is_less);
}

static void explain_pairing(const FordJohnson *self, AnyPair pair, AnyExplanation *explanation)
{
    const char *const *labels = explanation->labels;
    any_explanation_mark(explanation, ANY_MARK_RANGE, 0, size_of(self));
    explanation->recent_comparisons = self->pairs;
    explanation->caption = g_strdup_printf(_("round %u of pairing"), self->level + 1);
    any_explanation_say(explanation, LINE_PAIR,
                        _("Round %u pairs off %u items. The larger of %s and %s goes on to the "
                          "next round; the smaller waits to be inserted."),
                        self->level + 1, size_of(self), labels[pair.first], labels[pair.second]);
}

static void explain_insertion(const FordJohnson *self, AnyPair pair, AnyExplanation *explanation)
{
    const char *const *labels = explanation->labels;
    /* The losers that still wait follow the item being inserted. */
    for (guint i = 2, p = self->chain + 1; p < size_of(self); i++)
        if ((i > self->before && i < self->index) || i > self->upto)
            explanation->list[p++] = self->b[i];
    any_explanation_mark(explanation, ANY_MARK_SORTED, 0, self->chain);
    any_explanation_mark(explanation, ANY_MARK_RANGE, self->search.low + 1, self->search.high);
    any_explanation_mark(explanation, ANY_MARK_PIVOT, self->chain, self->chain + 1);
    explanation->recent_comparisons = self->search.probes;
    explanation->caption = g_strdup(_("main chain first"));
    const int places = self->search.high - self->search.low;
    if (self->partner < self->chain)
        any_explanation_say(explanation, LINE_COMPARE,
                            _("%s lost to %s, so it is sought only below it in the main chain. %d "
                              "places are still possible, and %s is in the middle."),
                            labels[pair.first], labels[self->a[self->index]], places,
                            labels[pair.second]);
    else
        any_explanation_say(explanation, LINE_COMPARE,
                            _("%s had no partner, so it is sought in the whole main chain. %d "
                              "places are still possible, and %s is in the middle."),
                            labels[pair.first], places, labels[pair.second]);
}

static void explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const FordJohnson *self = state;
    explanation->list = g_memdup2(self->sorter->list, self->sorter->n * sizeof(AnyItem));
    if (self->pairing)
        explain_pairing(self, pair, explanation);
    else
        explain_insertion(self, pair, explanation);
}

const AnyAlgorithm any_ford_johnson = {
    .id = "ford-johnson",
    .name = N_("Ford-Johnson"),
    .summary = N_("Merge insertion: very close to the fewest comparisons possible"),
    .idea = N_(
        "It pairs the items, sorts the winners, then inserts the losers in an order that "
        "keeps each binary search just under a power of two. It ends first, but estimates poorly."),
    .pseudocode = N_("compare the items in pairs\n"
                     "sort the winners in the same way\n"
                     "chain := the first loser, then the winners\n"
                     "for losers 3, 2, 5, 4, 11, 10, …:\n"
                     "  search the chain below its winner:\n"
                     "    compare it with the middle item"),
    .comparisons = "∼ n log₂ n",
    .operations = "O(n²)",
    .interest = N_("The fewest comparisons"),
    .colour = 0x8c5a2b,
    .start = start,
    .ask = ask,
    .tell = tell,
    .explain = explain,
};
