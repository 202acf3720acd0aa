/* The built-in examples, which are ordinary lesson files compiled in from resources/examples. */
#pragma once

#include "course/course.h"

/* The example that teaches the whole subject. */
#define ANY_COURSE_ID "course"

/* In menu order; NULL-terminated. */
extern const char *const any_example_ids[];

/* Its words are translated. The caller owns it. */
AnyCourse *any_example_load(const char *id, GError **error);
