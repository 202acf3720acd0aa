/* Finds the header of a table, and tells from its words what each column holds. */
#pragma once

#include "files/tables/table.h"

typedef enum {
    ANY_COLUMN_UNKNOWN,
    ANY_COLUMN_ID_OR_LINK, /* a key, a link or a position: nothing that helps a person to choose */
    ANY_COLUMN_PROPERTY,   /* a usual header, such as "Price" */
    ANY_COLUMN_DISTINGUISHING, /* tells two items of one name apart, as "Year" and "Artist" do */
    ANY_COLUMN_OTHER_NAME,     /* a name, perhaps of something else: "Album Name" */
    ANY_COLUMN_ITEM_KIND,      /* very likely the items: "Song", "Card Name" */
    ANY_COLUMN_NAME,           /* "Name", "Title" */
} AnyColumnRole;

AnyColumnRole any_column_role(const char *header);

/* Whether a column with that @role is likely to hold the names of the items. */
gboolean any_role_names_items(AnyColumnRole role);

/* Whether @cell holds words. Numbers, prices, dates and times have no letters, or a unit's few. */
gboolean any_cell_is_text(const char *cell);

/* The same, but a number in @table is no text, whatever words its format adds. */
gboolean any_table_cell_is_text(const AnyTable *table, const char *cell);

/* Whether most of the cells of @row are usual headers. */
gboolean any_row_is_usual_header(const GPtrArray *row);

/* The index of the row whose words show it to be the header, or -1. Only titles may stand above it.
 */
int any_table_find_header(const AnyTable *table);

/* How many rows of titles and comments stand above the header or, if there is none, above the data.
 * @table must have a row. */
guint any_table_count_title_rows(const AnyTable *table);

/* Whether most cells of @column hold words, from the row @first on. */
gboolean any_column_is_text(const AnyTable *table, guint first, guint column);

/* Whether the row @top has text above a column that has none, as even an unusual header does. */
gboolean any_has_text_over_numbers(const AnyTable *table, guint top);
