/* A lesson as one web page, which needs no server and no network. */
#pragma once

#include "export/web/page-data.h"

#define ANY_MAX_PAGE_BYTES (8 << 20)

/* Of a checked @lesson. Steps are left out until the page is within its limit; the budget of
 * @web_options is ignored. */
gboolean any_web_page_save(const AnyLesson *lesson, AnyWebOptions web_options, const char *path,
                           GError **error);
