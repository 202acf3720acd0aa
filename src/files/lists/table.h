/* Text as a table: finding its separator, and the header that names the items. */
#pragma once

#include "base/names.h"

/* Reading stops here, which is sure to be past the limit on items. */
#define ANY_MAX_TABLE_ROWS (2 * ANY_MAX_RANKED_ITEMS)

/* The rows of @text, as arrays of clean cells; NULL if it is not a table. The caller owns them. */
GPtrArray *any_table_parse(const char *text, const char *file_name, GError **error);

/* Whether @line opens or closes a Markdown code block, as around a list pasted from a chat. */
gboolean any_is_code_fence(const char *line);

/* Borrowed; empty beyond the end of @row. */
const char *any_row_cell(const GPtrArray *row, guint column);
guint any_row_count_filled(const GPtrArray *row);

/* How many of its cells say "name", and the last of them. */
guint any_row_count_name_headers(const GPtrArray *row, int *column);

/* The index of the row that says "name", or -1. Only titles may stand above it. */
int any_table_find_name_header(const GPtrArray *rows);

/* The share of the rows that have the commonest number of cells, if that is two or more. */
double any_table_regularity(const GPtrArray *rows);
