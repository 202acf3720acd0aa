/* The command `anysort rank`: its options, and what it prints once the questions have ended. */
#include "cli/common/command.h"
#include "cli/rank/rank-judge.h"
#include "cli/rank/rank-source.h"
#include "cli/rank/rank-terminal.h"
#include "draw/hasse/tikz-and-dot.h"
#include "export/ranking-export.h"
#include "files/input.h"
#include "files/output.h"
#include "files/paths.h"

#include <glib/gstdio.h>

typedef struct {
    char *budget, *top, *tiers, *output, *format;
    gboolean double_check, ask_skipped;
    CliJudgeOptions judge;
    CliRankSource source;
} Options;

/* Appends nothing if @value is NULL. */
static void append_option(GString *command, const char *name, const char *value)
{
    if (!value)
        return;
    const gboolean is_plain =
        *value && !value[strspn(value, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "./_-")];
    g_autofree char *quoted = is_plain ? g_strdup(value) : g_shell_quote(value);
    g_autofree char *shown = g_filename_display_name(quoted);
    g_string_append_printf(command, " %s %s", name, shown);
}

/* It repeats the options that the file at @path does not keep. The caller frees it. */
static char *command_to_go_on(const char *path, const Options *options)
{
    g_autofree char *start = cli_rank_command(path);
    GString *command = g_string_new(start);
    append_option(command, "--judge", options->judge.command);
    append_option(command, "--timeout", options->judge.timeout);
    append_option(command, "--jobs", options->judge.jobs);
    append_option(command, "--retries", options->judge.retries);
    if (options->judge.both_ways)
        g_string_append(command, " --both-ways");
    if (options->judge.skip_failures)
        g_string_append(command, " --skip-failures");
    append_option(command, "--tiers", options->tiers);
    append_option(command, "--format", options->format);
    append_option(command, "--output", options->output);
    return g_string_free(command, FALSE);
}

static void say_how_to_go_on(const AnyStandings *standings, const Options *options,
                             const char *path)
{
    g_autofree char *start = command_to_go_on(path, options);
    g_autoptr(GString) command = g_string_new(start);
    /* Once the best are in order, to go on is to rank the others. */
    if (standings->stage == ANY_STAGE_ASKING || standings->stage == ANY_STAGE_LOW_GAIN)
        append_option(command, "--top", options->top);
    if (standings->stage == ANY_STAGE_LOW_GAIN)
        cli_print_message(
            _("More questions would gain little. The answers are saved. To go on all the same: %s --budget %u"),
            command->str, standings->n);
    else if (standings->stage == ANY_STAGE_ASKING && !standings->left)
        cli_print_message(
            _("The answers are saved. To ask the skipped pairs again: %s --ask-skipped"),
            command->str);
    else
        cli_print_message(_("The answers are saved. To go on: %s"), command->str);
}

static gboolean write_standings(const AnyStandings *standings, const Options *options,
                                AnyRankingFormat format, GError **error)
{
    if (options->output && !options->format)
        return any_standings_save(standings, options->output, error);
    return any_standings_write(standings, format, options->output, error);
}

/* However the questions end, the ranking so far is printed. @is_automatic says that the user did
 * not name the file at @path (nullable), which is then deleted if it has no further use. */
static gboolean report(AnyRanking *ranking, const Options *options, AnyRankingFormat format,
                       const char *path, gboolean is_automatic, GError **error)
{
    g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
    const gboolean is_needless =
        is_automatic && (!standings->can_undo || (options->judge.command && standings->complete));
    if (!write_standings(standings, options, format, error))
        return FALSE;
    if (options->output && any_diagram_source_advice(options->output))
        cli_print_message("%s", any_diagram_source_advice(options->output));
    if (path && is_needless)
        g_unlink(path);
    else if (path && (is_automatic || !standings->complete))
        say_how_to_go_on(standings, options, path);
    return TRUE;
}

/* A saved ranking keeps its algorithm, but can become robust. */
static gboolean wants_double_check(const Options *options, const AnyRanking *ranking)
{
    if (options->double_check)
        return TRUE;
    if (!options->source.algorithm || any_ranking_is_robust(ranking))
        return FALSE;
    const AnyAlgorithm *algorithm = any_algorithm_find(options->source.algorithm, NULL);
    return algorithm && algorithm->expects_errors;
}

static gboolean reopen_questions(AnyRanking *ranking, const Options *options, GError **error)
{
    const gboolean unskips = options->ask_skipped && any_ranking_history(ranking)->skipped->len > 0;
    if (unskips && !any_ranking_do(ranking, &(AnyEvent){.kind = ANY_EVENT_UNSKIP}, error))
        return FALSE;
    if (wants_double_check(options, ranking))
        return any_ranking_do(ranking, &(AnyEvent){.kind = ANY_EVENT_DOUBLE_CHECK}, error);
    return TRUE;
}

/* What the options amount to. */
typedef struct {
    AnyRankingOptions ranking;
    AnyJudgeLoopOptions loop; /* its budget holds for a person too */
    guint format;             /* an AnyRankingFormat */
} Request;

