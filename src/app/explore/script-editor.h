/* Edits and runs one script at a time. Signal: "ran", when its text has become a script. */
#pragma once

#include "script/script.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyScriptEditor, any_script_editor, ANY, SCRIPT_EDITOR, GtkBox)

/* Each shows the editor, brings back any unsaved text, and runs it. A @script of NULL is a new one.
 */
void any_script_editor_open(AnyScriptEditor *self, const AnyScript *script);
void any_script_editor_open_file(AnyScriptEditor *self, const char *path);

/* Opens a lesson's @script, and leaves the keys where they are. NULL closes it again, unless the
 * user has opened another since. */
void any_script_editor_lend(AnyScriptEditor *self, const AnyScript *script);

/* What it last ran; NULL if nothing yet. */
const AnyScript *any_script_editor_script(AnyScriptEditor *self);

/* Marks where its script stands, as the @explanation (nullable) says, and where it ends with the
 * @failure (nullable). */
void any_script_editor_follow(AnyScriptEditor *self, const AnyExplanation *explanation,
                              const GError *failure);
