#include "cli/common/console.h"

#include "files/lists/file-as-text.h"
#include "files/output.h"

const char *const cli_report_format_ids[] = {
    [CLI_REPORT_TEXT] = "text",
    [CLI_REPORT_JSON] = "json",
    NULL,
};

void cli_print_message(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_printerr("anysort: %s\n", message);
}

void cli_print_guess(const char *guess, const char *option)
{
    cli_print_message(_("%s If that is wrong, use %s."), guess, option);
}

gboolean cli_print_report(const char *report, CliReportFormat format, GError **error)
{
    if (format == CLI_REPORT_JSON)
        return any_output_write(NULL, report, -1, error);
    return any_output_write_text(NULL, report, error);
}

char *cli_read_input(const char *path, const char *encoding, GError **error)
{
    AnyEncoding found = {.given = encoding};
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    char *text = any_file_read_as_text(path, &found, notes, error);
    for (guint i = 0; i < notes->len; i++)
        cli_print_message("%s", (const char *)notes->pdata[i]);
    if (found.guessed) {
        g_autofree char *guess =
            g_strdup_printf(_("The text is taken to be in %s."), found.guessed);
        cli_print_guess(guess, "--encoding");
    }
    return text;
}
