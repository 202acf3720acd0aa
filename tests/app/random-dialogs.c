#include "random-dialogs.h"

#include "app/services/dialogs.h"
#include "driver.h"
#include "gtk-leaks.h"
#include "schedule.h"

/* GTK's file chooser is slow and has threads of its own. So it is shown for only one request in so
 * many, and then cancelled; the others get a path straight away. It also leaks, so where leaks are
 * checked, only the scripted tests show it. */
#define REQUESTS_A_CHOOSER 8

REPLACE(any_choose_file, hold_request);

/* It owns its strings. */
typedef struct {
    GtkWidget *owner;
    GtkFileChooserAction action;
    char *title, *name;
    AnyPathFunc chosen;
} Request;

static Request *pending;

void hold_request(gpointer owner, GtkFileChooserAction action, const char *title, const char *name,
                  AnyPathFunc chosen)
{
    g_assert_null(pending);
    pending = g_new(Request, 1);
    *pending = (Request){owner, action, g_strdup(title), g_strdup(name), chosen};
}

void make_files_to_choose(void)
{
    write_file("sort.lua", "function sort(list, less) table.sort(list, less) end");
    write_file("a script with a name that is far too long for any button.lua",
               "function sort(list, less) table.sort(list, less) end\n"
               "function score(order, x) return order:delta(x) end");
    write_file("table.csv", "Dish,Chef\nFlan,Me\nTart,You\nSoup,Them\n");
    g_free(shell(0, "cd '%s'; cp -r course-v2.lesson termination-v1.json pictures \"$OLDPWD\"",
                 sample("")));
}

/* The caller frees it. */
static char *choose_path(const Request *request, AnyRandom *dice)
{
    static const char *const files[] = {
        "sort.lua",
        "a script with a name that is far too long for any button.lua",
        "table.csv",
        "course-v2.lesson",
        "termination-v1.json",
        "missing.txt"};
    if (request->action == GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER)
        return g_strdup("pictures");
    if (request->action == GTK_FILE_CHOOSER_ACTION_OPEN)
        return g_strdup(files[any_random_below(dice, G_N_ELEMENTS(files))]);
    static guint saved;
    return g_strdup_printf("%u%s", ++saved, strrchr(request->name, '.'));
}

static void answer_request(AnyRandom *dice)
{
    g_autofree Request *request = g_steal_pointer(&pending);
    if (any_random_below(dice, REQUESTS_A_CHOOSER) == 0 && !are_leaks_checked()) {
        note_action("show the file chooser “%s”", request->title);
        real_any_choose_file(request->owner, request->action, request->title, request->name,
                             request->chosen);
        settle();
    } else {
        g_autofree char *name = choose_path(request, dice);
        g_autofree char *path = g_canonicalize_filename(name, NULL);
        note_action("choose %s for “%s”", name, request->title);
        request->chosen(request->owner, path);
    }
    g_free(request->title);
    g_free(request->name);
}

/* Borrowed; NULL if there is none. */
static GtkWindow *find_dialog(void)
{
    GListModel *toplevels = gtk_window_get_toplevels();
    for (guint i = g_list_model_get_n_items(toplevels); i-- > 0;) {
        g_autoptr(GtkWindow) toplevel = g_list_model_get_item(toplevels, i);
        if (gtk_window_get_transient_for(toplevel) && gtk_widget_get_visible(GTK_WIDGET(toplevel)))
            return toplevel;
    }
    return NULL;
}

static gboolean can_accept(GtkWindow *dialog)
{
    return ADW_IS_MESSAGE_DIALOG(dialog) &&
           adw_message_dialog_has_response(ADW_MESSAGE_DIALOG(dialog), "accept") &&
           adw_message_dialog_get_response_enabled(ADW_MESSAGE_DIALOG(dialog), "accept");
}

static void answer_dialog(GtkWindow *dialog, AnyRandom *dice)
{
    const gboolean accepts = can_accept(dialog) && any_random_below(dice, 2) == 0;
    note_action("%s %s", accepts ? "accept" : "close", G_OBJECT_TYPE_NAME(dialog));
    if (accepts) {
        adw_message_dialog_response(ADW_MESSAGE_DIALOG(dialog), "accept");
        gtk_window_destroy(dialog);
    } else if (GTK_IS_FILE_CHOOSER_DIALOG(dialog)) {
        gtk_dialog_response(GTK_DIALOG(dialog), GTK_RESPONSE_CANCEL);
    } else if (gtk_window_get_hide_on_close(dialog)) {
        gtk_window_close(dialog);
    } else {
        gtk_window_destroy(dialog);
    }
}

void answer_dialogs(AnyRandom *dice)
{
    while (pending || find_dialog()) {
        if (pending)
            answer_request(dice);
        else
            answer_dialog(find_dialog(), dice);
    }
}
