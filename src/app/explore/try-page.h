/* The page where a student picks the pairs, with the values hidden, and races Corsort. */
#pragma once

#include "app/widgets/page.h"

G_DECLARE_FINAL_TYPE(AnyTryPage, any_try_page, ANY, TRY_PAGE, AnyPage)
