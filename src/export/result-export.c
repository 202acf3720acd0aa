#include "export/result-export.h"

#include "draw/chart/result-chart.h"
#include "draw/paint/picture-file.h"
#include "files/input.h"
#include "files/output.h"
#include "files/paths.h"

const char *const any_table_format_ids[] = {
    [ANY_TABLE_TEXT] = "text",
    [ANY_TABLE_CSV] = "csv",
    [ANY_TABLE_JSON] = "json",
    NULL,
};

static const char *const EXTENSIONS[] = {
    [ANY_TABLE_TEXT] = "txt",
    [ANY_TABLE_CSV] = "csv",
    [ANY_TABLE_JSON] = "json",
    NULL,
};

/* The caller frees the text. */
static char *format_table(const AnyResult *result, AnyTableFormat format)
{
    switch (format) {
    case ANY_TABLE_JSON:
        return any_result_to_json(result);
    case ANY_TABLE_CSV:
        return any_result_to_csv(result);
    case ANY_TABLE_TEXT:
        break;
    }
    return any_result_to_text(result);
}

gboolean any_result_export_table(const AnyResult *result, AnyTableFormat format, const char *path,
                                 GError **error)
{
    g_autofree char *text = format_table(result, format);
    if (format == ANY_TABLE_TEXT)
        return any_output_write_text(path, text, error);
    return any_output_write(path, text, -1, error);
}

gboolean any_result_export_folder(const AnyResult *result, const char *folder, const char *name,
                                  GError **error)
{
    g_autofree char *stem = g_build_filename(folder, name, NULL);
    for (AnyTableFormat format = 0; EXTENSIONS[format]; format++) {
        g_autofree char *path = g_strjoin(".", stem, EXTENSIONS[format], NULL);
        if (!any_result_export_table(result, format, path, error))
            return FALSE;
    }
    g_autoptr(AnyChart) chart = any_result_chart_new(result);
    AnyPicture picture = {.theme = &any_theme_light, .paint = any_chart_paint, .data = chart};
    any_result_chart_default_size(chart, &picture.width, &picture.height);
    for (AnyPictureFormat format = 0; any_picture_format_ids[format]; format++) {
        g_autofree char *path = g_strjoin(".", stem, any_picture_format_ids[format], NULL);
        if (!any_picture_save(&picture, path, error))
            return FALSE;
    }
    return TRUE;
}

gboolean any_table_format_of(const char *path, AnyTableFormat *format)
{
    if (!path)
        return FALSE;
    const int found = any_extension_find(path, EXTENSIONS, NULL);
    if (found < 0)
        return FALSE;
    *format = found;
    return TRUE;
}

gboolean any_result_export_file(const AnyResult *result, const char *path, GError **error)
{
    AnyTableFormat format = ANY_TABLE_JSON;
    any_table_format_of(path, &format);
    /* A result may replace an older one, even if that was opened as an input. */
    if (format == ANY_TABLE_JSON && any_result_recognise(path))
        any_inputs_remove(path);
    return any_result_export_table(result, format, path, error);
}
