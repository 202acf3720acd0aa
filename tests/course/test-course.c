/* Courses of several scenes, their tasks, and the course that is shipped. */
#include "course/examples.h"
#include "course/lesson-file.h"
#include "course/scene-kinds/benchmark-scene.h"
#include "course/scene-kinds/run-scene.h"
#include "course/scene/prepared-scene.h"
#include "course/tasks/all-tasks.h"
#include "script/script.h"
#include "support.h"
#include "view-model/narration.h"

#define MOST ANY_MAX_TASK_ITEMS

static void test_sample(void)
{
    g_autoptr(AnyCourse) course = any_lesson_load(sample("course-v2.lesson"), NULL, NULL);
    g_autofree char *text = any_lesson_to_text(course);
    g_autoptr(AnyCourse) back = any_lesson_parse(text, NULL);
    g_assert_cmpuint(any_course_length(back), ==, 3);
    const AnyScene *first = any_course_scene(back, 0);
    g_assert_cmpstr(any_run_setup(first)->list.names[2], ==, "Earl Grey");
    g_assert_true(first->view.focus == 1 && first->view.spotlight.panel == &any_estimate_panel);
    AnyHidden hidden = ANY_NOTHING_HIDDEN;
    any_hide(&hidden, ANY_ELEMENT_RHO);
    any_hide_panel(&hidden, &any_code_panel);
    g_assert_true(any_hidden_equal(first->view.hidden, hidden));
    const AnyPlan plan = any_benchmark_scene_plan(any_course_scene(back, 2));
    g_assert_true(any_course_scene(back, 1)->task == &any_next_pair_task && plan.lists == 30);
    assert_contains(plan.curves[1].algorithm->script->text, "table.sort");
    assert_contains(text, "Version=2");
}

static void assert_refused(const char *body, const char *part)
{
    g_autofree char *text = g_strconcat("[Anysort Lesson]\nVersion=2\n", body, NULL);
    g_autoptr(GError) error = NULL;
    g_assert_null(any_lesson_parse(text, &error));
    assert_contains(error->message, part);
}

static void test_refusals(void)
{
    assert_refused("[Scene 2]\nSize=4\nTask=next-pair", "Scene 2: A task needs");
    assert_refused("Size=3\nNames=a;b", "Each of the 3 items");
    assert_refused("Size=3\nPoint=4", "no item 4");
    assert_refused("Hide=all", "estimate");
    assert_refused("Page=benchmark\nLists=1001", "1000");
    g_autoptr(GString) scenes = g_string_new("[Anysort Lesson]\nVersion=2\n");
    for (guint i = 2; i <= ANY_MAX_SCENES; i++)
        g_string_append_printf(scenes, "[Scene %u]\n", i);
    g_autoptr(AnyCourse) longest = any_lesson_parse(scenes->str, NULL);
    g_assert_cmpuint(any_course_length(longest), ==, 100);
    g_string_append(scenes, "[Scene 101]\n");
    assert_refused(scenes->str, "100");
}

/* What the first @k answers imply, by Warshall's closure. */
typedef struct {
    gboolean below[MOST][MOST];
    int d[MOST], a[MOST];
} Truth;

static Truth truth_at(const AnyTrace *trace, guint k)
{
    const guint n = trace->list->n;
    Truth truth = {0};
    for (guint i = 0; i < k; i++)
        truth.below[trace->less[i].first][trace->less[i].second] = TRUE;
    for (guint via = 0; via < n; via++)
        for (guint i = 0; i < n * n; i++)
            truth.below[i / n][i % n] |= truth.below[i / n][via] && truth.below[via][i % n];
    for (guint i = 0; i < n * n; i++) {
        truth.a[i / n] += truth.below[i / n][i % n] || i / n == i % n;
        truth.d[i % n] += truth.below[i / n][i % n] || i / n == i % n;
    }
    return truth;
}

static gboolean is_open(const Truth *truth, AnyPair pair)
{
    return pair.first != pair.second && !truth->below[pair.first][pair.second] &&
           !truth->below[pair.second][pair.first];
}

/* The least is Corsort's choice. */
static int key_of(const Truth *truth, AnyPair pair)
{
    const int *d = truth->d, *a = truth->a, x = pair.first, y = pair.second;
    return is_open(truth, pair)
               ? 100 * ABS(d[x] - a[x] - d[y] + a[y]) + MAX(d[x] + a[x], d[y] + a[y])
               : G_MAXINT;
}

static gboolean is_corsorts_choice(const Truth *truth, guint n, AnyPair guess)
{
    for (guint x = 0; x < n; x++)
        for (guint y = 0; y < n; y++)
            if (key_of(truth, (AnyPair){x, y}) < key_of(truth, guess))
                return FALSE;
    return TRUE;
}

static gboolean has_greatest_rho(const Truth *truth, guint n, AnyItem guess)
{
    for (guint x = 0; x < n; x++)
        if (truth->d[guess] * truth->a[x] < truth->d[x] * truth->a[guess])
            return FALSE;
    return TRUE;
}

