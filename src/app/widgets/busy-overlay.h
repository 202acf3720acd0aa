/* Holds a child. While work for it takes long, it dims the child and shows the progress, with a
 * button to stop. Signal: "stop". */
#pragma once

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyBusyOverlay, any_busy_overlay, ANY, BUSY_OVERLAY, AdwBin)

/* Follows the @work that any_work_start() put in a slot, or ends for NULL. */
void any_busy_overlay_follow(AnyBusyOverlay *self, GCancellable *work);
