/* What the commands share. */
#pragma once

#include "engine/statistics/noise.h"

/* argv[0] is the command's own name. */
typedef gboolean CliCommandFunc(char **argv, GError **error);

typedef struct {
    const char *name;
    const char *summary; /* untranslated */
    CliCommandFunc *run;
} CliCommand;

CliCommandFunc cli_list, cli_trace, cli_estimate, cli_render, cli_bench, cli_bench_paper, cli_rank,
    cli_merge, cli_plot, cli_check;

/* Runs the one of @commands (ended by a NULL name) that argv[1] names, or prints their help. */
gboolean cli_dispatch(const CliCommand *commands, const char *about, const char *examples,
                      char **argv, GError **error);

/* Texts are translated. Options are parsed as strings, and checked by our own functions, which name
 * the valid values. */
typedef struct {
    const char *arguments; /* such as "FILE"; NULL if the command takes none */
    const char *summary;
    const char *examples;
    const GOptionEntry *entries[3];
    gboolean runs_scripts; /* it also takes their limits */
} CliSyntax;

/* Exits after --help. Returns the arguments that are not options, without argv[0]; the caller frees
 * them. */
GStrv cli_parse(const CliSyntax *syntax, char **argv, GError **error);

/* Frees the strings that parsing stored through @entries: g_auto(CliStrings) strings = entries. */
typedef const GOptionEntry *CliStrings;
void cli_strings_free(CliStrings entries);
G_DEFINE_AUTO_CLEANUP_FREE_FUNC(CliStrings, cli_strings_free, NULL)

/* clang-format off */
#define CLI_OPTION(name, letter, variable, help, value) \
    {name, letter, 0, G_OPTION_ARG_FILENAME, variable, help, value}
#define CLI_FLAG(name, variable, help) {name, 0, 0, G_OPTION_ARG_NONE, variable, help, NULL}
#define CLI_ENCODING_OPTION(variable) \
    CLI_OPTION("encoding", 0, variable, _("The file’s encoding, such as WINDOWS-1251 (default: detected)"), _("NAME"))
#define CLI_NOISE_OPTIONS(texts) \
    CLI_OPTION("slips", 0, &(texts)[0], _("The judge reverses each answer with this chance, such as 0.05"), "P"), \
    CLI_OPTION("blur", 0, &(texts)[1], _("The judge confuses close items: noise on values from N(0, 1), such as 0.3"), "S")
/* clang-format on */

/* Converts an option's *@text (nullable) from the locale's encoding. Paths stay as they are. */
void cli_words(char **text);

/* These leave their result as it is when @text is NULL. */
gboolean cli_number(const char *text, const char *option, guint min, guint max, guint *number,
                    GError **error);
gboolean cli_choice(const char *text, const char *option, const char *const *choices, guint *choice,
                    GError **error);
gboolean cli_noise(char *const texts[2], AnyNoise *noise, GError **error);

/* Makes @error one of usage, because the bad text was an argument. Returns FALSE. */
gboolean cli_blame_usage(GError **error);

/* A sentence on standard error. */
void cli_say(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Says what was assumed, and which @option overrides that. */
void cli_say_guess(const char *guess, const char *option);

/* The text of a file of numbers or of an order, in the @encoding (nullable). The caller frees it.
 */
char *cli_read_input(const char *path, const char *encoding, GError **error);

/* After this, Ctrl-C, SIGTERM and SIGHUP only make cli_stop ask to stop; a second Ctrl-C kills. */
void cli_catch_interrupts(void);
gboolean cli_interrupted(void);
extern const AnyStop cli_stop;
