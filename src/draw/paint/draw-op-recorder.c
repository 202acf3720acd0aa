#include "draw/paint/draw-op-recorder.h"

#include <math.h>

AnyRecorder *any_recorder_new(AnyXY size)
{
    AnyRecorder *recorder = g_new(AnyRecorder, 1);
    *recorder = (AnyRecorder){g_array_new(FALSE, FALSE, sizeof(AnyDrawOp)),
                              g_array_new(FALSE, FALSE, sizeof(double)),
                              g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev),
                              g_string_chunk_new(4096), .size = size};
    return recorder;
}

void any_recorder_free(AnyRecorder *recorder)
{
    g_array_unref(recorder->draw_ops);
    g_array_unref(recorder->numbers);
    g_ptr_array_unref(recorder->tips);
    g_string_chunk_free(recorder->strings);
    g_free(recorder);
}

static void add_point(const AnyRecorder *self, cairo_t *cr, AnyXY point)
{
    cairo_user_to_device(cr, &point.x, &point.y);
    g_array_append_vals(self->numbers, (double[]){point.x, point.y}, 2);
}

static double scale_of(cairo_t *cr)
{
    cairo_matrix_t matrix;
    cairo_get_matrix(cr, &matrix);
    return hypot(matrix.xx, matrix.yx);
}

/* Its numbers have been added, from dab.first on. */
static void finish_draw_op(const AnyRecorder *self, cairo_t *cr, AnyDrawOp draw_op)
{
    cairo_matrix_t matrix;
    AnyXY from, to;
    cairo_get_matrix(cr, &matrix);
    cairo_identity_matrix(cr);
    cairo_clip_extents(cr, &from.x, &from.y, &to.x, &to.y);
    cairo_set_matrix(cr, &matrix);
    if (to.x - from.x < self->size.x || to.y - from.y < self->size.y)
        draw_op.clip = (AnyRect){from.x, from.y, to.x - from.x, to.y - from.y};
    draw_op.is_upright = fabs(matrix.yx) > fabs(matrix.xx);
    draw_op.line *= scale_of(cr);
    for (guint i = 0; i < G_N_ELEMENTS(draw_op.dashes); i++)
        draw_op.dashes[i] *= scale_of(cr);
    draw_op.text = draw_op.text ? g_string_chunk_insert(self->strings, draw_op.text) : NULL;
    draw_op.tag = self->tag;
    draw_op.count = self->numbers->len - draw_op.first;
    g_array_append_vals(self->draw_ops, &draw_op, draw_op.colour.a > 0);
}

void any_recorder_add(AnyRecorder *recorder, cairo_t *cr, AnyDrawOp draw_op, AnyXY place,
                      const double *lengths, guint count)
{
    draw_op.first = recorder->numbers->len;
    add_point(recorder, cr, place);
    for (guint i = 0; i < count; i++)
        g_array_append_vals(recorder->numbers, &(double){lengths[i] * scale_of(cr)}, 1);
    finish_draw_op(recorder, cr, draw_op);
}

void any_recorder_add_path(AnyRecorder *recorder, cairo_t *cr, AnyDrawOp draw_op)
{
    cairo_path_t *path = cairo_copy_path(cr);
    g_autoptr(GString) operators = g_string_new(NULL);
    draw_op.first = recorder->numbers->len;
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        g_string_append_c(operators, "MLCZ"[path->data[i].header.type]);
        for (int p = 1; p < path->data[i].header.length; p++)
            add_point(recorder, cr, (AnyXY){path->data[i + p].point.x, path->data[i + p].point.y});
    }
    cairo_path_destroy(path);
    cairo_new_path(cr);
    draw_op.text = operators->str;
    finish_draw_op(recorder, cr, draw_op);
}
