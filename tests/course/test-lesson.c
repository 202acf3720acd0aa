/* Lesson files, and that the examples show what their captions say. */
#include "course/examples.h"
#include "course/lesson-file.h"
#include "course/scene-kinds/estimators-scene.h"
#include "course/scene-kinds/run-scene.h"
#include "course/scene-kinds/try-scene.h"
#include "files/input.h"
#include "support.h"
#include "view-model/narration.h"

#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static void test_round_trip(void)
{
    for (guint i = 0; any_scene_kinds[i]; i++) {
        const AnySceneKind *kind = any_scene_kinds[i];
        AnyScene *scene = any_scene_new(kind);
        g_autoptr(AnyCourse) course = any_course_new(scene);
        any_scene_set_words(scene, NULL, " <b>100 %s</b> \\n\n[Anysort Lesson]\nStep=9; 寿司 ");
        scene->view.fill = ANY_SCORE_DELTA;
        if (any_scene_list_source(scene))
            any_scene_list_source(scene)->seed = G_MAXUINT32;
        if (kind == &any_try_kind)
            g_array_append_vals(any_try_setup(scene)->picks, (AnyPair[]){{0, 6}, {3, 1}}, 2);
        g_assert_true(any_lesson_save(course, "a.lesson", NULL));
        g_autoptr(AnyCourse) back = any_lesson_load("a.lesson", NULL, NULL);
        const AnyScene *read = any_course_scene(back, 0);
        g_assert_cmpstr(read->caption, ==, scene->caption);
        g_assert_true(read->kind == kind && read->view.fill == ANY_SCORE_DELTA && read->step == 0);
        if (kind == &any_try_kind)
            g_assert_cmpuint(any_try_setup(read)->picks->len, ==, 2);
        g_assert_true(any_lesson_save(back, "b.lesson", NULL));
        assert_same_files("a.lesson", "b.lesson");
    }
}

static void test_sample(void)
{
    g_autoptr(AnyCourse) course = any_lesson_load(sample("compare-v1.lesson"), NULL, NULL);
    const AnyScene *scene = any_course_scene(course, 0);
    const AnyRunSetup *setup = any_run_setup(scene);
    g_assert_cmpstr(scene->title, ==, "Two pivots");
    g_assert_cmpstr(scene->caption, ==, "Watch the <median> & its range.");
    g_assert_cmpstr(setup->list.numbers, ==, "3 2 4 6 7 1 5");
    g_assert_true(scene->kind == &any_compare_kind && setup->sort_settings.n_curves == 2 &&
                  scene->step == 7);
    g_assert_true(setup->sort_settings.curves[1].estimator == &any_delta &&
                  setup->sort_settings.metric == ANY_METRIC_KENDALL);
    g_assert_true(scene->view.layout == ANY_LAYOUT_INPUT && scene->view.height == ANY_HEIGHT_DELTA);

    g_autoptr(AnyCourse) second = any_lesson_load(sample("pairs-v2.lesson"), NULL, NULL);
    const AnyScene *pairs = any_course_scene(second, 0);
    g_assert_true(pairs->step == 4 && pairs->line == 3 && pairs->view.form == ANY_FORM_PAIRS &&
                  pairs->view.height == ANY_HEIGHT_PLACE);
    g_autofree char *old = any_lesson_to_text(course), *new = any_lesson_to_text(second);
    assert_contains(old, "Version=1");
    assert_contains(new, "Version=2");
}

static void assert_refused(const char *body, const char *part)
{
    g_autofree char *text = g_strconcat("[Anysort Lesson]\n", body, NULL);
    g_autoptr(GError) error = NULL;
    g_assert_null(any_lesson_parse(text, &error));
    assert_contains(error->message, part);
}

static void test_refusals(void)
{
    assert_refused("Version=99\nPage=hologram", "newer");
    assert_refused("Size=3", "Version=");
    assert_refused("Version=1\nSize=2001", "limit here is 2000");
    assert_refused("Version=1\nSize=ten", "“Size”");
    assert_refused("Version=1\nCaption=\\log n\\", "“Caption” has a lone backslash");
    assert_refused("Version=1\nTitle=a\\\\\nTitle[de]=\\x", "“Title[de]” has a lone backslash");
    assert_refused("Version=1\nList=1 x", "“x”");
    assert_refused("Version=1\nCurves=corsort:native", "no native");
    assert_refused("Version=1\nCurves=asort,asort,asort,asort,asort", "limit is 4");
    assert_refused("Version=1\nLayout=spiral", "untangled, input, sorted");
    assert_refused("Version=1\nPage=estimators\nOrder=a<b<a", "cycle");
    assert_refused("Version=1\nPage=try\nSize=3\nPicks=1-2,1-4", "Pick 2");
    assert_refused("Version=1\nPage=try\nPicks=1", "Pick 1");
}

