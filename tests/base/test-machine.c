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
    const AnyQuota second = any_machine_quota("0::/a/b\n", ".");
    g_assert_true(second.cores == 1.5 && second.bytes == 4096);
    const AnyQuota first = any_machine_quota("4:memory:/c\n1:cpu,cpuacct:/c\n0::/\n", ".");
    g_assert_true(first.cores == 3 && first.bytes == 512);
    const AnyQuota none = any_machine_quota("", ".");
    g_assert_true(isinf(none.cores) && isinf(none.bytes));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_in_folder("/machine/quotas", test_quotas);
    return g_test_run();
}
