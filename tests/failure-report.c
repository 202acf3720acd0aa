#include "failure-report.h"

#include <dlfcn.h>
#include <execinfo.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#define KEPT_ACTIONS 40
#define MAX_ACTION_BYTES 400
#define MAX_FRAMES 100
#define MAX_REPORT_SECONDS 60

static char actions[KEPT_ACTIONS][MAX_ACTION_BYTES];
static guint action_count, action_hash;

guint32 test_seed(void)
{
    const char *text = g_getenv("ANYSORT_TEST_SEED");
    return text ? (guint32)g_ascii_strtoull(text, NULL, 10) : 1;
}

void note_action(const char *format, ...)
{
    char *action = actions[action_count % KEPT_ACTIONS];
    va_list arguments;
    va_start(arguments, format);
    g_vsnprintf(action, MAX_ACTION_BYTES, format, arguments);
    va_end(arguments);
    g_strdelimit(action, "\r\n", ' ');
    action_count++;
    action_hash = 31 * action_hash + g_str_hash(action);
    if (g_test_verbose())
        fprintf(stderr, "%5u  %s\n", action_count, action);
}

guint hash_of_actions(void)
{
    return action_hash;
}

static void print_actions(void)
{
    fprintf(stderr, "\nTo repeat this run, set ANYSORT_TEST_SEED=%u.\n", test_seed());
    if (action_count > 0)
        fputs("The last actions (--verbose prints all):\n", stderr);
    for (guint i = action_count - MIN(action_count, KEPT_ACTIONS); i < action_count; i++)
        fprintf(stderr, "%5u  %s\n", i + 1, actions[i % KEPT_ACTIONS]);
}

/* Where @frame lies in its file. It is a return address, so the call is just before it. */
static gsize offset_of_call(const void *frame, const Dl_info *file)
{
    return (gsize)((const char *)frame - (const char *)file->dli_fbase) - 1;
}

/* "FUNCTION at FILE:LINE" for each frame, as if it lay in @program. Empty without addr2line. */
static GStrv find_source_lines(void *const *frames, int count, const Dl_info *program)
{
    g_autoptr(GString) command = g_string_new(NULL);
    g_string_printf(command, "addr2line --functions --pretty-print --exe /proc/%d/exe", getpid());
    for (int i = 0; i < count; i++)
        g_string_append_printf(command, " %#zx", offset_of_call(frames[i], program));
    g_autofree char *lines = NULL;
    g_spawn_command_line_sync(command->str, &lines, NULL, NULL, NULL);
    return g_strsplit(lines ? lines : "", "\n", -1);
}

static void print_backtrace(void)
{
    void *frames[MAX_FRAMES];
    const int count = backtrace(frames, MAX_FRAMES);
    Dl_info program;
    dladdr(actions, &program);
    g_auto(GStrv) lines = find_source_lines(frames, count, &program);
    fputs("Backtrace:\n", stderr);
    for (int i = 0; i < count; i++) {
        Dl_info file;
        const gboolean is_ours = dladdr(frames[i], &file) && file.dli_fbase == program.dli_fbase;
        if (is_ours && (guint)i < g_strv_length(lines))
            fprintf(stderr, "%s\n", lines[i]);
        else
            backtrace_symbols_fd(&frames[i], 1, STDERR_FILENO);
    }
}

/* Little of this is safe in a signal handler. The test has failed anyway, and the alarm ends a
 * report that hangs. */
static void report_and_die(int number)
{
    alarm(MAX_REPORT_SECONDS);
    print_actions();
    print_backtrace();
    raise(number);
}

#ifdef __SANITIZE_ADDRESS__
/* AddressSanitizer calls this before its own report, which has the backtrace. */
void __asan_on_error(void);
void __asan_on_error(void)
{
    print_actions();
}
#endif

__attribute__((constructor)) static void report_failures(void)
{
    static const int numbers[] = {SIGABRT, SIGTRAP, SIGSEGV, SIGBUS, SIGFPE};
    const struct sigaction report = {.sa_handler = report_and_die, .sa_flags = SA_RESETHAND};
    for (guint i = 0; i < G_N_ELEMENTS(numbers); i++) {
        struct sigaction present;
        sigaction(numbers[i], NULL, &present);
        /* A sanitizer's handler stays. */
        if (present.sa_handler == SIG_DFL)
            sigaction(numbers[i], &report, NULL);
    }
}
