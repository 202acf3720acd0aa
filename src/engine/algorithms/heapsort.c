/* Heapsort. The heap lies backwards in the working list, with its root next to the sorted part,
 * so the list is the native estimate as it stands. */
#include "engine/algorithm-api/sorter-state.h"

typedef struct {
    AnySorter *sorter;
    guint size;    /* of the heap */
    guint unbuilt; /* nodes before this one are still to be sifted */
    gboolean built;
    guint node;  /* being sifted down */
    guint child; /* its larger child, or 0 while that is unknown */
    guint recent;
} Heapsort;

static guint position_of(const Heapsort *self, guint node)
{
    return self->size - 1 - node;
}

/* FALSE if @node is a leaf. */
static gboolean sift_from(Heapsort *self, guint node)
{
    self->node = node;
    self->child = 2 * node + 2 == self->size ? 2 * node + 1 : 0;
    return 2 * node + 1 < self->size;
}

static void start_next_sift(Heapsort *self)
{
    self->recent = 0;
    if (self->unbuilt > 0) {
        sift_from(self, --self->unbuilt);
        any_sorter_note(self->sorter, 0, N_("%s is the next parent to sink."),
                        position_of(self, self->node), 0);
        return;
    }
    /* The root joins the sorted part where it stands, and the last leaf becomes the root. */
    self->built = TRUE;
    if (--self->size > 0)
        any_sorter_move(self->sorter, 0, self->size - 1);
    if (self->size > 0)
        any_sorter_note(
            self->sorter, 2,
            N_("The last leaf, %s, becomes the root. The old root, %s, is in its final place."),
            self->size - 1, self->size);
    sift_from(self, 0);
}

static gpointer start(AnySorter *sorter)
{
    Heapsort *self = any_arena_array(sorter->arena, Heapsort, 1);
    *self = (Heapsort){.sorter = sorter, .size = sorter->n, .unbuilt = sorter->n / 2};
    start_next_sift(self);
    return self;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    const Heapsort *self = state;
    const AnyItem *list = self->sorter->list;
    if (self->size < 2)
        return FALSE;
    const guint first = self->child ? self->node : 2 * self->node + 1;
    const guint second = self->child ? self->child : first + 1;
    *pair = (AnyPair){list[position_of(self, first)], list[position_of(self, second)]};
    return TRUE;
}

static void tell(gpointer state, gboolean first_is_less)
{
    Heapsort *self = state;
    self->recent++;
    if (!self->child) {
        self->child = 2 * self->node + (first_is_less ? 2 : 1);
        any_sorter_note(self->sorter, 4, N_("%s is the larger child of %s."),
                        position_of(self, self->child), position_of(self, self->node));
        return;
    }
    if (first_is_less)
        any_sorter_swap(self->sorter, position_of(self, self->node),
                        position_of(self, self->child));
    any_sorter_note(self->sorter, 5,
                    first_is_less ? N_("%s rises, and %s sinks in its place.")
                                  : N_("%s is larger than its child %s, so it sinks no further."),
                    position_of(self, self->node), position_of(self, self->child));
    if (!first_is_less || !sift_from(self, self->child))
        start_next_sift(self);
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
    explanation->recent = self->recent;
    explanation->caption = g_strdup(self->built ? _("the heap, root on the right")
                                                : _("building the heap, root on the right"));
    if (self->child)
        any_explanation_say(explanation, 5,
                            _("%s is sinking through the heap. It changes places with %s, its "
                              "largest child, if that is larger."),
                            labels[pair.first], labels[pair.second]);
    else
        any_explanation_say(
            explanation, 4,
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
    .has_native = TRUE,
    .start = start,
    .ask = ask,
    .tell = tell,
    .explain = explain,
};
