#include "export/web/web-page.h"

#include "files/output.h"

#include <gio/gio.h>

/* Compression and Base64 together leave about a third. */
#define FIRST_BUDGET (5 * (gsize)ANY_MAX_PAGE_BYTES / 2)
#define LEAST_BUDGET (FIRST_BUDGET / 8)

/* From glib-compile-resources. */
GResource *any_web_get_resource(void);

static void append_resource(GString *html, const char *name)
{
    g_autofree char *path = g_strconcat("/org/anysort/Anysort/web/", name, NULL);
    g_autoptr(GBytes) bytes =
        g_resource_lookup_data(any_web_get_resource(), path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    g_string_append(html, g_bytes_get_data(bytes, NULL));
}

/* Each of the arguments is escaped. */
static void G_GNUC_PRINTF(2, 3) append_markup(GString *html, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *markup = g_markup_vprintf_escaped(format, arguments);
    va_end(arguments);
    g_string_append(html, markup);
}

static void append_button(GString *html, const char *id, const char *name, const char *shape)
{
    append_markup(
        html,
        "<button id=\"%s\" title=\"%s\" aria-label=\"%s\"><svg viewBox=\"0 0 16 16\"><path d=\"%s\"/></svg></button>\n",
        id, name, name, shape);
}

/* The style shows one of its two shapes, since WebKit lets no style change a path. */
static void append_play_button(GString *html)
{
    const char *name = _("Play or pause");
    append_markup(html,
                  "<button id=\"play\" title=\"%s\" aria-label=\"%s\"><svg viewBox=\"0 0 16 16\">"
                  "<path id=\"play-shape\" d=\"M3 1.5v13L14 8z\"/>"
                  "<path id=\"pause-shape\" d=\"M3 2h4v12H3zM9 2h4v12H9z\"/></svg></button>\n",
                  name, name);
}

static const char *or_empty(const char *text)
{
    return text ? text : "";
}

static void append_scenes(GString *html, const AnyCourse *course)
{
    const guint length = any_course_length(course);
    append_markup(
        html,
        "<header>\n<nav%s>\n<button id=\"earlier\">%s</button>\n<select id=\"scenes\" aria-label=\"%s\">\n",
        length > 1 ? "" : " hidden", _("Back"), _("Scenes"));
    for (guint i = 0; i < length; i++) {
        const AnyScene *scene = any_course_scene(course, i);
        append_markup(html, "<option>%u. %s</option>\n", i + 1, or_empty(scene->title));
    }
    append_markup(html, "</select>\n<button id=\"later\">%s</button>\n</nav>\n",
                  C_("scene", "Next"));
    for (guint i = 0; i < length; i++) {
        const AnyScene *scene = any_course_scene(course, i);
        append_markup(html, "<section><h1 dir=\"auto\">%s</h1><p dir=\"auto\">%s</p></section>\n",
                      or_empty(scene->title), or_empty(scene->caption));
    }
    g_string_append(html, "</header>\n");
}

static void append_player(GString *html)
{
    append_markup(
        html,
        "<div id=\"task\" hidden><p><b id=\"prompt\"></b><br><span id=\"feedback\" aria-live=\"polite\"></span></p><button id=\"another\">%s</button></div>\n"
        "<div id=\"stage\"><canvas tabindex=\"0\" role=\"img\" aria-label=\"%s\"></canvas><div id=\"tip\" role=\"status\" hidden></div></div>\n"
        "<p id=\"problem\">%s</p>\n<footer id=\"controls\" hidden>\n<p id=\"narration\" aria-live=\"polite\"></p>\n<div>\n",
        _("Another List"), _("The diagram. Up and Down point at an item, and Enter picks it."),
        _("This page needs JavaScript, and a browser of 2023 or later."));
    append_button(html, "first", _("To the start"), "M2 2h2v12H2zM14 2v12L5 8z");
    append_button(html, "back", _("One step back"), "M10 2l1.5 1.5L7 8l4.5 4.5L10 14 4 8z");
    append_play_button(html);
    append_button(html, "forward", _("One step forward"), "M6 2L4.5 3.5 9 8l-4.5 4.5L6 14l6-6z");
    append_button(html, "last", _("To the end"), "M12 2h2v12h-2zM2 2v12l9-6z");
    append_markup(
        html,
        "<input id=\"slider\" type=\"range\" min=\"0\" aria-label=\"%s\">\n<span id=\"status\"></span>\n</div>\n<p id=\"note\"></p>\n</footer>\n",
        _("Step"));
}

/* As gzip in Base64. The caller frees it. */
static char *pack(const GString *json)
{
    g_autoptr(GZlibCompressor) gzip = g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP, -1);
    g_autoptr(GOutputStream) memory = g_memory_output_stream_new_resizable();
    g_autoptr(GOutputStream) stream = g_converter_output_stream_new(memory, G_CONVERTER(gzip));
    g_output_stream_write_all(stream, json->str, json->len, NULL, NULL, NULL);
    g_output_stream_close(stream, NULL, NULL);
    return g_base64_encode(g_memory_output_stream_get_data(G_MEMORY_OUTPUT_STREAM(memory)),
                           g_memory_output_stream_get_data_size(G_MEMORY_OUTPUT_STREAM(memory)));
}

static GString *write_page(const AnyCourse *course, const GString *data)
{
    const char *title = any_course_scene(course, 0)->title;
    GString *html = g_string_new("<!DOCTYPE html>\n");
    /* Translators: the code of your language, for web pages. */
    const char *language = _("en");
    append_markup(html, "<html lang=\"%s\">\n<meta charset=\"utf-8\">\n<title>%s</title>\n",
                  language, title && *title ? title : "Anysort");
    g_string_append(
        html,
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n<style>\n");
    append_resource(html, "page.css");
    g_string_append(html, "</style>\n<main>\n");
    append_scenes(html, course);
    append_player(html);
    g_autofree char *packed = pack(data);
    g_string_append_printf(
        html,
        "</main>\n<script id=\"page-data\" type=\"text/plain\">%s</script>\n<script type=\"module\">\n",
        packed);
    append_resource(html, "canvas.js");
    append_resource(html, "player.js");
    g_string_append(html, "</script>\n</html>\n");
    return html;
}

gboolean any_web_page_save(const AnyCourse *course, const AnyWebOptions *options, const char *path,
                           GError **error)
{
    for (gsize budget = FIRST_BUDGET; budget >= LEAST_BUDGET; budget /= 2) {
        g_autoptr(GString) data = any_page_data_new(course, options, budget, error);
        if (!data)
            return FALSE;
        g_autoptr(GString) html = write_page(course, data);
        if (html->len <= ANY_MAX_PAGE_BYTES)
            return any_output_write(path, html->str, (gssize)html->len, error);
    }
    return any_fail(
        error, ANY_ERROR_LIMIT,
        _("The page would pass its limit of %d MiB. Take fewer scenes, or shorter lists."),
        ANY_MAX_PAGE_BYTES >> 20);
}
