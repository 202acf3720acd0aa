/* The panel of the pseudocode, or of a script, with the current line marked. */
#include "draw/paint/card.h"
#include "draw/paint/text.h"
#include "draw/panels/all-panels.h"

#define LINE_HEIGHT 18.0
#define SCRIPT_LINES 6 /* shown at once, around the current one */
#define VARIABLES_HEIGHT 36.0
#define INDENT 7.0 /* for each leading space */
#define MAX_INDENT_SPACES 8

static gboolean applies(const AnyPanelContext *context)
{
    return !context->is_by_hand && !context->is_beside_editor;
}

static double content_height(const AnyAlgorithm *algorithm)
{
    if (algorithm->script)
        return LINE_HEIGHT * SCRIPT_LINES + VARIABLES_HEIGHT;
    g_auto(GStrv) lines = g_strsplit(algorithm->pseudocode, "\n", -1);
    return LINE_HEIGHT * g_strv_length(lines) + 2;
}

static double height(const AnyPanelContext *context, double picture_height G_GNUC_UNUSED)
{
    return content_height(context->lane->trace->curve.algorithm) + ANY_TITLE_HEIGHT + 10;
}

/* The lines, with spaces for tabs and no space at their ends. The caller frees them. */
static GStrv split_lines(const AnyAlgorithm *algorithm)
{
    const char *text = algorithm->script ? algorithm->pseudocode : _(algorithm->pseudocode);
    GStrv lines = g_strsplit(text, "\n", -1);
    for (guint i = 0; lines[i]; i++) {
        g_strdelimit(lines[i], "\t", ' ');
        g_strchomp(lines[i]);
    }
    return lines;
}

/* The number of leading spaces that all of these lines have, apart from the empty ones. */
static gsize common_margin(char *const *lines, int count)
{
    gsize margin = G_MAXSIZE;
    for (int i = 0; i < count; i++)
        if (*lines[i])
            margin = MIN(margin, strspn(lines[i], " "));
    return margin;
}

static void draw_line(AnyPainter *painter, AnyRect row, const char *line, gsize margin,
                      gboolean is_current)
{
    const AnyTheme *theme = painter->theme;
    const gsize spaces = strspn(line, " ");
    const gsize past_margin = spaces - MIN(margin, spaces);
    const double indent = 4 + INDENT * (double)MIN(past_margin, MAX_INDENT_SPACES);
    if (is_current) {
        any_paint_box(painter, any_rect_inset(row, -5, 0), 4,
                      any_colour_fade(theme->question, 0.13));
        any_paint_box(painter, (AnyRect){row.x - 5, row.y, 3, row.h}, 1.5, theme->question);
    }
    any_paint_text(painter, (AnyXY){row.x + indent, row.y + row.h / 2}, line + spaces,
                   (AnyTextStyle){.size = 13,
                                  .bold = is_current,
                                  .colour = is_current ? theme->foreground : theme->muted,
                                  .y = 0.5,
                                  .width = row.w - indent});
}

static void draw_code(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *frame)
{
    const AnyAlgorithm *algorithm = frame->lane->trace->curve.algorithm;
    const AnyExplanation *explanation = frame->explanation;
    g_auto(GStrv) lines = split_lines(algorithm);
    const int count = (int)g_strv_length(lines);
    const int shown = algorithm->script ? MIN(count, SCRIPT_LINES) : count;
    /* A script scrolls by half pages, so that it stands still within a loop. */
    const int half_page = SCRIPT_LINES / 2;
    const int first = CLAMP((explanation->line - 1) / half_page * half_page, 0, count - shown);
    const gsize margin = common_margin(lines + first, shown);
    for (int i = first; i < first + shown; i++) {
        const AnyRect row = any_rect_cut_top(&rect, LINE_HEIGHT, 0);
        draw_line(painter, row, lines[i], margin, i == explanation->line);
    }
    if (explanation->variables)
        any_paint_text(painter, (AnyXY){rect.x + 4, rect.y + 3}, explanation->variables,
                       (AnyTextStyle){.size = 12,
                                      .colour = painter->theme->question,
                                      .width = rect.w - 4,
                                      .height = VARIABLES_HEIGHT - 3});
}

static void paint(AnyPainter *painter, AnyRect rect, const AnyPanelContext *context)
{
    const AnyRect inside =
        any_paint_card(painter, rect, _(context->lane->trace->curve.algorithm->name));
    draw_code(painter, inside, context->frame);
    any_painter_add_spot(painter, ANY_SPOT_TERM, ANY_TERM_SYMBOLS, inside);
    any_paint_spotlight(painter, rect, context->view, &any_code_panel);
}

const AnyPanel any_code_panel = {
    .id = "code",
    .label = N_("Pseudocode"),
    .also_hides = ANY_ELEMENT_REASON,
    .applies = applies,
    .paint = paint,
    .place = ANY_PLACE_TEXT,
    .tall_height = 160,
    .text = {.height = height},
    .alone = {.only_with = &any_words_panel},
};
