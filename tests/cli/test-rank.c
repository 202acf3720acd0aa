/* anysort rank, with judges and with keys. */
#include "support.h"

#define RANK "XDG_DATA_HOME=$PWD anysort rank --seed 1 "
#define COMPARE "if [ $1 -gt $2 ]; then echo 1; elif [ $1 = $2 ]; then echo =; else echo 2; fi"
#define LOGGED "echo $1 $2 >> asked; "

static void test_judge(void)
{
    g_free(shell(0, "seq 30 > list.txt"));
    expect(0, "\"questions\": 40, \"complete\": false",
           RANK "list.txt --judge '" LOGGED COMPARE "' --budget 40 --save s.ranking --format json");
    expect(0, "\"questions\": 45,",
           RANK "list.txt --judge '" LOGGED COMPARE "' --budget 5 --save s.ranking --format json");
    expect(0, "{\"rank\": 1, \"item\": \"30\", \"low\": 1, \"high\": 1}",
           RANK "s.ranking --judge '" LOGGED COMPARE "' --format json");
    g_autofree char *twice =
        shell(0, "awk '{print ($1 < $2 ? $1 \" \" $2 : $2 \" \" $1)}' asked | sort | uniq -d");
    g_assert_cmpstr(twice, ==, "");
    expect(1, "another list", "seq 5 > other.txt; " RANK "other.txt --save s.ranking");
    expect(1, "not in the format", RANK "other.txt --save list.txt");
    expect(2, "would overwrite", RANK "other.txt --output other.txt");
    expect(0, "   1. 7\n   1. 7\n   3. 2\n",
           "printf '7\\n2\\n7' | " RANK "- --judge '" COMPARE "'");
}

/* Each bad judge strikes at the fourth question. */
static void test_bad_judges(void)
{
    static const char *const faults[][2] = {
        {"exit 3", "exit status 3"},
        {"echo maybe; exit", "printed “maybe”"},
        {"yes", "far too much"},
        {"kill -9 $$", "signal 9"},
    };
    g_free(shell(0, "seq 9 > list.txt"));
    for (guint i = 0; i < G_N_ELEMENTS(faults); i++) {
        g_autofree char *message = shell(1,
                                         "rm -rf asked anysort; " RANK "list.txt --judge '" LOGGED
                                         "if [ $(wc -l < asked) = 4 ]; then %s; fi; " COMPARE "'",
                                         faults[i][0]);
        g_autofree char *pair = shell(0, "printf 'On “%%s” and “%%s”' $(tail -n 1 asked)");
        assert_contains(message, faults[i][1]);
        assert_contains(message, pair);
        assert_contains(message, "To go on: anysort rank");
        expect(0, "\"questions\": 3,", RANK "anysort/*.ranking --budget 0 --format json");
    }
    expect(1, "timeout of 0.01 s", RANK "anysort/*.ranking --timeout 0.01 --judge 'sleep 100'");
    expect(0, "\"questions\": 3,", RANK "anysort/*.ranking --budget 0 --format json");
}

static void test_bare_program(void)
{
    write_file("longer.sh", "#!/bin/sh\n[ ${#1} -gt ${#2} ] && echo 1 || echo 2\n");
    write_file("list.txt", "b b\ndd dd\na\nc  c\n");
    g_autofree char *said =
        shell(0, "chmod +x longer.sh; " RANK "list.txt --judge ./longer.sh 2>&1");
    g_assert_true(g_str_has_prefix(said, "   1. dd dd\n   2. c  c\n   3. b b\n   4. a\n"));
    expect(0, "does not get the items", RANK "list.txt --judge 'echo 1' 2>&1");
}

