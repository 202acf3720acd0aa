/* Taking the course, making one, and the words and sounds at hand. */
#include "app/services/drafts.h"
#include "app/widgets/export-dialog.h"
#include "course/hide-and-spotlight.h"
#include "course/tasks/all-tasks.h"
#include "driver.h"
#include "pitch.h"

#define SDL_MAIN_HANDLED
#include <SDL.h>

static AnyCurrentCourse *course(void)
{
    return any_window_course(window);
}

static void go_on(guint scenes, const char *title)
{
    for (guint i = 0; i < scenes; i++)
        press("n");
    assert_contains(text_of("scene-title"), title);
}

/* Up goes through the items in the order of the list. */
static void pick(guint item)
{
    g_autoptr(GString) keys = g_string_new(NULL);
    const int n = (int)picture()->runs->list->n;
    for (int ups = ((int)item - picture()->view.focus + n - 1) % n + 1; ups > 0; ups--)
        g_string_append(keys, "Up ");
    g_string_append(keys, "Return");
    press(keys->str);
}

static void try_pair(AnyPair pair, const char *reply)
{
    pick(pair.first);
    pick(pair.second);
    assert_contains(text_of("feedback"), reply);
}

/* The step that a task shows, once it is on screen. */
static const AnyStep *task_step(const char *prompt)
{
    assert_contains(text_of("prompt"), prompt);
    WAIT_FOR(!is_recording());
    const guint k = any_nearer_step(picture()->position);
    press("End Right");
    g_assert_cmpfloat(picture()->position, ==, k);
    return any_runs_step(picture()->runs, 0, k);
}

static void solve_settled_pairs(void)
{
    const AnyStep *step = task_step("It settles");
    AnyTrace *trace = (AnyTrace *)picture()->runs->lanes[0].trace;
    const AnyPair answer = trace->less[step->k];
    g_autofree AnyItemRelation *low = any_diagram_relations(&step->diagram, answer.first),
                               *high = any_diagram_relations(&step->diagram, answer.second);
    g_autoptr(GArray) pairs = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    for (guint i = 0, n = step->diagram.n; i < n * n; i++) {
        const AnyPair pair = {i / n, i % n};
        g_autofree AnyItemRelation *relations = any_diagram_relations(&step->diagram, pair.first);
        if ((pair.first == answer.first || low[pair.first] == ANY_ITEM_RELATION_DESCENDANT) &&
            (pair.second == answer.second || high[pair.second] == ANY_ITEM_RELATION_ANCESTOR) &&
            relations[pair.second] == ANY_ITEM_RELATION_NONE &&
            memcmp(&pair, &answer, sizeof pair) != 0)
            g_array_append_val(pairs, pair);
    }
    try_pair(trace->less[0], "was known already");
    try_pair(answer, "the answer itself");
    try_pair(g_array_index(pairs, AnyPair, 0), "(1/");
    for (guint i = 0; i < pairs->len; i++)
        try_pair(g_array_index(pairs, AnyPair, i), i + 1 < pairs->len ? ". (" : "Solved!");
}

static void solve_greatest_rho(void)
{
    const AnyStep *step = task_step("greatest ρ");
    const AnyItem worst = step->estimate[0], best = step->estimate[step->diagram.n - 1];
    pick(worst);
    assert_contains(text_of("feedback"), "No: ");
    pick(best);
    assert_contains(text_of("feedback"), "Solved!");
}

static void test_taking(void)
{
    g_settings_reset(any_settings(), "offer-course");
    close_window();
    open_window();
    g_assert_nonnull(find("offer"));
    press("F2");
    g_assert_null(find("offer"));
    WAIT_FOR(!is_recording());
    g_assert_null(find("predict"));
    press("Right");
    WAIT_FOR(g_str_has_prefix(text_of("status"), "1 of 9 comparisons · 1 of"));
    go_on(3, "what follows?");
    solve_settled_pairs();
    go_on(4, "greatest ρ");
    solve_greatest_rho();
    press("alt+a");
    WAIT_FOR(strstr(text_of("feedback"), "By keyboard"));
    solve_greatest_rho();

    close_window();
    open_window();
    g_assert_null(find("offer"));
    press("F2");
    go_on(0, "greatest ρ");
    go_on(7, "be Corsort");
    const AnyStep *step = task_step("compares next");
    const AnyPair *less = picture()->runs->lanes[0].trace->less, next = less[step->k];
    try_pair(less[0], "already ordered");
    try_pair(next, "Solved!");
    go_on(1, "benchmark");
    WAIT_FOR(any_canvas_painter(find("canvas"))->spots->len > 0);
    go_on(1, "wrong answer");
    WAIT_FOR(!is_recording());
    press("End");
    g_assert_cmpuint(any_runs_step(picture()->runs, 0, G_MAXUINT)->error, >, 0);
    g_assert_cmpuint(any_runs_step(picture()->runs, 1, G_MAXUINT)->error, ==, 0);

    go_on(1, "script");
    WAIT_FOR(find("script") && !is_recording());
    press("shift+Tab ctrl+Home Down Home Home");
    g_assert_true(gtk_widget_has_focus(find("script")));
    press("End Left Left Left Left Left Left Left Left Left Left BackSpace 3 ctrl+Return");
    WAIT_FOR(*problem());
    press("alt+Right");
    go_on(0, "Over to you");
    g_assert_null(find("script"));
    press("n");
    g_assert_true(!find("scene-title") && find("predict") &&
                  any_shows_everything(picture()->view.hidden));
    g_assert_cmpuint(g_settings_get_uint(any_settings(), "course-scene"), ==, 0);
}

