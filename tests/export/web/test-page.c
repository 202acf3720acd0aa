/* Exported web pages, in a real browser. */
#include "browser.h"
#include "export/web/web-page.h"

/* The canvas's pixels, once two frames have been drawn. */
#define PICTURE                                                                                    \
    "(await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))), document.querySelector('canvas').toDataURL())"

static void render(const char *arguments)
{
    g_free(shell(0, "anysort render %s", arguments));
}

static gsize size_of(const char *path)
{
    gsize size;
    g_free(read_file(path, &size));
    return size;
}

static void assert_step(const char *start)
{
    g_assert_true(g_str_has_prefix(text_in("status"), start));
}

/* Moves the pointer over the canvas until the tip starts with @start, and says where. */
static void find_tip(const char *start, double *x, double *y)
{
    evaluate("window.box = document.querySelector('canvas').getBoundingClientRect()");
    evaluate(
        "window.found = (() => { for (let y = box.top + 5; y < box.bottom; y += 9) for (let x = box.left + 5; x < box.right; x += 9) {"
        "document.querySelector('canvas').dispatchEvent(new PointerEvent('pointermove', {clientX: x, clientY: y}));"
        "if (!tip.hidden && tip.textContent.startsWith('%s')) return [x, y]; } })()",
        start);
    *x = number("found[0]");
    *y = number("found[1]");
    press("Escape");
}

static void find_item(int letter, double *x, double *y)
{
    g_autofree char *start = g_strdup_printf("Item %c", letter);
    find_tip(start, x, y);
}

static void click_item(int letter)
{
    double x, y;
    find_item(letter, &x, &y);
    click_at(x, y);
}

/* Both are found first, since finding one lets go of an item that is picked. */
static void click_item_pair(int first, int second)
{
    double first_x, first_y, second_x, second_y;
    find_item(first, &first_x, &first_y);
    find_item(second, &second_x, &second_y);
    click_at(first_x, first_y);
    click_at(second_x, second_y);
}

/* By the path's attribute, as WebKit has no style that replaces it. */
static void assert_play_button_shows(const char *shape)
{
    g_assert_cmpstr(
        evaluate(
            "[...play.querySelectorAll('path')].filter((path) => path.getBoundingClientRect().width)"
            ".map((path) => path.getAttribute('d')).join()"),
        ==, shape);
}

/* The run is that of the paper's Figure 4. */
static void test_playing(void)
{
    render("--example figure-4 --output run.html");
    visit("run.html#step=4", 1100, 720);
    assert_step("4 of 7 comparisons · error 2");
    keep_screenshot("figure-4");
    press("Home");
    press("ArrowRight");
    assert_contains(text_in("narration"), "2 < 4.");
    g_assert_cmpstr(evaluate("location.hash"), ==, "#step=1");
    click("forward", 0.5);
    assert_step("2 of 7");
    press("ArrowLeft");
    assert_step("1 of 7");
    click("slider", 0.72);
    assert_step("5 of 7");
    press(" ");
    wait_until("document.getElementById('status').innerText.startsWith('7 of 7')");
    click("first", 0.5);
    assert_play_button_shows("M3 1.5v13L14 8z");
    evaluate("window.setTimeout = () => 0");
    click("play", 0.5);
    assert_play_button_shows("M3 2h4v12H3zM9 2h4v12H9z");
    click("play", 0.5);
    assert_play_button_shows("M3 1.5v13L14 8z");
    g_assert_cmpstr(evaluate("play.className"), ==, "");
    evaluate("location.hash = '#step=999'");
    wait_until("document.getElementById('status').innerText.startsWith('7 of 7')");
    g_assert_cmpuint(count_requests(), ==, 0);
}

/* With the page's clock held, a step has pictures between its two ends. */
static void test_motion(void)
{
    render("--example figure-4 --output run.html");
    visit("run.html", 1100, 720);
    evaluate("(window.time = 0, performance.now = () => time, window.seen = new Set([" PICTURE
             "]))");
    press("ArrowRight");
    for (guint time = 200; time <= 1000; time += 200)
        evaluate("(time = %u, seen.add(" PICTURE "))", time);
    g_assert_cmpfloat(number("seen.size"), ==, 5);
}

static void test_pointing(void)
{
    double x, y;
    render("--example figure-4 --output run.html");
    visit("run.html#step=4", 1100, 720);
    find_tip("Item 4", &x, &y);
    evaluate("window.before = " PICTURE);
    move_to(x, y);
    assert_contains(text_in("tip"), "ρ = d / (d + a) = 4/5");
    g_assert_cmpstr(evaluate("before === " PICTURE), ==, "false");
    keep_screenshot("pointing");
    press("Escape");
    g_assert_cmpstr(evaluate("before === " PICTURE), ==, "true");
    press("ArrowUp");
    assert_contains(text_in("tip"), "Item ");
    find_tip("Error: Spearman", &x, &y);
    move_to(x, y);
    assert_contains(text_in("tip"), "true place");
}

