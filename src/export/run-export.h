/* Exports a scene that has steps: one of them, or all as files, pages, a storyboard or a movie. */
#pragma once

#include "course/scene/prepared-scene.h"
#include "draw/paint/picture-file.h"
#include "export/export-options.h"

/* It moves the picture of @prepared from step to step. The @options are checked. */
gboolean any_run_export(AnyPreparedScene *prepared, const AnyExportOptions *options,
                        GError **error);

/* These two serve scenes with no steps as well. */

/* @prepared, which it borrows, in the size and theme that @options ask for. */
AnyPicture any_export_picture(const AnyPreparedScene *prepared, const AnyExportOptions *options);

/* Whether the checked @path asks for a diagram as TikZ or DOT, rather than for a picture. */
gboolean any_path_is_source_text(const char *path);
