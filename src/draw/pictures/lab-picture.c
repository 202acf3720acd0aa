#include "draw/pictures/lab-picture.h"

#include "draw/paint/card.h"
#include "draw/paint/fast-shapes.h"
#include "draw/paint/text.h"
#include "draw/panels/all-panels.h"
#include "draw/panels/panel-diagram.h"
#include "draw/pictures/caption.h"

#include <math.h>

#define NAME_WIDTH 62
#define ERROR_WIDTH 62

/* The columns of both tables stand for ranks, and line up. */
static AnyRect rank_columns(AnyRect rect)
{
    any_rect_cut_left(&rect, NAME_WIDTH, 0);
    any_rect_cut_right(&rect, ERROR_WIDTH, 0);
    return rect;
}

static void draw_estimate(AnyPainter *painter, AnyRect row, const AnyLabPicture *picture,
                          const AnyHasse *hasse, const AnyEstimatorResult *result)
{
    const AnyTheme *theme = painter->theme;
    const AnyEstimatorResult *best =
        any_estimator_comparison_find(picture->lab->estimator_comparison, &any_optimal);
    const gboolean is_best = result->expected_error < best->expected_error + 1e-9;
    const guint n = hasse->from.diagram->n;
    const double middle = row.y + row.h / 2;
    const double range = any_hasse_range(hasse);
    const gboolean is_crowded = n > 60;
    any_paint_text(painter, (AnyXY){row.x, middle}, _(result->estimator->name),
                   (AnyTextStyle){.size = 14,
                                  .bold = TRUE,
                                  .colour = theme->foreground,
                                  .y = 0.5,
                                  .width = NAME_WIDTH - 4});
    any_paint_text_printf(painter, (AnyXY){row.x + row.w, middle},
                          (AnyTextStyle){.size = 14,
                                         .bold = is_best,
                                         .colour = theme->foreground,
                                         .x = 1,
                                         .y = 0.5,
                                         .width = ERROR_WIDTH - 4},
                          "%s%.2f", is_best ? "★ " : "", result->expected_error);
    for (guint p = 0; p < n; p++) {
        const AnyItem x = result->estimate[p];
        const AnyRect cell =
            any_rect_inset(any_rect_cell(rank_columns(row), n, 1, p, is_crowded ? 0 : 2), 0, 3.5);
        const AnyColour fill = any_hasse_colour(painter, hasse, picture->view.fill, range, x);
        any_paint_box(painter, cell, is_crowded ? 0 : 4, fill);
        if (cell.w >= 9)
            any_paint_text(
                painter, (AnyXY){cell.x + cell.w / 2, middle}, hasse->labels[x],
                any_text_style_centred(
                    CLAMP(0.7 * cell.w, 9, 14), TRUE,
                    any_colour_fade(any_colour_label(fill), sqrt(any_hasse_strength(hasse, x))),
                    cell.w - 1));
        if (x != best->estimate[p] && !is_best)
            any_paint_box(painter, (AnyRect){cell.x, cell.y + cell.h + 1, cell.w, 2.5}, 0,
                          theme->wrong);
        any_painter_add_spot(painter, ANY_SPOT_ITEM, x, cell);
    }
}

static void draw_estimates(AnyPainter *painter, AnyRect rect, const AnyLabPicture *picture,
                           const AnyHasse *hasse)
{
    const AnyEstimatorComparison *comparison = picture->lab->estimator_comparison;
    const AnyRect inside = any_paint_term_card(painter, rect, _("Estimates"), ANY_TERM_ESTIMATE);
    const AnyRect key = any_paint_card_note(
        painter, rect, 0.75, _("underlined: not as in the optimal one · right: expected error"));
    any_painter_add_spot(painter, ANY_SPOT_TERM, ANY_TERM_EXPECTED, key);
    any_paint_spotlight(painter, rect, &picture->view, &any_estimate_panel);
    for (guint i = 0; i < comparison->n_results; i++)
        draw_estimate(painter, any_rect_cell(inside, 1, comparison->n_results, i, 0), picture,
                      hasse, &comparison->results[i]);
}

/* The square root lets small chances show. */
static AnyColour chance_colour(const AnyTheme *theme, double chance)
{
    return any_colour_mix(theme->card,
                          any_colour_mix(theme->focus, theme->foreground, 0.55 * chance),
                          0.08 + 0.92 * sqrt(chance));
}

