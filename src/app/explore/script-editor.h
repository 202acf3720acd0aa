/* Edits and runs one script at a time. It keeps unsaved text as a draft, and reloads a file that
 * changes on disk.
 *
 * Signal "compiled": its text has been compiled, and any_script_editor_script() gives the result.
 */
#pragma once

#include "script/script.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyScriptEditor, any_script_editor, ANY, SCRIPT_EDITOR, GtkBox)

/* Each shows the editor, brings back any unsaved text, and runs it. If @script is NULL, it starts a
 * new one. */
void any_script_editor_open(AnyScriptEditor *self, const AnyScript *script);
void any_script_editor_open_file(AnyScriptEditor *self, const char *path);

/* Opens the @script of a course's scene, without taking the keyboard focus. NULL closes the editor
 * again, unless the user has opened another script since. */
void any_script_editor_set_scene_script(AnyScriptEditor *self, const AnyScript *script);

/* The script that it last ran, borrowed; NULL if there is none yet. */
const AnyScript *any_script_editor_script(AnyScriptEditor *self);

/* Shows the line and the variables of the @explanation, and the @failure that ends the run. Both
 * are nullable. Neither is shown if the text has been edited since it was run. */
void any_script_editor_show_step(AnyScriptEditor *self, const AnyExplanation *explanation,
                                 const GError *failure);
