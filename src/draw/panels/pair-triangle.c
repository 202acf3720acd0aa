#include "draw/panels/pair-triangle.h"

#include "draw/paint/text.h"
#include "view-model/pair-map.h"

#include <math.h>

#define MAX_ASPECT 2.4 /* of a cell's width over its height */
#define LEAST_CELL 5.0 /* smaller cells are pixels of an image */
#define MAX_BINS 400   /* pixels along a side of that image */
#define KEY_ROW 18.0
#define OPAQUE_PIXEL 0xff000000U

typedef struct {
    AnyPainter *painter;
    const AnyLaneFrame *frame;
    const AnyStep *step;
    AnyPairMap map;
    AnyRect square;
    AnyColour colours[ANY_N_PAIR_STATES];
} Triangle;

static AnyColour colour_of(const AnyTheme *theme, AnyPairState state)
{
    switch (state) {
    case ANY_PAIR_OPEN:
        return any_colour_mix(theme->card, theme->faint, 0.7);
    case ANY_PAIR_WRONG:
        return any_colour_mix(theme->card, theme->wrong, theme->grey ? 0.3 : 0.9);
    case ANY_PAIR_KNOWN:
        return any_colour_mix(theme->card, theme->focus, 0.55);
    default:
        return any_colour_mix(theme->focus, theme->foreground, 0.75);
    }
}

static const char *name_of(AnyPairState state)
{
    static const char *const names[ANY_N_PAIR_STATES] = {
        [ANY_PAIR_OPEN] = N_("open"),
        [ANY_PAIR_WRONG] = N_("open, and guessed wrong"),
        [ANY_PAIR_KNOWN] = N_("known"),
        [ANY_PAIR_SETTLED] = N_("settled by this answer"),
    };
    return _(names[state]);
}

/* A wrong pair is crossed, so that colour is not all that tells it. */
static void draw_cell(AnyPainter *painter, AnyRect cell, AnyPairState state, AnyColour colour)
{
    any_paint_box(painter, cell, cell.h > 12 ? 2 : 0, colour);
    const double reach = 0.24 * MIN(cell.w, cell.h);
    const AnyXY at = {cell.x + cell.w / 2, cell.y + cell.h / 2};
    if (state != ANY_PAIR_WRONG || reach <= 1.4)
        return;
    for (int side = -1; side <= 1; side += 2)
        any_paint_line(painter, (AnyXY){at.x - reach, at.y - side * reach},
                       (AnyXY){at.x + reach, at.y + side * reach}, CLAMP(reach / 2.5, 1, 2.2),
                       any_colour_label(colour));
}

static AnyRect cell_at(const Triangle *triangle, guint p, guint q)
{
    const guint n = triangle->map.n;
    return any_rect_cell(triangle->square, n, n, (n - 1 - q) * n + p, 0);
}

static void draw_cells(const Triangle *triangle)
{
    const double gap = triangle->square.h / triangle->map.n > 9 ? 0.8 : 0.3;
    for (guint q = 1; q < triangle->map.n; q++)
        for (guint p = 0; p < q; p++) {
            const AnyPairState state = any_pair_map_at(&triangle->map, p, q);
            draw_cell(triangle->painter, any_rect_inset(cell_at(triangle, p, q), gap, gap), state,
                      triangle->colours[state]);
        }
}

/* The mean colour of a bin whose @counts of each state are given; a settled pair outweighs the
 * others. */
static guint32 pixel_of(const Triangle *triangle, const guint16 *counts)
{
    static const guint weights[ANY_N_PAIR_STATES] = {
        [ANY_PAIR_OPEN] = 1, [ANY_PAIR_WRONG] = 2, [ANY_PAIR_KNOWN] = 1, [ANY_PAIR_SETTLED] = 8};
    AnyColour sum = {0};
    for (AnyPairState state = 0; state < ANY_N_PAIR_STATES; state++) {
        const double weight = weights[state] * counts[state];
        const AnyColour colour = triangle->colours[state];
        sum = (AnyColour){sum.r + weight * colour.r, sum.g + weight * colour.g,
                          sum.b + weight * colour.b, sum.a + weight};
    }
    if (sum.a == 0)
        return 0;
    const double scale = 255 / sum.a;
    return OPAQUE_PIXEL | (guint32)(scale * sum.r) << 16 | (guint32)(scale * sum.g) << 8 |
           (guint32)(scale * sum.b);
}

