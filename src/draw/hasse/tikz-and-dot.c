#include "draw/hasse/tikz-and-dot.h"

#include "base/text.h"
#include "draw/hasse/name-placement.h"
#include "draw/hasse/tex-escape.h"
#include "files/input.h"
#include "files/output.h"

#include <math.h>

/* A TikZ picture's least size in points, and the most that TeX takes with room to spare. */
#define MIN_WIDTH 400
#define MIN_HEIGHT 250
#define MAX_SIDE 6000

/* The measures of a name in TikZ, in points. */
#define NAME_FONT_SIZE 9
#define LETTER_WIDTH 5.0 /* generously */
#define LINE_HEIGHT 10.0

#define LUALATEX_MARK "% !TEX program = lualatex"
#define DOT_LINE_LENGTH 120 /* characters */

static AnyColour fill_of(const AnyDiagram *diagram, AnyScore score, AnyItem x)
{
    if (score == ANY_SCORE_RHO)
        return any_theme_sequential(&any_theme_light, any_diagram_rho(diagram, x));
    const double delta = any_diagram_delta(diagram, x);
    return any_theme_diverging(&any_theme_light, delta / any_diagram_delta_range(diagram));
}

/* Both languages know these two names. */
static const char *label_colour_name(AnyColour fill)
{
    return any_colour_label(fill).r > 0.5 ? "white" : "black";
}

static guint byte_of(double channel)
{
    return (guint)(255 * channel + 0.5);
}

/* In TikZ, y goes upwards. */
static void append_tikz_point(GString *text, const AnyGeometry *geometry, AnyXY point)
{
    g_string_append_c(text, '(');
    any_append_number(text, point.x, 1);
    g_string_append_c(text, ',');
    any_append_number(text, geometry->bottom - point.y, 1);
    g_string_append_c(text, ')');
}

static void append_tikz_edge(GString *text, const AnyGeometry *geometry, AnyRect area, AnyPair edge,
                             const char *style)
{
    AnyXY bulge = {0, 0};
    if (any_geometry_bends(geometry))
        bulge = any_geometry_bulge(geometry, edge, area);
    g_string_append_printf(text, "  \\draw[%s] (n%u) ", style, edge.first);
    if (bulge.x == 0 && bulge.y == 0) {
        g_string_append(text, "--");
    } else {
        /* The middle of the curve goes three quarters of the way to its control point. */
        const AnyXY offset = {bulge.x * 4 / 3, bulge.y * 4 / 3};
        const AnyXY control =
            any_arc_middle(geometry->centres[edge.first], geometry->centres[edge.second], offset);
        g_string_append(text, ".. controls ");
        append_tikz_point(text, geometry, control);
        g_string_append(text, " ..");
    }
    g_string_append_printf(text, " (n%u);\n", edge.second);
}

/* A badge shows the score that does not fill the node. */
static void append_tikz_badge(GString *text, const AnyDiagram *diagram, AnyScore fill_score,
                              AnyItem x)
{
    if (fill_score == ANY_SCORE_RHO)
        g_string_append_printf(text, ", label={[score]$%d$}", any_diagram_delta(diagram, x));
    else
        g_string_append_printf(text, ", label={[score]$%u/%u$}", diagram->d[x],
                               any_diagram_information(diagram, x));
}

static void append_tikz_node(GString *text, const AnyGeometry *geometry, const AnyHasse *hasse,
                             AnyScore fill_score, AnyItem x)
{
    const AnyDiagram *diagram = hasse->from.diagram;
    const AnyColour fill = fill_of(diagram, fill_score, x);
    g_string_append_printf(text, "  \\node[item, fill={rgb,255:red,%u;green,%u;blue,%u}",
                           byte_of(fill.r), byte_of(fill.g), byte_of(fill.b));
    if (geometry->badge > 0)
        append_tikz_badge(text, diagram, fill_score, x);
    g_string_append_printf(text, ", text=%s] (n%u) at ", label_colour_name(fill), x);
    append_tikz_point(text, geometry, geometry->centres[x]);
    g_string_append(text, " {");
    if (hasse->labels && geometry->radius >= ANY_LABEL_RADIUS / 1.5)
        any_tex_append(text, hasse->labels[x]);
    g_string_append(text, "};\n");
}

/* In TikZ, a name never wraps. */
static AnyXY measure_name(AnyItem x, double wrap_width, gconstpointer data)
{
    const AnyHasse *hasse = data;
    if (wrap_width < ANY_MAX_NAME_WIDTH)
        return (AnyXY){0, 0};
    g_autofree char *name = any_text_excerpt(hasse->names[x]);
    return (AnyXY){LETTER_WIDTH * (double)g_utf8_strlen(name, -1), LINE_HEIGHT};
}

