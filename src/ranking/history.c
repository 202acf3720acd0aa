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
        answer->withdrawn |= answer->better == item || answer->worse == item;
    }
}

static void apply(AnyHistory *history, const AnyEvent *event)
{
    switch (event->kind) {
    case ANY_EVENT_ADD:
        for (guint i = 0; event->names[i]; i++, history->n_present++)
            g_array_append_vals(history->items,
                                &(AnyHistoryItem){event->names[i],
                                                  event->pictures ? event->pictures[i] : NULL,
                                                  {event->details, i},
                                                  FALSE},
                                1);
        break;
    case ANY_EVENT_BETTER:
    case ANY_EVENT_EQUAL:
        g_array_append_vals(
            history->answers,
            &(AnyAnswer){event->first, event->second, event->kind == ANY_EVENT_EQUAL, FALSE}, 1);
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
    return (item < history->items->len && !any_history_item(history, item)->removed) ||
           any_fail(error, ANY_ERROR_INPUT, _("There is no item %u."), item + 1);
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

gboolean any_history_validate(AnyHistory *history, const AnyEvent *event, GError **error)
{
    if (event->kind == ANY_EVENT_UNDO)
        return any_history_can_undo(history) ||
               any_fail(error, ANY_ERROR_USAGE, _("There is nothing to undo."));
    if (event->kind == ANY_EVENT_REDO)
        return any_history_can_redo(history) ||
               any_fail(error, ANY_ERROR_USAGE, _("There is nothing to redo."));
    any_history_update(history);
    if (event->kind == ANY_EVENT_ADD || history->cursor == 0)
        return check_addition(history, event->kind == ANY_EVENT_ADD ? event : &(AnyEvent){0},
                              error);
    if (event->kind == ANY_EVENT_UNSKIP || event->kind == ANY_EVENT_DOUBLE_CHECK)
        return TRUE;
    if (event->kind == ANY_EVENT_WITHDRAW)
        return (event->first < history->answers->len &&
                !g_array_index(history->answers, AnyAnswer, event->first).withdrawn) ||
               any_fail(error, ANY_ERROR_INPUT, _("There is no answer %u."), event->first + 1);
    if (!check_item(history, event->first, error))
        return FALSE;
    if (event->kind == ANY_EVENT_RENAME)
        return any_check_names(event->names, error);
    if (event->kind == ANY_EVENT_REMOVE)
        return any_check_size(history->n_present - 1, ANY_MAX_RANKED_ITEMS, error);
    return event->kind == ANY_EVENT_FORGET ||
           (event->first == event->second
                ? any_fail(error, ANY_ERROR_INPUT, _("An item cannot be compared with itself."))
                : check_item(history, event->second, error));
}

void any_history_add(AnyHistory *history, const AnyEvent *event)
{
    if (event->kind == ANY_EVENT_UNDO || event->kind == ANY_EVENT_REDO) {
        history->cursor += event->kind == ANY_EVENT_REDO ? 1 : -1;
        history->stale = TRUE;
        return;
    }
    const AnyEvent copy = {event->kind,
                           event->first,
                           event->second,
                           g_strdupv(event->names),
                           g_strdupv(event->pictures),
                           any_details_ref(event->details)};
    any_history_update(history);
    g_array_set_size(history->events, history->cursor++);
    g_array_append_val(history->events, copy);
    apply(history, &copy);
}

static void find_picture(char **picture, const char *folder)
{
    for (const char *tail = strchr(*picture, 0); tail-- > *picture;) {
        g_autofree char *path = *tail == '/' ? g_canonicalize_filename(tail + 1, folder) : NULL;
        if (path && g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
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