static void draw_chances_of_item(AnyPainter *painter, AnyRect row, const AnyExtensions *extensions,
                                 const AnyHasse *hasse, AnyItem x)
{
    const AnyTheme *theme = painter->theme;
    const guint n = extensions->n, median = any_extensions_median(extensions, x);
    const double gap = row.h > 9 ? 1 : 0, strength = any_hasse_strength(hasse, x);
    for (guint rank = 0; rank < n; rank++) {
        const double chance = any_extensions_chance(extensions, x, rank);
        const AnyRect cell = any_rect_inset(any_rect_cell(row, n, 1, rank, 2 * gap), 0, gap / 2);
        const AnyColour fill = any_colour_mix(theme->card, chance_colour(theme, chance), strength);
        const AnyXY centre = {cell.x + cell.w / 2, cell.y + cell.h / 2};
        if (chance == 0)
            continue;
        const AnyFastShapes shapes = any_fast_shapes_begin(painter);
        any_fast_shapes_bar(&shapes, cell, fill);
        any_fast_shapes_end(&shapes);
        if (cell.w >= 17 && cell.h >= 10.5) {
            g_autofree char *text =
                chance < 0.005 ? g_strdup("<1") : g_strdup_printf("%.0f", 100 * chance);
            any_paint_text(painter, centre, text,
                           any_text_style_centred(
                               CLAMP(0.6 * MIN(cell.h, 0.8 * cell.w), 9, 14), rank == median,
                               any_colour_fade(any_colour_label(fill), strength), cell.w));
        }
        if (rank == median && gap > 0)
            any_paint_frame(painter, cell, 0, 1.3, any_colour_fade(theme->foreground, strength));
    }
}

static void draw_chance_key(AnyPainter *painter, AnyRect rect)
{
    static const double chances[] = {1, 0.5, 0.25, 0.1, 0.01};
    const AnyTextStyle style = {
        .size = 11, .colour = painter->theme->muted, .y = 0.5, .width = rect.w - 16};
    for (guint i = 0; i < G_N_ELEMENTS(chances); i++) {
        const AnyRect row = any_rect_cut_top(&rect, 12, 4);
        any_paint_box(painter, (AnyRect){row.x, row.y, 12, 12}, 0,
                      chance_colour(painter->theme, chances[i]));
        any_paint_text_printf(painter, (AnyXY){row.x + 16, row.y + 6}, style, "%.0f %%",
                              100 * chances[i]);
    }
    any_paint_frame(painter, (AnyRect){rect.x, rect.y + 4, 12, 12}, 0, 1.3,
                    painter->theme->foreground);
    any_paint_text(painter, (AnyXY){rect.x + 16, rect.y + 10}, _("median"), style);
}

/* How many ranks lie between two numbers on the axis. */
static guint tick_interval(double column_width)
{
    if (column_width >= 15)
        return 1;
    return column_width >= 5 ? 5 : 20;
}

static void draw_chances(AnyPainter *painter, AnyRect rect,
                         const AnyEstimatorComparison *comparison, const AnyHasse *hasse)
{
    const AnyTheme *theme = painter->theme;
    const guint n = comparison->named->n;
    const AnyItem *rows = any_estimator_comparison_find(comparison, &any_optimal)->estimate;
    g_autofree char *count = any_estimator_comparison_describe(comparison);
    AnyRect inside =
        any_paint_term_card(painter, rect, _("Chance of each rank"), ANY_TERM_EXTENSION);
    const AnyRect aside = any_paint_card_note(painter, rect, 0.62, count);
    any_painter_add_spot(painter, ANY_SPOT_TERM, ANY_TERM_EXTENSION, aside);
    const AnyRect bottom = any_rect_cut_bottom(&inside, 15, 0);
    const AnyRect axis = rank_columns(bottom), grid = rank_columns(inside);
    draw_chance_key(painter, (AnyRect){grid.x + grid.w + 8, grid.y + 2, ERROR_WIDTH, grid.h});

    any_paint_text(
        painter, (AnyXY){inside.x, axis.y + 8}, _("rank"),
        (AnyTextStyle){.size = 11, .colour = theme->muted, .y = 0.5, .width = NAME_WIDTH});
    const guint every = tick_interval(grid.w / n);
    for (guint rank = every; rank <= n; rank += every)
        any_paint_text_printf(painter, (AnyXY){axis.x + axis.w * (rank - 0.5) / n, axis.y + 8},
                              any_text_style_centred(11, FALSE, theme->muted, 0), "%u", rank);

    /* The smallest item is at the bottom, as in the diagram. */
    for (guint p = 0; p < n; p++) {
        const AnyRect row = any_rect_cell(grid, 1, n, n - 1 - p, 0);
        draw_chances_of_item(painter, row, comparison->extensions, hasse, rows[p]);
        if (row.h >= 7)
            any_paint_text(
                painter, (AnyXY){row.x - 6, row.y + row.h / 2}, hasse->labels[rows[p]],
                (AnyTextStyle){.size = CLAMP(0.85 * row.h, 8, 14),
                               .bold = TRUE,
                               .colour = any_colour_fade(theme->foreground,
                                                         any_hasse_strength(hasse, rows[p])),
                               .x = 1,
                               .y = 0.5,
                               .width = NAME_WIDTH - 6});
        any_painter_add_spot(painter, ANY_SPOT_ITEM, rows[p], row);
    }
}

