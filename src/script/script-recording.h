/* The whole run of a script on one list. Lua's state cannot be saved and put back as an algorithm's
 * is, so a script runs once, ahead of the sorter, which then plays this recording back. */
#pragma once

#include "engine/algorithm-api/simulation.h"

/* A change to the script's own estimate: the item now stands at that position. */
typedef struct {
    guint16 position;
    AnyItem item;
} AnyRecordedMove;

#define ANY_SNAPSHOT_NO_LIST (-1)

/* The state of the script at one of its lines. */
typedef struct {
    int line;         /* from 1; 0 if it is unknown */
    guint text_start; /* in the recording's texts; at 0, there is an empty one */
    int list_start;   /* in the recording's lists, or ANY_SNAPSHOT_NO_LIST */
} AnyLineSnapshot;

/* A question, and what led to it. Its moves and snapshots start where those of the step before end.
 * Its last snapshot is that of the question. */
typedef struct {
    AnyPair question; /* unused in the last step, which holds what follows the last answer */
    guint moves_end, snapshots_end;
} AnyRecordedStep;

typedef struct {
    GArray *steps;     /* of AnyRecordedStep */
    GArray *moves;     /* of AnyRecordedMove */
    GArray *snapshots; /* of AnyLineSnapshot; only a traced run has any */
    GArray *lists;     /* of AnyItem: the script's list at each snapshot, one after another */
    GString *texts;    /* the variables at each snapshot; each text ends in a zero byte */
    GError *error;     /* why the run failed; nullable */
    /* In place of that error, if only a wrong answer led to it; nullable. */
    GError *wrong_answer_error;
    AnyScriptOutcome outcome;
} AnyScriptRecording;

/* An empty one, which the caller frees. */
AnyScriptRecording *any_script_recording_new(void);
void any_script_recording_free(AnyScriptRecording *recording);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyScriptRecording, any_script_recording_free)

/* Adds a step, with the moves and snapshots that came since the one before. */
void any_script_recording_add_step(AnyScriptRecording *recording, AnyPair question);
