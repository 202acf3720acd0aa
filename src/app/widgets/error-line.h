/* A line that says what is wrong with some input. It takes no room while all is well. */
#pragma once

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyErrorLine, any_error_line, ANY, ERROR_LINE, AdwBin)

/* Shows @error, and marks the widget @field (nullable) as wrong. An @error of NULL hides the line
 * and removes the mark. */
void any_error_line_set(AnyErrorLine *self, const GError *error, gpointer field);
