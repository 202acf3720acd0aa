/* Corsort (the paper's Algorithm 5) and its variants. Among the pairs that are not yet comparable,
 * it asks the one with the closest scores; ties go to the least information, then to input order.
 * The kernels find that pair without scanning the others. */
#include "base/text.h"
#include "engine/algorithm-api/sorter-state.h"
#include "engine/kernels/delta-buckets.h"
#include "engine/kernels/rho-neighbours.h"

typedef struct {
    const AnyOrder *order;
    AnyTieBreak tie_break;
    AnyDeltaBuckets *by_delta; /* one of these two is set */
    AnyRhoNeighbours *by_rho;
} Corsort;

static gpointer start_variant(AnySorter *sorter, AnyScore closeness, AnyTieBreak tie_break)
{
    Corsort *self = any_arena_array(sorter->arena, Corsort, 1);
    self->order = sorter->order;
    self->tie_break = tie_break;
    if (closeness == ANY_SCORE_DELTA)
        self->by_delta = any_delta_buckets_new(sorter->arena, sorter->order, tie_break);
    else
        self->by_rho = any_rho_neighbours_new(sorter->arena, sorter->order, tie_break);
    return self;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    const Corsort *self = state;
    return self->by_delta ? any_delta_buckets_closest(self->by_delta, pair)
                          : any_rho_neighbours_closest(self->by_rho, pair);
}

/* The sorter has put the answer in the partial order, which is all that Corsort knows. */
static void tell(gpointer state, gboolean first_is_less G_GNUC_UNUSED)
{
    const Corsort *self = state;
    if (self->by_delta)
        any_delta_buckets_update(self->by_delta);
}

static char *describe_closeness(const Corsort *self, AnyPair pair, const char *x, const char *y)
{
    const AnyOrder *order = self->order;
    if (self->by_rho)
        return g_strdup_printf(_("%s and %s are not yet ordered, and no such pair is closer in ρ "
                                 "(%u/%u and %u/%u)."),
                               x, y, order->d[pair.first], any_order_information(order, pair.first),
                               order->d[pair.second], any_order_information(order, pair.second));
    const int first = any_order_delta(order, pair.first),
              second = any_order_delta(order, pair.second);
    g_autofree char *first_text = any_text_signed(first);
    g_autofree char *second_text = any_text_signed(second);
    if (first == second)
        return g_strdup_printf(_("%s and %s are not yet ordered and have the same Δ (%s)."), x, y,
                               first_text);
    return g_strdup_printf(_("No two items share a Δ. %s and %s are not yet ordered and are only 1 "
                             "apart (%s and %s)."),
                           x, y, first_text, second_text);
}

static guint information_of(const Corsort *self, AnyPair pair)
{
    return any_tie_break(self->tie_break, any_order_information(self->order, pair.first),
                         any_order_information(self->order, pair.second));
}

static void explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const Corsort *self = state;
    g_autofree char *closeness = describe_closeness(self, pair, explanation->labels[pair.first],
                                                    explanation->labels[pair.second]);
    any_explanation_say(
        explanation, 4,
        self->tie_break == ANY_TIE_BREAK_MAX
            ? _("%s Of such pairs, none has fewer known relatives (max I = %u).")
            : _("%s Of such pairs, none has fewer known relatives (sum of I = %u)."),
        closeness, information_of(self, pair));
}

/* Compares how close the scores of two pairs are, exactly: negative if the first is closer. */
static gint64 compare_gaps(const Corsort *self, AnyPair one, AnyPair other)
{
    const AnyOrder *order = self->order;
    gint64 gaps[2], scales[2];
    for (guint i = 0; i < 2; i++) {
        const AnyItem x = (i ? other : one).first, y = (i ? other : one).second;
        const gint64 ix = any_order_information(order, x), iy = any_order_information(order, y);
        gaps[i] = self->by_rho ? order->d[x] * iy - order->d[y] * ix
                               : any_order_delta(order, x) - any_order_delta(order, y);
        scales[i] = self->by_rho ? ix * iy : 1;
    }
    return ABS(gaps[0]) * scales[1] - ABS(gaps[1]) * scales[0];
}

