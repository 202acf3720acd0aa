#include "draw/hasse/source-text.h"

#include "base/text.h"
#include "draw/hasse/name-placement.h"
#include "draw/hasse/tex-escape.h"
#include "files/input.h"
#include "files/output.h"

#include <math.h>

/* The picture's least size in points, and the most that TeX takes with room to spare. */
#define WIDTH 400
#define HEIGHT 250
#define MAX_SIDE 6000
#define LETTER_WIDTH 5.0 /* of a name, generously */
#define LINE_HEIGHT 10.0
#define LUALATEX_MARK "% !TEX program = lualatex"
#define DOT_LINE 120 /* characters */

static AnyColour fill_of(const AnyDiagram *diagram, AnyScore score, AnyItem x)
{
    return score == ANY_SCORE_RHO
               ? any_theme_sequential(&any_theme_light, any_diagram_rho(diagram, x))
               : any_theme_diverging(&any_theme_light, (double)any_diagram_delta(diagram, x) /
                                                           any_diagram_delta_range(diagram));
}

static guint byte_of(double channel)
{
    return (guint)(255 * channel + 0.5);
}

static void append_point(GString *text, const AnyGeometry *geometry, AnyXY point)
{
    any_append_number(g_string_append_c(text, '('), point.x, 1);
    any_append_number(g_string_append_c(text, ','), geometry->bottom - point.y, 1);
    g_string_append_c(text, ')');
}

static void append_tikz_edge(GString *text, const AnyGeometry *geometry, AnyRect area, AnyPair edge,
                             const char *style)
{
    const AnyXY bulge =
        !any_geometry_bends(geometry) ? (AnyXY){0, 0} : any_geometry_bulge(geometry, edge, area);
    const AnyXY from = geometry->centres[edge.first], to = geometry->centres[edge.second];
    g_string_append_printf(text, "  \\draw[%s] (n%u) ", style, edge.first);
    if (bulge.x == 0 && bulge.y == 0) {
        g_string_append(text, "--");
    } else {
        append_point(
            g_string_append(text, ".. controls "), geometry,
            (AnyXY){(from.x + to.x) / 2 + bulge.x * 4 / 3, (from.y + to.y) / 2 + bulge.y * 4 / 3});
        g_string_append(text, " ..");
    }
    g_string_append_printf(text, " (n%u);\n", edge.second);
}

static void append_tikz_node(GString *text, const AnyGeometry *geometry, const AnyHasse *hasse,
                             AnyScore score, AnyItem x)
{
    const AnyDiagram *diagram = hasse->from.diagram;
    const AnyColour fill = fill_of(diagram, score, x);
    g_string_append_printf(text, "  \\node[item, fill={rgb,255:red,%u;green,%u;blue,%u}",
                           byte_of(fill.r), byte_of(fill.g), byte_of(fill.b));
    if (geometry->badge > 0 && score == ANY_SCORE_RHO)
        g_string_append_printf(text, ", label={[score]$%d$}", any_diagram_delta(diagram, x));
    else if (geometry->badge > 0)
        g_string_append_printf(text, ", label={[score]$%u/%u$}", diagram->d[x],
                               any_diagram_information(diagram, x));
    g_string_append_printf(text, ", text=%s] (n%u) at ",
                           any_colour_label(fill).r > 0.5 ? "white" : "black", x);
    append_point(text, geometry, geometry->centres[x]);
    g_string_append(text, " {");
    if (hasse->labels && geometry->radius >= ANY_LABEL_RADIUS / 1.5)
        any_tex_append(text, hasse->labels[x]);
    g_string_append(text, "};\n");
}

static AnyXY measure_name(AnyItem x, double wrap, gpointer hasse)
{
    g_autofree char *name = any_text_excerpt(((const AnyHasse *)hasse)->names[x]);
    const double width = LETTER_WIDTH * (double)g_utf8_strlen(name, -1);
    return wrap < ANY_NAME_WRAP ? (AnyXY){0, 0} : (AnyXY){width, LINE_HEIGHT};
}

