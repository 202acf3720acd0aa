#include "export/movie-encoder.h"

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

/* The descriptors on which ffmpeg finds its output and the sound. */
#define OUTPUT_FD 3
#define SOUND_FD 4

#if G_BYTE_ORDER == G_LITTLE_ENDIAN
#define PIXEL_FORMAT "bgr0"
#define SAMPLE_FORMAT "f32le"
#else
#define PIXEL_FORMAT "0rgb"
#define SAMPLE_FORMAT "f32be"
#endif
#define BYTES_PER_PIXEL 4

#define MAX_MESSAGE_BYTES 300

typedef struct {
    const AnyPicture *picture;
    guint n_frames;
    AnyPreparePageFunc prepare;
    gpointer prepare_data;
    gboolean is_gif;
    FILE *log;   /* a temporary file for ffmpeg's messages */
    FILE *sound; /* a temporary file of samples; nullable */
} Movie;

gboolean any_movie_check(GError **error)
{
    g_autofree char *program = g_find_program_in_path("ffmpeg");
    if (program)
        return TRUE;
    return any_fail(error, ANY_ERROR_FAILED,
                    _("GIF and WebM need ffmpeg, which is not installed. Install it (on Debian: "
                      "apt install ffmpeg), or export numbered frames instead."));
}

static void add_input_arguments(GStrvBuilder *builder, const Movie *movie)
{
    g_autofree char *size = g_strdup_printf("%dx%d", movie->picture->width, movie->picture->height);
    g_strv_builder_add_many(builder, "-f", "rawvideo", "-pixel_format", PIXEL_FORMAT, "-video_size",
                            size, "-framerate", G_STRINGIFY(ANY_MOVIE_FRAME_RATE), "-i", "-", NULL);
    if (movie->sound)
        g_strv_builder_add_many(builder, "-f", SAMPLE_FORMAT, "-ar", G_STRINGIFY(ANY_SAMPLE_RATE),
                                "-i", "pipe:" G_STRINGIFY(SOUND_FD), "-c:a", "libopus", NULL);
}

static void add_gif_arguments(GStrvBuilder *builder)
{
    g_autofree char *filter = g_strdup_printf(GIF_FILTER, PALETTE_FRAMES, PALETTE_FRAMES);
    /* In hundredths of a second. After the filter, ffmpeg 7 no longer knows how long a frame is. */
    g_autofree char *last_frame_delay = g_strdup_printf("%d", 100 / ANY_MOVIE_FRAME_RATE);
    g_strv_builder_add_many(builder, "-vf", filter, "-f", "gif", "-final_delay", last_frame_delay,
                            NULL);
}

static void add_webm_arguments(GStrvBuilder *builder)
{
    /* The colours are converted, and labelled, so that a player shows those of the picture. */
    g_strv_builder_add_many(builder, "-vf", "scale=out_color_matrix=bt709:out_range=tv",
                            "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc",
                            "iec61966-2-1", "-color_range", "tv", NULL);
    g_strv_builder_add_many(builder, "-c:v", "libvpx-vp9", "-pix_fmt", "yuv420p", "-crf", "28",
                            "-b:v", "0", "-deadline", "realtime", "-cpu-used", "6", "-f", "webm",
                            NULL);
}

static GSubprocess *start_ffmpeg(const Movie *movie, const AnyOutput *output, GError **error)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, "ffmpeg", "-y", "-xerror", "-loglevel", "error", NULL);
    add_input_arguments(builder, movie);
    if (movie->is_gif)
        add_gif_arguments(builder);
    else
        add_webm_arguments(builder);
    /* If ffmpeg knows that its output is a file, it can go back and write the length of a WebM. */
    if (output->target)
        g_strv_builder_add(builder, "file:/dev/fd/" G_STRINGIFY(OUTPUT_FD));
    else
        g_strv_builder_add(builder, "pipe:" G_STRINGIFY(OUTPUT_FD));
    g_auto(GStrv) argv = g_strv_builder_end(builder);

    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(
        G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_SILENCE);
    g_subprocess_launcher_take_stderr_fd(launcher, dup(fileno(movie->log)));
    g_subprocess_launcher_take_fd(launcher, dup(fileno(output->stream)), OUTPUT_FD);
    if (movie->sound)
        g_subprocess_launcher_take_fd(launcher, dup(fileno(movie->sound)), SOUND_FD);
    return g_subprocess_launcher_spawnv(launcher, (const char *const *)argv, error);
}

typedef enum {
    FRAMES_SENT,
    FRAMES_REFUSED,   /* ffmpeg stopped reading */
    FRAMES_ABANDONED, /* one could not be prepared, and the error is set */
} SendOutcome;

