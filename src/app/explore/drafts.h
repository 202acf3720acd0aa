/* The unsaved text of scripts, kept as plain Lua files so that a crash loses none of it. */
#pragma once

#include <glib.h>

/* Where the draft of a script lies: of that at @path or, for NULL, of that with the @text. The
 * caller frees it. */
char *any_draft_path(const char *path, const char *text);

/* Writes @text, or removes the draft for NULL: in the background, and in the order of the calls. */
void any_draft_keep(const char *draft, const char *text);

/* Waits until that is done. */
void any_drafts_flush(void);

/* NULL if there is none. It waits for the disk, and the caller frees the text. */
char *any_draft_read(const char *draft);
