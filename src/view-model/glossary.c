#include "view-model/glossary.h"

#include "base/text.h"

#define MAX_LABEL_LETTERS 14

static const struct {
    const char *name, *meaning;
} TERMS[ANY_N_TERMS] = {
    [ANY_TERM_ANYTIME] =
        {N_("Anytime sort"),
         N_("A sort that can be stopped after any comparison, and still gives a good estimate of the order. It is for when comparisons are costly.")},
    [ANY_TERM_COMPARISONS] =
        {N_("Comparisons, k"),
         N_("One comparison asks which of two items is smaller. k is how many have been made.")},
    [ANY_TERM_KNOWN] =
        {N_("What is known"),
         N_("All that the answers imply: a partial order. A line joins two items with nothing known between them, the greater above. If A < B and B < C, then A < C is known too.")},
    [ANY_TERM_D] = {"d",
                    N_("How many items are known to be at or below an item, itself included.")},
    [ANY_TERM_A] = {"a",
                    N_("How many items are known to be at or above an item, itself included.")},
    [ANY_TERM_DELTA] =
        {N_("Δ (delta)"),
         N_("d − a. It is positive for an item that is known to be above more items than below.")},
    [ANY_TERM_RHO] =
        {N_("ρ (rho)"),
         N_("d / (d + a), from 0 to 1: a guess at how far up the sorted list an item belongs.")},
    [ANY_TERM_I] = {"I", N_("d + a: how much is known about an item.")},
    [ANY_TERM_LEVEL] =
        {N_("Level"),
         N_("An item’s height: how long a chain is known below it, against the one above.")},
    [ANY_TERM_PLACE] = {N_("Estimated place"),
                        N_("Where the item stands in the estimate, from 1 for the smallest.")},
    [ANY_TERM_ESTIMATE] =
        {N_("Estimate"),
         N_("The order that is announced if the sort stops now, smallest first. A bar is as tall as its item really is. An estimator is a rule that makes it, such as “sort by ρ”; native means the algorithm’s own list.")},
    [ANY_TERM_FOOTRULE] =
        {N_("Error: Spearman’s footrule"),
         N_("How far each item of the estimate is from its true place, added up. It is 0 for the sorted list.")},
    [ANY_TERM_KENDALL] = {N_("Error: Kendall’s distance"),
                          N_("How many pairs the estimate has the wrong way round.")},
    [ANY_TERM_LIST] =
        {N_("The algorithm’s list"),
         N_("The items as the algorithm holds them. Brackets are the stretches that it works on; solid items are in their final place.")},
    [ANY_TERM_PAIRS] =
        {N_("Triangle of pairs"),
         N_("A cell for each pair of items. It is open until their order is known.")},
    [ANY_TERM_EXTENSION] =
        {N_("Linear extension"),
         N_("A full order that agrees with every answer. All are equally likely, which gives each item its chance of each rank.")},
    [ANY_TERM_EXPECTED] =
        {N_("Expected error"),
         N_("The mean error of an estimate over all full orders that agree with the answers.")},
    [ANY_TERM_BAND] =
        {N_("Median and band"),
         N_("Half of the lists did better than the line. The band holds 95 lists in 100.")},
    [ANY_TERM_OVERHEAD] =
        {N_("Overhead"),
         N_("How many more comparisons a sort takes than log₂(n!), the least that any can average on n items.")},
    [ANY_TERM_JUDGE] =
        {N_("Judge, slips and blur"),
         N_("The judge gives the answers. Slips reverse an answer at random; blur confuses items that are close.")},
};

AnyTermExample any_term_example_of(const AnyDiagram *diagram, const char *label, AnyItem x)
{
    AnyTermExample example = {.d = diagram->d[x], .a = diagram->a[x]};
    g_autofree char *brief = any_text_shorten(label, MAX_LABEL_LETTERS);
    g_strlcpy(example.label, brief, sizeof example.label);
    return example;
}

