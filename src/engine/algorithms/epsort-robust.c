/* Robust EPsort, Anysort's own algorithm for judges who err. The work is in engine/order:
 * noisy-beliefs.h weighs the answers, and noisy-pair-choice.h chooses the questions. */
#include "engine/algorithm-api/sorter-state.h"
#include "engine/statistics/noisy-pair-choice.h"

typedef struct {
    AnySorter *sorter;
    guint version; /* of the order before the latest answer */
    guint chosen;  /* for which answer the question was chosen, from 1 */
    gboolean goes_on;
    AnyPair question;
} Robust;

static gpointer start(AnySorter *sorter)
{
    Robust *self = any_arena_array(sorter->arena, Robust, 1);
    self->sorter = sorter;
    sorter->noisy_beliefs = any_noisy_beliefs_new(sorter->arena, sorter->n);
    return self;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    Robust *self = state;
    const AnySorter *sorter = self->sorter;
    const AnyNoisyBeliefs *noisy_beliefs = sorter->noisy_beliefs;
    if (self->chosen != sorter->k + 1)
        self->goes_on =
            !(noisy_beliefs->is_doubted && sorter->k >= any_algorithm_question_limit(sorter->n)) &&
            !any_noisy_choice_is_settled(noisy_beliefs, sorter->order, 0) &&
            any_noisy_choice_choose(noisy_beliefs, sorter->order, (AnyNoisyChoice){0},
                                    &self->question);
    self->chosen = sorter->k + 1;
    *pair = self->question;
    return self->goes_on;
}

/* The sorter has put the answer in the order, unless it contradicts it. */
static void tell(gpointer state, gboolean first_is_less)
{
    Robust *self = state;
    AnySorter *sorter = self->sorter;
    const AnyPair less =
        first_is_less ? sorter->pair : (AnyPair){sorter->pair.second, sorter->pair.first};
    any_noisy_beliefs_add(sorter->noisy_beliefs, less, FALSE,
                          sorter->order->version != self->version ? ANY_ANSWER_NEW
                          : any_order_leq(sorter->order, less.first, less.second)
                              ? ANY_ANSWER_IMPLIED
                              : ANY_ANSWER_CONTRADICTING);
    self->version = sorter->order->version;
    any_noisy_choice_estimate(sorter->noisy_beliefs, sorter->order, sorter->list);
    any_sorter_touch(sorter, 0, sorter->n - 1);
}

static void explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const AnySorter *sorter = ((const Robust *)state)->sorter;
    const char *first = explanation->labels[pair.first], *second = explanation->labels[pair.second];
    guint smaller[2];
    any_noisy_beliefs_tally(sorter->noisy_beliefs, pair, smaller);
    if (smaller[0] + smaller[1] > 0)
        any_explanation_say(explanation, 3,
                            _("%s and %s are asked again: the answers so far may be wrong."), first,
                            second);
    else if (!sorter->noisy_beliefs->is_doubted &&
             any_order_comparable(sorter->order, pair.first, pair.second))
        any_explanation_say(explanation, 3, _("%s and %s are asked to check on the judge."), first,
                            second);
    else
        any_explanation_say(explanation, 3,
                            _("%s and %s are hard to call, and their places are the least sure."),
                            first, second);
    explanation->caption =
        g_strdup(sorter->noisy_beliefs->is_doubted ? _("the judge has contradicted itself")
                                                   : _("no contradiction so far"));
}

static void reason(gconstpointer state, AnyPair pair G_GNUC_UNUSED, AnyLineSteps *line_steps)
{
    const AnyNoisyBeliefs *noisy_beliefs = ((const Robust *)state)->sorter->noisy_beliefs;
    AnyExplanation *explanation =
        &any_line_steps_add(line_steps, ANY_LINE_STEP_REASON)->explanation;
    if (noisy_beliefs->is_doubted)
        any_explanation_say(explanation, 5,
                            _("The answers suggest slips of %.2f and a blur of %.2f."),
                            noisy_beliefs->noise.slips, noisy_beliefs->noise.blur);
    else
        any_explanation_say(explanation, 5, "%s",
                            _("No answer has contradicted another, so the judge is trusted."));
}

const AnyAlgorithm any_epsort_robust = {
    .id = "epsort-robust",
    .name = N_("Robust EPsort"),
    .summary = N_("EPsort for a judge who errs: it checks, and overrules; Anysort’s own"),
    .idea = N_("Anysort’s own algorithm, not the paper’s. It takes no answer as certain. It learns "
               "from contradictions how often its judge errs, and lets many answers outvote one."),
    .pseudocode = N_("give each item a bell curve for its value\n"
                     "until the order is settled:\n"
                     "  take the widest, most even pair\n"
                     "  compare it, even if it seems known\n"
                     "  weigh that answer against the others\n"
                     "  revise how far to trust the judge"),
    .comparisons = "O(n²)",
    .operations = "O(n⁴)",
    .interest = N_("Recovers from wrong answers, for a fifth more comparisons if there are none"),
    .colour = 0x0f8f8a,
    .has_native = TRUE,
    .needs_order = TRUE,
    .expects_errors = TRUE,
    .start = start,
    .ask = ask,
    .tell = tell,
    .explain = explain,
    .reason = reason,
};
