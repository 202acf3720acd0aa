#include "draw/pictures/one-lane.h"

#include "draw/paint/card.h"
#include "draw/pictures/panel-stack.h"

#define LEAST_CHART_HEIGHT 100.0 /* with its gap; the texts give way to it */

/* Beside the script editor. */
#define BOTTOM_ROW_HEIGHT 156
#define CRAMPED_HEIGHT 620 /* up to this, there is room for only one strip */

/* The diagram, above the strips. */
static void paint_main_column(AnyPainter *painter, AnyRect rect, const AnyPanelContext *context)
{
    const AnyPanelList strips = any_panels_shown(ANY_PLACE_STRIP, context);
    const double column_height = rect.h;
    for (guint i = 0; i < strips.count; i++) {
        const AnyPanel *panel = strips.at[i];
        AnyStripHeight height = panel->strip.height;
        if (strips.count == 1 && panel->strip.share_if_only > 0)
            height.share = panel->strip.share_if_only;
        const AnyRect card =
            any_rect_cut_bottom(&rect, any_strip_height(height, column_height), ANY_GAP);
        panel->paint(painter, card, context);
    }
    any_diagram_panel.paint(painter, rect, context);
}

/* The charts and the texts stand beside the main column or, in a tall picture, under it. */
static void paint_whole(AnyPainter *painter, AnyRect rect, const AnyPanelContext *context)
{
    const AnyPanelList charts = any_panels_shown(ANY_PLACE_CHART, context);
    const AnyPanelList texts = any_panels_shown(ANY_PLACE_TEXT, context);
    if (charts.count == 0 && texts.count == 0) {
        paint_main_column(painter, rect, context);
        return;
    }
    const double picture_height = rect.h;
    const double text_height = any_stack_text_height(&texts, context, picture_height);
    AnyRect side;
    if (rect.h > rect.w)
        side = any_rect_cut_bottom(&rect, text_height + any_stack_tall_height(&charts), ANY_GAP);
    else
        side = any_rect_cut_right(&rect, CLAMP(0.29 * rect.w, 310, 380), ANY_GAP);

    AnyRect text_room = side;
    if (charts.count > 0 && texts.count > 0) {
        const double most = side.h - LEAST_CHART_HEIGHT * charts.count;
        text_room = any_rect_cut_bottom(&side, MIN(text_height, most), ANY_GAP);
    }
    paint_main_column(painter, rect, context);
    any_stack_paint_charts(painter, side, &charts, context);
    any_stack_paint_texts(painter, text_room, &texts, context, picture_height);
}

static void keep_one_strip(AnyPanelList *strips)
{
    for (guint i = 0; i < strips->count; i++)
        if (strips->at[i]->strip.stays_if_cramped) {
            strips->at[0] = strips->at[i];
            break;
        }
    strips->count = MIN(strips->count, 1);
}

/* The editor leaves little width, so the texts and the charts share a row under the strips. Here a
 * lesson can hide only texts. */
static void paint_beside_editor(AnyPainter *painter, AnyRect rect, const AnyPanelContext *context)
{
    const AnyPanelList charts = any_panels_that_apply(ANY_PLACE_CHART, context);
    const AnyPanelList texts = any_panels_shown(ANY_PLACE_TEXT, context);
    AnyPanelList strips = any_panels_that_apply(ANY_PLACE_STRIP, context);
    const double picture_height = rect.h;
    if (picture_height <= CRAMPED_HEIGHT)
        keep_one_strip(&strips);

    AnyRect row = any_rect_cut_bottom(&rect, BOTTOM_ROW_HEIGHT, ANY_GAP);
    const AnyRect chart_room = any_rect_cut_right(&row, 0.42 * row.w, ANY_GAP);
    any_stack_paint_charts(painter, chart_room, &charts, context);
    any_stack_paint_texts(painter, row, &texts, context, picture_height);
    for (guint i = 0; i < strips.count; i++) {
        const AnyRect card = any_rect_cut_bottom(&rect, strips.at[i]->strip.height.least, ANY_GAP);
        strips.at[i]->paint(painter, card, context);
    }
    any_diagram_panel.paint(painter, rect, context);
}

void any_paint_one_lane(AnyPainter *painter, AnyRect rect, const AnyRunPicture *picture)
{
    g_auto(AnyLaneFrame) frame;
    any_lane_frame_init(&frame, picture->runs, 0, picture->position, &picture->view);
    if (picture->line_step > 0 && !picture->view.hide_next)
        any_lane_frame_set_line_step(&frame, picture->runs, picture->line_step);
    AnyPanelContext context = any_run_picture_context(picture, 0);
    context.frame = &frame;

    if (picture->panel)
        any_stack_paint_alone(painter, rect, picture->panel, &context);
    else if (picture->is_beside_editor)
        paint_beside_editor(painter, rect, &context);
    else
        paint_whole(painter, rect, &context);
}
