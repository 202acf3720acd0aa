#include "draw/pictures/run-picture-paint.h"

#include "draw/paint/card.h"
#include "draw/pictures/caption.h"
#include "draw/pictures/one-lane.h"
#include "draw/pictures/panel-stack.h"
#include "draw/pictures/side-by-side.h"

#define DEFAULT_WIDTH 1600
#define DEFAULT_HEIGHT 900

/* The smallest rooms that the whole picture is designed for. */
static const AnyXY LEAST_WIDE = {1000, 490};
static const AnyXY LEAST_WITHOUT_CODE = {860, 420};
static const AnyXY LEAST_BESIDE_EDITOR = {640, 520};

#define CAPTION_HEIGHT 40
#define LANE_WIDTH 330.0
#define LANE_HEADING_HEIGHT 20
#define TALL_LANE_HEIGHT 340.0

void any_run_picture_default_size(const AnyPanel *panel, int *width, int *height)
{
    *width = panel ? panel->alone.width : DEFAULT_WIDTH;
    *height = panel ? panel->alone.height : DEFAULT_HEIGHT;
}

static gboolean is_side_by_side(const AnyRunPicture *picture)
{
    return picture->runs->n_lanes > 1 && !any_run_picture_is_by_hand(picture);
}

static double tall_height_of(AnyPanelPlace place, const AnyRunPicture *picture)
{
    const AnyPanelContext context = any_run_picture_context(picture, 0);
    const AnyPanelList panels = any_panels_shown(place, &context);
    return any_stack_tall_height(&panels);
}

double any_run_picture_tall_height(const AnyRunPicture *picture)
{
    const double charts = tall_height_of(ANY_PLACE_CHART, picture);
    if (is_side_by_side(picture))
        return TALL_LANE_HEIGHT * picture->runs->n_lanes + charts;
    return tall_height_of(ANY_PLACE_MAIN, picture) + tall_height_of(ANY_PLACE_STRIP, picture) +
           charts + tall_height_of(ANY_PLACE_TEXT, picture);
}

static AnyXY least_without_caption(const AnyRunPicture *picture, gboolean is_tall)
{
    if (picture->is_beside_editor && !is_side_by_side(picture))
        return LEAST_BESIDE_EDITOR;
    if (is_tall)
        return (AnyXY){ANY_TALL_WIDTH, any_run_picture_tall_height(picture)};
    if (any_shows_panel(picture->view.hidden, &any_code_panel))
        return LEAST_WIDE;
    if (is_side_by_side(picture))
        return (AnyXY){LEAST_WIDE.x, LEAST_WITHOUT_CODE.y};
    return LEAST_WITHOUT_CODE;
}

/* The smallest room that @picture is designed for. */
static AnyXY least_size(const AnyRunPicture *picture, gboolean is_tall)
{
    const AnyPanel *panel = picture->panel;
    if (!panel) {
        AnyXY least = least_without_caption(picture, is_tall);
        if (picture->caption && *picture->caption)
            least.y += CAPTION_HEIGHT;
        return least;
    }
    AnyXY least = panel->alone.least;
    if (is_side_by_side(picture) && panel->place != ANY_PLACE_CHART) {
        least.x = MAX(least.x, LANE_WIDTH * picture->runs->n_lanes);
        least.y += LANE_HEADING_HEIGHT;
    }
    return least;
}

void any_run_picture_paint(AnyPainter *painter, double width, double height, gpointer data)
{
    const AnyRunPicture *picture = data;
    const AnyPanel *panel = picture->panel;
    const gboolean is_one_card = panel && !is_side_by_side(picture);
    const AnyColour background = is_one_card ? painter->theme->card : painter->theme->background;
    const AnyXY least = least_size(picture, height > width);
    AnyRect rect =
        any_painter_fit(painter, background, width, height, least, picture->view.large ? 1 : 0.7);
    rect = any_rect_inset(rect, ANY_GAP, ANY_GAP);
    if (!panel)
        any_paint_caption(painter, &rect, picture->title, picture->caption);

    if (panel && panel->place == ANY_PLACE_CHART) {
        const AnyPanelContext context = any_run_picture_context(picture, 0);
        panel->paint(painter, rect, &context);
    } else if (is_side_by_side(picture)) {
        any_paint_side_by_side(painter, rect, picture);
    } else {
        any_paint_one_lane(painter, rect, picture);
    }
}
