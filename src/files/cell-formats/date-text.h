/* Dates, times and durations, which spreadsheets store as numbers of days. */
#pragma once

#include "files/cell-formats/format-code.h"

/* The year in which a workbook's count of days starts. */
typedef enum {
    ANY_EPOCH_1900,
    ANY_EPOCH_1904,
} AnyEpoch;

/* Whether @section shows a year, a month or a day, rather than only a time or a duration. */
gboolean any_section_shows_calendar(const AnyFormatSection *section);

/* Appends nothing and returns FALSE if @days is outside the years 1 to 9999. Months and weekdays
 * are named in English. */
gboolean any_append_formatted_date(GString *text, const AnyFormatSection *section, double days,
                                   AnyEpoch epoch);

/* Sets @days from an ISO 8601 date, time or both, or returns FALSE. A time zone is ignored. */
gboolean any_days_from_iso(const char *text, AnyEpoch epoch, double *days);
