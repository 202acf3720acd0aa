#include "ranking/history.h"

#include "files/paths.h"

#include <string.h>

static void event_clear(gpointer data)
{
    AnyEvent *event = data;
    g_strfreev(event->names);
    g_strfreev(event->pictures);
    g_clear_pointer(&event->details, any_details_unref);
}

AnyHistory *any_history_new(void)
{
    AnyHistory *history = g_new(AnyHistory, 1);
    *history = (AnyHistory){
        .events = g_array_new(FALSE, FALSE, sizeof(AnyEvent)),
        .items = g_array_new(FALSE, FALSE, sizeof(AnyHistoryItem)),
        .answers = g_array_new(FALSE, FALSE, sizeof(AnyAnswer)),
        .skipped = g_array_new(FALSE, FALSE, sizeof(AnyPair)),
        .double_check_at = -1,
    };
    g_array_set_clear_func(history->events, event_clear);
    return history;
}

void any_history_free(AnyHistory *history)
{
    g_array_unref(history->events);
    g_array_unref(history->items);
    g_array_unref(history->answers);
    g_array_unref(history->skipped);
    g_free(history);
}

static void forget(AnyHistory *history, guint item)
{
    for (guint i = 0; i < history->answers->len; i++) {
        AnyAnswer *answer = &g_array_index(history->answers, AnyAnswer, i);
        if (answer->better == item || answer->worse == item)
            answer->withdrawn = TRUE;
    }
}

static void add_items(AnyHistory *history, const AnyEvent *event)
{
    for (guint i = 0; event->names[i]; i++) {
        const AnyHistoryItem item = {
            .name = event->names[i],
            .picture = event->pictures ? event->pictures[i] : NULL,
            .details = {.table = event->details, .row = i},
        };
        g_array_append_val(history->items, item);
        history->n_present++;
    }
}

static void add_answer(AnyHistory *history, const AnyEvent *event)
{
    const AnyAnswer answer = {
        .better = event->first,
        .worse = event->second,
        .equal = event->kind == ANY_EVENT_EQUAL,
    };
    g_array_append_val(history->answers, answer);
}

static void apply(AnyHistory *history, const AnyEvent *event)
{
    switch (event->kind) {
    case ANY_EVENT_ADD:
        add_items(history, event);
        break;
    case ANY_EVENT_BETTER:
    case ANY_EVENT_EQUAL:
        add_answer(history, event);
        break;
    case ANY_EVENT_SKIP:
        g_array_append_vals(history->skipped, &(AnyPair){event->first, event->second}, 1);
        break;
    case ANY_EVENT_UNSKIP:
        g_array_set_size(history->skipped, 0);
        break;
    case ANY_EVENT_WITHDRAW:
        g_array_index(history->answers, AnyAnswer, event->first).withdrawn = TRUE;
        break;
    case ANY_EVENT_FORGET:
        forget(history, event->first);
        break;
    case ANY_EVENT_RENAME:
        g_array_index(history->items, AnyHistoryItem, event->first).name = event->names[0];
        break;
    case ANY_EVENT_REMOVE:
        g_array_index(history->items, AnyHistoryItem, event->first).removed = TRUE;
        history->n_present--;
        break;
    case ANY_EVENT_DOUBLE_CHECK:
        history->double_check_at = (int)history->answers->len;
        break;
    default:
        g_assert_not_reached();
    }
}

void any_history_update(AnyHistory *history)
{
    if (!history->stale)
        return;
    g_array_set_size(history->items, 0);
    g_array_set_size(history->answers, 0);
    g_array_set_size(history->skipped, 0);
    history->n_present = 0;
    history->double_check_at = -1;
    history->stale = FALSE;
    for (guint i = 0; i < history->cursor; i++)
        apply(history, &g_array_index(history->events, AnyEvent, i));
}

static gboolean check_item(const AnyHistory *history, guint item, GError **error)
{
    if (item >= history->items->len || any_history_item(history, item)->removed)
        return any_fail(error, ANY_ERROR_INPUT, _("There is no item %u."), item + 1);
    return TRUE;
}

static gboolean check_pair(const AnyHistory *history, guint first, guint second, GError **error)
{
    if (!check_item(history, first, error))
        return FALSE;
    if (first == second)
        return any_fail(error, ANY_ERROR_INPUT, _("An item cannot be compared with itself."));
    return check_item(history, second, error);
}

