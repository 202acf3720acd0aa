/* Binary insertion sort: each item in turn is inserted into the sorted part by a binary search. */
#include "engine/algorithms/binary-insertion.h"

/* Lines of the pseudocode below, from 0. */
enum {
    LINE_NEXT_ITEM = 0,
    LINE_COMPARE = 3,
    LINE_KEEP_HALF = 4,
    LINE_MOVE = 5,
};

static gpointer start(AnySorter *sorter)
{
    AnyInsertion *self = any_arena_array(sorter->arena, AnyInsertion, 1);
    *self = (AnyInsertion){.sorter = sorter, .sorted = 1, .search = any_search_among(1)};
    return self;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    const AnyInsertion *self = state;
    const AnyItem *list = self->sorter->list;
    if (self->sorted == self->sorter->n)
        return FALSE;
    *pair = (AnyPair){list[self->sorted], list[any_search_probe(&self->search)]};
    return TRUE;
}

static void tell(gpointer state, gboolean item_is_less)
{
    AnyInsertion *self = state;
    any_sorter_note(self->sorter, LINE_KEEP_HALF,
                    item_is_less ? N_("%s belongs in the half before %s.")
                                 : N_("%s belongs in the half after %s."),
                    self->sorted, any_search_probe(&self->search));
    if (any_search_narrow(&self->search, item_is_less))
        return;
    any_sorter_move(self->sorter, self->sorted, self->search.high);
    any_sorter_note(self->sorter, LINE_MOVE, N_("One place is left, and %s moves there."),
                    self->search.high, 0);
    self->sorted++;
    self->search = any_search_among(self->sorted);
    if (self->sorted < self->sorter->n)
        any_sorter_note(self->sorter, LINE_NEXT_ITEM, N_("%s is the next item."), self->sorted, 0);
}

static void explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const AnyInsertion *self = state;
    const AnySearch *search = &self->search;
    any_explanation_mark(explanation, ANY_MARK_SORTED, 0, self->sorted);
    any_explanation_mark(explanation, ANY_MARK_RANGE, search->low + 1, search->high);
    any_explanation_mark(explanation, ANY_MARK_PIVOT, self->sorted, self->sorted + 1);
    explanation->recent_comparisons = search->probes;
    any_explanation_say(explanation, LINE_COMPARE,
                        _("%s is being inserted into the sorted part, where %d places are still "
                          "possible. %s is in the middle of them."),
                        explanation->labels[pair.first], search->high - search->low,
                        explanation->labels[pair.second]);
}

const AnyAlgorithm any_binary_insertion = {
    .id = "binary-insertion",
    .name = N_("Binary insertion"),
    .summary = N_("Inserts each item into the sorted part by binary search"),
    .idea = N_("Each comparison halves the places where one item can go, so few are wasted. But it "
               "knows everything about the items it has reached and nothing about the rest."),
    .pseudocode = N_("for each item, left to right:\n"
                     "  interval := the whole sorted part\n"
                     "  until one place is left:\n"
                     "    compare it with the middle item\n"
                     "    keep the half where it belongs\n"
                     "  move it to that place"),
    .comparisons = "∼ n log₂ n",
    .operations = "O(n²)",
    .interest = N_("Few comparisons"),
    .colour = 0xd97cb6,
    .family = ANY_FAMILY_INSERTION,
    .has_native_estimate = TRUE,
    .start = start,
    .ask = ask,
    .tell = tell,
    .explain = explain,
};
