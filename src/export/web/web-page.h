/* A course as one web page, which needs no server and no network. */
#pragma once

#include "export/web/page-data.h"

#define ANY_MAX_PAGE_BYTES (8 << 20)

/* Of a checked @course. Steps are left out until the page is within its limit. */
gboolean any_web_page_save(const AnyCourse *course, const AnyWebOptions *options, const char *path,
                           GError **error);