static SendOutcome send_frame(const Movie *movie, guint frame, AnyPainter *painter,
                              GOutputStream *pipe, GError **error)
{
    if (!movie->prepare(frame, movie->prepare_data, error))
        return FRAMES_ABANDONED;
    const AnyPicture *picture = movie->picture;
    cairo_surface_t *surface = any_picture_rasterise(picture, painter);
    const gsize size = (gsize)BYTES_PER_PIXEL * picture->width * picture->height;
    const gboolean written = g_output_stream_write_all(pipe, cairo_image_surface_get_data(surface),
                                                       size, NULL, NULL, NULL);
    cairo_surface_destroy(surface);
    return written ? FRAMES_SENT : FRAMES_REFUSED;
}

static SendOutcome send_frames(const Movie *movie, GOutputStream *pipe, GError **error)
{
    g_autoptr(AnyPainter) painter = any_painter_new();
    SendOutcome outcome = FRAMES_SENT;
    if (movie->is_gif) {
        for (guint i = 0; i < PALETTE_FRAMES && outcome == FRAMES_SENT; i++) {
            const guint frame = (movie->n_frames - 1) * i / (PALETTE_FRAMES - 1);
            outcome = send_frame(movie, frame, painter, pipe, error);
        }
    }
    for (guint frame = 0; frame < movie->n_frames && outcome == FRAMES_SENT; frame++)
        outcome = send_frame(movie, frame, painter, pipe, error);
    return outcome;
}

/* ffmpeg's first message, or NULL if it had none. The caller frees it. */
static char *read_message(FILE *log)
{
    char line[MAX_MESSAGE_BYTES];
    rewind(log);
    if (!fgets(line, sizeof line, log))
        return NULL;
    return g_utf8_make_valid(g_strstrip(line), -1);
}

static gboolean encode(const Movie *movie, const char *path, GError **error)
{
    g_autoptr(AnyOutput) output = any_output_open(path, error);
    if (!output)
        return FALSE;
    g_autoptr(GSubprocess) ffmpeg = start_ffmpeg(movie, output, error);
    if (!ffmpeg)
        return FALSE;
    GOutputStream *pipe = g_subprocess_get_stdin_pipe(ffmpeg);
    const SendOutcome outcome = send_frames(movie, pipe, error);
    if (outcome == FRAMES_ABANDONED)
        g_subprocess_force_exit(ffmpeg);
    g_output_stream_close(pipe, NULL, NULL);
    const gboolean exited_well = g_subprocess_wait_check(ffmpeg, NULL, NULL);
    if (outcome == FRAMES_ABANDONED)
        return FALSE;
    /* An interrupt ends ffmpeg too, and that is no failure of ffmpeg's. Preparing one more frame
     * lets the caller report the interrupt. */
    if (!movie->prepare(movie->n_frames - 1, movie->prepare_data, error))
        return FALSE;
    /* Some versions report a failed write, and still exit with 0. */
    g_autofree char *message = read_message(movie->log);
    if (exited_well && outcome == FRAMES_SENT && !message)
        return any_output_commit(output, error);
    return any_fail(error, ANY_ERROR_FAILED, _("ffmpeg failed: %s"),
                    message ? message : _("it gave no reason"));
}

/* On failure, errno says why. The caller closes the files in either case. */
static gboolean open_temporary_files(Movie *movie, GBytes *sound)
{
    movie->log = tmpfile();
    if (!movie->log)
        return FALSE;
    if (!sound)
        return TRUE;
    movie->sound = tmpfile();
    if (!movie->sound)
        return FALSE;
    if (fwrite(g_bytes_get_data(sound, NULL), g_bytes_get_size(sound), 1, movie->sound) != 1)
        return FALSE;
    return fseek(movie->sound, 0, SEEK_SET) == 0;
}

gboolean any_movie_save(const AnyPicture *picture, GBytes *sound, const char *path, guint count,
                        AnyPreparePageFunc prepare, gpointer prepare_data, GError **error)
{
    /* If ffmpeg ends early, writing to it must fail rather than kill this program. */
    signal(SIGPIPE, SIG_IGN);
    Movie movie = {
        .picture = picture,
        .n_frames = count,
        .prepare = prepare,
        .prepare_data = prepare_data,
        .is_gif = any_path_has_extension(path, "gif"),
    };
    gboolean saved = FALSE;
    if (open_temporary_files(&movie, sound))
        saved = encode(&movie, path, error);
    else
        any_output_fail(g_get_tmp_dir(), errno, error);
    g_clear_pointer(&movie.log, fclose);
    g_clear_pointer(&movie.sound, fclose);
    return saved;
}
