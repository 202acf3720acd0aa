#include "draw/hasse/drawing.h"

#include "base/text.h"
#include "draw/hasse/painting.h"
#include "draw/paint/lettering.h"
#include "draw/paint/ticks.h"

#define AXIS_WIDTH 34

static char *describe_item(const AnyDiagram *diagram, const char *label, AnyItem x)
{
    const guint d = diagram->d[x], a = diagram->a[x];
    g_autofree char *delta = any_text_signed(any_diagram_delta(diagram, x));
    g_autofree char *name = any_text_excerpt(label);
    return g_strdup_printf(
        _("Item %s\nd = %u  (itself and %u below)\na = %u  (itself and %u above)\n"
          "Δ = %s    ρ = %u/%u    I = %u"),
        name, d, d - 1, a, a - 1, delta, d, d + a, d + a);
}

static void draw_axis(const AnyHassePainting *painting)
{
    AnyPainter *painter = painting->painter;
    const AnyRect area = painting->area;
    const gboolean rho = painting->view->height == ANY_SCORE_RHO;
    const double low = rho ? 0 : -painting->now.range, span = rho ? 1 : 2 * painting->now.range;
    const double room = (painting->now.bottom - painting->now.top) / 45;
    const double step = !rho        ? MAX(any_round_step(span, room), 1)
                        : room < 4  ? 0.5
                        : room < 12 ? 0.25
                                    : any_round_step(1, room);
    const AnyType type = {
        .size = 11, .colour = painter->theme->muted, .x = 1, .y = 0.5, .width = AXIS_WIDTH - 4};
    for (int i = (int)ceil(low / step); i * step <= low + span + 1e-9; i++) {
        const double y = any_mix(painting->now.bottom, painting->now.top, (i * step - low) / span);
        if (y < area.y || y > area.y + area.h)
            continue;
        g_autofree char *text =
            rho ? g_strdup_printf("%g", i * step) : any_text_signed((int)(i * step));
        any_paint_box(painter, (AnyRect){area.x, y - 0.5, area.w, 1}, 0, painter->theme->faint);
        any_letter(painter, (AnyXY){area.x - 6, y}, text, type);
    }
    const double middle =
        area.y + area.h / 2 -
        MIN(step / span * (painting->now.bottom - painting->now.top), area.h / 2) / 2;
    if (painting->view->zoom == 1)
        any_letter(painter, (AnyXY){area.x - AXIS_WIDTH + 5, middle}, rho ? "ρ" : "Δ",
                   any_type_centred(15, TRUE, painter->theme->ink, 0));
}

/* In the corner where it hides the fewest nodes, and never the item itself. */
static void draw_tip(const AnyHassePainting *painting)
{
    const AnyHasse *hasse = painting->hasse;
    const AnyItem item = painting->view->focus;
    const AnyRect area = painting->area;
    const AnyXY room = {190 + painting->now.radius, 80 + 1.5 * painting->now.radius};
    guint least = G_MAXUINT, best = 0;
    for (guint corner = 0; corner < 4; corner++) {
        const AnyRect covered = {corner & 1 ? area.x + area.w - room.x : area.x,
                                 corner & 2 ? area.y + area.h - room.y : area.y, room.x, room.y};
        guint hidden = 0;
        for (guint x = 0; x < painting->now.n; x++)
            if (any_rect_contains(covered, painting->now.centres[x]))
                hidden += x == item ? 3 * painting->now.n : hasse->kin[x] != ANY_KIN_NONE ? 2 : 1;
        best = hidden < least ? corner : best;
        least = MIN(least, hidden);
    }
    g_autofree char *text = hasse->names ? any_text_excerpt(hasse->names[item])
                                         : describe_item(painting->glide < 0.5 ? hasse->from.diagram
                                                                               : hasse->to.diagram,
                                                         hasse->labels[item], item);
    any_letter_tip(painting->painter,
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
    any_geometry_init(&painting.from, hasse->from, view, painting.area);
    any_geometry_init(&painting.to, hasse->to, view, painting.area);
    any_geometry_init(&painting.now, hasse->from, view, painting.area);
    painting.range = any_hasse_range(hasse);
    painting.now.range = any_mix(painting.from.range, painting.to.range, painting.glide);
    for (guint x = 0; x < painting.now.n; x++)
        painting.now.centres[x] =
            (AnyXY){any_mix(painting.from.centres[x].x, painting.to.centres[x].x, painting.glide),
                    any_mix(painting.from.centres[x].y, painting.to.centres[x].y, painting.glide)};
    draw_axis(&painting);
    any_painter_add_spot(painter, ANY_SPOT_DIAGRAM, 0, painting.area);

    any_paint_clip(painter,
                   view->zoom > 1 ? painting.area : any_rect_inset(painting.area, -10, -6));
    any_hasse_draw_spreads(&painting);
    any_hasse_draw_edges(&painting);
    any_hasse_draw_nodes(&painting);
    cairo_restore(painter->cr);

    if (hasse->kin)
        draw_tip(&painting);
    any_geometry_clear(&painting.from);
    any_geometry_clear(&painting.to);
    any_geometry_clear(&painting.now);
}
