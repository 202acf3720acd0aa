#include "view-model/narration.h"

static char *describe_settled(guint settled, AnyHidden hidden)
{
    if (settled == 0)
        return g_strdup(_("That was already implied: the comparison was wasted."));
    if (settled == 1)
        return g_strdup(_("No other pair follows from it."));
    /* A course that has not come to the counts may not have named transitivity either. */
    if (!any_shows(hidden, ANY_ELEMENT_COUNTS))
        return g_strdup_printf(ngettext("The order of %u more pair follows from it.",
                                        "The order of %u more pairs follows from it.", settled - 1),
                               settled - 1);
    return g_strdup_printf(ngettext("That settles %u more pair by transitivity.",
                                    "That settles %u more pairs by transitivity.", settled - 1),
                           settled - 1);
}

static char *describe_error_change(guint32 before, guint32 after)
{
    if (before == after)
        return g_strdup_printf(_("The error stays at %u."), after);
    if (after < before)
        return g_strdup_printf(_("The error falls from %u to %u."), before, after);
    return g_strdup_printf(_("The error rises from %u to %u."), before, after);
}

static char *describe_verdict(const AnyTrace *trace, guint k, const char *const *labels)
{
    const AnyPair less = trace->less[k - 1];
    const char *first = labels[less.first], *second = labels[less.second];
    if (any_trace_is_wrong(trace, k))
        return g_strdup_printf(_("Wrong answer! The judge says %s < %s."), first, second);
    if (trace->list->n_at_most[less.first] == trace->list->n_at_most[less.second])
        return g_strdup_printf(_("%s = %s, so the earlier one counts as smaller."), first, second);
    return g_strdup_printf("%s < %s.", first, second);
}

const AnyPair *any_find_overruled(const AnyTrace *trace, const AnyStep *step)
{
    if (!step->omits_doubted_answers)
        return NULL;
    g_autofree guint16 *places = g_new0(guint16, trace->list->n);
    for (guint p = 0; p < trace->list->n; p++)
        places[step->explanation.list[p]] = p;
    for (guint e = 0; e < step->before.n_edges; e++) {
        const AnyPair *edge = &step->before.edges[e];
        if (any_pair_is_wrong(*edge, trace->list->rank) &&
            places[edge->first] > places[edge->second])
            return edge;
    }
    return NULL;
}

/* What the latest answer does to what is known. */
static char *describe_effect(const AnyTrace *trace, const AnyStep *step, const char *const *labels,
                             AnyHidden hidden)
{
    const AnyPair less = trace->less[step->k - 1];
    const AnyPair *overruled = any_find_overruled(trace, step);
    if (overruled)
        return g_strdup_printf(_("The wrong answer %s < %s is overruled."),
                               labels[overruled->first], labels[overruled->second]);
    if (!any_noise_errs(trace->noise) && !trace->curve.algorithm->expects_errors)
        return describe_settled(step->newly_known, hidden);
    g_autofree AnyItemRelation *relations = any_diagram_relations(&step->before, less.first);
    if (relations[less.second] == ANY_ITEM_RELATION_DESCENDANT)
        return g_strdup(_("That contradicts earlier answers."));
    if (relations[less.second] == ANY_ITEM_RELATION_ANCESTOR)
        return g_strdup(_("That agrees with earlier answers."));
    return describe_settled(MAX(step->newly_known, 1), hidden);
}

/* NULL if the run had no wrong answer, and ended as a sort should. */
static char *describe_unusual_end(const AnyTrace *trace)
{
    guint wrong = 0;
    for (guint k = 1; k <= trace->length; k++)
        if (any_trace_is_wrong(trace, k))
            wrong++;
    const guint32 error = trace->errors[trace->length];
    if (wrong == 0 && error > 0 && trace->curve.algorithm->is_inexact)
        return g_strdup_printf(_("It has ended, with an error of %u."), error);
    if (wrong == 0)
        return NULL;
    if (error == 0)
        return g_strdup_printf(ngettext("The list is sorted, though %u answer was wrong.",
                                        "The list is sorted, though %u answers were wrong.", wrong),
                               wrong);
    return g_strdup_printf(
        ngettext("It has ended, but the list is not sorted: %u wrong answer left an error of %u.",
                 "It has ended, but the list is not sorted: %u wrong answers left an error of %u.",
                 wrong),
        wrong, error);
}

char *any_narrate_answer(const AnyTrace *trace, const AnyStep *step, const char *const *labels,
                         AnyHidden hidden)
{
    if (step->k == 0 && !any_shows(hidden, ANY_ELEMENT_ERROR_VALUE))
        return g_strdup(_("Nothing has been compared yet."));
    if (step->k == 0)
        return g_strdup_printf(
            _("Nothing has been compared yet. The first estimate has an error of %u."),
            step->error);
    if (!labels)
        labels = step->explanation.labels;
    g_autofree char *verdict = describe_verdict(trace, step->k, labels);
    g_autofree char *effect = describe_effect(trace, step, labels, hidden);
    if (!any_shows(hidden, ANY_ELEMENT_ERROR_VALUE))
        return g_strjoin(" ", verdict, effect, NULL);
    g_autofree char *change = describe_error_change(trace->errors[step->k - 1], step->error);
    return g_strjoin(" ", verdict, effect, change, NULL);
}

