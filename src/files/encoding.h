/* Decodes text from the encodings that people save it in. */
#pragma once

#include "base/base.h"

/* If it is zeroed, the encoding is detected or guessed. */
typedef struct {
    const char *given;   /* a name that iconv knows; nullable */
    const char *guessed; /* set if the bytes did not tell; static */
} AnyEncoding;

/* UTF-8 and every encoding that may be guessed; NULL-terminated. */
extern const char *const any_encoding_names[];

/* Decodes to UTF-8 with \n line ends and no byte-order mark. @encoding is nullable. The caller
 * frees the text. */
char *any_text_decode(const char *bytes, gsize size, AnyEncoding *encoding, GError **error);
