#include "cli/rank/rank-judge.h"

#include "cli/common/command.h"
#include "cli/common/progress-bar.h"
#include "judge-program/judge-command.h"

#define MAX_TIMEOUT_SECONDS 1e9

/* No @text means no timeout, which is 0. */
static gboolean read_timeout(const char *text, double *seconds, GError **error)
{
    *seconds = 0;
    if (!text)
        return TRUE;
    char *end = NULL;
    *seconds = g_ascii_strtod(text, &end);
    if (!*end && *seconds > 0 && *seconds < MAX_TIMEOUT_SECONDS)
        return TRUE;
    return any_fail(error, ANY_ERROR_USAGE, _("--timeout takes a number of seconds above 0."));
}

gboolean cli_judge_options_read(const CliJudgeOptions *options, AnyJudgeLoopOptions *loop,
                                GError **error)
{
    *loop = (AnyJudgeLoopOptions){
        .judge = {.command = options->command, .both_ways = options->both_ways, .stop = &cli_stop},
        .budget = G_MAXINT,
        .jobs = 1,
        .skips_failures = options->skip_failures};
    if (!options->command &&
        (options->jobs || options->retries || options->both_ways || options->skip_failures))
        return any_fail(error, ANY_ERROR_USAGE,
                        _("--jobs, --retries, --both-ways and --skip-failures go with --judge."));
    if (!cli_parse_number(options->jobs, "--jobs", 1, ANY_MAX_JUDGES, &loop->jobs, error))
        return FALSE;
    if (!cli_parse_number(options->retries, "--retries", 0, G_MAXINT, &loop->judge.retries, error))
        return FALSE;
    return read_timeout(options->timeout, &loop->judge.timeout, error);
}

static void show_progress(guint asked, gpointer data)
{
    CliProgress *progress = data;
    progress->total = MAX(progress->total, asked + 1);
    cli_progress_update(progress, asked);
}

static void say_counts(const AnyJudgeCounts *counts, gboolean both_ways)
{
    if (counts->conflicts)
        cli_print_message(
            _("Answers that were dropped, as they contradicted ones that came back sooner: %u of %u."),
            counts->conflicts, counts->asked);
    if (counts->flips)
        cli_print_message(
            _("Pairs that were skipped, as the answer changed with their order: %u of %u."),
            counts->flips, counts->asked);
    if (counts->refusals)
        cli_print_message(_("Pairs that the judge skipped: %u of %u."), counts->refusals,
                          counts->asked);
    if (counts->failures)
        cli_print_message(_("Pairs that were skipped, as the judge failed on them: %u of %u."),
                          counts->failures, counts->asked);
    if (!any_judge_counts_show_bias(counts))
        return;
    const char *advice = both_ways ? "" : _(" Try --both-ways.");
    if (counts->second_wins > counts->first_wins)
        cli_print_message(_("The judge favours the second item, by %u to %u.%s"),
                          counts->second_wins, counts->first_wins, advice);
    else
        cli_print_message(_("The judge favours the first item, by %u to %u.%s"), counts->first_wins,
                          counts->second_wins, advice);
}

gboolean cli_rank_by_judge(AnyRanking *ranking, AnyJudgeLoopOptions loop, GError **error)
{
    gboolean sees_items;
    g_autofree char *command = any_judge_command_complete(loop.judge.command, &sees_items);
    if (!sees_items)
        cli_print_message(_(
            "The judge does not get the items. Write \"$1\" and \"$2\" where its command needs them."));
    g_autoptr(AnyStandings) start = any_ranking_standings(ranking);
    CliProgress progress = cli_progress_start("rank", 0, MIN(loop.budget, start->remaining));
    loop.judge.command = command;
    loop.progress = show_progress;
    loop.data = &progress;
    AnyJudgeCounts counts;
    g_autoptr(GError) failure = NULL;
    const gboolean done = any_judge_loop_run(&loop, ranking, &counts, &failure);
    cli_progress_end(&progress);
    say_counts(&counts, loop.judge.both_ways);
    if (g_error_matches(failure, ANY_JUDGE_ERROR, ANY_JUDGE_ERROR_NO_VERDICT))
        return any_fail(error, ANY_ERROR_FAILED, _("%s To skip such pairs, add --skip-failures."),
                        failure->message);
    if (!done)
        g_propagate_error(error, g_steal_pointer(&failure));
    return done;
}
