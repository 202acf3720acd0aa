/* Tells what format a file is in, and reads it or refuses it by name. */
#pragma once

#include "files/encoding.h"
#include "files/tables/workbook.h"

/* What a file holds: the sheets of a spreadsheet, or else text. It owns them. */
typedef struct {
    AnyWorkbook *book;
    char *text;
} AnyContent;

void any_content_clear(AnyContent *content);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyContent, any_content_clear)

/* Reads a file, or standard input for "-". A spreadsheet may be larger than text, since only one of
 * its sheets is needed. The caller frees the bytes. */
GString *any_content_read_bytes(const char *path, GError **error);

/* Fills in the zeroed @content. The extension of @file_name is a hint. */
gboolean any_content_decode(AnyContent *content, const GString *bytes, const char *file_name,
                            AnyEncoding *encoding, AnySheetOptions options, GError **error);

/* All the tables in @content, of which there may be none. The caller owns the array. */
GPtrArray *any_content_tables(const AnyContent *content, const char *file_name, GError **error);
