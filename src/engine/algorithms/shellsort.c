/* Shellsort: insertion sort among the items that lie a gap apart, for ever smaller gaps. */
#include "engine/algorithm-api/sorter-state.h"

/* Lines of the pseudocode below, from 0. */
enum {
    LINE_NEXT_GAP = 0,
    LINE_NEXT_ITEM = 1,
    LINE_COMPARE = 3,
    LINE_STOP = 4,
    LINE_SWAP = 5,
};

/* Ciura's sequence, then 0 for the end. */
static const guint GAPS[] = {701, 301, 132, 57, 23, 10, 4, 1, 0};

typedef struct {
    AnySorter *sorter;
    const guint *gap;
    guint origin;   /* where the item being inserted started */
    guint position; /* where it is now */
} Shellsort;

static gpointer start(AnySorter *sorter)
{
    Shellsort *self = any_arena_array(sorter->arena, Shellsort, 1);
    const guint *gap = GAPS;
    while (*gap >= sorter->n)
        gap++;
    *self = (Shellsort){.sorter = sorter, .gap = gap, .origin = *gap, .position = *gap};
    return self;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    const Shellsort *self = state;
    const AnyItem *list = self->sorter->list;
    *pair = (AnyPair){list[self->position], list[self->position - *self->gap]};
    return *self->gap > 0;
}

static void start_next_item(Shellsort *self)
{
    self->origin++;
    const gboolean is_new_pass = self->origin == self->sorter->n;
    if (is_new_pass) {
        self->gap++;
        self->origin = *self->gap;
    }
    self->position = self->origin;
    if (!is_new_pass)
        any_sorter_note(self->sorter, LINE_NEXT_ITEM, N_("%s is the next item."), self->origin, 0);
    else if (*self->gap > 0)
        any_sorter_note(self->sorter, LINE_NEXT_GAP,
                        N_("The gap shrinks, and the new pass starts with %s."), self->origin, 0);
}

static void tell(gpointer state, gboolean item_is_less)
{
    Shellsort *self = state;
    const guint gap = *self->gap;
    if (item_is_less) {
        any_sorter_swap(self->sorter, self->position, self->position - gap);
        self->position -= gap;
        any_sorter_note(self->sorter, LINE_SWAP, N_("%s and %s change places."), self->position,
                        self->position + gap);
        if (self->position >= gap)
            return;
    } else {
        any_sorter_note(self->sorter, LINE_STOP, N_("%s is not smaller than %s, so it stops."),
                        self->position, self->position - gap);
    }
    start_next_item(self);
}

static void explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const Shellsort *self = state;
    const guint gap = *self->gap;
    for (guint p = self->position % gap; p + gap < self->sorter->n; p += gap)
        any_explanation_mark(explanation, ANY_MARK_LINK, p, p + gap);
    any_explanation_mark(explanation, ANY_MARK_PIVOT, self->position, self->position + 1);
    explanation->recent_comparisons = (self->origin - self->position) / gap;
    explanation->caption = g_strdup_printf(_("gap %u"), gap);
    any_explanation_say(explanation, LINE_COMPARE,
                        _("The gap is %u. %s hops left by that much for as long as it is smaller "
                          "than the item there, which is now %s."),
                        gap, explanation->labels[pair.first], explanation->labels[pair.second]);
}

const AnyAlgorithm any_shellsort = {
    .id = "shellsort",
    .name = N_("Shellsort"),
    .summary = N_("Insertion sort over shrinking gaps"),
    .idea = N_("Long hops bring every item near its place early, and short ones finish the work. "
               "It forgets what it has learnt, so many of its questions are already answered."),
    .pseudocode = N_("for each gap in …, 57, 23, 10, 4, 1:\n"
                     "  for each item, left to right:\n"
                     "    while there is an item one gap before:\n"
                     "      compare the two\n"
                     "      if they are in order, stop\n"
                     "      swap them"),
    .comparisons = "O(n²)",
    .operations = "O(n²)",
    .interest = N_("Left out of Table 1: too many comparisons"),
    .colour = 0x9a9b2c,
    .has_native_estimate = TRUE,
    .start = start,
    .ask = ask,
    .tell = tell,
    .explain = explain,
};
