/* Ranking against hidden values, and the faults that users of other ranking tools have reported. */
#include "base/random.h"
#include "ranking/standings-formats.h"
#include "ranking/standings-wording.h"
#include "rankings.h"

#include <math.h>

#define MAX_ITEMS 40

static guint true_rank(const AnyStandings *standings, const guint16 *values, AnyItem item)
{
    guint rank = 1;
    for (guint i = 0; i < standings->n; i++)
        rank += values[standings->rows[i].item] > values[item];
    return rank;
}

static void assert_finished(AnyRanking *ranking, const guint16 *values)
{
    g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
    g_assert_true(standings->complete && !standings->left && standings->expected_error == 0);
    g_assert_cmpfloat(any_standings_progress(standings), ==, 1);
    for (const AnyStanding *row = standings->rows; row < standings->rows + standings->n; row++) {
        g_assert_cmpuint(row->rank, ==, true_rank(standings, values, row->item));
        g_assert_true(row->low == row->rank && row->high == row->rank);
    }
}

static void test_hundred_items(void)
{
    double questions = 0;
    for (guint seed = 0; seed < 40; seed++) {
        g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_SORTED, 100, 0);
        g_autoptr(AnyRanking) ranking = ranking_of(100, "epsort", seed, NULL);
        questions += answer(ranking, list->rank, G_MAXUINT) / 40.0;
        assert_finished(ranking, list->rank);
    }
    g_test_message("%.1f questions on average", questions);
    g_assert_cmpfloat_with_epsilon(questions, 527, 2);
}

/* What the standing answers imply, by Warshall's algorithm: at_least[x][y] if x is no worse than y.
 */
static void close_answers(const AnyHistory *history, gboolean at_least[MAX_ITEMS][MAX_ITEMS])
{
    memset(at_least, 0, sizeof(gboolean) * MAX_ITEMS * MAX_ITEMS);
    for (guint i = 0; i < history->answers->len; i++) {
        const AnyAnswer given = g_array_index(history->answers, AnyAnswer, i);
        at_least[given.better][given.worse] |= !given.withdrawn;
        at_least[given.worse][given.better] |= !given.withdrawn && given.equal;
    }
    for (guint via = 0; via < MAX_ITEMS; via++)
        for (guint x = 0; x < MAX_ITEMS; x++)
            for (guint y = 0; y < MAX_ITEMS && at_least[x][via]; y++)
                at_least[x][y] |= at_least[via][y];
}

static void check_standings(AnyRanking *ranking)
{
    gboolean at_least[MAX_ITEMS][MAX_ITEMS], total = TRUE;
    g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
    close_answers(any_ranking_history(ranking), at_least);
    if (standings->left)
        g_assert_false(at_least[standings->left->item][standings->right->item] ||
                       at_least[standings->right->item][standings->left->item]);
    for (const AnyStanding *x = standings->rows; x < standings->rows + standings->n; x++)
        for (const AnyStanding *y = standings->rows; y < x; y++) {
            g_assert_cmpint(x->rank == y->rank, ==,
                            at_least[x->item][y->item] && at_least[y->item][x->item]);
            g_assert_true(!at_least[x->item][y->item] || x->rank == y->rank);
            total &= at_least[y->item][x->item];
        }
    g_assert_cmpint(standings->complete, ==, total);
    g_assert_cmpint(any_standings_progress(standings) == 1, ==, total);
}

/* Most draws are no kind of event, and stand for an answer. So does a double-check, after which
 * the ranking would no longer take its answers as true. */
static gboolean stands_for_answer(guint draw)
{
    return draw >= ANY_EVENT_KINDS || draw == ANY_EVENT_DOUBLE_CHECK || draw == ANY_EVENT_BETTER ||
           draw == ANY_EVENT_EQUAL || draw == ANY_EVENT_SKIP;
}

