#include "app/services/background-save.h"

#include "app/services/dialogs.h"
#include "app/services/widget-helpers.h"

typedef struct {
    GWeakRef widget;
    GCancellable *slot; /* its own, so that nothing cancels it */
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
    if (!widget) {
        if (error)
            g_printerr("anysort-gui: %s\n", error->message);
        return;
    }
    g_autofree char *name = g_filename_display_basename(saving->path);
    if (error)
        any_show_failure(widget, _("Cannot Save"), error->message);
    else
        any_toast(widget, _("Saved “%s”"), name);
}

void any_save_in_thread(gpointer widget, const char *path, AnySaveFunc save, gpointer data,
                        GDestroyNotify free_data)
{
    static const AnyWork work = {.run = run_save, .done = on_saved, .free_input = saving_free};
    Saving *saving = g_new(Saving, 1);
    *saving = (Saving){.path = g_strdup(path), .save = save, .data = data, .free_data = free_data};
    g_weak_ref_init(&saving->widget, widget);
    any_work_start(&saving->slot, &work, saving, NULL);
}
