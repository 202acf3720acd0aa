/* The pairs that one line of the pseudocode is about. */
#include "draw/hasse/painting.h"
#include "draw/paint/text.h"

#include <math.h>

#define FIGURE_RADIUS 8.5

static gboolean is_clear(const AnyHassePainting *painting, AnyXY middle, const AnyXY *taken,
                         guint count)
{
    const AnyGeometry *now = &painting->now;
    gboolean clear = any_rect_contains(any_rect_inset(painting->area, 2, 2), middle);
    for (guint x = 0; x < now->n && clear && any_nodes_labelled(painting); x++)
        clear = hypot(middle.x - now->centres[x].x, middle.y - now->centres[x].y) >
                now->radius + FIGURE_RADIUS + 3;
    for (guint i = 0; i < count && clear; i++)
        clear = hypot(middle.x - taken[i].x, middle.y - taken[i].y) > 2 * FIGURE_RADIUS + 2;
    return clear;
}

/* The least bulge that leaves the middle of the arc clear of the nodes and of the @count @taken
 * middles. Candidates often stand in one row, so longer arcs bulge more. */
static AnyXY find_bulge(const AnyHassePainting *painting, AnyXY from, AnyXY to, const AnyXY *taken,
                        guint count)
{
    const double length = MAX(hypot(to.x - from.x, to.y - from.y), 1),
                 side = to.x < from.x ? -1 : 1;
    const AnyXY normal = {side * (from.y - to.y) / length, side * (to.x - from.x) / length};
    for (int i = 0; i < 40; i++) {
        const int strides = i / 2;
        const double depth = (i % 2 ? -1 : 1) * (0.12 * length + 6 + 7 * strides);
        const AnyXY bulge = {normal.x * depth, normal.y * depth};
        if (is_clear(painting,
                     (AnyXY){(from.x + to.x) / 2 + bulge.x, (from.y + to.y) / 2 + bulge.y}, taken,
                     count))
            return bulge;
    }
    return (AnyXY){0, 0};
}

void any_hasse_draw_candidates(const AnyHassePainting *painting, gboolean figures)
{
    AnyPainter *painter = painting->painter;
    const AnyTheme *theme = painter->theme;
    const AnyLineStep *line_step = painting->hasse->line_step;
    AnyXY middles[ANY_MAX_LINE_STEP_PAIRS];
    for (guint i = 0; i < line_step->n_pairs; i++) {
        const AnyCandidate candidate = line_step->pairs[i];
        const AnyXY from = painting->now.centres[candidate.pair.first],
                    to = painting->now.centres[candidate.pair.second];
        const AnyXY bulge = find_bulge(painting, from, to, middles, i);
        const AnyColour colour = line_step->kind == ANY_LINE_STEP_ANSWER ? theme->focus
                                 : candidate.is_out                      ? theme->muted
                                                                         : theme->question;
        middles[i] = (AnyXY){(from.x + to.x) / 2 + bulge.x, (from.y + to.y) / 2 + bulge.y};
        if (!figures) {
            any_path_arc(painter, from, to, bulge);
            any_paint_stroke(painter, candidate.is_out ? 1 : 1.8,
                             line_step->kind == ANY_LINE_STEP_ANSWER ? 0 : 4, colour);
        } else if (candidate.figure > 0) {
            g_autofree char *text = g_strdup_printf("%u", candidate.figure);
            const AnyColour fill = candidate.is_out ? theme->card : colour;
            const AnyTextStyle type = any_text_style_centred(
                11, !candidate.is_out, candidate.is_out ? colour : any_colour_label(fill), 0);
            const double spare =
                MAX(any_measure_text(painter, text, type).x / 2 + 3 - FIGURE_RADIUS, 0);
            const AnyRect box =
                any_rect_inset(any_rect_around(middles[i], FIGURE_RADIUS), -spare, 0);
            any_paint_box(painter, box, 4, fill);
            any_paint_frame(painter, box, 4, 1, colour);
            any_paint_text(painter, middles[i], text, type);
        }
    }
}