static gboolean check_answer(const AnyHistory *history, guint number, GError **error)
{
    if (number >= history->answers->len ||
        g_array_index(history->answers, AnyAnswer, number).withdrawn)
        return any_fail(error, ANY_ERROR_INPUT, _("There is no answer %u."), number + 1);
    return TRUE;
}

static gboolean check_addition(const AnyHistory *history, const AnyEvent *event, GError **error)
{
    const guint count = event->names ? g_strv_length(event->names) : 0;
    if (count > 0 && (!any_check_size(history->n_present + count, ANY_MAX_RANKED_ITEMS, error) ||
                      !any_check_size(history->items->len + count, G_MAXUINT16, error)))
        return FALSE;
    if (event->details && event->details->cells->len != (gsize)count * event->details->columns->len)
        return any_fail(error, ANY_ERROR_INPUT, _("The cells do not match the names."));
    if (event->pictures && g_strv_length(event->pictures) != count)
        return any_fail(error, ANY_ERROR_INPUT, _("The pictures do not match the names."));
    return any_check_names(event->names, error);
}

static gboolean check_change(const AnyHistory *history, const AnyEvent *event, GError **error)
{
    /* Only an addition may come first. Anything else is refused as a list of no items. */
    if (history->cursor == 0 && event->kind != ANY_EVENT_ADD)
        return any_check_names(NULL, error);
    switch (event->kind) {
    case ANY_EVENT_ADD:
        return check_addition(history, event, error);
    case ANY_EVENT_BETTER:
    case ANY_EVENT_EQUAL:
    case ANY_EVENT_SKIP:
        return check_pair(history, event->first, event->second, error);
    case ANY_EVENT_WITHDRAW:
        return check_answer(history, event->first, error);
    case ANY_EVENT_FORGET:
        return check_item(history, event->first, error);
    case ANY_EVENT_RENAME:
        return check_item(history, event->first, error) && any_check_names(event->names, error);
    case ANY_EVENT_REMOVE:
        return check_item(history, event->first, error) &&
               any_check_size(history->n_present - 1, ANY_MAX_RANKED_ITEMS, error);
    case ANY_EVENT_UNSKIP:
    case ANY_EVENT_DOUBLE_CHECK:
        return TRUE;
    default:
        g_assert_not_reached();
    }
}

gboolean any_history_validate(AnyHistory *history, const AnyEvent *event, GError **error)
{
    if (event->kind == ANY_EVENT_UNDO) {
        if (!any_history_can_undo(history))
            return any_fail(error, ANY_ERROR_USAGE, _("There is nothing to undo."));
        return TRUE;
    }
    if (event->kind == ANY_EVENT_REDO) {
        if (!any_history_can_redo(history))
            return any_fail(error, ANY_ERROR_USAGE, _("There is nothing to redo."));
        return TRUE;
    }
    any_history_update(history);
    return check_change(history, event, error);
}

void any_history_add(AnyHistory *history, const AnyEvent *event)
{
    if (event->kind == ANY_EVENT_UNDO || event->kind == ANY_EVENT_REDO) {
        history->cursor += event->kind == ANY_EVENT_REDO ? 1 : -1;
        history->stale = TRUE;
        return;
    }
    const AnyEvent copy = {
        .kind = event->kind,
        .first = event->first,
        .second = event->second,
        .names = g_strdupv(event->names),
        .pictures = g_strdupv(event->pictures),
        .details = any_details_ref(event->details),
    };
    any_history_update(history);
    /* What was undone can no longer be redone. */
    g_array_set_size(history->events, history->cursor);
    history->cursor++;
    g_array_append_val(history->events, copy);
    apply(history, &copy);
}

static void find_picture(char **picture, const char *folder)
{
    for (gsize start = strlen(*picture); start > 0; start--) {
        if ((*picture)[start - 1] != '/')
            continue;
        g_autofree char *path = g_canonicalize_filename(*picture + start, folder);
        if (g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
            g_free(*picture);
            *picture = g_steal_pointer(&path);
            return;
        }
    }
}

void any_history_find_pictures(AnyHistory *history, const char *folder, gboolean moved)
{
    g_autofree char *absolute = g_canonicalize_filename(folder, NULL);
    for (guint i = 0; i < history->events->len; i++)
        for (char **picture = g_array_index(history->events, AnyEvent, i).pictures;
             picture && *picture; picture++) {
            if (moved || !g_file_test(*picture, G_FILE_TEST_EXISTS))
                find_picture(picture, absolute);
            any_inputs_add(*picture);
        }
    history->stale = TRUE;
    any_history_update(history);
}