static void act_at_random(AnyRanking *ranking, const guint16 *values, AnyRandom *random)
{
    const AnyHistory *history = any_ranking_history(ranking);
    AnyEvent event = {any_random_below(random, 30), any_random_below(random, history->items->len),
                      .names = (char *[]){"new", NULL}};
    AnyPair pair;
    if (event.kind == ANY_EVENT_WITHDRAW)
        event.first = any_random_below(random, history->answers->len + 1);
    if (event.kind != ANY_EVENT_ADD && event.kind != ANY_EVENT_RENAME)
        event.names = NULL;
    if (event.kind == ANY_EVENT_SKIP && any_ranking_question(ranking, &pair))
        act(ranking, ANY_EVENT_SKIP, pair.first, pair.second);
    else if (stands_for_answer(event.kind))
        answer(ranking, values, 1);
    else if (history->items->len < MAX_ITEMS || event.kind != ANY_EVENT_ADD)
        any_ranking_do(ranking, &event, NULL);
}

static char *as_text(AnyRanking *ranking)
{
    g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
    return any_standings_export(standings, ANY_RANKING_JSON);
}

/* No pair is asked twice or when implied, the end is the true order, and the file always reopens.
 */
static void test_random_sessions(void)
{
    for (guint seed = 0; seed < 40; seed++) {
        AnyRandom random = {seed};
        guint16 values[MAX_ITEMS];
        for (guint x = 0; x < MAX_ITEMS; x++)
            values[x] = any_random_below(&random, seed % 2 ? 6 : 1000);
        g_autofree char *path = g_strdup_printf("%u.ranking", seed);
        AnyRanking *ranking = ranking_of(2 + seed / 2, seed % 3 ? "epsort" : "corsort", seed, path);
        for (guint i = 0; i < 70; i++) {
            act_at_random(ranking, values, &random);
            check_standings(ranking);
        }
        g_autofree char *before = as_text(ranking);
        any_ranking_free(ranking);
        g_autoptr(GError) error = NULL;
        g_autoptr(AnyRanking) reopened = any_ranking_open(path, &error);
        g_assert_no_error(error);
        g_autofree char *after = as_text(reopened);
        g_assert_cmpstr(before, ==, after);

        act(reopened, ANY_EVENT_UNSKIP, 0, 0);
        answer(reopened, values, G_MAXUINT);
        assert_finished(reopened, values);
    }
}

static void test_tiny_lists(void)
{
    const guint16 values[] = {1, 2};
    g_autoptr(GError) error = NULL;
    g_assert_null(any_ranking_new(&(AnyEvent){ANY_EVENT_ADD, .names = (char *[]){0}},
                                  (AnyRankingSettings){any_algorithms[0], 1}, NULL, &error));
    assert_contains(error->message, "at least one item");
    for (guint n = 1; n <= 2; n++) {
        g_autoptr(AnyRanking) ranking = ranking_of(n, "epsort", 1, NULL);
        g_assert_false(any_ranking_do(ranking, &(AnyEvent){.kind = ANY_EVENT_UNDO}, NULL));
        g_assert_cmpuint(answer(ranking, values, 9), ==, n - 1);
        assert_finished(ranking, values);
    }
}

static gboolean is_described_as(AnyRanking *ranking, const char *words)
{
    g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
    g_autofree char *description = any_standings_describe(standings);
    return strstr(description, words) != NULL;
}

static gboolean has_most_in_place(AnyRanking *ranking, const guint16 *values)
{
    g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
    guint placed = 0;
    for (const AnyStanding *row = standings->rows; row < standings->rows + standings->n; row++)
        placed += row->rank == true_rank(standings, values, row->item);
    return 2 * placed > standings->n;
}

static void test_claims_on_short_lists(void)
{
    guint claims = 0;
    for (guint seed = 0; seed < 60; seed++) {
        const guint n = 2 + seed % 5;
        g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, n, seed);
        g_autoptr(AnyRanking) ranking =
            ranking_of(n, any_ranking_algorithm_ids[seed % 3], seed, NULL);
        g_assert_true(is_described_as(ranking, "nothing is known yet"));
        while (answer(ranking, list->rank, 1)) {
            const gboolean claims_most = is_described_as(ranking, "most items are in their place");
            g_assert_false(is_described_as(ranking, "nothing is known"));
            g_assert_true(!claims_most || has_most_in_place(ranking, list->rank));
            claims += claims_most;
        }
    }
    g_assert_cmpuint(claims, >, 0);

    g_autoptr(AnyRanking) emptied = ranking_of(3, "epsort", 1, NULL);
    act(emptied, ANY_EVENT_BETTER, 0, 1);
    act(emptied, ANY_EVENT_REMOVE, 0, 0);
    g_assert_true(is_described_as(emptied, "nothing is known yet"));

    g_autoptr(AnyRanking) torn = ranking_of(2, "epsort-robust", 1, NULL);
    act(torn, ANY_EVENT_BETTER, 0, 1);
    act(torn, ANY_EVENT_BETTER, 1, 0);
    g_assert_true(is_described_as(torn, "little is known yet"));
}

