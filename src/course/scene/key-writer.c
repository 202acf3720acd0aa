#include "course/scene/key-writer.h"

#include "base/text.h"

#define NOISE_DECIMALS 6

void any_write_text(const AnyKeyWriter *writer, const char *key, const char *text)
{
    g_key_file_set_string(writer->file, writer->group, key, text);
}

void any_write_texts(const AnyKeyWriter *writer, const char *key, GStrv texts)
{
    g_key_file_set_string_list(writer->file, writer->group, key, (const char *const *)texts,
                               g_strv_length(texts));
}

void any_write_number(const AnyKeyWriter *writer, const char *key, guint number)
{
    g_key_file_set_uint64(writer->file, writer->group, key, number);
}

void any_write_list(const AnyKeyWriter *writer, const AnyListSource *list)
{
    if (list->numbers) {
        any_write_text(writer, "List", list->numbers);
        return;
    }
    any_write_number(writer, "Size", list->n);
    any_write_text(writer, "Shape", any_shape_ids[list->shape]);
    any_write_number(writer, "Seed", list->seed);
}

static void write_noise(const AnyKeyWriter *writer, const char *key, double value)
{
    if (value <= 0)
        return;
    g_autoptr(GString) text = g_string_new(NULL);
    any_append_number(text, value, NOISE_DECIMALS);
    any_write_text(writer, key, text->str);
}

void any_write_sort_settings(const AnyKeyWriter *writer, const AnySortSettings *sort_settings)
{
    g_autoptr(GString) curves = g_string_new(NULL);
    for (guint i = 0; i < sort_settings->n_curves; i++) {
        g_autofree char *id = any_curve_id(sort_settings->curves[i]);
        if (i > 0)
            g_string_append_c(curves, ',');
        g_string_append(curves, id);
    }
    any_write_text(writer, "Curves", curves->str);
    any_write_text(writer, "Metric", any_metric_ids[sort_settings->metric]);
    write_noise(writer, "Slips", sort_settings->noise.slips);
    write_noise(writer, "Blur", sort_settings->noise.blur);
}

void any_write_point(const AnyKeyWriter *writer, const AnyView *view)
{
    if (view->focus != ANY_NO_ITEM)
        any_write_number(writer, "Point", view->focus + 1U);
}

void any_write_style(const AnyKeyWriter *writer, const AnyView *view)
{
    any_write_text(writer, "Layout", any_layout_ids[view->layout]);
    if (view->height != ANY_HEIGHT_AUTO)
        any_write_text(writer, "Height", any_height_ids[view->height]);
    any_write_text(writer, "Fill", any_score_ids[view->fill]);
}