static void test_course(void)
{
    render("--example course --output course.html");
    g_assert_cmpuint(size_of("course.html"), <, 3000000);
    visit("course.html", 390, 800);
    for (guint scene = 1; scene <= 19; scene++) {
        g_autofree char *name = g_strdup_printf("phone-%02u", scene);
        g_assert_cmpfloat(number("scenes.selectedIndex"), ==, scene - 1);
        g_assert_cmpfloat(number("document.documentElement.scrollWidth"), <=, 390);
        g_assert_cmpstr(text_in("note"), ==, "");
        keep_screenshot(name);
        click("later", 0.5);
    }

    visit("course.html#scene=8", 1100, 720);
    for (guint list = 0; list < 2; list++) {
        guint right = 0;
        for (int letter = 'A'; letter <= 'G'; letter++) {
            click_item(letter);
            assert_contains(text_in("feedback"), " has ρ = ");
            if (strstr(text_in("feedback"), "Solved!"))
                right++;
        }
        g_assert_cmpuint(right, ==, 1);
        evaluate("window.before = " PICTURE);
        click("another", 0.5);
        g_assert_cmpstr(evaluate("before === " PICTURE), ==, "false");
    }
    press("n");
    assert_contains(evaluate("document.querySelector('section:not([hidden])').innerText"),
                    "The estimate");
}

/* The first exercise of this scene has three pairs to find. */
static void test_pairs_to_find(void)
{
    write_file("a.lesson", "[Anysort Lesson]\nVersion=2\nSize=6\nTask=settled-pairs\n");
    render("--lesson a.lesson --output a.html");
    visit("a.html", 1100, 720);
    assert_contains(text_in("prompt"), "It settles 3 other pairs");
    static const char *const progress_after[] = {"(1/3)", "(2/3)", "Solved!"};
    guint found = 0;
    for (int first = 'A'; first <= 'F'; first++) {
        for (int second = 'A'; second < first; second++) {
            click_item_pair(first, second);
            if (!g_str_has_prefix(text_in("feedback"), "Right"))
                continue;
            g_assert_cmpuint(found, <, G_N_ELEMENTS(progress_after));
            const char *progress = progress_after[found];
            found++;
            assert_contains(text_in("feedback"), progress);
            /* The same pair does not count twice. */
            click_item_pair(second, first);
            assert_contains(text_in("feedback"), progress);
        }
    }
    g_assert_cmpuint(found, ==, G_N_ELEMENTS(progress_after));
}

static void test_dark_in_a_frame(void)
{
    static const char corner[] =
        "(" PICTURE
        ", document.querySelector('canvas').getContext('2d').getImageData(30, 60, 1, 1).data[1])";
    render("--example figure-1 --output run.html");
    visit("run.html", 1100, 720);
    g_assert_cmpfloat(number(corner), >, 200);
    set_dark(TRUE);
    wait_until("%s < 60", corner);

    g_free(shell(
        0,
        "{ echo '<body style=margin:0><iframe id=frame width=900 height=600 srcdoc=\"'; sed 's/&/\\&amp;/g; s/\"/\\&quot;/g' run.html; echo '\"></iframe>'; } > host.html"));
    visit("host.html", 1000, 700);
    wait_until("frame.contentDocument.getElementById('problem').hidden");
    click_at(450, 20);
    press("End");
    assert_contains(evaluate("frame.contentDocument.getElementById('status').innerText"),
                    "15 of 15");
    keep_screenshot("frame");
}

static void test_text_stays_text(void)
{
    write_file(
        "a.lesson",
        "[Anysort Lesson]\nVersion=2\nTitle=</title><script>window.ran=1</script>\nCaption=<img src=x onerror=window.ran=1> &amp;\n"
        "List=2 1\nNames=</script><b>;\"'<!--\nCurves=s.lua:rho\nStep=1\n[Scripts]\ns.lua=function sort(l, less) table.sort(l, less) end -- </script><script>window.ran=1</script>\n");
    render("--lesson a.lesson --output a.html");
    visit("a.html", 1100, 720);
    g_assert_cmpstr(evaluate("window.ran"), ==, "undefined");
    g_assert_cmpstr(evaluate("document.title"), ==, "</title><script>window.ran=1</script>");
    assert_contains(evaluate("document.body.innerText"), "<img src=x onerror=window.ran=1> &amp;");
    assert_contains(text_in("narration"), "\"'<!-- < </script><b>.");
}

static void test_sizes(void)
{
    render("-n 30 --output small.html");
    g_assert_cmpuint(size_of("small.html"), <, 1000000);
    render("-n 200 --output large.html");
    g_assert_cmpuint(size_of("large.html"), <=, ANY_MAX_PAGE_BYTES);
    visit("large.html#step=500", 1100, 720);
    assert_contains(text_in("note"), "only one step in ");
    keep_screenshot("large");
    press("End");
    assert_contains(text_in("status"), "error 0");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_browser_test("/page/playing", test_playing);
    add_browser_test("/page/motion", test_motion);
    add_browser_test("/page/pointing", test_pointing);
    add_browser_test("/page/course", test_course);
    add_browser_test("/page/pairs-to-find", test_pairs_to_find);
    add_browser_test("/page/dark-in-a-frame", test_dark_in_a_frame);
    add_browser_test("/page/text-stays-text", test_text_stays_text);
    add_browser_test("/page/sizes", test_sizes);
    return g_test_run();
}
