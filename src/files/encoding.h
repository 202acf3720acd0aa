/* Text in the encodings that people save it in. */
#pragma once

#include "base/base.h"

/* A zeroed one leaves the encoding to be found out. */
typedef struct {
    const char *given;   /* a name that iconv knows; nullable */
    const char *guessed; /* set if the bytes did not tell; static */
} AnyEncoding;

/* What a guess can be, and UTF-8; NULL-terminated. */
extern const char *const any_encoding_names[];

/* Decodes to UTF-8 with \n line ends and no byte-order mark. @encoding is nullable. The caller
 * frees the text. */
char *any_text_decode(const char *bytes, gsize size, AnyEncoding *encoding, GError **error);
