/* The Explore and Compare pages: recorded runs on one timeline. */
#pragma once

#include "app/widgets/page.h"
#include "draw/pictures/run-picture.h"

G_DECLARE_FINAL_TYPE(AnyRunPage, any_run_page, ANY, RUN_PAGE, AnyPage)

/* @page is ANY_LESSON_EXPLORE or ANY_LESSON_COMPARE. */
AnyPage *any_run_page_new(AnyLessonPage page);

/* What is on screen; borrowed until the next turn of the main loop. Its runs are NULL only while
 * Compare records its first run. */
const AnyRunPicture *any_run_page_picture(AnyRunPage *self);

/* In the editor, which runs it. */
void any_run_page_open_script(AnyRunPage *self, const char *path);
