#include "engine/algorithms/by-hand.h"

typedef struct {
    const AnyPair *next, *end;
} Picks;

static gpointer start(AnySorter *sorter)
{
    return any_arena_array(sorter->arena, Picks, 1);
}

void any_by_hand_load(AnySorter *sorter, const AnyPair *picks, guint count)
{
    AnyPair *copy = any_arena_array(sorter->arena, AnyPair, count);
    for (guint i = 0; i < count; i++)
        copy[i] = picks[i];
    *(Picks *)sorter->state = (Picks){.next = copy, .end = copy + count};
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    const Picks *self = state;
    if (self->next == self->end)
        return FALSE;
    *pair = *self->next;
    return TRUE;
}

static void tell(gpointer state, gboolean first_is_less G_GNUC_UNUSED)
{
    ((Picks *)state)->next++;
}

static void explain(gconstpointer state G_GNUC_UNUSED, AnyPair pair G_GNUC_UNUSED,
                    AnyExplanation *explanation)
{
    any_explanation_say(explanation, ANY_NO_LINE, "%s", _("You picked this pair."));
}

const AnyAlgorithm any_by_hand = {
    .id = "by-hand",
    .name = N_("You"),
    .pseudocode = N_("pick two items"),
    .colour = 0xc81e82,
    .needs_order = TRUE,
    .start = start,
    .ask = ask,
    .tell = tell,
    .explain = explain,
};
