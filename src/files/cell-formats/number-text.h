/* Numbers as a format code shows them: fixed, scientific, or as fractions. */
#pragma once

#include "files/cell-formats/format-code.h"

/* Appends the finite @value as the format "General" shows it in a wide column. */
void any_append_general_number(GString *text, double value);

/* Appends the finite @magnitude, which is not negative. Returns FALSE if it is rounded to zero, and
 * so needs no sign. */
gboolean any_append_formatted_number(GString *text, const AnyFormatSection *section,
                                     double magnitude);
