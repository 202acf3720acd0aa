/* The text of a file of numbers, or of an order. */
#pragma once

#include "files/encoding.h"

/* Decodes the file as lists are decoded. A spreadsheet gives its first sheet with anything in it,
 * with tabs between the cells. The caller frees the text. */
char *any_flat_text_read(const char *path, AnyEncoding *encoding, GError **error);
