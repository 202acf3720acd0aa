#include "browser.h"

#include "failure-report.h"

#include <gio/gunixinputstream.h>
#include <glib-unix.h>
#include <json-glib/json-glib.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#define PATIENCE_SECONDS 30

static GHashTable *tests;
static GSubprocess *browser; /* one for all tests, each of which gets a tab */
static char *profile;
static int commands;
static GDataInputStream *replies;
static char *session;
static guint requests;

static char *quote(const char *text)
{
    g_autoptr(JsonNode) node = json_node_init_string(json_node_alloc(), text);
    return json_to_string(node, FALSE);
}

static void note_event(const char *text)
{
    if (strstr(text, "\"Runtime.exceptionThrown\""))
        g_error("%s", text);
    if (strstr(text, "\"Network.requestWillBeSent\"") && strstr(text, "\"url\":\"http"))
        requests++;
}

/* Sends a command of the DevTools protocol. Its result is valid until the next one. */
static JsonObject *G_GNUC_PRINTF(2, 3) ask(const char *method, const char *format, ...)
{
    static guint id;
    static JsonNode *reply;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *parameters = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    id++;
    g_autofree char *message = g_strdup_printf("{\"id\":%u,\"method\":\"%s\",\"params\":{%s}%s}",
                                               id, method, parameters, session ? session : "");
    note_action("%s %s", method, parameters);
    g_assert_cmpint(write(commands, message, strlen(message) + 1), ==, strlen(message) + 1);
    g_autofree char *start = g_strdup_printf("{\"id\":%u,", id);
    for (;;) {
        g_autofree char *text = g_data_input_stream_read_upto(replies, "", 1, NULL, NULL, NULL);
        g_assert_nonnull(text);
        g_data_input_stream_read_byte(replies, NULL, NULL);
        note_event(text);
        if (!g_str_has_prefix(text, start))
            continue;
        g_clear_pointer(&reply, json_node_unref);
        reply = json_from_string(text, NULL);
        JsonObject *object = json_node_get_object(reply);
        /* Between two documents there is nowhere to evaluate. */
        if (!json_object_has_member(object, "result") && !g_str_equal(method, "Runtime.evaluate"))
            g_error("%s: %s", method, text);
        return json_object_has_member(object, "result")
                   ? json_object_get_object_member(object, "result")
                   : NULL;
    }
}

const char *evaluate(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *expression = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *whole =
        g_strdup_printf("(async () => String(await (%s)))().catch(String)", expression);
    g_autofree char *quoted = quote(whole);
    JsonObject *result = ask("Runtime.evaluate", "\"awaitPromise\":true,\"expression\":%s", quoted);
    if (!result)
        return "";
    JsonObject *outcome = json_object_get_object_member(result, "result");
    return json_object_get_string_member_with_default(outcome, "value", "");
}

const char *text_in(const char *id)
{
    return evaluate("document.getElementById('%s').innerText", id);
}

double number(const char *expression)
{
    char *end;
    const char *text = evaluate("%s", expression);
    const double value = g_ascii_strtod(text, &end);
    g_assert_cmpstr(end, ==, "");
    return value;
}

void wait_until(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *condition = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    for (const gint64 since = g_get_monotonic_time();
         !g_str_equal(evaluate("%s", condition), "true"); g_usleep(20000))
        if (g_get_monotonic_time() - since > (gint64)PATIENCE_SECONDS * G_USEC_PER_SEC)
            g_error("waited in vain for %s", condition);
}

void visit(const char *address, int width, int height)
{
    g_autofree char *folder = g_get_current_dir();
    ask("Emulation.setDeviceMetricsOverride",
        "\"width\":%d,\"height\":%d,\"deviceScaleFactor\":1,\"mobile\":false", width, height);
    ask("Page.navigate", "\"url\":\"about:blank\"");
    wait_until("location.href === 'about:blank'");
    ask("Page.navigate", "\"url\":\"file://%s/%s\"", folder, address);
    wait_until(
        "location.protocol === 'file:' && document.readyState === 'complete' && (document.getElementById('problem')?.hidden ?? true)");
}

void set_dark(gboolean dark)
{
    ask("Emulation.setEmulatedMedia",
        "\"features\":[{\"name\":\"prefers-color-scheme\",\"value\":\"%s\"}]",
        dark ? "dark" : "light");
}

