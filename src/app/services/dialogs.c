#include "app/services/dialogs.h"

#include <glib/gi18n-lib.h>

/* The owner holds the request under this key, since a native dialog is no widget. */
#define REQUEST_KEY "any-file-chooser"

typedef struct {
    gpointer owner;
    AnyPathFunc chosen;
    GtkNativeDialog *dialog;
    char *extension; /* of the suggested name, with its dot; NULL if there is none */
    GCancellable *cancellable;
} Request;

static void request_free(gpointer data)
{
    Request *request = data;
    g_cancellable_cancel(request->cancellable);
    g_object_unref(request->cancellable);
    gtk_native_dialog_destroy(request->dialog);
    g_object_unref(request->dialog);
    g_free(request->extension);
    g_free(request);
}

/* Frees @pending. @file is NULL if the dialog was cancelled. */
static void finish(const Request *pending, GFile *file)
{
    const Request request = *pending;
    g_object_set_data(request.owner, REQUEST_KEY, NULL);
    if (!file)
        return;
    const char *path = any_require_local(request.owner, file);
    if (path)
        request.chosen(request.owner, path);
}

/* The name has been completed with an extension. If such a file exists, the dialog is shown again,
 * since it has not yet asked about replacing that one. */
static void on_completed_name_checked(GObject *source, GAsyncResult *result, gpointer data)
{
    GFile *file = G_FILE(source);
    g_autoptr(GError) error = NULL;
    g_autoptr(GFileInfo) existing = g_file_query_info_finish(file, result, &error);
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    const Request *request = data;
    if (!existing) {
        finish(request, file);
        return;
    }
    g_autoptr(GFile) folder = g_file_get_parent(file);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(request->dialog);
    gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    gtk_file_chooser_set_current_name(chooser, g_file_info_get_display_name(existing));
    gtk_native_dialog_show(request->dialog);
}

/* @path is absolute. */
static gboolean has_extension(const char *path)
{
    const char *name = strrchr(path, '/');
    return strchr(name, '.') != NULL;
}

static void on_response(GtkFileChooser *chooser, int response, Request *request)
{
    g_autoptr(GFile) file = NULL;
    if (response == GTK_RESPONSE_ACCEPT)
        file = gtk_file_chooser_get_file(chooser);
    const char *path = file ? g_file_peek_path(file) : NULL;
    if (!path || !request->extension || has_extension(path)) {
        finish(request, file);
        return;
    }
    g_autofree char *completed_path = g_strconcat(path, request->extension, NULL);
    g_autoptr(GFile) completed = g_file_new_for_path(completed_path);
    g_file_query_info_async(completed, G_FILE_ATTRIBUTE_STANDARD_DISPLAY_NAME,
                            G_FILE_QUERY_INFO_NONE, G_PRIORITY_DEFAULT, request->cancellable,
                            on_completed_name_checked, request);
}

void any_choose_file(gpointer owner, GtkFileChooserAction action, const char *title,
                     const char *name, AnyPathFunc chosen)
{
    GtkFileChooserNative *dialog = gtk_file_chooser_native_new(
        title, GTK_WINDOW(gtk_widget_get_root(owner)), action, NULL, NULL);
    Request *request = g_new(Request, 1);
    *request = (Request){
        .owner = owner,
        .chosen = chosen,
        .dialog = GTK_NATIVE_DIALOG(dialog),
        .extension = name ? g_strdup(strrchr(name, '.')) : NULL,
        .cancellable = g_cancellable_new(),
    };
    g_object_set_data_full(owner, REQUEST_KEY, request, request_free);
    g_signal_connect(dialog, "response", G_CALLBACK(on_response), request);
    if (name)
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(dialog), name);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(dialog), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(dialog));
}

const char *any_require_local(gpointer widget, GFile *file)
{
    const char *path = g_file_peek_path(file);
    if (!path)
        any_show_failure(widget, _("Cannot Use That Place"), _("Choose a place on this computer."));
    return path;
}

static GtkWidget *new_message(gpointer widget, const char *heading, const char *body)
{
    GtkWidget *dialog = adw_message_dialog_new(GTK_WINDOW(gtk_widget_get_root(widget)), NULL, NULL);
    /* The heading is part of the body, since libadwaita 1.7 measures a real one at widths that make
     * GTK 4.18 warn. */
    const char *separator = body ? "\n\n" : "";
    adw_message_dialog_format_body_markup(ADW_MESSAGE_DIALOG(dialog),
                                          "<span size='x-large' weight='bold'>%s</span>%s%s",
                                          heading, separator, body ? body : "");
    gtk_accessible_update_property(GTK_ACCESSIBLE(dialog), GTK_ACCESSIBLE_PROPERTY_LABEL, heading,
                                   -1);
    return dialog;
}

void any_show_failure(gpointer widget, const char *heading, const char *message)
{
    GtkWidget *dialog = new_message(widget, heading, message);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    adw_message_dialog_set_default_response(ADW_MESSAGE_DIALOG(dialog), "close");
    gtk_window_present(GTK_WINDOW(dialog));
}

AdwMessageDialog *any_question_dialog_new(gpointer widget, const char *heading, const char *body,
                                          const char *accept)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(new_message(widget, heading, body));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "accept", accept, NULL);
    adw_message_dialog_set_response_appearance(dialog, "accept", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "accept");
    return dialog;
}
