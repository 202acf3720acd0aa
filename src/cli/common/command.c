#include "cli/common/command.h"

#include "base/text.h"
#include "files/lists/flat-text.h"
#include "script/sandbox/script-limits.h"

#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <time.h>

#define REPEAT_MILLISECONDS 250

static atomic_int interrupted;

/* `timeout` and job schedulers send their signal twice, so only a person's second Ctrl-C kills. */
static void on_signal(int number)
{
    static atomic_llong first;
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    const long long now = 1000LL * time.tv_sec + time.tv_nsec / 1000000;
    if (!interrupted) {
        first = now;
    } else if (number == SIGINT && now - first > REPEAT_MILLISECONDS) {
        signal(SIGINT, SIG_DFL);
        raise(SIGINT);
    }
    interrupted = TRUE;
}

void cli_catch_interrupts(void)
{
    /* Without SA_RESTART, so that a wait for input ends too. */
    struct sigaction action = {.sa_handler = on_signal}, hangup;
    sigfillset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    /* Unless nohup has turned it off. */
    if (sigaction(SIGHUP, NULL, &hangup) == 0 && hangup.sa_handler != SIG_IGN)
        sigaction(SIGHUP, &action, NULL);
}

gboolean cli_interrupted(void)
{
    return interrupted;
}

static gboolean stop_requested(gpointer data G_GNUC_UNUSED)
{
    return cli_interrupted();
}

const AnyStop cli_stop = {stop_requested, NULL, NULL};

void cli_say(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_printerr("anysort: %s\n", message);
}

void cli_say_guess(const char *guess, const char *option)
{
    cli_say(_("%s If that is wrong, use %s."), guess, option);
}

char *cli_read_input(const char *path, const char *encoding, GError **error)
{
    AnyEncoding found = {.given = encoding};
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    char *text = any_flat_text_read(path, &found, notes, error);
    for (guint i = 0; i < notes->len; i++)
        cli_say("%s", (const char *)notes->pdata[i]);
    g_autofree char *guess =
        found.guessed ? g_strdup_printf(_("The text is taken to be in %s."), found.guessed) : NULL;
    if (guess)
        cli_say_guess(guess, "--encoding");
    return text;
}

static char *describe_commands(const CliCommand *commands, const char *about, const char *examples)
{
    GString *help = g_string_new(NULL);
    g_string_printf(help, _("Usage: %s COMMAND [OPTION…]\n\n%s\n\nCommands:\n"), g_get_prgname(),
                    about);
    for (const CliCommand *command = commands; command->name; command++)
        g_string_append_printf(help, "  %-13s%s\n", command->name, _(command->summary));
    g_string_append_printf(help, _("\nExamples:\n%s\n\nEach command has its own --help."),
                           examples);
    return g_string_free(help, FALSE);
}

gboolean cli_dispatch(const CliCommand *commands, const char *about, const char *examples,
                      char **argv, GError **error)
{
    g_autofree char *help = describe_commands(commands, about, examples);
    if (!argv[1])
        return any_fail(error, ANY_ERROR_USAGE, _("A command is needed.\n\n%s"), help);
    if (g_strv_contains((const char *[]){"--help", "-h", "help", NULL}, argv[1])) {
        g_print("%s\n", help);
        return TRUE;
    }
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(0, NULL, TRUE);
    for (const CliCommand *command = commands; command->name; command++)
        g_ptr_array_add(names, (char *)command->name);
    const int found = any_lookup(argv[1], (const char *const *)names->pdata,
                                 _("Unknown command “%s”. Choose from: %s."), error);
    if (found < 0)
        return FALSE;
    g_autofree char *name = g_strjoin(" ", g_get_prgname(), argv[1], NULL);
    g_set_prgname(name);
    return commands[found].run(argv + 1, error);
}

