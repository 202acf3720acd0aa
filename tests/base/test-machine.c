/* The limits that a process is under. */
#include "base/machine-limits.h"
#include "support.h"

#include <math.h>

static void test_quotas(void)
{
    g_free(shell(
        0,
        "mkdir -p a/b cpu,cpuacct/c memory/c; echo 'max 100000' > a/b/cpu.max; echo '150000 100000' > a/cpu.max;"
        "echo 4096 > a/b/memory.max; echo max > a/memory.max; echo 512 > memory/memory.limit_in_bytes;"
        "cd cpu,cpuacct; echo -1 > cpu.cfs_quota_us; echo 300 > c/cpu.cfs_quota_us; echo 100 | tee c/cpu.cfs_period_us > cpu.cfs_period_us"));
    const AnyQuota version_2 = any_machine_quota("0::/a/b\n", ".");
    g_assert_true(version_2.cores == 1.5 && version_2.bytes == 4096);
    const AnyQuota version_1 = any_machine_quota("4:memory:/c\n1:cpu,cpuacct:/c\n0::/\n", ".");
    g_assert_true(version_1.cores == 3 && version_1.bytes == 512);
    const AnyQuota none = any_machine_quota("", ".");
    g_assert_true(isinf(none.cores) && isinf(none.bytes));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_in_folder("/machine/quotas", test_quotas);
    return g_test_run();
}
