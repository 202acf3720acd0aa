/* Sentences about a step, made from its real state. They are translated plain text, which the
 * caller frees. */
#pragma once

#include "engine/trace.h"

/* What the latest comparison found, what it settled, and what the error did.
 * @labels name the items; NULL stands for their values. */
char *any_narrate_answer(const AnyTrace *trace, const AnyStep *step, const char *const *labels);

/* A wrong edge that the algorithm turns against at this step, borrowed from it; or NULL. */
const AnyPair *any_find_overruled(const AnyTrace *trace, const AnyStep *step);

/* Why the next pair is asked or, at the end, how the run went. */
char *any_narrate_next(const AnyTrace *trace, const AnyStep *step);

/* "4 of 7 comparisons · error 2 · 7 of 10 pairs known" */
char *any_narrate_status(const AnyTrace *trace, const AnyStep *step);

/* Why @guess is not the next pair, if it is not; then why the algorithm asks what it does.
 * @verdict gets a word or two on the guess, which are static. */
char *any_narrate_guess(const AnyTrace *trace, const AnyStep *step, AnyPair guess,
                        const char **verdict);