static void append_tikz_names(GString *text, const AnyGeometry *geometry, AnyRect area,
                              const AnyHasse *hasse)
{
    g_autofree AnyNamePlace *places = any_place_names(
        geometry, hasse->to.diagram, any_rect_inset(area, -ANY_NAME_WRAP, -LINE_HEIGHT), NULL,
        measure_name, (gpointer)hasse);
    for (guint x = 0; x < geometry->n; x++) {
        /* Where it has no room, a name still goes in, for the author to move. */
        const AnyRect box =
            places[x].box.w > 0
                ? places[x].box
                : (AnyRect){geometry->centres[x].x,
                            geometry->centres[x].y - geometry->radius - LINE_HEIGHT / 2, 0, 0};
        g_autofree char *name = any_text_excerpt(hasse->names[x]);
        append_point(g_string_append(text, "  \\node[words] at "), geometry,
                     (AnyXY){box.x + box.w / 2, box.y + box.h / 2});
        any_tex_append(g_string_append(text, " {"), name);
        g_string_append(text, "};\n");
    }
}

/* Paper has no edges to keep to, so the picture grows until its nodes can be read. */
static AnyRect area_for(const AnyHasse *hasse, const AnyView *view, double name_width)
{
    const guint n = hasse->from.diagram->n;
    g_auto(AnyHeights) heights;
    any_heights_init(&heights, hasse->from.diagram, any_view_height(view, n));
    double span = hasse->from.span;
    for (guint x = 0; x < n; x++)
        span = MAX(span, 2 * fabsf(hasse->from.places[x]));
    const double rows =
        any_layout_is_large(n) ? sqrt(n) : MIN((heights.high - heights.low) / heights.step, n);
    const AnyXY cell = hasse->names             ? (AnyXY){MAX(0.7 * name_width, 20), 40}
                       : any_layout_is_large(n) ? (AnyXY){4, 8}
                                                : (AnyXY){17, 22};
    return (AnyRect){0, 0, CLAMP(cell.x * (span + 2), WIDTH, MAX_SIDE),
                     CLAMP(cell.y * (rows + 1.5), HEIGHT, MAX_SIDE)};
}

static void append_tikz(GString *text, const AnyHasse *hasse, const AnyView *view)
{
    const AnyDiagram *diagram = hasse->from.diagram;
    AnyView whole = *view;
    any_view_reset_zoom(&whole);
    g_auto(AnyGeometry) geometry;
    const double name_width = any_hasse_name_width(hasse, 9);
    const AnyRect area = area_for(hasse, view, name_width);
    any_geometry_init(&geometry, hasse->from, &whole, area, name_width);
    g_string_append_printf(
        text,
        "\\begin{tikzpicture}[x=1pt, y=1pt, font=\\%s,\n"
        "    item/.style={circle, inner sep=0pt, minimum size=%dpt},\n"
        "    score/.style={font=\\scriptsize, inner sep=1pt, text=black},\n"
        "    words/.style={font=\\footnotesize, inner sep=1pt, fill=white, fill opacity=0.8, text opacity=1},\n"
        "    known/.style={gray, %s}, next/.style={magenta, dashed, thick}]\n",
        geometry.radius < 9 ? "tiny" : "small", (int)(1.7 * geometry.radius),
        geometry.radius < ANY_LABEL_RADIUS ? "very thin" : "thick");
    for (guint x = 0; x < diagram->n; x++)
        append_tikz_node(text, &geometry, hasse, view->fill, x);
    for (guint e = 0; e < diagram->n_edges; e++)
        append_tikz_edge(text, &geometry, area, diagram->edges[e],
                         any_hasse_is_wrong(hasse, diagram->edges[e]) ? "orange, very thick"
                                                                      : "known");
    if (hasse->question)
        append_tikz_edge(text, &geometry, area, *hasse->question, "next");
    if (hasse->names)
        append_tikz_names(text, &geometry, area, hasse);
    g_string_append(text, "\\end{tikzpicture}\n");
}

