/* Lessons of several scenes, their tasks, and the course that is shipped. */
#include "course/scene/prepared-scene.h"
#include "course/tasks/exercise.h"
#include "script/script.h"
#include "support.h"
#include "view-model/narration.h"

#define MOST ANY_MOST_TASK_ITEMS

static void test_sample(void)
{
    g_autoptr(AnyLesson) course = any_lesson_load(sample("course-v2.lesson"), NULL);
    g_autofree char *text = any_lesson_to_text(course);
    g_autoptr(AnyLesson) back = any_lesson_parse(text, NULL);
    g_assert_cmpuint(any_lesson_count(back), ==, 3);
    g_assert_cmpstr(back->names[2], ==, "Earl Grey");
    g_assert_true(back->view.focus == 1 && back->view.spotlight.panel == &any_estimate_panel);
    AnyHidden hidden = ANY_NOTHING_HIDDEN;
    any_hide(&hidden, ANY_ELEMENT_RHO);
    any_hide_panel(&hidden, &any_code_panel);
    g_assert_true(any_hidden_equal(back->view.hidden, hidden));
    g_assert_true(back->next->task == ANY_TASK_NEXT_PAIR && back->next->next->lists == 30);
    assert_contains(back->next->next->curves[1].algorithm->script->text, "table.sort");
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
    g_autoptr(AnyLesson) longest = any_lesson_parse(scenes->str, NULL);
    g_assert_cmpuint(any_lesson_count(longest), ==, 100);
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

static gboolean is_truly_right(const AnyPuzzle *puzzle, AnyPair guess)
{
    const guint n = puzzle->scene->n, k = puzzle->scene->step;
    const Truth now = truth_at(puzzle->trace, k), next = truth_at(puzzle->trace, k + 1);
    const AnyPair answer = puzzle->trace->less[k];
    if (puzzle->scene->task == ANY_TASK_SETTLED_PAIRS)
        return is_open(&now, guess) && !is_open(&next, guess) &&
               !(any_pair_has(&answer, guess.first) && any_pair_has(&answer, guess.second));
    gboolean is_best = TRUE;
    for (guint i = 0; i < n * n; i++)
        is_best &= puzzle->scene->task == ANY_TASK_NEXT_PAIR
                       ? key_of(&now, guess) <= key_of(&now, (AnyPair){i / n, i % n})
                       : now.d[guess.first] * now.a[i % n] >= now.d[i % n] * now.a[guess.first];
    return is_best;
}

static void test_tasks(void)
{
    g_autoptr(AnyLesson) lesson = any_lesson_new(ANY_LESSON_EXPLORE);
    for (guint seed = 0; seed < 240; seed++) {
        const guint n = lesson->n = ANY_LEAST_TASK_ITEMS + seed % (MOST - ANY_LEAST_TASK_ITEMS + 1);
        lesson->task = 1 + seed % 3;
        g_autoptr(AnyPuzzle) puzzle = any_puzzle_new(lesson, seed * 1000);
        guint right = 0;
        for (guint i = 0; i < n * n; i++) {
            const AnyPair guess = {i / n, i % n};
            if (any_puzzle_takes_pairs(puzzle) == (guess.first == guess.second))
                continue;
            gboolean is_right;
            g_autofree char *words = any_puzzle_grade(puzzle, guess, &is_right);
            g_assert_cmpint(is_right, ==, is_truly_right(puzzle, guess));
            g_assert_cmpuint(strlen(words), >, 10);
            right += is_right && guess.first <= guess.second;
        }
        g_assert_true(right == puzzle->needed || (lesson->task == ANY_TASK_NEXT_PAIR && right > 1));
    }
}

/* A scene's own words, and all that its run can say. */
static char *words_of(const AnyLesson *scene)
{
    GString *words = g_string_new(NULL);
    g_autoptr(AnyPuzzle) puzzle = scene->task ? any_puzzle_new(scene, 1) : NULL;
    g_autoptr(AnyPreparedScene) prepared_scene =
        any_prepared_scene_new(puzzle ? puzzle->scene : scene, NULL, NULL);
    AnyRuns *runs = prepared_scene->scene.runs;
    g_string_printf(words, "%s %s %s", scene->title, scene->caption, puzzle ? puzzle->prompt : "");
    for (guint k = 0; !puzzle && runs && k <= runs->length; k++) {
        const AnyStep *step = any_runs_step(runs, 0, k);
        g_autofree char *answer =
            any_narrate_answer(runs->lanes[0].trace, step, NULL, scene->view.hidden);
        g_autofree char *next = any_narrate_next(runs->lanes[0].trace, step, scene->view.hidden);
        g_autofree char *status = any_narrate_runs(runs, k, scene->view.hidden);
        g_string_append_printf(words, " %s %s %s", answer, next, status);
    }
    return g_string_free(words, FALSE);
}

static void test_terms_in_order(void)
{
    static const char *const terms[][2] = {{"estimate", "a good order: its estimate"},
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
    g_autoptr(AnyLesson) course = any_example_load(ANY_COURSE_ID, NULL);
    gboolean known[G_N_ELEMENTS(terms)] = {0};
    for (const AnyLesson *scene = course; scene; scene = scene->next) {
        g_autofree char *words = words_of(scene);
        for (guint i = 0; i < G_N_ELEMENTS(terms); i++) {
            known[i] |= strstr(scene->caption, terms[i][1]) != NULL;
            if (!known[i] && strstr(words, terms[i][0]))
                g_error("“%s” uses “%s” too early", scene->title, terms[i][0]);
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
