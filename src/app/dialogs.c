#include "app/dialogs.h"

#include "app/widgets.h"
#include "app/work.h"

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

typedef struct {
    GWeakRef widget;
    GCancellable *slot;
    char *path;
    AnySaveFunc save;
    gpointer data;
    GDestroyNotify free_data;
} Saving;

static void saving_free(gpointer data)
{
    Saving *saving = data;
    g_weak_ref_clear(&saving->widget);
    saving->free_data(saving->data);
    g_free(saving->path);
    g_free(saving);
}

static gpointer run_save(gpointer data, const AnyStop *stop G_GNUC_UNUSED, GError **error)
{
    const Saving *saving = data;
    saving->save(saving->data, saving->path, error);
    return NULL;
}

static void on_saved(gpointer owner G_GNUC_UNUSED, gpointer data, gpointer result G_GNUC_UNUSED,
                     const GError *error)
{
    Saving *saving = data;
    g_autoptr(GtkWidget) widget = g_weak_ref_get(&saving->widget);
    g_autofree char *name = g_filename_display_basename(saving->path);
    if (widget && error)
        any_show_failure(widget, _("Cannot Save"), error->message);
    else if (error)
        g_printerr("anysort-gui: %s\n", error->message);
    else if (widget)
        any_toast(widget, _("Saved “%s”"), name);
}

void any_save_in_thread(gpointer widget, const char *path, AnySaveFunc save, gpointer data,
                        GDestroyNotify free_data)
{
    static const AnyWork work = {run_save, on_saved, saving_free, NULL};
    Saving *saving = g_new(Saving, 1);
    *saving = (Saving){.path = g_strdup(path), .save = save, .data = data, .free_data = free_data};
    g_weak_ref_init(&saving->widget, widget);
    any_work_start(&saving->slot, &work, saving, NULL);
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
