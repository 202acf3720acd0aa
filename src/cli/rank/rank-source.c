#include "cli/rank/rank-source.h"

#include "cli/common/command.h"
#include "files/input.h"
#include "files/lists/import.h"
#include "files/paths.h"
#include "ranking/new-items.h"
#include "ranking/ranking-folder.h"

#define MAX_EARLIER 5 /* rankings of the same name that are looked at */

static AnyImport *import_list(const char *path, const CliRankSource *options, GError **error)
{
    AnyImportChoices choices = {
        .column = options->column, .table = options->table, .encoding = options->encoding};
    guint hidden = 0;
    if (!cli_choice(options->header, "--header", (const char *[]){"guess", "yes", "no", NULL},
                    &choices.header, error) ||
        !cli_choice(options->hidden, "--hidden", (const char *[]){"omit", "include", NULL}, &hidden,
                    error))
        return NULL;
    choices.with_hidden = hidden == 1;
    g_autoptr(AnyImport) import = any_import_path(path, choices, error);
    static const char *const overrides[ANY_GUESSES] = {[ANY_GUESS_ENCODING] = "--encoding",
                                                       [ANY_GUESS_TABLE] = "--table",
                                                       [ANY_GUESS_HIDDEN] = "--hidden include",
                                                       [ANY_GUESS_HEADER] = "--header",
                                                       [ANY_GUESS_COLUMN] = "--column"};
    for (AnyGuess guess = 0; import && guess < ANY_GUESSES; guess++)
        if (import->guesses[guess])
            cli_say_guess(import->guesses[guess], overrides[guess]);
    for (guint i = 0; import && i < import->notes->len; i++)
        cli_say("%s", (const char *)import->notes->pdata[i]);
    if (import && import->column < 0) {
        g_autofree char *columns = any_list_choices(import->columns);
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
        any_blame_file(path, error);
        return NULL;
    }
    const guint count = new_items->names->len;
    const AnyEvent addition = any_event_from_import(new_items);
    if (count > 0 && !any_ranking_do(ranking, &addition, error))
        return NULL;
    if (count > 0)
        cli_say(ngettext("%u new item is added; the answers are kept.",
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

/* A new ranking may be by another person or another measure, so an earlier one is only mentioned.
 */
static void mention_earlier(const char *title, const AnyImport *import)
{
    g_autoptr(GArray) found = any_ranking_folder_list(title, NULL);
    for (guint i = 0; i < MIN(found->len, MAX_EARLIER); i++) {
        const char *path = g_array_index(found, AnySavedRanking, i).path;
        g_autoptr(AnyRanking) earlier = any_ranking_peek(path, NULL);
        g_autoptr(AnyImport) new_items =
            earlier ? any_find_new_items(any_ranking_history(earlier), import, NULL) : NULL;
        if (!new_items || new_items->names->len > 0 ||
            any_ranking_history(earlier)->answers->len == 0)
            continue;
        g_autofree char *command = cli_rank_command(path);
        cli_say(
            _("This is a new ranking. To go on with your earlier one of this list instead:\n  %s"),
            command);
        return;
    }
}

AnyRanking *cli_rank_open(const char *source, const CliRankSource *options, gboolean to_answer,
                          char **path, GError **error)
{
    guint algorithm = 0, seed = g_random_int();
    if (!cli_choice(options->algorithm, "--algorithm", any_ranking_algorithm_ids, &algorithm,
                    error) ||
        !cli_number(options->seed, "--seed", 0, G_MAXUINT32, &seed, error))
        return NULL;
    if (any_ranking_file_recognise(source)) {
        if (!options->save || any_same_file(options->save, source))
            return to_answer ? any_ranking_open(*path = g_strdup(source), error)
                             : any_ranking_peek(source, error);
        g_set_error(
            error, ANY_ERROR, ANY_ERROR_USAGE,
            _("A saved ranking goes on in its own file. To keep the old one, copy it first."));
        return NULL;
    }
    g_autoptr(AnyImport) import = import_list(source, options, error);
    if (!import)
        return NULL;
    if (g_strcmp0(options->save, "/dev/null") != 0) {
        g_autofree char *title = any_ranking_folder_title_of(source);
        if (!options->save)
            mention_earlier(title, import);
        *path = options->save ? g_strdup(options->save) : any_ranking_folder_new_path(title, error);
        if (!*path || g_file_test(*path, G_FILE_TEST_EXISTS))
            return *path ? resume(*path, source, import, error) : NULL;
    }
    const AnyRankingSettings settings = {
        any_algorithm_find(any_ranking_algorithm_ids[algorithm], NULL), seed};
    const AnyEvent first = any_event_from_import(import);
    return any_ranking_new(&first, settings, *path, error);
}