/* Of a lesson whose text has @body from its second line on. @warnings is "" for none. */
static AnyCourse *assert_warned(const char *body, const char *warnings)
{
    g_autofree char *text = g_strconcat("[Anysort Lesson]\n", body, NULL);
    g_autofree char *said = NULL;
    write_file("a.lesson", text);
    AnyCourse *course = any_lesson_load("a.lesson", &said, NULL);
    g_assert_nonnull(course);
    g_assert_true(g_pattern_match_simple(warnings, said ? said : ""));
    g_assert_cmpuint(count_occurrences(said ? said : "", "\n"), ==,
                     count_occurrences(warnings, "\n"));
    return course;
}

static void test_repeated_scenes(void)
{
    g_autoptr(AnyCourse) kept = assert_warned(
        "Version=2\n[Scene 2]\nTitle=B\n[Scene 3]\nTitle=C\n [Scene 2] \r\nTitle=D\nCurves=s.lua\n"
        "[Scripts 2]\ns.lua=function sort(l, less) table.sort(l, less) end",
        "Line 7: [Scene 2] is repeated from line 3. Both scenes are kept.");
    g_assert_cmpuint(any_course_length(kept), ==, 4);
    g_assert_cmpstr(any_course_scene(kept, 1)->title, ==, "B");
    g_assert_cmpstr(any_course_scene(kept, 3)->title, ==, "D");

    g_autoptr(AnyCourse) joined =
        assert_warned("Version=2\n[Scene 2]\nPage=estimators\n[Scene 2]\nOrder=a<b",
                      "Line 5: [Scene 2] is repeated from line 3. Both are read as one.");
    g_assert_cmpstr(any_estimators_setup(any_course_scene(joined, 1))->order, ==, "a<b");
}

static void test_ignored_lines(void)
{
    static const struct {
        const char *body, *warnings;
    } cases[] = {
        {"Version=2\n# Titel=x\nTitle=a=b\nTitle[fr]=c\nCaption=[Scene 2]\nList=1 2\nNames=a;b",
         ""},
        {"Version=1\nStep=1\n Step = 2", "Line 4: “Step” is repeated, so line 3 is ignored."},
        {"Version=1\nTitle[fr]=a\nTitle[fr]=b", "Line 4: “Title[fr]” is repeated*"},
        {"Version=1\ntitle=a\nCaptoin[fr]=b", "Line 3: *“title” is unknown*\nLine 4: *unknown*"},
        {"Version=1\nOrder=a<b\nHide=rho",
         "Line 3: “Order” is ignored*\nLine 4: “Hide” is ignored*"},
        {"Version=1\n[Scene 2]\nTitle=a", "Line 3: [Scene 2] is ignored*Version=2*"},
        {"Version=2\n[Scene2]\nTitle=a\n[Scripts 3]", "Line 3: [Scene2] is ignored*\nLine 5: *"},
        {"Version=2\n[Scripts]\na.lua=1\na.lua=2", "Line 5: “a.lua” is repeated*"},
        {"Version=2\n[Anysort Lesson]\nVersion=2", "Line 3: *read as one.\nLine 4: *repeated*"},
        {"Version=1\na=\nb=\nc=\nd=\ne=\nf=\ng=\nh=\ni=\nj=\nk=\nl=",
         "*\n*\n*\n*\n*\n*\n*\n*\n*\n*“j”*\nFurther lines like these: 2."},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("case %u", i);
        any_course_free(assert_warned(cases[i].body, cases[i].warnings));
    }
}

static void test_own_files_have_no_warnings(void)
{
    g_autofree char *paths =
        shell(0, "ls '%s'/{samples,release/stored,../resources/examples}/*.lesson",
              g_test_get_dir(G_TEST_DIST));
    g_auto(GStrv) files = g_strsplit(g_strchomp(paths), "\n", -1);
    for (char **file = files; *file; file++) {
        char *warnings = NULL;
        g_autoptr(AnyCourse) course = any_lesson_load(*file, &warnings, NULL);
        g_assert_true(any_lesson_save(course, "a.lesson", NULL));
        any_course_free(any_lesson_load("a.lesson", &warnings, NULL));
        g_assert_cmpstr(warnings, ==, NULL);
    }
}

static AnyRuns *example(const char *id)
{
    g_autoptr(AnyCourse) course = any_example_load(id, NULL);
    return any_scene_record(any_course_scene(course, 0), NULL, NULL);
}

