/* Escapes a user's text for TeX. */
#pragma once

#include <glib.h>

/* Appends @plain so that it stays text, in the commands of pdfLaTeX as far as that has any. */
void any_tex_append(GString *tex, const char *plain);

/* Whether @tex holds characters that pdfLaTeX lacks. */
gboolean any_tex_needs_unicode(const char *tex);
