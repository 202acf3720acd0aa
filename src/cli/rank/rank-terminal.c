#include "cli/rank/rank-terminal.h"

#include "base/text.h"
#include "cli/common/command.h"
#include "ranking/standings-export.h"

#include "ranking/standings-text.h"
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#define ESCAPE 27
#define END_OF_INPUT 4 /* Ctrl-D */

typedef struct {
    int input;
    gboolean is_terminal;
    struct termios usual;
} Keyboard;

static void set_single_keys(const Keyboard *keyboard, gboolean single)
{
    struct termios modes = keyboard->usual;
    if (single) {
        modes.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
        modes.c_cc[VMIN] = 1;
        modes.c_cc[VTIME] = 0;
    }
    if (keyboard->is_terminal)
        tcsetattr(keyboard->input, TCSANOW, &modes);
}

static char read_byte(const Keyboard *keyboard)
{
    char byte;
    return !cli_interrupted() && read(keyboard->input, &byte, 1) == 1 ? byte : END_OF_INPUT;
}

/* The arrows stand for 1, 2 and =. */
static char read_key(const Keyboard *keyboard)
{
    char key;
    do
        key = read_byte(keyboard);
    while (g_ascii_isspace(key));
    if (key != ESCAPE)
        return g_ascii_tolower(key);
    /* Any other sequence is read to its end, so that none of it is taken for an answer. */
    for (guint i = 0; poll(&(struct pollfd){keyboard->input, POLLIN, 0}, 1, 50) > 0; i++) {
        key = read_byte(keyboard);
        if (key == END_OF_INPUT || (i > 0 && key >= '@'))
            return (char)(key == 'D' ? '1' : key == 'C' ? '2' : key == 'B' ? '=' : '?');
    }
    return '?';
}

static char *read_line(const Keyboard *keyboard, const char *prompt)
{
    g_autoptr(GString) line = g_string_new(NULL);
    g_printerr("%s ", prompt);
    set_single_keys(keyboard, FALSE);
    for (char byte; (byte = read_byte(keyboard)) != '\n' && byte != END_OF_INPUT;)
        g_string_append_c(line, byte);
    set_single_keys(keyboard, TRUE);
    g_autofree char *typed = any_text_from_locale(line->str);
    return any_clean_name(typed);
}

/* From 0, or -1. */
static int read_choice(const Keyboard *keyboard, const char *prompt, guint count)
{
    g_autofree char *line = read_line(keyboard, prompt);
    guint64 number;
    return count > 0 && g_ascii_string_to_unsigned(line, 10, 1, count, &number, NULL)
               ? (int)number - 1
               : -1;
}

static gboolean choose_item(const Keyboard *keyboard, const AnyStandings *standings,
                            AnyEvent *event)
{
    for (guint i = 0; i < standings->n; i++)
        g_printerr("%4u) %s\n", i + 1, standings->rows[i].name);
    const int row = read_choice(keyboard, _("Which item? Its number:"), standings->n);
    event->first = row < 0 ? 0 : standings->rows[row].item;
    return row >= 0;
}

static gboolean choose_pair(const Keyboard *keyboard, const AnyStandings *standings, AnyPair *items)
{
    AnyEvent first;
    const int row = choose_item(keyboard, standings, &first)
                        ? read_choice(keyboard, _("And the other one:"), standings->n)
                        : -1;
    if (row >= 0)
        *items = (AnyPair){first.first, standings->rows[row].item};
    return row >= 0;
}

static gboolean choose_answer(const Keyboard *keyboard, const GArray *answers, AnyEvent *event)
{
    for (guint i = 0; i < answers->len; i++) {
        const AnyGivenAnswer answer = g_array_index(answers, AnyGivenAnswer, i);
        g_printerr("%4u) %s %s %s\n", i + 1, answer.better, answer.equal ? "=" : ">", answer.worse);
    }
    const int row = read_choice(keyboard, _("Which answer? Its number:"), answers->len);
    event->first = row < 0 ? 0 : g_array_index(answers, AnyGivenAnswer, row).number;
    return row >= 0;
}