/* The judge has nothing to say about 5, whose pairs are more than a broken judge is granted. */
static void test_refusals(void)
{
#define WITHOUT_5 " --format csv | tail -n +2 | cut -d '\"' -f 2 | grep -vx 5 | cmp - others"
    write_file("refuses.sh", "case \" $* \" in *' 5 '*) echo $WORD; exit;; esac; " COMPARE);
    g_free(shell(0, "seq 40 > list.txt; seq 40 -1 1 | grep -vx 5 > others"));
    expect(0, "judge skipped: 39 of",
           "export WORD=skip; { " RANK "list.txt --judge 'sh refuses.sh'" WITHOUT_5 "; } 2>&1");

    g_free(shell(0, "seq 8 > list.txt; seq 8 -1 1 | grep -vx 5 > others"));
    expect(0, "add --skip-failures",
           "WORD=sorry " RANK "list.txt --save s.ranking --judge 'sh refuses.sh \"$1\" \"$2\"' "
           "--both-ways 2> said; [ $? = 1 ] && grep '“5”' said");
    expect(0, "failed on them: 7 of",
           "{ eval \"WORD=sorry $(sed -n 's/.*To go on: //p' said) --skip-failures\"" WITHOUT_5
           "; } 2> said-again; cat said-again");
    expect(0, "4,\"5\",4,4\n",
           "echo '" COMPARE "' > refuses.sh; eval \"$(sed -n 's/.*pairs again: //p' said-again)\"");
    expect(2, "go with --judge", RANK "list.txt --skip-failures");
}

static void test_useless_judges(void)
{
    static const char *const judges[][2] = {
        {"echo 1' --both-ways", "changed with their order"},
        {"echo skip' -a epsort-robust", "printed “skip”"},
        {"exit 3' --skip-failures --top 2", "exit status 3"},
        {"[ $(wc -l < asked) -gt 6 ] && exit 4; " COMPARE "' --skip-failures", "exit status 4"},
    };
    g_free(shell(0, "seq 14 > list.txt"));
    for (guint i = 0; i < G_N_ELEMENTS(judges); i++) {
        g_autofree char *message = shell(
            1, "rm -f asked s.ranking; " RANK "list.txt --save s.ranking --judge '" LOGGED "%s",
            judges[i][0]);
        assert_contains(message, "no usable answer");
        assert_contains(message, judges[i][1]);
        g_free(shell(0, "[ $(wc -l < asked) -le 39 ]"));
    }
    /* No pair stays skipped for a mended judge. */
    expect(0, "the ranking is complete", RANK "s.ranking --judge '" COMPARE "'");
    expect(1, "no usable answer", "seq 3 | " RANK "- --both-ways --judge 'echo 2'");
}

/* Once Anysort is waiting, the judge suspends it, answers, and has it woken after the timeout. */
static void test_suspension(void)
{
    expect(0, "1 question answered",
           "seq 2 | " RANK "- --timeout 1 --judge 'sleep 0.1; kill -STOP $PPID; "
           "(sleep 1.1; kill -CONT $PPID) > /dev/null & " COMPARE "'");
}

static void test_several_calls(void)
{
    g_free(shell(0, "seq 40 > list.txt; seq 40 -1 1 > sorted"));
    expect(0, "",
           RANK "list.txt --jobs 8 --judge '" COMPARE
                "' --format csv | tail -n +2 | cut -d '\"' -f 2 | cmp - sorted");
    /* No call answers before four are under way. */
    expect(0, "\"questions\": 4,",
           RANK "list.txt --jobs 4 --budget 4 --timeout 60 --format json --judge '" LOGGED
                "until [ $(wc -l < asked) = 4 ]; do sleep 0.01; done; " COMPARE "'");
    /* Three answers in a circle. */
    expect(0, "came back sooner: 1 of 3",
           "seq 3 | " RANK "- --jobs 3 --judge 'echo $((($1 - $2 + 3) % 3))' 2>&1");
    expect(2, "go with --judge", RANK "list.txt --jobs 2");
}

