#include "cli/common/options.h"

#include "base/text.h"
#include "script/sandbox/script-limits.h"

#define MAX_SCRIPT_LIMIT 1000000

typedef struct {
    char *seconds, *mebibytes, *questions;
} LimitOptions;

static gboolean parse_limit(const char *text, const char *option, guint *limit, GError **error)
{
    return cli_parse_number(text, option, 1, MAX_SCRIPT_LIMIT, limit, error);
}

static gboolean set_script_limits(const LimitOptions *options, GError **error)
{
    guint seconds = (guint)any_script_limits.seconds;
    if (!parse_limit(options->seconds, "--time-limit", &seconds, error))
        return FALSE;
    any_script_limits.seconds = seconds;
    if (!parse_limit(options->mebibytes, "--memory-limit", &any_script_limits.mebibytes, error))
        return FALSE;
    return parse_limit(options->questions, "--question-limit", &any_script_limits.questions, error);
}

GStrv cli_parse_options(const CliSyntax *syntax, char **argv, GError **error)
{
    LimitOptions limits = {0};
    const GOptionEntry limit_entries[] = {
        CLI_OPTION("time-limit", 0, &limits.seconds,
                   _("A script’s seconds for one question (default 1)"), "S"),
        CLI_OPTION("memory-limit", 0, &limits.mebibytes,
                   _("Its memory for one list, in MiB (default 256)"), "M"),
        CLI_OPTION("question-limit", 0, &limits.questions,
                   _("It may ask Q n² + 1000 questions (default 4)"), "Q"),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliOptionValues) freed_on_return = limit_entries;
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
    if (!set_script_limits(&limits, error))
        return NULL;
    /* GLib leaves the command's name, and sometimes the "--" that ends the options. */
    char **arguments = rest + 1;
    if (g_strcmp0(arguments[0], "--") == 0)
        arguments++;
    if (syntax->arguments || !arguments[0])
        return g_strdupv(arguments);
    g_autofree char *shown = any_text_excerpt(arguments[0]);
    g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE, _("Unexpected argument “%s”. See “%s --help”."),
                shown, g_get_prgname());
    return NULL;
}

void cli_option_values_free(CliOptionValues entries)
{
    for (; entries->long_name; entries++)
        if (entries->arg == G_OPTION_ARG_FILENAME)
            g_free(*(char **)entries->arg_data);
}

void cli_convert_from_locale(char **text)
{
    g_autofree char *local = *text;
    *text = local ? any_text_from_locale(local) : NULL;
}

gboolean cli_parse_number(const char *text, const char *option, guint min, guint max, guint *number,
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

gboolean cli_parse_choice(const char *text, const char *option, const char *const *choices,
                          guint *choice, GError **error)
{
    if (!text)
        return TRUE;
    const int found = any_lookup(text, choices, _("Unknown value “%s”. Choose from: %s."), error);
    if (found < 0) {
        g_prefix_error(error, "%s: ", option);
        return FALSE;
    }
    *choice = found;
    return TRUE;
}

gboolean cli_make_usage_error(GError **error)
{
    if (error && *error)
        (*error)->code = ANY_ERROR_USAGE;
    return FALSE;
}
