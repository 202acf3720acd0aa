/* Which of a file's tables holds the list. */
#include "base/text.h"
#include "files/lists/main-sheet.h"
#include "files/lists/table-to-items.h"
#include "files/tables/header-detection.h"

static gboolean same_rows(const GPtrArray *x, const GPtrArray *y)
{
    for (guint i = 0; i < MAX(x->len, y->len); i++)
        if (!g_str_equal(any_row_cell(x, i), any_row_cell(y, i)))
            return FALSE;
    return TRUE;
}

/* Moves the rows from the next other header on to a table of their own; NULL if there is none.
 * A header that is repeated, as on each page of a report, is dropped. */
static AnyTable *cut_table(AnyTable *table)
{
    const int top =
        table->header == ANY_HEADER_GUESS && !table->is_list && !any_table_is_full(table)
            ? any_table_find_header(table)
            : -1;
    GPtrArray *rows = table->rows;
    for (guint i = top + 2; top >= 0 && i + 1 < rows->len; i++) {
        if (any_row_count_filled(rows->pdata[i]) < 2 || !any_row_is_usual_header(rows->pdata[i]))
            continue;
        if (same_rows(rows->pdata[i], rows->pdata[top])) {
            g_ptr_array_remove_index(rows, i--);
            continue;
        }
        AnyTable *rest = any_table_new();
        rest->name = g_strdup(table->name);
        rest->sheet = table->sheet;
        if (table->numbers_with_words)
            rest->numbers_with_words = g_hash_table_ref(table->numbers_with_words);
        while (i < rows->len)
            g_ptr_array_add(rest->rows, g_ptr_array_steal_index(rows, i));
        return rest;
    }
    return NULL;
}

/* The longer table wins, but in JSON an array with no names, such as a log, comes last. */
static guint weight_of(const AnyTable *table)
{
    const int top = table->is_list                    ? -1
                    : table->header == ANY_HEADER_YES ? 0
                                                      : any_table_find_header(table);
    gboolean named = table->header != ANY_HEADER_YES || !table->name;
    for (guint i = 0; top >= 0 && i < ((const GPtrArray *)table->rows->pdata[top])->len; i++)
        named |= any_column_role(any_row_cell(table->rows->pdata[top], i)) >= ANY_COLUMN_ITEM_KIND;
    return table->rows->len - (top + 1) + (named ? 2 * ANY_MAX_TABLE_ROWS : 0);
}

static char *describe(const AnyTable *table)
{
    if (table->name && *table->name)
        return g_strdup(table->name);
    if (table->rows->len == 0)
        return g_strdup("…");
    const GPtrArray *row =
        table->rows->pdata[table->is_list ? 0 : MAX(any_table_find_header(table), 0)];
    return g_strdup_printf("%s%s%s, …", any_row_cell(row, 0), row->len > 1 ? ", " : "",
                           any_row_cell(row, 1));
}

void any_import_split_tables(AnyImport *import, GPtrArray *tables)
{
    for (guint i = 0; i < tables->len; i++) {
        AnyTable *table = tables->pdata[i], *rest = cut_table(table);
        if (rest)
            g_ptr_array_insert(tables, (int)i + 1, rest);
        if (table->rows->len == 0 && !any_table_is_full(table))
            g_ptr_array_remove_index(tables, i--);
        else
            g_ptr_array_add(import->tables, describe(table));
    }
}

static guint guess_table(const GPtrArray *tables)
{
    const AnyTable *const *all = (const AnyTable *const *)tables->pdata;
    guint best = any_find_main_sheet(tables);
    for (guint i = best + 1; i < tables->len && all[i]->sheet == all[best]->sheet; i++)
        if (weight_of(all[i]) >= weight_of(all[best]))
            best = i;
    return best;
}

AnyTable *any_import_choose_table(AnyImport *import, const GPtrArray *tables, const char *wanted,
                                  GError **error)
{
    g_autofree char *choices = any_list_choices(import->tables);
    const int found = wanted ? any_find_choice(import->tables, wanted) : (int)guess_table(tables);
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
