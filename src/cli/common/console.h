/* A command's messages, the report that it prints, and the text that it reads. */
#pragma once

#include "base/base.h"

/* Prints a message on standard error, after the program's name. */
void cli_print_message(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Says what was assumed, and which @option overrides that. */
void cli_print_guess(const char *guess, const char *option);

typedef enum {
    CLI_REPORT_TEXT,
    CLI_REPORT_JSON,
} CliReportFormat;

/* Indexed by CliReportFormat; NULL-terminated. */
extern const char *const cli_report_format_ids[];

/* Prints on standard output: text in the locale's encoding, and JSON in UTF-8. */
gboolean cli_print_report(const char *report, CliReportFormat format, GError **error);

/* Reads a file of numbers or of an order, and says what it had to guess. The @encoding is nullable.
 * The caller frees the text. */
char *cli_read_input(const char *path, const char *encoding, GError **error);
