/* Pseudocode and narration. */
#include "draw/paint/lettering.h"
#include "draw/scene/panels.h"

#define LINE_HEIGHT 18.0
#define INDENT 7.0 /* for each leading space */

double any_panel_pseudocode_height(const AnyAlgorithm *algorithm)
{
    g_auto(GStrv) lines = g_strsplit(algorithm->pseudocode, "\n", -1);
    return LINE_HEIGHT * g_strv_length(lines) + 2;
}

void any_panel_pseudocode(AnyPainter *painter, AnyRect rect, const AnyMoment *moment)
{
    const AnyTheme *theme = painter->theme;
    g_auto(GStrv) lines = g_strsplit(_(moment->lane->trace->curve.algorithm->pseudocode), "\n", -1);
    for (int i = 0; lines[i]; i++) {
        const AnyRect row = any_rect_cut_top(&rect, LINE_HEIGHT, 0);
        const gboolean current = i == moment->explanation->line;
        const gsize spaces = strspn(lines[i], " ");
        const double indent = 4 + INDENT * (double)spaces;
        if (current) {
            any_paint_box(painter, any_rect_inset(row, -5, 0), 4,
                          any_colour_fade(theme->question, 0.13));
            any_paint_box(painter, (AnyRect){row.x - 5, row.y, 3, row.h}, 1.5, theme->question);
        }
        any_letter(painter, (AnyXY){row.x + indent, row.y + row.h / 2}, lines[i] + spaces,
                   (AnyType){.size = 13,
                             .bold = current,
                             .colour = current ? theme->ink : theme->muted,
                             .y = 0.5,
                             .width = row.w - indent});
    }
}

void any_panel_words(AnyPainter *painter, AnyRect rect, const char *first_heading,
                     const char *first, const char *second_heading, const char *second)
{
    const char *headings[] = {first_heading, second_heading}, *texts[] = {first, second};
    const AnyColour colours[] = {painter->theme->ink, painter->theme->question};
    /* The second paragraph stays put while the first changes length, so the eye can rest. */
    const AnyRect upper = any_rect_cut_top(&rect, second ? 0.43 * rect.h : rect.h, 0);
    for (guint i = 0; i < 2; i++) {
        AnyRect room = i == 0 ? upper : rect;
        if (!texts[i])
            continue;
        const AnyRect row = any_rect_cut_top(&room, 20, 0);
        any_letter(painter, (AnyXY){row.x, row.y + 3}, headings[i],
                   (AnyType){.size = 13, .bold = TRUE, .colour = colours[i], .width = row.w});
        any_letter(
            painter, (AnyXY){room.x, room.y}, texts[i],
            (AnyType){
                .size = 14, .colour = painter->theme->ink, .width = room.w, .height = room.h});
    }
}
