/* What a person has done to a ranking, and what that amounts to: items, answers and skipped pairs.
 * It knows nothing of any algorithm. */
#pragma once

#include "files/lists/item-details.h"

typedef enum {
    ANY_EVENT_ADD,      /* the items in names, perhaps with pictures or details */
    ANY_EVENT_BETTER,   /* item first ranks above item second */
    ANY_EVENT_EQUAL,    /* items first and second rank the same */
    ANY_EVENT_SKIP,     /* the pair of first and second is not to be asked */
    ANY_EVENT_UNSKIP,   /* all skipped pairs may be asked again */
    ANY_EVENT_WITHDRAW, /* answer number first no longer counts */
    ANY_EVENT_FORGET,   /* all answers about item first are withdrawn */
    ANY_EVENT_RENAME,   /* item first becomes names[0] */
    ANY_EVENT_REMOVE,   /* item first leaves the ranking */
    ANY_EVENT_UNDO,
    ANY_EVENT_REDO,
    ANY_EVENT_DOUBLE_CHECK, /* from now on, answers may be wrong; and more are wanted */
    ANY_EVENT_KINDS,
} AnyEventKind;

/* Items are numbered from 0 as they are added, and answers as they are given; both keep their
 * numbers for good. The arrays are NULL-terminated; all pointers are nullable and borrowed. */
typedef struct {
    AnyEventKind kind;
    guint first, second;
    char **names, **pictures;
    AnyDetails *details;
} AnyEvent;

/* The strings belong to the history. */
typedef struct {
    const char *name;
    const char *picture; /* a path; nullable */
    AnyItemDetails details;
    gboolean removed;
} AnyHistoryItem;

typedef struct {
    AnyItem better, worse;
    gboolean equal, withdrawn;
} AnyAnswer;

/* Read its fields freely, after any_history_update(). */
typedef struct {
    GArray *events; /* of AnyEvent; those from the cursor on can be redone */
    guint cursor;
    gboolean stale; /* the fields below wait for any_history_update() */

    GArray *items;       /* of AnyHistoryItem */
    GArray *answers;     /* of AnyAnswer */
    GArray *skipped;     /* of AnyPair */
    guint n_present;     /* items that are not removed */
    int double_check_at; /* how many answers came before the latest double-check; -1 for none */
} AnyHistory;

AnyHistory *any_history_new(void);
void any_history_free(AnyHistory *history);

/* Whether @event makes sense now. Undo with nothing to undo does not. */
gboolean any_history_validate(AnyHistory *history, const AnyEvent *event, GError **error);

/* Adds a copy of a checked event. */
void any_history_add(AnyHistory *history, const AnyEvent *event);

/* Brings the fields up to date after undoing. */
void any_history_update(AnyHistory *history);

/* Looks for each picture that is missing, or with @moved for each, under @folder: by its name
 * alone, then with more and more of its old path. This changes nothing in the file. */
void any_history_find_pictures(AnyHistory *history, const char *folder, gboolean moved);

/* The first event, which adds the list, cannot be undone. */
static inline gboolean any_history_can_undo(const AnyHistory *history)
{
    return history->cursor > 1;
}

static inline gboolean any_history_can_redo(const AnyHistory *history)
{
    return history->cursor < history->events->len;
}

static inline const AnyHistoryItem *any_history_item(const AnyHistory *history, guint item)
{
    return &g_array_index(history->items, AnyHistoryItem, item);
}
