/* What a web page plays: every scene of a lesson, as pictures and words in one JSON object. */
#pragma once

#include "course/course.h"

typedef struct {
    guint every;         /* only every so many steps are kept, or fewer */
    gsize budget;        /* about how many bytes it may take, which thins long runs further */
    const AnyStop *stop; /* nullable */
    void (*progress)(guint done, guint total, gpointer data); /* nullable */
    gpointer data;
} AnyWebOptions;

/* Of a checked @lesson. The caller frees it. */
GString *any_page_data_new(const AnyLesson *lesson, const AnyWebOptions *web_options,
                           GError **error);
