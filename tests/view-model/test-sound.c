/* The sound of comparisons, from its samples. */
#include "base/random.h"
#include "pitch.h"
#include "support.h"

#define TENTH (ANY_SAMPLE_RATE / 10) /* of a second, in samples */

static AnyRuns *record(guint n)
{
    const AnyCurve curve = curve_of("corsort");
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, n, 3);
    return any_runs_record(list, &curve, 1, ANY_METRIC_FOOTRULE, ANY_NO_NOISE, NULL, NULL);
}

static void test_pitches(void)
{
    g_autoptr(AnyRuns) runs = record(5);
    AnySound sound = {0};
    float samples[TENTH];
    any_sound_render(&sound, samples, TENTH);
    assert_pitches(samples, TENTH, 0, 0);
    for (guint k = 1; k <= runs->length; k++) {
        const AnyPair pair = runs->lanes[0].trace->less[k - 1];
        any_sound_play_comparison(&sound, runs, k);
        any_sound_render(&sound, samples, TENTH);
        assert_pitches(samples, TENTH, runs->list->rank[pair.first] + 1,
                       runs->list->rank[pair.second] + 1);
    }
    for (guint i = 0; i < 20; i++)
        any_sound_render(&sound, samples, TENTH);
    g_assert_cmpfloat(fabsf(samples[0]) + fabsf(samples[20]), <, 1e-4);
}

/* A click is a corner in the wave. Two full sines of 880 Hz bend by 0.006 from sample to sample. */
static void test_no_clicks(void)
{
    g_autoptr(AnyRuns) runs = record(100);
    AnyRandom random = any_random_stream(1, 0, 0);
    for (guint longest = 1; longest <= 4096; longest *= 8) {
        AnySound sound = {0};
        float samples[4096];
        float last = 0, slope = 0;
        for (guint k = 1; k <= runs->length; k++) {
            const guint count = 1 + any_random_below(&random, longest);
            any_sound_play_comparison(&sound, runs, k);
            any_sound_render(&sound, samples, count);
            for (guint i = 0; i < count; i++) {
                g_assert_cmpfloat(fabsf(samples[i] - last - slope), <, 0.007);
                slope = samples[i] - last;
                last = samples[i];
            }
        }
        g_assert_cmpfloat(last, !=, 0);
    }
}

/* Figure 4 starts with 2 < 4. */
static void test_movie(void)
{
    gsize size;
    g_free(shell(
        0,
        "anysort render --example figure-4 --size 320x180 --seconds 4 --sound --output a.webm && ffmpeg -v error -i a.webm -f f32le -ar 48000 -ac 1 a.raw"));
    g_autofree float *samples = (float *)(void *)read_file("a.raw", &size);
    const guint count = size / sizeof(float);
    g_assert_cmpfloat_with_epsilon((double)count / ANY_SAMPLE_RATE, 4, 0.1);
    guint start = 0;
    while (start + TENTH < count && fabsf(samples[start]) < 0.1F)
        start++;
    assert_pitches(samples + start, TENTH, 2, 4);
    expect(2, "WebM", "anysort render --example figure-4 --sound --output a.gif");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sound/pitches", test_pitches);
    g_test_add_func("/sound/no-clicks", test_no_clicks);
    add_in_folder("/sound/movie", test_movie);
    return g_test_run();
}
