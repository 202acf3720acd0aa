#include "cli/common/progress-bar.h"

#include "base/duration-text.h"

#include <sys/ioctl.h>
#include <unistd.h>

#define REDRAW_MICROSECONDS 200000

CliProgress cli_progress_start(const char *label, guint done, guint total)
{
    const gint64 now = g_get_monotonic_time();
    return (CliProgress){label, done, total, now, now, isatty(STDERR_FILENO)};
}

void cli_progress_update(CliProgress *progress, guint done)
{
    const gint64 now = g_get_monotonic_time();
    if (!progress->visible || now - progress->drawn < REDRAW_MICROSECONDS)
        return;
    progress->drawn = now;
    g_autofree char *left =
        any_describe_time_left(done - progress->start, progress->total - progress->start,
                               (double)(now - progress->started) / G_USEC_PER_SEC);
    struct winsize window = {0};
    const int columns =
        ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col ? window.ws_col : 80;
    const int width = CLAMP(columns - 56, 0, 40);
    g_autoptr(GString) bar = g_string_new(NULL);
    for (int i = 0; i < width; i++)
        g_string_append_c(bar, (double)i / width < (double)done / progress->total ? '#' : '.');
    g_printerr("\r%s [%s] %u/%u, %s\033[K", progress->label, bar->str, done, progress->total, left);
}

void cli_progress_end(CliProgress *progress)
{
    if (progress->visible && progress->drawn > progress->started)
        g_printerr("\r\033[K");
}
