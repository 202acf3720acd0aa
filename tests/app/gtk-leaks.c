#include "gtk-leaks.h"

#include <gtk/gtk.h>
#include <stdatomic.h>

static atomic_bool ignores_new_leaks;

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

#define FIRST_QUARK_TABLE_BYTES (2048 * sizeof(char *))

/* GLib drops its first table of quarks on purpose when that is full. This keeps it in sight. */
static const volatile void *volatile first_quark_table;

void __sanitizer_malloc_hook(const volatile void *block, size_t size);
void __sanitizer_malloc_hook(const volatile void *block, size_t size)
{
    if (!first_quark_table && size == FIRST_QUARK_TABLE_BYTES)
        first_quark_table = block;
    if (ignores_new_leaks)
        __lsan_ignore_object((const void *)block);
}

#define IS_SANITIZED TRUE
#define ignore_leak(block) __lsan_ignore_object(block)
#else
#define IS_SANITIZED FALSE
#define ignore_leak(block) (void)(block)
#endif

static gboolean on_event(GSignalInvocationHint *hint G_GNUC_UNUSED, guint count G_GNUC_UNUSED,
                         const GValue *arguments, gpointer data G_GNUC_UNUSED)
{
    ignore_leak(g_value_get_pointer(&arguments[1]));
    return TRUE;
}

void ignore_leaked_events(void)
{
    g_type_class_unref(g_type_class_ref(GDK_TYPE_SURFACE));
    g_signal_add_emission_hook(g_signal_lookup("event", GDK_TYPE_SURFACE), 0, on_event, NULL, NULL);
}

void ignore_new_leaks(gboolean ignores)
{
    ignores_new_leaks = ignores;
}

gboolean are_leaks_checked(void)
{
    return IS_SANITIZED;
}
