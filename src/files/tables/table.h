/* A table of text, which is what every reader of lists produces. Its cells have gone through
 * any_clean_name(). */
#pragma once

#include "base/item-names.h"

/* Reading stops here, which is sure to be past the limit on items. */
#define ANY_MAX_TABLE_ROWS (2 * ANY_MAX_RANKED_ITEMS)
#define ANY_MAX_TABLE_COLUMNS 1000

/* Whether the first row of a table is a header. */
typedef enum {
    ANY_HEADER_GUESS,
    ANY_HEADER_YES,
    ANY_HEADER_NO,
} AnyHeader;

/* It owns all that it points to. */
typedef struct {
    char *name;             /* of its sheet, or its key in JSON; nullable */
    guint sheet;            /* from 0 */
    AnyHeader header;       /* as far as the format tells */
    gboolean is_list;       /* a plain list: one name a row, and no header */
    GPtrArray *rows;        /* arrays of cells, NULL where empty; blank rows are left out */
    GPtrArray *notes;       /* translated: what the reader left out; NULL-terminated */
    GPtrArray *row;         /* the one being read */
    gsize bytes;            /* of all cells */
    gboolean too_large;     /* cells were lost to a limit */
    gboolean too_many_rows; /* it had too many rows, and they were dropped */
    /* A set of the cells that are numbers in a spreadsheet, though their format adds words, as in
     * "4 May 2024". Nullable, and shared by the tables of one sheet. */
    GHashTable *numbers_with_words;
} AnyTable;

AnyTable *any_table_new(void);
void any_table_free(AnyTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyTable, any_table_free)

/* An array that owns the tables put in it. */
GPtrArray *any_tables_new(void);

/* Sets a cell of the row being read to @text, cleaned. Cells that are passed over are empty. */
void any_table_set_cell(AnyTable *table, guint column, const char *text);
void any_table_end_row(AnyTable *table);
/* A row of one cell. */
void any_table_add_name(AnyTable *table, const char *text);

/* Borrowed. */
static inline const GPtrArray *any_table_row(const AnyTable *table, guint index)
{
    return table->rows->pdata[index];
}

/* Whether @table has reached a limit, so that its reader may stop. */
static inline gboolean any_table_is_full(const AnyTable *table)
{
    return table->too_large || table->too_many_rows || table->rows->len >= ANY_MAX_TABLE_ROWS;
}

/* A full table may have lost all its rows, but it is not empty. */
static inline gboolean any_table_is_empty(const AnyTable *table)
{
    return table->rows->len == 0 && !any_table_is_full(table);
}

/* Refuses a table that is full. */
gboolean any_table_check_size(const AnyTable *table, GError **error);

/* The share of the rows that have the commonest number of cells, if that is two or more. */
double any_table_regularity(const AnyTable *table);

/* Borrowed; empty beyond the end of @row. */
const char *any_row_cell(const GPtrArray *row, guint column);
const char *any_row_first_filled(const GPtrArray *row);
guint any_row_count_filled(const GPtrArray *row);

/* A NULL-terminated array that owns its strings. */
GPtrArray *any_strings_new(void);

/* Adds a note whose @format takes an excerpt of @text. After some, it only says that there are
 * more. */
void any_notes_add(GPtrArray *notes, const char *format, const char *text);

/* Whether @line opens or closes a Markdown code block, as around a list pasted from a chat. */
gboolean any_is_code_fence(const char *line);