/* Graphviz refuses a string of over 16,384 bytes, and a node that is too wide. So a long label is
 * cut into lines, each a string of its own. */
static void append_dot_label(GString *text, const char *label)
{
    guint length = 0;
    for (const char *c = label; *c; c = g_utf8_next_char(c)) {
        if (++length > (*c == ' ' ? DOT_LINE / 2 : DOT_LINE) && strlen(label) > DOT_LINE) {
            g_string_append(text, "\\n\" + \"");
            length = 0;
        }
        g_string_append(text, *c == '"' || *c == '\\' ? "\\" : "");
        if (*c == '&')
            g_string_append(text, "&amp;");
        else
            g_string_append_unichar(text, g_utf8_get_char(c));
    }
}

static void append_dot(GString *text, const AnyHasse *hasse, const AnyView *view)
{
    const AnyDiagram *diagram = hasse->from.diagram;
    g_string_append(
        text,
        "digraph hasse {\n  rankdir=BT;\n  node [shape=circle, style=filled, fontname=\"sans\"];\n  edge [arrowhead=none];\n");
    for (guint x = 0; x < diagram->n; x++) {
        const AnyColour fill = fill_of(diagram, view->fill, x);
        g_string_append_printf(text, "  n%u [label=\"", x);
        append_dot_label(text, (hasse->names ? hasse->names : hasse->labels)[x]);
        g_string_append_printf(
            text, "\", fillcolor=\"#%02x%02x%02x\", fontcolor=%s, tooltip=\"d=%u a=%u\"];\n",
            byte_of(fill.r), byte_of(fill.g), byte_of(fill.b),
            any_colour_label(fill).r > 0.5 ? "white" : "black", diagram->d[x], diagram->a[x]);
    }
    for (guint e = 0; e < diagram->n_edges; e++)
        g_string_append_printf(
            text, "  n%u -> n%u%s;\n", diagram->edges[e].first, diagram->edges[e].second,
            any_hasse_is_wrong(hasse, diagram->edges[e]) ? " [color=orange, penwidth=3]" : "");
    if (hasse->question)
        g_string_append_printf(text,
                               "  n%u -> n%u [style=dashed, color=magenta, constraint=false];\n",
                               hasse->question->first, hasse->question->second);
    g_string_append(text, "}\n");
}

void any_diagram_append_source(GString *text, const char *path, const AnyHasse *hasse,
                               const AnyView *view)
{
    (any_path_has_extension(path, "dot") ? append_dot : append_tikz)(text, hasse, view);
}

gboolean any_diagram_save_source(GString *text, const char *path, GError **error)
{
    const gboolean unicode =
        !any_path_has_extension(path, "dot") && any_tex_needs_unicode(text->str);
    if (any_path_has_extension(path, "tex")) {
        g_string_prepend(text, "\\begin{document}\n");
        g_string_prepend(
            text,
            unicode
                ? "\\usepackage{iftex}\n\\RequireLuaTeX\n\\usepackage{fontspec}\n% Choose a font that has the characters of the names.\n\\IfFontExistsTF{DejaVu Sans}{\\setmainfont{DejaVu Sans}}{}\n"
                : "");
        g_string_prepend(text, "\\documentclass[tikz, border=4pt]{standalone}\n");
        g_string_append(text, "\\end{document}\n");
    }
    g_string_prepend(text, unicode ? LUALATEX_MARK "\n" : "");
    return any_output_write(path, text->str, -1, error);
}

const char *any_diagram_source_advice(const char *path)
{
    return any_file_opens_with(path, LUALATEX_MARK)
               ? _("Some names have characters that pdfLaTeX lacks: compile this with LuaLaTeX.")
               : NULL;
}