const char *any_term_name(AnyTerm term)
{
    return _(TERMS[term].name);
}

const char *any_term_meaning(AnyTerm term)
{
    return _(TERMS[term].meaning);
}

/* The value of @term for the @example; NULL if an item has none. The caller frees it. */
static char *describe_value(AnyTerm term, const AnyTermExample *example)
{
    const guint d = example->d, a = example->a;
    g_autofree char *delta = any_text_signed((int)d - (int)a);
    switch (term) {
    case ANY_TERM_KNOWN:
    case ANY_TERM_LEVEL:
        return g_strdup_printf(_("%u known below it, %u above"), d - 1, a - 1);
    case ANY_TERM_D:
        return g_strdup_printf(_("d = %u  (itself and %u below)"), d, d - 1);
    case ANY_TERM_A:
        return g_strdup_printf(_("a = %u  (itself and %u above)"), a, a - 1);
    case ANY_TERM_DELTA:
        return g_strdup_printf("Δ = d − a = %u − %u = %s", d, a, delta);
    case ANY_TERM_RHO:
        return g_strdup_printf("ρ = d / (d + a) = %u/%u = %.2f", d, d + a, (double)d / (d + a));
    case ANY_TERM_I:
        return g_strdup_printf("I = d + a = %u", d + a);
    case ANY_TERM_PLACE:
    case ANY_TERM_ESTIMATE:
    case ANY_TERM_FOOTRULE:
        if (example->true_place == 0)
            return NULL;
        return g_strdup_printf(_("estimated place %u, true place %u: %d off"), example->place,
                               example->true_place,
                               ABS((int)example->place - (int)example->true_place));
    default:
        return NULL;
    }
}

/* Every real item has a d of at least 1. */
static gboolean has_item(const AnyTermExample *example)
{
    return example->d > 0;
}

static char *explain_symbols(const AnyTermExample *example)
{
    const char *meaning = _(
        "The pseudocode’s marked line is the one at work. A pair is open while its order is not known.");
    if (!has_item(example))
        return g_strdup(meaning);
    g_autofree char *numbers = any_term_example_explain(example, ANY_NOTHING_HIDDEN);
    return g_strjoin("\n", meaning, numbers, NULL);
}

char *any_term_explain(AnyTerm term, const AnyTermExample *example)
{
    if (term == ANY_TERM_SYMBOLS)
        return explain_symbols(example);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%s\n%s", any_term_name(term), any_term_meaning(term));
    g_autofree char *value = has_item(example) ? describe_value(term, example) : NULL;
    if (value) {
        g_string_append_c(text, '\n');
        g_string_append_printf(text, _("Item %s: %s"), example->label, value);
    }
    return g_string_free(text, FALSE);
}

static void append_value_line(GString *text, AnyTerm term, const AnyTermExample *example)
{
    g_autofree char *value = describe_value(term, example);
    g_string_append_printf(text, "\n%s", value);
}

char *any_term_example_explain(const AnyTermExample *example, AnyHidden hidden)
{
    GString *text = g_string_new(NULL);
    g_string_printf(text, _("Item %s"), example->label);
    if (any_shows(hidden, ANY_ELEMENT_COUNTS)) {
        append_value_line(text, ANY_TERM_D, example);
        append_value_line(text, ANY_TERM_A, example);
    } else {
        append_value_line(text, ANY_TERM_KNOWN, example);
    }
    if (any_shows(hidden, ANY_ELEMENT_DELTA))
        append_value_line(text, ANY_TERM_DELTA, example);
    if (any_shows(hidden, ANY_ELEMENT_RHO))
        append_value_line(text, ANY_TERM_RHO, example);
    if (any_shows(hidden, ANY_ELEMENT_DELTA) && any_shows(hidden, ANY_ELEMENT_INFORMATION))
        append_value_line(text, ANY_TERM_I, example);
    return g_string_free(text, FALSE);
}
