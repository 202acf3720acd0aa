/* Exports, read back by other programs. */
#include "support.h"

#define FIGURE_4 "anysort render --algorithm corsort --list 4,2,3,1,5 "
#define SIZE_OF "ffprobe -v error -of csv=p=0 -show_entries stream=codec_name,width,height "

static void assert_vector(const char *stem)
{
    g_autofree char *svg = shell(0, "xmllint --noout %s.svg && cat %s.svg", stem, stem);
    g_autofree char *images = shell(0, "pdfimages -list %s.pdf", stem);
    g_assert_null(strstr(svg, "<image"));
    g_assert_cmpuint(count_occurrences(images, "\n"), ==, 2);
}

static void test_step(void)
{
    g_free(shell(
        0,
        "for f in png svg pdf; do " FIGURE_4 "--step 4 --size 800x450 --output step.$f; "
        "anysort render -n 200 --step 500 --output dense.$f; anysort render --example figure-3 --output lab.$f; done"));
    expect(0, "png,800,450", SIZE_OF "step.png");
    expect(0, "same Δ (−1)", "pdftotext step.pdf - | tr '\\n' ' '");
    expect(0, "408 linear extensions", "pdftotext lab.pdf -");
    assert_vector("step");
    assert_vector("dense");
    assert_vector("lab");

    g_free(shell(0, "cp step.png before.png"));
    expect(2, "ends at step 7", FIGURE_4 "--step 8 --output step.png");
    expect(2, ".png, .svg, .pdf", FIGURE_4 "--output step.bmp");
    expect(2, ".dot, .gif, .webm, .html.", FIGURE_4 "--output step.mp4");
    expect(2, "one of: .pdf.", FIGURE_4 "--pages --output step.mp4");
    expect(2, "WIDTHxHEIGHT", FIGURE_4 "--size 9000x9000 --output step.png");
    expect(1, "Cannot write", "ulimit -f 1; " FIGURE_4 "--output step.png");
    assert_same_files("before.png", "step.png");
    g_assert_cmpuint(count_files("."), ==, 10);
}

static void test_whole_run(void)
{
    expect(0, "run-0.svg\nrun-3.svg\nrun-6.svg\nrun-7.svg\n",
           FIGURE_4 "--frames --every 3 --output run.svg && ls");
    expect(0, "Pages:           16",
           "anysort render --example figure-1 --pages --output pages.pdf && pdfinfo pages.pdf");
    g_autofree char *sheet =
        shell(0, FIGURE_4 "--storyboard --output sheet.pdf && pdftotext sheet.pdf - | tr -d ' '");
    g_assert_cmpuint(count_occurrences(sheet, "error"), ==, 8);
    expect(2, "limit is 20000",
           "anysort render -a quicksort -n 300 --shape sorted --frames --output many.png");
    expect(2, "limit on one sheet",
           "anysort render -n 100 --storyboard --every 1 --output many.png");
}

static void test_movies(void)
{
    expect(0, "gif,320,200",
           FIGURE_4 "--seconds 1 --size 320x200 --output ./-run.gif && " SIZE_OF "./-run.gif");
    expect(0, "vp9,321,201",
           FIGURE_4 "--seconds 1 --size 321x201 --output run.webm && " SIZE_OF "run.webm");
    expect(1, "need ffmpeg", "PATH=/nowhere $ANYSORT render -n 5 --output none.gif");
    expect(
        1, "ffmpeg failed: no codec",
        "printf '#!/bin/sh\\necho no codec >&2; exit 1' > ffmpeg; chmod +x ffmpeg; PATH=. $ANYSORT render -n 5 --output none.gif");
    g_assert_cmpuint(count_files("."), ==, 3);
}

/* Runs with no step, with a few, and with more steps than frames. */
static void test_movie_length(void)
{
    static const struct {
        const char *options, *file;
        guint seconds;
    } movies[] = {
        {"-n 1", "a.gif", 1},          {"-n 4", "a.gif", 10},          {"-n 30", "a.gif", 1},
        {"-n 3 --lines", "a.webm", 2}, {"-n 30 --sound", "a.webm", 1},
    };
    for (guint i = 0; i < G_N_ELEMENTS(movies); i++) {
        g_autofree char *length =
            shell(0,
                  "anysort render %s --panel list --size 100x100 --seconds %u --output %s && "
                  "ffprobe -v error -of csv=p=0 -show_entries format=duration %s",
                  movies[i].options, movies[i].seconds, movies[i].file, movies[i].file);
        /* Opus adds 8 ms; a frame is 40. */
        g_assert_cmpfloat_with_epsilon(g_ascii_strtod(length, NULL), movies[i].seconds, 0.01);
    }
}

