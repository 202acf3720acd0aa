#include "app/widgets/script-menu.h"

#include "app/services/background-work.h"
#include "app/services/dialogs.h"
#include "script/name-lookup.h"

#define KEY "any-script-menu"

typedef struct {
    gboolean estimators;
    AnyScriptFunc *chosen;
    gpointer owner;
    GCancellable *loading;
} Menu;

static gpointer load(gpointer name, const AnyStop *stop G_GNUC_UNUSED, GError **error)
{
    const AnyScript *script = any_script_shipped(name);
    return (gpointer)(script ? script : any_script_load(name, error));
}

static void on_loaded(gpointer button, gpointer name G_GNUC_UNUSED, gpointer result,
                      const GError *error)
{
    const Menu *menu = g_object_get_data(button, KEY);
    const AnyScript *script = result;
    g_autoptr(GError) misfit = NULL;
    if (script && menu->estimators)
        any_script_estimator(script, &misfit);
    if (error || misfit)
        any_show_failure(button, _("Cannot Use the Script"), (error ? error : misfit)->message);
    else
        menu->chosen(menu->owner, script);
}

static void start_loading(gpointer button, const char *name)
{
    static const AnyWork work = {load, on_loaded, g_free, NULL};
    Menu *menu = g_object_get_data(button, KEY);
    if (*name)
        any_work_start(&menu->loading, &work, g_strdup(name), button);
    else
        menu->chosen(menu->owner, NULL);
}

static void on_named(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, gpointer button)
{
    start_loading(button, g_variant_get_string(name, NULL));
}

static void on_open(GSimpleAction *action G_GNUC_UNUSED, GVariant *unused G_GNUC_UNUSED,
                    gpointer button)
{
    any_choose_file(button, GTK_FILE_CHOOSER_ACTION_OPEN, _("Open a Script"), NULL, start_loading);
}

static void append_named(GMenu *model, const char *label, const char *name)
{
    g_autofree char *action = g_strconcat("script.load::", name, NULL);
    g_menu_append(model, label, action);
}

GtkWidget *any_script_menu_new(gboolean estimators, AnyScriptFunc *chosen, gpointer owner)
{
    static const GActionEntry entries[] = {{"load", on_named, .parameter_type = "s"},
                                           {"open", on_open, .parameter_type = NULL}};
    g_autoptr(GMenu) model = g_menu_new();
    if (estimators)
        append_named(model, _("No Script"), "");
    for (const char *const *id = any_shipped_ids; *id; id++) {
        const AnyScript *script = any_script_shipped(*id);
        if (!estimators || !any_script_is_algorithm(script))
            append_named(model, _(script->algorithm.name), *id);
    }
    g_menu_append(model, _("Open Script…"), "script.open");

    GtkWidget *button = g_object_new(GTK_TYPE_MENU_BUTTON, "name", "script-menu", "label",
                                     _("Add Script"), "menu-model", model, NULL);
    Menu *menu = g_new(Menu, 1);
    *menu = (Menu){estimators, chosen, owner, NULL};
    g_object_set_data_full(G_OBJECT(button), KEY, menu, g_free);
    g_signal_connect_swapped(button, "destroy", G_CALLBACK(any_work_cancel), &menu->loading);
    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(actions), entries, G_N_ELEMENTS(entries), button);
    gtk_widget_insert_action_group(button, "script", G_ACTION_GROUP(actions));
    return button;
}
