/* anysort rank */
#include "cli/cli.h"
#include "cli/progress.h"
#include "cli/rank-source.h"
#include "cli/rank-terminal.h"
#include "draw/hasse/source-text.h"
#include "files/input.h"
#include "files/output.h"
#include "files/place.h"
#include "ranking/hearing.h"
#include "report/ranking-files.h"

#include <glib/gstdio.h>

typedef struct {
    char *judge, *budget, *timeout, *jobs, *retries, *top, *tiers, *output, *format;
    gboolean both_ways, double_check;
    CliRankSource source;
} Options;

static void show_progress(guint asked, gpointer data)
{
    CliProgress *progress = data;
    progress->total = MAX(progress->total, asked + 1);
    cli_progress_update(progress, asked);
}

static gboolean rank_by_judge(AnyRanking *ranking, AnyHearing hearing, GError **error)
{
    g_autoptr(AnyStandings) start = any_ranking_standings(ranking);
    CliProgress progress = cli_progress_start("rank", 0, MIN(hearing.budget, start->remaining));
    hearing.progress = show_progress;
    hearing.data = &progress;
    AnyMinutes minutes;
    const gboolean done = any_hearing_hold(&hearing, ranking, &minutes, error);
    cli_progress_end(&progress);
    if (minutes.conflicts)
        cli_say(
            _("Answers that were dropped, as they contradicted ones that came back sooner: %u of %u."),
            minutes.conflicts, minutes.asked);
    if (minutes.flips)
        cli_say(_("Pairs that were skipped, as the answer changed with their order: %u of %u."),
                minutes.flips, minutes.asked);
    const int side = any_minutes_bias(&minutes);
    if (side >= 0)
        cli_say(side ? _("The judge favours the second item, by %u to %u.%s")
                     : _("The judge favours the first item, by %u to %u.%s"),
                minutes.sides[side], minutes.sides[!side],
                hearing.both_ways ? "" : _(" Try --both-ways."));
    return done;
}

