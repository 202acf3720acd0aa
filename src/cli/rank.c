/* anysort rank */
#include "cli/cli.h"
#include "cli/progress.h"
#include "cli/rank-terminal.h"
#include "files/input.h"
#include "files/lists/import.h"
#include "files/output.h"
#include "ranking/judge.h"
#include "ranking/ranking-folder.h"
#include "report/ranking-files.h"

#include <glib/gstdio.h>

#define MAX_EARLIER 5 /* rankings of the same name that are looked at */

typedef struct {
    char *judge, *budget, *timeout, *save, *output, *format, *column, *header, *algorithm, *seed;
} Options;

static AnyImport *import_list(const char *path, const Options *options, GError **error)
{
    AnyImportChoices choices = {options->column, ANY_HEADER_GUESS};
    if (!cli_choice(options->header, "--header", (const char *[]){"guess", "yes", "no", NULL},
                    &choices.header, error))
        return NULL;
    g_autoptr(AnyImport) import = any_import_path(path, choices, error);
    if (import && import->column < 0) {
        g_autofree char *columns = any_import_list_columns(import);
        g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE,
                    _("Which column holds the names? Give --column with one of: %s."), columns);
        return NULL;
    }
    for (guint i = 0; import && i < import->notes->len; i++)
        cli_say("%s", (const char *)import->notes->pdata[i]);
    return g_steal_pointer(&import);
}

/* The same command goes on where it stopped, but never with another list's answers. */
static AnyRanking *resume(const char *path, const AnyImport *import, GError **error)
{
    g_autoptr(AnyRanking) ranking = any_ranking_open(path, error);
    if (!ranking || any_ranking_is_of(ranking, (char **)import->names->pdata))
        return g_steal_pointer(&ranking);
    g_set_error(
        error, ANY_ERROR, ANY_ERROR_INPUT,
        _("It is the ranking of another list. Name it alone to go on with it, or save elsewhere."));
    any_blame_file(path, error);
    return NULL;
}

/* The caller frees it. */
static char *command_for(const char *path)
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
        if (!earlier || !any_ranking_is_of(earlier, (char **)import->names->pdata) ||
            any_ranking_history(earlier)->answers->len == 0)
            continue;
        g_autofree char *command = command_for(path);
        cli_say(
            _("This is a new ranking. To go on with your earlier one of this list instead:\n  %s"),
            command);
        return;
    }
}

/* Sets @path to the file that holds the answers; NULL for none. */
static AnyRanking *open_ranking(const char *source, const Options *options, guint budget,
                                char **path, GError **error)
{
    guint algorithm = 0, seed = g_random_int();
    if (!cli_choice(options->algorithm, "--algorithm", any_ranking_algorithm_ids, &algorithm,
                    error) ||
        !cli_number(options->seed, "--seed", 0, G_MAXUINT32, &seed, error))
        return NULL;
    if (any_ranking_file_recognise(source)) {
        if (!options->save || g_str_equal(options->save, source))
            return budget > 0 ? any_ranking_open(*path = g_strdup(source), error)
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
            return *path ? resume(*path, import, error) : NULL;
    }
    const AnyRankingSettings settings = {
        any_algorithm_find(any_ranking_algorithm_ids[algorithm], NULL), seed};
    return any_ranking_new((char **)import->names->pdata,
                           import->pictures ? (char **)import->pictures->pdata : NULL, settings,
                           *path, error);
}

/* A judge of pictures gets their paths. */
static const char *argument_for(const AnyRanking *ranking, AnyItem item)
{
    const AnyEntry *entry = any_history_entry(any_ranking_history(ranking), item);
    return entry->picture ? entry->picture : entry->name;
}

static gboolean rank_by_judge(AnyRanking *ranking, const char *command, guint budget,
                              double timeout, GError **error)
{
    g_autoptr(AnyStandings) start = any_ranking_standings(ranking);
    CliProgress progress = cli_progress_start("rank", 0, MIN(budget, start->remaining));
    gboolean going = TRUE;
    AnyPair pair;
    for (guint asked = 0; going && asked < budget && any_ranking_question(ranking, &pair);
         asked++) {
        char verdict = 0;
        going = any_judge_ask(command, argument_for(ranking, pair.first),
                              argument_for(ranking, pair.second), timeout, &cli_stop, &verdict,
                              error) &&
                any_ranking_do(ranking,
                               &(AnyEvent){verdict == '=' ? ANY_EVENT_EQUAL : ANY_EVENT_BETTER,
                                           verdict == '2' ? pair.second : pair.first,
                                           .second = verdict == '2' ? pair.first : pair.second},
                               error);
        progress.total = MAX(progress.total, asked + 1);
        cli_progress_update(&progress, asked);
    }
    cli_progress_end(&progress);
    return going;
}

