/* Multizip sort: bottom-up mergesort in which the merges of one depth take turns. */
#include "engine/algorithms/merge.h"

typedef struct {
    AnySorter *sorter;
    AnyMerge *waiting, *end; /* the merges of shallower depths */
    AnyMerge *open;          /* the open merges of this depth */
    guint count;             /* how many were open when this round began */
    guint turn;              /* whose turn it is */
    guint kept;              /* how many of those before it stay open; they move to the front */
} Multizip;

static void open_next_depth(Multizip *self)
{
    self->open = self->waiting;
    while (self->waiting < self->end && self->waiting->depth == self->open->depth)
        self->waiting++;
    self->count = self->waiting - self->open;
}

static gpointer start(AnySorter *sorter)
{
    Multizip *self = any_arena_array(sorter->arena, Multizip, 1);
    AnyMerge *plan = any_merge_plan(sorter, ANY_MERGES_BY_DEPTH);
    *self = (Multizip){.sorter = sorter, .waiting = plan, .end = plan + sorter->n - 1};
    open_next_depth(self);
    return self;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    const Multizip *self = state;
    if (self->count == 0)
        return FALSE;
    *pair = any_merge_heads(&self->open[self->turn], self->sorter);
    return TRUE;
}

static void tell(gpointer state, gboolean left_is_less)
{
    Multizip *self = state;
    AnyMerge merge = self->open[self->turn];
    self->turn++;
    if (any_merge_take(&merge, self->sorter, left_is_less))
        self->open[self->kept++] = merge;
    if (self->turn < self->count)
        return;
    /* The round is over. */
    self->count = self->kept;
    self->turn = 0;
    self->kept = 0;
    if (self->count == 0)
        open_next_depth(self);
}

static void explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const Multizip *self = state;
    const AnyMerge *merge = &self->open[self->turn];
    const char *left = explanation->labels[pair.first], *right = explanation->labels[pair.second];
    for (guint i = 0; i < self->count; i++)
        if (i < self->kept || i >= self->turn)
            any_merge_mark(&self->open[i], explanation);
    if (self->count == 1) {
        explanation->recent_comparisons = merge->depth == 0 ? merge->left : 0;
        any_explanation_say(explanation, ANY_MERGE_LINE_COMPARE,
                            _("Only one merge of this level is open. %s and %s head its two runs."),
                            left, right);
    } else {
        explanation->recent_comparisons = self->turn;
        any_explanation_say(explanation, ANY_MERGE_LINE_COMPARE,
                            _("The open merges take turns, one comparison each. It is the turn of "
                              "merge %u of %u, whose runs are headed by %s and %s."),
                            self->turn + 1, self->count, left, right);
    }
}

const AnyAlgorithm any_multizip = {
    .id = "multizip",
    .name = N_("Multizip"),
    .summary = N_("Mergesort that advances all the merges of a level in turn"),
    .idea = N_("The comparisons of mergesort, but the merges of a level close like zippers, one "
               "tooth each in turn. All items stay about equally well known, which suits ρ."),
    .pseudocode = N_("split the list down to single items\n"
                     "for each level, deepest first:\n"
                     "  while some merge is open:\n"
                     "    for each open merge in turn:\n"
                     "      compare its two heads\n"
                     "      take the smaller"),
    .comparisons = "∼ n log₂ n",
    .operations = "O(n ln n)",
    .interest = N_("Very good estimates, low costs"),
    .colour = 0x5b3fa8,
    .family = ANY_FAMILY_MERGE,
    .has_native_estimate = TRUE,
    .start = start,
    .ask = ask,
    .tell = tell,
    .explain = explain,
};
