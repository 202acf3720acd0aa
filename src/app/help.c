#include "app/help.h"

#include "view-model/glossary.h"

#include <adwaita.h>

#define HELP_WINDOW_KEY "any-help" /* the object data under which a window keeps its help */

typedef struct {
    const char *title;
    const char *keys; /* as GtkShortcutLabel reads them */
} Shortcut;

/* Each of these lists ends with an empty entry. */
static const Shortcut PLAYING_SHORTCUTS[] = {
    {N_("Play or pause"), "space"},
    {N_("One step forward"), "Right Page_Down"},
    {N_("One step back"), "Left Page_Up"},
    {N_("One line of the pseudocode, forward or back"), "<Shift>Right <Shift>Left"},
    {N_("To the start"), "Home"},
    {N_("To the end"), "End"},
    {N_("Slower, faster"), "bracketleft bracketright"},
    {N_("Sound"), "<Control>m"},
    {0},
};

static const Shortcut DIAGRAM_SHORTCUTS[] = {
    {N_("Point at another item"), "Up Down"},
    {N_("Pick that item"), "Return"},
    {N_("Point at nothing"), "Escape"},
    {N_("Explain the next symbol, legend or axis"), "Tab"},
    {N_("Zoom in, out"), "plus minus"},
    {N_("Reset the zoom"), "0"},
    {0},
};

static const Shortcut COURSE_SHORTCUTS[] = {
    {N_("Start or go on with the course"), "F2"},
    {N_("Next scene"), "n <Alt>Right"},
    {N_("Previous scene"), "p <Alt>Left"},
    {0},
};

static const Shortcut RANK_SHORTCUTS[] = {
    {N_("The better item"), "Left Right"},
    {N_("Equal, skip"), "Down Up"},
    {0},
};

static const Shortcut WINDOW_SHORTCUTS[] = {
    {N_("Go to a page"), "<Alt>1...6"},
    {N_("Present"), "F11"},
    {N_("Open"), "<Control>o"},
    {N_("Save as a lesson"), "<Control>s"},
    {N_("Run the script"), "<Control>Return"},
    {N_("Export"), "<Control>e"},
    {N_("Copy the image"), "<Control><Shift>c"},
    {N_("Undo, redo"), "<Control>z <Control>y"},
    {N_("Close"), "<Control>q"},
    {0},
};

static const struct {
    const char *title;
    const Shortcut *shortcuts;
} SHORTCUT_GROUPS[] = {
    {N_("Playing"), PLAYING_SHORTCUTS}, {N_("Diagram"), DIAGRAM_SHORTCUTS},
    {N_("Course"), COURSE_SHORTCUTS},   {N_("Rank"), RANK_SHORTCUTS},
    {N_("Window"), WINDOW_SHORTCUTS},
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

static void add_glossary_page(AdwPreferencesWindow *window)
{
    AdwPreferencesPage *page = add_page(window, _("Glossary"), "accessories-dictionary-symbolic");
    AdwPreferencesGroup *group = add_group(page, "");
    for (AnyTerm term = 0; term < ANY_N_TERMS; term++)
        add_row(group, any_term_name(term), any_term_meaning(term));
}

static void add_shortcut_row(AdwPreferencesGroup *group, const Shortcut *shortcut)
{
    AdwActionRow *row = add_row(group, _(shortcut->title), "");
    GtkWidget *keys = g_object_new(GTK_TYPE_SHORTCUT_LABEL, "accelerator", shortcut->keys, "valign",
                                   GTK_ALIGN_CENTER, NULL);
    adw_action_row_add_suffix(row, keys);
}

static void add_shortcuts_page(AdwPreferencesWindow *window)
{
    AdwPreferencesPage *page = add_page(window, _("Keys"), "input-keyboard-symbolic");
    for (guint i = 0; i < G_N_ELEMENTS(SHORTCUT_GROUPS); i++) {
        AdwPreferencesGroup *group = add_group(page, _(SHORTCUT_GROUPS[i].title));
        for (const Shortcut *shortcut = SHORTCUT_GROUPS[i].shortcuts; shortcut->title; shortcut++)
            add_shortcut_row(group, shortcut);
    }
}

static GtkWindow *new_help_window(GtkWindow *parent)
{
    AdwPreferencesWindow *window = g_object_new(
        ADW_TYPE_PREFERENCES_WINDOW, "title", _("Help"), "name", "help", "transient-for", parent,
        "destroy-with-parent", TRUE, "hide-on-close", TRUE, NULL);
    add_glossary_page(window);
    add_shortcuts_page(window);
    return GTK_WINDOW(window);
}

void any_help_present(GtkWindow *parent)
{
    GtkWindow *help = g_object_get_data(G_OBJECT(parent), HELP_WINDOW_KEY);
    if (!help) {
        help = new_help_window(parent);
        g_object_set_data(G_OBJECT(parent), HELP_WINDOW_KEY, help);
    }
    gtk_window_present(help);
}
