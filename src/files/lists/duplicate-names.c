#include "files/lists/duplicate-names.h"

#include "base/text.h"
#include "files/tables/header-detection.h"

#include <string.h>

static const char *cell_of(const AnyImport *import, const GArray *group, guint index, guint column)
{
    return any_details_cell((AnyItemDetails){import->details, g_array_index(group, guint, index)},
                            column);
}

/* How well @column tells the items of @group apart: mostly by how many values it has; 0 for one. */
static guint merit_of(const AnyImport *import, const GArray *group, guint column)
{
    g_autoptr(GHashTable) values = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < group->len; i++)
        g_hash_table_add(values, any_text_excerpt(cell_of(import, group, i, column)));
    const AnyColumnRole role = any_column_role(import->details->columns->pdata[column]);
    const gboolean clerical =
        role == ANY_COLUMN_ID_OR_LINK || strstr(cell_of(import, group, 0, column), "://");
    const guint count = g_hash_table_size(values);
    return count < 2 ? 0 : clerical ? 1 : 2 * count + (role == ANY_COLUMN_DISTINGUISHING);
}

static void tell_apart(gpointer name G_GNUC_UNUSED, gpointer items, gpointer data)
{
    const AnyImport *import = data;
    const GArray *group = items;
    guint best = 0, column = 0;
    for (guint i = 0; group->len > 1 && i < import->details->columns->len; i++) {
        const guint merit = merit_of(import, group, i);
        column = merit > best ? i : column;
        best = MAX(best, merit);
    }
    for (guint i = 0; best > 0 && i < group->len; i++) {
        gpointer *slot = &import->names->pdata[g_array_index(group, guint, i)];
        g_autofree char *plain = *slot;
        g_autofree char *shown = any_text_excerpt(cell_of(import, group, i, column));
        *slot = *shown ? g_strdup_printf("%s (%s)", plain, shown) : g_steal_pointer(&plain);
    }
}

static void note_duplicates(AnyImport *import)
{
    g_autoptr(GHashTable) counts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0, first = 0; i < import->names->len; i++) {
        g_autofree char *folded = g_utf8_casefold(import->names->pdata[i], -1);
        char *key = g_utf8_normalize(folded, -1, G_NORMALIZE_ALL);
        const guint count = GPOINTER_TO_UINT(g_hash_table_lookup(counts, key)) + 1;
        g_hash_table_insert(counts, key, GUINT_TO_POINTER(count));
        /* Duplicates come first, and are never crowded out. */
        if (count == 2) {
            g_autofree char *shown = any_text_excerpt(import->names->pdata[i]);
            g_ptr_array_insert(
                import->notes, (int)first++,
                g_strdup_printf(_("“%s” is a duplicate; every copy is kept."), shown));
        }
    }
}

void any_import_distinguish_duplicates(AnyImport *import)
{
    g_autoptr(GHashTable) groups =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_array_unref);
    for (guint i = 0; i < import->names->len; i++) {
        g_autofree char *key = g_utf8_normalize(import->names->pdata[i], -1, G_NORMALIZE_ALL);
        g_ptr_array_add(import->plain_names, g_strdup(import->names->pdata[i]));
        if (!g_hash_table_contains(groups, key))
            g_hash_table_insert(groups, g_strdup(key), g_array_new(FALSE, FALSE, sizeof(guint)));
        g_array_append_val(g_hash_table_lookup(groups, key), i);
    }
    if (import->details)
        g_hash_table_foreach(groups, tell_apart, import);
    note_duplicates(import);
}
