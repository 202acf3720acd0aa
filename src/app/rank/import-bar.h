/* The controls that override what was guessed of a list. Each shows only where it applies.
 * Signal: "changed", by the user. */
#pragma once

#include "files/lists/import-result.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyImportBar, any_import_bar, ANY, IMPORT_BAR, GtkBox)

/* For a new source: nothing is chosen. */
void any_import_bar_reset(AnyImportBar *self);

/* For NULL, after a failure, the controls stay as they are, so that a choice can be taken back. */
void any_import_bar_show(AnyImportBar *self, const AnyImport *import);

/* Its strings are static. */
AnyImportChoices any_import_bar_choices(AnyImportBar *self);
