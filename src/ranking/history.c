#include "ranking/history.h"

#include <string.h>

static void event_clear(gpointer data)
{
    AnyEvent *event = data;
    g_strfreev(event->names);
    g_strfreev(event->pictures);
}

AnyLedger *any_ledger_new(void)
{
    AnyLedger *ledger = g_new(AnyLedger, 1);
    *ledger = (AnyLedger){
        .events = g_array_new(FALSE, FALSE, sizeof(AnyEvent)),
        .entries = g_array_new(FALSE, FALSE, sizeof(AnyEntry)),
        .answers = g_array_new(FALSE, FALSE, sizeof(AnyAnswer)),
        .skipped = g_array_new(FALSE, FALSE, sizeof(AnyPair)),
    };
    g_array_set_clear_func(ledger->events, event_clear);
    return ledger;
}

void any_ledger_free(AnyLedger *ledger)
{
    g_array_unref(ledger->events);
    g_array_unref(ledger->entries);
    g_array_unref(ledger->answers);
    g_array_unref(ledger->skipped);
    g_free(ledger);
}

static void forget(AnyLedger *ledger, guint item)
{
    for (guint i = 0; i < ledger->answers->len; i++) {
        AnyAnswer *answer = &g_array_index(ledger->answers, AnyAnswer, i);
        answer->withdrawn |= answer->better == item || answer->worse == item;
    }
}

static void apply(AnyLedger *ledger, const AnyEvent *event)
{
    switch (event->kind) {
    case ANY_EVENT_ADD:
        for (guint i = 0; event->names[i]; i++, ledger->n_live++)
            g_array_append_vals(
                ledger->entries,
                &(AnyEntry){event->names[i], event->pictures ? event->pictures[i] : NULL, FALSE},
                1);
        break;
    case ANY_EVENT_BETTER:
    case ANY_EVENT_EQUAL:
        g_array_append_vals(
            ledger->answers,
            &(AnyAnswer){event->first, event->second, event->kind == ANY_EVENT_EQUAL, FALSE}, 1);
        break;
    case ANY_EVENT_SKIP:
        g_array_append_vals(ledger->skipped, &(AnyPair){event->first, event->second}, 1);
        break;
    case ANY_EVENT_UNSKIP:
        g_array_set_size(ledger->skipped, 0);
        break;
    case ANY_EVENT_WITHDRAW:
        g_array_index(ledger->answers, AnyAnswer, event->first).withdrawn = TRUE;
        break;
    case ANY_EVENT_FORGET:
        forget(ledger, event->first);
        break;
    case ANY_EVENT_RENAME:
        g_array_index(ledger->entries, AnyEntry, event->first).name = event->names[0];
        break;
    case ANY_EVENT_REMOVE:
        g_array_index(ledger->entries, AnyEntry, event->first).removed = TRUE;
        ledger->n_live--;
        break;
    default:
        g_assert_not_reached();
    }
}

void any_ledger_settle(AnyLedger *ledger)
{
    if (!ledger->stale)
        return;
    g_array_set_size(ledger->entries, 0);
    g_array_set_size(ledger->answers, 0);
    g_array_set_size(ledger->skipped, 0);
    ledger->n_live = 0;
    ledger->stale = FALSE;
    for (guint i = 0; i < ledger->cursor; i++)
        apply(ledger, &g_array_index(ledger->events, AnyEvent, i));
}

static gboolean check_item(const AnyLedger *ledger, guint item, GError **error)
{
    return (item < ledger->entries->len && !any_ledger_entry(ledger, item)->removed) ||
           any_fail(error, ANY_ERROR_INPUT, _("There is no item %u."), item + 1);
}

static gboolean check_addition(const AnyLedger *ledger, const AnyEvent *event, GError **error)
{
    const guint count = event->names ? g_strv_length(event->names) : 0;
    if (count > 0 && (!any_check_size(ledger->n_live + count, ANY_MAX_RANKED_ITEMS, error) ||
                      !any_check_size(ledger->entries->len + count, G_MAXUINT16, error)))
        return FALSE;
    if (event->pictures && g_strv_length(event->pictures) != count)
        return any_fail(error, ANY_ERROR_INPUT, _("The pictures do not match the names."));
    return any_check_names(event->names, error);
}

gboolean any_ledger_check(AnyLedger *ledger, const AnyEvent *event, GError **error)
{
    if (event->kind == ANY_EVENT_UNDO)
        return any_ledger_can_undo(ledger) ||
               any_fail(error, ANY_ERROR_USAGE, _("There is nothing to undo."));
    if (event->kind == ANY_EVENT_REDO)
        return any_ledger_can_redo(ledger) ||
               any_fail(error, ANY_ERROR_USAGE, _("There is nothing to redo."));
    any_ledger_settle(ledger);
    if (event->kind == ANY_EVENT_ADD || ledger->cursor == 0)
        return check_addition(ledger, event->kind == ANY_EVENT_ADD ? event : &(AnyEvent){0}, error);
    if (event->kind == ANY_EVENT_UNSKIP)
        return TRUE;
    if (event->kind == ANY_EVENT_WITHDRAW)
        return (event->first < ledger->answers->len &&
                !g_array_index(ledger->answers, AnyAnswer, event->first).withdrawn) ||
               any_fail(error, ANY_ERROR_INPUT, _("There is no answer %u."), event->first + 1);
    if (!check_item(ledger, event->first, error))
        return FALSE;
    if (event->kind == ANY_EVENT_RENAME)
        return any_check_names(event->names, error);
    if (event->kind == ANY_EVENT_REMOVE)
        return any_check_size(ledger->n_live - 1, ANY_MAX_RANKED_ITEMS, error);
    return event->kind == ANY_EVENT_FORGET ||
           (event->first == event->second
                ? any_fail(error, ANY_ERROR_INPUT, _("An item cannot be compared with itself."))
                : check_item(ledger, event->second, error));
}

void any_ledger_add(AnyLedger *ledger, const AnyEvent *event)
{
    if (event->kind == ANY_EVENT_UNDO || event->kind == ANY_EVENT_REDO) {
        ledger->cursor += event->kind == ANY_EVENT_REDO ? 1 : -1;
        ledger->stale = TRUE;
        return;
    }
    const AnyEvent copy = {event->kind, event->first, event->second, g_strdupv(event->names),
                           g_strdupv(event->pictures)};
    any_ledger_settle(ledger);
    g_array_set_size(ledger->events, ledger->cursor++);
    g_array_append_val(ledger->events, copy);
    apply(ledger, &copy);
}
