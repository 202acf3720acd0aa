/* Writes a benchmark's result as tables and pictures. */
#pragma once

#include "benchmark/result.h"

typedef enum {
    ANY_TABLE_TEXT,
    ANY_TABLE_CSV,
    ANY_TABLE_JSON,
} AnyTableFormat;

/* Indexed by AnyTableFormat; NULL-terminated. */
extern const char *const any_table_format_ids[];

/* Writes to @path, or to standard output for NULL. */
gboolean any_result_export_table(const AnyResult *result, AnyTableFormat format, const char *path,
                                 GError **error);

/* Writes @name with each of the extensions json, csv, txt, png, svg and pdf in @folder. */
gboolean any_result_export_folder(const AnyResult *result, const char *folder, const char *name,
                                  GError **error);

/* Sets @format if the extension of @path (nullable) names one. */
gboolean any_table_format_of(const char *path, AnyTableFormat *format);

/* Writes to @path in the format that its extension names, or else as JSON. */
gboolean any_result_export_file(const AnyResult *result, const char *path, GError **error);
