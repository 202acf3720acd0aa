/* Pseudocode and narration. */
#include "draw/paint/text.h"
#include "draw/panels/panels.h"

#define LINE_HEIGHT 18.0
#define SCRIPT_LINES 6 /* of a script, round the present one */
#define VARIABLES_HEIGHT 36.0
#define INDENT 7.0 /* for each leading space */

double any_panel_pseudocode_height(const AnyAlgorithm *algorithm)
{
    g_auto(GStrv) lines = g_strsplit(algorithm->pseudocode, "\n", -1);
    return algorithm->script ? LINE_HEIGHT * SCRIPT_LINES + VARIABLES_HEIGHT
                             : LINE_HEIGHT * g_strv_length(lines) + 2;
}

void any_panel_pseudocode(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *lane_frame)
{
    const AnyTheme *theme = painter->theme;
    const AnyAlgorithm *algorithm = lane_frame->lane->trace->curve.algorithm;
    g_auto(GStrv) lines =
        g_strsplit(algorithm->script ? algorithm->pseudocode : _(algorithm->pseudocode), "\n", -1);
    const int count = (int)g_strv_length(lines),
              shown = algorithm->script ? MIN(count, SCRIPT_LINES) : count;
    /* A script turns by half pages, so that it stands still within a loop. */
    const int first =
        CLAMP((lane_frame->explanation->line - 1) / (SCRIPT_LINES / 2) * (SCRIPT_LINES / 2), 0,
              count - shown);
    gsize margin = G_MAXSIZE;
    for (int i = first; i < first + shown; i++)
        margin = *g_strchomp(g_strdelimit(lines[i], "\t", ' ')) ? MIN(margin, strspn(lines[i], " "))
                                                                : margin;
    for (int i = first; i < first + shown; i++) {
        const AnyRect row = any_rect_cut_top(&rect, LINE_HEIGHT, 0);
        const gboolean current = i == lane_frame->explanation->line;
        const gsize spaces = strspn(lines[i], " ");
        const double indent = 4 + INDENT * (double)MIN(spaces - MIN(margin, spaces), 8);
        if (current) {
            any_paint_box(painter, any_rect_inset(row, -5, 0), 4,
                          any_colour_fade(theme->question, 0.13));
            any_paint_box(painter, (AnyRect){row.x - 5, row.y, 3, row.h}, 1.5, theme->question);
        }
        any_paint_text(painter, (AnyXY){row.x + indent, row.y + row.h / 2}, lines[i] + spaces,
                       (AnyTextStyle){.size = 13,
                                      .bold = current,
                                      .colour = current ? theme->ink : theme->muted,
                                      .y = 0.5,
                                      .width = row.w - indent});
    }
    if (lane_frame->explanation->variables)
        any_paint_text(painter, (AnyXY){rect.x + 4, rect.y + 3}, lane_frame->explanation->variables,
                       (AnyTextStyle){.size = 12,
                                      .colour = theme->question,
                                      .width = rect.w - 4,
                                      .height = VARIABLES_HEIGHT - 3});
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
        any_paint_text(
            painter, (AnyXY){row.x, row.y + 3}, headings[i],
            (AnyTextStyle){.size = 13, .bold = TRUE, .colour = colours[i], .width = row.w});
        any_paint_text(
            painter, (AnyXY){room.x, room.y}, texts[i],
            (AnyTextStyle){
                .size = 14, .colour = painter->theme->ink, .width = room.w, .height = room.h});
    }
}