/* The paper's scan of all pairs, for the one step that is looked at. Lists the first few that are
 * as close as the @chosen one, which leads them. Returns how many there are, and how many of them
 * @tie. */
static guint list_closest(const Corsort *self, AnyPair chosen, AnyLineStep *line_step, guint *tie)
{
    const guint least = information_of(self, chosen);
    guint count = *tie = line_step->n_pairs = 1;
    line_step->pairs[0] = (AnyCandidate){chosen, least, FALSE};
    for (guint x = 0; x < self->order->n; x++)
        for (guint y = x + 1; y < self->order->n; y++) {
            const AnyPair pair = {x, y};
            if (any_order_comparable(self->order, x, y) || compare_gaps(self, pair, chosen) > 0 ||
                (any_pair_has(&chosen, x) && any_pair_has(&chosen, y)))
                continue;
            const guint information = information_of(self, pair);
            count++;
            *tie += information == least;
            if (line_step->n_pairs < ANY_MAX_LINE_STEP_PAIRS)
                line_step->pairs[line_step->n_pairs++] =
                    (AnyCandidate){pair, information, information > least};
        }
    return count;
}

static void reason(gconstpointer state, AnyPair pair, AnyLineSteps *line_steps)
{
    const Corsort *self = state;
    AnyLineStep judged = {0};
    guint tie;
    const guint count = list_closest(self, pair, &judged, &tie);

    AnyLineStep *line_step = any_line_steps_add(line_steps, ANY_LINE_STEP_REASON);
    g_autofree char *cut = count > judged.n_pairs
                               ? g_strdup_printf(_(" The first %u are drawn."), judged.n_pairs)
                               : g_strdup("");
    any_explanation_say(
        &line_step->explanation, 2,
        ngettext("%u open pair is closest in %s.%s", "%u open pairs are closest in %s.%s", count),
        count, self->by_rho ? "ρ" : "Δ", cut);
    for (; line_step->n_pairs < judged.n_pairs; line_step->n_pairs++)
        line_step->pairs[line_step->n_pairs].pair = judged.pairs[line_step->n_pairs].pair;

    line_step = any_line_steps_add(line_steps, ANY_LINE_STEP_REASON);
    line_step->n_pairs = judged.n_pairs;
    memcpy(line_step->pairs, judged.pairs, sizeof judged.pairs);
    any_explanation_say(
        &line_step->explanation, 3,
        ngettext(
            "Each pair shows its %s. The least is %u, and %u pair has it.",
            "Each pair shows its %s. The least is %u; of the %u pairs that have it, the first in the input wins.",
            tie),
        self->tie_break == ANY_TIE_BREAK_MAX ? "max(I)" : _("sum of I"), information_of(self, pair),
        tie);
}

static int gap_of(const AnyDiagram *diagram, AnyPair pair)
{
    return ABS(any_diagram_delta(diagram, pair.first) - any_diagram_delta(diagram, pair.second));
}

static guint larger_information(const AnyDiagram *diagram, AnyPair pair)
{
    return MAX(any_diagram_information(diagram, pair.first),
               any_diagram_information(diagram, pair.second));
}

static char *judge_delta_max(const AnyDiagram *diagram, AnyPair guess, AnyPair chosen)
{
    if (gap_of(diagram, guess) > gap_of(diagram, chosen))
        return g_strdup_printf(_("their Δ differ by %d"), gap_of(diagram, guess));
    if (larger_information(diagram, guess) > larger_information(diagram, chosen))
        return g_strdup_printf(_("one has more known relatives (I = %u)"),
                               larger_information(diagram, guess));
    return NULL;
}

static gpointer start_delta_max(AnySorter *sorter)
{
    return start_variant(sorter, ANY_SCORE_DELTA, ANY_TIE_BREAK_MAX);
}

static gpointer start_delta_sum(AnySorter *sorter)
{
    return start_variant(sorter, ANY_SCORE_DELTA, ANY_TIE_BREAK_SUM);
}

