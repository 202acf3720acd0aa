#include "draw/paint/draw-op-recorder.h"

#include <math.h>

const char *const any_draw_op_kind_names[ANY_N_DRAW_OP_KINDS] = {
    [ANY_DRAW_OP_PATH] = "path", [ANY_DRAW_OP_BOX] = "box",     [ANY_DRAW_OP_DISC] = "disc",
    [ANY_DRAW_OP_TEXT] = "text", [ANY_DRAW_OP_IMAGE] = "image",
};

const AnyLayerInfo any_layers[ANY_N_LAYERS] = {
    [ANY_LAYER_STILL] = {.name = "still", .has_items = FALSE},
    [ANY_LAYER_NODE] = {.name = "node", .has_items = TRUE},
    [ANY_LAYER_HALO] = {.name = "halo", .has_items = TRUE},
    [ANY_LAYER_EDGE] = {.name = "edge", .has_items = TRUE},
    [ANY_LAYER_ANSWER] = {.name = "answer", .has_items = TRUE},
    [ANY_LAYER_BAR] = {.name = "bar", .has_items = TRUE},
    [ANY_LAYER_CELL] = {.name = "cell", .has_items = TRUE},
    [ANY_LAYER_CURSOR] = {.name = "cursor", .has_items = FALSE},
};

AnyRecorder *any_recorder_new(AnyXY size)
{
    AnyRecorder *recorder = g_new0(AnyRecorder, 1);
    recorder->draw_ops = g_array_new(FALSE, FALSE, sizeof(AnyDrawOp));
    recorder->numbers = g_array_new(FALSE, FALSE, sizeof(double));
    recorder->tooltips = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    recorder->strings = g_string_chunk_new(4096);
    recorder->tag.layer = ANY_LAYER_STILL;
    recorder->size = size;
    return recorder;
}

void any_recorder_free(AnyRecorder *recorder)
{
    g_array_unref(recorder->draw_ops);
    g_array_unref(recorder->numbers);
    g_ptr_array_unref(recorder->tooltips);
    g_string_chunk_free(recorder->strings);
    g_free(recorder);
}

static void add_number(AnyRecorder *recorder, double number)
{
    g_array_append_val(recorder->numbers, number);
}

static void add_point(AnyRecorder *recorder, cairo_t *cr, AnyXY point)
{
    cairo_user_to_device(cr, &point.x, &point.y);
    add_number(recorder, point.x);
    add_number(recorder, point.y);
}

/* How many units of the surface make one unit of @cr. */
static double scale_of(cairo_t *cr)
{
    cairo_matrix_t matrix;
    cairo_get_matrix(cr, &matrix);
    return hypot(matrix.xx, matrix.yx);
}

static gboolean is_turned_vertical(cairo_t *cr)
{
    cairo_matrix_t matrix;
    cairo_get_matrix(cr, &matrix);
    return fabs(matrix.yx) > fabs(matrix.xx);
}

/* In the units of the surface; of no width if it is the whole surface. */
static AnyRect clip_of(const AnyRecorder *recorder, cairo_t *cr)
{
    cairo_matrix_t matrix;
    AnyXY from, to;
    cairo_get_matrix(cr, &matrix);
    cairo_identity_matrix(cr);
    cairo_clip_extents(cr, &from.x, &from.y, &to.x, &to.y);
    cairo_set_matrix(cr, &matrix);

    const AnyRect clip = {from.x, from.y, to.x - from.x, to.y - from.y};
    if (clip.w < recorder->size.x || clip.h < recorder->size.y)
        return clip;
    return (AnyRect){0};
}

/* Adds @draw_op, whose numbers are those added from @first_number on, unless it is invisible. */
static void finish_draw_op(AnyRecorder *recorder, cairo_t *cr, AnyDrawOp draw_op,
                           guint first_number)
{
    const double scale = scale_of(cr);
    draw_op.line_width *= scale;
    for (guint i = 0; i < ANY_DASH_LENGTHS; i++)
        draw_op.dashes[i] *= scale;
    if (draw_op.text)
        draw_op.text = g_string_chunk_insert(recorder->strings, draw_op.text);
    draw_op.is_vertical = is_turned_vertical(cr);
    draw_op.tag = recorder->tag;
    draw_op.clip = clip_of(recorder, cr);
    draw_op.first_number = first_number;
    draw_op.n_numbers = recorder->numbers->len - first_number;
    if (draw_op.colour.a > 0)
        g_array_append_val(recorder->draw_ops, draw_op);
}

void any_recorder_add(AnyRecorder *recorder, cairo_t *cr, AnyDrawOp draw_op, AnyXY point,
                      const double *lengths, guint n_lengths)
{
    const guint first_number = recorder->numbers->len;
    add_point(recorder, cr, point);
    for (guint i = 0; i < n_lengths; i++)
        add_number(recorder, lengths[i] * scale_of(cr));
    finish_draw_op(recorder, cr, draw_op, first_number);
}

void any_recorder_add_path(AnyRecorder *recorder, cairo_t *cr, AnyDrawOp draw_op)
{
    static const char svg_operators[] = {
        [CAIRO_PATH_MOVE_TO] = 'M',
        [CAIRO_PATH_LINE_TO] = 'L',
        [CAIRO_PATH_CURVE_TO] = 'C',
        [CAIRO_PATH_CLOSE_PATH] = 'Z',
    };
    const guint first_number = recorder->numbers->len;
    g_autoptr(GString) operators = g_string_new(NULL);
    cairo_path_t *path = cairo_copy_path(cr);
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        /* Each segment is a header, followed by its points. */
        const cairo_path_data_t *segment = &path->data[i];
        g_string_append_c(operators, svg_operators[segment->header.type]);
        for (int p = 1; p < segment->header.length; p++)
            add_point(recorder, cr, (AnyXY){segment[p].point.x, segment[p].point.y});
    }
    cairo_path_destroy(path);
    cairo_new_path(cr);

    draw_op.kind = ANY_DRAW_OP_PATH;
    draw_op.text = operators->str;
    finish_draw_op(recorder, cr, draw_op, first_number);
}
