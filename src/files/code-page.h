/* Guesses the legacy code page of a text. */
#pragma once

#include <glib.h>

/* One of any_encoding_names, in which the bytes are valid; NULL if there is none. */
const char *any_guess_code_page(const char *bytes, gsize size);
