/* Every export of a course, for the window and for `anysort render` alike. */
#pragma once

#include "course/course.h"
#include "export/export-options.h"

/* NULL-terminated. */
const char *const *any_export_kind_extensions(AnyExportKind kind);

/* A web page gets all the scenes, and any other export the first. It checks everything it can
 * before the work starts. Any thread may call it. */
gboolean any_course_export(const AnyCourse *course, const AnyExportOptions *options,
                           GError **error);
