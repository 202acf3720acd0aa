/* A spreadsheet: a table for each sheet, and what is hidden or was never calculated. The readers of
 * xlsx and OpenDocument fill it in. */
#pragma once

#include "files/tables/table.h"

#define ANY_MAX_SHEETS 1000

typedef struct {
    gboolean with_hidden_sheets, with_hidden_rows;
    gboolean plain_values; /* numbers are not formatted, except that dates are in ISO 8601 */
} AnySheetOptions;

typedef struct {
    char *name;
    gboolean is_hidden, is_empty;
    guint hidden_rows; /* that hold something */
    /* The cells of hidden columns are always read. */
    guint8 is_column_hidden[ANY_MAX_TABLE_COLUMNS];
    /* For each column, how many of its formulas have no stored result. */
    guint uncalculated[ANY_MAX_TABLE_COLUMNS];
} AnySheet;

/* It owns all that it points to. */
typedef struct {
    AnySheetOptions options;
    GPtrArray *sheets;     /* of AnySheet */
    GPtrArray *tables;     /* of AnyTable, each with its index in the sheets */
    guint hidden_sheets;   /* that were not read */
    gboolean is_truncated; /* a limit kept its last sheets from being read */

    /* Being read; NULL between sheets. */
    AnySheet *sheet;
    AnyTable *table;
    gboolean in_hidden_row, row_has_cells;
    gsize kept_bytes, dropped_bytes; /* of the cells of the earlier sheets */
} AnyWorkbook;

AnyWorkbook *any_workbook_new(AnySheetOptions options);
void any_workbook_free(AnyWorkbook *book);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyWorkbook, any_workbook_free)

guint any_sheet_count_uncalculated(const AnySheet *sheet);

/* The readers call what follows. Between sheets, the functions that add to a sheet do nothing. */

/* FALSE if the sheet is not to be read. */
gboolean any_workbook_start_sheet(AnyWorkbook *book, const char *name, gboolean is_hidden);
/* Forgets what was read of the present sheet. */
void any_workbook_restart_sheet(AnyWorkbook *book);
void any_workbook_end_sheet(AnyWorkbook *book);

/* Whether more of the present sheet can be kept. */
gboolean any_workbook_has_room(const AnyWorkbook *book);

/* Columns count from 0. */
void any_workbook_hide_columns(AnyWorkbook *book, guint first, guint count);
void any_workbook_start_row(AnyWorkbook *book, gboolean is_hidden);
void any_workbook_set_cell(AnyWorkbook *book, guint column, const char *text);
/* The same, for the @text that shows a number or a date. */
void any_workbook_set_number(AnyWorkbook *book, guint column, const char *text);
void any_workbook_set_uncalculated(AnyWorkbook *book, guint column);
/* The row stands @count times in the sheet. */
void any_workbook_end_row(AnyWorkbook *book, guint count);
