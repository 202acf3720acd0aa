#include "draw/hasse/drawing.h"

#include "base/text.h"
#include "draw/hasse/name-placement.h"
#include "draw/hasse/painting.h"
#include "draw/paint/text.h"
#include "draw/paint/ticks.h"

#define AXIS_WIDTH 40

static AnyTermExample example_of(const AnyHasse *hasse, AnyItem x)
{
    return any_term_example_of(ANY_PHASE_GLIDE(hasse->t) < 0.5 ? hasse->from.diagram
                                                               : hasse->to.diagram,
                               (hasse->names ? hasse->names : hasse->labels)[x], x);
}

static char *describe_item(const AnyHasse *hasse, AnyItem x)
{
    if (hasse->names && hasse->labels && hasse->names != hasse->labels)
        return any_text_excerpt(hasse->names[x]);
    const AnyTermExample example = example_of(hasse, x);
    return any_term_example_explain(&example, hasse->hidden);
}

AnyItem any_hasse_present_item(const AnyHasse *hasse, const AnyView *view)
{
    if (view->recent != ANY_NO_ITEM && view->recent < (int)hasse->from.diagram->n)
        return view->recent;
    return hasse->answer ? hasse->answer->second : hasse->question ? hasse->question->first : 0;
}

void any_hasse_note_items(AnyPainter *painter, const AnyHasse *hasse, const AnyView *view)
{
    painter->examples[painter->lane] = example_of(hasse, any_hasse_present_item(hasse, view));
    if (!painter->recorder)
        return;
    GStrv tips = g_new0(char *, hasse->from.diagram->n + 1);
    for (guint x = 0; x < hasse->from.diagram->n; x++)
        tips[x] = describe_item(hasse, x);
    g_ptr_array_add(painter->recorder->tips, tips);
}

static char *tick_text(AnyHeight height, double value)
{
    return height == ANY_HEIGHT_DELTA ? any_text_signed((int)value) : g_strdup_printf("%g", value);
}

static void draw_axis(const AnyHassePainting *painting)
{
    AnyPainter *painter = painting->painter;
    const AnyRect area = painting->area;
    const AnyGeometry *now = &painting->now;
    const double span = now->high - now->low,
                 room = (now->bottom - now->top) / (now->height == ANY_HEIGHT_LEVEL ? 30 : 45);
    const double step = now->height != ANY_HEIGHT_RHO ? MAX(any_round_step(span, room), 1)
                        : room < 4                    ? 0.5
                        : room < 12                   ? 0.25
                                                      : any_round_step(1, room);
    const AnyTextStyle type = {
        .size = 11, .colour = painter->theme->muted, .x = 1, .y = 0.5, .width = AXIS_WIDTH - 14};
    for (int i = (int)ceil(MIN(now->low, 1) / step); i * step <= now->high + 1e-9; i++) {
        const double y = now->height == ANY_HEIGHT_LEVEL
                             ? now->rungs[(guint)CLAMP(i * step, 1, now->n)]
                             : any_mix(now->bottom, now->top, (i * step - now->low) / span);
        if (y < MAX(area.y, now->top - 1) || y > area.y + area.h ||
            (now->height >= ANY_HEIGHT_LEVEL && (i == 0 || i * step > now->n)))
            continue;
        g_autofree char *text = tick_text(now->height, i * step);
        any_paint_box(painter, (AnyRect){area.x, y - 0.5, area.w, 1}, 0, painter->theme->faint);
        any_paint_text(painter, (AnyXY){area.x - 4, y}, text, type);
    }
    static const AnyTerm terms[] = {[ANY_HEIGHT_RHO] = ANY_TERM_RHO,
                                    [ANY_HEIGHT_DELTA] = ANY_TERM_DELTA,
                                    [ANY_HEIGHT_LEVEL] = ANY_TERM_LEVEL,
                                    [ANY_HEIGHT_PLACE] = ANY_TERM_PLACE};
    any_painter_add_spot(painter, ANY_SPOT_TERM, (int)terms[now->height],
                         (AnyRect){area.x - AXIS_WIDTH - 6, area.y, AXIS_WIDTH + 2, area.h});
    cairo_save(painter->cr);
    cairo_translate(painter->cr, area.x - AXIS_WIDTH + 3, area.y + area.h / 2);
    if (now->height >= ANY_HEIGHT_LEVEL) {
        cairo_rotate(painter->cr, -G_PI_2);
        any_paint_text(painter, (AnyXY){0, 0},
                       now->height == ANY_HEIGHT_LEVEL ? _("level") : _("estimated place"),
                       any_text_style_centred(12, FALSE, painter->theme->ink, area.h));
    } else {
        any_paint_text(painter, (AnyXY){0, 0}, now->height == ANY_HEIGHT_RHO ? "ρ" : "Δ",
                       any_text_style_centred(15, TRUE, painter->theme->ink, 0));
    }
    cairo_restore(painter->cr);
}

