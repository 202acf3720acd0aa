/* Replays the fuzzers' seeds and every input that ever found a fault, whole and cut at each length.
 */
#include "support.h"
#include "targets.h"

static void test_target(gconstpointer data)
{
    const FuzzTarget *target = data;
    g_autofree char *folder =
        g_test_build_filename(G_TEST_DIST, "fuzz", "corpus", target->name, NULL);
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    g_assert_cmpuint(count_files(folder), >, 0);
    for (const char *file; (file = g_dir_read_name(files));) {
        g_autofree char *path = g_build_filename(folder, file, NULL);
        gsize size;
        g_autofree char *bytes = read_file(path, &size);
        g_test_message("%s", file);
        for (gsize length = 0; length <= size; length++)
            target->run(bytes, length);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (const FuzzTarget *target = fuzz_targets; target->name; target++) {
        g_autofree char *path = g_strconcat("/corpus/", target->name, NULL);
        g_test_add_data_func(path, target, test_target);
    }
    return g_test_run();
}
