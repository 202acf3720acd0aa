/* Chooses the set of kernels by what the processor supports. */
#include "engine/kernels/kernels.h"

#include <pthread.h>

static const AnyKernels *supported[ANY_MAX_KERNEL_SETS + 1];
static const AnyKernels *forced;

#ifdef ANY_X86_KERNELS
/* Every feature that meson.build enables for a set must be checked here. */
static gboolean has_sse4(void)
{
    return __builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("popcnt");
}

static gboolean has_avx2(void)
{
    return has_sse4() && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
           __builtin_cpu_supports("bmi2");
}

static gboolean has_avx512(void)
{
    return has_avx2() && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
           __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl") &&
           __builtin_cpu_supports("avx512vbmi2") && __builtin_cpu_supports("avx512vpopcntdq");
}
#endif

static void detect(void)
{
    guint count = 0;
    supported[count++] = &any_kernels_portable;
#ifdef ANY_X86_KERNELS
    if (has_sse4())
        supported[count++] = &any_kernels_simd128;
    if (has_avx2())
        supported[count++] = &any_kernels_avx2;
    if (has_avx512())
        supported[count++] = &any_kernels_avx512;
#elif defined(ANY_ARM_KERNELS)
    supported[count++] = &any_kernels_simd128;
#endif
    supported[count] = NULL;
}

const AnyKernels *const *any_kernels_available(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, detect);
    return supported;
}

const AnyKernels *any_kernels_get(void)
{
    const AnyKernels *chosen = g_atomic_pointer_get(&forced);
    if (chosen)
        return chosen;
    const AnyKernels *const *fastest = any_kernels_available();
    while (fastest[1])
        fastest++;
    return *fastest;
}

gboolean any_kernels_force(const char *id, GError **error)
{
    const AnyKernels *chosen = NULL;
    if (id) {
        const AnyKernels *const *available = any_kernels_available();
        const char *ids[ANY_MAX_KERNEL_SETS + 1] = {NULL};
        for (guint i = 0; available[i]; i++)
            ids[i] = available[i]->id;
        const int found = any_lookup(
            id, ids, _("This processor has no instruction set “%s”. Choose from: %s."), error);
        if (found < 0)
            return FALSE;
        chosen = available[found];
    }
    g_atomic_pointer_set(&forced, chosen);
    return TRUE;
}
