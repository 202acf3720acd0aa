/* How much of the machine this process may use. */
#pragma once

#include <glib.h>

/* The number of cores that the process's affinity and control groups allow; at least 1. */
guint any_machine_cores(void);

/* In bytes: what some work needs, and the tightest limit on it. */
typedef struct {
    double needed, allowed;
} AnyMemory;

/* For work that takes @bytes in @threads threads. It is allowed three quarters of the machine's
 * memory, of its control groups', and of its limits on data and address space. */
AnyMemory any_machine_memory(double bytes, guint threads);

/* Keeps the allocator within a limit on address space. Call before any thread starts. */
void any_machine_prepare(void);

/* The least limits of the control groups above a process; infinite where there are none. */
typedef struct {
    double cores, bytes;
} AnyQuota;

/* @groups is the text of /proc/self/cgroup, and @mount the folder of the hierarchies. */
AnyQuota any_machine_quota(const char *groups, const char *mount);
