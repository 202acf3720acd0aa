/* Reading users' files, and telling what they are. The caller frees every result. */
#pragma once

#include "files/encoding.h"

/* Reads a file, or standard input for "-". Refuses one over @limit bytes. From now on, no output
 * may replace it. */
GString *any_bytes_read(const char *path, gsize limit, GError **error);

/* The same, from the open @descriptor of @path, which stays open. */
GString *any_bytes_read_from(int descriptor, const char *path, gsize limit, GError **error);

/* As any_bytes_read(), but decoded to UTF-8. */
char *any_text_read(const char *path, gsize limit, GError **error);

/* Puts "Cannot use @path." before the message of @error, and returns FALSE. */
gboolean any_prefix_error_with_file(const char *path, GError **error);

/* Whether @path ends in "." and @extension, in any case. */
gboolean any_path_has_extension(const char *path, const char *extension);

/* Whether @mark stands in the first few bytes of the regular file at @path. */
gboolean any_file_start_contains(const char *path, const char *mark);

/* The index of the extension of @path in the NULL-terminated @extensions, or -1 with an error that
 * lists them. */
int any_extension_find(const char *path, const char *const *extensions, GError **error);
