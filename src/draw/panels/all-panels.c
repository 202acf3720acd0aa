#include "draw/panels/all-panels.h"

#define ADDRESS(name) &(name),

const AnyPanel *const any_panels[] = {ANY_PANELS(ADDRESS) NULL};

/* The count includes the NULL, so a list of all the panels has room for one more entry. */
G_STATIC_ASSERT(G_N_ELEMENTS(any_panels) <= ANY_MAX_PANELS);

static guint row_of(const AnyPanel *panel)
{
    guint row = 0;
    while (any_panels[row] && any_panels[row] != panel)
        row++;
    return row;
}

gboolean any_shows_panel(AnyHidden hidden, const AnyPanel *panel)
{
    return !hidden.has_panel[row_of(panel)];
}

void any_hide_panel(AnyHidden *hidden, const AnyPanel *panel)
{
    hidden->has_panel[row_of(panel)] = TRUE;
    if (panel->also_hides != ANY_ELEMENT_NONE)
        any_hide(hidden, panel->also_hides);
}

static AnyPanelList select_panels(AnyPanelPlace place, const AnyPanelContext *context,
                                  AnyHidden hidden)
{
    AnyPanelList list = {0};
    for (guint i = 0; any_panels[i]; i++) {
        const AnyPanel *panel = any_panels[i];
        if (panel->place != place || !any_shows_panel(hidden, panel))
            continue;
        if (!panel->applies || panel->applies(context))
            any_panel_list_add(&list, panel);
    }
    return list;
}

AnyPanelList any_panels_that_apply(AnyPanelPlace place, const AnyPanelContext *context)
{
    return select_panels(place, context, ANY_NOTHING_HIDDEN);
}

AnyPanelList any_panels_shown(AnyPanelPlace place, const AnyPanelContext *context)
{
    return select_panels(place, context, context->view->hidden);
}

AnyPanelList any_panels_for_export(void)
{
    AnyPanelList list = {0};
    for (guint i = 0; any_panels[i]; i++) {
        const AnyPanel *panel = any_panels[i];
        if (panel->alone.only_with || panel->alone.listed_before)
            continue;
        for (guint j = 0; any_panels[j]; j++)
            if (any_panels[j]->alone.listed_before == panel)
                any_panel_list_add(&list, any_panels[j]);
        any_panel_list_add(&list, panel);
    }
    return list;
}

const char *any_panel_export_id(const AnyPanel *panel)
{
    return panel->alone.id ? panel->alone.id : panel->id;
}

const char *any_panel_export_label(const AnyPanel *panel)
{
    return _(panel->alone.label ? panel->alone.label : panel->label);
}
