#include "support.h"

#include "files/number-list.h"
#include "script/name-lookup.h"

#include <glib/gstdio.h>
#include <sys/wait.h>

void assert_contains(const char *text, const char *part)
{
    if (!text || !strstr(text, part))
        g_error("“%s” does not contain “%s”", text ? text : "(nothing)", part);
}

guint count_occurrences(const char *text, const char *part)
{
    guint count = 0;
    for (const char *found = strstr(text, part); found; found = strstr(found + strlen(part), part))
        count++;
    return count;
}

AnyCurve curve_of(const char *id)
{
    g_autoptr(GError) error = NULL;
    AnyCurve curve;
    any_lookup_curve(id, NULL, &curve, &error);
    g_assert_no_error(error);
    return curve;
}

AnyTrace *trace_of_list(const AnyList *list, AnyCurve curve)
{
    g_autoptr(GError) error = NULL;
    AnyTrace *trace =
        any_trace_record(list, curve, ANY_METRIC_FOOTRULE, ANY_NO_NOISE, NULL, &error);
    g_assert_no_error(error);
    return trace;
}

AnyTrace *trace_of(const char *curve, const char *numbers)
{
    g_autoptr(AnyList) list = any_list_parse(numbers, ANY_MAX_TRACE_ITEMS, NULL);
    g_assert_nonnull(list);
    return trace_of_list(list, curve_of(curve));
}

void add_for_each_algorithm(const char *prefix, GTestDataFunc test)
{
    for (const AnyAlgorithm *const *algorithm = any_algorithms; *algorithm; algorithm++) {
        g_autofree char *path = g_strconcat(prefix, "/", (*algorithm)->id, NULL);
        g_test_add_data_func(path, *algorithm, test);
    }
}

static void run_in_folder(gconstpointer test)
{
    g_autofree char *folder = g_dir_make_tmp("anysort-test-XXXXXX", NULL);
    g_assert_cmpint(g_chdir(folder), ==, 0);
    ((GTestFunc)test)();
    g_assert_cmpint(g_chdir("/"), ==, 0);
    g_free(shell(0, "rm -r '%s'", folder));
}

void add_in_folder(const char *path, GTestFunc test)
{
    g_test_add_data_func(path, (gconstpointer)test, run_in_folder);
}

char *read_file(const char *path, gsize *size)
{
    g_autoptr(GError) error = NULL;
    char *contents = NULL;
    g_file_get_contents(path, &contents, size, &error);
    g_assert_no_error(error);
    return contents;
}

void write_file(const char *path, const char *text)
{
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

void assert_same_files(const char *first, const char *second)
{
    gsize first_size, second_size;
    g_autofree char *x = read_file(first, &first_size);
    g_autofree char *y = read_file(second, &second_size);
    if (first_size != second_size || memcmp(x, y, first_size) != 0)
        g_error("%s and %s differ", first, second);
}

guint count_files(const char *folder)
{
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    guint count = 0;
    while (files && g_dir_read_name(files))
        count++;
    return count;
}

const char *sample(const char *name)
{
    return g_test_get_filename(G_TEST_DIST, "samples", name, NULL);
}

char *shell(int status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *command = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *script =
        g_strconcat("PATH=${ANYSORT%/*}:$PATH; unset DISPLAY; ", command, NULL);
    g_autofree char *out = NULL;
    g_autofree char *err = NULL;
    int result;
    /* With descriptors left open, GLib need not copy this process to start another. */
    const GSpawnFlags flags = G_SPAWN_SEARCH_PATH | G_SPAWN_LEAVE_DESCRIPTORS_OPEN;
    g_assert_true(g_spawn_sync(NULL, (char *[]){"bash", "-o", "pipefail", "-c", script, NULL}, NULL,
                               flags, NULL, NULL, &out, &err, &result, NULL));
    if (!WIFEXITED(result) || WEXITSTATUS(result) != status)
        g_error("“%s” ended with wait status %#x, not exit status %d: %s", command, (guint)result,
                status, err);
    if (status != 0)
        return g_steal_pointer(&err);
    return g_steal_pointer(&out);
}

void expect(int status, const char *part, const char *command)
{
    g_autofree char *output = shell(status, "%s", command);
    assert_contains(output, part);
}

void make_french_locale(const char *folder)
{
    /* It takes seconds, so the tests share one for each version of the C library. */
    g_free(shell(0,
                 "kept=\"%s/fr_FR-$(getconf GNU_LIBC_VERSION)\"; exec 9> \"$kept.lock\"; flock 9; "
                 "[ -d \"$kept\" ] || { localedef -i fr_FR -f UTF-8 \"$kept.new\" && "
                 "mv \"$kept.new\" \"$kept\"; } && ln -s \"$kept\" '%s/fr_FR.UTF-8'",
                 g_test_get_dir(G_TEST_BUILT), folder));
}
