/* Scripts as students write them, in homework/. The first line of each says what checking it must
 * give: "-- stable", "-- unstable", or "-- fails: " and a part of the message. */
#include "script/check/script-check.h"
#include "script/sandbox/script-limits.h"
#include "script/script-loader.h"
#include "support.h"

#define FAILS "-- fails: "

static void test_homework(gconstpointer path)
{
    g_autofree char *expected = read_file(path, NULL);
    expected[strcspn(expected, "\n")] = '\0';
    g_autoptr(GError) error = NULL;
    AnyCheck check = {0};
    const AnyScript *script = any_script_load(path, &error);
    if (script)
        any_check_script(&check, script, 1, NULL, &error);

    if (!g_str_has_prefix(expected, FAILS)) {
        g_assert_no_error(error);
        g_assert_cmpstr(check.unstable.n == 0 ? "-- stable" : "-- unstable", ==, expected);
        return;
    }
    g_assert_nonnull(error);
    assert_contains(error->message, expected + strlen(FAILS));
    g_assert_cmpint(check.failed.has_ties, ==, g_str_has_suffix(path, "-equals.lua"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    any_script_limits.seconds = 60; /* sanitizers and emulators are slow */
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "script", "homework", NULL);
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    g_assert_nonnull(files);
    for (const char *file = g_dir_read_name(files); file; file = g_dir_read_name(files)) {
        g_autofree char *name = g_strconcat("/homework/", file, NULL);
        g_test_add_data_func_full(name, g_build_filename(folder, file, NULL), test_homework,
                                  g_free);
    }
    return g_test_run();
}
