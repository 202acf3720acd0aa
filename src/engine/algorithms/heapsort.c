/* Heapsort. The heap lies backwards in the working list, with its root next to the sorted part,
 * so the list is the native estimate as it stands. */
#include "engine/algorithm-api/sorter-state.h"

/* Lines of the pseudocode below, from 0. */
enum {
    LINE_BUILD = 0,
    LINE_TAKE_ROOT = 2,
    LINE_COMPARE_CHILDREN = 4,
    LINE_SWAP = 5,
};

/* Node 0 is the root, so it is no node's child. */
#define UNKNOWN_CHILD 0

typedef struct {
    AnySorter *sorter;
    guint size;    /* of the heap */
    guint unbuilt; /* the nodes before this one have not sunk yet */
    gboolean built;
    guint node;               /* where the sinking item is */
    guint larger_child;       /* of that node, or UNKNOWN_CHILD */
    guint recent_comparisons; /* comparisons since the item started to sink */
} Heapsort;

static guint left_child(guint node)
{
    return 2 * node + 1;
}

static guint right_child(guint node)
{
    return 2 * node + 2;
}

static guint position_of(const Heapsort *self, guint node)
{
    return self->size - 1 - node;
}

/* Lets the item at @node sink next. FALSE if that is a leaf. */
static gboolean sink_from(Heapsort *self, guint node)
{
    const gboolean has_one_child = right_child(node) == self->size;
    self->node = node;
    self->larger_child = has_one_child ? left_child(node) : UNKNOWN_CHILD;
    return left_child(node) < self->size;
}

static void sink_next_item(Heapsort *self)
{
    self->recent_comparisons = 0;
    if (self->unbuilt > 0) {
        self->unbuilt--;
        sink_from(self, self->unbuilt);
        any_sorter_note(self->sorter, LINE_BUILD, N_("%s is the next parent to sink."),
                        position_of(self, self->node), 0);
        return;
    }
    /* The root joins the sorted part where it stands, and the last leaf becomes the root. */
    self->built = TRUE;
    self->size--;
    if (self->size > 0) {
        any_sorter_move(self->sorter, 0, self->size - 1);
        any_sorter_note(
            self->sorter, LINE_TAKE_ROOT,
            N_("The last leaf, %s, becomes the root. The old root, %s, is in its final place."),
            self->size - 1, self->size);
    }
    sink_from(self, 0);
}

static gpointer start(AnySorter *sorter)
{
    Heapsort *self = any_arena_array(sorter->arena, Heapsort, 1);
    *self = (Heapsort){.sorter = sorter, .size = sorter->n, .unbuilt = sorter->n / 2};
    sink_next_item(self);
    return self;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    const Heapsort *self = state;
    const AnyItem *list = self->sorter->list;
    if (self->size < 2)
        return FALSE;
    guint first = self->node, second = self->larger_child;
    if (self->larger_child == UNKNOWN_CHILD) {
        first = left_child(self->node);
        second = right_child(self->node);
    }
    *pair = (AnyPair){list[position_of(self, first)], list[position_of(self, second)]};
    return TRUE;
}

static void tell(gpointer state, gboolean first_is_less)
{
    Heapsort *self = state;
    self->recent_comparisons++;
    if (self->larger_child == UNKNOWN_CHILD) {
        self->larger_child = first_is_less ? right_child(self->node) : left_child(self->node);
        any_sorter_note(self->sorter, LINE_COMPARE_CHILDREN, N_("%s is the larger child of %s."),
                        position_of(self, self->larger_child), position_of(self, self->node));
        return;
    }
    const guint parent = position_of(self, self->node);
    const guint child = position_of(self, self->larger_child);
    if (first_is_less) {
        any_sorter_swap(self->sorter, parent, child);
        any_sorter_note(self->sorter, LINE_SWAP, N_("%s rises, and %s sinks in its place."), parent,
                        child);
        if (sink_from(self, self->larger_child))
            return;
    } else {
        any_sorter_note(self->sorter, LINE_SWAP,
                        N_("%s is larger than its child %s, so it sinks no further."), parent,
                        child);
    }
    sink_next_item(self);
}

static void explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const Heapsort *self = state;
    const char *const *labels = explanation->labels;
    const guint position = position_of(self, self->node);
    for (guint node = 1; node < self->size; node++)
        any_explanation_mark(explanation, ANY_MARK_LINK, position_of(self, node),
                             position_of(self, (node - 1) / 2));
    any_explanation_mark(explanation, ANY_MARK_RANGE, 0, self->size);
    any_explanation_mark(explanation, ANY_MARK_PLACED, self->size, self->sorter->n);
    any_explanation_mark(explanation, ANY_MARK_PIVOT, position, position + 1);
    explanation->recent_comparisons = self->recent_comparisons;
    explanation->caption = g_strdup(self->built ? _("the heap, root on the right")
                                                : _("building the heap, root on the right"));
    if (self->larger_child != UNKNOWN_CHILD)
        any_explanation_say(explanation, LINE_SWAP,
                            _("%s is sinking through the heap. It changes places with %s, its "
                              "largest child, if that is larger."),
                            labels[pair.first], labels[pair.second]);
    else
        any_explanation_say(
            explanation, LINE_COMPARE_CHILDREN,
            _("%s is sinking through the heap. Its children are %s and %s, and only "
              "the larger may take its place."),
            labels[self->sorter->list[position]], labels[pair.first], labels[pair.second]);
}

const AnyAlgorithm any_heapsort = {
    .id = "heapsort",
    .name = N_("Heapsort"),
    .summary = N_("Builds a heap, then takes out its largest item again and again"),
    .idea =
        N_("A heap keeps the largest item at its root. Mending it costs two comparisons a level, "
           "some with answers already known, so it needs nearly twice the minimum."),
    .pseudocode = N_("sink each parent, last first\n"
                     "while the heap has items:\n"
                     "  take the root; sink the last leaf from there\n"
                     "to sink an item:\n"
                     "  compare its two children\n"
                     "  if the larger beats it, swap and repeat"),
    .comparisons = "∼ 2n log₂ n",
    .operations = "O(n ln n)",
    .interest = N_("Left out of Table 1: too many comparisons"),
    .colour = 0x6b7280,
    .has_native_estimate = TRUE,
    .start = start,
    .ask = ask,
    .tell = tell,
    .explain = explain,
};
