/* What a web page plays: every scene of a course, as pictures and words in one JSON object.
 * resources/web/player.js reads it, and describes its members. */
#pragma once

#include "course/course.h"

typedef struct {
    guint every;         /* only every so many steps are kept, or fewer */
    const AnyStop *stop; /* nullable */
    void (*progress)(guint done, guint total, gpointer data); /* nullable */
    gpointer progress_data;
} AnyWebOptions;

/* Of a checked @course. Steps of long runs are left out, to stay near @budget bytes. The caller
 * frees the result. */
GString *any_page_data_new(const AnyCourse *course, const AnyWebOptions *options, gsize budget,
                           GError **error);
