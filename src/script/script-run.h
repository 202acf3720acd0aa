/* Runs a script's sort() or choose() once in a sandbox, answers its questions, and records it. */
#pragma once

#include "script/sandbox/sandbox.h"
#include "script/script-recording.h"
#include "script/script.h"
#include "script/sort-result.h"

typedef struct {
    const AnyScript *script;
    const AnySimulation *simulation;
    guint n;
    /* It has an error if the script was ended early, but none for a wrong result. */
    AnyScriptRecording *recording;
    gboolean got_wrong_answer;
    AnySandboxLimit limit_reached;

    /* These are set only once sort() has returned. */
    AnySortResult result;
    AnySortFault fault;
    int sort_line; /* where sort() starts */
} AnyScriptRun;

/* The run belongs to @arena, but its recording belongs to the caller. */
const AnyScriptRun *any_script_run(AnyArena *arena, const AnyScript *script, guint n,
                                   const AnySimulation *simulation);
