#include "draw/paint/draw-op-recorder.h"

#include <math.h>

AnyRecorder *any_recorder_new(AnyXY size)
{
    AnyRecorder *recorder = g_new(AnyRecorder, 1);
    *recorder = (AnyRecorder){g_array_new(FALSE, FALSE, sizeof(AnyDab)),
                              g_array_new(FALSE, FALSE, sizeof(double)),
                              g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev),
                              g_string_chunk_new(4096), .size = size};
    return recorder;
}

void any_recorder_free(AnyRecorder *recorder)
{
    g_array_unref(recorder->dabs);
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
static void finish_dab(const AnyRecorder *self, cairo_t *cr, AnyDab dab)
{
    cairo_matrix_t matrix;
    AnyXY from, to;
    cairo_get_matrix(cr, &matrix);
    cairo_identity_matrix(cr);
    cairo_clip_extents(cr, &from.x, &from.y, &to.x, &to.y);
    cairo_set_matrix(cr, &matrix);
    if (to.x - from.x < self->size.x || to.y - from.y < self->size.y)
        dab.clip = (AnyRect){from.x, from.y, to.x - from.x, to.y - from.y};
    dab.is_upright = fabs(matrix.yx) > fabs(matrix.xx);
    dab.line *= scale_of(cr);
    for (guint i = 0; i < G_N_ELEMENTS(dab.dashes); i++)
        dab.dashes[i] *= scale_of(cr);
    dab.text = dab.text ? g_string_chunk_insert(self->strings, dab.text) : NULL;
    dab.tag = self->tag;
    dab.count = self->numbers->len - dab.first;
    g_array_append_vals(self->dabs, &dab, dab.colour.a > 0);
}

void any_recorder_add(AnyRecorder *recorder, cairo_t *cr, AnyDab dab, AnyXY place,
                      const double *lengths, guint count)
{
    dab.first = recorder->numbers->len;
    add_point(recorder, cr, place);
    for (guint i = 0; i < count; i++)
        g_array_append_vals(recorder->numbers, &(double){lengths[i] * scale_of(cr)}, 1);
    finish_dab(recorder, cr, dab);
}

void any_recorder_add_path(AnyRecorder *recorder, cairo_t *cr, AnyDab dab)
{
    cairo_path_t *path = cairo_copy_path(cr);
    g_autoptr(GString) operators = g_string_new(NULL);
    dab.first = recorder->numbers->len;
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        g_string_append_c(operators, "MLCZ"[path->data[i].header.type]);
        for (int p = 1; p < path->data[i].header.length; p++)
            add_point(recorder, cr, (AnyXY){path->data[i + p].point.x, path->data[i + p].point.y});
    }
    cairo_path_destroy(path);
    cairo_new_path(cr);
    dab.text = operators->str;
    finish_dab(recorder, cr, dab);
}
