#include "judge-program/judge-command.h"

#include <string.h>

/* clang-format off */
/* They may come before the program, as in `cd judges && ./mine`. */
static const char *const PREPARATIONS[] = {
    "cd", "export", "set", "unset", "ulimit", "umask", ".", "source", NULL};

/* They run the word that follows. */
static const char *const PREFIXES[] = {"command", "env", "exec", "nice", "nohup", "time", NULL};

/* They run other text in the same shell, where $1 and $2 are set. */
static const char *const INCLUSIONS[] = {".", "source", "eval", NULL};

static const char *const SHELLS[] = {"sh", "bash", "dash", "ksh", "zsh", NULL};

/* The shell's own words, and tools that would print the items, open them as files or, in the case
 * of ssh, run them as commands. */
static const char *const NO_JUDGES[] = {
    "!", ":", "[", "{", "case", "eval", "exit", "false", "for", "if", "kill", "read", "test", "trap",
    "true", "until", "wait", "while",
    "anysort", "cat", "cp", "cut", "date", "dd", "echo", "expr", "grep", "head", "ls", "mv", "od",
    "printenv", "printf", "rm", "sed", "seq", "shuf", "sleep", "sort", "ssh", "tail", "tee", "touch",
    "tr", "wc", "yes", NULL};
/* clang-format on */

/* The part of the text between two of the shell's separators. */
typedef struct {
    gsize start, end;
    gboolean is_piped; /* its output goes to the next one */
} SimpleCommand;

/* @text follows a dollar sign. */
static gboolean names_an_item(const char *text)
{
    if (g_str_has_prefix(text, "{#"))
        text += 2;
    else if (*text == '{')
        text++;
    return *text && strchr("12@*", *text);
}

static gboolean is_separator(const char *text, gsize i)
{
    const gboolean is_redirection = i > 0 && strchr("<>", text[i - 1]);
    return strchr(";&|\n", text[i]) && (text[i] == '\n' || !is_redirection);
}

static gboolean starts_comment(const char *text, gsize i)
{
    return text[i] == '#' && (i == 0 || strchr(" \t\n;&|", text[i - 1]));
}

static void add_unless_blank(GArray *commands, const char *text, gsize start, gsize end)
{
    const SimpleCommand command = {
        .start = start, .end = end, .is_piped = text[end] == '|' && text[end + 1] != '|'};
    if (start + strspn(text + start, " \t") < end)
        g_array_append_val(commands, command);
}

/* Fills @commands, and returns whether the shell expands an item anywhere in @text. */
static gboolean split_commands(const char *text, GArray *commands)
{
    gboolean uses_items = FALSE;
    char quote = 0;
    int parentheses = 0;
    gsize start = 0, i = 0;
    for (; text[i]; i++) {
        const char c = text[i];
        if (quote && c == quote) {
            quote = 0;
        } else if (quote == '\'') {
            continue;
        } else if (c == '\\' && text[i + 1]) {
            i++;
        } else if (c == '$') {
            if (names_an_item(text + i + 1))
                uses_items = TRUE;
        } else if (quote) {
            continue;
        } else if (strchr("'\"`", c)) {
            quote = c;
        } else if (c == '(') {
            parentheses++;
        } else if (c == ')') {
            parentheses--;
        } else if (starts_comment(text, i)) {
            add_unless_blank(commands, text, start, i);
            start = i + strcspn(text + i, "\n");
            i = start - 1;
        } else if (parentheses == 0 && is_separator(text, i)) {
            add_unless_blank(commands, text, start, i);
            start = i + 1;
        }
    }
    add_unless_blank(commands, text, start, i);
    return uses_items;
}

/* `/bin/echo` is echo, but `./test` is the user's own program. */
static gboolean is_one_of(const char *word, const char *const *names)
{
    if (g_str_has_prefix(word, "/bin/") || g_str_has_prefix(word, "/usr/bin/"))
        word = strrchr(word, '/') + 1;
    return g_strv_contains(names, word);
}

static gboolean is_assignment(const char *word)
{
    const gsize name_length = strspn(word, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "_");
    return name_length > 0 && word[name_length] == '=';
}

/* The words of @command from its program on; none if it only sets variables. */
static GStrv program_words(const char *text, SimpleCommand command)
{
    g_autofree char *part = g_strndup(text + command.start, command.end - command.start);
    g_auto(GStrv) words = NULL;
    if (!g_shell_parse_argv(part, NULL, &words, NULL))
        return g_new0(char *, 1);
    char **program = words;
    while (*program && (is_assignment(*program) || is_one_of(*program, PREFIXES)))
        program++;
    return g_strdupv(program);
}

static gboolean takes_items(char **words)
{
    /* After `sh -c SCRIPT`, the first item would become $0. */
    const gboolean is_inline_script = is_one_of(words[0], SHELLS) && g_strv_length(words) == 3 &&
                                      g_pattern_match_simple("-*c", words[1]);
    return !is_inline_script && words[0][0] != '(' && !is_one_of(words[0], NO_JUDGES);
}

char *any_judge_command_complete(const char *command, gboolean *sees_items)
{
    g_autoptr(GArray) parts = g_array_new(FALSE, FALSE, sizeof(SimpleCommand));
    *sees_items = split_commands(command, parts);
    if (*sees_items)
        return g_strdup(command);
    for (guint i = 0; i < parts->len; i++) {
        const SimpleCommand part = g_array_index(parts, SimpleCommand, i);
        g_auto(GStrv) words = program_words(command, part);
        *sees_items = words[0] && is_one_of(words[0], INCLUSIONS);
        if (!words[0] || is_one_of(words[0], PREPARATIONS))
            continue;
        /* Of several programs in a row, nothing tells which one is the judge. */
        const gboolean gives_the_answer = part.is_piped || i + 1 == parts->len;
        if (!gives_the_answer || !takes_items(words))
            break;
        *sees_items = TRUE;
        return g_strdup_printf("%.*s \"$1\" \"$2\" %s", (int)part.end, command, command + part.end);
    }
    return g_strdup(command);
}
