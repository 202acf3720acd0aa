#include "cli/common/progress-bar.h"

#include "base/duration-text.h"

#include <sys/ioctl.h>
#include <unistd.h>

#define REDRAW_MICROSECONDS 200000

/* In characters. */
#define DEFAULT_TERMINAL_WIDTH 80
#define TEXT_WIDTH 56
#define MAX_BAR_WIDTH 40

#define ERASE_REST_OF_LINE "\033[K"

CliProgress cli_progress_start(const char *label, guint done, guint total)
{
    const gint64 now = g_get_monotonic_time();
    return (CliProgress){
        .label = label,
        .done_at_start = done,
        .total = total,
        .start_time = now,
        .draw_time = now,
        .visible = isatty(STDERR_FILENO),
    };
}

static int terminal_width(void)
{
    struct winsize size = {0};
    if (ioctl(STDERR_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_col == 0)
        return DEFAULT_TERMINAL_WIDTH;
    return size.ws_col;
}

void cli_progress_update(CliProgress *progress, guint done)
{
    const gint64 now = g_get_monotonic_time();
    if (!progress->visible || now - progress->draw_time < REDRAW_MICROSECONDS)
        return;
    progress->draw_time = now;
    g_autofree char *time_left = any_describe_time_left(
        done - progress->done_at_start, progress->total - progress->done_at_start,
        (double)(now - progress->start_time) / G_USEC_PER_SEC);
    const int room = terminal_width() - TEXT_WIDTH;
    const int width = CLAMP(room, 0, MAX_BAR_WIDTH);
    g_autoptr(GString) bar = g_string_new(NULL);
    for (int i = 0; i < width; i++)
        g_string_append_c(bar, (double)i / width < (double)done / progress->total ? '#' : '.');
    g_printerr("\r%s [%s] %u/%u, %s" ERASE_REST_OF_LINE, progress->label, bar->str, done,
               progress->total, time_left);
}

void cli_progress_end(CliProgress *progress)
{
    if (progress->visible && progress->draw_time > progress->start_time)
        g_printerr("\r" ERASE_REST_OF_LINE);
}
