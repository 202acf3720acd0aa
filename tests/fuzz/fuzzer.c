/* libFuzzer's entry point. ANYSORT_FUZZ names the target; build-aux/fuzz.sh runs them all. */
#include "targets.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* GLib's own fatal warnings end in a signal that libFuzzer does not catch, which loses the input.
 */
static void abort_on_warning(const char *domain, GLogLevelFlags level, const char *message,
                             gpointer data)
{
    g_log_default_handler(domain, level, message, data);
    if (level & (G_LOG_LEVEL_ERROR | G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING))
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static const FuzzTarget *target;
    if (!target) {
        g_log_set_default_handler(abort_on_warning, NULL);
        for (target = fuzz_targets; g_strcmp0(target->name, g_getenv("ANYSORT_FUZZ")) != 0;
             target++)
            if (!target[1].name)
                g_error("ANYSORT_FUZZ names no target");
    }
    target->run((const char *)bytes, size);
    return 0;
}