static void test_examples(void)
{
    g_autoptr(AnyRuns) merges = example("figure-1");
    for (guint lane = 0; lane < 3; lane++)
        g_assert_cmpuint(merges->lanes[lane].trace->length, ==, 15);

    g_autoptr(AnyRuns) pivots = example("figure-2");
    const AnyPair *quick = pivots->lanes[0].trace->less, *asort = pivots->lanes[1].trace->less;
    g_assert_true(memcmp(quick, asort, 6 * sizeof *quick) == 0 &&
                  memcmp(quick + 6, asort + 6, sizeof *quick) != 0);

    /* Late in the run, bottom-up merge climbs to well above where it has been, and above multizip.
     */
    g_autoptr(AnyRuns) bumps = example("bumps");
    guint32 lowest = G_MAXUINT32;
    gboolean bumped = FALSE;
    for (guint k = 0; k < 7 * bumps->length / 8; k++) {
        const guint32 error = bumps->lanes[0].trace->errors[k];
        lowest = MIN(lowest, error);
        bumped |= error > 1.5 * lowest && error > 1.5 * bumps->lanes[1].trace->errors[k];
    }
    g_assert_true(bumped);

    g_autoptr(AnyRuns) thousand = example("thousand");
    g_assert_cmpfloat_with_epsilon(
        any_metric_percent(ANY_METRIC_FOOTRULE, thousand->lanes[0].trace->errors[4000], 1000), 5,
        0.7);
}

static void assert_graded(AnyTrace *trace, guint k, AnyPair guess, const char *part)
{
    g_autoptr(AnyStep) step = any_trace_step(trace, k);
    const char *verdict;
    g_autofree char *words = any_narrate_guess(trace, step, guess, &verdict);
    g_autofree char *text = g_strjoin(" / ", verdict, words, NULL);
    assert_contains(text, part);
}

static void test_guesses(void)
{
    g_autoptr(AnyTrace) trace = trace_of("corsort", "4 2 3 1 5");
    assert_graded(trace, 0, (AnyPair){1, 0}, "Right!");
    assert_graded(trace, 0, (AnyPair){3, 4}, "just as good! / A tie");
    assert_graded(trace, 4, (AnyPair){3, 0}, "Not that pair / 1 and 4 are already ordered");
    assert_graded(trace, 4, (AnyPair){0, 4}, "their Δ differ by 1");
}

static void test_saving(void)
{
    AnyScene *scene = any_scene_new(&any_explore_kind);
    g_autoptr(AnyCourse) course = any_course_new(scene);
    g_free(shell(0, "ln -s real a.lesson; ln -s /dev/full full.lesson; seq 3 > list.txt"));
    g_assert_true(any_lesson_save(course, "a.lesson", NULL));
    any_course_free(any_lesson_load("a.lesson", NULL, NULL));
    g_assert_true(any_lesson_save(course, "a.lesson", NULL));
    g_free(any_text_read("list.txt", 100, NULL));
    g_assert_false(any_lesson_save(course, "list.txt", NULL));
    g_assert_false(any_lesson_save(course, "full.lesson", NULL));

    /* Past a limit on its size the write fails or, if the signal is not ignored, the process dies.
     */
    scene->step = 3;
    for (guint ignored = 0; ignored < 2; ignored++) {
        const pid_t child = fork();
        if (child == 0) {
            signal(SIGXFSZ, ignored ? SIG_IGN : SIG_DFL);
            setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
            setrlimit(RLIMIT_FSIZE, &(struct rlimit){20, 20});
            _exit(any_lesson_save(course, "a.lesson", NULL));
        }
        int status = 0;
        waitpid(child, &status, 0);
        g_assert_true(ignored ? status == 0 : WIFSIGNALED(status));
    }
    expect(0, "Step=0", "test -L a.lesson && cat real");
    g_assert_cmpuint(count_files("."), ==, 4);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_in_folder("/lesson/saving", test_saving);
    add_in_folder("/lesson/round-trip", test_round_trip);
    g_test_add_func("/lesson/sample", test_sample);
    g_test_add_func("/lesson/refusals", test_refusals);
    add_in_folder("/lesson/repeated-scenes", test_repeated_scenes);
    add_in_folder("/lesson/ignored-lines", test_ignored_lines);
    add_in_folder("/lesson/own-files-have-no-warnings", test_own_files_have_no_warnings);
    g_test_add_func("/lesson/examples", test_examples);
    g_test_add_func("/lesson/guesses", test_guesses);
    return g_test_run();
}
