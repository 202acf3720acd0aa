#include "app/widgets/script-menu.h"

#include "app/services/background-work.h"
#include "app/services/dialogs.h"
#include "script/name-lookup.h"

#define STATE_KEY "any-script-menu" /* the object data under which a button keeps its MenuState */
#define NO_SCRIPT ""                /* the target of the item "No Script" */

typedef struct {
    gboolean estimators_only;
    AnyScriptFunc *on_chosen;
    gpointer owner;
    GCancellable *loading;
} MenuState;

/* @name is the id of a shipped script, or else a path. */
static gpointer load_in_thread(gpointer name, const AnyStop *stop G_GNUC_UNUSED, GError **error)
{
    const AnyScript *script = any_script_shipped(name);
    if (!script)
        script = any_script_load(name, error);
    return (gpointer)script;
}

static void show_error(GtkWidget *button, const GError *error)
{
    any_show_failure(button, _("Cannot Use the Script"), error->message);
}

static void on_loaded(gpointer button, gpointer name G_GNUC_UNUSED, gpointer script,
                      const GError *error)
{
    const MenuState *state = g_object_get_data(button, STATE_KEY);
    if (error) {
        show_error(button, error);
        return;
    }
    g_autoptr(GError) kind_error = NULL;
    if (state->estimators_only && !any_script_estimator(script, &kind_error)) {
        show_error(button, kind_error);
        return;
    }
    state->on_chosen(state->owner, script);
}

static void choose_script(gpointer button, const char *name)
{
    static const AnyWork work = {.run = load_in_thread, .done = on_loaded, .free_input = g_free};
    MenuState *state = g_object_get_data(button, STATE_KEY);
    if (g_str_equal(name, NO_SCRIPT))
        state->on_chosen(state->owner, NULL);
    else
        any_work_start(&state->loading, &work, g_strdup(name), button);
}

static void on_load(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, gpointer button)
{
    choose_script(button, g_variant_get_string(name, NULL));
}

static void on_open(GSimpleAction *action G_GNUC_UNUSED, GVariant *unused G_GNUC_UNUSED,
                    gpointer button)
{
    any_choose_file(button, GTK_FILE_CHOOSER_ACTION_OPEN, _("Open a Script"), NULL, choose_script);
}

static void append_script_item(GMenu *menu, const char *label, const char *name)
{
    g_autofree char *action = g_strconcat("script.load::", name, NULL);
    g_menu_append(menu, label, action);
}

static GMenu *new_menu(gboolean estimators_only)
{
    GMenu *menu = g_menu_new();
    if (estimators_only)
        append_script_item(menu, _("No Script"), NO_SCRIPT);
    for (const char *const *id = any_shipped_script_ids; *id; id++) {
        const AnyScript *script = any_script_shipped(*id);
        if (!estimators_only || !any_script_is_algorithm(script))
            append_script_item(menu, _(script->algorithm.name), *id);
    }
    g_menu_append(menu, _("Open Script…"), "script.open");
    return menu;
}

GtkWidget *any_script_menu_new(gboolean estimators_only, AnyScriptFunc *on_chosen, gpointer owner)
{
    static const GActionEntry entries[] = {
        {.name = "load", .activate = on_load, .parameter_type = "s"},
        {.name = "open", .activate = on_open},
    };
    g_autoptr(GMenu) menu = new_menu(estimators_only);
    GtkWidget *button = g_object_new(GTK_TYPE_MENU_BUTTON, "name", "script-menu", "label",
                                     _("Add Script"), "menu-model", menu, NULL);

    MenuState *state = g_new(MenuState, 1);
    *state =
        (MenuState){.estimators_only = estimators_only, .on_chosen = on_chosen, .owner = owner};
    g_object_set_data_full(G_OBJECT(button), STATE_KEY, state, g_free);
    g_signal_connect_swapped(button, "destroy", G_CALLBACK(any_work_cancel), &state->loading);

    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(actions), entries, G_N_ELEMENTS(entries), button);
    gtk_widget_insert_action_group(button, "script", G_ACTION_GROUP(actions));
    return button;
}