/* Kislitsyn's bound on a knock-out tournament: n - k, plus
 * the ceiling of log2(j) for each j from n - k + 2 to n. That is 69 for the best 3 of 60. */
static void test_cost_of_the_best(void)
{
    for (guint seed = 0; seed < 600; seed++) {
        guint n = 60, top = 3;
        if (seed % 2 == 0) {
            n = 5 + seed / 6;
            top = 1 + seed % 3;
        }
        guint bound = n - top;
        for (guint j = n - top + 2; j <= n; j++)
            bound += (guint)ceil(log2(j));
        g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_SORTED, n, 0);
        g_autoptr(AnyRanking) ranking = ranking_of(n, "epsort", seed, NULL);
        any_ranking_set_options(ranking, (AnyRankingOptions){.goal.top = top});
        g_assert_cmpuint(answer(ranking, list->rank, G_MAXUINT), <=, bound);
    }
}

static void test_edits(void)
{
    const guint16 values[] = {5, 4, 3, 2, 1};
    g_autoptr(AnyRanking) ranking = ranking_of(5, "epsort", 1, NULL);
    AnyPair first, again;
    g_assert_true(any_ranking_question(ranking, &first));
    answer(ranking, values, 1);
    act(ranking, ANY_EVENT_UNDO, 0, 0);
    g_assert_true(any_ranking_question(ranking, &again) && again.first == first.first &&
                  again.second == first.second);

    /* Removing the item on screen. */
    act(ranking, ANY_EVENT_REMOVE, first.first, 0);
    g_assert_true(any_ranking_question(ranking, &again) && !any_pair_has(&again, first.first));
    act(ranking, ANY_EVENT_UNDO, 0, 0);

    /* What an item showed about the others outlives it. */
    answer(ranking, values, G_MAXUINT);
    act(ranking, ANY_EVENT_REMOVE, 1, 0);
    act(ranking, ANY_EVENT_REMOVE, 2, 0);
    assert_finished(ranking, values);

    g_autofree char *longest = g_strnfill(ANY_MAX_ITEM_NAME + 1, 'x');
    g_assert_false(any_ranking_do(
        ranking, &(AnyEvent){ANY_EVENT_RENAME, .names = (char *[]){longest, NULL}}, NULL));
    g_assert_true(any_ranking_do(
        ranking, &(AnyEvent){ANY_EVENT_RENAME, .names = (char *[]){longest + 1, NULL}}, NULL));
    g_autofree char *text = as_text(ranking);
    assert_contains(text, longest + 1);
}

static void test_skipping_everything(void)
{
    g_autoptr(AnyRanking) ranking = ranking_of(13, "epsort", 1, NULL);
    guint skips = 0, left_first = 0;
    for (AnyPair pair; any_ranking_question(ranking, &pair);
         left_first += pair.first < pair.second) {
        g_assert_cmpuint(++skips, <=, 78);
        act(ranking, ANY_EVENT_SKIP, pair.first, pair.second);
    }
    g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
    g_assert_cmpuint(skips, ==, 78);
    assert_contains(any_standings_why_no_question(standings), "skipped");
    /* Which item stands left is random. */
    g_assert_cmpfloat_with_epsilon(left_first, 39, 15);
}

