#include "cli/rank/rank-terminal.h"

#include "base/text.h"
#include "cli/common/command.h"
#include "ranking/standings-formats.h"
#include "ranking/standings-wording.h"

#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#define ESCAPE 27
#define END_OF_INPUT 4 /* Ctrl-D */
#define UNKNOWN_KEY '?'

/* The bytes of an escape sequence follow each other within this time. */
#define SEQUENCE_MILLISECONDS 50
#define LEAST_FINAL_BYTE '@'

/* What an event needs besides its kind. */
typedef enum {
    NEEDS_NOTHING,
    NEEDS_QUESTION,         /* the two items on show, the left one first */
    NEEDS_SWAPPED_QUESTION, /* the right one first */
    NEEDS_ANSWER,
    NEEDS_ITEM,
    NEEDS_NAME,
    NEEDS_ITEM_AND_NAME,
} Needs;

typedef struct {
    char key;
    AnyEventKind kind;
    Needs needs;
} EventKey;

static const EventKey EVENT_KEYS[] = {
    {'1', ANY_EVENT_BETTER, NEEDS_QUESTION},      {'2', ANY_EVENT_BETTER, NEEDS_SWAPPED_QUESTION},
    {'=', ANY_EVENT_EQUAL, NEEDS_QUESTION},       {'s', ANY_EVENT_SKIP, NEEDS_QUESTION},
    {'k', ANY_EVENT_UNSKIP, NEEDS_NOTHING},       {'u', ANY_EVENT_UNDO, NEEDS_NOTHING},
    {'r', ANY_EVENT_REDO, NEEDS_NOTHING},         {'c', ANY_EVENT_DOUBLE_CHECK, NEEDS_NOTHING},
    {'w', ANY_EVENT_WITHDRAW, NEEDS_ANSWER},      {'f', ANY_EVENT_FORGET, NEEDS_ITEM},
    {'d', ANY_EVENT_REMOVE, NEEDS_ITEM},          {'a', ANY_EVENT_ADD, NEEDS_NAME},
    {'n', ANY_EVENT_RENAME, NEEDS_ITEM_AND_NAME},
};

/* The keys that make no event. */
#define KEY_LIST 'l'
#define KEY_PICK_PAIR 'p'
#define KEY_QUIT 'q'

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
    if (cli_interrupted() || read(keyboard->input, &byte, 1) != 1)
        return END_OF_INPUT;
    return byte;
}

/* The key that an arrow stands for, from the last byte of its escape sequence. */
static char key_of_arrow(char final_byte)
{
    switch (final_byte) {
    case 'D': /* left */
        return '1';
    case 'C': /* right */
        return '2';
    case 'B': /* down */
        return '=';
    default:
        return UNKNOWN_KEY;
    }
}

/* Any sequence is read to its end, so that none of it is taken for an answer. */
static char read_escape_sequence(const Keyboard *keyboard)
{
    struct pollfd input = {.fd = keyboard->input, .events = POLLIN};
    for (guint i = 0; poll(&input, 1, SEQUENCE_MILLISECONDS) > 0; i++) {
        const char byte = read_byte(keyboard);
        if (byte == END_OF_INPUT || (i > 0 && byte >= LEAST_FINAL_BYTE))
            return key_of_arrow(byte);
    }
    return UNKNOWN_KEY;
}

static char read_key(const Keyboard *keyboard)
{
    char key;
    do
        key = read_byte(keyboard);
    while (g_ascii_isspace(key));
    if (key == ESCAPE)
        return read_escape_sequence(keyboard);
    return g_ascii_tolower(key);
}

static char *read_line(const Keyboard *keyboard, const char *prompt)
{
    g_autoptr(GString) line = g_string_new(NULL);
    g_printerr("%s ", prompt);
    set_single_keys(keyboard, FALSE);
    for (;;) {
        const char byte = read_byte(keyboard);
        if (byte == '\n' || byte == END_OF_INPUT)
            break;
        g_string_append_c(line, byte);
    }
    set_single_keys(keyboard, TRUE);
    g_autofree char *typed = any_text_from_locale(line->str);
    return any_clean_name(typed);
}

/* Reads the number of one of @count rows. @row counts from 0. */
static gboolean read_row(const Keyboard *keyboard, const char *prompt, guint count, guint *row)
{
    g_autofree char *line = read_line(keyboard, prompt);
    guint64 number;
    if (count == 0 || !g_ascii_string_to_unsigned(line, 10, 1, count, &number, NULL))
        return FALSE;
    *row = number - 1;
    return TRUE;
}

static gboolean choose_item(const Keyboard *keyboard, const AnyStandings *standings, guint *item)
{
    for (guint i = 0; i < standings->n; i++)
        g_printerr("%4u) %s\n", i + 1, standings->rows[i].name);
    guint row;
    if (!read_row(keyboard, _("Which item? Its number:"), standings->n, &row))
        return FALSE;
    *item = standings->rows[row].item;
    return TRUE;
}

