#include "draw/lettering.h"
#include "draw/panels.h"

void any_card_aside(AnyPainter *painter, AnyRect card, double share, const char *text)
{
    any_letter(painter, (AnyXY){card.x + card.w - 12, card.y + 4 + ANY_TITLE_HEIGHT / 2}, text,
               (AnyType){.size = 12,
                         .colour = painter->theme->muted,
                         .x = 1,
                         .y = 0.5,
                         .width = share * card.w});
}

void any_panel_diagram(AnyPainter *painter, AnyRect rect, const char *title, const AnyHasse *hasse,
                       const AnyView *view)
{
    const AnyRect inside = any_rect_inset(any_paint_card(painter, rect, title), 0, 3);
    const double taken =
        any_letter_measure(painter, title, (AnyType){.size = 13, .bold = TRUE}).x + 12;
    const AnyRect row = {inside.x + taken, rect.y + 4, inside.w - taken, ANY_TITLE_HEIGHT};
    any_hasse_legends(painter, row, inside, hasse, view);
    any_hasse_draw(painter, inside, hasse, view);
}

guint16 *any_places_in(const AnyItem *list, guint n)
{
    guint16 *places = g_new0(guint16, n);
    for (guint p = 0; p < n; p++)
        places[list[p]] = p;
    return places;
}

void any_mark_kin(AnyPainter *painter, const AnyHasse *hasse, AnyItem x, AnyXY at, double size)
{
    if (!hasse->kin || hasse->kin[x] == ANY_KIN_NONE)
        return;
    if (hasse->kin[x] == ANY_KIN_SELF) {
        any_paint_disc(painter, at, MAX(size, 3), painter->theme->focus);
        return;
    }
    const double tip = hasse->kin[x] == ANY_KIN_ANCESTOR ? -size : size;
    if (size < 2)
        return;
    cairo_move_to(painter->cr, at.x, at.y + tip);
    cairo_line_to(painter->cr, at.x - size, at.y - 0.7 * tip);
    cairo_line_to(painter->cr, at.x + size, at.y - 0.7 * tip);
    any_paint_colour(painter, painter->theme->focus);
    cairo_fill(painter->cr);
}
