/* What the symbols and words on screen mean. */
#pragma once

#include "engine/metric.h"
#include "engine/order/diagram.h"
#include "view-model/hidden.h"

/* The glossary lists them in this order. */
typedef enum {
    ANY_TERM_ANYTIME,
    ANY_TERM_COMPARISONS,
    ANY_TERM_KNOWN,
    ANY_TERM_D,
    ANY_TERM_A,
    ANY_TERM_DELTA,
    ANY_TERM_RHO,
    ANY_TERM_I,
    ANY_TERM_LEVEL,
    ANY_TERM_PLACE,
    ANY_TERM_ESTIMATE,
    ANY_TERM_FOOTRULE,
    ANY_TERM_KENDALL,
    ANY_TERM_LIST,
    ANY_TERM_PAIRS,
    ANY_TERM_EXTENSION,
    ANY_TERM_EXPECTED,
    ANY_TERM_BAND,
    ANY_TERM_OVERHEAD,
    ANY_TERM_JUDGE,
    ANY_N_TERMS,
    /* The symbols of the pseudocode, together. It has no entry of its own in the glossary, and only
     * any_term_explain() takes it. */
    ANY_TERM_SYMBOLS,
} AnyTerm;

static inline AnyTerm any_metric_term(AnyMetric metric)
{
    return metric == ANY_METRIC_FOOTRULE ? ANY_TERM_FOOTRULE : ANY_TERM_KENDALL;
}

/* An item whose numbers illustrate the terms. A plain value; all zeros for none. */
typedef struct {
    char label[64];
    guint d, a;
    guint place, true_place; /* from 1; 0 where not known */
} AnyTermExample;

AnyTermExample any_term_example_of(const AnyDiagram *diagram, const char *label, AnyItem x);

/* Translated and static. */
const char *any_term_name(AnyTerm term);
const char *any_term_meaning(AnyTerm term);

/* Its name and meaning, then its value for the @example. The caller frees it. */
char *any_term_explain(AnyTerm term, const AnyTermExample *example);

/* All the numbers of an item but the @hidden ones. The caller frees it. */
char *any_term_example_explain(const AnyTermExample *example, AnyHidden hidden);