static gboolean choose_pair(const Keyboard *keyboard, const AnyStandings *standings, AnyPair *items)
{
    guint first, row;
    if (!choose_item(keyboard, standings, &first))
        return FALSE;
    if (!read_row(keyboard, _("And the other one:"), standings->n, &row))
        return FALSE;
    *items = (AnyPair){first, standings->rows[row].item};
    return TRUE;
}

static gboolean choose_answer(const Keyboard *keyboard, const GArray *answers, guint *number)
{
    for (guint i = 0; i < answers->len; i++) {
        const AnyGivenAnswer answer = g_array_index(answers, AnyGivenAnswer, i);
        g_printerr("%4u) %s %s %s\n", i + 1, answer.better, answer.equal ? "=" : ">", answer.worse);
    }
    guint row;
    if (!read_row(keyboard, _("Which answer? Its number:"), answers->len, &row))
        return FALSE;
    *number = g_array_index(answers, AnyGivenAnswer, row).number;
    return TRUE;
}

static gboolean choose_name(const Keyboard *keyboard, char **name)
{
    *name = read_line(keyboard, _("Name:"));
    return **name != '\0';
}

/* The two rows are NULL if there is no question. */
static gboolean set_items(AnyEvent *event, const AnyStanding *first, const AnyStanding *second)
{
    if (!first)
        return FALSE;
    event->first = first->item;
    event->second = second->item;
    return TRUE;
}

/* NULL if there is none. */
static const EventKey *find_event_key(char key)
{
    for (guint i = 0; i < G_N_ELEMENTS(EVENT_KEYS); i++)
        if (EVENT_KEYS[i].key == key)
            return &EVENT_KEYS[i];
    return NULL;
}

static gboolean is_answer_key(char key)
{
    const EventKey *found = find_event_key(key);
    return found && (found->kind == ANY_EVENT_BETTER || found->kind == ANY_EVENT_EQUAL);
}

/* Asks for what the event of @key needs. FALSE if @key makes none, or the user gives no valid
 * choice. @name receives the name, if one is needed; the caller frees it. */
static gboolean make_event(char key, const Keyboard *keyboard, const AnyStandings *standings,
                           AnyEvent *event, char **name)
{
    const EventKey *found = find_event_key(key);
    if (!found)
        return FALSE;
    *event = (AnyEvent){.kind = found->kind};
    switch (found->needs) {
    case NEEDS_NOTHING:
        return TRUE;
    case NEEDS_QUESTION:
        return set_items(event, standings->left, standings->right);
    case NEEDS_SWAPPED_QUESTION:
        return set_items(event, standings->right, standings->left);
    case NEEDS_ANSWER:
        return choose_answer(keyboard, standings->answers, &event->first);
    case NEEDS_ITEM:
        return choose_item(keyboard, standings, &event->first);
    case NEEDS_NAME:
        return choose_name(keyboard, name);
    case NEEDS_ITEM_AND_NAME:
        return choose_item(keyboard, standings, &event->first) && choose_name(keyboard, name);
    }
    g_assert_not_reached();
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
    if (key == KEY_LIST) {
        g_autofree char *list = any_standings_export(standings, ANY_RANKING_TEXT);
        g_printerr("\n%s", list);
    } else if (key == KEY_PICK_PAIR && choose_pair(keyboard, standings, &items)) {
        any_ranking_propose(ranking, items, &refusal);
    } else if (make_event(key, keyboard, standings, &event, &name)) {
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

/* Its name, with its details on a second line. The caller frees it. */
static char *describe_item(const AnyStanding *item)
{
    g_autofree char *details = any_details_summary(item->details);
    if (!*details)
        return g_strdup(item->name);
    return g_strconcat(item->name, "\n     ", details, NULL);
}

static void print_question(const AnyStandings *standings)
{
    g_autofree char *description = any_standings_describe(standings);
    g_autofree char *left = describe_item(standings->left);
    g_autofree char *right = describe_item(standings->right);
    g_printerr(_("\n%s\nWhich ranks higher?\n  1  %s\n  2  %s\n"), description, left, right);
}

static gboolean ask_questions(const Keyboard *keyboard, AnyRanking *ranking, guint budget,
                              GError **error)
{
    print_help();
    guint given = 0;
    while (given < budget) {
        g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
        if (standings->left) {
            print_question(standings);
        } else {
            g_printerr("\n%s\n", any_standings_why_no_question(standings));
            /* A person may still want to take back the last answer. */
            if (!keyboard->is_terminal || !standings->can_undo)
                return TRUE;
            g_printerr("%s\n", _("Press q to finish, c to double-check, or u to undo."));
        }
        const char key = read_key(keyboard);
        if (key == KEY_QUIT || key == END_OF_INPUT)
            return !any_stopped(&cli_stop, error);
        if (!act(key, keyboard, ranking, standings, error))
            return FALSE;
        if (standings->left && is_answer_key(key))
            given++;
    }
    return TRUE;
}

gboolean cli_rank_by_keys(AnyRanking *ranking, guint budget, gboolean from_terminal, GError **error)
{
    Keyboard keyboard = {.input = STDIN_FILENO};
    if (from_terminal)
        keyboard.input = open("/dev/tty", O_RDONLY | O_CLOEXEC);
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