/* However the questions end, the ranking so far is printed. */
static gboolean report(AnyRanking *ranking, const Options *options, AnyRankingFormat format,
                       const char *path, gboolean is_automatic, GError **error)
{
    g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
    const gboolean is_needless =
        is_automatic && (!standings->can_undo || (options->judge && standings->complete));
    g_autofree char *command = path ? command_for(path) : NULL;
    if (options->output && !options->format
            ? !any_standings_save(standings, options->output, error)
            : !any_standings_write(standings, format, options->output, error))
        return FALSE;
    if (path && is_needless)
        g_unlink(path);
    else if (path && (is_automatic || !standings->complete))
        cli_say(_("The answers are saved. To go on: %s"), command);
    return TRUE;
}

static gboolean read_timeout(const char *text, double *seconds, GError **error)
{
    char *end = NULL;
    *seconds = text ? g_ascii_strtod(text, &end) : 0;
    return !text || (!*end && *seconds > 0 && *seconds < 1e9) ||
           any_fail(error, ANY_ERROR_USAGE, _("--timeout takes a number of seconds above 0."));
}

gboolean cli_rank(char **argv, GError **error)
{
    Options options = {0};
    const GOptionEntry entries[] = {
        CLI_OPTION("judge", 0, &options.judge,
                   _("A shell command that gets two items as $1 and $2, and prints 1, 2 or ="),
                   _("COMMAND")),
        CLI_OPTION("timeout", 0, &options.timeout, _("How long the judge may take for one answer"),
                   _("SECONDS")),
        CLI_OPTION("budget", 0, &options.budget, _("Stop after this many new questions"), "K"),
        CLI_OPTION("save", 0, &options.save,
                   _("Keep the answers here, and go on from there if it exists"), _("FILE")),
        CLI_OPTION("format", 0, &options.format, _("text, markdown, csv or json"), _("FORMAT")),
        CLI_OPTION(
            "output", 'o', &options.output,
            _("Write the ranking (.txt, .md, .csv, .json) or its diagram (.png, .svg, .pdf, .tikz, .dot)"),
            _("FILE")),
        CLI_OPTION("column", 0, &options.column,
                   _("The column of names in a table: its header or its number"), _("COLUMN")),
        CLI_OPTION("header", 0, &options.header,
                   _("Whether a table has a header: guess (default), yes or no"), _("ANSWER")),
        CLI_OPTION("algorithm", 'a', &options.algorithm,
                   _("For a new ranking: epsort (default) or corsort"), _("NAME")),
        CLI_OPTION("seed", 0, &options.seed,
                   _("For a new ranking: the seed of its shuffle (default random)"), "S"),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliStrings) strings = entries;
    const CliSyntax syntax = {
        _("FILE"),
        _("Ranks a list by asking “which of these two?”. Stop whenever you like: every answer is saved.\n"
          "FILE is a list (text, Markdown, CSV, TSV), a folder of pictures, or a saved ranking."),
        "  anysort rank desserts.txt\n"
        "  anysort rank films.csv --column Title --save films.ranking --budget 50 --format markdown\n"
        "  anysort rank films.ranking --budget 0 --output films.md\n"
        "  anysort rank words.txt --judge '[ ${#1} -gt ${#2} ] && echo 1 || echo 2' --format json",
        {entries}};
    g_auto(GStrv) sources = cli_parse(&syntax, argv, error);
    guint budget = G_MAXINT, format = ANY_RANKING_TEXT;
    double timeout;
    if (!sources || !cli_number(options.budget, "--budget", 0, G_MAXINT, &budget, error) ||
        !read_timeout(options.timeout, &timeout, error) ||
        !cli_choice(options.format, "--format", any_ranking_format_ids, &format, error) ||
        !any_output_check(options.output, error))
        return FALSE;
    if (g_strv_length(sources) != 1)
        return any_fail(error, ANY_ERROR_USAGE, _("Name one list: anysort rank FILE."));
    if (options.output &&
        (any_ranking_file_recognise(options.output) ||
         g_strcmp0(options.output, options.save) == 0 || g_str_equal(options.output, sources[0])))
        return any_fail(
            error, ANY_ERROR_USAGE,
            _("--output would overwrite the list or its answers. Choose another file."));
    if (options.output && !options.format &&
        any_extension_find(options.output, any_standings_extensions, error) < 0)
        return FALSE;

    g_autofree char *path = NULL;
    g_autoptr(AnyRanking) ranking = open_ranking(sources[0], &options, budget, &path, error);
    if (!ranking)
        return FALSE;
    if (any_ranking_warning(ranking))
        cli_say("%s", any_ranking_warning(ranking));
    const gboolean asked =
        budget == 0 ||
        (options.judge ? rank_by_judge(ranking, options.judge, budget, timeout, error)
                       : cli_rank_by_keys(ranking, budget, g_str_equal(sources[0], "-"), error));
    return report(ranking, &options, format, path,
                  !options.save && g_strcmp0(path, sources[0]) != 0, asked ? error : NULL) &&
           asked;
}
