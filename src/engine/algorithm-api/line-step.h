/* A line step shows one line of the pseudocode at work. The line steps of a step lead from its
 * answer to the next question. */
#pragma once

#include "engine/algorithm-api/explanation.h"

/* A line step lists no more pairs than this. */
#define ANY_MAX_LINE_STEP_PAIRS 16

typedef enum {
    ANY_LINE_STEP_ANSWER,   /* its pairs follow from the answer */
    ANY_LINE_STEP_MOVE,     /* the algorithm acts on the answer */
    ANY_LINE_STEP_REASON,   /* it chooses the next question; its pairs are the candidates */
    ANY_LINE_STEP_QUESTION, /* the step as it is usually shown */
} AnyLineStepKind;

typedef struct {
    AnyPair pair;
    guint rating;           /* the number by which the candidates are compared; 0 for none */
    gboolean is_eliminated; /* another candidate has a better one */
} AnyCandidate;

typedef struct {
    AnyLineStepKind kind;
    AnyExplanation explanation;
    AnyCandidate pairs[ANY_MAX_LINE_STEP_PAIRS];
    guint n_pairs;
} AnyLineStep;

typedef struct {
    const char *const *labels; /* borrowed */
    GArray *line_steps;        /* of AnyLineStep */
} AnyLineSteps;

AnyLineSteps *any_line_steps_new(const char *const *labels);
void any_line_steps_free(AnyLineSteps *line_steps);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyLineSteps, any_line_steps_free)

/* Adds an empty line step, for the caller to fill in. It is borrowed until the next is added. */
AnyLineStep *any_line_steps_add(AnyLineSteps *line_steps, AnyLineStepKind kind);

/* Adds a move made on @line. The untranslated @format takes the labels of @items, of which the
 * first is marked in the @list of @n items. With no list (NULL), the step's own is shown. */
void any_line_steps_add_move(AnyLineSteps *line_steps, int line, const char *format, AnyPair items,
                             const AnyItem *list, guint n);
