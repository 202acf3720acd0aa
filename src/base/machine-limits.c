#include "base/machine-limits.h"

#include <math.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#define USABLE_SHARE 0.75
#define DEFAULT_STACK (8 << 20)

/* Number @index, from 0, in a file of the kernel's. Infinite if it is absent, "max" or negative. */
static double read_number(const char *folder, const char *file, guint index)
{
    g_autofree char *path = g_build_filename(folder, file, NULL);
    g_autofree char *text = NULL;
    if (!g_file_get_contents(path, &text, NULL, NULL))
        return INFINITY;
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    return index < g_strv_length(words) && g_ascii_isdigit(*words[index])
               ? g_ascii_strtod(words[index], NULL)
               : INFINITY;
}

/* Both versions of control groups name their files differently, so all can be tried. */
static void apply_group(AnyQuota *quota, const char *folder)
{
    /* fmin() passes over the NaN of two absent numbers. */
    quota->cores =
        fmin(quota->cores, read_number(folder, "cpu.max", 0) / read_number(folder, "cpu.max", 1));
    quota->cores = fmin(quota->cores, read_number(folder, "cpu.cfs_quota_us", 0) /
                                          read_number(folder, "cpu.cfs_period_us", 0));
    quota->bytes = fmin(quota->bytes, read_number(folder, "memory.max", 0));
    quota->bytes = fmin(quota->bytes, read_number(folder, "memory.limit_in_bytes", 0));
}

AnyQuota any_machine_quota(const char *groups, const char *mount)
{
    AnyQuota quota = {INFINITY, INFINITY};
    g_auto(GStrv) lines = g_strsplit(groups, "\n", -1);
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) fields = g_strsplit(*line, ":", 3);
        for (char *end = g_strv_length(fields) == 3 ? strchr(fields[2], 0) : NULL; end;
             end = strrchr(fields[2], '/')) {
            *end = 0;
            g_autofree char *folder = g_build_filename(mount, fields[1], fields[2], NULL);
            apply_group(&quota, folder);
        }
    }
    return quota;
}

static AnyQuota own_quota(void)
{
    g_autofree char *groups = NULL;
    g_file_get_contents("/proc/self/cgroup", &groups, NULL, NULL);
    return any_machine_quota(groups ? groups : "", "/sys/fs/cgroup");
}

guint any_machine_cores(void)
{
    double cores = fmin(g_get_num_processors(), ceil(own_quota().cores));
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        cores = fmin(cores, CPU_COUNT(&allowed));
#endif
    return (guint)fmax(cores, 1);
}

static double limit_of(int resource)
{
    struct rlimit limit;
    return getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY
               ? (double)limit.rlim_cur
               : INFINITY;
}

AnyMemory any_machine_memory(double bytes, guint threads)
{
    /* These two limits also count what is only reserved: the stacks, and what is mapped already. */
    static const struct {
        int resource;
        guint field; /* of /proc/self/statm */
    } reserved[] = {{RLIMIT_AS, 0}, {RLIMIT_DATA, 5}};
    const double page = (double)sysconf(_SC_PAGESIZE);
    const double stack = isfinite(limit_of(RLIMIT_STACK)) ? limit_of(RLIMIT_STACK) : DEFAULT_STACK;
    AnyMemory tightest = {
        bytes, USABLE_SHARE * fmin(page * (double)sysconf(_SC_PHYS_PAGES), own_quota().bytes)};
    for (guint i = 0; i < G_N_ELEMENTS(reserved); i++) {
        const double mapped = page * read_number("/proc/self", "statm", reserved[i].field);
        const AnyMemory memory = {bytes + threads * stack + (isfinite(mapped) ? mapped : 0),
                                  USABLE_SHARE * limit_of(reserved[i].resource)};
        if (memory.needed / memory.allowed > tightest.needed / tightest.allowed)
            tightest = memory;
    }
    return tightest;
}

void any_machine_prepare(void)
{
#ifdef M_ARENA_MAX
    /* glibc would reserve 64 MiB for each thread. */
    if (isfinite(limit_of(RLIMIT_AS)))
        mallopt(M_ARENA_MAX, 1);
#endif
}