static void test_leaving(void)
{
    g_settings_reset(any_settings(), "offer-course");
    close_window();
    open_window();
    click("dismiss");
    g_assert_true(!find("offer") && !g_settings_get_boolean(any_settings(), "offer-course"));
    press("F2 alt+4");
    g_assert_true(find("scene-title") && !find("scene-caption"));
    press("alt+1");
    g_assert_nonnull(find("scene-caption"));
    click("close-course");
    g_assert_true(find("list") && any_shows_everything(picture()->view.hidden));
}

static void assert_titles(const AnyCourse *scenes, const char *expected)
{
    g_autoptr(GString) titles = g_string_new(NULL);
    for (guint i = 0; i < any_course_length(scenes); i++) {
        const AnyScene *scene = any_course_scene(scenes, i);
        g_string_append_printf(titles, "%s:%u ", scene->title, scene->step);
    }
    g_assert_cmpstr(titles->str, ==, expected);
}

static void add_scene(const char *keys, const char *title)
{
    WAIT_FOR(!is_recording());
    gtk_widget_grab_focus(find("canvas"));
    press(keys);
    click("add-scene");
    type_text(title);
}

static void test_making(void)
{
    gtk_widget_activate_action(GTK_WIDGET(window), "win.make-course", NULL);
    enter("title-field", "<one>");
    click("caption-field");
    type_text("Look & see");
    add_scene("End", "two");
    choose("spotlight", any_spotlight_to_choice((AnySpotlight){.panel = &any_error_panel}));
    g_assert_true(picture()->view.spotlight.panel == &any_error_panel);
    add_scene("alt+3", "three");
    choose("task", any_task_to_choice(&any_next_pair_task));
    assert_contains(problem(), "A task needs");
    click("earlier-scene");
    assert_titles(any_current_course_get(course()), "<one>:0 three:0 two:21 ");
    click("remove-scene");
    assert_titles(any_current_course_get(course()), "<one>:0 two:21 ");
    click("undo-scene");

    /* It was never saved. */
    close_window();
    open_window();
    gtk_widget_activate_action(GTK_WIDGET(window), "win.make-course", NULL);
    WAIT_FOR(any_course_length(any_current_course_get(course())) > 1);
    any_current_course_save(course(), window, "mine.lesson");
    WAIT_FOR(shows_text("Saved"));
    g_autofree char *draft = any_draft_path("", "lesson");
    g_assert_null(any_draft_read(draft));
    g_autoptr(AnyCourse) saved = any_lesson_load("mine.lesson", NULL, NULL);
    assert_titles(saved, "<one>:0 three:0 two:21 ");

    press("ctrl+e");
    WAIT_FOR(find("export-kind"));
    any_export_dialog_save(ANY_EXPORT_DIALOG(gtk_widget_get_root(find("export-kind"))),
                           "mine.html");
    WAIT_FOR(!find("export-kind"));
    expect(0, "3. two", "grep option mine.html");
    click("present-course");
    g_assert_cmpstr(text_of("scene-caption"), ==, "Look & see");
    go_on(2, "two");
}

/* What a screen reader is told of the tooltip on @canvas, or NULL. The caller frees it. */
static char *tooltip_of(AnyCanvas *canvas)
{
    GtkAccessible *accessible = GTK_ACCESSIBLE(canvas);
    if (!gtk_test_accessible_has_property(accessible, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION))
        return NULL;
    /* This returns the value unless it is the expected one. */
    return gtk_test_accessible_check_property(accessible, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, "");
}

