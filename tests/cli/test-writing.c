/* Each kind of output: through a link, on a full disk, and on a signal. */
#include "support.h"

#include <glib/gstdio.h>

#define RANK "anysort rank --seed 1 --judge '[ $1 -gt $2 ] && echo 1 || echo 2' "

typedef struct {
    const char *name;
    const char *file;    /* which the command writes in the folder "out" */
    const char *command; /* its %u is one of the sizes */
    guint quick_size;    /* makes a file of over 1 KiB */
    guint slow_size;     /* takes some seconds; 0 if signals are not tried */
} OutputKind;

static const OutputKind KINDS[] = {
    {"data", "a.csv", "anysort trace -o out/a.csv -a quicksort --shape sorted -n %u", 30, 2000},
    {"picture", "a.pdf", "anysort render --pages -o out/a.pdf -n %u", 3, 300},
    {"frames", "a-0.png", "anysort render --frames --size 600x400 -o out/a.png -n %u", 3, 0},
    {"gif", "a.gif", "anysort render --size 200x120 -o out/a.gif -n 5 --seconds %u", 1, 600},
    {"webm", "a.webm", "anysort render --size 200x120 -o out/a.webm -n 5 --seconds %u", 1, 600},
    {"export", "a.json", "seq %u > l.txt; " RANK "l.txt --save /dev/null -o out/a.json", 30, 0},
};

/* Takes a signal and a command, and sends the signal once the command has used some processor time.
 * So other load does not matter. */
#define SIGNAL_WHEN_BUSY                                                                           \
    "signal_when_busy() { signal=$1; shift; \"$@\" & "                                             \
    "while read -ra stat < /proc/$!/stat && ((stat[13] + stat[14] < 30)); do sleep 0.02; done; "   \
    "kill -s $signal $!; wait $!; }; signal_when_busy "

static void test_kind(gconstpointer data)
{
    const OutputKind *kind = data;
    g_autofree char *command = g_strdup_printf(kind->command, kind->quick_size);
    g_free(shell(0, "mkdir out real; ln -s ../real/file out/%s; %s; test -L out/%s -a -s real/file",
                 kind->file, command, kind->file));
    g_autofree char *mode = shell(
        0,
        "echo old > real/file; chmod 664 real/file; umask 077; %s; ! grep -qx old real/file && stat -c %%a real/file",
        command);
    g_assert_cmpstr(mode, ==, "664\n");

    /* A limit on the size of files stands in for a full disk, and so does /dev/full. */
    const guint count = count_files("out");
    g_free(shell(1, "echo old > real/file; ulimit -f 1; %s", command));
    g_autofree char *slow = g_strdup_printf(kind->command, kind->slow_size);
    static const struct {
        const char *name;
        int exit_status;
    } signals[] = {{"TERM", 130}, {"HUP", 130}, {"KILL", 137}};
    for (guint i = 0; i < G_N_ELEMENTS(signals) && kind->slow_size > 0; i++)
        g_free(shell(signals[i].exit_status, SIGNAL_WHEN_BUSY "%s %s", signals[i].name, slow));
    expect(0, "old\n", "cat real/file");
    g_assert_cmpuint(count_files("real"), ==, 1);
    g_assert_cmpuint(count_files("out"), ==, count);
    g_free(shell(1, "ln -sf /dev/full out/%s; %s", kind->file, command));
}

static void test_this_kind(void)
{
    for (guint i = 0; i < G_N_ELEMENTS(KINDS); i++)
        if (g_str_has_suffix(g_test_get_path(), KINDS[i].name))
            test_kind(&KINDS[i]);
}

static void test_frames_on_a_signal(void)
{
    g_free(shell(
        130,
        "anysort render --frames -n 300 -o a.png & until [ -e a-0001.png ]; do sleep 0.05; done; kill -HUP $!; wait $!"));
    g_free(shell(
        0,
        "! ls -A | grep -v '^a-[0-9]*.png$' && for f in *; do tail -c 8 $f | grep -q IEND || exit 1; done"));
}

static void test_inputs_are_kept(void)
{
    static const char *const commands[] = {
        "anysort rank --seed 1 l.txt -o ./l.txt",
        "anysort rank --seed 1 l.txt -o soft.txt",
        "anysort rank --seed 1 l.txt -o hard.txt",
        "anysort rank --seed 1 - -o l.txt < l.txt",
        "anysort rank --seed 1 l.txt --save new.csv -o ./new.csv",
        "anysort rank --seed 1 pics --save /dev/null -o pics/a.png",
        "anysort rank p.ranking -o pics/a.png",
        "anysort rank --seed 1 l.txt --format csv -o p.ranking",
        "anysort trace -i l.txt -o soft.txt",
        "ln -s l.txt f-0.png; anysort render -i l.txt --frames -o f.png",
        "ln -s a.lesson a.svg; anysort render --lesson a.lesson -o a.svg",
        "ln -s r/termination.json t.png; anysort plot r/termination.json -o t.png",
        "anysort merge r/*.lists -o r/termination.lists",
    };
    write_file("a.lesson", "[Anysort Lesson]\nVersion=1\n");
    g_free(shell(
        0,
        "seq 3 > l.txt; ln -s l.txt soft.txt; ln l.txt hard.txt; mkdir pics; echo a > pics/a.png; anysort rank --seed 1 pics --save p.ranking --budget 0;"
        "anysort bench termination --sizes 4 --lists 2 -o r; md5sum l.txt a.lesson p.ranking pics/* r/* > sums"));
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++)
        expect(2, "would overwrite an input", commands[i]);
    g_free(shell(0, "md5sum -c sums && test ! -e new.csv"));
}