static gpointer start_rho_max(AnySorter *sorter)
{
    return start_variant(sorter, ANY_SCORE_RHO, ANY_TIE_BREAK_MAX);
}

static gpointer start_rho_sum(AnySorter *sorter)
{
    return start_variant(sorter, ANY_SCORE_RHO, ANY_TIE_BREAK_SUM);
}

#define CORSORT_FAMILY                                                                             \
    .comparisons = "O(n²)", .operations = "O(n⁴)", .needs_order = TRUE, .ask = ask, .tell = tell,  \
    .explain = explain, .reason = reason

const AnyAlgorithm any_corsort = {
    .id = "corsort",
    .name = N_("Corsort"),
    .summary = N_("Compares the two least known items that look most alike"),
    .idea = N_("It keeps no list, only what it has learnt. Close Δ scores make the answer hard to "
               "guess, hence informative, and a low I sends the question to neglected items."),
    .pseudocode = N_("while some pair is not yet ordered:\n"
                     "  update Δ = d − a and I = d + a\n"
                     "  keep the open pairs closest in Δ\n"
                     "  of those, take the least max(I)\n"
                     "  compare that pair\n"
                     "  add the answer and all it implies"),
    .interest = N_("The best estimates; about n log₂ n comparisons in simulations"),
    .colour = 0x009e73,
    .start = start_delta_max,
    .judge = judge_delta_max,
    CORSORT_FAMILY,
};

const AnyAlgorithm any_corsort_delta_sum = {
    .id = "corsort-delta-sum",
    .name = N_("Corsort (Δ, sum)"),
    .summary = N_("Corsort with ties broken by the sum of I"),
    .idea =
        N_("A variant of Corsort. Among the pairs closest in Δ, it takes the one with the least "
           "information in total, even if one of its items is well known."),
    .pseudocode = N_("while some pair is not yet ordered:\n"
                     "  update Δ = d − a and I = d + a\n"
                     "  keep the open pairs closest in Δ\n"
                     "  of those, take the least sum of I\n"
                     "  compare that pair\n"
                     "  add the answer and all it implies"),
    .interest = N_("A variant that the paper set aside"),
    .colour = 0x7fbf3f,
    .start = start_delta_sum,
    CORSORT_FAMILY,
};

const AnyAlgorithm any_corsort_rho_max = {
    .id = "corsort-rho-max",
    .name = N_("Corsort (ρ, max)"),
    .summary = N_("Corsort with closeness measured by ρ"),
    .idea = N_("A variant of Corsort. ρ takes more values than Δ, so there are fewer ties for I to "
               "break: neglected items wait longer, and the estimates are worse."),
    .pseudocode = N_("while some pair is not yet ordered:\n"
                     "  update I = d + a and ρ = d / I\n"
                     "  keep the open pairs closest in ρ\n"
                     "  of those, take the least max(I)\n"
                     "  compare that pair\n"
                     "  add the answer and all it implies"),
    .interest = N_("A variant that the paper set aside"),
    .colour = 0x1f5f8b,
    .start = start_rho_max,
    CORSORT_FAMILY,
};

const AnyAlgorithm any_corsort_rho_sum = {
    .id = "corsort-rho-sum",
    .name = N_("Corsort (ρ, sum)"),
    .summary = N_("Corsort with closeness by ρ and ties broken by the sum of I"),
    .idea = N_("A variant of Corsort with both changes: closeness is measured by ρ, and ties go to "
               "the pair with the least information in total."),
    .pseudocode = N_("while some pair is not yet ordered:\n"
                     "  update I = d + a and ρ = d / I\n"
                     "  keep the open pairs closest in ρ\n"
                     "  of those, take the least sum of I\n"
                     "  compare that pair\n"
                     "  add the answer and all it implies"),
    .interest = N_("A variant that the paper set aside"),
    .colour = 0xc2588a,
    .start = start_rho_sum,
    CORSORT_FAMILY,
};
