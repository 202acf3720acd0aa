/* The source text of a script that is being edited, and where it is kept. Nothing here touches a
 * widget, so the editor can read, write and compile a copy in a thread. */
#pragma once

#include "script/script.h"

/* It owns its strings. */
typedef struct {
    char *id;
    char *path;        /* NULL if the script has no file */
    char *saved_text;  /* what the file holds, or the original text; NULL until it is read */
    char *edited_text; /* what the user has made of it; nullable */
} AnyScriptSource;

/* Copies the strings. The caller may then set the edited text. */
AnyScriptSource *any_script_source_new(const char *id, const char *path, const char *saved_text);
void any_script_source_clear(AnyScriptSource *source);
void any_script_source_free(AnyScriptSource *source);

/* Reads the saved text from the file, if there is one, and the edited text from the draft, if there
 * is one. */
gboolean any_script_source_read(AnyScriptSource *source, GError **error);

/* Writes the saved text to the file. */
gboolean any_script_source_write(const AnyScriptSource *source, GError **error);

/* Makes a script of the edited text. */
const AnyScript *any_script_source_compile(const AnyScriptSource *source, GError **error);

/* Keeps @text as the draft of @source, or removes the draft for NULL. */
void any_script_source_set_draft(const AnyScriptSource *source, const char *text);
