#include "files/lists/details.h"

#include "base/text.h"
#include "files/tables/header-detection.h"

#include <string.h>

#define SUMMARY_CELLS 4
#define SUMMARY_LENGTH 90 /* characters, after which no cell is begun */

AnyDetails *any_details_new(void)
{
    AnyDetails details = {any_strings_new(), any_strings_new()};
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
    guint column;
    return item.table &&
                   g_ptr_array_find_with_equal_func(item.table->columns, name, g_str_equal, &column)
               ? any_details_cell(item, column)
               : "";
}

char *any_details_summary(AnyItemDetails item)
{
    GString *summary = g_string_new(NULL);
    guint shown = 0;
    /* First what says which item this is, then the rest. */
    for (guint pass = 0; pass < 2 && item.table; pass++)
        for (guint i = 0; i < item.table->columns->len && shown < SUMMARY_CELLS &&
                          g_utf8_strlen(summary->str, -1) < SUMMARY_LENGTH;
             i++) {
            const char *column = item.table->columns->pdata[i], *cell = any_details_cell(item, i);
            const AnyColumnRole role = any_column_role(column);
            if (!*cell || strstr(cell, "://") || role == ANY_COLUMN_ID_OR_LINK ||
                (role == ANY_COLUMN_DISTINGUISHING) != (pass == 0))
                continue;
            g_autofree char *name = any_text_excerpt(column);
            g_autofree char *value = any_text_excerpt(cell);
            g_string_append(summary, shown++ ? " · " : "");
            /* A table with no header has numbers for names. */
            if (column[strspn(column, "0123456789")])
                g_string_append_printf(summary, _("%s: %s"), name, value);
            else
                g_string_append(summary, value);
        }
    return g_string_free(summary, FALSE);
}