static void test_streams(void)
{
    expect(
        0, "before\nk,less",
        "echo before > log; anysort trace --list 2,1 --format csv -o /dev/stdout >> log; cat log");
    expect(0, "1 2\nafter",
           "{ anysort trace --list 2,1 -o /dev/fd/3; echo after >&3; } 3> log; cat log");
    expect(0, "estimate", "mkfifo pipe; anysort trace --list 2,1 -o pipe & cat pipe");
    expect(
        0, "GIF89a",
        "ln -s /dev/stdout a.gif; anysort render -n 2 --size 64x64 --seconds 1 -o a.gif > movie; head -c 6 movie");
    /* A file under /dev is a file, so it gets a checkpoint. */
    if (g_access("/dev/shm", W_OK) == 0)
        expect(130, "lists are kept",
               "d=$(mktemp -d -p /dev/shm); " SIGNAL_WHEN_BUSY
               "TERM anysort bench profiles --lists 9999 -o $d/a.json; s=$?; rm -r $d; exit $s");
}

static void test_movies(void)
{
    expect(
        0, "bt709",
        "anysort render -n 2 --size 64x64 --seconds 1 -o a.webm; ffprobe -v error -show_entries stream=color_space a.webm");
    expect(0, "duration=1.0", "ffprobe -v error -show_entries format=duration a.webm");
    write_file("ffmpeg", "#!/bin/sh\ncat > /dev/null; echo 'No space left' >&2\n");
    expect(1, "ffmpeg failed: No space left",
           "chmod +x ffmpeg; PATH=$PWD:$PATH anysort render -n 2 --size 64x64 -o b.gif");
}

static void test_rankings(void)
{
    g_free(shell(0, "seq 40 > l.txt; ln -s real r.ranking; " RANK
                    "l.txt --save r.ranking --budget 3; test -L r.ranking"));
    expect(0, "3 questions", "head -c 100 /dev/zero >> real; anysort rank r.ranking --budget 0");
    expect(0, "4 questions", RANK "r.ranking --budget 1 > out; anysort rank r.ranking --budget 0");
    expect(1, "moved, replaced or deleted",
           "anysort rank real --judge 'mv real old; cp old real; echo 1'");
    assert_same_files("real", "old");
    for (guint i = 0; i < 5; i++)
        g_free(shell(
            130,
            "anysort rank real --judge 'kill $PPID; kill $PPID; sleep 0.01; kill $PPID; sleep 100' > out; s=$?; grep -q '4 questions' out && exit $s"));
}

static void test_checkpoints(void)
{
#define BENCH "anysort bench profiles -n 50 --lists 6 --format csv -o "
    g_autofree char *whole =
        shell(0, "mkdir a; ln -s ../real a/profiles.lists; " BENCH "a && test -L a/profiles.lists");
    for (guint lost = 0; lost < 2000; lost += 333) {
        g_autofree char *again =
            shell(0, "truncate -s -%u real; truncate -s +%u real; " BENCH "a", lost, lost + 50);
        g_assert_cmpstr(again, ==, whole);
    }
    expect(0, "corsort",
           SIGNAL_WHEN_BUSY
           "TERM anysort bench profiles -n 100 --lists 99999 --format csv || true");
}

/* script(1) gives it a terminal. */
static void test_judge_on_the_terminal(void)
{
    write_file("judge", "read a < /dev/tty; echo $a\n");
    expect(
        0, "2 questions answered",
        "seq 9 > l.txt; mkfifo keys; exec 3<> keys; { echo 1; echo 2; } >&3; timeout 60 script -qec 'anysort rank --seed 1 l.txt --save /dev/null --budget 2 --judge \"sh judge\"' /dev/null <&3");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(KINDS); i++) {
        g_autofree char *path = g_strconcat("/writing/kinds/", KINDS[i].name, NULL);
        add_in_folder(path, test_this_kind);
    }
    add_in_folder("/writing/frames-on-a-signal", test_frames_on_a_signal);
    add_in_folder("/writing/inputs-are-kept", test_inputs_are_kept);
    add_in_folder("/writing/streams", test_streams);
    add_in_folder("/writing/movies", test_movies);
    add_in_folder("/writing/rankings", test_rankings);
    add_in_folder("/writing/checkpoints", test_checkpoints);
    add_in_folder("/writing/judge-on-the-terminal", test_judge_on_the_terminal);
    return g_test_run();
}
