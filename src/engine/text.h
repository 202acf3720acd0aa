/* Users' text files, and small pieces of text for messages. The caller frees every result. */
#pragma once

#include "engine/base.h"

/* Decodes UTF-8, UTF-16, UTF-32 or Windows-1252 to UTF-8 with \n line ends and no byte-order mark.
 */
char *any_text_decode(const char *bytes, gsize size, GError **error);

/* Reads a file, or standard input for "-". Refuses one over @limit bytes. */
GString *any_bytes_read(const char *path, gsize limit, GError **error);

/* Both of the above. */
char *any_text_read(const char *path, gsize limit, GError **error);

/* @text made safe to quote in a message: valid UTF-8, short, with no control characters. */
char *any_text_excerpt(const char *text);

/* "−2", "0" or "+3". */
char *any_text_signed(int value);

/* Appends @cell in a column of @width characters: to the right, or to the left if it is negative.
 */
void any_text_pad(GString *text, const char *cell, int width);

/* Puts "Cannot use @path." before the message of @error, and returns FALSE. */
gboolean any_blame_file(const char *path, GError **error);
