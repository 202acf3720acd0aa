#include "app/dialogs.h"

#include <glib/gi18n-lib.h>

/* The owner holds the dialog under this key, since a native dialog is no widget. */
#define DIALOG_KEY "any-file-chooser"

typedef struct {
    gpointer owner;
    AnyPathFunc chosen;
} Request;

static void drop_dialog(gpointer dialog)
{
    gtk_native_dialog_destroy(dialog);
    g_object_unref(dialog);
}

static void on_response(GtkNativeDialog *dialog, int response, const Request *pending)
{
    const Request request = *pending;
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(dialog))
                                : NULL;
    g_object_set_data(request.owner, DIALOG_KEY, NULL);
    if (file && g_file_peek_path(file))
        request.chosen(request.owner, g_file_peek_path(file));
    else if (file)
        any_show_failure(request.owner, _("Cannot Use That Place"),
                         _("Choose a place on this computer."));
}

void any_choose_file(gpointer owner, GtkFileChooserAction action, const char *title,
                     const char *name, AnyPathFunc chosen)
{
    GtkFileChooserNative *dialog = gtk_file_chooser_native_new(
        title, GTK_WINDOW(gtk_widget_get_root(owner)), action, NULL, NULL);
    Request *request = g_memdup2(&(Request){owner, chosen}, sizeof *request);
    g_object_set_data_full(G_OBJECT(dialog), "request", request, g_free);
    g_object_set_data_full(owner, DIALOG_KEY, dialog, drop_dialog);
    g_signal_connect(dialog, "response", G_CALLBACK(on_response), request);
    if (name)
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(dialog), name);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(dialog), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(dialog));
}

void any_show_failure(gpointer widget, const char *heading, const char *message)
{
    GtkWidget *dialog =
        adw_message_dialog_new(GTK_WINDOW(gtk_widget_get_root(widget)), heading, message);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    adw_message_dialog_set_default_response(ADW_MESSAGE_DIALOG(dialog), "close");
    gtk_window_present(GTK_WINDOW(dialog));
}

AdwMessageDialog *any_new_question(gpointer widget, const char *heading, const char *body,
                                   const char *accept)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(GTK_WINDOW(gtk_widget_get_root(widget)), heading, body));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "accept", accept, NULL);
    adw_message_dialog_set_response_appearance(dialog, "accept", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "accept");
    return dialog;
}
