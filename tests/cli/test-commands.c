/* The command line's contract: outputs, exit statuses and messages. */
#include "support.h"

#include <json-glib/json-glib.h>

static void assert_json(const char *command, const char *path, const char *expected)
{
    g_autofree char *output = shell(0, "%s", command);
    g_autoptr(GError) error = NULL;
    g_autoptr(JsonNode) root = json_from_string(output, &error);
    g_assert_no_error(error);
    g_autoptr(JsonNode) found = json_path_query(path, root, NULL);
    g_autofree char *text = json_to_string(found, FALSE);
    g_assert_cmpstr(text, ==, expected);
}

static void test_trace(void)
{
    const char *command =
        "anysort trace --algorithm corsort --estimator rho --list 4,2,3,1,5 --format json";
    assert_json(command, "$.steps[0:2].less", "[null,[2,4]]");
    assert_json(command, "$.steps[0:2].estimate", "[[4,2,3,1,5],[2,3,1,5,4]]");
    assert_json(command, "$.steps[*].error", "[6,6,6,2,2,2,2,0]");
    assert_json("anysort trace --list=-1.5,+2,-1.5 --format json", "$.steps[-1:].estimate",
                "[[-1.5,-1.5,2]]");
    assert_json("anysort trace --list 7 --format json", "$.steps[*].k", "[0]");
    assert_json("anysort trace -n 5 --shape reversed --metric kendall --format json",
                "$.steps[0].error", "[10]");
    expect(
        0, "1,2,4,6,50,2 3 1 5 4\n",
        "printf '\\xef\\xbb\\xbfvalue\\r\\n4\\r\\n2\\r\\n\\r\\n3\\r\\n1\\r\\n5' | anysort trace --input - --format csv");
    expect(0, "2 < 4", "anysort trace --list '(4 2 3 1 5)'");
}

static void test_estimate(void)
{
    const char *command = "anysort estimate --estimator median --order 'a<b, c<d<e' --format json";
    assert_json(command, "$.estimate", "[[\"c\",\"a\",\"d\",\"b\",\"e\"]]");
    assert_json(command, "$.exact", "[true]");
    expect(0, "\"expected_error\": 3.2,", command);
    assert_json("anysort estimate --order 'x\"y\\ < é' --format json", "$.estimate",
                "[[\"x\\\"y\\\\\",\"é\"]]");
    expect(0, "408 linear extensions",
           "anysort estimate --order 'a<b, c<d<e<f<g<h<i<j<k<l<m<n<o, n<p<q'");
    expect(2, "cycle: a < b < a", "anysort estimate --order 'a<b<a'");
    expect(2, "no native estimate", "anysort estimate --order a --estimator native");
}

static void test_bench(void)
{
    expect(
        0,
        "algorithm,estimator,n,lists,k,mean,p2_5,median,p97_5\ncorsort,rho,10,3,0,100,100,100,100\n",
        "anysort bench profiles --curves corsort:rho -n 10 --shape reversed --lists 3 --format csv");
    expect(
        0,
        "algorithm,n,lists,bound,mean,p2_5,median,p97_5,max\nquicksort,8,5,15.299208,28,28,28,28,28\n",
        "anysort bench termination --algorithms quicksort --sizes 8 --shape sorted --lists 5 --format csv");
    expect(0, "overhead", "anysort bench termination --sizes 1,2 --lists 2");
    g_free(shell(
        0,
        "for isa in portable ''; do ANYSORT_ISA=$isa anysort bench profiles -n 70 --lists 9 --jobs $((${#isa} + 1)) --output r$isa.json; done"));
    assert_same_files("r.json", "rportable.json");
    g_assert_cmpuint(count_files("."), ==, 2);
}

static void test_help(void)
{
    static const char *const commands[] = {"",
                                           "list",
                                           "trace",
                                           "estimate",
                                           "render",
                                           "bench",
                                           "bench profiles",
                                           "bench termination",
                                           "bench paper",
                                           "merge",
                                           "plot"};
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autofree char *help = shell(0, "anysort %s --help", commands[i]);
        assert_contains(help, "Examples:\n  anysort ");
    }
    g_autofree char *list = shell(0, "anysort list");
    for (const AnyAlgorithm *const *algorithm = any_algorithms; *algorithm; algorithm++)
        assert_contains(list, (*algorithm)->id);
    assert_json("anysort list --format json", "$.algorithms[0].id", "[\"corsort\"]");
    expect(0, "", "! ldd $ANYSORT | grep libgtk");
}

static void test_bad_input(void)
{
    expect(2, "A command is needed", "anysort");
    expect(2, "list, trace", "anysort sort");
    expect(2, "Unknown option --colour", "anysort trace --colour");
    expect(2, "corsort, multizip", "anysort trace --algorithm bogosort -n 3");
    expect(2, "native, rho, delta", "anysort trace --estimator tau -n 3");
    expect(2, "random, sorted", "anysort trace -n 3 --shape round");
    expect(2, "text, csv, json", "anysort trace -n 3 --format xml");
    expect(2, "Choose from: rho, delta", "anysort trace -a ford-johnson -e native -n 3");
    expect(2, "Entry 2, “two”", "anysort trace --list 1,two");
    expect(2, "in one way", "anysort trace --list 1,2 -n 3");
    expect(2, "limit of 2000", "anysort trace -n 2001");
    expect(2, "limit here is 20000", "anysort bench profiles -n 99999999999999999999");
    expect(2, "--lists", "anysort bench profiles --lists 0");
    expect(2, "portable", "ANYSORT_ISA=mmx anysort list");
    expect(1, "“absent.txt”: No such file", "anysort trace --input absent.txt");
    expect(1, "Entry 3", "echo '1 2 x' > bad.txt; anysort trace --input bad.txt");
    expect(1, "No space left", "anysort trace -n 50 > /dev/full");
    /* These would run for hours if the output were not checked first. */
    expect(1, "Cannot write “absent/r.csv”",
           "anysort bench termination --lists 1000000 --output absent/r.csv");
    expect(1, "Cannot write “bad.txt/results”", "anysort bench paper --output bad.txt/results");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_in_folder("/commands/trace", test_trace);
    add_in_folder("/commands/estimate", test_estimate);
    add_in_folder("/commands/bench", test_bench);
    add_in_folder("/commands/help", test_help);
    add_in_folder("/commands/bad-input", test_bad_input);
    return g_test_run();
}
