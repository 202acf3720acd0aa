/* The Estimators page: build a partial order, and see what each estimator makes of it. */
#pragma once

#include "app/widgets/page.h"

G_DECLARE_FINAL_TYPE(AnyEstimatorsPage, any_estimators_page, ANY, ESTIMATORS_PAGE, AnyPage)

/* Shows @diagram, as one step that can be undone. */
void any_estimators_page_show_diagram(AnyEstimatorsPage *self, const AnyDiagram *diagram,
                                      const char *const *names);