static void test_unsteady_judges(void)
{
    g_free(shell(0, "seq 20 > list.txt"));
#define FAILS_TWICE                                                                                \
    "--budget 3 --format json --judge '" LOGGED                                                    \
    "[ $(($(wc -l < asked) % 3)) = 0 ] || exit 7; " COMPARE "'"
    expect(0, "\"questions\": 3,", RANK "list.txt --retries 2 " FAILS_TWICE);
    expect(1, "exit status 7", RANK "list.txt --retries 1 " FAILS_TWICE);

/* This judge takes the second of two numbers that are close. */
#define BIASED "--judge '[ $1 -gt $(($2 + 2)) ] && echo 1 || echo 2' "
    expect(0, "favours the second item",
           RANK "list.txt --both-ways --save s.ranking " BIASED "2>&1");
    expect(
        0, "0\n",
        "grep better s.ranking | tr -c '0-9\\n' ' ' | awk '$1 <= $2 + 2 {n++} END {print n + 0 ? \"wrong\" : 0}'");
    expect(0, "Try --both-ways", RANK "list.txt --judge 'echo 1' 2>&1");
    expect(0, "", "! " RANK "list.txt --judge '" COMPARE "' 2>&1 | grep favours");
}

/* The manual's two blocks, with a model that prefers the longer text, and reasons first. */
static void test_language_model(void)
{
    g_autofree char *page = read_file(sample("../../docs/ranking.md"), NULL);
    g_auto(GStrv) parts = g_strsplit(strstr(page, "#!/bin/sh"), "```", -1);
    write_file("judge.sh", parts[0]);
    write_file(
        "ollama",
        "#!/bin/sh\n"
        "[ $# = 3 ] && [ $1 = run ] && [ -z \"$(cat)\" ] || exit 9\n"
        "printf 'Thinking...\\nIs it\\n1\\nor\\n2\\n?\\n...done thinking.\\n\\n'\n"
        "echo \"$3\" | awk '{n[NR] = length} END {print \"**\" (n[2] > n[3] ? 1 : 2) \"**.\\n\"}'");
    write_file("jokes.txt",
               "a b\nthe $(longest) `of` all\nabcd\nsecond longest\nab cde\nx\nab c efg\n");
    g_autofree char *command =
        g_strconcat("chmod +x ollama; export PATH=$PWD:$PATH XDG_DATA_HOME=$PWD; ",
                    g_strstrip(strchr(parts[2], '\n')), " --seed 1", NULL);
    g_autofree char *ranking = shell(0, "%s", command);
    assert_contains(ranking, "   1. the $(longest) `of` all\n   2. second longest\n   3. ab c efg\n"
                             "   4. ab cde\n   5. abcd\n   6. a b\n   7. x\n");

    write_file("ollama", "#!/bin/sh\necho 'Both 1 and 2 are funny'");
    expect(1, "“Both 1 and 2 are funny”", command);
    write_file("ollama", "#!/bin/sh\necho 1; exit 5");
    expect(1, "exit status 5", command);
}

static void test_top(void)
{
    g_free(shell(0, "seq 60 > list.txt"));
    expect(0, "   1. 60\n   2. 59\n   3. 58\n",
           RANK "list.txt --top 3 --save s.ranking --judge '" LOGGED COMPARE "'");
    /* 59 find the best, and each further place takes at most log2(60) more. */
    expect(0, "", "[ $(wc -l < asked) -le 71 ]");
    expect(0, "\"top\": 40, \"top_settled\": 40",
           RANK "s.ranking --top 40 --format json --judge '" COMPARE "'");
    expect(0, "{\"rank\": 40, \"item\": \"21\", \"low\": 40, \"high\": 40}",
           RANK "s.ranking --budget 0 --format json");
    expect(0, "   1. 9\n   1. 9\n   3. 7\n",
           "printf '%s\\n' 2 9 4 7 9 1 3 5 | " RANK
           "- --top 3 --jobs 2 -a corsort --judge '" COMPARE "'");
}