static gboolean is_truly_right(const AnyExercise *exercise, AnyPair guess)
{
    const guint k = exercise->scene->step;
    const Truth now = truth_at(exercise->trace, k);
    if (exercise->task == &any_next_pair_task)
        return is_corsorts_choice(&now, exercise->n, guess);
    if (exercise->task == &any_greatest_rho_task)
        return has_greatest_rho(&now, exercise->n, guess.first);
    const Truth next = truth_at(exercise->trace, k + 1);
    const AnyPair answer = exercise->trace->less[k];
    const gboolean is_answer =
        any_pair_has(&answer, guess.first) && any_pair_has(&answer, guess.second);
    return is_open(&now, guess) && !is_open(&next, guess) && !is_answer;
}

/* Makes every try, a pair in both orders. A right one that is repeated must not count again. */
static void check_exercise(const AnyExercise *exercise)
{
    const guint n = exercise->n;
    g_assert_cmpuint(n, >=, ANY_MIN_TASK_ITEMS);
    AnyExerciseProgress progress = {0};
    guint right = 0;
    for (guint i = 0; i < n * n; i++) {
        const AnyPair guess = {i / n, i % n};
        const gboolean is_pair = guess.first != guess.second;
        if (is_pair != exercise->task->takes_pair)
            continue;
        gboolean is_right;
        g_autofree char *words = any_exercise_try(exercise, &progress, guess, &is_right);
        g_assert_cmpint(is_right, ==, is_truly_right(exercise, guess));
        g_assert_cmpuint(strlen(words), >, 10);
        if (is_right && guess.first <= guess.second)
            right++;
        g_assert_cmpuint(progress.n_found, ==, MIN(right, exercise->needed));
        g_assert_cmpint(g_str_has_suffix(words, "Solved!"), ==,
                        is_right && right >= exercise->needed);
    }
    const gboolean has_ties = exercise->task == &any_next_pair_task && right > 1;
    g_assert_true(right == exercise->needed || has_ties);
}

static void test_tasks(void)
{
    static const AnyTask *const tasks[] = {&any_settled_pairs_task, &any_greatest_rho_task,
                                           &any_next_pair_task};
    g_autoptr(AnyScene) scene = any_scene_new(&any_explore_kind);
    for (guint seed = 0; seed < 240; seed++) {
        any_run_setup(scene)->list.n = ANY_MIN_TASK_ITEMS + seed % (MOST - ANY_MIN_TASK_ITEMS + 1);
        scene->task = tasks[seed % G_N_ELEMENTS(tasks)];
        g_autoptr(AnyExercise) exercise = any_exercise_new(scene, seed * 1000);
        check_exercise(exercise);
    }
}

static void append_narration(GString *words, AnyRuns *runs, AnyHidden hidden)
{
    for (guint k = 0; k <= runs->length; k++) {
        const AnyStep *step = any_runs_step(runs, 0, k);
        g_autofree char *answer = any_narrate_answer(runs->lanes[0].trace, step, NULL, hidden);
        g_autofree char *next = any_narrate_next(runs->lanes[0].trace, step, hidden);
        g_autofree char *status = any_narrate_runs(runs, k, hidden);
        g_string_append_printf(words, " %s %s %s", answer, next, status);
    }
}

/* A scene's own words, and all that its run can say. */
static char *words_of(const AnyScene *scene)
{
    GString *words = g_string_new(NULL);
    g_autoptr(AnyExercise) exercise = scene->task ? any_exercise_new(scene, 1) : NULL;
    g_autoptr(AnyPreparedScene) prepared =
        any_prepared_scene_new(exercise ? exercise->scene : scene, NULL, NULL, NULL);
    g_assert_nonnull(prepared);
    g_string_printf(words, "%s %s ", scene->title, scene->caption);
    if (exercise)
        g_string_append(words, exercise->prompt);
    else if (prepared->run)
        append_narration(words, prepared->run->runs, scene->view.hidden);
    return g_string_free(words, FALSE);
}

static void test_terms_in_order(void)
{
    static const struct {
        const char *word, *definition;
    } terms[] = {{"estimate", "a good order: its estimate"},
                 {"transitivity", "this is transitivity"},
                 {"Δ", "is d − a"},
                 {"ρ", "is d / (d + a)"},
                 {"estimator", "is an estimator"},
                 {"error", "you have the error"},
                 {"footrule", "called Spearman"},
                 {"pivot", "the pivot, which"},
                 {"native", "is native:"},
                 {"extension", "called linear extensions"},
                 {"Corsort", "Corsort chooses"},
                 {" I ", "I = d + a"},
                 {"judge", "is the judge"}};
    g_autoptr(AnyCourse) course = any_example_load(ANY_COURSE_ID, NULL);
    gboolean known[G_N_ELEMENTS(terms)] = {0};
    for (guint index = 0; index < any_course_length(course); index++) {
        const AnyScene *scene = any_course_scene(course, index);
        g_autofree char *words = words_of(scene);
        for (guint i = 0; i < G_N_ELEMENTS(terms); i++) {
            known[i] |= strstr(scene->caption, terms[i].definition) != NULL;
            if (!known[i] && strstr(words, terms[i].word))
                g_error("“%s” uses “%s” too early", scene->title, terms[i].word);
        }
    }
    for (guint i = 0; i < G_N_ELEMENTS(terms); i++)
        g_assert_true(known[i]);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/course/sample", test_sample);
    g_test_add_func("/course/refusals", test_refusals);
    g_test_add_func("/course/tasks", test_tasks);
    g_test_add_func("/course/terms-in-order", test_terms_in_order);
    return g_test_run();
}
