#include "draw/panels/item-rows.h"

guint16 *any_invert_permutation(const AnyItem *list, guint n)
{
    guint16 *places = g_new0(guint16, n);
    for (guint p = 0; p < n; p++)
        places[list[p]] = p;
    return places;
}

void any_mark_relation(AnyPainter *painter, const AnyHasse *hasse, AnyItem x, AnyXY at, double size)
{
    if (!hasse->relations || hasse->relations[x] == ANY_ITEM_RELATION_NONE)
        return;
    if (hasse->relations[x] == ANY_ITEM_RELATION_SELF) {
        any_paint_disc(painter, at, MAX(size, 3), painter->theme->focus);
        return;
    }
    if (size < 2)
        return;
    const double tip = hasse->relations[x] == ANY_ITEM_RELATION_ANCESTOR ? -size : size;
    cairo_move_to(painter->cr, at.x, at.y + tip);
    cairo_line_to(painter->cr, at.x - size, at.y - 0.7 * tip);
    cairo_line_to(painter->cr, at.x + size, at.y - 0.7 * tip);
    any_paint_fill(painter, painter->theme->focus);
}
