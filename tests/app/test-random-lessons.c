/* A valid lesson opens, whatever keys it combines and whichever job ends first. */
#include "base/random.h"
#include "driver.h"
#include "schedule.h"

#define LESSONS 150
#define MAX_VALUES 10

static const char *const ORDER_OF_JOBS = "[Anysort Lesson]\nVersion=2\nPage=compare\nSize=9\n"
                                         "Curves=bubble:native,corsort:rho\nSpotlight=editor\n";

/* Each list of values ends with NULL. A value may bring further keys with it. */
static const struct {
    const char *name;
    guint percent; /* of the scenes that have it */
    const char *values[MAX_VALUES];
} KEYS[] = {
    {"Page",
     90,
     {"explore", "explore", "compare", "estimators\nOrder=a<b, c", "try", "benchmark\nLists=2"}},
    {"Size", 100, {"1", "2", "6", "6", "12"}},
    {"List", 20, {"1", "4 4 1", "3 1 2\nNames=Assam;Sencha;Oolong"}},
    {"Curves",
     85,
     {"corsort:rho", "bubble:native", "quicksort:rho-script", "epsort-robust:native",
      "bubble:native,corsort:rho", "corsort:rho,insertion:rho",
      "corsort-script:rho,bubble:rho-script,asort:native,swiss:native"}},
    {"Title", 40, {"<b>A title"}},
    {"Caption", 40, {"Words & more words"}},
    {"Step", 50, {"0", "1", "3", "900"}},
    {"Line", 20, {"1", "2", "90"}},
    {"View", 20, {"pairs"}},
    {"Height", 20, {"level", "place", "rho", "delta"}},
    {"Layout", 20, {"input", "sorted"}},
    {"Metric", 20, {"kendall"}},
    {"Slips", 15, {"0.3", "1"}},
    {"Blur", 10, {"0.5"}},
    {"Picks", 15, {"1-2", "1-2,2-1,3-4"}},
    {"Estimator", 10, {"rho-script"}},
    {"Point", 25, {"1", "2", "6"}},
    {"Task", 20, {"settled-pairs", "greatest-rho", "next-pair"}},
    {"Hide",
     30,
     {"next", "counts,code", "next,counts,delta,rho,i,axis,estimate,error,list,code,words"}},
    {"Spotlight",
     60,
     {"editor", "editor", "editor", "diagram", "estimate", "error", "list", "code", "words"}},
};

static void open_text(const char *text)
{
    note_action("open %s", text);
    g_autoptr(AnyCourse) course = any_lesson_parse(text, NULL);
    g_assert_nonnull(course);
    any_window_open_course(window, course, "test");
}

static void check_order_of_jobs(gboolean is_newest_first)
{
    open_text(ORDER_OF_JOBS);
    while (count_waiting_jobs() > 0) {
        finish_job(is_newest_first ? count_waiting_jobs() - 1 : 0);
        settle();
    }
    g_assert_cmpuint(picture()->runs->n_lanes, ==, 2);
    g_assert_cmpuint(picture()->runs->list->n, ==, 9);
    g_assert_cmpstr(text_of("script-title"), ==, "bubble");
}

static void test_run_ends_first(void)
{
    check_order_of_jobs(FALSE);
}

static void test_script_ends_first(void)
{
    check_order_of_jobs(TRUE);
}

static void append_random_keys(GString *text, AnyRandom *dice)
{
    for (guint i = 0; i < G_N_ELEMENTS(KEYS); i++) {
        if (any_random_below(dice, 100) >= KEYS[i].percent)
            continue;
        const guint count = g_strv_length((char **)KEYS[i].values);
        g_string_append_printf(text, "%s=%s\n", KEYS[i].name,
                               KEYS[i].values[any_random_below(dice, count)]);
    }
}

/* The caller frees it. */
static char *random_valid_lesson(AnyRandom *dice)
{
    while (TRUE) {
        g_autoptr(GString) text = g_string_new("[Anysort Lesson]\nVersion=2\n");
        append_random_keys(text, dice);
        g_autoptr(AnyCourse) course = any_lesson_parse(text->str, NULL);
        if (course)
            return g_strdup(text->str);
    }
}

static void close_and_finish_jobs(void)
{
    gtk_window_close(GTK_WINDOW(window));
    finish_all_jobs();
    WAIT_FOR(!window);
}

/* Most lessons open over the one before, some of whose jobs have yet to end. */
static void test_combined_keys(void)
{
    AnyRandom dice = {test_seed()};
    for (guint i = 0; i < LESSONS; i++) {
        if (any_random_below(&dice, 15) == 0) {
            close_and_finish_jobs();
            open_window();
        }
        g_autofree char *text = random_valid_lesson(&dice);
        open_text(text);
        while (count_waiting_jobs() > 0 && any_random_below(&dice, 8) > 0)
            finish_job(any_random_below(&dice, count_waiting_jobs()));
        pass_time(400);
        settle();
        assert_fits_smallest_screen();
    }
    close_and_finish_jobs();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/random-lessons/run-ends-first", test_run_ends_first);
    add_window_test("/random-lessons/script-ends-first", test_script_ends_first);
    add_window_test("/random-lessons/combined-keys", test_combined_keys);
    return run_window_tests();
}
