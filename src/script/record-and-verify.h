/* Records a script on one list, and decides whether the script is at fault for how it ended. */
#pragma once

#include "script/script-recording.h"
#include "script/script.h"

/* The recording is never NULL, and has at least one step. The caller frees it.
 *
 * It has an error if the script failed or left a wrong result. After a wrong answer, neither proves
 * a fault. So the script then runs again with true answers, and the error is that of this run. */
AnyScriptRecording *any_script_record(const AnyScript *script, guint n,
                                      const AnySimulation *simulation);