static gboolean has_tooltip(AnyCanvas *canvas)
{
    g_autofree char *text = tooltip_of(canvas);
    return text != NULL;
}

static void test_words(void)
{
    gtk_widget_activate_action(GTK_WIDGET(window), "win.example", "s", "figure-4");
    WAIT_FOR(!is_recording());
    AnyCanvas *canvas = find("canvas");
    press("End");
    move_to(canvas, spot(ANY_SPOT_ITEM, 0));
    move_to(canvas, spot(ANY_SPOT_TERM, ANY_TERM_DELTA));
    WAIT_FOR(has_tooltip(canvas));
    g_autofree char *under_pointer = tooltip_of(canvas);
    assert_contains(under_pointer, "Item 4: Δ = d − a = 4 − 2 = +2");
    move_to(window, (AnyXY){250, 20});
    g_autoptr(GString) tips = g_string_new(NULL);
    for (press("Tab"); gtk_widget_is_focus(GTK_WIDGET(canvas)); press("Tab")) {
        g_autofree char *text = tooltip_of(canvas);
        g_string_append(tips, text);
    }
    assert_contains(tips->str, "4/6 = 0.67");
    assert_contains(tips->str, "Spearman");
    assert_contains(tips->str, "k is how many");
    g_assert_false(has_tooltip(canvas));
    press("F1");
    WAIT_FOR(find("help") && shows_text("If A < B and B < C"));
}

static gboolean is_sound_on(void)
{
    g_autoptr(GVariant) state =
        g_action_group_get_action_state(G_ACTION_GROUP(g_application_get_default()), "sound");
    return g_variant_get_boolean(state);
}

/* The samples from the first loud one on, once there are enough. */
static float *read_tone(guint wanted)
{
    gsize size = 0;
    g_autofree float *samples = NULL;
    g_file_get_contents("sound.raw", (char **)&samples, &size, NULL);
    for (gsize i = 0; i + wanted < size / sizeof(float); i++)
        if (fabsf(samples[i]) > 0.1F)
            return g_memdup2(samples + i, wanted * sizeof(float));
    return NULL;
}

/* The device closes once its last tone has faded. Until then the next case would share it. */
static void end_sound(void)
{
    press("ctrl+m");
    WAIT_FOR(!SDL_WasInit(SDL_INIT_AUDIO));
}

static void test_sound(void)
{
    g_assert_false(is_sound_on());
    g_setenv("SDL_AUDIODRIVER", "none", TRUE);
    press("ctrl+m");
    WAIT_FOR(shows_text("no audio device"));
    g_assert_false(is_sound_on());

    g_setenv("SDL_AUDIODRIVER", "disk", TRUE);
    g_setenv("SDL_DISKAUDIOFILE", "sound.raw", TRUE);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.example", "s", "figure-4");
    press("ctrl+m");
    WAIT_FOR(shows_text("Sound is on") && !is_recording());
    press("Right");
    g_autofree float *samples = NULL;
    WAIT_FOR((samples = read_tone(ANY_SAMPLE_RATE / 10)));
    assert_pitches(samples, ANY_SAMPLE_RATE / 10, 2, 4);
    end_sound();
}

/* Two key presses could take longer than the last tone fades. */
static void switch_sound_off_and_on(void)
{
    gtk_widget_activate_action(GTK_WIDGET(window), "app.sound", NULL);
    gtk_widget_activate_action(GTK_WIDGET(window), "app.sound", NULL);
}

/* This driver, like a sound card without a mixer, cannot be opened twice. */
static void test_sound_on_again_while_fading(void)
{
    g_setenv("SDL_AUDIODRIVER", "dummy", TRUE);
    press("ctrl+m");
    WAIT_FOR(shows_text("Sound is on"));
    g_assert_cmpstr(SDL_GetCurrentAudioDriver(), ==, "dummy");
    any_window_toast(window, "Nothing new");
    switch_sound_off_and_on();
    WAIT_FOR(!shows_text("Nothing new"));
    g_assert_true(shows_text("Sound is on"));
    g_assert_true(is_sound_on());
    end_sound();
}

int main(int argc, char **argv)
{
    /* With this backend, GTK keeps what it would tell a screen reader. */
    g_setenv("GTK_A11Y", "test", TRUE);
    g_test_init(&argc, &argv, NULL);
    add_window_test("/course/taking", test_taking);
    add_window_test("/course/leaving", test_leaving);
    add_window_test("/course/making", test_making);
    add_window_test("/course/words", test_words);
    add_window_test("/course/sound", test_sound);
    add_window_test("/course/sound-on-again-while-fading", test_sound_on_again_while_fading);
    return run_window_tests();
}
