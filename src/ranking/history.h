/* What a person has done to a ranking, and what that amounts to: items, answers and skipped pairs.
 * It knows nothing of any algorithm. */
#pragma once

#include "base/names.h"

typedef enum {
    ANY_EVENT_ADD,    /* names, and perhaps pictures */
    ANY_EVENT_BETTER, /* item first ranks above item second */
    ANY_EVENT_EQUAL,
    ANY_EVENT_SKIP,
    ANY_EVENT_UNSKIP,   /* all skipped pairs may be asked again */
    ANY_EVENT_WITHDRAW, /* answer number first */
    ANY_EVENT_FORGET,   /* the answers about item first */
    ANY_EVENT_RENAME,   /* item first becomes names[0] */
    ANY_EVENT_REMOVE,
    ANY_EVENT_UNDO,
    ANY_EVENT_REDO,
} AnyEventKind;

/* Items are numbered from 0 as they are added, and answers as they are given; both keep their
 * numbers for good. The arrays are NULL-terminated, nullable, and borrowed. */
typedef struct {
    AnyEventKind kind;
    guint first, second;
    char **names, **pictures;
} AnyEvent;

/* The strings belong to the ledger. */
typedef struct {
    const char *name;
    const char *picture; /* a path; nullable */
    gboolean removed;
} AnyEntry;

typedef struct {
    AnyItem better, worse;
    gboolean equal, withdrawn;
} AnyAnswer;

/* Read its fields freely, after any_ledger_settle(). */
typedef struct {
    GArray *events; /* of AnyEvent; those from the cursor on can be redone */
    guint cursor;
    gboolean stale;

    GArray *entries; /* of AnyEntry */
    GArray *answers; /* of AnyAnswer */
    GArray *skipped; /* of AnyPair */
    guint n_live;
} AnyLedger;

AnyLedger *any_ledger_new(void);
void any_ledger_free(AnyLedger *ledger);

/* Whether @event makes sense now. Undo with nothing to undo does not. */
gboolean any_ledger_check(AnyLedger *ledger, const AnyEvent *event, GError **error);

/* Adds a copy of a checked event. */
void any_ledger_add(AnyLedger *ledger, const AnyEvent *event);

/* Brings the fields up to date after undoing. */
void any_ledger_settle(AnyLedger *ledger);

/* The first event, which adds the list, cannot be undone. */
static inline gboolean any_ledger_can_undo(const AnyLedger *ledger)
{
    return ledger->cursor > 1;
}

static inline gboolean any_ledger_can_redo(const AnyLedger *ledger)
{
    return ledger->cursor < ledger->events->len;
}

static inline const AnyEntry *any_ledger_entry(const AnyLedger *ledger, guint item)
{
    return &g_array_index(ledger->entries, AnyEntry, item);
}