static void draw_image(const Triangle *triangle)
{
    const guint n = triangle->map.n;
    const guint size = (n + MAX_BINS - 1) / MAX_BINS; /* the places in a bin */
    const guint bins = (n + size - 1) / size;
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)bins, (int)bins);
    for (guint row = 0; row < bins; row++) {
        guint16 counts[MAX_BINS][ANY_N_PAIR_STATES] = {{0}};
        for (guint q = row * size; q < MIN((row + 1) * size, n); q++)
            for (guint p = 0, bin = 0; p < q; bin++)
                for (const guint end = MIN(p + size, q); p < end; p++)
                    counts[bin][any_pair_map_at(&triangle->map, p, q)]++;
        guint32 *pixels =
            (guint32 *)cairo_image_surface_get_data(image) + (gsize)(bins - 1 - row) * bins;
        for (guint bin = 0; bin <= row; bin++) {
            const gboolean repeats =
                bin > 0 && memcmp(counts[bin], counts[bin - 1], sizeof counts[bin]) == 0;
            pixels[bin] = repeats ? pixels[bin - 1] : pixel_of(triangle, counts[bin]);
        }
    }
    cairo_surface_mark_dirty(image);
    any_paint_image(triangle->painter, image, triangle->square);
    cairo_surface_destroy(image);
}

static void draw_diagonal(const Triangle *triangle)
{
    const AnyHasse *hasse = &triangle->frame->hasse;
    const AnyTheme *theme = triangle->painter->theme;
    for (guint p = 0; p < triangle->map.n; p++) {
        const AnyItem x = triangle->step->estimate[p];
        const AnyRect cell = cell_at(triangle, p, p);
        const gboolean asked =
            any_pair_has(hasse->question, x) && triangle->step == triangle->frame->from;
        any_painter_add_spot(triangle->painter, ANY_SPOT_ITEM, x, cell);
        if (cell.h >= 7.5)
            any_paint_text(triangle->painter,
                           (AnyXY){cell.x + MAX(cell.w / 2 - 7, 2), cell.y + cell.h / 2},
                           hasse->labels[x],
                           (AnyTextStyle){.size = CLAMP(0.7 * cell.h, 9, 17),
                                          .bold = TRUE,
                                          .colour = asked ? theme->question : theme->foreground,
                                          .y = 0.5,
                                          .width = MAX(cell.w, 40)});
    }
}

static guint place_of(const Triangle *triangle, AnyItem x)
{
    guint p = 0;
    while (triangle->step->estimate[p] != x)
        p++;
    return p;
}

static void mark_pair(const Triangle *triangle, AnyPair pair, const char *text, AnyColour colour)
{
    const guint p = place_of(triangle, pair.first), q = place_of(triangle, pair.second);
    AnyRect cell = cell_at(triangle, MIN(p, q), MAX(p, q));
    cell = any_rect_inset(cell, MIN(cell.w / 2 - 4, 0), MIN(cell.h / 2 - 4, 0));
    if (cell.h >= 11)
        any_paint_box(triangle->painter, cell, 2, triangle->painter->theme->card);
    any_paint_frame(triangle->painter, cell, 2, 2, colour);
    if (cell.h >= 11)
        any_paint_text(triangle->painter, (AnyXY){cell.x + cell.w / 2, cell.y + cell.h / 2}, text,
                       any_text_style_centred(CLAMP(0.7 * cell.h, 9, 17), TRUE, colour, cell.w));
}

static void mark_candidates(const Triangle *triangle, const AnyLineStep *line_step)
{
    const AnyTheme *theme = triangle->painter->theme;
    for (guint i = 0; i < line_step->n_pairs; i++) {
        const AnyCandidate candidate = line_step->pairs[i];
        /* This format writes nothing for 0. */
        g_autofree char *figure = g_strdup_printf("%.0u", candidate.rating);
        mark_pair(triangle, candidate.pair, figure,
                  candidate.is_eliminated ? theme->muted : theme->question);
    }
}

static void mark_row_and_column(const Triangle *triangle, AnyItem x)
{
    AnyPainter *painter = triangle->painter;
    const guint p = place_of(triangle, x);
    const AnyRect cell = cell_at(triangle, p, p), square = triangle->square;
    const AnyRect row = {square.x, cell.y, cell.x + cell.w - square.x, cell.h};
    const AnyRect column = {cell.x, square.y, cell.w, cell.y + cell.h - square.y};
    any_paint_frame(painter, row, 2, 1.4, painter->theme->foreground);
    any_paint_frame(painter, column, 2, 1.4, painter->theme->foreground);
}

static void draw_marks(const Triangle *triangle)
{
    const AnyLaneFrame *frame = triangle->frame;
    const AnyHasse *hasse = &frame->hasse;
    if (hasse->question && triangle->step == frame->from)
        mark_pair(triangle, *hasse->question, "?", triangle->painter->theme->question);
    if (hasse->line_step && hasse->line_step->kind == ANY_LINE_STEP_REASON)
        mark_candidates(triangle, hasse->line_step);
    if (frame->view->focus != ANY_NO_ITEM)
        mark_row_and_column(triangle, frame->view->focus);
}

