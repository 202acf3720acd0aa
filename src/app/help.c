#include "app/help.h"

#include "view-model/glossary.h"

#include <adwaita.h>

#define KEY "any-help" /* a window keeps its one */

/* A row with no keys starts a group. */
static const struct {
    const char *title, *keys;
} KEYS[] = {
    {N_("Playing"), NULL},
    {N_("Play or pause"), "space"},
    {N_("One step forward"), "Right Page_Down"},
    {N_("One step back"), "Left Page_Up"},
    {N_("One line of the pseudocode, forward or back"), "<Shift>Right <Shift>Left"},
    {N_("To the start"), "Home"},
    {N_("To the end"), "End"},
    {N_("Slower, faster"), "bracketleft bracketright"},
    {N_("Sound"), "<Control>m"},
    {N_("Diagram"), NULL},
    {N_("Point at another item"), "Up Down"},
    {N_("Pick that item"), "Return"},
    {N_("Point at nothing"), "Escape"},
    {N_("Explain the next symbol, legend or axis"), "Tab"},
    {N_("Zoom in, out"), "plus minus"},
    {N_("Reset the zoom"), "0"},
    {N_("Course"), NULL},
    {N_("Start or go on with the course"), "F2"},
    {N_("Next scene"), "n <Alt>Right"},
    {N_("Previous scene"), "p <Alt>Left"},
    {N_("Rank"), NULL},
    {N_("The better item"), "Left Right"},
    {N_("Equal, skip"), "Down Up"},
    {N_("Window"), NULL},
    {N_("Go to a page"), "<Alt>1...6"},
    {N_("Present"), "F11"},
    {N_("Open"), "<Control>o"},
    {N_("Save as a lesson"), "<Control>s"},
    {N_("Run the script"), "<Control>Return"},
    {N_("Export"), "<Control>e"},
    {N_("Copy the image"), "<Control><Shift>c"},
    {N_("Undo, redo"), "<Control>z <Control>y"},
    {N_("Close"), "<Control>q"},
};

static AdwPreferencesPage *add_page(AdwPreferencesWindow *window, const char *title,
                                    const char *icon)
{
    AdwPreferencesPage *page =
        g_object_new(ADW_TYPE_PREFERENCES_PAGE, "title", title, "icon-name", icon, NULL);
    adw_preferences_window_add(window, page);
    return page;
}

static AdwPreferencesGroup *add_group(AdwPreferencesPage *page, const char *title)
{
    AdwPreferencesGroup *group = g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", title, NULL);
    adw_preferences_page_add(page, group);
    return group;
}

static AdwActionRow *add_row(AdwPreferencesGroup *group, const char *title, const char *subtitle)
{
    g_autofree char *markup = g_markup_escape_text(subtitle, -1);
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", title, "subtitle", markup, NULL);
    adw_preferences_group_add(group, row);
    return ADW_ACTION_ROW(row);
}

static GtkWindow *new_window(GtkWindow *parent)
{
    AdwPreferencesWindow *window = g_object_new(
        ADW_TYPE_PREFERENCES_WINDOW, "title", _("Help"), "name", "help", "transient-for", parent,
        "destroy-with-parent", TRUE, "hide-on-close", TRUE, NULL);
    AdwPreferencesGroup *group =
        add_group(add_page(window, _("Glossary"), "accessories-dictionary-symbolic"), "");
    for (AnyTerm term = 0; term < ANY_TERMS; term++)
        add_row(group, any_term_name(term), any_term_meaning(term));

    AdwPreferencesPage *keys = add_page(window, _("Keys"), "input-keyboard-symbolic");
    for (guint i = 0; i < G_N_ELEMENTS(KEYS); i++)
        if (KEYS[i].keys)
            adw_action_row_add_suffix(add_row(group, _(KEYS[i].title), ""),
                                      g_object_new(GTK_TYPE_SHORTCUT_LABEL, "accelerator",
                                                   KEYS[i].keys, "valign", GTK_ALIGN_CENTER, NULL));
        else
            group = add_group(keys, _(KEYS[i].title));
    return GTK_WINDOW(window);
}

void any_help_present(GtkWindow *parent)
{
    if (!g_object_get_data(G_OBJECT(parent), KEY))
        g_object_set_data(G_OBJECT(parent), KEY, new_window(parent));
    gtk_window_present(g_object_get_data(G_OBJECT(parent), KEY));
}
