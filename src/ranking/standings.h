/* A ranking as it stands: all that a window or a terminal shows. Immutable and reference-counted.
 */
#pragma once

#include "rank-inference/rank-estimate.h"
#include "ranking/history-model.h"

#define ANY_MAX_TIERS 100

/* What is wanted of a ranking. It is not saved. */
typedef struct {
    AnyGoal goal;
    guint tiers; /* how many to cut it into; 0 for none */
} AnyRankingOptions;

typedef struct {
    AnyItem item; /* its number in the history */
    AnyItem node; /* and in the diagram, where equal items share one */
    const char *name, *picture;
    AnyItemDetails details;
    guint rank;      /* from 1; equal items share the best of their places */
    guint low, high; /* its true rank lies here about nine times in ten */
    guint tier;      /* from 1, the best; 0 for none */
} AnyStanding;

typedef struct {
    guint number; /* in the history */
    const char *better, *worse;
    gboolean equal;
    guint places_against; /* by how many places the ranking goes against it; else 0 */
    AnyPair items;        /* the better first */
} AnyGivenAnswer;

typedef struct {
    guint n;
    AnyStanding *rows;     /* best first */
    GArray *answers;       /* of AnyGivenAnswer: those not withdrawn, oldest first */
    GArray *doubted;       /* those that the ranking goes against, by the most places first */
    guint remaining;       /* about how many questions are left */
    double expected_error; /* the mean distance of an item from its true place */
    AnyStage stage;
    gboolean complete;
    gboolean is_trusting; /* every answer is taken as true */
    guint top;            /* how many of the best are wanted; 0 for all */
    guint top_settled;    /* how many of them are in their places */
    guint tiers;
    AnyDiagram diagram;

    const AnyStanding *left, *right; /* the open question; NULL if there is none */
    gboolean can_undo, can_redo;
    GStringChunk *strings;
    GPtrArray *details; /* of AnyDetails: the tables that the rows borrow */
} AnyStandings;

/* @question (nullable) holds items, the left one first. */
AnyStandings *any_standings_new(const AnyHistory *history, const AnyHistoryModel *history_model,
                                AnyRankingOptions options, const AnyPair *question);
AnyStandings *any_standings_ref(const AnyStandings *standings);
void any_standings_unref(AnyStandings *standings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyStandings, any_standings_unref)

/* From 0 to 1, which it is when the ranking is complete, or more questions would gain little. */
double any_standings_progress(const AnyStandings *standings);