static gboolean set_limits(char *const *texts, GError **error)
{
    guint seconds = (guint)any_script_limits.seconds;
    if (!cli_number(texts[0], "--time-limit", 1, 1000000, &seconds, error))
        return FALSE;
    any_script_limits.seconds = seconds;
    return cli_number(texts[1], "--memory-limit", 1, 1000000, &any_script_limits.mebibytes,
                      error) &&
           cli_number(texts[2], "--question-limit", 1, 1000000, &any_script_limits.questions,
                      error);
}

GStrv cli_parse(const CliSyntax *syntax, char **argv, GError **error)
{
    char *limits[3] = {NULL};
    const GOptionEntry limit_entries[] = {
        CLI_OPTION("time-limit", 0, &limits[0],
                   _("A script’s seconds for one question (default 1)"), "S"),
        CLI_OPTION("memory-limit", 0, &limits[1],
                   _("Its memory for one list, in MiB (default 256)"), "M"),
        CLI_OPTION("question-limit", 0, &limits[2],
                   _("It may ask Q n² + 1000 questions (default 4)"), "Q"),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliStrings) strings = limit_entries;
    g_autoptr(GOptionContext) context = g_option_context_new(syntax->arguments);
    g_autofree char *examples = g_strdup_printf(_("Examples:\n%s\n"), syntax->examples);
    g_option_context_set_summary(context, syntax->summary);
    g_option_context_set_description(context, examples);
    for (guint i = 0; i < G_N_ELEMENTS(syntax->entries) && syntax->entries[i]; i++)
        g_option_context_add_main_entries(context, syntax->entries[i], NULL);

    if (syntax->runs_scripts)
        g_option_context_add_main_entries(context, limit_entries, NULL);

    g_auto(GStrv) rest = g_strdupv(argv);
    g_autoptr(GError) failure = NULL;
    if (!g_option_context_parse_strv(context, &rest, &failure)) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE, _("%s. See “%s --help”."), failure->message,
                    g_get_prgname());
        return NULL;
    }
    if (!set_limits(limits, error))
        return NULL;
    char **arguments = rest + (g_strcmp0(rest[1], "--") == 0 ? 2 : 1);
    if (syntax->arguments || !arguments[0])
        return g_strdupv(arguments);
    g_autofree char *shown = any_text_excerpt(arguments[0]);
    g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE, _("Unexpected argument “%s”. See “%s --help”."),
                shown, g_get_prgname());
    return NULL;
}

void cli_strings_free(CliStrings entries)
{
    for (; entries->long_name; entries++)
        if (entries->arg == G_OPTION_ARG_FILENAME)
            g_free(*(char **)entries->arg_data);
}

void cli_words(char **text)
{
    g_autofree char *local = *text;
    *text = local ? any_text_from_locale(local) : NULL;
}

gboolean cli_number(const char *text, const char *option, guint min, guint max, guint *number,
                    GError **error)
{
    guint64 value;
    if (!text)
        return TRUE;
    if (g_ascii_string_to_unsigned(text, 10, min, max, &value, NULL)) {
        *number = value;
        return TRUE;
    }
    g_autofree char *shown = any_text_excerpt(text);
    return any_fail(error, ANY_ERROR_USAGE,
                    _("%s takes a whole number from %u to the limit of %u, not “%s”."), option, min,
                    max, shown);
}

gboolean cli_choice(const char *text, const char *option, const char *const *choices, guint *choice,
                    GError **error)
{
    if (!text)
        return TRUE;
    const int found = any_lookup(text, choices, _("Unknown value “%s”. Choose from: %s."), error);
    if (found < 0)
        g_prefix_error(error, "%s: ", option);
    else
        *choice = found;
    return found >= 0;
}

gboolean cli_noise(char *const texts[2], AnyNoise *noise, GError **error)
{
    return (!texts[0] ||
            any_parse_decimal(texts[0], "--slips", ANY_MAX_SLIPS, &noise->slips, error)) &&
           (!texts[1] || any_parse_decimal(texts[1], "--blur", ANY_MAX_BLUR, &noise->blur, error));
}

gboolean cli_blame_usage(GError **error)
{
    if (error && *error)
        (*error)->code = ANY_ERROR_USAGE;
    return FALSE;
}