void press(const char *key)
{
    ask("Input.dispatchKeyEvent", "\"type\":\"keyDown\",\"key\":\"%s\"", key);
    ask("Input.dispatchKeyEvent", "\"type\":\"keyUp\",\"key\":\"%s\"", key);
}

void move_to(double x, double y)
{
    ask("Input.dispatchMouseEvent", "\"type\":\"mouseMoved\",\"x\":%.0f,\"y\":%.0f", x, y);
}

static void send_button_event(const char *type, double x, double y)
{
    ask("Input.dispatchMouseEvent",
        "\"type\":\"%s\",\"button\":\"left\",\"clickCount\":1,\"x\":%.0f,\"y\":%.0f", type, x, y);
}

void click_at(double x, double y)
{
    move_to(x, y);
    send_button_event("mousePressed", x, y);
    send_button_event("mouseReleased", x, y);
}

void click(const char *id, double x)
{
    evaluate("window.box = document.getElementById('%s').getBoundingClientRect()", id);
    click_at(number("box.x") + x * number("box.width"), number("box.y + box.height / 2"));
}

guint count_requests(void)
{
    return requests;
}

void keep_screenshot(const char *name)
{
    if (!g_getenv("ANYSORT_SCREENSHOTS"))
        return;
    gsize size;
    g_autofree guchar *png = g_base64_decode(
        json_object_get_string_member(ask("Page.captureScreenshot", "%s", ""), "data"), &size);
    g_autofree char *path = g_strdup_printf("%s/%s.png", g_getenv("ANYSORT_SCREENSHOTS"), name);
    g_assert_true(g_file_set_contents(path, (char *)png, (gssize)size, NULL));
}

/* It ends when its pipe does. Some of its processes write to the profile for a moment longer. */
static void stop_browser(void)
{
    close(commands);
    while (g_input_stream_skip(G_INPUT_STREAM(replies), 1 << 16, NULL, NULL) > 0)
        continue;
    g_assert_true(g_subprocess_wait(browser, NULL, NULL));
    while (wait(NULL) > 0)
        continue;
    g_free(shell(0, "rm -r '%s'", profile));
}

static void start_browser(void)
{
#ifdef __linux__
    /* The processes that outlive the browser become ours, so they can be waited for. */
    prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
    profile = g_dir_make_tmp("anysort-browser-XXXXXX", NULL);
    int in[2], out[2];
    g_assert_true(g_unix_open_pipe(in, FD_CLOEXEC, NULL) &&
                  g_unix_open_pipe(out, FD_CLOEXEC, NULL));
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(
        G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_STDERR_SILENCE);
    g_subprocess_launcher_set_cwd(launcher, profile);
    g_subprocess_launcher_take_fd(launcher, in[0], 3);
    g_subprocess_launcher_take_fd(launcher, out[1], 4);
    commands = in[1];
    g_autoptr(GInputStream) stream = g_unix_input_stream_new(out[0], TRUE);
    replies = g_data_input_stream_new(stream);
    /* Chromium does not start as root with its sandbox. It opens only pages made here. */
    browser = g_subprocess_launcher_spawn(
        launcher, NULL, "chromium", "--headless", "--remote-debugging-pipe",
        "--user-data-dir=profile", "--disable-gpu", "--no-first-run",
        "--disable-background-networking", "--disable-component-update", "--disable-sync",
        "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND",
        geteuid() == 0 ? "--no-sandbox" : NULL, NULL);
    g_assert_nonnull(browser);
    g_assert_cmpint(atexit(stop_browser), ==, 0);
}

static void run_with_browser(void)
{
    if (!browser)
        start_browser();
    g_autofree char *target = g_strdup(json_object_get_string_member(
        ask("Target.createTarget", "\"url\":\"about:blank\""), "targetId"));
    session = g_strdup_printf(
        ",\"sessionId\":\"%s\"",
        json_object_get_string_member(
            ask("Target.attachToTarget", "\"targetId\":\"%s\",\"flatten\":true", target),
            "sessionId"));
    ask("Runtime.enable", "%s", "");
    ask("Network.enable", "%s", "");
    ((GTestFunc)g_hash_table_lookup(tests, g_test_get_path()))();
    g_clear_pointer(&session, g_free);
    ask("Target.closeTarget", "\"targetId\":\"%s\"", target);
}

void add_browser_test(const char *path, GTestFunc test)
{
    if (!tests)
        tests = g_hash_table_new(g_str_hash, g_str_equal);
    g_hash_table_insert(tests, (char *)path, (gpointer)test);
    add_in_folder(path, run_with_browser);
}
