/* What a path leads to, and which files are the program's inputs. */
#pragma once

#include "base/base.h"

/* Where the links at the end of @path lead, whether or not a file is there. It stops at the name of
 * an open descriptor, such as /dev/fd/1. The caller frees it. */
char *any_follow_links(const char *path);

/* The descriptor of this process that @path names, as /dev/stdout names 1; or -1. */
int any_path_to_descriptor(const char *path);

/* Whether @path can only be written to, not replaced: NULL, "-", a descriptor, a device or a pipe.
 */
gboolean any_path_is_stream(const char *path);

/* Whether both name one file, by any spelling or link, or would if it were made. */
gboolean any_same_file(const char *first, const char *second);

/* Whether @path still leads to the file that is open as @descriptor. */
gboolean any_path_leads_to(const char *path, int descriptor);

/* The inputs, which no output may replace. "-" is standard input. Any thread may call these. */
void any_inputs_add(const char *path);
gboolean any_inputs_include(const char *path);
/* For a document that is saved over its own earlier state. */
void any_inputs_remove(const char *path);
