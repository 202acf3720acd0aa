#include "draw/hasse/drawing.h"
#include "draw/paint/card.h"
#include "draw/paint/text.h"
#include "draw/panels/panels.h"

#define LEGENDS_WIDTH 270 /* with less beside the title, they go under the diagram */

void any_panel_diagram(AnyPainter *painter, AnyRect rect, const char *title, const AnyHasse *hasse,
                       const AnyView *view)
{
    AnyRect inside =
        any_rect_inset(any_paint_term_card(painter, rect, title, ANY_TERM_KNOWN), 0, 3);
    const double taken =
        any_measure_text(painter, title, (AnyTextStyle){.size = 13, .bold = TRUE}).x + 12;
    const gboolean has_legends =
        any_shows(hasse->hidden, ANY_ELEMENT_RHO) || any_shows(hasse->hidden, ANY_ELEMENT_DELTA);
    const AnyRect row =
        has_legends && inside.w - taken < LEGENDS_WIDTH
            ? any_rect_cut_bottom(&inside, 16, 2)
            : (AnyRect){inside.x + taken, rect.y + 4, inside.w - taken, ANY_TITLE_HEIGHT};
    any_hasse_legends(painter, row, inside, hasse, view);
    any_hasse_draw(painter, inside, hasse, view);
    any_hasse_note_items(painter, hasse, view);
    any_paint_spotlight(painter, rect, view, ANY_SPOTLIGHT_DIAGRAM);
}
