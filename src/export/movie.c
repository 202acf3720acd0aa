#include "export/movie.h"

#include "files/input.h"
#include "files/output.h"

#include "view-model/sound.h"
#include <gio/gio.h>
#include <signal.h>
#include <unistd.h>

/* A GIF has one palette, so that each frame need store only what changed. It is made from a few
 * frames that are sent ahead, since ffmpeg would otherwise hold the whole movie in memory.
 * Frames that repeat are kept: they cost a few bytes, and dropping the last ones changes the
 * length. */
#define PALETTE_FRAMES 16
#define GIF_FILTER                                                                                 \
    "split[a][b];[a]trim=end_frame=%d,palettegen[p];[b]trim=start_frame=%d,setpts=PTS-STARTPTS"    \
    "[m];[m][p]paletteuse=dither=none"

gboolean any_movie_check(GError **error)
{
    g_autofree char *program = g_find_program_in_path("ffmpeg");
    return program ||
           any_fail(error, ANY_ERROR_FAILED,
                    _("GIF and WebM need ffmpeg, which is not installed. Install it (on Debian: "
                      "apt install ffmpeg), or export numbered frames instead."));
}

static GSubprocess *start_ffmpeg(const AnyPicture *picture, const AnyOutput *output, gboolean gif,
                                 FILE *log, FILE *track, GError **error)
{
    g_autofree char *size = g_strdup_printf("%dx%d", picture->width, picture->height);
    /* It gets our descriptor. As a file, it can go back and write the length of a WebM. */
    const char *target = output->target ? "file:/dev/fd/3" : "pipe:3";
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, "ffmpeg", "-y", "-xerror", "-loglevel", "error", "-f",
                            "rawvideo", "-pixel_format",
                            G_BYTE_ORDER == G_LITTLE_ENDIAN ? "bgr0" : "0rgb", "-video_size", size,
                            "-framerate", G_STRINGIFY(ANY_MOVIE_FRAME_RATE), "-i", "-", NULL);
    if (track)
        g_strv_builder_add_many(builder, "-f", G_BYTE_ORDER == G_LITTLE_ENDIAN ? "f32le" : "f32be",
                                "-ar", G_STRINGIFY(ANY_SAMPLE_RATE), "-i", "pipe:4", "-c:a",
                                "libopus", NULL);
    g_autofree char *filter = g_strdup_printf(GIF_FILTER, PALETTE_FRAMES, PALETTE_FRAMES);
    /* In hundredths of a second. After the filter, ffmpeg 7 no longer knows how long a frame is. */
    g_autofree char *last_frame_delay = g_strdup_printf("%d", 100 / ANY_MOVIE_FRAME_RATE);
    if (gif)
        g_strv_builder_add_many(builder, "-vf", filter, "-f", "gif", "-final_delay",
                                last_frame_delay, target, NULL);
    else
        g_strv_builder_add_many(builder, "-vf", "scale=out_color_matrix=bt709:out_range=tv",
                                "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc",
                                "iec61966-2-1", "-color_range", "tv", "-c:v", "libvpx-vp9",
                                "-pix_fmt", "yuv420p", "-crf", "28", "-b:v", "0", "-deadline",
                                "realtime", "-cpu-used", "6", "-f", "webm", target, NULL);
    g_auto(GStrv) argv = g_strv_builder_end(builder);
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(
        G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_SILENCE);
    g_subprocess_launcher_take_stderr_fd(launcher, dup(fileno(log)));
    g_subprocess_launcher_take_fd(launcher, dup(fileno(output->stream)), 3);
    if (track)
        g_subprocess_launcher_take_fd(launcher, dup(fileno(track)), 4);
    return g_subprocess_launcher_spawnv(launcher, (const char *const *)argv, error);
}

/* FALSE only if @turn failed; @whole says whether ffmpeg took every frame. */
static gboolean feed(GOutputStream *pipe, const AnyPicture *picture, guint ahead, guint count,
                     AnyPreparePageFunc turn, gpointer data, gboolean *whole, GError **error)
{
    g_autoptr(AnyPainter) painter = any_painter_new();
    *whole = TRUE;
    for (guint i = 0; i < ahead + count && *whole; i++) {
        if (!turn(i < ahead ? (count - 1) * i / (ahead - 1) : i - ahead, data, error))
            return FALSE;
        cairo_surface_t *surface = any_picture_rasterise(picture, painter);
        *whole = g_output_stream_write_all(pipe, cairo_image_surface_get_data(surface),
                                           (gsize)4 * picture->width * picture->height, NULL, NULL,
                                           NULL);
        cairo_surface_destroy(surface);
    }
    return TRUE;
}

static gboolean encode(const AnyPicture *picture, const char *path, guint count,
                       AnyPreparePageFunc turn, gpointer data, FILE *log, FILE *track,
                       GError **error)
{
    g_autoptr(AnyOutput) output = any_output_open(path, error);
    const gboolean gif = any_path_has_extension(path, "gif");
    g_autoptr(GSubprocess) ffmpeg =
        output ? start_ffmpeg(picture, output, gif, log, track, error) : NULL;
    if (!ffmpeg)
        return FALSE;
    gboolean whole;
    const gboolean fed = feed(g_subprocess_get_stdin_pipe(ffmpeg), picture,
                              gif ? PALETTE_FRAMES : 0, count, turn, data, &whole, error);
    if (!fed)
        g_subprocess_force_exit(ffmpeg);
    g_output_stream_close(g_subprocess_get_stdin_pipe(ffmpeg), NULL, NULL);
    const gboolean content = g_subprocess_wait_check(ffmpeg, NULL, NULL);
    char line[300] = "";
    rewind(log);
    /* Some versions report a failed write, and still exit with 0. */
    const gboolean complained = fgets(line, sizeof line, log) != NULL;
    /* A signal to the whole job ends ffmpeg too, and is no failure of its own. */
    if (!fed || !turn(count - 1, data, error))
        return FALSE;
    if (content && whole && !complained)
        return any_output_commit(output, error);
    g_autofree char *said =
        g_utf8_make_valid(complained ? g_strstrip(line) : _("it gave no reason"), -1);
    return any_fail(error, ANY_ERROR_FAILED, _("ffmpeg failed: %s"), said);
}

gboolean any_movie_save(const AnyPicture *picture, GBytes *sound, const char *path, guint count,
                        AnyPreparePageFunc turn, gpointer turn_data, GError **error)
{
    signal(SIGPIPE, SIG_IGN);
    FILE *log = tmpfile(), *track = log && sound ? tmpfile() : NULL;
    const gboolean is_ready =
        log &&
        (!sound ||
         (track && fwrite(g_bytes_get_data(sound, NULL), g_bytes_get_size(sound), 1, track) == 1 &&
          fseek(track, 0, SEEK_SET) == 0));
    const gboolean saved = is_ready
                               ? encode(picture, path, count, turn, turn_data, log, track, error)
                               : any_output_fail(g_get_tmp_dir(), errno, error);
    if (log)
        fclose(log);
    if (track)
        fclose(track);
    return saved;
}
