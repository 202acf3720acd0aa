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

/* Reads the number at @index, counted from 0, in one of the system's files. The result is infinite
 * if it is absent, "max" or negative. */
static double read_number(const char *folder, const char *file, guint index)
{
    g_autofree char *path = g_build_filename(folder, file, NULL);
    g_autofree char *text = NULL;
    if (!g_file_get_contents(path, &text, NULL, NULL))
        return INFINITY;
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    if (index >= g_strv_length(words) || !g_ascii_isdigit(*words[index]))
        return INFINITY;
    return g_ascii_strtod(words[index], NULL);
}

/* The two versions of control groups use different file names, so both can be tried. */
static void apply_group(AnyQuota *quota, const char *folder)
{
    const double cores_v2 = read_number(folder, "cpu.max", 0) / read_number(folder, "cpu.max", 1);
    const double cores_v1 =
        read_number(folder, "cpu.cfs_quota_us", 0) / read_number(folder, "cpu.cfs_period_us", 0);
    /* Two absent numbers give NaN, which fmin() ignores. */
    quota->cores = fmin(quota->cores, cores_v2);
    quota->cores = fmin(quota->cores, cores_v1);
    quota->bytes = fmin(quota->bytes, read_number(folder, "memory.max", 0));
    quota->bytes = fmin(quota->bytes, read_number(folder, "memory.limit_in_bytes", 0));
}

/* Applies the group at @path, and every group above it. It shortens @path as it goes. */
static void apply_group_and_parents(AnyQuota *quota, const char *mount, const char *controllers,
                                    char *path)
{
    for (;;) {
        g_autofree char *folder = g_build_filename(mount, controllers, path, NULL);
        apply_group(quota, folder);
        char *last_slash = strrchr(path, '/');
        if (!last_slash)
            return;
        *last_slash = '\0';
    }
}

AnyQuota any_machine_quota(const char *groups, const char *mount)
{
    AnyQuota quota = {.cores = INFINITY, .bytes = INFINITY};
    g_auto(GStrv) lines = g_strsplit(groups, "\n", -1);
    for (char **line = lines; *line; line++) {
        /* A line reads NUMBER:CONTROLLERS:PATH. */
        g_auto(GStrv) fields = g_strsplit(*line, ":", 3);
        if (g_strv_length(fields) == 3)
            apply_group_and_parents(&quota, mount, fields[1], fields[2]);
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
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return INFINITY;
    return (double)limit.rlim_cur;
}

AnyMemory any_machine_memory(double bytes, guint threads)
{
    /* These two limits also count what is only reserved: the stacks, and what is mapped already. */
    static const struct {
        int resource;
        guint field; /* of /proc/self/statm */
    } reserved[] = {{.resource = RLIMIT_AS, .field = 0}, {.resource = RLIMIT_DATA, .field = 5}};
    const double page = (double)sysconf(_SC_PAGESIZE);
    const double stack = isfinite(limit_of(RLIMIT_STACK)) ? limit_of(RLIMIT_STACK) : DEFAULT_STACK;
    const double physical = page * (double)sysconf(_SC_PHYS_PAGES);
    AnyMemory tightest = {.needed = bytes,
                          .allowed = USABLE_SHARE * fmin(physical, own_quota().bytes)};
    for (guint i = 0; i < G_N_ELEMENTS(reserved); i++) {
        const double mapped = page * read_number("/proc/self", "statm", reserved[i].field);
        const AnyMemory memory = {.needed =
                                      bytes + threads * stack + (isfinite(mapped) ? mapped : 0),
                                  .allowed = USABLE_SHARE * limit_of(reserved[i].resource)};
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
