/* A Hasse diagram as source text for other tools. Labels are escaped, so they stay text. */
#pragma once

#include "draw/hasse.h"

/* Appends a tikzpicture. It needs only \usepackage{tikz}. */
void any_diagram_to_tikz(GString *text, const AnyHasse *hasse, const AnyView *view);

/* Appends a Graphviz digraph. */
void any_diagram_to_dot(GString *text, const AnyHasse *hasse, const AnyView *view);
