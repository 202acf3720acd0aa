/* The rankings that were used lately: those that the window has opened, and those that the terminal
 * has saved in the usual folder. */
#pragma once

#include "app/services/background-work.h"

typedef struct {
    char *path;
    char *state; /* how far it is, and when it last changed; translated */
} AnyRecentRanking;

/* Puts the ranking at @path at the top. */
void any_recent_rankings_remember(const char *path);

/* The URIs that were remembered. The caller frees them. */
GStrv any_recent_rankings_uris(void);

/* Work for a thread: from those @uris to a GArray of AnyRecentRanking, newest first. */
gpointer any_recent_rankings_list(gpointer uris, const AnyStop *stop, GError **error);
