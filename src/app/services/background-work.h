/* Runs work in a thread, where only the latest request counts. A slot is a variable of the work's
 * owner, which holds the GCancellable of the work that is under way, or NULL. */
#pragma once

#include "base/base.h"

#include <gio/gio.h>

typedef struct {
    /* In a thread; stop->data is a GCancellable. NULL with no error is a success with no result. */
    gpointer (*run)(gpointer input, const AnyStop *stop, GError **error);
    /* In the main thread, unless the work was cancelled. It takes ownership of @result. */
    void (*done)(gpointer owner, gpointer input, gpointer result, const GError *error);
    GDestroyNotify free_input, free_result; /* nullable */
} AnyWork;

/* Cancels the work in @slot, and starts this one there; the slot is NULL again once it is done.
 * Takes ownership of @input. @work must be static. @owner must cancel the slot when disposed. */
void any_work_start(GCancellable **slot, const AnyWork *work, gpointer input, gpointer owner);

void any_work_cancel(GCancellable **slot);

/* From 0 to 1, as the work in a slot has reported it. */
double any_work_progress(GCancellable *work);
