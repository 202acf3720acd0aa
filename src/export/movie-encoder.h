/* Saves a movie as GIF or WebM, by sending its frames to ffmpeg. */
#pragma once

#include "draw/paint/picture-file.h"

#define ANY_MOVIE_FRAME_RATE 25

/* Refuses, with advice, if ffmpeg is not installed. */
gboolean any_movie_check(GError **error);

/* Calls @prepare before painting any of the @count frames, not always in order. The extension of
 * @path chooses the format. @sound (nullable) has the samples of any_sound_render(). */
gboolean any_movie_save(const AnyPicture *picture, GBytes *sound, const char *path, guint count,
                        AnyPreparePageFunc prepare, gpointer prepare_data, GError **error);
