/* A Hasse diagram as source text for other tools. Labels are escaped, so they stay text.
 * The extension of @path chooses: .dot for Graphviz, .tikz for a picture that needs only
 * \usepackage{tikz}, or .tex for a whole document. */
#pragma once

#include "draw/hasse/hasse.h"

/* Appends one diagram, in the language that @path calls for. */
void any_diagram_append_source(GString *text, const char *path, const AnyHasse *hasse,
                               const AnyView *view);

/* Completes @text, to which diagrams were appended, and writes it. */
gboolean any_diagram_save_source(GString *text, const char *path, GError **error);

/* What the user should know of the file that was written at @path, or NULL. It is static. */
const char *any_diagram_source_advice(const char *path);
