#include "view-model/narration.h"
#include "view-model/view-settings.h"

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

static char *describe_error(guint32 before, guint32 after)
{
    if (before == after)
        return g_strdup_printf(_("The error stays at %u."), after);
    return g_strdup_printf(after < before ? _("The error falls from %u to %u.")
                                          : _("The error rises from %u to %u."),
                           before, after);
}

static char *describe_verdict(const AnyTrace *trace, guint k, const char *const *labels)
{
    const AnyPair less = trace->less[k - 1];
    const char *first = labels[less.first], *second = labels[less.second];
    if (any_trace_is_wrong(trace, k))
        return g_strdup_printf(_("Wrong answer! The judge says %s < %s."), first, second);
    if (trace->list->height[less.first] == trace->list->height[less.second])
        return g_strdup_printf(_("%s = %s, so the earlier one counts as smaller."), first, second);
    return g_strdup_printf("%s < %s.", first, second);
}

const AnyPair *any_find_overruled(const AnyTrace *trace, const AnyStep *step)
{
    if (!step->is_weighed)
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

static char *describe_effect(const AnyTrace *trace, const AnyStep *step, const char *const *labels,
                             AnyHidden hidden)
{
    const AnyPair less = trace->less[step->k - 1], *overruled = any_find_overruled(trace, step);
    if (overruled)
        return g_strdup_printf(_("The wrong answer %s < %s is overruled."),
                               labels[overruled->first], labels[overruled->second]);
    if (!any_noise_errs(trace->noise) && !trace->curve.algorithm->expects_errors)
        return describe_settled(step->settled, hidden);
    g_autofree AnyItemRelation *kin = any_diagram_relations(&step->before, less.first);
    if (kin[less.second] == ANY_ITEM_RELATION_DESCENDANT)
        return g_strdup(_("That contradicts earlier answers."));
    if (kin[less.second] == ANY_ITEM_RELATION_ANCESTOR)
        return g_strdup(_("That agrees with earlier answers."));
    return describe_settled(MAX(step->settled, 1), hidden);
}

/* NULL unless the run went otherwise than a sort should. */
static char *describe_mishap(const AnyTrace *trace)
{
    guint wrong = 0;
    for (guint k = 1; k <= trace->length; k++)
        wrong += any_trace_is_wrong(trace, k);
    const guint32 error = trace->errors[trace->length];
    if (wrong == 0)
        return error > 0 && trace->curve.algorithm->is_inexact
                   ? g_strdup_printf(_("It has ended, with an error of %u."), error)
                   : NULL;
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
    g_autofree char *answer = describe_verdict(trace, step->k, labels);
    g_autofree char *settled = describe_effect(trace, step, labels, hidden);
    g_autofree char *error = describe_error(trace->errors[step->k - 1], step->error);
    return g_strjoin(" ", answer, settled,
                     any_shows(hidden, ANY_ELEMENT_ERROR_VALUE) ? error : NULL, NULL);
}

char *any_narrate_next(const AnyTrace *trace, const AnyStep *step, AnyHidden hidden)
{
    if (trace->failure && !step->has_next)
        return g_strdup(trace->failure->message);
    if (trace->list->n == 1)
        return g_strdup(_("A single item is sorted already."));
    if (trace->misled_error && !step->has_next)
        return g_strdup_printf(_("After a wrong answer, the script ended in an error: %s"),
                               trace->misled_error->message);
    char *mishap = step->has_next ? NULL : describe_mishap(trace);
    if (mishap)
        return mishap;
    if (!any_shows(hidden, ANY_ELEMENT_REASON))
        return step->has_next ? g_strdup_printf(_("%s and %s are compared next."),
                                                step->explanation.labels[step->next.first],
                                                step->explanation.labels[step->next.second])
                              : g_strdup(_("The list is sorted."));
    if (!step->has_next)
        return g_strdup_printf(ngettext("The list is sorted after %u comparison. No algorithm can "
                                        "average fewer than log₂(n!) = %.1f.",
                                        "The list is sorted after %u comparisons. No algorithm can "
                                        "average fewer than log₂(n!) = %.1f.",
                                        trace->length),
                               trace->length, any_comparison_bound(trace->list->n));
    return g_strjoin(" ", step->explanation.why,
                     step->next_implied ? _("The answer is already implied.") : NULL, NULL);
}

char *any_narrate_status(const AnyTrace *trace, const AnyStep *step, AnyHidden hidden)
{
    const guint n = trace->list->n, pairs = any_pair_count(n);
    g_autofree char *comparisons =
        g_strdup_printf(ngettext("%u of %u comparison", "%u of %u comparisons", trace->length),
                        step->k, trace->length);
    g_autofree char *error = g_strdup_printf(_("error %u"), step->error);
    g_autofree char *known = g_strdup_printf(
        ngettext("%u of %u pair known", "%u of %u pairs known", pairs), step->known, pairs);
    return any_shows(hidden, ANY_ELEMENT_ERROR_VALUE)
               ? g_strjoin(" · ", comparisons, error, known, NULL)
               : g_strjoin(" · ", comparisons, known, NULL);
}

char *any_narrate_runs(AnyRuns *runs, guint k, AnyHidden hidden)
{
    if (runs->n_lanes == 1)
        return any_narrate_status(runs->lanes[0].trace, any_runs_step(runs, 0, k), hidden);
    return g_strdup_printf(ngettext("%u of %u comparison", "%u of %u comparisons", runs->length), k,
                           runs->length);
}

AnyGuessGrade any_grade_guess(const AnyTrace *trace, const AnyStep *step, AnyPair guess)
{
    const char *x = step->explanation.labels[guess.first],
               *y = step->explanation.labels[guess.second], *wrong = _("Not that pair");
    if (any_pair_has(&guess, step->next.first) && any_pair_has(&guess, step->next.second))
        return (AnyGuessGrade){TRUE, _("Right!"), NULL};
    g_autofree AnyItemRelation *kin = any_diagram_relations(&step->diagram, guess.first);
    if (kin[guess.second] != ANY_ITEM_RELATION_NONE)
        return (AnyGuessGrade){FALSE, wrong,
                               g_strdup_printf(_("%s and %s are already ordered."), x, y)};
    if (!trace->curve.algorithm->judge)
        return (AnyGuessGrade){FALSE, wrong, g_strdup_printf(_("Not %s and %s."), x, y)};
    g_autofree char *reason = trace->curve.algorithm->judge(&step->diagram, guess, step->next);
    if (reason)
        return (AnyGuessGrade){FALSE, wrong,
                               g_strdup_printf(_("Not %s and %s: %s."), x, y, reason)};
    return (AnyGuessGrade){TRUE, _("Right: just as good!"),
                           g_strdup(_("A tie goes to the first pair in the input."))};
}

char *any_narrate_guess(const AnyTrace *trace, const AnyStep *step, AnyPair guess,
                        const char **verdict)
{
    const AnyGuessGrade judged = any_grade_guess(trace, step, guess);
    g_autofree char *reason = judged.reason;
    *verdict = judged.verdict;
    return reason ? g_strjoin(" ", reason, step->explanation.why, NULL)
                  : g_strdup(step->explanation.why);
}
