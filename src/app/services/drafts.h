/* Unsaved scripts and courses, kept as plain files so that a crash loses none of them. */
#pragma once

#include <glib.h>

/* Where a draft lies. Its @origin is any text that tells it from others, such as the path that it
 * was opened from. The caller frees the result. */
char *any_draft_path(const char *origin, const char *extension);

/* Writes @text, or removes the draft for NULL: in the background, and in the order of the calls. */
void any_draft_keep(const char *draft, const char *text);

/* Waits until every draft is written or removed. */
void any_drafts_flush(void);

/* The text of a draft, or NULL if there is none. It waits for the disk, and the caller frees the
 * text. */
char *any_draft_read(const char *draft);