static void draw_key(const Triangle *triangle, AnyRect rect)
{
    static const AnyPairState states[] = {ANY_PAIR_WRONG, ANY_PAIR_OPEN, ANY_PAIR_SETTLED,
                                          ANY_PAIR_KNOWN};
    AnyPainter *painter = triangle->painter;
    AnyTextStyle style = {
        .size = 12, .colour = painter->theme->muted, .x = 1, .y = 0.5, .width = 0.55 * rect.w};
    const AnyRect last = any_rect_cut_bottom(&rect, KEY_ROW, 2);
    any_paint_text(painter, (AnyXY){last.x + last.w, last.y + last.h / 2},
                   _("A cell for each pair; the estimate runs up the diagonal"), style);
    style.colour = painter->theme->foreground;
    style.width = 0.36 * rect.w;
    for (guint i = 0; i < G_N_ELEMENTS(states); i++) {
        AnyRect row = any_rect_cut_bottom(&rect, KEY_ROW, 0);
        const AnyRect sample = any_rect_cut_right(&row, 14, 6);
        draw_cell(painter, any_rect_inset(sample, 0, 2), states[i],
                  colour_of(painter->theme, states[i]));
        any_paint_text_printf(painter, (AnyXY){row.x + row.w, row.y + row.h / 2}, style,
                              _("%s: %u"), name_of(states[i]), triangle->map.counts[states[i]]);
    }
}

void any_paint_pair_key(AnyPainter *painter, AnyRect row)
{
    static const AnyPairState from_right[] = {ANY_PAIR_OPEN, ANY_PAIR_WRONG, ANY_PAIR_KNOWN,
                                              ANY_PAIR_SETTLED};
    const AnyTextStyle style = {
        .size = 12, .colour = painter->theme->foreground, .x = 1, .y = 0.5, .width = row.w / 3};
    for (guint i = 0; i < G_N_ELEMENTS(from_right); i++) {
        const AnyPairState state = from_right[i];
        const AnyRect name = any_paint_text(painter, (AnyXY){row.x + row.w, row.y + row.h / 2},
                                            name_of(state), style);
        const AnyRect sample = {name.x - 18, row.y + row.h / 2 - 7, 14, 14};
        draw_cell(painter, sample, state, colour_of(painter->theme, state));
        any_paint_frame(painter, sample, 2, 0.8, painter->theme->edge);
        row.w = sample.x - 14 - row.x;
    }
}

/* The pairs of the previous answer fade among the known ones, and then those of the new answer
 * flash in the colour of the question. */
static AnyColour settled_colour(const AnyTheme *theme, const AnyLaneFrame *frame)
{
    const double t = frame->hasse.t;
    const AnyColour settled = colour_of(theme, ANY_PAIR_SETTLED);
    if (frame->nearer != frame->to)
        return any_colour_mix(settled, colour_of(theme, ANY_PAIR_KNOWN), any_ease(t, 0, 0.25));
    return any_colour_mix(theme->question, settled, t > 0 ? any_ease(t, 0.6, 1) : 1);
}

void any_paint_pair_triangle(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *frame,
                             gboolean with_key)
{
    /* The items change places only once the new pairs have been seen. */
    Triangle triangle = {
        .painter = painter, .frame = frame, .step = frame->glide < 0.5 ? frame->from : frame->to};
    const guint16 *true_ranks = frame->view->hide_values ? NULL : frame->lane->trace->list->rank;
    any_pair_map_init(&triangle.map, frame->nearer, triangle.step->estimate, true_ranks);
    for (AnyPairState state = 0; state < ANY_N_PAIR_STATES; state++)
        triangle.colours[state] = colour_of(painter->theme, state);
    triangle.colours[ANY_PAIR_SETTLED] = settled_colour(painter->theme, frame);
    const AnyRect room = any_rect_inset(rect, 8, 4);
    const double height = MIN(room.h, 1.4 * room.w);
    const double width = MIN(room.w, MAX_ASPECT * height);
    triangle.square = any_rect_inset(room, (room.w - width) / 2, (room.h - height) / 2);
    if (MIN(width, height) / triangle.map.n >= LEAST_CELL)
        draw_cells(&triangle);
    else
        draw_image(&triangle);
    draw_diagonal(&triangle);
    draw_marks(&triangle);
    if (with_key)
        draw_key(&triangle, rect);
    any_pair_map_clear(&triangle.map);
}
