#include "export/result-export.h"

#include "draw/chart/result-chart.h"
#include "draw/paint/picture-file.h"
#include "files/input.h"
#include "files/output.h"
#include "files/paths.h"

const char *const any_table_format_ids[] = {"text", "csv", "json", NULL};
static const char *const EXTENSIONS[] = {"txt", "csv", "json", NULL};

gboolean any_result_export_table(const AnyResult *result, AnyTableFormat format, const char *path,
                                 GError **error)
{
    g_autofree char *text = format == ANY_TABLE_JSON  ? any_result_to_json(result)
                            : format == ANY_TABLE_CSV ? any_result_to_csv(result)
                                                      : any_result_to_text(result);
    return format == ANY_TABLE_TEXT ? any_output_write_text(path, text, error)
                                    : any_output_write(path, text, -1, error);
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
    const int found = path ? any_extension_find(path, EXTENSIONS, NULL) : -1;
    if (found >= 0)
        *format = found;
    return found >= 0;
}

gboolean any_result_export_file(const AnyResult *result, const char *path, GError **error)
{
    AnyTableFormat format = ANY_TABLE_JSON;
    any_table_format_of(path, &format);
    if (format == ANY_TABLE_JSON && any_result_recognise(path))
        any_inputs_remove(path);
    return any_result_export_table(result, format, path, error);
}
