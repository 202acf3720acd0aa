/* libFuzzer's entry point. ANYSORT_FUZZ names the target; build-aux/fuzz.sh runs them all. */
#include "targets.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static const FuzzTarget *target;
    if (!target) {
        g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
        for (target = fuzz_targets; g_strcmp0(target->name, g_getenv("ANYSORT_FUZZ")) != 0;
             target++)
            if (!target[1].name)
                g_error("ANYSORT_FUZZ names no target");
    }
    target->run((const char *)bytes, size);
    return 0;
}
