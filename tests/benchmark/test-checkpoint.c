/* Checkpoints and shards. */
#include "benchmark/checkpoint-format.h"
#include "plans.h"

#include <glib/gstdio.h>

static AnyPlan small_plan(void)
{
    return plan_of(ANY_PLAN_PROFILES, "corsort,asort:native", "9", 7);
}

static AnyFinishedLists *run_into(const char *path, const AnyPlan *plan, AnyShard shard,
                                  GError **error)
{
    g_autoptr(AnyFinishedLists) finished = any_finished_lists_new(plan);
    g_autoptr(AnyCheckpoint) checkpoint = any_checkpoint_open(path, finished, shard, error);
    if (!checkpoint)
        return NULL;
    if (!any_runner_run(finished, shard, checkpoint, 3, NULL, NULL, NULL, error))
        return NULL;
    return g_steal_pointer(&finished);
}

static void assert_complete(AnyFinishedLists *finished)
{
    g_autoptr(AnyResult) resumed = any_result_summarise(finished, NULL, NULL);
    g_autoptr(AnyResult) unbroken = result_of(any_finished_lists_plan(finished), 1);
    assert_same_results(resumed, unbroken);
}

static void store(const char *path, const char *bytes, gsize size)
{
    g_unlink(path);
    g_assert_true(g_file_set_contents(path, bytes, (gssize)size, NULL));
}

/* A kill can stop the file at any byte after its header, which is written atomically. */
static void test_cut_anywhere(void)
{
    const AnyPlan plan = small_plan();
    any_finished_lists_unref(run_into("whole", &plan, ANY_ALL_LISTS, NULL));
    gsize size;
    g_autofree char *bytes = read_file("whole", &size);
    for (gsize cut = strchr(bytes, '\n') + 1 - bytes; cut <= size; cut++) {
        store("cut", bytes, cut);
        g_autoptr(AnyFinishedLists) finished = run_into("cut", &plan, ANY_ALL_LISTS, NULL);
        assert_complete(finished);
        g_autoptr(AnyFinishedLists) reread =
            any_checkpoint_merge((const char *[]){"cut", NULL}, NULL);
        assert_complete(reread);
    }
}

/* Where the last record's own bytes start. */
static gsize last_record(const char *bytes, gsize size)
{
    gsize at = strchr(bytes, '\n') + 1 - bytes;
    while (TRUE) {
        AnyRecordPrefix prefix;
        memcpy(&prefix, bytes + at, sizeof prefix);
        at += sizeof prefix;
        if (at + GUINT32_FROM_LE(prefix.size) == size)
            return at;
        at += GUINT32_FROM_LE(prefix.size);
    }
}

/* Damage is refused, and the file is left alone. But a bad last record that ends in zero is what a
 * power cut leaves, so that list is run again. */
static void test_damage_anywhere(void)
{
    const AnyPlan plan = small_plan();
    any_finished_lists_unref(run_into("whole", &plan, ANY_ALL_LISTS, NULL));
    gsize size;
    g_autofree char *bytes = read_file("whole", &size);
    const gsize last = last_record(bytes, size);
    for (gsize at = 0; at < size; at++) {
        g_autoptr(GError) error = NULL;
        bytes[at] ^= 1;
        store("damaged", bytes, size);
        store("copy", bytes, size);
        const gboolean looks_cut = at >= last && bytes[size - 1] == 0;
        bytes[at] ^= 1;
        g_autoptr(AnyFinishedLists) finished = run_into("damaged", &plan, ANY_ALL_LISTS, &error);
        if (looks_cut) {
            assert_complete(finished);
            continue;
        }
        g_assert_null(finished);
        assert_contains(error->message, "“damaged”");
        assert_same_files("damaged", "copy");
    }
}

static void test_others(void)
{
    AnyPlan plan = small_plan();
    g_autoptr(AnyFinishedLists) finished = any_finished_lists_new(&plan);
    G_GNUC_UNUSED g_autoptr(AnyCheckpoint) held =
        any_checkpoint_open("checkpoint", finished, ANY_ALL_LISTS, NULL);
    g_autoptr(GError) error = NULL;
    g_assert_null(run_into("checkpoint", &plan, ANY_ALL_LISTS, &error));
    assert_contains(error->message, "Another process");
    g_clear_error(&error);
    plan.seed++;
    g_assert_null(run_into("checkpoint", &plan, ANY_ALL_LISTS, &error));
    assert_contains(error->message, "another --seed");
}

static void assert_no_merge(const char *const *paths, const char *part)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(any_checkpoint_merge(paths, &error));
    assert_contains(error->message, part);
}

static void test_shards(void)
{
    AnyPlan plan = small_plan();
    any_finished_lists_unref(run_into("1", &plan, (AnyShard){1, 3}, NULL));
    any_finished_lists_unref(run_into("2", &plan, (AnyShard){2, 3}, NULL));
    any_finished_lists_unref(run_into("3", &plan, (AnyShard){3, 3}, NULL));
    any_finished_lists_unref(run_into("half", &plan, (AnyShard){2, 2}, NULL));
    plan.every++;
    any_finished_lists_unref(run_into("other", &plan, (AnyShard){3, 3}, NULL));
    g_free(shell(0, "head -c -1 3 > short"));

    g_autoptr(AnyFinishedLists) merged =
        any_checkpoint_merge((const char *[]){"3", "1", "2", NULL}, NULL);
    assert_complete(merged);
    assert_no_merge((const char *[]){"2", NULL}, "Missing shards: 1/3, 3/3");
    assert_no_merge((const char *[]){"1", "2", "3", "2", NULL}, "2/3 is repeated");
    assert_no_merge((const char *[]){"1", "2", "other", NULL}, "another --every");
    assert_no_merge((const char *[]){"1", "half", NULL}, "one of 2 shards");
    assert_no_merge((const char *[]){"1", "2", "short", NULL}, "unfinished (1 of 2");
}

static void test_sample(void)
{
    g_autoptr(AnyFinishedLists) finished =
        any_checkpoint_merge((const char *[]){sample("profiles-v1.lists"), NULL}, NULL);
    g_autoptr(AnyResult) result = any_result_summarise(finished, NULL, NULL);
    g_autoptr(AnyResult) stored = any_result_load(sample("profiles-v1.json"), NULL);
    assert_same_results(result, stored);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_in_folder("/checkpoint/cut-anywhere", test_cut_anywhere);
    add_in_folder("/checkpoint/damage-anywhere", test_damage_anywhere);
    add_in_folder("/checkpoint/others", test_others);
    add_in_folder("/checkpoint/shards", test_shards);
    g_test_add_func("/checkpoint/sample", test_sample);
    return g_test_run();
}
