#include "draw/pictures/storyboard.h"

#include "draw/hasse/drawing.h"
#include "draw/paint/card.h"
#include "draw/paint/picture-file.h"
#include "draw/paint/text.h"
#include "draw/panels/panels.h"

#include <math.h>

#define CELL_WIDTH 330
#define CELL_HEIGHT 330
#define HEADING 34

guint any_storyboard_cells(const AnyStoryboard *storyboard)
{
    return ((storyboard->runs->length + storyboard->every - 1) / storyboard->every + 1) *
           storyboard->runs->n_lanes;
}

/* One run reads like a page; several have a column each. */
static AnyXY design_size(const AnyStoryboard *storyboard, guint *columns, guint *rows)
{
    const guint cells = any_storyboard_cells(storyboard), lanes = storyboard->runs->n_lanes;
    *columns = lanes > 1 ? lanes * (cells > 8 * lanes ? 2 : 1)
                         : CLAMP((guint)ceil(sqrt(1.7 * cells)), 2, MAX(cells, 2));
    *rows = (cells + *columns - 1) / *columns;
    return (AnyXY){*columns * CELL_WIDTH, *rows * CELL_HEIGHT + HEADING};
}

void any_storyboard_default_size(const AnyStoryboard *storyboard, int *width, int *height)
{
    guint columns, rows;
    const AnyXY size = design_size(storyboard, &columns, &rows);
    const double scale = MIN(1.5, ANY_MAX_PICTURE_SIDE / MAX(size.x, size.y));
    *width = (int)(scale * size.x);
    *height = (int)(scale * size.y);
}

static void draw_cell(AnyPainter *painter, AnyRect cell, const AnyLaneFrame *lane_frame,
                      gboolean named)
{
    g_autofree char *name = any_curve_name(lane_frame->lane->trace->curve);
    g_autofree char *title =
        g_strdup_printf("k = %u%s%s", lane_frame->from->k, named ? " · " : "", named ? name : "");
    g_autofree char *error = g_strdup_printf(_("error %u"), lane_frame->from->error);
    AnyRect inside = any_paint_card(painter, cell, title);
    any_paint_card_aside(painter, cell, 0.25, error);
    any_panel_estimate(painter, any_rect_cut_bottom(&inside, 58, 0), lane_frame);
    if (any_panel_list_applies(lane_frame->lane))
        any_panel_list(painter, any_rect_cut_bottom(&inside, 50, 0), lane_frame);
    if (lane_frame->view->form == ANY_FORM_PAIRS)
        any_panel_pairs(painter, inside, lane_frame, FALSE);
    else
        any_hasse_draw(painter, inside, &lane_frame->hasse, lane_frame->view);
}

void any_storyboard_paint(AnyPainter *painter, double width, double height, gpointer data)
{
    const AnyStoryboard *storyboard = data;
    AnyRuns *runs = storyboard->runs;
    guint columns, rows;
    AnyRect rect = any_painter_fit(painter, painter->theme->background, width, height,
                                   design_size(storyboard, &columns, &rows), 1);
    rect = any_rect_inset(rect, ANY_GAP, ANY_GAP);
    const AnyRect heading = any_rect_inset(any_rect_cut_top(&rect, HEADING - 12, 6), 6, 0);
    g_autofree char *name = any_curve_name(runs->lanes[0].trace->curve);
    if (runs->n_lanes == 1)
        any_paint_text(painter, (AnyXY){heading.x, heading.y + heading.h / 2}, name,
                       (AnyTextStyle){.size = 16,
                                      .bold = TRUE,
                                      .colour = painter->theme->ink,
                                      .y = 0.5,
                                      .width = heading.w / 3});

    for (guint i = 0; i < any_storyboard_cells(storyboard); i++) {
        const guint k = i / runs->n_lanes * storyboard->every;
        const AnyRect cell = any_rect_cell(rect, columns, rows, i, ANY_GAP);
        g_auto(AnyLaneFrame) lane_frame;
        any_lane_frame_init(&lane_frame, runs, i % runs->n_lanes, k, &storyboard->view);
        lane_frame.hasse.range = any_runs_shared_range(runs);
        draw_cell(painter, cell, &lane_frame, runs->n_lanes > 1);
        if (i == 0 && storyboard->view.form == ANY_FORM_PAIRS)
            any_panel_pairs_key(painter, heading);
        else if (i == 0)
            any_hasse_legends(painter, heading, any_rect_inset(cell, 12, 60), &lane_frame.hasse,
                              &storyboard->view);
    }
}
