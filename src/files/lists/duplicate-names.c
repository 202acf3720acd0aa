#include "files/lists/duplicate-names.h"

#include "base/text.h"
#include "files/tables/header-detection.h"

#include <string.h>

/* A group is an array of the indices of the items that share a name. */
static const char *cell_of(const AnyImport *import, const GArray *group, guint member, guint column)
{
    const AnyItemDetails item = {.table = import->details,
                                 .row = g_array_index(group, guint, member)};
    return any_details_cell(item, column);
}

/* How well @column tells the items of @group apart: mostly by how many values it has; 0 for one. */
static guint score_column(const AnyImport *import, const GArray *group, guint column)
{
    g_autoptr(GHashTable) values = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < group->len; i++)
        g_hash_table_add(values, any_text_excerpt(cell_of(import, group, i, column)));
    const AnyColumnRole role = any_column_role(import->details->columns->pdata[column]);
    const guint count = g_hash_table_size(values);
    if (count < 2)
        return 0;
    /* An id or a link tells a person little, so it is the last resort. */
    if (role == ANY_COLUMN_ID_OR_LINK || strstr(cell_of(import, group, 0, column), "://"))
        return 1;
    /* The role only breaks a tie. */
    return role == ANY_COLUMN_DISTINGUISHING ? 2 * count + 1 : 2 * count;
}

/* The column that best tells the items of @group apart, or -1 if none does. */
static int find_distinguishing_column(const AnyImport *import, const GArray *group)
{
    int best = -1;
    guint best_score = 0;
    for (guint column = 0; column < import->details->columns->len; column++) {
        const guint score = score_column(import, group, column);
        if (score > best_score) {
            best = (int)column;
            best_score = score;
        }
    }
    return best;
}

static void tell_apart(gpointer name G_GNUC_UNUSED, gpointer items, gpointer data)
{
    AnyImport *import = data;
    const GArray *group = items;
    if (group->len < 2)
        return;
    const int column = find_distinguishing_column(import, group);
    if (column < 0)
        return;
    for (guint i = 0; i < group->len; i++) {
        g_autofree char *detail = any_text_excerpt(cell_of(import, group, i, column));
        if (!*detail)
            continue;
        const guint item = g_array_index(group, guint, i);
        g_autofree char *plain = import->names->pdata[item];
        import->names->pdata[item] = g_strdup_printf("%s (%s)", plain, detail);
    }
}

static void note_duplicates(AnyImport *import)
{
    g_autoptr(GHashTable) counts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    int n_noted = 0;
    for (guint i = 0; i < import->names->len; i++) {
        g_autofree char *folded = g_utf8_casefold(import->names->pdata[i], -1);
        char *key = g_utf8_normalize(folded, -1, G_NORMALIZE_ALL);
        const guint count = GPOINTER_TO_UINT(g_hash_table_lookup(counts, key)) + 1;
        g_hash_table_insert(counts, key, GUINT_TO_POINTER(count));
        /* These notes come before all others, and have no limit on their number. */
        if (count == 2) {
            g_autofree char *shown = any_text_excerpt(import->names->pdata[i]);
            char *note = g_strdup_printf(_("“%s” is a duplicate; every copy is kept."), shown);
            g_ptr_array_insert(import->notes, n_noted, note);
            n_noted++;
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
