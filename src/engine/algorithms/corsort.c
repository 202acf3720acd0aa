/* Corsort (the paper's Algorithm 5) and its variants. Among the pairs that are not yet comparable,
 * it asks the one with the closest scores; ties go to the least information, then to input order.
 * The kernels find that pair without scanning the others. */
#include "base/text.h"
#include "engine/algorithm-api/sorter-state.h"
#include "engine/kernels/corsort-delta-buckets.h"
#include "engine/kernels/corsort-rho-neighbours.h"

/* Lines of the pseudocode below, from 0. */
enum {
    LINE_KEEP_CLOSEST = 2,
    LINE_BREAK_TIES = 3,
    LINE_COMPARE = 4,
};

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
    if (self->by_delta)
        return any_delta_buckets_closest(self->by_delta, pair);
    return any_rho_neighbours_closest(self->by_rho, pair);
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
    const int first = any_order_delta(order, pair.first);
    const int second = any_order_delta(order, pair.second);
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
        explanation, LINE_COMPARE,
        self->tie_break == ANY_TIE_BREAK_MAX
            ? _("%s Of such pairs, none has fewer known relatives (max I = %u).")
            : _("%s Of such pairs, none has fewer known relatives (sum of I = %u)."),
        closeness, information_of(self, pair));
}

/* The distance between the scores of a pair, as an exact fraction. */
typedef struct {
    gint64 numerator, denominator;
} Gap;

static Gap gap_of(const Corsort *self, AnyPair pair)
{
    const AnyOrder *order = self->order;
    const AnyItem x = pair.first, y = pair.second;
    if (self->by_delta)
        return (Gap){.numerator = ABS(any_order_delta(order, x) - any_order_delta(order, y)),
                     .denominator = 1};
    const gint64 ix = any_order_information(order, x), iy = any_order_information(order, y);
    return (Gap){.numerator = ABS(order->d[x] * iy - order->d[y] * ix), .denominator = ix * iy};
}

static gboolean is_wider(Gap gap, Gap other)
{
    return gap.numerator * other.denominator > other.numerator * gap.denominator;
}

/* The incomparable pairs whose scores are closest. */
typedef struct {
    guint count;
    guint n_least_information;                    /* how many of them win the tie-break */
    AnyCandidate listed[ANY_MAX_LINE_STEP_PAIRS]; /* the chosen one, then the first few others */
    guint n_listed;
} ClosestPairs;

static void add_closest(ClosestPairs *closest, AnyPair pair, guint information, guint least)
{
    closest->count++;
    if (information == least)
        closest->n_least_information++;
    if (closest->n_listed < ANY_MAX_LINE_STEP_PAIRS)
        closest->listed[closest->n_listed++] = (AnyCandidate){
            .pair = pair, .rating = information, .is_eliminated = information > least};
}

/* The paper's scan of all pairs. It is made only for a step that is shown line by line. */
static ClosestPairs find_closest(const Corsort *self, AnyPair chosen)
{
    const Gap least_gap = gap_of(self, chosen);
    const guint least = information_of(self, chosen);
    ClosestPairs closest = {0};
    add_closest(&closest, chosen, least, least);
    for (guint x = 0; x < self->order->n; x++)
        for (guint y = x + 1; y < self->order->n; y++) {
            const AnyPair pair = {x, y};
            if (any_order_comparable(self->order, x, y) || is_wider(gap_of(self, pair), least_gap))
                continue;
            const gboolean is_chosen = any_pair_has(&chosen, x) && any_pair_has(&chosen, y);
            if (!is_chosen)
                add_closest(&closest, pair, information_of(self, pair), least);
        }
    return closest;
}

static void add_closeness_step(const Corsort *self, const ClosestPairs *closest,
                               AnyLineSteps *line_steps)
{
    AnyLineStep *line_step = any_line_steps_add(line_steps, ANY_LINE_STEP_REASON);
    line_step->n_pairs = closest->n_listed;
    for (guint i = 0; i < closest->n_listed; i++)
        line_step->pairs[i].pair = closest->listed[i].pair;
    g_autofree char *cut = NULL;
    if (closest->count > closest->n_listed)
        cut = g_strdup_printf(_(" The first %u are drawn."), closest->n_listed);
    const char *score = self->by_rho ? "ρ" : "Δ";
    any_explanation_say(&line_step->explanation, LINE_KEEP_CLOSEST,
                        ngettext("%u open pair is closest in %s.%s",
                                 "%u open pairs are closest in %s.%s", closest->count),
                        closest->count, score, cut ? cut : "");
}

static void add_tie_break_step(const Corsort *self, const ClosestPairs *closest, guint least,
                               AnyLineSteps *line_steps)
{
    AnyLineStep *line_step = any_line_steps_add(line_steps, ANY_LINE_STEP_REASON);
    line_step->n_pairs = closest->n_listed;
    memcpy(line_step->pairs, closest->listed, sizeof closest->listed);
    const char *tie_break = self->tie_break == ANY_TIE_BREAK_MAX ? "max(I)" : _("sum of I");
    any_explanation_say(
        &line_step->explanation, LINE_BREAK_TIES,
        ngettext(
            "Each pair shows its %s. The least is %u, and %u pair has it.",
            "Each pair shows its %s. The least is %u; of the %u pairs that have it, the first in the input wins.",
            closest->n_least_information),
        tie_break, least, closest->n_least_information);
}

static void add_reason_steps(gconstpointer state, AnyPair pair, AnyLineSteps *line_steps)
{
    const Corsort *self = state;
    const ClosestPairs closest = find_closest(self, pair);
    add_closeness_step(self, &closest, line_steps);
    add_tie_break_step(self, &closest, information_of(self, pair), line_steps);
}

static int delta_gap(const AnyDiagram *diagram, AnyPair pair)
{
    return ABS(any_diagram_delta(diagram, pair.first) - any_diagram_delta(diagram, pair.second));
}

static guint larger_information(const AnyDiagram *diagram, AnyPair pair)
{
    return MAX(any_diagram_information(diagram, pair.first),
               any_diagram_information(diagram, pair.second));
}

static char *why_not_chosen(const AnyDiagram *diagram, AnyPair guess, AnyPair chosen)
{
    if (delta_gap(diagram, guess) > delta_gap(diagram, chosen))
        return g_strdup_printf(_("their Δ differ by %d"), delta_gap(diagram, guess));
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

/* The fields that all variants share. */
#define CORSORT_FIELDS                                                                             \
    .comparisons = "O(n²)", .operations = "O(n⁴)", .needs_order = TRUE, .ask = ask, .tell = tell,  \
    .explain = explain, .add_reason_steps = add_reason_steps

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
    .why_not_chosen = why_not_chosen,
    CORSORT_FIELDS,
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
    CORSORT_FIELDS,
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
    CORSORT_FIELDS,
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
    CORSORT_FIELDS,
};