/* FALSE if @key makes no event. @name receives the name that the event may need. */
static gboolean event_for(char key, const Keyboard *keyboard, const AnyStandings *standings,
                          AnyEvent *event, char **name)
{
    static const char keys[] = "a1=skwfndurc"; /* indexed by AnyEventKind */
    const char *found = key ? strchr(keys, key == '2' ? '1' : key) : NULL;
    if (!found)
        return FALSE;
    *event = (AnyEvent){.kind = found - keys};
    if (event->kind == ANY_EVENT_BETTER || event->kind == ANY_EVENT_EQUAL ||
        event->kind == ANY_EVENT_SKIP) {
        if (standings->left) {
            event->first = (key == '2' ? standings->right : standings->left)->item;
            event->second = (key == '2' ? standings->left : standings->right)->item;
        }
        return standings->left != NULL;
    }
    if (event->kind == ANY_EVENT_WITHDRAW)
        return choose_answer(keyboard, standings->answers, event);
    if (strchr("fnd", key) && !choose_item(keyboard, standings, event))
        return FALSE;
    if (strchr("an", key))
        *name = read_line(keyboard, _("Name:"));
    return !*name || **name;
}

static void print_help(void)
{
    g_printerr(
        "%s\n",
        _("1 or ←, 2 or →: the better one   = or ↓: equal   s: skip   u: undo   r: redo   l: list   q: stop\n"
          "w: withdraw an answer   f: forget an item’s answers   a: add   n: rename   d: remove\n"
          "k: ask the skipped questions again   c: double-check   p: pick two items to compare"));
}

/* FALSE only if an event could not be saved. */
static gboolean act(char key, const Keyboard *keyboard, AnyRanking *ranking,
                    const AnyStandings *standings, GError **error)
{
    g_autofree char *name = NULL;
    g_autoptr(GError) refusal = NULL;
    AnyEvent event;
    AnyPair items;
    if (key == 'l') {
        g_autofree char *list = any_standings_export(standings, ANY_RANKING_TEXT);
        g_printerr("\n%s", list);
    } else if (key == 'p' && choose_pair(keyboard, standings, &items)) {
        any_ranking_propose(ranking, items, &refusal);
    } else if (event_for(key, keyboard, standings, &event, &name)) {
        char *names[] = {name, NULL};
        event.names = name ? names : NULL;
        any_ranking_do(ranking, &event, &refusal);
    } else {
        print_help();
    }
    if (refusal && refusal->code == ANY_ERROR_FAILED)
        return any_fail(error, ANY_ERROR_FAILED, "%s", refusal->message);
    if (refusal)
        g_printerr("%s\n", refusal->message);
    return TRUE;
}

/* Its name, with its details on a second line. NULL for NULL. */
static char *describe_item(const AnyStanding *item)
{
    g_autofree char *details = item ? any_details_summary(item->details) : NULL;
    return item ? g_strjoin("\n     ", item->name, *details ? details : NULL, NULL) : NULL;
}

static gboolean ask_questions(const Keyboard *keyboard, AnyRanking *ranking, guint budget,
                              GError **error)
{
    print_help();
    for (guint given = 0; given < budget;) {
        g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
        g_autofree char *description = any_standings_describe(standings);
        g_autofree char *left = describe_item(standings->left);
        g_autofree char *right = describe_item(standings->right);
        if (standings->left)
            g_printerr(_("\n%s\nWhich ranks higher?\n  1  %s\n  2  %s\n"), description, left,
                       right);
        else
            g_printerr("\n%s\n", any_standings_why_no_question(standings));
        /* A person may still want to take back the last answer. */
        if (!standings->left && !(keyboard->is_terminal && standings->can_undo))
            return TRUE;
        if (!standings->left)
            g_printerr("%s\n", _("Press q to finish, c to double-check, or u to undo."));
        const char key = read_key(keyboard);
        if (key == 'q' || key == END_OF_INPUT)
            return !any_stopped(&cli_stop, error);
        if (!act(key, keyboard, ranking, standings, error))
            return FALSE;
        given += standings->left && (key == '1' || key == '2' || key == '=');
    }
    return TRUE;
}

gboolean cli_rank_by_keys(AnyRanking *ranking, guint budget, gboolean from_terminal, GError **error)
{
    Keyboard keyboard = {.input =
                             from_terminal ? open("/dev/tty", O_RDONLY | O_CLOEXEC) : STDIN_FILENO};
    if (keyboard.input < 0)
        return any_fail(
            error, ANY_ERROR_USAGE,
            _("The list came from standard input, and there is no terminal to ask on. Use --judge."));
    keyboard.is_terminal = tcgetattr(keyboard.input, &keyboard.usual) == 0;
    set_single_keys(&keyboard, TRUE);
    const gboolean done = ask_questions(&keyboard, ranking, budget, error);
    set_single_keys(&keyboard, FALSE);
    if (from_terminal)
        close(keyboard.input);
    return done;
}