static void test_signals(void)
{
    g_free(shell(0, "seq 20 > list.txt"));
    g_free(shell(130, RANK "list.txt --save s.ranking --judge '" LOGGED
                           "[ $(wc -l < asked) = 6 ] && kill -INT $PPID && sleep 100; " COMPARE
                           "' > out"));
    expect(0, "5 questions answered", "cat out");
    g_free(shell(137, RANK "s.ranking --judge '" LOGGED
                           "[ $(wc -l < asked) = 12 ] && kill -9 $PPID; " COMPARE "'; exit $?"));
    expect(0, "10 questions answered", RANK "s.ranking --budget 0");
    expect(1, "open in another", RANK "s.ranking --judge 'anysort rank s.ranking'");

    expect(
        0, "10 questions answered",
        RANK
        "s.ranking --budget 1 --judge 'anysort rank s.ranking --budget 0 > seen; exit 1' > out; cat seen");

    /* A limit on the size of files stands in for a full disk. */
    expect(1, "Cannot write “s.ranking”", "ulimit -f 1; " RANK "s.ranking --judge '" COMPARE "'");
    g_autofree char *said = shell(0, RANK "s.ranking --judge '" COMPARE "' 2>&1");
    g_assert_true(g_str_has_prefix(said, "   1. 20\n   2. 19\n"));
}

static void test_keys(void)
{
    write_file("two.txt", "Tea\nCoffee\n");
    write_file("four.txt", "a\nb\nc\nd\n");
    expect(0, "1 question answered · the ranking is complete",
           "printf 'u\\033[1;2Ax\\033[D' | " RANK "two.txt");
    expect(0, "0 questions answered · about 1 to go · nothing is known yet",
           RANK "two.txt --budget 0");
    expect(0, "   1. Tea\n   1. Coffee\n", "echo = | " RANK "two.txt");
    expect(0, "earlier one of this list", RANK "two.txt < /dev/null 2>&1");
    expect(0, "label=\"Tea = Coffee\"", "echo = | " RANK "two.txt --output d.dot; cat d.dot");
    expect(0, "Only questions that you skipped remain", "yes s | " RANK "four.txt 2>&1 || true");
    g_autofree char *edited = shell(0, "printf '1 2 u r w1\\n a e\\n n1\\nfirst\\n d5\\n q' | " RANK
                                       "four.txt --save s.ranking");
    assert_contains(edited, "   1. ");
    assert_contains(edited, "first");
    expect(0, "{\"withdraw\":[1]}\n{\"add\":[\"e\"]}\n{\"rename\":", "cat s.ranking");
}

static void test_text_stays_text(void)
{
    write_file("list.txt", "$(touch hit); `touch hit`\n-n 100% %s\n<b>\"x\"</b> & \\y\n");
    g_free(shell(
        0, RANK
        "list.txt --save s.ranking --judge 'printf \"%%s\\n\" \"$1\" \"$2\" >> seen; echo 1'; sort -u seen | diff - <(sort list.txt) && ! test -e hit"));
    expect(0, "&lt;b&gt;&quot;x&quot;&lt;/b&gt; &amp; \\y",
           RANK "s.ranking --output d.dot && dot -Tsvg d.dot");
    expect(0, "\\$(touch hit)", RANK "s.ranking --output d.tikz && cat d.tikz");
    expect(0, "100% %s",
           RANK "s.ranking --output d.svg && xmllint --noout d.svg && " RANK
                "s.ranking --output d.pdf && pdftotext d.pdf -");
    expect(2, "--column with one of: 1 “Dish”, 2 “Chef”",
           "printf 'Dish,Chef\\nFlan,Me\\n' > t.csv; " RANK "t.csv");
    expect(0, "1,\"Flan\",1,1", RANK "t.csv --column Dish --format csv");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_in_folder("/rank/judge", test_judge);
    add_in_folder("/rank/bad-judges", test_bad_judges);
    add_in_folder("/rank/bare-program", test_bare_program);
    add_in_folder("/rank/refusals", test_refusals);
    add_in_folder("/rank/useless-judges", test_useless_judges);
    add_in_folder("/rank/suspension", test_suspension);
    add_in_folder("/rank/several-calls", test_several_calls);
    add_in_folder("/rank/unsteady-judges", test_unsteady_judges);
    add_in_folder("/rank/language-model", test_language_model);
    add_in_folder("/rank/top", test_top);
    add_in_folder("/rank/signals", test_signals);
    add_in_folder("/rank/keys", test_keys);
    add_in_folder("/rank/text-stays-text", test_text_stays_text);
    return g_test_run();
}
