#include "ranking/new-items.h"

#include "base/text.h"

/* From each of @names to the queue of the rows that have it. */
static GHashTable *index_rows(const GPtrArray *names)
{
    GHashTable *rows =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_queue_free);
    for (guint i = 0; i < names->len; i++) {
        if (!g_hash_table_contains(rows, names->pdata[i]))
            g_hash_table_insert(rows, names->pdata[i], g_queue_new());
        g_queue_push_tail(g_hash_table_lookup(rows, names->pdata[i]), GUINT_TO_POINTER(i));
    }
    return rows;
}

static gboolean has_same_details(AnyItemDetails old, AnyItemDetails listed)
{
    for (guint i = 0; old.table && i < old.table->columns->len; i++)
        if (!g_str_equal(any_details_cell(old, i),
                         any_details_find(listed, old.table->columns->pdata[i])))
            return FALSE;
    return TRUE;
}

/* Marks a row called @name as taken: of several, one with the entry's details, or else the first.
 * FALSE if none is left. */
static gboolean take_row(GHashTable *rows, const char *name, const AnyHistoryItem *entry,
                         const AnyImport *import, gboolean *taken)
{
    const GQueue *queue = g_hash_table_lookup(rows, name);
    if (!queue)
        return FALSE;
    const GList *chosen = NULL;
    for (const GList *link = queue->head; link; link = link->next) {
        const guint row = GPOINTER_TO_UINT(link->data);
        if (taken[row])
            continue;
        if (has_same_details(entry->details, (AnyItemDetails){import->details, row})) {
            chosen = link;
            break;
        }
        if (!chosen)
            chosen = link;
    }
    if (!chosen)
        return FALSE;
    taken[GPOINTER_TO_UINT(chosen->data)] = TRUE;
    return TRUE;
}

static AnyImport *rows_not_taken(const AnyImport *import, const gboolean *taken)
{
    AnyImport *rest = any_import_new();
    const guint width = import->details ? import->details->columns->len : 0;
    rest->pictures = import->pictures ? any_strings_new() : NULL;
    rest->details = import->details ? any_details_new() : NULL;
    for (guint column = 0; column < width; column++)
        any_details_add_column(rest->details, import->details->columns->pdata[column], column + 1);
    for (guint row = 0; row < import->names->len; row++) {
        if (taken[row])
            continue;
        g_ptr_array_add(rest->names, g_strdup(import->names->pdata[row]));
        if (import->pictures)
            g_ptr_array_add(rest->pictures, g_strdup(import->pictures->pdata[row]));
        for (guint column = 0; column < width; column++)
            g_ptr_array_add(
                rest->details->cells,
                g_strdup(any_details_cell((AnyItemDetails){import->details, row}, column)));
    }
    return rest;
}

AnyImport *any_find_new_items(const AnyHistory *history, const AnyImport *import, GError **error)
{
    g_autoptr(GHashTable) rows = index_rows(import->names);
    g_autoptr(GHashTable) plain_rows = index_rows(import->plain_names);
    g_autofree gboolean *taken = g_new0(gboolean, import->names->len + 1);
    guint item = 0;
    for (guint e = 0; e < history->cursor; e++) {
        const AnyEvent *event = &g_array_index(history->events, AnyEvent, e);
        if (event->kind != ANY_EVENT_ADD)
            continue;
        for (guint i = 0; event->names[i]; i++, item++) {
            const AnyHistoryItem *entry = any_history_item(history, item);
            /* The list may have it under its first name, or under the one that it has now. */
            gboolean is_listed = take_row(rows, event->names[i], entry, import, taken);
            if (!is_listed)
                is_listed = take_row(plain_rows, event->names[i], entry, import, taken);
            if (!is_listed)
                is_listed = take_row(rows, entry->name, entry, import, taken);
            const gboolean must_be_listed = e == 0 && !entry->removed;
            if (is_listed || !must_be_listed)
                continue;
            g_autofree char *name = any_text_excerpt(entry->name);
            g_set_error(
                error, ANY_ERROR, ANY_ERROR_INPUT,
                _("It is the ranking of another list, one with “%s”. Name it alone to go on with it, or save elsewhere."),
                name);
            return NULL;
        }
    }
    return rows_not_taken(import, taken);
}