static gboolean read_request(const Options *options, Request *request, GError **error)
{
    *request = (Request){
        .ranking.goal.insists = options->budget != NULL,
        .format = ANY_RANKING_TEXT,
    };
    if (!cli_judge_options_read(&options->judge, &request->loop, error))
        return FALSE;
    if (!cli_parse_number(options->budget, "--budget", 0, G_MAXINT, &request->loop.budget, error))
        return FALSE;
    if (!cli_parse_number(options->top, "--top", 1, ANY_MAX_RANKED_ITEMS,
                          &request->ranking.goal.top, error))
        return FALSE;
    if (!cli_parse_number(options->tiers, "--tiers", 1, ANY_MAX_TIERS, &request->ranking.tiers,
                          error))
        return FALSE;
    return cli_parse_choice(options->format, "--format", any_ranking_format_ids, &request->format,
                            error);
}

/* Refuses a bad --output before anything is made or asked. */
static gboolean check_output(const char *source, const Options *options, GError **error)
{
    any_inputs_add(source);
    if (options->source.save)
        any_inputs_add(options->source.save);
    if (!any_standings_check_output(options->output, error))
        return FALSE;
    if (options->output && !options->format)
        return any_extension_find(options->output, any_standings_extensions, error) >= 0;
    return TRUE;
}

static gboolean ask(AnyRanking *ranking, const char *source, AnyJudgeLoopOptions loop,
                    GError **error)
{
    if (loop.judge.command)
        return cli_rank_by_judge(ranking, loop, error);
    const gboolean list_took_input = g_str_equal(source, "-");
    return cli_rank_by_keys(ranking, loop.budget, list_took_input, error);
}

static gboolean rank(const char *source, const Options *options, const Request *request,
                     GError **error)
{
    const gboolean may_ask = request->loop.budget > 0;
    g_autofree char *path = NULL;
    g_autoptr(AnyRanking) ranking = cli_rank_open(source, &options->source, may_ask, &path, error);
    if (!ranking)
        return FALSE;
    /* The output must not replace a picture either, and those are known only now. */
    if (!any_output_check(options->output, error))
        return FALSE;
    g_autofree char *warning = any_ranking_warning(ranking);
    if (warning)
        cli_print_message("%s", warning);
    any_ranking_set_options(ranking, request->ranking);

    const gboolean is_automatic = !options->source.save && g_strcmp0(path, source) != 0;
    if (may_ask && !reopen_questions(ranking, options, error))
        return FALSE;
    if (may_ask && !ask(ranking, source, request->loop, error)) {
        report(ranking, options, request->format, path, is_automatic, NULL);
        return FALSE;
    }
    return report(ranking, options, request->format, path, is_automatic, error);
}

gboolean cli_rank(char **argv, GError **error)
{
    Options options = {0};
    const GOptionEntry entries[] = {
        CLI_OPTION("judge", 0, &options.judge.command,
                   _("A program or shell command that gets two items and prints 1, 2, = or skip"),
                   _("COMMAND")),
        CLI_OPTION("timeout", 0, &options.judge.timeout,
                   _("How long the judge may take for one answer"), _("SECONDS")),
        CLI_OPTION("jobs", 'j', &options.judge.jobs,
                   _("How many calls of the judge may run at once (default 1)"), "J"),
        CLI_OPTION("retries", 0, &options.judge.retries,
                   _("Try a call that fails this many times more"), "N"),
        CLI_FLAG("both-ways", &options.judge.both_ways,
                 _("Ask each pair in both orders, and skip it if the answers differ")),
        CLI_FLAG("skip-failures", &options.judge.skip_failures,
                 _("Skip a pair on which the judge fails, rather than stop")),
        CLI_FLAG("ask-skipped", &options.ask_skipped, _("Ask the skipped pairs again")),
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
    G_GNUC_UNUSED g_auto(CliOptionValues) freed_on_return = entries;
    const CliSyntax syntax = {
        _("FILE"),
        _("Ranks a list by asking “which of these two?”. Stop whenever you like: every answer is saved.\n"
          "FILE is a list (text, Markdown, CSV, JSON, xlsx, ods), a folder of pictures, or a saved ranking."),
        "  anysort rank desserts.txt\n"
        "  anysort rank films.csv --column Title --save films.ranking --budget 50 --format markdown\n"
        "  anysort rank films.ranking --budget 0 --output films.md\n"
        "  anysort rank jokes.txt --judge 'python3 judge.py' --jobs 4\n"
        "  anysort rank words.txt --judge '[ ${#1} -gt ${#2} ] && echo 1 || echo 2' --format json",
        .entries = {entries}};
    g_auto(GStrv) sources = cli_parse_options(&syntax, argv, error);
    if (!sources)
        return FALSE;
    cli_convert_from_locale(&options.source.column);
    cli_convert_from_locale(&options.source.table);
    Request request;
    if (!read_request(&options, &request, error))
        return FALSE;
    if (g_strv_length(sources) != 1)
        return any_fail(error, ANY_ERROR_USAGE, _("Name one list: anysort rank FILE."));
    if (!check_output(sources[0], &options, error))
        return FALSE;
    return rank(sources[0], &options, &request, error);
}