/* However the questions end, the ranking so far is printed. */
static gboolean report(AnyRanking *ranking, const Options *options, AnyRankingFormat format,
                       const char *path, gboolean is_automatic, GError **error)
{
    g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
    const gboolean is_needless =
        is_automatic && (!standings->can_undo || (options->judge && standings->complete));
    g_autofree char *command = path ? cli_rank_command(path) : NULL;
    if (options->output && !options->format
            ? !any_standings_save(standings, options->output, error)
            : !any_standings_write(standings, format, options->output, error))
        return FALSE;
    if (options->output && any_diagram_source_advice(options->output))
        cli_say("%s", any_diagram_source_advice(options->output));
    if (path && is_needless)
        g_unlink(path);
    else if (path && standings->stage == ANY_STAGE_SPENT)
        cli_say(
            _("More questions would gain little. The answers are saved. To go on all the same: %s --budget %u"),
            command, standings->n);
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

static gboolean read_hearing(const Options *options, AnyHearing *hearing, GError **error)
{
    *hearing = (AnyHearing){options->judge, .budget = G_MAXINT, .jobs = 1,
                            .both_ways = options->both_ways, .stop = &cli_stop};
    if (!options->judge && (options->jobs || options->retries || options->both_ways))
        return any_fail(error, ANY_ERROR_USAGE,
                        _("--jobs, --retries and --both-ways go with --judge."));
    return cli_number(options->budget, "--budget", 0, G_MAXINT, &hearing->budget, error) &&
           cli_number(options->jobs, "--jobs", 1, ANY_MAX_JUDGES, &hearing->jobs, error) &&
           cli_number(options->retries, "--retries", 0, G_MAXINT, &hearing->retries, error) &&
           read_timeout(options->timeout, &hearing->timeout, error);
}

/* A saved ranking keeps its algorithm, but can become robust. */
static gboolean wants_check(const Options *options, const AnyRanking *ranking)
{
    const AnyAlgorithm *algorithm =
        options->source.algorithm ? any_algorithm_find(options->source.algorithm, NULL) : NULL;
    return options->double_check ||
           (algorithm && algorithm->expects_errors && !any_ranking_is_robust(ranking));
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
        CLI_OPTION("jobs", 'j', &options.jobs,
                   _("How many calls of the judge may run at once (default 1)"), "J"),
        CLI_OPTION("retries", 0, &options.retries, _("Try a call that fails this many times more"),
                   "N"),
        CLI_FLAG("both-ways", &options.both_ways,
                 _("Ask each pair in both orders, and skip it if the answers differ")),
        CLI_OPTION("top", 0, &options.top, _("Find only the best K, in order"), "K"),
        CLI_OPTION("tiers", 0, &options.tiers,
                   _("Cut the ranking into K tiers; up to 5 show as stars"), "K"),
        CLI_FLAG("double-check", &options.double_check,
                 _("Go on with a ranking, and take none of its answers as certain")),
        CLI_OPTION("budget", 0, &options.budget,
                   _("Ask this many new questions, unless the order is settled"), "K"),
        CLI_OPTION("save", 0, &options.source.save,
                   _("Keep the answers here, and go on from there if it exists"), _("FILE")),
        CLI_OPTION("format", 0, &options.format, _("text, markdown, csv or json"), _("FORMAT")),
        CLI_OPTION(
            "output", 'o', &options.output,
            _("Write the ranking (.txt, .md, .csv, .json) or its diagram (.png, .svg, .pdf, .tikz, .dot)"),
            _("FILE")),
        CLI_OPTION("column", 0, &options.source.column,
                   _("The column of names in a table: its header or its number"), _("COLUMN")),
        CLI_OPTION("header", 0, &options.source.header,
                   _("Whether a table has a header: guess (default), yes or no"), _("ANSWER")),
        CLI_OPTION("hidden", 0, &options.source.hidden,
                   _("A spreadsheet’s hidden rows, columns and sheets: omit (default) or include"),
                   _("CHOICE")),
        CLI_OPTION("table", 0, &options.source.table,
                   _("Which table or sheet of the file: its name or its number"), _("TABLE")),
        CLI_ENCODING_OPTION(&options.source.encoding),
        CLI_OPTION("algorithm", 'a', &options.source.algorithm,
                   _("epsort (default), corsort, or epsort-robust for a judge who errs"),
                   _("NAME")),
        CLI_OPTION("seed", 0, &options.source.seed,
                   _("For a new ranking: the seed of its shuffle (default random)"), "S"),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliStrings) strings = entries;
    const CliSyntax syntax = {
        _("FILE"),
        _("Ranks a list by asking “which of these two?”. Stop whenever you like: every answer is saved.\n"
          "FILE is a list (text, Markdown, CSV, JSON, xlsx, ods), a folder of pictures, or a saved ranking."),
        "  anysort rank desserts.txt\n"
        "  anysort rank films.csv --column Title --save films.ranking --budget 50 --format markdown\n"
        "  anysort rank films.ranking --budget 0 --output films.md\n"
        "  anysort rank words.txt --judge '[ ${#1} -gt ${#2} ] && echo 1 || echo 2' --format json",
        .entries = {entries}};
    g_auto(GStrv) sources = cli_parse(&syntax, argv, error);
    AnyRankingWishes wishes = {.goal.insists = options.budget != NULL};
    guint format = ANY_RANKING_TEXT;
    AnyHearing hearing;
    cli_words(&options.source.column);
    cli_words(&options.source.table);
    if (!sources || !read_hearing(&options, &hearing, error) ||
        !cli_number(options.top, "--top", 1, ANY_MAX_RANKED_ITEMS, &wishes.goal.top, error) ||
        !cli_number(options.tiers, "--tiers", 1, ANY_MAX_TIERS, &wishes.tiers, error) ||
        !cli_choice(options.format, "--format", any_ranking_format_ids, &format, error))
        return FALSE;
    if (g_strv_length(sources) != 1)
        return any_fail(error, ANY_ERROR_USAGE, _("Name one list: anysort rank FILE."));
    /* Before anything is made or asked. */
    any_inputs_add(sources[0]);
    if (options.source.save)
        any_inputs_add(options.source.save);
    if (!any_standings_check_output(options.output, error))
        return FALSE;
    if (options.output && !options.format &&
        any_extension_find(options.output, any_standings_extensions, error) < 0)
        return FALSE;

    g_autofree char *path = NULL;
    g_autoptr(AnyRanking) ranking =
        cli_rank_open(sources[0], &options.source, hearing.budget > 0, &path, error);
    /* Now the pictures are known too. */
    if (!ranking || !any_output_check(options.output, error))
        return FALSE;
    g_autofree char *warning = any_ranking_warning(ranking);
    if (warning)
        cli_say("%s", warning);
    any_ranking_set_wishes(ranking, wishes);
    if (hearing.budget > 0 && wants_check(&options, ranking) &&
        !any_ranking_do(ranking, &(AnyEvent){.kind = ANY_EVENT_CHECK}, error))
        return FALSE;
    const gboolean asked = hearing.budget == 0 ||
                           (options.judge ? rank_by_judge(ranking, hearing, error)
                                          : cli_rank_by_keys(ranking, hearing.budget,
                                                             g_str_equal(sources[0], "-"), error));
    return report(ranking, &options, format, path,
                  !options.source.save && g_strcmp0(path, sources[0]) != 0, asked ? error : NULL) &&
           asked;
}
