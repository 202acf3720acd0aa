/* The Estimators page: build a partial order, and see what each estimator makes of it. */
#pragma once

#include "app/widgets/page.h"

G_DECLARE_FINAL_TYPE(AnyLabPage, any_lab_page, ANY, LAB_PAGE, AnyPage)

/* Shows @diagram, as one step that can be undone. */
void any_lab_page_show_diagram(AnyLabPage *self, const AnyDiagram *diagram,
                               const char *const *names);