/* A name that has no room still goes in, above its node, for the author to move. */
static AnyXY centre_of_name(const AnyGeometry *geometry, AnyItem x, AnyRect box)
{
    if (box.w > 0)
        return (AnyXY){box.x + box.w / 2, box.y + box.h / 2};
    const AnyXY node = geometry->centres[x];
    return (AnyXY){node.x, node.y - geometry->radius - LINE_HEIGHT / 2};
}

static void append_tikz_names(GString *text, const AnyGeometry *geometry, AnyRect area,
                              const AnyHasse *hasse)
{
    const AnyRect with_margins = any_rect_inset(area, -ANY_MAX_NAME_WIDTH, -LINE_HEIGHT);
    g_autofree AnyNamePlace *places =
        any_place_names(geometry, hasse->to.diagram, with_margins, NULL, measure_name, hasse);
    for (guint x = 0; x < geometry->n; x++) {
        g_autofree char *name = any_text_excerpt(hasse->names[x]);
        g_string_append(text, "  \\node[words] at ");
        append_tikz_point(text, geometry, centre_of_name(geometry, x, places[x].box));
        g_string_append(text, " {");
        any_tex_append(text, name);
        g_string_append(text, "};\n");
    }
}

/* The room that one node needs. */
static AnyXY tikz_cell_size(const AnyHasse *hasse, double name_width)
{
    if (hasse->names)
        return (AnyXY){MAX(0.7 * name_width, 20), 40};
    if (any_layout_is_large(hasse->from.diagram->n))
        return (AnyXY){4, 8};
    return (AnyXY){17, 22};
}

static double count_rows(const AnyDiagram *diagram, const AnyView *view)
{
    if (any_layout_is_large(diagram->n))
        return sqrt(diagram->n);
    g_auto(AnyHeights) heights;
    any_heights_init(&heights, diagram, any_view_height(view, diagram->n));
    return MIN((heights.high - heights.low) / heights.step, diagram->n);
}

/* There is no window to fit, so the picture grows until its nodes can be read. */
static AnyRect tikz_area(const AnyHasse *hasse, const AnyView *view, double name_width)
{
    const AnyXY cell = tikz_cell_size(hasse, name_width);
    const double width = cell.x * (any_geometry_span(hasse->from) + 2);
    const double height = cell.y * (count_rows(hasse->from.diagram, view) + 1.5);
    return (AnyRect){.w = CLAMP(width, MIN_WIDTH, MAX_SIDE),
                     .h = CLAMP(height, MIN_HEIGHT, MAX_SIDE)};
}

static void append_tikz_opening(GString *text, double radius)
{
    const char *font = radius < 9 ? "tiny" : "small";
    const char *thickness = radius < ANY_LABEL_RADIUS ? "very thin" : "thick";
    g_string_append_printf(
        text,
        "\\begin{tikzpicture}[x=1pt, y=1pt, font=\\%s,\n"
        "    item/.style={circle, inner sep=0pt, minimum size=%dpt},\n"
        "    score/.style={font=\\scriptsize, inner sep=1pt, text=black},\n"
        "    words/.style={font=\\footnotesize, inner sep=1pt, fill=white, fill opacity=0.8, text opacity=1},\n"
        "    known/.style={gray, %s}, next/.style={magenta, dashed, thick}]\n",
        font, (int)(1.7 * radius), thickness);
}

static void append_tikz(GString *text, const AnyHasse *hasse, const AnyView *view)
{
    const AnyDiagram *diagram = hasse->from.diagram;
    const double name_width = any_hasse_name_width(hasse, NAME_FONT_SIZE);
    const AnyRect area = tikz_area(hasse, view, name_width);
    AnyView unzoomed = *view;
    any_view_reset_zoom(&unzoomed);
    g_auto(AnyGeometry) geometry;
    any_geometry_init(&geometry, hasse->from, &unzoomed, area, name_width);

    append_tikz_opening(text, geometry.radius);
    for (guint x = 0; x < diagram->n; x++)
        append_tikz_node(text, &geometry, hasse, view->fill, x);
    for (guint e = 0; e < diagram->n_edges; e++) {
        const AnyPair edge = diagram->edges[e];
        const char *style = any_hasse_is_wrong(hasse, edge) ? "orange, very thick" : "known";
        append_tikz_edge(text, &geometry, area, edge, style);
    }
    if (hasse->question)
        append_tikz_edge(text, &geometry, area, *hasse->question, "next");
    if (hasse->names)
        append_tikz_names(text, &geometry, area, hasse);
    g_string_append(text, "\\end{tikzpicture}\n");
}

