/* A ranking as it stands: all that a window or a terminal shows. Immutable and reference-counted.
 */
#pragma once

#include "ranking/knowledge.h"

typedef struct {
    AnyItem item; /* its number in the history */
    AnyItem node; /* and in the diagram, where equal items share one */
    const char *name, *picture;
    AnyItemDetails details;
    guint rank;      /* from 1; equal items share the best of their places */
    guint low, high; /* its true rank lies here about nine times in ten */
} AnyStanding;

typedef struct {
    guint number; /* in the history */
    const char *better, *worse;
    gboolean equal;
} AnyGivenAnswer;

typedef struct {
    guint n;
    AnyStanding *rows;     /* best first */
    GArray *answers;       /* of AnyGivenAnswer: those that stand, oldest first */
    guint remaining;       /* about how many questions are left; 0 only when complete */
    double expected_error; /* the mean distance of an item from its true place */
    gboolean complete;
    guint top;     /* how many of the best are wanted; 0 for all */
    guint leaders; /* how many of them are in their places for certain */
    AnyDiagram diagram;

    const AnyStanding *left, *right; /* the open question; NULL if there is none */
    gboolean can_undo, can_redo;
    GStringChunk *strings;
    GPtrArray *details; /* of AnyDetails: the tables that the rows borrow */
} AnyStandings;

/* @question (nullable) holds items, the left one first. */
AnyStandings *any_standings_new(const AnyHistory *history, AnyKnowledge *knowledge, guint top,
                                const AnyPair *question);
AnyStandings *any_standings_ref(const AnyStandings *standings);
void any_standings_unref(AnyStandings *standings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyStandings, any_standings_unref)

/* From 0 to 1, which it is exactly when the ranking is complete. */
double any_standings_progress(const AnyStandings *standings);

/* The caller frees these translated texts. */

/* "12 answered · about 9 to go · items are typically within 2 places" */
char *any_standings_describe(const AnyStandings *standings);

/* Why there is no question. Static. */
const char *any_standings_ending(const AnyStandings *standings);

/* "3–7", or "" where the rank is sure. */
char *any_standing_range(const AnyStanding *standing);
