#include "cli/common/command.h"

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
    static const char *const help_names[] = {"--help", "-h", "help", NULL};
    g_autofree char *help = describe_commands(commands, about, examples);
    if (!argv[1])
        return any_fail(error, ANY_ERROR_USAGE, _("A command is needed.\n\n%s"), help);
    if (g_strv_contains(help_names, argv[1])) {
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