/* The expected error, the ranges and the questions to go, against what really happens. */
static void test_calibration(void)
{
    static const guint sizes[] = {12, 60, 400};
    for (guint s = 0; s < G_N_ELEMENTS(sizes); s++)
        for (guint tenths = 2; tenths <= 8; tenths += 3) {
            const guint n = sizes[s], lists = 2400 / n;
            double promised = 0, error = 0, covered = 0, foreseen = 0, remaining = 0;
            for (guint seed = 0; seed < lists; seed++) {
                g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, n, seed);
                g_autoptr(AnyRanking) ranking = ranking_of(n, "epsort", seed, NULL);
                answer(ranking, list->rank, (guint)(any_comparison_bound(n) * tenths / 10));
                g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
                promised += standings->expected_error * n;
                foreseen += standings->remaining;
                remaining += answer(ranking, list->rank, G_MAXUINT);
                for (const AnyStanding *row = standings->rows; row < standings->rows + n; row++) {
                    const guint rank = n - list->rank[row->item];
                    error += fabs((double)rank - row->rank);
                    covered += (double)(rank >= row->low && rank <= row->high) / n / lists;
                }
            }
            g_test_message(
                "n = %u, %u0 %% done: promised / real error %.2f, ranges cover %.2f, foreseen / real questions %.2f",
                n, tenths, promised / error, covered, foreseen / remaining);
            g_assert_cmpfloat_with_epsilon(promised / error, 1, 0.15);
            g_assert_cmpfloat(covered, >, 0.85);
            g_assert_cmpfloat_with_epsilon(foreseen / remaining, 1, 0.15);
        }
}

static void test_exports(void)
{
    g_autoptr(AnyRanking) ranking = any_ranking_new(
        &(AnyEvent){ANY_EVENT_ADD, .names = (char *[]){"=SUM(A1)", "<b>\"a\"</b> | *b*", NULL}},
        (AnyRankingSettings){any_algorithms[0], 1}, NULL, NULL);
    act(ranking, ANY_EVENT_BETTER, 0, 1);
    g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
    g_autofree char *csv = any_standings_export(standings, ANY_RANKING_CSV);
    g_autofree char *markdown = any_standings_export(standings, ANY_RANKING_MARKDOWN);
    g_assert_cmpstr(csv, ==,
                    "rank,item,low,high\n1,\"'=SUM(A1)\",1,1\n2,\"<b>\"\"a\"\"</b> | *b*\",2,2\n");
    assert_contains(markdown, "| 2 | \\<b\\>\"a\"\\</b\\> \\| \\*b\\* |");
}

/* The diagram's own edges, followed by brute force, must give its d and a. */
static void assert_diagram_is_sound(const AnyStandings *standings, const guint16 *values)
{
    const AnyDiagram *diagram = &standings->diagram;
    for (guint i = 0; i < standings->n; i++) {
        const AnyStanding *row = &standings->rows[i];
        g_autofree AnyItemRelation *relations = any_diagram_relations(diagram, row->node);
        guint below = 1, above = 1;
        for (guint node = 0; node < diagram->n; node++) {
            below += relations[node] == ANY_ITEM_RELATION_DESCENDANT;
            above += relations[node] == ANY_ITEM_RELATION_ANCESTOR;
        }
        g_assert_true(diagram->d[row->node] == below && diagram->a[row->node] == above);
        for (const AnyStanding *other = standings->rows; other < row; other++) {
            g_assert_true((other->node == row->node) == (other->rank == row->rank));
            g_assert_true(relations[other->node] != ANY_ITEM_RELATION_ANCESTOR ||
                          values[other->item] > values[row->item]);
        }
    }
}

static void test_equals_share_a_node(void)
{
    for (guint seed = 0; seed < 20; seed++) {
        guint16 values[14], rank[14];
        any_shape_fill(ANY_SHAPE_FEW_DISTINCT, 14, seed, 0, values, rank);
        g_autoptr(AnyRanking) ranking = ranking_of(14, "epsort", seed, NULL);
        while (answer(ranking, values, 1)) {
            g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
            assert_diagram_is_sound(standings, values);
            g_assert_true(!standings->complete || standings->diagram.n <= 5);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/ranking/hundred-items", test_hundred_items);
    add_in_folder("/ranking/random-sessions", test_random_sessions);
    g_test_add_func("/ranking/tiny-lists", test_tiny_lists);
    g_test_add_func("/ranking/claims-on-short-lists", test_claims_on_short_lists);
    g_test_add_func("/ranking/cost-of-the-best", test_cost_of_the_best);
    g_test_add_func("/ranking/edits", test_edits);
    g_test_add_func("/ranking/skipping-everything", test_skipping_everything);
    g_test_add_func("/ranking/equals-share-a-node", test_equals_share_a_node);
    g_test_add_func("/ranking/exports", test_exports);
    g_test_add_func("/ranking/calibration", test_calibration);
    return g_test_run();
}