static char *describe_end(const AnyTrace *trace, AnyHidden hidden)
{
    if (trace->failure)
        return g_strdup(trace->failure->message);
    if (trace->list->n == 1)
        return g_strdup(_("A single item is sorted already."));
    if (trace->wrong_answer_error)
        return g_strdup_printf(_("After a wrong answer, the script ended in an error: %s"),
                               trace->wrong_answer_error->message);
    char *unusual = describe_unusual_end(trace);
    if (unusual)
        return unusual;
    if (!any_shows(hidden, ANY_ELEMENT_REASON))
        return g_strdup(_("The list is sorted."));
    return g_strdup_printf(ngettext("The list is sorted after %u comparison. No algorithm can "
                                    "average fewer than log₂(n!) = %.1f.",
                                    "The list is sorted after %u comparisons. No algorithm can "
                                    "average fewer than log₂(n!) = %.1f.",
                                    trace->length),
                           trace->length, any_comparison_bound(trace->list->n));
}

char *any_narrate_next(const AnyTrace *trace, const AnyStep *step, AnyHidden hidden)
{
    if (!step->has_next)
        return describe_end(trace, hidden);
    const char *const *labels = step->explanation.labels;
    if (!any_shows(hidden, ANY_ELEMENT_REASON))
        return g_strdup_printf(_("%s and %s are compared next."), labels[step->next.first],
                               labels[step->next.second]);
    /* The list of strings ends at its first NULL. */
    const char *remark = step->next_implied ? _("The answer is already implied.") : NULL;
    return g_strjoin(" ", step->explanation.why, remark, NULL);
}

static char *describe_progress(guint k, guint length)
{
    return g_strdup_printf(ngettext("%u of %u comparison", "%u of %u comparisons", length), k,
                           length);
}

char *any_narrate_status(const AnyTrace *trace, const AnyStep *step, AnyHidden hidden)
{
    const guint pairs = any_pair_count(trace->list->n);
    g_autofree char *comparisons = describe_progress(step->k, trace->length);
    g_autofree char *error = g_strdup_printf(_("error %u"), step->error);
    g_autofree char *known = g_strdup_printf(
        ngettext("%u of %u pair known", "%u of %u pairs known", pairs), step->known, pairs);
    if (!any_shows(hidden, ANY_ELEMENT_ERROR_VALUE))
        return g_strjoin(" · ", comparisons, known, NULL);
    return g_strjoin(" · ", comparisons, error, known, NULL);
}

char *any_narrate_runs(AnyRuns *runs, guint k, AnyHidden hidden)
{
    if (runs->n_lanes == 1)
        return any_narrate_status(runs->lanes[0].trace, any_runs_step(runs, 0, k), hidden);
    return describe_progress(k, runs->length);
}

/* Takes ownership of @reason. */
static AnyGuessGrade wrong_guess(char *reason)
{
    return (AnyGuessGrade){.is_right = FALSE, .headline = _("Not that pair"), .reason = reason};
}

AnyGuessGrade any_grade_guess(const AnyTrace *trace, const AnyStep *step, AnyPair guess)
{
    if (any_pair_has(&guess, step->next.first) && any_pair_has(&guess, step->next.second))
        return (AnyGuessGrade){.is_right = TRUE, .headline = _("Right!")};

    const char *first = step->explanation.labels[guess.first];
    const char *second = step->explanation.labels[guess.second];
    g_autofree AnyItemRelation *relations = any_diagram_relations(&step->diagram, guess.first);
    if (relations[guess.second] != ANY_ITEM_RELATION_NONE)
        return wrong_guess(g_strdup_printf(_("%s and %s are already ordered."), first, second));

    const AnyAlgorithm *algorithm = trace->curve.algorithm;
    if (!algorithm->why_not_chosen)
        return wrong_guess(g_strdup_printf(_("Not %s and %s."), first, second));
    g_autofree char *why_not = algorithm->why_not_chosen(&step->diagram, guess, step->next);
    if (why_not)
        return wrong_guess(g_strdup_printf(_("Not %s and %s: %s."), first, second, why_not));
    return (AnyGuessGrade){.is_right = TRUE,
                           .headline = _("Right: just as good!"),
                           .reason = g_strdup(_("A tie goes to the first pair in the input."))};
}

char *any_narrate_guess(const AnyTrace *trace, const AnyStep *step, AnyPair guess,
                        const char **headline)
{
    const AnyGuessGrade grade = any_grade_guess(trace, step, guess);
    g_autofree char *reason = grade.reason;
    *headline = grade.headline;
    if (!reason)
        return g_strdup(step->explanation.why);
    return g_strjoin(" ", reason, step->explanation.why, NULL);
}
