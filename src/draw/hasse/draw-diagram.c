#include "draw/hasse/draw-diagram.h"

#include "base/text.h"
#include "draw/hasse/draw-context.h"
#include "draw/hasse/name-placement.h"
#include "draw/paint/text.h"

static AnyTermExample example_of(const AnyHasse *hasse, AnyItem x)
{
    return any_term_example_of(any_hasse_nearer_diagram(hasse), any_hasse_item_text(hasse, x), x);
}

/* An item with both a label and a name is described by its name, and any other by its numbers. */
static char *describe_item(const AnyHasse *hasse, AnyItem x)
{
    if (hasse->names && hasse->labels && hasse->names != hasse->labels)
        return any_text_excerpt(hasse->names[x]);
    const AnyTermExample example = example_of(hasse, x);
    return any_term_example_explain(&example, hasse->hidden);
}

AnyItem any_hasse_example_item(const AnyHasse *hasse, const AnyView *view)
{
    if (view->recent != ANY_NO_ITEM && view->recent < (int)hasse->from.diagram->n)
        return view->recent;
    if (hasse->answer)
        return hasse->answer->second;
    if (hasse->question)
        return hasse->question->first;
    return 0;
}

void any_hasse_record_tooltips(AnyPainter *painter, const AnyHasse *hasse, const AnyView *view)
{
    painter->examples[painter->lane] = example_of(hasse, any_hasse_example_item(hasse, view));
    if (!painter->recorder)
        return;
    GStrv tooltips = g_new0(char *, hasse->from.diagram->n + 1);
    for (guint x = 0; x < hasse->from.diagram->n; x++)
        tooltips[x] = describe_item(hasse, x);
    g_ptr_array_add(painter->recorder->tooltips, tooltips);
}

typedef struct {
    gboolean is_right, is_bottom;
} Corner;

/* How bad it is if the tooltip hides item @x. Its own item counts for more than all the others. */
static guint cost_of_hiding(const AnyHasseContext *context, AnyItem x)
{
    if (x == context->view->focus)
        return 3 * context->now.n;
    return context->hasse->relations[x] == ANY_ITEM_RELATION_NONE ? 1 : 2;
}

static guint cost_of_corner(const AnyHasseContext *context, Corner corner)
{
    const AnyRect area = context->area;
    const double radius = context->now.radius;
    /* This is the usual size of a tooltip, with room for a node beside it. */
    AnyRect covered = {area.x, area.y, 215 + radius, 112 + 1.5 * radius};
    if (corner.is_right)
        covered.x = area.x + area.w - covered.w;
    if (corner.is_bottom)
        covered.y = area.y + area.h - covered.h;
    guint cost = 0;
    for (guint x = 0; x < context->now.n; x++)
        if (any_rect_contains(covered, context->now.centres[x]))
            cost += cost_of_hiding(context, x);
    return cost;
}

static Corner emptiest_corner(const AnyHasseContext *context)
{
    static const Corner corners[] = {
        {.is_right = FALSE, .is_bottom = FALSE},
        {.is_right = TRUE, .is_bottom = FALSE},
        {.is_right = FALSE, .is_bottom = TRUE},
        {.is_right = TRUE, .is_bottom = TRUE},
    };
    Corner best = corners[0];
    guint least_cost = G_MAXUINT;
    for (guint i = 0; i < G_N_ELEMENTS(corners); i++) {
        const guint cost = cost_of_corner(context, corners[i]);
        if (cost < least_cost) {
            least_cost = cost;
            best = corners[i];
        }
    }
    return best;
}

/* Describes the item that is pointed at. */
static void draw_tooltip(const AnyHasseContext *context)
{
    const AnyRect area = context->area;
    const Corner corner = emptiest_corner(context);
    AnyRect near = {0};
    near.x = corner.is_right ? area.x + area.w + 6 : area.x - 6;
    near.y = corner.is_bottom ? area.y + area.h : area.y;
    g_autofree char *text = describe_item(context->hasse, context->view->focus);
    any_paint_tooltip(context->painter, near, area, text);
}

static void draw_nodes_and_edges(const AnyHasseContext *context)
{
    /* Unless the diagram is zoomed, halos and names may reach a little beyond its area. */
    const gboolean is_zoomed = context->view->zoom > 1;
    const AnyRect clip = is_zoomed ? context->area : any_rect_inset(context->area, -10, -6);
    any_paint_clip(context->painter, clip);
    any_hasse_draw_spreads(context);
    any_hasse_draw_edges(context);
    if (context->hasse->line_step)
        any_hasse_draw_candidate_arcs(context);
    any_hasse_draw_nodes(context);
    if (context->hasse->line_step)
        any_hasse_draw_candidate_numbers(context);
    cairo_restore(context->painter->cr);
    any_painter_untag(context->painter);
}

void any_hasse_draw(AnyPainter *painter, AnyRect rect, const AnyHasse *hasse, const AnyView *view)
{
    AnyHasseContext context = {.painter = painter,
                               .hasse = hasse,
                               .view = view,
                               .area = any_hasse_node_area(rect),
                               .glide = ANY_PHASE_GLIDE(hasse->t),
                               .delta_range = any_hasse_range(hasse),
                               .second_score = any_view_second_score(view)};
    const double name_width = any_hasse_name_width(hasse, ANY_NAME_SIZE);
    any_geometry_init(&context.from, hasse->from, view, context.area, name_width);
    any_geometry_init(&context.to, hasse->to, view, context.area, name_width);
    any_geometry_mix(&context.now, &context.from, &context.to, context.glide);

    if (any_shows(hasse->hidden, ANY_ELEMENT_AXIS))
        any_hasse_draw_axis(&context);
    any_painter_add_spot(painter, ANY_SPOT_DIAGRAM, 0, context.area);
    draw_nodes_and_edges(&context);
    if (hasse->relations)
        draw_tooltip(&context);

    any_geometry_clear(&context.from);
    any_geometry_clear(&context.to);
    any_geometry_clear(&context.now);
}
