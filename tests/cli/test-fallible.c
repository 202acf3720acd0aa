/* The commands, with judges who err. */
#include "support.h"

#define TRUE_JUDGE "--judge '[ $1 -gt $2 ] && echo 1 || echo 2'"
/* A coin, which shows the same side for the same question. */
#define ERRATIC_JUDGE "--judge 'echo $(( $(echo $1 $2 | cksum | cut -d \" \" -f 1) / 8 % 2 + 1 ))'"

static void test_runs(void)
{
    expect(0, "estimate,wrong\n0,,,2,100,2 1,0\n1,2,1,2,100,2 1,1\n",
           "anysort trace --list 2,1 --slips 1 --format csv");
    expect(0, "\"wrong\": true", "anysort trace -n 20 --blur 1 --format json");
    expect(2, "--slips takes a number from 0 to the limit of 1", "anysort trace -n 3 --slips 1.1");
    expect(2, "--blur takes", "anysort render -n 3 --blur nan --output a.svg");
    expect(0, "color=orange",
           "anysort render --list 2,1 --slips 1 --step 1 --output a.dot && cat a.dot");
    expect(
        0, "ended, but the list is not sorted",
        "anysort render --example mistake --step 44 --panel words --size 2400x800 --output a.pdf && pdftotext a.pdf - | tr '\\n' ' '");
}

static void test_profiles(void)
{
    /* A judge who always lies leaves the reverse order, for good. */
    expect(
        0, ",100,100,100,100",
        "anysort bench profiles --curves corsort,heapsort:native -n 8 --slips 1 --format csv | grep corsort | tail -n 1");
    expect(0, "\"version\": 2",
           "anysort bench profiles -n 9 --blur 0.3 --output out >&2; cat out/profiles.json");
    expect(1, "another --blur", "anysort bench profiles -n 9 --blur 0.4 --output out");
}

static void test_judgements(void)
{
    write_file("sure.json",
               "{\"consensus\": [2, 0, 1], \"wins\": [[0, 4, 1], [0, 0, 0], [0, 9, 0]]}");
    write_file("short.json", "{\"consensus\": [2, 0], \"wins\": [[0, 4], [0]]}");
    expect(
        0, ",0,0,0,0",
        "anysort bench profiles --judgements sure.json --curves corsort --format csv | tail -n 1");
    expect(0, "replayed from sure.json",
           "anysort bench profiles --judgements sure.json --output out");
    expect(1, "another --judgements",
           "sed -i s/4/0/ sure.json; anysort bench profiles --judgements sure.json --output out");
    expect(1, "wins", "anysort bench profiles --judgements short.json");
    expect(2, "about 3 items", "anysort bench profiles --judgements sure.json -n 4");

    /* On people's real answers, after 10n questions. */
    g_autofree char *means = shell(
        0,
        "anysort bench profiles --judgements '%s' --every 350 --lists 60 --format csv | awk -F, 'NR == 1 {for (i = 1; i <= NF; i++) c[$i] = i} $c[\"k\"] == 350 {print $c[\"mean\"]}'",
        sample("arguments-35.json"));
    char *rest = means;
    const double trusting = g_ascii_strtod(rest, &rest);
    const double swiss = g_ascii_strtod(rest, &rest);
    const double robust = g_ascii_strtod(rest, &rest);
    g_assert_cmpfloat(trusting, >, 1.5 * swiss);
    g_assert_cmpfloat(swiss, >, robust);
    g_assert_cmpfloat(robust, >, 5);
}

static void test_ranking(void)
{
    g_free(shell(0, "seq 7 > l.txt; seq 12 > m.txt"));
    expect(0, "gain little",
           "anysort rank m.txt --seed 1 -a epsort-robust --save c.ranking " ERRATIC_JUDGE);
    expect(0, "\"doubted\": [\n  {\"better\"", "anysort rank c.ranking --budget 0 --format json");
    expect(0, "25\n",
           "before=$(wc -l < c.ranking); anysort rank c.ranking --budget 25 " ERRATIC_JUDGE
           " >&2; expr $(wc -l < c.ranking) - $before");

    expect(0, "every answer was trusted",
           "anysort rank --seed 1 l.txt --save t.ranking " TRUE_JUDGE);
    expect(0, "\"trusts_every_answer\": false",
           "anysort rank t.ranking --double-check --budget 999 --jobs 3 --format json " TRUE_JUDGE);
    expect(
        0, "\"top_settled\": 2",
        "anysort rank --seed 1 l.txt -a epsort-robust --top 2 --save /dev/null --format json " TRUE_JUDGE);
    /* The best and the worst are picked, and the wrong one wins. */
    expect(
        0, "“1” above “7”",
        "key=$(printf 'p1\\n7\\n' | anysort rank t.ranking --double-check 2>&1 >/dev/null | sed -n 's/^  \\([12]\\)  1$/\\1/p' | tail -n 1); printf 'p1\\n7\\n%s' $key | anysort rank t.ranking >&2; anysort rank t.ranking " TRUE_JUDGE);
}

static void test_tiers(void)
{
    g_free(shell(0, "seq 6 > l.txt; anysort rank --seed 1 l.txt --save t.ranking %s", TRUE_JUDGE));
    expect(0, "2. ★★★  5\n   3. ★★☆  4\n", "anysort rank t.ranking --budget 0 --tiers 3");
    expect(0, "| 6 | 1 |  | ★☆☆ |",
           "anysort rank t.ranking --budget 0 --tiers 3 --format markdown");
    expect(0, "rank,item,low,high,tier,stars\n1,\"6\",1,1,1,3\n",
           "anysort rank t.ranking --budget 0 --tiers 3 --format csv");
    expect(0, "\"high\": 6, \"tier\": 6, \"stars\": 1}",
           "anysort rank t.ranking --budget 0 --tiers 6 --format json");
    expect(0, "★★☆ 4", "anysort rank t.ranking --budget 0 --tiers 3 --output t.dot && cat t.dot");
    expect(2, "limit of 100", "anysort rank t.ranking --tiers 101");
}

static void test_stored(void)
{
    g_autofree char *ranking =
        shell(0, "anysort rank '%s' --budget 0", sample("checked-v2.ranking"));
    assert_contains(ranking, "   1. c\n   2. b\n   3. a\n");
    assert_contains(ranking, "“a” above “b”");
    g_free(shell(0, "anysort plot '%s' --output a.svg", sample("slips-v2.json")));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_in_folder("/fallible/runs", test_runs);
    add_in_folder("/fallible/profiles", test_profiles);
    add_in_folder("/fallible/judgements", test_judgements);
    add_in_folder("/fallible/ranking", test_ranking);
    add_in_folder("/fallible/tiers", test_tiers);
    add_in_folder("/fallible/stored", test_stored);
    return g_test_run();
}
