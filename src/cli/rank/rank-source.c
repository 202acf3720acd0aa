#include "cli/rank/rank-source.h"

#include "cli/common/command.h"
#include "files/input.h"
#include "files/lists/import.h"
#include "files/paths.h"
#include "ranking/new-items.h"
#include "ranking/ranking-folder.h"

#define MAX_EARLIER 5 /* rankings of the same name that are looked at */

static gboolean read_choices(const CliRankSource *options, AnyImportChoices *choices,
                             GError **error)
{
    static const char *const header_words[] = {
        [ANY_HEADER_GUESS] = "guess", [ANY_HEADER_YES] = "yes", [ANY_HEADER_NO] = "no", NULL};
    static const char *const hidden_words[] = {"omit", "include", NULL};
    *choices = (AnyImportChoices){
        .column = options->column, .table = options->table, .encoding = options->encoding};
    if (!cli_parse_choice(options->header, "--header", header_words, &choices->header, error))
        return FALSE;
    guint hidden = 0;
    if (!cli_parse_choice(options->hidden, "--hidden", hidden_words, &hidden, error))
        return FALSE;
    choices->with_hidden = g_str_equal(hidden_words[hidden], "include");
    return TRUE;
}

static void say_guesses_and_notes(const AnyImport *import)
{
    static const char *const overrides[ANY_N_GUESSES] = {[ANY_GUESS_ENCODING] = "--encoding",
                                                         [ANY_GUESS_TABLE] = "--table",
                                                         [ANY_GUESS_HIDDEN] = "--hidden include",
                                                         [ANY_GUESS_HEADER] = "--header",
                                                         [ANY_GUESS_COLUMN] = "--column"};
    for (AnyGuess guess = 0; guess < ANY_N_GUESSES; guess++)
        if (import->guesses[guess])
            cli_print_guess(import->guesses[guess], overrides[guess]);
    for (guint i = 0; i < import->notes->len; i++)
        cli_print_message("%s", (const char *)import->notes->pdata[i]);
}

static AnyImport *import_list(const char *path, const CliRankSource *options, GError **error)
{
    AnyImportChoices choices;
    if (!read_choices(options, &choices, error))
        return NULL;
    g_autoptr(AnyImport) import = any_import_path(path, choices, error);
    if (!import)
        return NULL;
    say_guesses_and_notes(import);
    if (import->column < 0) {
        g_autofree char *columns = any_describe_choices(import->columns);
        g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE,
                    _("Which column holds the names? Give --column with one of: %s."), columns);
        return NULL;
    }
    return g_steal_pointer(&import);
}

/* The same command goes on where it stopped, but never with another list's answers. */
static AnyRanking *resume(const char *path, const char *source, const AnyImport *import,
                          GError **error)
{
    g_autoptr(AnyRanking) ranking = any_ranking_open(path, error);
    if (!ranking)
        return NULL;
    if (import->pictures)
        any_ranking_find_pictures(ranking, source);
    g_autoptr(AnyImport) new_items =
        any_find_new_items(any_ranking_history(ranking), import, error);
    if (!new_items) {
        any_prefix_error_with_file(path, error);
        return NULL;
    }
    const guint count = new_items->names->len;
    if (count == 0)
        return g_steal_pointer(&ranking);
    const AnyEvent addition = any_event_from_import(new_items);
    if (!any_ranking_do(ranking, &addition, error))
        return NULL;
    cli_print_message(ngettext("%u new item is added; the answers are kept.",
                               "%u new items are added; the answers are kept.", count),
                      count);
    return g_steal_pointer(&ranking);
}

char *cli_rank_command(const char *path)
{
    g_autofree char *quoted = g_shell_quote(path);
    g_autofree char *shown = g_filename_display_name(quoted);
    return g_strconcat("anysort rank ", shown, NULL);
}

/* Whether the file at @path ranks all the items of @import, and has an answer. */
static gboolean is_begun_ranking_of(const char *path, const AnyImport *import)
{
    g_autoptr(AnyRanking) ranking = any_ranking_peek(path, NULL);
    if (!ranking)
        return FALSE;
    const AnyHistory *history = any_ranking_history(ranking);
    g_autoptr(AnyImport) new_items = any_find_new_items(history, import, NULL);
    return new_items && new_items->names->len == 0 && history->answers->len > 0;
}

/* A new ranking may be by another person or another measure, so an earlier one is only mentioned.
 */
static void mention_earlier(const char *title, const AnyImport *import)
{
    g_autoptr(GArray) found = any_ranking_folder_list(title, NULL);
    for (guint i = 0; i < MIN(found->len, MAX_EARLIER); i++) {
        const char *path = g_array_index(found, AnySavedRanking, i).path;
        if (!is_begun_ranking_of(path, import))
            continue;
        g_autofree char *command = cli_rank_command(path);
        cli_print_message(
            _("This is a new ranking. To go on with your earlier one of this list instead:\n  %s"),
            command);
        return;
    }
}

static gboolean read_settings(const CliRankSource *options, AnyRankingSettings *settings,
                              GError **error)
{
    guint index = 0;
    if (!cli_parse_choice(options->algorithm, "--algorithm", any_ranking_algorithm_ids, &index,
                          error))
        return FALSE;
    settings->algorithm = any_algorithm_find(any_ranking_algorithm_ids[index], NULL);
    settings->seed = g_random_int();
    return cli_parse_number(options->seed, "--seed", 0, G_MAXUINT32, &settings->seed, error);
}

static AnyRanking *open_saved(const char *source, const CliRankSource *options, gboolean to_answer,
                              char **path, GError **error)
{
    if (options->save && !any_same_file(options->save, source)) {
        g_set_error(
            error, ANY_ERROR, ANY_ERROR_USAGE,
            _("A saved ranking goes on in its own file. To keep the old one, copy it first."));
        return NULL;
    }
    if (!to_answer)
        return any_ranking_peek(source, error);
    *path = g_strdup(source);
    return any_ranking_open(source, error);
}

/* Where the answers about the list at @source go. The caller frees it. */
static char *choose_path(const char *source, const CliRankSource *options, const AnyImport *import,
                         GError **error)
{
    if (options->save)
        return g_strdup(options->save);
    g_autofree char *title = any_ranking_folder_title_of(source);
    mention_earlier(title, import);
    return any_ranking_folder_new_path(title, error);
}

AnyRanking *cli_rank_open(const char *source, const CliRankSource *options, gboolean to_answer,
                          char **path, GError **error)
{
    AnyRankingSettings settings;
    if (!read_settings(options, &settings, error))
        return NULL;
    if (any_ranking_file_recognise(source))
        return open_saved(source, options, to_answer, path, error);
    g_autoptr(AnyImport) import = import_list(source, options, error);
    if (!import)
        return NULL;
    const AnyEvent first = any_event_from_import(import);
    if (g_strcmp0(options->save, "/dev/null") == 0)
        return any_ranking_new(&first, settings, NULL, error);
    *path = choose_path(source, options, import, error);
    if (!*path)
        return NULL;
    if (g_file_test(*path, G_FILE_TEST_EXISTS))
        return resume(*path, source, import, error);
    return any_ranking_new(&first, settings, *path, error);
}
