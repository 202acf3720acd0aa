#include "draw/pictures/run-picture-paint.h"

#include "draw/paint/card.h"
#include "draw/panels/panels.h"
#include "draw/pictures/panel-cards.h"

#define NARROW_WIDTH 640
#define NARROW_HEIGHT 520
#define TALL_CURVE_HEIGHT 150

/* For each part: the least room it is designed for, and its size in exports. */
static const struct {
    AnyXY least;
    int width, height;
} SIZES[] = {
    [ANY_PART_SCENE] = {{1000, 490}, 1600, 900}, [ANY_PART_DIAGRAM] = {{620, 360}, 1280, 800},
    [ANY_PART_CURVE] = {{400, 260}, 1000, 640},  [ANY_PART_ESTIMATE] = {{620, 130}, 1280, 300},
    [ANY_PART_LIST] = {{620, 120}, 1280, 260},   [ANY_PART_WORDS] = {{360, 350}, 800, 760},
};

void any_part_default_size(AnyPart part, int *width, int *height)
{
    *width = SIZES[part].width;
    *height = SIZES[part].height;
}

static gboolean shows(const AnyRunPicture *scene, AnyElement element)
{
    return any_shows(scene->view.hidden, element);
}

/* The diagram, above the list and the estimate. */
static void draw_main_column(AnyPainter *painter, AnyRect rect, const AnyRunPicture *scene,
                             const AnyLaneFrame *lane_frame)
{
    const double height = rect.h;
    const gboolean listed =
        any_panel_list_applies(lane_frame->lane) && shows(scene, ANY_ELEMENT_LIST);
    if (shows(scene, ANY_ELEMENT_ESTIMATE))
        any_card_estimate(
            painter,
            any_rect_cut_bottom(&rect, CLAMP((listed ? 0.2 : 0.24) * height, 96, 150), ANY_GAP),
            lane_frame);
    if (listed)
        any_card_list(painter, any_rect_cut_bottom(&rect, CLAMP(0.18 * height, 86, 120), ANY_GAP),
                      lane_frame);
    any_card_known(painter, rect, lane_frame);
}

/* The curve and the words stand beside the main column or, in a tall picture, under it. */
static void draw_one_lane(AnyPainter *painter, AnyRect rect, const AnyRunPicture *scene,
                          const AnyLaneFrame *lane_frame)
{
    const gboolean is_tall = rect.h > rect.w, has_curve = shows(scene, ANY_ELEMENT_ERROR);
    const double words =
        (any_run_picture_has_code(scene) ? any_card_code_height(lane_frame) : 0) +
        (shows(scene, ANY_ELEMENT_WORDS) ? CLAMP(0.42 * rect.h, 210, 250) - 36 : 0);
    AnyRect side =
        words == 0 && !has_curve ? (AnyRect){0}
        : is_tall ? any_rect_cut_bottom(&rect, words + (has_curve ? TALL_CURVE_HEIGHT : 0), ANY_GAP)
                  : any_rect_cut_right(&rect, CLAMP(0.29 * rect.w, 310, 380), ANY_GAP);
    draw_main_column(painter, rect, scene, lane_frame);
    const AnyRect under = has_curve && words > 0
                              ? any_rect_cut_bottom(&side, MIN(words, side.h - 100), ANY_GAP)
                              : side;
    if (has_curve)
        any_card_curve(painter, side, scene);
    if (words > 0)
        any_card_words(painter, under, scene, lane_frame);
}

double any_run_picture_tall_height(const AnyRunPicture *scene)
{
    const guint lanes = any_run_picture_is_by_hand(scene) ? 1 : scene->runs->n_lanes;
    const double curve = shows(scene, ANY_ELEMENT_ERROR) ? TALL_CURVE_HEIGHT : 0;
    if (lanes > 1)
        return 340.0 * lanes + curve;
    return 400 + curve + 40 * shows(scene, ANY_ELEMENT_ESTIMATE) +
           180 * shows(scene, ANY_ELEMENT_WORDS) + (any_run_picture_has_code(scene) ? 160 : 0) +
           90 * (any_panel_list_applies(&scene->runs->lanes[0]) && shows(scene, ANY_ELEMENT_LIST));
}

static void draw_narrow_lane(AnyPainter *painter, AnyRect rect, const AnyRunPicture *scene,
                             const AnyLaneFrame *lane_frame)
{
    const gboolean listed = any_panel_list_applies(lane_frame->lane), is_tall = rect.h > 620;
    AnyRect row = any_rect_cut_bottom(&rect, 156, ANY_GAP);
    any_card_curve(painter, any_rect_cut_right(&row, 0.42 * row.w, ANY_GAP), scene);
    any_card_words(painter, row, scene, lane_frame);
    if (is_tall || !listed)
        any_card_estimate(painter, any_rect_cut_bottom(&rect, 96, ANY_GAP), lane_frame);
    if (listed)
        any_card_list(painter, any_rect_cut_bottom(&rect, 86, ANY_GAP), lane_frame);
    any_card_known(painter, rect, lane_frame);
}

void any_run_picture_paint(AnyPainter *painter, double width, double height, gpointer data)
{
    const AnyRunPicture *scene = data;
    const gboolean whole = scene->part == ANY_PART_SCENE,
                   several = scene->runs->n_lanes > 1 && !any_run_picture_is_by_hand(scene);
    AnyXY least = SIZES[scene->part].least;
    if (scene->is_beside_code && !several)
        least = (AnyXY){NARROW_WIDTH, NARROW_HEIGHT};
    else if (whole && height > width)
        least = (AnyXY){ANY_TALL_WIDTH, any_run_picture_tall_height(scene)};
    else if (whole && scene->view.hidden && !shows(scene, ANY_ELEMENT_CODE))
        least = (AnyXY){several ? least.x : 860, 420};
    if (whole && scene->caption && *scene->caption)
        least.y += 40;
    if (several && !whole && scene->part != ANY_PART_CURVE)
        least = (AnyXY){MAX(least.x, 330.0 * scene->runs->n_lanes), least.y + 20};
    const AnyColour ground = whole || several ? painter->theme->background : painter->theme->card;
    AnyRect rect =
        any_painter_fit(painter, ground, width, height, least, scene->view.large ? 1 : 0.7);
    rect = any_rect_inset(rect, ANY_GAP, ANY_GAP);
    if (whole)
        any_paint_caption(painter, &rect, scene->title, scene->caption);
    if (scene->part == ANY_PART_CURVE) {
        any_card_curve(painter, rect, scene);
        return;
    }
    if (several) {
        any_run_picture_draw_lanes(painter, rect, scene);
        return;
    }

    g_auto(AnyLaneFrame) lane_frame;
    any_lane_frame_init(&lane_frame, scene->runs, 0, scene->position, &scene->view);
    if (scene->line_step > 0 && !scene->view.hide_next)
        any_lane_frame_set_line_step(&lane_frame, scene->runs, scene->line_step);
    if (whole)
        (scene->is_beside_code ? draw_narrow_lane : draw_one_lane)(painter, rect, scene,
                                                                   &lane_frame);
    else if (scene->part == ANY_PART_DIAGRAM)
        any_card_known(painter, rect, &lane_frame);
    else if (scene->part == ANY_PART_ESTIMATE)
        any_card_estimate(painter, rect, &lane_frame);
    else if (scene->part == ANY_PART_LIST)
        any_card_list(painter, rect, &lane_frame);
    else
        any_card_words(painter, rect, scene, &lane_frame);
}
