/* Reads a text file or a spreadsheet as plain text, for the parsers of numbers and of orders. */
#pragma once

#include "files/encoding.h"

/* Decodes the file as lists are decoded. A spreadsheet gives the plain values of its main sheet,
 * with tabs between the cells. What a person should know of that is added to @notes, translated.
 * The caller frees the text. */
char *any_file_read_as_text(const char *path, AnyEncoding *encoding, GPtrArray *notes,
                            GError **error);
