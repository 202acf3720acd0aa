#include "draw/hasse/drawing.h"
#include "draw/paint/card.h"
#include "draw/paint/lettering.h"
#include "draw/scene/panels.h"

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
