#include "draw/pictures/storyboard.h"

#include "draw/paint/card.h"
#include "draw/paint/picture-file.h"
#include "draw/paint/text.h"
#include "draw/panels/panel-diagram.h"
#include "draw/pictures/run-picture.h"

#include <math.h>

#define CELL_WIDTH 330
#define CELL_HEIGHT 330
#define HEADING_HEIGHT 34

guint any_storyboard_cells(const AnyStoryboard *storyboard)
{
    const guint later_steps =
        (storyboard->runs->length + storyboard->every - 1) / storyboard->every;
    return (1 + later_steps) * storyboard->runs->n_lanes;
}

typedef struct {
    guint columns, rows;
    AnyXY size; /* that the sheet is designed for */
} Grid;

/* One run reads like a page. Several have a column each, or two if they are long. */
static Grid grid_of(const AnyStoryboard *storyboard)
{
    const guint cells = any_storyboard_cells(storyboard), lanes = storyboard->runs->n_lanes;
    Grid grid;
    if (lanes == 1)
        grid.columns = CLAMP((guint)ceil(sqrt(1.7 * cells)), 2, MAX(cells, 2));
    else
        grid.columns = cells > 8 * lanes ? 2 * lanes : lanes;
    grid.rows = (cells + grid.columns - 1) / grid.columns;
    grid.size = (AnyXY){grid.columns * CELL_WIDTH, grid.rows * CELL_HEIGHT + HEADING_HEIGHT};
    return grid;
}

void any_storyboard_default_size(const AnyStoryboard *storyboard, int *width, int *height)
{
    const AnyXY size = grid_of(storyboard).size;
    const double scale = MIN(1.5, ANY_MAX_PICTURE_SIDE / MAX(size.x, size.y));
    *width = (int)(scale * size.x);
    *height = (int)(scale * size.y);
}

/* The caller frees the title. */
static char *cell_title(const AnyPanelContext *context)
{
    const guint k = context->frame->from->k;
    if (context->runs->n_lanes == 1)
        return g_strdup_printf("k = %u", k);
    g_autofree char *name = any_curve_name(context->lane->trace->curve);
    return g_strdup_printf("k = %u · %s", k, name);
}

/* The diagram above the strips, even those that a lesson hides. */
static void draw_cell(AnyPainter *painter, AnyRect cell, const AnyPanelContext *context)
{
    g_autofree char *title = cell_title(context);
    g_autofree char *error = g_strdup_printf(_("error %u"), context->frame->from->error);
    AnyRect inside = any_paint_card(painter, cell, title);
    any_paint_card_note(painter, cell, 0.25, error);
    const AnyPanelList strips = any_panels_that_apply(ANY_PLACE_STRIP, context);
    for (guint i = 0; i < strips.count; i++) {
        const AnyPanel *panel = strips.at[i];
        if (!panel->paint_content)
            continue;
        const AnyRect room = any_rect_cut_bottom(&inside, panel->strip.storyboard_height, 0);
        panel->paint_content(painter, room, context->frame);
    }
    any_diagram_panel.paint_content(painter, inside, context->frame);
}

void any_storyboard_paint(AnyPainter *painter, double width, double height, gpointer data)
{
    const AnyStoryboard *storyboard = data;
    AnyRuns *runs = storyboard->runs;
    const Grid grid = grid_of(storyboard);
    AnyRect rect =
        any_painter_fit(painter, painter->theme->background, width, height, grid.size, 1);
    rect = any_rect_inset(rect, ANY_GAP, ANY_GAP);
    AnyRect heading = any_rect_cut_top(&rect, HEADING_HEIGHT - 12, 6);
    heading = any_rect_inset(heading, 6, 0);
    g_autofree char *name = any_curve_name(runs->lanes[0].trace->curve);
    if (runs->n_lanes == 1)
        any_paint_text(painter, (AnyXY){heading.x, heading.y + heading.h / 2}, name,
                       (AnyTextStyle){.size = 16,
                                      .bold = TRUE,
                                      .colour = painter->theme->foreground,
                                      .y = 0.5,
                                      .width = heading.w / 3});

    for (guint i = 0; i < any_storyboard_cells(storyboard); i++) {
        const guint k = i / runs->n_lanes * storyboard->every;
        const guint lane = i % runs->n_lanes;
        const AnyRect cell = any_rect_cell(rect, grid.columns, grid.rows, i, ANY_GAP);
        g_auto(AnyLaneFrame) frame;
        any_lane_frame_init(&frame, runs, lane, k, &storyboard->view);
        frame.hasse.delta_range = any_runs_shared_range(runs);
        const AnyRunPicture step = {.runs = runs, .position = k, .view = storyboard->view};
        AnyPanelContext context = any_run_picture_context(&step, lane);
        context.frame = &frame;
        draw_cell(painter, cell, &context);
        if (i == 0)
            any_paint_diagram_legends(painter, heading, any_rect_inset(cell, 12, 60), &frame);
    }
}
