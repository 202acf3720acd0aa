/* The text that a spreadsheet shows for a value with a format code, which is UTF-8. The caller
 * frees every text. */
#pragma once

#include "files/cell-formats/date-text.h"

/* With a @code that is not understood, or a date out of range, it is the plain number. */
char *any_cell_format_number(const char *code, double value, AnyEpoch epoch);

/* The same for a cell that holds @text. */
char *any_cell_format_text(const char *code, const char *text);

/* Whether @code shows @value as a day of the calendar. */
gboolean any_cell_format_is_date(const char *code, double value);

/* The code of ISO 8601 for the date, the time or both, as far as @days has them; static. */
const char *any_iso_format_code(double days);

/* The code of a format that xlsx files give by its number alone; static. Where that depends on the
 * reader's country, a date is in ISO 8601. */
const char *any_built_in_format_code(guint id, double value);
