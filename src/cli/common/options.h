/* Parses a command's options. GLib only collects them as strings. The functions here then check
 * them, so that an error can name the valid values. */
#pragma once

#include "base/base.h"

#define CLI_MAX_OPTION_TABLES 3

/* What a command accepts. Its texts are already translated. */
typedef struct {
    const char *arguments; /* such as "FILE"; NULL if the command takes none */
    const char *summary;
    const char *examples;
    const GOptionEntry *entries[CLI_MAX_OPTION_TABLES];
    gboolean runs_scripts; /* then it also takes the options that set their limits */
} CliSyntax;

/* Exits after --help. Returns the arguments that are not options, without argv[0]; the caller frees
 * them. */
GStrv cli_parse_options(const CliSyntax *syntax, char **argv, GError **error);

/* A command declares this variable, which frees the values of its options when it returns:
 *
 *     g_auto(CliOptionValues) freed_on_return = entries;
 */
typedef const GOptionEntry *CliOptionValues;
void cli_option_values_free(CliOptionValues entries);
G_DEFINE_AUTO_CLEANUP_FREE_FUNC(CliOptionValues, cli_option_values_free, NULL)

/* A value is taken as a file's name, since GLib then leaves its bytes as they are. */
/* clang-format off */
#define CLI_OPTION(name, letter, variable, help, value) \
    {name, letter, 0, G_OPTION_ARG_FILENAME, variable, help, value}
#define CLI_FLAG(name, variable, help) {name, 0, 0, G_OPTION_ARG_NONE, variable, help, NULL}
#define CLI_ENCODING_OPTION(variable) \
    CLI_OPTION("encoding", 0, variable, _("The file’s encoding, such as WINDOWS-1251 (default: detected)"), _("NAME"))
/* clang-format on */

/* Converts an option's *@text (nullable) from the locale's encoding to UTF-8. It is not for paths.
 */
void cli_convert_from_locale(char **text);

/* These parse the @text of an @option. They leave their result as it is when @text is NULL. */
gboolean cli_parse_number(const char *text, const char *option, guint min, guint max, guint *number,
                          GError **error);
gboolean cli_parse_choice(const char *text, const char *option, const char *const *choices,
                          guint *choice, GError **error);

/* Makes @error one of usage, because the bad text was an argument. Returns FALSE. */
gboolean cli_make_usage_error(GError **error);
