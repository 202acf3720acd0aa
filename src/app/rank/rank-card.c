#include "app/rank/rank-card.h"

#include "app/rank/thumbnail.h"
#include "app/services/background-work.h"

#define PICTURE_SIDE 1000 /* pixels, at most */
#define LONG_NAME 40      /* characters */
#define NAME_LINES 3
#define LONG_NAME_LINES 5 /* in a smaller font */

struct _AnyRankCard {
    GtkButton parent;
    GtkLabel *name, *details, *hint;
    GtkPicture *picture;
    GCancellable *decoding;
};

G_DEFINE_FINAL_TYPE(AnyRankCard, any_rank_card, GTK_TYPE_BUTTON)

static gpointer decode(gpointer path, const AnyStop *stop, GError **error)
{
    return any_thumbnail_load(path, PICTURE_SIDE, stop, error);
}

static void on_decoded(gpointer owner, gpointer path, gpointer result, const GError *error)
{
    AnyRankCard *self = owner;
    g_autoptr(GdkPaintable) texture = result;
    gtk_picture_set_paintable(self->picture, texture);
    if (texture)
        return;
    g_autofree char *file = g_filename_display_basename(path);
    g_autofree char *hint = g_strdup_printf(_("The picture “%s” cannot be read"), file);
    const gboolean is_too_large = g_error_matches(error, ANY_ERROR, ANY_ERROR_LIMIT);
    gtk_label_set_text(self->hint, is_too_large ? error->message : hint);
}

void any_rank_card_clear_picture(AnyRankCard *self)
{
    any_work_cancel(&self->decoding);
    gtk_picture_set_paintable(self->picture, NULL);
}

static int count_name_lines(gboolean has_picture, gboolean is_long, gboolean has_details)
{
    if (has_picture)
        return 1;
    const int lines = is_long ? LONG_NAME_LINES : NAME_LINES;
    return has_details ? lines - 1 : lines;
}

void any_rank_card_show(AnyRankCard *self, const AnyStanding *item, const char *key)
{
    const char *name = item->name, *picture = item->picture;
    g_autofree char *details = any_details_summary(item->details);
    static const AnyWork work = {
        .run = decode, .done = on_decoded, .free_input = g_free, .free_result = g_object_unref};
    const gboolean is_long = g_utf8_strlen(name, -1) > LONG_NAME;
    const gboolean is_small = picture || is_long;
    gtk_label_set_text(self->name, name);
    gtk_label_set_lines(self->name, count_name_lines(picture != NULL, is_long, *details != 0));
    gtk_widget_set_vexpand(GTK_WIDGET(self->name), !picture);
    gtk_widget_set_css_classes(GTK_WIDGET(self->name),
                               (const char *[]){"name", is_small ? "long" : NULL, NULL});
    gtk_widget_set_tooltip_text(GTK_WIDGET(self), is_long ? name : NULL);
    gtk_label_set_text(self->details, details);
    gtk_widget_set_visible(GTK_WIDGET(self->details), *details != 0);
    gtk_label_set_text(self->hint, key);
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->picture)), picture != NULL);
    /* Pictures deserve the room that the diagram would take. */
    gtk_widget_set_vexpand(GTK_WIDGET(self), picture != NULL);
    any_rank_card_clear_picture(self);
    if (picture)
        any_work_start(&self->decoding, &work, g_strdup(picture), self);
}

static void dispose(GObject *object)
{
    any_work_cancel(&ANY_RANK_CARD(object)->decoding);
    G_OBJECT_CLASS(any_rank_card_parent_class)->dispose(object);
}

static void any_rank_card_class_init(AnyRankCardClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void any_rank_card_init(AnyRankCard *self)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 4));
    /* In an overlay, the picture's own size does not shift the layout from one question to the
     * next. */
    GtkOverlay *frame =
        g_object_new(GTK_TYPE_OVERLAY, "vexpand", TRUE, "height-request", 120, NULL);
    self->picture = g_object_new(GTK_TYPE_PICTURE, "name", "picture", NULL);
    /* Without a least width, GTK 4.8 warns if one letter is narrower than the ellipsis. */
    self->name = g_object_new(GTK_TYPE_LABEL, "width-chars", 4, "wrap", TRUE, "wrap-mode",
                              PANGO_WRAP_WORD_CHAR, "ellipsize", PANGO_ELLIPSIZE_END, "justify",
                              GTK_JUSTIFY_CENTER, "max-width-chars", 20, NULL);
    self->details =
        g_object_new(GTK_TYPE_LABEL, "name", "details", "width-chars", 4, "wrap", TRUE, "wrap-mode",
                     PANGO_WRAP_WORD_CHAR, "lines", 2, "ellipsize", PANGO_ELLIPSIZE_END, "justify",
                     GTK_JUSTIFY_CENTER, "max-width-chars", 20, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->details), "details");
    self->hint = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                              "max-width-chars", 20, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->hint), "dim-label");
    gtk_overlay_add_overlay(frame, GTK_WIDGET(self->picture));
    gtk_box_append(box, GTK_WIDGET(frame));
    gtk_box_append(box, GTK_WIDGET(self->name));
    gtk_box_append(box, GTK_WIDGET(self->details));
    gtk_box_append(box, GTK_WIDGET(self->hint));
    g_object_set(self, "child", box, "height-request", 170, "css-classes",
                 (const char *[]){"card", "choice", NULL}, NULL);
}