static void test_lesson_warnings(void)
{
    write_file("a.lesson", "[Anysort Lesson]\nVersion=2\n[Scene 2]\n[Scene 2]\nCaptoin=typo\n");
    g_autofree char *said = shell(0, "anysort render --lesson a.lesson --scene 3 -o a.dot 2>&1");
    assert_contains(said, "a.lesson: Line 4: [Scene 2] is repeated");
    assert_contains(said, "a.lesson: Line 5: the key “Captoin” is unknown");
}

static void test_text_stays_text(void)
{
    write_file("order", "\\input{x} < 50% & $y_1$ < \"q\\\", é#~^");
    g_autofree char *tikz =
        shell(0, "anysort render --order \"$(cat order)\" --output order.tikz && cat order.tikz");
    assert_contains(tikz, "{\\textbackslash{}input\\{x\\}};");
    assert_contains(tikz, "{50\\% \\& \\$y\\_1\\$};");
    g_assert_cmpuint(count_occurrences(tikz, "\\draw[known]"), ==, 2);
    g_autofree char *svg = shell(
        0, "anysort render --order \"$(cat order)\" --output order.dot && dot -Tsvg order.dot");
    assert_contains(svg, ">&quot;q\\&quot;</text>");
    assert_contains(svg, ">\\input{x}</text>");
    expect(0, "<b>A</b> & 100%s",
           FIGURE_4 "--caption '<b>A</b> & 100%s' --output caption.pdf && pdftotext caption.pdf -");
}

static void test_views(void)
{
    expect(0, "settled by this answer: 2",
           FIGURE_4 "--step 4 --view pairs --output a.pdf && pdftotext a.pdf -");
    expect(0, "estimated place",
           "anysort render -n 1000 -k 2500 --output a.pdf && pdftotext a.pdf -");
    expect(0, "It follows that 1 < 5.",
           FIGURE_4 "--step 4 --line 1 --output a.pdf && pdftotext a.pdf -");
    expect(0, "f-4-3.png", FIGURE_4 "--lines --frames --size 200x200 --output f.png && ls");
    expect(2, "this step ends at line 4", FIGURE_4 "--step 4 --line 5 --output a.pdf");
    expect(2, "use --line", FIGURE_4 "--lines --output a.pdf");
    expect(2, "one algorithm", "anysort render --example figure-1 --line 1 --output a.pdf");
    write_file("list", "apples\napricots\n");
    expect(
        0, "{apricots}",
        "anysort rank --seed 1 list --judge 'echo 1' --save /dev/null --output r.tikz && cat r.tikz");
    expect(0, "{apricots}",
           "anysort render --order 'apples<jam, apricots<jam' --output a.tikz && cat a.tikz");
}

static void test_plot(void)
{
    g_free(shell(0, "cp '%s' p.json; cp '%s' t.json", sample("profiles-v1.json"),
                 sample("termination-v1.json")));
    g_free(shell(
        0,
        "for f in svg pdf; do anysort plot p.json --scale log --theme grey --output p.$f; done"));
    assert_vector("p");
    expect(0, "Corsort, ρ", "pdftotext p.pdf -");
    expect(
        0, "png,640,480",
        "anysort plot t.json --size 640x480 --theme dark --x-scale linear --output t.png && " SIZE_OF
        "t.png");
    expect(1, "damaged or cut short",
           "head -c 300 p.json > cut.json; anysort plot cut.json --output cut.png");
    expect(2, "Name one of these", "anysort plot . --output which.png");
}

static void test_both_names_of_a_panel(void)
{
    g_free(shell(0, "anysort render -n 8 --step 5 --panel curve --output curve.png"));
    g_free(shell(0, "anysort render -n 8 --step 5 --panel error --output error.png"));
    assert_same_files("curve.png", "error.png");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_in_folder("/render/step", test_step);
    add_in_folder("/render/whole-run", test_whole_run);
    add_in_folder("/render/movies", test_movies);
    add_in_folder("/render/movie-length", test_movie_length);
    add_in_folder("/render/lesson-warnings", test_lesson_warnings);
    add_in_folder("/render/text-stays-text", test_text_stays_text);
    add_in_folder("/render/views", test_views);
    add_in_folder("/render/plot", test_plot);
    add_in_folder("/render/both-names-of-a-panel", test_both_names_of_a_panel);
    return g_test_run();
}
