#include "app/explore/script-view.h"

#include <adwaita.h>

#define CURRENT_LINE_TAG "current-line"
#define ERROR_LINE_TAG "error-line"

struct _AnyScriptView {
    GtkSourceView parent;
    GtkTextBuffer *buffer;
    GtkTextMark *scroll_target; /* at the line that was last highlighted */
};

G_DEFINE_FINAL_TYPE(AnyScriptView, any_script_view, GTK_SOURCE_TYPE_VIEW)

char *any_script_view_get_text(AnyScriptView *self)
{
    char *text;
    g_object_get(self->buffer, "text", &text, NULL);
    return text;
}

void any_script_view_load_text(AnyScriptView *self, const char *text)
{
    gtk_text_buffer_begin_irreversible_action(self->buffer);
    gtk_text_buffer_set_text(self->buffer, text, -1);
    gtk_text_buffer_end_irreversible_action(self->buffer);
}

void any_script_view_replace_text(AnyScriptView *self, const char *text)
{
    GtkTextIter start, end;
    gtk_text_buffer_begin_user_action(self->buffer);
    gtk_text_buffer_get_bounds(self->buffer, &start, &end);
    gtk_text_buffer_delete(self->buffer, &start, &end);
    gtk_text_buffer_insert(self->buffer, &start, text, -1);
    gtk_text_buffer_end_user_action(self->buffer);
}

static void highlight_line(AnyScriptView *self, const char *tag, int line)
{
    GtkTextIter start, end;
    gtk_text_buffer_get_bounds(self->buffer, &start, &end);
    gtk_text_buffer_remove_tag_by_name(self->buffer, tag, &start, &end);
    if (line < 1)
        return;
    const int last_line = gtk_text_buffer_get_line_count(self->buffer);
    gtk_text_buffer_get_iter_at_line(self->buffer, &start, MIN(line, last_line) - 1);
    end = start;
    gtk_text_iter_forward_line(&end);
    gtk_text_buffer_apply_tag_by_name(self->buffer, tag, &start, &end);
    gtk_text_buffer_move_mark(self->buffer, self->scroll_target, &start);
    gtk_text_view_scroll_mark_onscreen(GTK_TEXT_VIEW(self), self->scroll_target);
}

void any_script_view_set_current_line(AnyScriptView *self, int line)
{
    highlight_line(self, CURRENT_LINE_TAG, line);
}

void any_script_view_set_error_line(AnyScriptView *self, int line)
{
    highlight_line(self, ERROR_LINE_TAG, line);
}

static void apply_theme(AnyScriptView *self)
{
    const gboolean is_dark = adw_style_manager_get_dark(adw_style_manager_get_default());
    GtkSourceStyleScheme *scheme = gtk_source_style_scheme_manager_get_scheme(
        gtk_source_style_scheme_manager_get_default(), is_dark ? "Adwaita-dark" : "Adwaita");
    gtk_source_buffer_set_style_scheme(GTK_SOURCE_BUFFER(self->buffer), scheme);
}

/* The files that describe Lua are read only once the view is shown, to keep the start quick. */
static void on_map(AnyScriptView *self)
{
    GtkSourceLanguage *lua =
        gtk_source_language_manager_get_language(gtk_source_language_manager_get_default(), "lua");
    gtk_source_buffer_set_language(GTK_SOURCE_BUFFER(self->buffer), lua);
    apply_theme(self);
}

static void constructed(GObject *object)
{
    AnyScriptView *self = ANY_SCRIPT_VIEW(object);
    G_OBJECT_CLASS(any_script_view_parent_class)->constructed(object);

    self->buffer = gtk_text_view_get_buffer(GTK_TEXT_VIEW(self));
    GtkTextIter start;
    gtk_text_buffer_get_start_iter(self->buffer, &start);
    self->scroll_target = gtk_text_buffer_create_mark(self->buffer, NULL, &start, TRUE);
    gtk_text_buffer_create_tag(self->buffer, CURRENT_LINE_TAG, "paragraph-background",
                               "rgba(214,40,140,0.2)", NULL);
    gtk_text_buffer_create_tag(self->buffer, ERROR_LINE_TAG, "paragraph-background",
                               "rgba(224,27,36,0.22)", "underline", PANGO_UNDERLINE_ERROR, NULL);
}

static void any_script_view_class_init(AnyScriptViewClass *class)
{
    G_OBJECT_CLASS(class)->constructed = constructed;
}

static void any_script_view_init(AnyScriptView *self)
{
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(apply_theme), self, G_CONNECT_SWAPPED);
    g_signal_connect(self, "map", G_CALLBACK(on_map), NULL);
}
