/* Robust EPsort, Anysort's own algorithm for judges who err. Its logic is in robust-driver.h, which
 * rankings share. This file makes an algorithm of it, and explains its steps. */
#include "engine/algorithm-api/sorter-state.h"
#include "engine/statistics/robust-driver.h"

/* Lines of the pseudocode, from 0. */
#define LINE_COMPARE 3
#define LINE_REVISE_TRUST 5

typedef struct {
    AnySorter *sorter;
    AnyRobustDriver *driver;
    gboolean has_chosen; /* the next two are up to date; choosing again would take long */
    gboolean has_question;
    AnyPair question;
} Robust;

static gpointer start(AnySorter *sorter)
{
    Robust *self = any_arena_array(sorter->arena, Robust, 1);
    self->sorter = sorter;
    self->driver = any_robust_driver_new(sorter->arena, sorter->order, NULL,
                                         any_algorithm_question_limit(sorter->n));
    sorter->noisy_beliefs = self->driver->beliefs;
    return self;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    Robust *self = state;
    if (!self->has_chosen) {
        /* A profile shows what each further question gains, however little. */
        const AnyRobustOptions options = {.at_low_gain = ANY_LOW_GAIN_ASK_TO_LIMIT};
        self->has_question = any_robust_driver_ask(self->driver, options, &self->question);
        self->has_chosen = TRUE;
    }
    *pair = self->question;
    return self->has_question;
}

/* The sorter has put the answer in the order, unless it contradicts it. */
static void tell(gpointer state, gboolean first_is_less)
{
    Robust *self = state;
    AnySorter *sorter = self->sorter;
    const AnyPair less =
        first_is_less ? sorter->pair : (AnyPair){sorter->pair.second, sorter->pair.first};
    any_robust_driver_add_answer(self->driver, less, FALSE);
    self->has_chosen = FALSE;
    any_robust_driver_estimate(self->driver, sorter->list);
    any_sorter_mark_changed(sorter, 0, sorter->n - 1);
}

static void explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const AnySorter *sorter = ((const Robust *)state)->sorter;
    const char *first = explanation->labels[pair.first], *second = explanation->labels[pair.second];
    if (any_pair_tally_total(any_noisy_beliefs_tally(sorter->noisy_beliefs, pair)) > 0)
        any_explanation_say(explanation, LINE_COMPARE,
                            _("%s and %s are asked again: the answers so far may be wrong."), first,
                            second);
    else if (!sorter->noisy_beliefs->is_distrusted &&
             any_order_comparable(sorter->order, pair.first, pair.second))
        any_explanation_say(explanation, LINE_COMPARE,
                            _("%s and %s are asked to check on the judge."), first, second);
    else
        any_explanation_say(explanation, LINE_COMPARE,
                            _("%s and %s are hard to call, and their places are the least sure."),
                            first, second);
    explanation->caption =
        g_strdup(sorter->noisy_beliefs->is_distrusted ? _("the judge has contradicted itself")
                                                      : _("no contradiction so far"));
}

static void add_reason_steps(gconstpointer state, AnyPair pair G_GNUC_UNUSED,
                             AnyLineSteps *line_steps)
{
    const AnyNoisyBeliefs *noisy_beliefs = ((const Robust *)state)->sorter->noisy_beliefs;
    AnyExplanation *explanation =
        &any_line_steps_add(line_steps, ANY_LINE_STEP_REASON)->explanation;
    if (noisy_beliefs->is_distrusted)
        any_explanation_say(explanation, LINE_REVISE_TRUST,
                            _("The answers suggest slips of %.2f and a blur of %.2f."),
                            noisy_beliefs->noise.slips, noisy_beliefs->noise.blur);
    else
        any_explanation_say(explanation, LINE_REVISE_TRUST, "%s",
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
    .has_native_estimate = TRUE,
    .needs_order = TRUE,
    .expects_errors = TRUE,
    .start = start,
    .ask = ask,
    .tell = tell,
    .explain = explain,
    .add_reason_steps = add_reason_steps,
};
