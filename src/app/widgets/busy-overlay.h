/* A container that dims its child while the recording of a run takes long, and shows over it a
 * progress bar and a Stop button.
 *
 * Signal "stop": the user has pressed that button.
 */
#pragma once

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyBusyOverlay, any_busy_overlay, ANY, BUSY_OVERLAY, AdwBin)

/* Shows the progress of the @work that any_work_start() put in a slot. NULL says that the work is
 * over. */
void any_busy_overlay_set_work(AnyBusyOverlay *self, GCancellable *work);
