/* Decodes a file to a workbook or to text, and passes the text to the reader for its format. */
#pragma once

#include "files/encoding.h"
#include "files/tables/workbook.h"

/* What a file holds: the sheets of a spreadsheet, or else text. It owns them. */
typedef struct {
    AnyWorkbook *book;
    char *text;
} AnyFileContent;

void any_file_content_clear(AnyFileContent *content);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyFileContent, any_file_content_clear)

/* Reads a file, or standard input for "-". A spreadsheet may be larger than text, since only one of
 * its sheets is needed. The caller frees the bytes. */
GString *any_file_content_read_bytes(const char *path, GError **error);

/* Fills in the zeroed @content. The extension of @file_name is a hint. */
gboolean any_file_content_decode(AnyFileContent *content, const GString *bytes,
                                 const char *file_name, AnyEncoding *encoding,
                                 AnySheetOptions options, GError **error);

/* All the tables in @content, of which there may be none. The caller owns the array. */
GPtrArray *any_file_content_tables(const AnyFileContent *content, const char *file_name,
                                   GError **error);