static void append_dot_character(GString *text, gunichar character)
{
    if (character == '"' || character == '\\')
        g_string_append_c(text, '\\');
    if (character == '&')
        g_string_append(text, "&amp;");
    else
        g_string_append_unichar(text, character);
}

/* Graphviz refuses a string of over 16,384 bytes, and a node that is too wide. So a long label is
 * cut into lines, each a string of its own, and at a space if there is one. */
static void append_dot_label(GString *text, const char *label)
{
    const gboolean is_long = strlen(label) > DOT_LINE_LENGTH;
    guint line_length = 0;
    for (const char *c = label; *c; c = g_utf8_next_char(c)) {
        const guint limit = *c == ' ' ? DOT_LINE_LENGTH / 2 : DOT_LINE_LENGTH;
        line_length++;
        if (is_long && line_length > limit) {
            g_string_append(text, "\\n\" + \"");
            line_length = 0;
        }
        append_dot_character(text, g_utf8_get_char(c));
    }
}

static void append_dot(GString *text, const AnyHasse *hasse, const AnyView *view)
{
    const AnyDiagram *diagram = hasse->from.diagram;
    g_string_append(text, "digraph hasse {\n"
                          "  rankdir=BT;\n"
                          "  node [shape=circle, style=filled, fontname=\"sans\"];\n"
                          "  edge [arrowhead=none];\n");
    for (guint x = 0; x < diagram->n; x++) {
        const AnyColour fill = fill_of(diagram, view->fill, x);
        g_string_append_printf(text, "  n%u [label=\"", x);
        append_dot_label(text, any_hasse_item_text(hasse, x));
        g_string_append_printf(
            text, "\", fillcolor=\"#%06x\", fontcolor=%s, tooltip=\"d=%u a=%u\"];\n",
            any_colour_to_rgb(fill), label_colour_name(fill), diagram->d[x], diagram->a[x]);
    }
    for (guint e = 0; e < diagram->n_edges; e++) {
        const AnyPair edge = diagram->edges[e];
        const char *style = any_hasse_is_wrong(hasse, edge) ? " [color=orange, penwidth=3]" : "";
        g_string_append_printf(text, "  n%u -> n%u%s;\n", edge.first, edge.second, style);
    }
    if (hasse->question)
        g_string_append_printf(text,
                               "  n%u -> n%u [style=dashed, color=magenta, constraint=false];\n",
                               hasse->question->first, hasse->question->second);
    g_string_append(text, "}\n");
}

void any_diagram_append_source(GString *text, const char *path, const AnyHasse *hasse,
                               const AnyView *view)
{
    if (any_path_has_extension(path, "dot"))
        append_dot(text, hasse, view);
    else
        append_tikz(text, hasse, view);
}

static void wrap_in_tex_document(GString *text, gboolean needs_lualatex)
{
    g_autoptr(GString) opening = g_string_new("\\documentclass[tikz, border=4pt]{standalone}\n");
    if (needs_lualatex)
        g_string_append(opening, "\\usepackage{iftex}\n"
                                 "\\RequireLuaTeX\n"
                                 "\\usepackage{fontspec}\n"
                                 "% Choose a font that has the characters of the names.\n"
                                 "\\IfFontExistsTF{DejaVu Sans}{\\setmainfont{DejaVu Sans}}{}\n");
    g_string_append(opening, "\\begin{document}\n");
    g_string_prepend(text, opening->str);
    g_string_append(text, "\\end{document}\n");
}

gboolean any_diagram_save_source(GString *text, const char *path, GError **error)
{
    const gboolean needs_lualatex =
        !any_path_has_extension(path, "dot") && any_tex_needs_unicode(text->str);
    if (any_path_has_extension(path, "tex"))
        wrap_in_tex_document(text, needs_lualatex);
    if (needs_lualatex)
        g_string_prepend(text, LUALATEX_MARK "\n");
    return any_output_write(path, text->str, -1, error);
}

const char *any_diagram_source_advice(const char *path)
{
    if (!any_file_start_contains(path, LUALATEX_MARK))
        return NULL;
    return _("Some names have characters that pdfLaTeX lacks: compile this with LuaLaTeX.");
}
