/* Tells what format a file is in, and reads it or refuses it by name. */
#pragma once

#include "files/encoding.h"
#include "files/tables/table.h"

/* What a file holds: the sheets of a spreadsheet, or else text. It owns them. */
typedef struct {
    GPtrArray *sheets; /* of AnyTable */
    char *text;
} AnyContent;

void any_content_clear(AnyContent *content);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyContent, any_content_clear)

/* Fills in the zeroed @content. The extension of @file_name is a hint. */
gboolean any_content_decode(AnyContent *content, const GString *bytes, const char *file_name,
                            AnyEncoding *encoding, GError **error);

/* All the tables in @content, of which there may be none. The caller owns the array. */
GPtrArray *any_content_tables(const AnyContent *content, const char *file_name, GError **error);
