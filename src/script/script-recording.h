/* The whole run of a script on one list. Lua's state cannot be saved and put back as an algorithm's
 * is, so a script runs once, ahead of the sorter, which then plays its tape. */
#pragma once

#include "engine/algorithm-api/sorter-state.h"
#include "script/script.h"

typedef struct {
    guint16 position;
    AnyItem item;
} AnyRecordedMove;

typedef struct {
    int line;   /* from 1; 0 for none */
    guint text; /* where its variables start in the tape's text */
    int list;   /* where the list as it then stood starts in the tape's lists; -1 for none */
} AnyLineSnapshot;

/* A question, and what led to it. The last frame has no question. Each one's moves and notes start
 * where those of the frame before end, and its last note is that of the question. */
typedef struct {
    AnyPair pair;
    guint moves_end, notes_end;
} AnyRecordedStep;

typedef struct {
    GArray *frames, *moves, *notes;
    GArray *lists;        /* of AnyItem */
    GString *text;        /* strings, each with its zero */
    GError *error;        /* why it ends early; nullable */
    GError *misled_error; /* in its place, if only a wrong answer led to it; nullable */
    AnyScriptOutcome outcome;
} AnyScriptRecording;

/* Never NULL, and with at least one frame. The caller frees it.
 *
 * A run that got a wrong answer cannot be judged by its result. So the script also runs with true
 * answers, and the tape has an error if it then fails. */
AnyScriptRecording *any_script_record(const AnyScript *script, guint n,
                                      const AnySimulation *simulation);
void any_script_recording_free(AnyScriptRecording *recording);
