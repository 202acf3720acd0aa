#include "files/lists/choose-table.h"

#include "base/text.h"
#include "files/lists/skip-intro-sheets.h"
#include "files/tables/header-detection.h"

#define NAMES_BONUS (2 * ANY_MAX_TABLE_ROWS) /* outweighs any number of rows */

static gboolean rows_are_equal(const GPtrArray *x, const GPtrArray *y)
{
    for (guint i = 0; i < MAX(x->len, y->len); i++)
        if (!g_str_equal(any_row_cell(x, i), any_row_cell(y, i)))
            return FALSE;
    return TRUE;
}

/* Moves the rows from @first on to a new table. */
static AnyTable *split_off_rows(AnyTable *table, guint first)
{
    AnyTable *rest = any_table_new();
    rest->name = g_strdup(table->name);
    rest->sheet = table->sheet;
    if (table->numbers_with_words)
        rest->numbers_with_words = g_hash_table_ref(table->numbers_with_words);
    while (first < table->rows->len)
        g_ptr_array_add(rest->rows, g_ptr_array_steal_index(table->rows, first));
    return rest;
}

/* Moves the rows from the next different header on to a new table; NULL if there is no such header.
 * A header that is repeated, as on each page of a report, is dropped. */
static AnyTable *split_at_next_header(AnyTable *table)
{
    if (table->header != ANY_HEADER_GUESS || table->is_list || any_table_is_full(table))
        return NULL;
    const int header = any_table_find_header(table);
    if (header < 0)
        return NULL;
    /* Each header has at least one row under it. */
    guint i = header + 2;
    while (i + 1 < table->rows->len) {
        const GPtrArray *row = any_table_row(table, i);
        if (any_row_count_filled(row) < 2 || !any_row_is_usual_header(row))
            i++;
        else if (rows_are_equal(row, any_table_row(table, header)))
            g_ptr_array_remove_index(table->rows, i);
        else
            return split_off_rows(table, i);
    }
    return NULL;
}

/* The index of the header, or -1. */
static int header_row(const AnyTable *table)
{
    if (table->is_list)
        return -1;
    return table->header == ANY_HEADER_YES ? 0 : any_table_find_header(table);
}

static gboolean has_column_of_names(const GPtrArray *header)
{
    for (guint i = 0; i < header->len; i++)
        if (any_role_names_items(any_column_role(any_row_cell(header, i))))
            return TRUE;
    return FALSE;
}

/* The longer table wins, but in JSON an array of objects with no names, such as a log, comes last.
 */
static guint score_table(const AnyTable *table)
{
    const int header = header_row(table);
    const guint data_rows = table->rows->len - (header + 1);
    const gboolean is_json_member = table->header == ANY_HEADER_YES && table->name;
    const gboolean has_names =
        !is_json_member || (header >= 0 && has_column_of_names(any_table_row(table, header)));
    return has_names ? data_rows + NAMES_BONUS : data_rows;
}

/* The name of @table, or else the first cells of its header or first row. */
static char *describe(const AnyTable *table)
{
    if (table->name && *table->name)
        return g_strdup(table->name);
    if (table->rows->len == 0)
        return g_strdup("…");
    const int header = table->is_list ? -1 : any_table_find_header(table);
    const GPtrArray *row = any_table_row(table, MAX(header, 0));
    if (row->len > 1)
        return g_strdup_printf("%s, %s, …", any_row_cell(row, 0), any_row_cell(row, 1));
    return g_strdup_printf("%s, …", any_row_cell(row, 0));
}

void any_import_split_tables(AnyImport *import, GPtrArray *tables)
{
    guint i = 0;
    while (i < tables->len) {
        AnyTable *table = tables->pdata[i];
        if (any_table_is_empty(table)) {
            g_ptr_array_remove_index(tables, i);
            continue;
        }
        AnyTable *rest = split_at_next_header(table);
        if (rest)
            g_ptr_array_insert(tables, (int)i + 1, rest);
        g_ptr_array_add(import->tables, describe(table));
        i++;
    }
}

/* The best table of the main sheet. Of two that are as good, it is the later. */
static guint guess_table(const GPtrArray *tables)
{
    const AnyTable *const *all = (const AnyTable *const *)tables->pdata;
    guint best = any_find_main_sheet(tables);
    for (guint i = best + 1; i < tables->len && all[i]->sheet == all[best]->sheet; i++)
        if (score_table(all[i]) >= score_table(all[best]))
            best = i;
    return best;
}

AnyTable *any_import_choose_table(AnyImport *import, const GPtrArray *tables, const char *wanted,
                                  GError **error)
{
    g_autofree char *choices = any_describe_choices(import->tables);
    int found;
    if (wanted)
        found = any_find_choice(import->tables, wanted);
    else
        found = (int)guess_table(tables);
    if (found < 0) {
        g_autofree char *shown = any_text_excerpt(wanted);
        g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE,
                    _("There is no table “%s”. Choose from: %s."), shown, choices);
        return NULL;
    }
    import->table = found;
    if (!wanted && tables->len > 1)
        import->guesses[ANY_GUESS_TABLE] =
            g_strdup_printf(_("Only table %u is read, of these: %s."), import->table + 1, choices);
    g_autoptr(GError) local_error = NULL;
    if (any_table_check_size(tables->pdata[found], &local_error))
        return tables->pdata[found];
    if (import->guesses[ANY_GUESS_TABLE])
        g_set_error(error, ANY_ERROR, local_error->code, "%s %s", import->guesses[ANY_GUESS_TABLE],
                    local_error->message);
    else
        g_propagate_error(error, g_steal_pointer(&local_error));
    return NULL;
}
