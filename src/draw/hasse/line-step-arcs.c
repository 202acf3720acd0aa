/* The pairs that one line of the pseudocode is about. Each is an arc, which may carry a number. */
#include "draw/hasse/draw-context.h"
#include "draw/paint/text.h"

#define NUMBER_RADIUS 8.5 /* half the side of a number's box */
#define BULGE_TRIES 20    /* on each side */
#define BULGE_STRIDE 7

typedef struct {
    AnyXY from, to, bulge;
} Arc;

static AnyXY middle_of(Arc arc)
{
    return any_arc_middle(arc.from, arc.to, arc.bulge);
}

static gboolean covers_a_label(const AnyHasseContext *context, AnyXY middle)
{
    const AnyGeometry *now = &context->now;
    if (!any_nodes_labelled(context))
        return FALSE;
    for (guint x = 0; x < now->n; x++)
        if (any_xy_distance(now->centres[x], middle) <= now->radius + NUMBER_RADIUS + 3)
            return TRUE;
    return FALSE;
}

/* Whether a number on @arc would be clear of the nodes, and of those on the @earlier arcs. */
static gboolean has_room(const AnyHasseContext *context, Arc arc, const Arc *earlier,
                         guint n_earlier)
{
    const AnyXY middle = middle_of(arc);
    if (!any_rect_contains(any_rect_inset(context->area, 2, 2), middle))
        return FALSE;
    for (guint i = 0; i < n_earlier; i++)
        if (any_xy_distance(middle_of(earlier[i]), middle) <= 2 * NUMBER_RADIUS + 2)
            return FALSE;
    return !covers_a_label(context, middle);
}

/* The flattest arc for @pair that has room for its number, or else a straight line. */
static Arc find_arc(const AnyHasseContext *context, AnyPair pair, const Arc *earlier,
                    guint n_earlier)
{
    const AnyXY from = context->now.centres[pair.first];
    const AnyXY to = context->now.centres[pair.second];
    const double length = MAX(any_xy_distance(from, to), 1);
    const double side = to.x < from.x ? -1 : 1;
    const AnyXY downwards = {side * (from.y - to.y) / length, side * (to.x - from.x) / length};
    for (int i = 0; i < BULGE_TRIES; i++) {
        /* Candidates often stand in one row, so longer arcs bulge more. */
        const double depth = 0.12 * length + 6 + BULGE_STRIDE * i;
        const Arc below = {from, to, .bulge = {downwards.x * depth, downwards.y * depth}};
        if (has_room(context, below, earlier, n_earlier))
            return below;
        const Arc above = {from, to, .bulge = {-below.bulge.x, -below.bulge.y}};
        if (has_room(context, above, earlier, n_earlier))
            return above;
    }
    return (Arc){from, to, .bulge = {0, 0}};
}

static void find_arcs(const AnyHasseContext *context, Arc arcs[ANY_MAX_LINE_STEP_PAIRS])
{
    const AnyLineStep *line_step = context->hasse->line_step;
    for (guint i = 0; i < line_step->n_pairs; i++)
        arcs[i] = find_arc(context, line_step->pairs[i].pair, arcs, i);
}

static AnyColour colour_of(const AnyHasseContext *context, AnyCandidate candidate)
{
    const AnyTheme *theme = context->painter->theme;
    if (context->hasse->line_step->kind == ANY_LINE_STEP_ANSWER)
        return theme->focus;
    return candidate.is_eliminated ? theme->muted : theme->question;
}

void any_hasse_draw_candidate_arcs(const AnyHasseContext *context)
{
    const AnyLineStep *line_step = context->hasse->line_step;
    const double dash = line_step->kind == ANY_LINE_STEP_ANSWER ? 0 : 4;
    Arc arcs[ANY_MAX_LINE_STEP_PAIRS];
    find_arcs(context, arcs);
    for (guint i = 0; i < line_step->n_pairs; i++) {
        const AnyCandidate candidate = line_step->pairs[i];
        const double width = candidate.is_eliminated ? 1 : 1.8;
        any_path_arc(context->painter, arcs[i].from, arcs[i].to, arcs[i].bulge);
        any_paint_stroke(context->painter, width, dash, colour_of(context, candidate));
    }
}

static void draw_number(const AnyHasseContext *context, AnyCandidate candidate, AnyXY centre)
{
    AnyPainter *painter = context->painter;
    const AnyColour colour = colour_of(context, candidate);
    const AnyColour fill = candidate.is_eliminated ? painter->theme->card : colour;
    const AnyColour text_colour = candidate.is_eliminated ? colour : any_colour_label(fill);
    const AnyTextStyle style = any_text_style_centred(11, !candidate.is_eliminated, text_colour, 0);
    g_autofree char *text = g_strdup_printf("%u", candidate.rating);

    const double text_width = any_measure_text(painter, text, style).x;
    const double widening = MAX(text_width / 2 + 3 - NUMBER_RADIUS, 0);
    const AnyRect box = any_rect_inset(any_rect_around(centre, NUMBER_RADIUS), -widening, 0);
    any_paint_box(painter, box, 4, fill);
    any_paint_frame(painter, box, 4, 1, colour);
    any_paint_text(painter, centre, text, style);
}

void any_hasse_draw_candidate_numbers(const AnyHasseContext *context)
{
    const AnyLineStep *line_step = context->hasse->line_step;
    Arc arcs[ANY_MAX_LINE_STEP_PAIRS];
    find_arcs(context, arcs);
    for (guint i = 0; i < line_step->n_pairs; i++)
        if (line_step->pairs[i].rating > 0)
            draw_number(context, line_step->pairs[i], middle_of(arcs[i]));
}
