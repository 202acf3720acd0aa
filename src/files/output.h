/* All output goes through here. A stream, such as a pipe, is written to directly. A file is
 * replaced whole or not at all, and keeps its mode; symbolic links to it are followed. A file that
 * is one of the inputs (see paths.h) is never replaced. */
#pragma once

#include "base/base.h"

#include <stdio.h>

/* Finds out, before the work starts, whether @path can be written. It leaves nothing behind. */
gboolean any_output_check(const char *path, GError **error);

/* Makes the folder @path if need be, and checks that files can be written in it. */
gboolean any_output_make_folder(const char *path, GError **error);

/* A file that takes the place of its path only when committed. */
typedef struct {
    FILE *stream;
    char *path;      /* as the user gave it; NULL for standard output */
    char *target;    /* what will be replaced; NULL for a stream */
    char *temporary; /* the name of the unfinished file, if it has one */
} AnyOutput;

/* NULL or "-" stands for standard output. Freeing an uncommitted output discards it. */
AnyOutput *any_output_open(const char *path, GError **error);
gboolean any_output_commit(AnyOutput *output, GError **error);
void any_output_free(AnyOutput *output);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyOutput, any_output_free)

/* Opens, writes and commits. A @size of -1 stands for a string's length. */
gboolean any_output_write(const char *path, const void *data, gssize size, GError **error);

/* The same, for text that a person reads: standard output gets it in the locale's encoding. */
gboolean any_output_write_text(const char *path, const char *text, GError **error);

/* Writes a new file, and fails if the path is taken. */
gboolean any_output_create(const char *path, const char *text, GError **error);

/* Sets @error to "Cannot write @path: reason", and returns FALSE. */
gboolean any_output_fail(const char *path, int error_number, GError **error);
