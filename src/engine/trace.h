/* A recorded run, in which any step can be looked at. Going back costs no more than going forward:
 * both replay from the nearest of a few saved states. One thread at a time may use a trace. */
#pragma once

#include "engine/curve.h"
#include "engine/list.h"
#include "engine/step.h"

typedef struct AnyReplay AnyReplay;

typedef struct {
    AnyList *list;
    AnyCurve curve;
    AnyMetric metric;
    AnyNoise noise;
    guint length;                   /* comparisons */
    AnyPair *less;                  /* less[k - 1] is the answer to comparison k */
    guint32 *errors;                /* for k from 0 to length */
    const GError *failure;          /* why a script got no further; NULL if all went well */
    const AnyScript *failed_script; /* that script */
    const GError
        *wrong_answer_error; /* what ended a correct script after a wrong answer; nullable */
    AnyReplay *replay;
} AnyTrace;

/* Runs @curve on @list, of which it takes a reference. The caller frees the trace. A script that
 * fails leaves the run so far. */
AnyTrace *any_trace_record(const AnyList *list, AnyCurve curve, AnyMetric metric, AnyNoise noise,
                           const AnyStop *stop, GError **error);

/* The run that makes just the comparisons @picks, with the estimator ρ. It may end unsorted. */
AnyTrace *any_trace_record_picks(const AnyList *list, const AnyPair *picks, guint count,
                                 const AnyStop *stop, GError **error);

void any_trace_free(AnyTrace *trace);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyTrace, any_trace_free)

/* The state after @k comparisons, from 0 to the length. The caller frees it, before the trace. */
AnyStep *any_trace_step(AnyTrace *trace, guint k);

/* Replays step @k line by line. The line step of the answer still holds the explanation of the
 * question that it answers. */
void any_trace_add_line_steps(AnyTrace *trace, guint k, AnyLineSteps *line_steps);

/* The error after @k comparisons; past the end it stays as it ended. */
static inline guint32 any_trace_error(const AnyTrace *trace, guint k)
{
    return trace->errors[MIN(k, trace->length)];
}

/* Whether the answer to comparison @k, from 1, was wrong. */
static inline gboolean any_trace_is_wrong(const AnyTrace *trace, guint k)
{
    return any_pair_is_wrong(trace->less[k - 1], trace->list->rank);
}
