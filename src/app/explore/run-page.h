/* The Explore and Compare pages: recorded runs on one timeline. */
#pragma once

#include "app/widgets/page.h"
#include "draw/pictures/run-picture.h"

G_DECLARE_FINAL_TYPE(AnyRunPage, any_run_page, ANY, RUN_PAGE, AnyPage)

/* @kind is that of Explore or of Compare. */
AnyPage *any_run_page_new(const AnySceneKind *kind);

/* What is on screen; borrowed until the next turn of the main loop. Its runs are NULL only while
 * Compare records its first run. */
const AnyRunPicture *any_run_page_picture(AnyRunPage *self);

/* Whether other runs are on their way to the screen. */
gboolean any_run_page_is_recording(AnyRunPage *self);

/* Opens the script in the editor, which runs it. */
void any_run_page_open_script(AnyRunPage *self, const char *path);
