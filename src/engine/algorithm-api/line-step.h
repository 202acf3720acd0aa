/* One line of the pseudocode at work. The beats of a step lead from its answer to the next
 * question. */
#pragma once

#include "engine/algorithm-api/explanation.h"

/* A beat lists no more pairs than this. */
#define ANY_MAX_BEAT_PAIRS 16

typedef enum {
    ANY_BEAT_ANSWER,   /* its pairs follow from the answer */
    ANY_BEAT_MOVE,     /* the algorithm acts on the answer */
    ANY_BEAT_REASON,   /* it chooses the next question; its pairs are the candidates */
    ANY_BEAT_QUESTION, /* the step as it is usually shown */
} AnyBeatKind;

typedef struct {
    AnyPair pair;
    guint figure;    /* what it is judged by; 0 for none */
    gboolean is_out; /* it has lost by that */
} AnyCandidate;

typedef struct {
    AnyBeatKind kind;
    AnyExplanation explanation;
    AnyCandidate pairs[ANY_MAX_BEAT_PAIRS];
    guint n_pairs;
} AnyBeat;

typedef struct {
    const char *const *labels; /* borrowed */
    GArray *beats;             /* of AnyBeat */
} AnyBeats;

AnyBeats *any_beats_new(const char *const *labels);
void any_beats_free(AnyBeats *beats);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyBeats, any_beats_free)

/* An empty beat, for the caller to fill in; borrowed until the next is added. */
AnyBeat *any_beats_add(AnyBeats *beats, AnyBeatKind kind);

/* A move on @line. The untranslated @format takes the labels of @items, of which the first is
 * marked in the @list of @n items. With no list (NULL), the step's own is shown. */
void any_beats_add_move(AnyBeats *beats, int line, const char *format, AnyPair items,
                        const AnyItem *list, guint n);