/* In the corner where it hides the fewest nodes, and never the item itself. */
static void draw_tip(const AnyHassePainting *painting)
{
    const AnyHasse *hasse = painting->hasse;
    const AnyItem item = painting->view->focus;
    const AnyRect area = painting->area;
    const AnyXY room = {215 + painting->now.radius, 112 + 1.5 * painting->now.radius};
    guint least = G_MAXUINT, best = 0;
    for (guint corner = 0; corner < 4; corner++) {
        const AnyRect covered = {corner & 1 ? area.x + area.w - room.x : area.x,
                                 corner & 2 ? area.y + area.h - room.y : area.y, room.x, room.y};
        guint hidden = 0;
        for (guint x = 0; x < painting->now.n; x++)
            if (any_rect_contains(covered, painting->now.centres[x]))
                hidden += x == item                                 ? 3 * painting->now.n
                          : hasse->kin[x] != ANY_ITEM_RELATION_NONE ? 2
                                                                    : 1;
        best = hidden < least ? corner : best;
        least = MIN(least, hidden);
    }
    g_autofree char *text = describe_item(hasse, item);
    any_paint_tooltip(painting->painter,
                      (AnyRect){best & 1 ? area.x + area.w + 6 : area.x - 6,
                                best & 2 ? area.y + area.h : area.y, 0, 0},
                      area, text);
}

AnyRect any_hasse_area(AnyRect rect)
{
    any_rect_cut_left(&rect, AXIS_WIDTH, 0);
    return rect;
}

void any_hasse_draw(AnyPainter *painter, AnyRect rect, const AnyHasse *hasse, const AnyView *view)
{
    AnyHassePainting painting = {painter,
                                 hasse,
                                 view,
                                 any_hasse_area(rect),
                                 .glide = ANY_PHASE_GLIDE(hasse->t),
                                 .second = any_view_second_score(view)};
    any_geometry_init(&painting.from, hasse->from, view, painting.area,
                      any_hasse_name_width(hasse, ANY_NAME_SIZE));
    any_geometry_init(&painting.to, hasse->to, view, painting.area,
                      any_hasse_name_width(hasse, ANY_NAME_SIZE));
    any_geometry_mix(&painting.now, &painting.from, &painting.to, painting.glide);
    painting.range = any_hasse_range(hasse);

    if (any_shows(hasse->hidden, ANY_ELEMENT_AXIS))
        draw_axis(&painting);
    any_painter_add_spot(painter, ANY_SPOT_DIAGRAM, 0, painting.area);

    any_paint_clip(painter,
                   view->zoom > 1 ? painting.area : any_rect_inset(painting.area, -10, -6));
    any_hasse_draw_spreads(&painting);
    any_hasse_draw_edges(&painting);
    if (hasse->line_step)
        any_hasse_draw_candidates(&painting, FALSE);
    any_hasse_draw_nodes(&painting);
    if (hasse->line_step)
        any_hasse_draw_candidates(&painting, TRUE);
    cairo_restore(painter->cr);
    any_painter_untag(painter);

    if (hasse->kin)
        draw_tip(&painting);
    any_geometry_clear(&painting.from);
    any_geometry_clear(&painting.to);
    any_geometry_clear(&painting.now);
}
