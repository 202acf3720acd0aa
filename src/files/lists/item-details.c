#include "files/lists/item-details.h"

#include "base/text.h"
#include "files/tables/header-detection.h"

#include <string.h>

#define SUMMARY_CELLS 4
#define SUMMARY_LENGTH 90 /* characters, after which no cell is begun */

AnyDetails *any_details_new(void)
{
    AnyDetails details = {.columns = any_strings_new(), .cells = any_strings_new()};
    return g_atomic_rc_box_dup(sizeof details, &details);
}

AnyDetails *any_details_ref(const AnyDetails *details)
{
    return details ? g_atomic_rc_box_acquire((AnyDetails *)details) : NULL;
}

static void details_clear(gpointer details)
{
    g_ptr_array_unref(((AnyDetails *)details)->columns);
    g_ptr_array_unref(((AnyDetails *)details)->cells);
}

void any_details_unref(AnyDetails *details)
{
    g_atomic_rc_box_release_full(details, details_clear);
}

void any_details_add_column(AnyDetails *details, const char *name, guint number)
{
    GString *unique = g_string_new(name);
    if (!*name)
        g_string_printf(unique, "%u", number);
    while (g_ptr_array_find_with_equal_func(details->columns, unique->str, g_str_equal, NULL))
        g_string_append_printf(unique, " (%u)", number);
    g_ptr_array_add(details->columns, g_string_free(unique, FALSE));
}

const char *any_details_find(AnyItemDetails item, const char *name)
{
    if (!item.table)
        return "";
    guint column;
    if (!g_ptr_array_find_with_equal_func(item.table->columns, name, g_str_equal, &column))
        return "";
    return any_details_cell(item, column);
}

static void append_cell(GString *summary, const char *column_name, const char *cell)
{
    g_autofree char *name = any_text_excerpt(column_name);
    g_autofree char *value = any_text_excerpt(cell);
    /* A table with no header has numbers for names, which are not worth showing. */
    const gboolean is_numbered = column_name[strspn(column_name, "0123456789")] == 0;
    if (is_numbered)
        g_string_append(summary, value);
    else
        g_string_append_printf(summary, _("%s: %s"), name, value);
}

/* Appends the cells of the @distinguishing columns, or those of the others, while there is room.
 * @shown counts the cells in @summary. */
static void append_cells(GString *summary, AnyItemDetails item, gboolean distinguishing,
                         guint *shown)
{
    for (guint i = 0; i < item.table->columns->len; i++) {
        if (*shown >= SUMMARY_CELLS || g_utf8_strlen(summary->str, -1) >= SUMMARY_LENGTH)
            return;
        const char *column_name = item.table->columns->pdata[i];
        const char *cell = any_details_cell(item, i);
        const AnyColumnRole role = any_column_role(column_name);
        const gboolean is_distinguishing = role == ANY_COLUMN_DISTINGUISHING;
        if (is_distinguishing != distinguishing)
            continue;
        if (!*cell || strstr(cell, "://") || role == ANY_COLUMN_ID_OR_LINK)
            continue;
        if (*shown > 0)
            g_string_append(summary, " · ");
        append_cell(summary, column_name, cell);
        (*shown)++;
    }
}

char *any_details_summary(AnyItemDetails item)
{
    if (!item.table)
        return g_strdup("");
    GString *summary = g_string_new(NULL);
    guint shown = 0;
    /* What says which item this is comes first. */
    append_cells(summary, item, TRUE, &shown);
    append_cells(summary, item, FALSE, &shown);
    return g_string_free(summary, FALSE);
}
