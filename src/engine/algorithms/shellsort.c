#include "engine/algorithm-api/sorter-state.h"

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
    *self = (Shellsort){sorter, gap, *gap, *gap};
    return self;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    const Shellsort *self = state;
    const AnyItem *list = self->sorter->list;
    *pair = (AnyPair){list[self->position], list[self->position - *self->gap]};
    return *self->gap > 0;
}

static void tell(gpointer state, gboolean item_is_less)
{
    Shellsort *self = state;
    if (item_is_less) {
        any_sorter_swap(self->sorter, self->position, self->position - *self->gap);
        self->position -= *self->gap;
        any_sorter_note(self->sorter, 5, N_("%s and %s change places."), self->position,
                        self->position + *self->gap);
        if (self->position >= *self->gap)
            return;
    } else {
        any_sorter_note(self->sorter, 4, N_("%s is not smaller than %s, so it stops."),
                        self->position, self->position - *self->gap);
    }
    if (++self->origin == self->sorter->n)
        self->origin = *++self->gap;
    self->position = self->origin;
    if (*self->gap > 0)
        any_sorter_note(self->sorter, self->origin == *self->gap ? 0 : 1,
                        self->origin == *self->gap
                            ? N_("The gap shrinks, and the new pass starts with %s.")
                            : N_("%s is the next item."),
                        self->origin, 0);
}

static void explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const Shellsort *self = state;
    const guint gap = *self->gap;
    for (guint p = self->position % gap; p + gap < self->sorter->n; p += gap)
        any_explanation_mark(explanation, ANY_MARK_LINK, p, p + gap);
    any_explanation_mark(explanation, ANY_MARK_PIVOT, self->position, self->position + 1);
    explanation->recent = (self->origin - self->position) / gap;
    explanation->caption = g_strdup_printf(_("gap %u"), gap);
    any_explanation_say(explanation, 3,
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
    .has_native = TRUE,
    .start = start,
    .ask = ask,
    .tell = tell,
    .explain = explain,
};
