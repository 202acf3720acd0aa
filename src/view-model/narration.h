/* Sentences about a step, made from its real state. They are translated plain text, which the
 * caller frees. They leave out what is @hidden; see any_shows(). */
#pragma once

#include "view-model/hidden.h"
#include "view-model/runs.h"

/* What the latest comparison found, what it settled, and how the error changed.
 * @labels name the items; NULL stands for their values. */
char *any_narrate_answer(const AnyTrace *trace, const AnyStep *step, const char *const *labels,
                         AnyHidden hidden);

/* A wrong edge that the algorithm stops believing at this step, or NULL. It is borrowed from @step.
 */
const AnyPair *any_find_overruled(const AnyTrace *trace, const AnyStep *step);

/* Why the next pair is asked or, at the end, how the run went. */
char *any_narrate_next(const AnyTrace *trace, const AnyStep *step, AnyHidden hidden);

/* "4 of 7 comparisons · error 2 · 7 of 10 pairs known" */
char *any_narrate_status(const AnyTrace *trace, const AnyStep *step, AnyHidden hidden);

/* The same for one lane; for several, only "4 of 7 comparisons". */
char *any_narrate_runs(AnyRuns *runs, guint k, AnyHidden hidden);

/* How good a student's guess at the next pair is. */
typedef struct {
    gboolean is_right;    /* it is the next pair, or lost only a tie */
    const char *headline; /* a word or two; static */
    char *reason;         /* why it is not the next pair; NULL if it is. The caller frees it. */
} AnyGuessGrade;

AnyGuessGrade any_grade_guess(const AnyTrace *trace, const AnyStep *step, AnyPair guess);

/* Why @guess is not the next pair, if it is not; then why the algorithm asks what it does.
 * @headline gets that of the guess's grade. */
char *any_narrate_guess(const AnyTrace *trace, const AnyStep *step, AnyPair guess,
                        const char **headline);