/* The diagram's spots come first, and are in the surface's units. */
static void draw_drag(AnyPainter *painter, const AnyLabPicture *picture, double scale)
{
    for (guint i = 0; i < painter->spots->len; i++) {
        const AnySpot spot = g_array_index(painter->spots, AnySpot, i);
        if (spot.kind != ANY_SPOT_ITEM || spot.id != picture->view.picked)
            continue;
        const AnyXY tip = {picture->pointer.x / scale, picture->pointer.y / scale};
        any_path_arc(painter,
                     (AnyXY){(spot.rect.x + spot.rect.w / 2) / scale,
                             (spot.rect.y + spot.rect.h / 2) / scale},
                     tip, (AnyXY){0, 0});
        any_paint_stroke(painter, 2.4, 6, painter->theme->question);
        any_paint_disc(painter, tip, 4, painter->theme->question);
        return;
    }
}

/* The smallest room that the picture is designed for. */
static AnyXY least_size(const AnyLabPicture *picture, gboolean is_tall)
{
    if (picture->diagram_only)
        return any_diagram_panel.alone.least;
    return is_tall ? (AnyXY){ANY_TALL_WIDTH, 760} : (AnyXY){1000, 520};
}

static void draw_diagram(AnyPainter *painter, AnyRect rect, const AnyLabPicture *picture,
                         const AnyHasse *hasse)
{
    AnyHasse named = any_hasse_named(hasse->from, hasse->labels);
    named.relations = hasse->relations;
    named.hidden = picture->view.hidden;
    any_paint_diagram_card(painter, rect, _("The partial order"), &named, &picture->view);
}

/* The two tables stand beside the diagram or, in a tall picture, under it. */
static void draw_whole(AnyPainter *painter, AnyRect rect, const AnyLabPicture *picture,
                       const AnyHasse *hasse, gboolean is_tall)
{
    const AnyEstimatorComparison *comparison = picture->lab->estimator_comparison;
    any_paint_caption(painter, &rect, picture->title, picture->caption);
    AnyRect side;
    if (is_tall)
        side = any_rect_cut_bottom(&rect, 0.56 * rect.h, ANY_GAP);
    else
        side = any_rect_cut_right(&rect, rect.w / 2, ANY_GAP);
    const double row_height = CLAMP(side.h / 18, 26, 34);
    const AnyRect estimates =
        any_rect_cut_top(&side, 34 + row_height * comparison->n_results, ANY_GAP);
    draw_diagram(painter, rect, picture, hasse);
    draw_estimates(painter, estimates, picture, hasse);
    draw_chances(painter, side, comparison, hasse);
}

void any_lab_paint(AnyPainter *painter, double width, double height, gpointer data)
{
    const AnyLabPicture *picture = data;
    const AnyView *view = &picture->view;
    const AnyEstimatorComparison *comparison = picture->lab->estimator_comparison;
    const AnyPlacedDiagram placed = any_lab_placed_diagram(picture->lab, view->layout);
    g_autofree AnyItemRelation *relations = NULL;
    if (view->focus != ANY_NO_ITEM && view->picked == ANY_NO_ITEM)
        relations = any_diagram_relations(&comparison->named->diagram, view->focus);
    const AnyHasse hasse = {.from = placed,
                            .to = placed,
                            .labels = (const char *const *)comparison->named->names,
                            .relations = relations};

    const gboolean is_tall = height > width;
    const AnyColour background =
        picture->diagram_only ? painter->theme->card : painter->theme->background;
    const AnyRect whole = any_painter_fit(painter, background, width, height,
                                          least_size(picture, is_tall), view->large ? 1 : 0.7);
    const AnyRect rect = any_rect_inset(whole, ANY_GAP, ANY_GAP);
    if (picture->diagram_only)
        draw_diagram(painter, rect, picture, &hasse);
    else
        draw_whole(painter, rect, picture, &hasse, is_tall);
    if (picture->dragging)
        draw_drag(painter, picture, width / whole.w);
}
