/* Each stated limit, just at it and just past it, under a cap on memory. */
#include "support.h"

/* A sanitizer reserves terabytes of address space. */
#ifdef __SANITIZE_ADDRESS__
#define CAP ""
#else
#define CAP "ulimit -v 1048576; "
#endif

/* @command has one %u, which is @limit and then one more. */
static void check_limit(const char *command, guint limit, const char *refusal)
{
    g_autofree char *within = g_strdup_printf(command, limit);
    g_autofree char *beyond = g_strdup_printf(command, limit + 1);
    g_free(shell(0, CAP "%s >/dev/null", within));
    g_autofree char *message = shell(2, CAP "%s", beyond);
    assert_contains(message, refusal);
}

static void test_items(void)
{
    check_limit("anysort render -n %u --step 9000 --output a.png", 2000, "2000");
    check_limit("seq %u | anysort render --input - --output a.png", 2000, "limit here is 2000");
    check_limit("anysort bench termination --algorithms corsort --sizes %u --lists 1", 20000,
                "limit here is 20000");
    check_limit("seq %u | anysort rank --seed 1 - --budget 0 --save /dev/null", 5000,
                "limit here is 5000");
    check_limit("seq -s '<' %u | anysort estimate --input -", 200, "limit here is 200");
    /* A size past the limit makes a lesson a bad file, not wrong usage. */
    write_file("26.lesson", "[Anysort Lesson]\nVersion=1\nPage=try\nSize=26");
    write_file("27.lesson", "[Anysort Lesson]\nVersion=1\nPage=try\nSize=27");
    g_free(shell(0, CAP "anysort render --lesson 26.lesson --output a.png"));
    expect(1, "limit here is 26", CAP "anysort render --lesson 27.lesson --output a.png");
    check_limit("anysort trace --estimator optimal -n %u", 16, "limited to 16");
}

static void test_sizes(void)
{
    check_limit(
        "{ printf 7; head -c $((%u - 1)) /dev/zero | tr '\\0' ' '; } > big.txt; anysort trace --input big.txt",
        16 << 20, "16 MiB");
    check_limit(
        "head -c %u /dev/zero | tr '\\0' x | anysort rank --seed 1 - --save /dev/null --budget 0",
        10000, "10000 characters");
    check_limit("anysort render -n 3 --caption $(head -c %u /dev/zero | tr '\\0' x) --output a.png",
                600, "600 characters");
    check_limit(
        "printf '%%-%us' 'function sort(l, less) table.sort(l, less) end' > s.lua; anysort trace -a s.lua -n 3",
        64 << 10, "limit is 64 KiB");
    check_limit(
        "for x in a b; do echo $x,$(seq -s, 2 %u); done > t.csv; anysort rank --seed 1 t.csv --column 1 --header no --budget 0 --save /dev/null",
        1000, "1000 columns");
    check_limit("anysort render -n 3 --size %ux64 --output a.png", 8192, "8192");
    check_limit("anysort render -n 3 --size 64x$((128 - %u)) --output a.png", 64, "from 64");
    /* The runs of this seed and the next have 119 and 120 comparisons. */
    check_limit("anysort render -n 32 --seed %u --storyboard --every 1 --size 64x64 --output a.png",
                79, "121 pictures, and the limit on one sheet is 120");
    check_limit(
        "anysort bench profiles -n 3 --lists 1 --curves $(printf '%%s\\n' {corsort{,-delta-sum,-rho-max,-rho-sum},merge-{top-down,bottom-up},multizip,asort,quicksort,heapsort,shellsort,epsort,ford-johnson}:{rho,delta,ep,median,optimal} | sed -n 1,%up | paste -sd,)",
        64, "limit is 64");
    check_limit("anysort bench termination --sizes $(seq -s, %u) --lists 1", 64, "limit is 64");
    check_limit("anysort bench termination --sizes 2 --lists 1 --jobs %u", 1024, "1024");
    check_limit("anysort trace -n 2 --seed $((%u + 4294967294))", 1, "4294967295");
}

/* @lines is a command that prints a lesson's keys, and its one %u is @value. The caller frees the
 * output. */
static char *render_lesson(int status, const char *lines, guint value)
{
    g_autofree char *keys = g_strdup_printf(lines, value);
    return shell(
        status,
        CAP
        "{ printf '[Anysort Lesson]\\nVersion=2\\n'; %s; } > a.lesson; anysort render --lesson a.lesson --output a.html",
        keys);
}

/* Past a limit, a lesson is a bad file. */
static void check_lesson(const char *lines, guint limit, const char *refusal)
{
    g_free(render_lesson(0, lines, limit));
    g_autofree char *message = render_lesson(1, lines, limit + 1);
    assert_contains(message, refusal);
}

static void test_courses(void)
{
    check_lesson("printf '[Scene %%d]\\nSize=3\\n' $(seq 2 %u)", 100, "limit is 100");
    check_lesson("printf 'Task=next-pair\\nSize=%u'", 12, "5 to 12 items");
    check_lesson("printf 'Task=greatest-rho\\nSize=%%d' $((10 - %u))", 5, "5 to 12 items");
    check_lesson("printf 'Page=benchmark\\nSize=20\\nLists=%u'", 1000, "1 to 1000");
    check_lesson("printf 'Size=1\\nNames=%%0%ud' 0", 40, "40 characters");
}

static void test_judges(void)
{
    check_limit("seq 3 | anysort rank --seed 1 - --save /dev/null --judge 'echo 1' --jobs %u", 256,
                "256");
    check_limit("seq 3 | anysort rank --seed 1 - --save /dev/null --budget 0 --tiers %u", 100,
                "100");
    check_limit(
        "n=%u; r=[$(seq -s, $n)]; { echo '{\"consensus\":'$r',\"wins\":['; yes $r | head -n $n | paste -sd,; echo ']}'; } > j.json; anysort bench profiles --judgements j.json --curves corsort --lists 1",
        500, "limit here is 500");
}

static void test_memory_is_worked_out_first(void)
{
    expect(2, "of memory", CAP "anysort bench profiles --every 1 --lists 10000000");
    const gboolean can_cap_memory = CAP[0] != '\0';
    if (!can_cap_memory)
        return;
    expect(2, "768.0", CAP "anysort bench profiles -n 20000 --jobs 16");
    expect(
        2, "of memory",
        "ulimit -d 200000; anysort bench profiles -n 20000 --lists 2 --jobs 2 --curves corsort:rho");
    expect(0, "corsort",
           "ulimit -v 800000; anysort bench profiles -n 1000 --lists 56 --jobs 28 --format csv");
    expect(2, "of memory",
           "ulimit -v 800000; anysort bench profiles -n 1000 --lists 200 --jobs 200");
    /* On one core it needs one order, which fits; two would not. */
    expect(
        0, "corsort",
        "ulimit -d 200000; taskset -c $(taskset -cp $$ | grep -o '[0-9]*$') anysort bench termination --sizes 18000 --shape nearly-sorted --lists 2 --algorithms corsort --format csv");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_in_folder("/limits/items", test_items);
    add_in_folder("/limits/sizes", test_sizes);
    add_in_folder("/limits/courses", test_courses);
    add_in_folder("/limits/judges", test_judges);
    add_in_folder("/limits/memory-is-worked-out-first", test_memory_is_worked_out_first);
    return g_test_run();
}
