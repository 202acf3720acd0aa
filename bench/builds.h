/* This build of anysort against another, in turns in one run. */
#pragma once

#include <glib.h>

/* @self and @other are the paths of the two programs. FALSE if one fails, or if their results
 * differ. */
gboolean compare_builds(const char *self, const char *other);
