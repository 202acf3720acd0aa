#include "draw/pictures/lab-picture.h"

#include "draw/paint/card.h"
#include "draw/paint/fast-shapes.h"
#include "draw/paint/text.h"
#include "draw/panels/panels.h"
#include "draw/pictures/run-picture.h"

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

static void draw_verdict(AnyPainter *painter, AnyRect row, const AnyLabPicture *scene,
                         const AnyHasse *hasse, const AnyEstimatorResult *verdict)
{
    const AnyTheme *theme = painter->theme;
    const AnyEstimatorResult *best =
        any_estimator_comparison_find(scene->lab->estimator_comparison, &any_optimal);
    const gboolean is_best = verdict->expected_error < best->expected_error + 1e-9;
    const guint n = hasse->from.diagram->n;
    const double middle = row.y + row.h / 2, range = any_hasse_range(hasse);
    any_paint_text(
        painter, (AnyXY){row.x, middle}, _(verdict->estimator->name),
        (AnyTextStyle){
            .size = 14, .bold = TRUE, .colour = theme->ink, .y = 0.5, .width = NAME_WIDTH - 4});
    any_paint_text_printf(painter, (AnyXY){row.x + row.w, middle},
                          (AnyTextStyle){.size = 14,
                                         .bold = is_best,
                                         .colour = theme->ink,
                                         .x = 1,
                                         .y = 0.5,
                                         .width = ERROR_WIDTH - 4},
                          "%s%.2f", is_best ? "★ " : "", verdict->expected_error);
    for (guint p = 0; p < n; p++) {
        const AnyItem x = verdict->estimate[p];
        const AnyRect cell =
            any_rect_inset(any_rect_cell(rank_columns(row), n, 1, p, n > 60 ? 0 : 2), 0, 3.5);
        const AnyColour fill = any_hasse_colour(painter, hasse, scene->view.fill, range, x);
        any_paint_box(painter, cell, n > 60 ? 0 : 4, fill);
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

static void draw_verdicts(AnyPainter *painter, AnyRect rect, const AnyLabPicture *scene,
                          const AnyHasse *hasse)
{
    const AnyEstimatorComparison *estimator_comparison = scene->lab->estimator_comparison;
    const AnyRect inside = any_paint_term_card(painter, rect, _("Estimates"), ANY_TERM_ESTIMATE);
    any_painter_add_spot(
        painter, ANY_SPOT_TERM, ANY_TERM_EXPECTED,
        any_paint_card_aside(painter, rect, 0.75,
                             _("underlined: not as in the optimal one · right: expected error")));
    any_paint_spotlight(painter, rect, &scene->view, ANY_SPOTLIGHT_ESTIMATE);
    for (guint i = 0; i < estimator_comparison->n_results; i++)
        draw_verdict(painter, any_rect_cell(inside, 1, estimator_comparison->n_results, i, 0),
                     scene, hasse, &estimator_comparison->results[i]);
}

/* The square root lets small chances show. */
static AnyColour heat(const AnyTheme *theme, double chance)
{
    return any_colour_mix(theme->card, any_colour_mix(theme->focus, theme->ink, 0.55 * chance),
                          0.08 + 0.92 * sqrt(chance));
}

static void draw_heat_row(AnyPainter *painter, AnyRect row, const AnyExtensions *extensions,
                          const AnyHasse *hasse, AnyItem x)
{
    const AnyTheme *theme = painter->theme;
    const guint n = extensions->n, median = any_extensions_median(extensions, x);
    const double gap = row.h > 9 ? 1 : 0, strength = any_hasse_strength(hasse, x);
    for (guint rank = 0; rank < n; rank++) {
        const double chance = any_extensions_chance(extensions, x, rank);
        const AnyRect cell = any_rect_inset(any_rect_cell(row, n, 1, rank, 2 * gap), 0, gap / 2);
        const AnyColour fill = any_colour_mix(theme->card, heat(theme, chance), strength);
        const AnyXY centre = {cell.x + cell.w / 2, cell.y + cell.h / 2};
        if (chance == 0)
            continue;
        const AnyFastShapes ink = any_fast_shapes_begin(painter);
        any_fast_shapes_bar(&ink, cell, fill);
        any_fast_shapes_end(&ink);
        if (cell.w >= 17 && cell.h >= 10.5) {
            g_autofree char *text =
                chance < 0.005 ? g_strdup("<1") : g_strdup_printf("%.0f", 100 * chance);
            any_paint_text(painter, centre, text,
                           any_text_style_centred(
                               CLAMP(0.6 * MIN(cell.h, 0.8 * cell.w), 9, 14), rank == median,
                               any_colour_fade(any_colour_label(fill), strength), cell.w));
        }
        if (rank == median && gap > 0)
            any_paint_frame(painter, cell, 0, 1.3, any_colour_fade(theme->ink, strength));
    }
}

static void draw_heat_key(AnyPainter *painter, AnyRect rect)
{
    static const double chances[] = {1, 0.5, 0.25, 0.1, 0.01};
    const AnyTextStyle type = {
        .size = 11, .colour = painter->theme->muted, .y = 0.5, .width = rect.w - 16};
    for (guint i = 0; i < G_N_ELEMENTS(chances); i++) {
        const AnyRect row = any_rect_cut_top(&rect, 12, 4);
        any_paint_box(painter, (AnyRect){row.x, row.y, 12, 12}, 0,
                      heat(painter->theme, chances[i]));
        any_paint_text_printf(painter, (AnyXY){row.x + 16, row.y + 6}, type, "%.0f %%",
                              100 * chances[i]);
    }
    any_paint_frame(painter, (AnyRect){rect.x, rect.y + 4, 12, 12}, 0, 1.3, painter->theme->ink);
    any_paint_text(painter, (AnyXY){rect.x + 16, rect.y + 10}, _("median"), type);
}

static void draw_heat_map(AnyPainter *painter, AnyRect rect,
                          const AnyEstimatorComparison *estimator_comparison, const AnyHasse *hasse)
{
    const AnyTheme *theme = painter->theme;
    const guint n = estimator_comparison->named->n;
    const AnyItem *rows =
        any_estimator_comparison_find(estimator_comparison, &any_optimal)->estimate;
    g_autofree char *count = any_estimator_comparison_describe(estimator_comparison);
    AnyRect inside =
        any_paint_term_card(painter, rect, _("Chance of each rank"), ANY_TERM_EXTENSION);
    any_painter_add_spot(painter, ANY_SPOT_TERM, ANY_TERM_EXTENSION,
                         any_paint_card_aside(painter, rect, 0.62, count));
    const AnyRect axis = rank_columns(any_rect_cut_bottom(&inside, 15, 0)),
                  grid = rank_columns(inside);
    draw_heat_key(painter, (AnyRect){grid.x + grid.w + 8, grid.y + 2, ERROR_WIDTH, grid.h});

    any_paint_text(
        painter, (AnyXY){inside.x, axis.y + 8}, _("rank"),
        (AnyTextStyle){.size = 11, .colour = theme->muted, .y = 0.5, .width = NAME_WIDTH});
    const guint every = grid.w / n >= 15 ? 1 : grid.w / n >= 5 ? 5 : 20;
    for (guint rank = every; rank <= n; rank += every)
        any_paint_text_printf(painter, (AnyXY){axis.x + axis.w * (rank - 0.5) / n, axis.y + 8},
                              any_text_style_centred(11, FALSE, theme->muted, 0), "%u", rank);

    /* The smallest item is at the bottom, as in the diagram. */
    for (guint p = 0; p < n; p++) {
        const AnyRect row = any_rect_cell(grid, 1, n, n - 1 - p, 0);
        draw_heat_row(painter, row, estimator_comparison->extensions, hasse, rows[p]);
        if (row.h >= 7)
            any_paint_text(painter, (AnyXY){row.x - 6, row.y + row.h / 2}, hasse->labels[rows[p]],
                           (AnyTextStyle){.size = CLAMP(0.85 * row.h, 8, 14),
                                          .bold = TRUE,
                                          .colour = any_colour_fade(
                                              theme->ink, any_hasse_strength(hasse, rows[p])),
                                          .x = 1,
                                          .y = 0.5,
                                          .width = NAME_WIDTH - 6});
        any_painter_add_spot(painter, ANY_SPOT_ITEM, rows[p], row);
    }
}

/* The diagram's spots come first, and are in the surface's units. */
static void draw_drag(AnyPainter *painter, const AnyLabPicture *scene, double scale)
{
    for (guint i = 0; i < painter->spots->len; i++) {
        const AnySpot spot = g_array_index(painter->spots, AnySpot, i);
        if (spot.kind != ANY_SPOT_ITEM || spot.id != scene->view.picked)
            continue;
        const AnyXY tip = {scene->pointer.x / scale, scene->pointer.y / scale};
        any_path_arc(painter,
                     (AnyXY){(spot.rect.x + spot.rect.w / 2) / scale,
                             (spot.rect.y + spot.rect.h / 2) / scale},
                     tip, (AnyXY){0, 0});
        any_paint_stroke(painter, 2.4, 6, painter->theme->question);
        any_paint_disc(painter, tip, 4, painter->theme->question);
        return;
    }
}

void any_lab_paint(AnyPainter *painter, double width, double height, gpointer data)
{
    const AnyLabPicture *scene = data;
    const AnyEstimatorComparison *estimator_comparison = scene->lab->estimator_comparison;
    const AnyDiagram *diagram = &estimator_comparison->named->diagram;
    const AnyPlacedDiagram pose = any_lab_placed_diagram(scene->lab, scene->view.layout);
    g_autofree AnyItemRelation *kin =
        scene->view.focus == ANY_NO_ITEM || scene->view.picked != ANY_NO_ITEM
            ? NULL
            : any_diagram_relations(diagram, scene->view.focus);
    const AnyHasse hasse = {
        pose, pose, .labels = (const char *const *)estimator_comparison->named->names, .kin = kin};

    const AnyRect whole = any_painter_fit(
        painter, scene->diagram_only ? painter->theme->card : painter->theme->background, width,
        height,
        scene->diagram_only ? (AnyXY){620, 360}
        : height > width    ? (AnyXY){ANY_TALL_WIDTH, 760}
                            : (AnyXY){1000, 520},
        scene->view.large ? 1 : 0.7);
    AnyRect rect = any_rect_inset(whole, ANY_GAP, ANY_GAP), side = {0};
    if (!scene->diagram_only) {
        any_paint_caption(painter, &rect, scene->title, scene->caption);
        side = height > width ? any_rect_cut_bottom(&rect, 0.56 * rect.h, ANY_GAP)
                              : any_rect_cut_right(&rect, rect.w / 2, ANY_GAP);
    }
    AnyHasse drawn = any_hasse_named(pose, hasse.labels);
    drawn.kin = kin;
    drawn.hidden = scene->view.hidden;
    any_panel_diagram(painter, rect, _("The partial order"), &drawn, &scene->view);
    if (!scene->diagram_only) {
        draw_verdicts(
            painter,
            any_rect_cut_top(
                &side, 34 + CLAMP(side.h / 18, 26, 34) * estimator_comparison->n_results, ANY_GAP),
            scene, &hasse);
        draw_heat_map(painter, side, estimator_comparison, &hasse);
    }
    if (scene->dragging)
        draw_drag(painter, scene, width / whole.w);
}
