/* All the panels, and what is asked of any of them. */
#pragma once

#include "draw/panels/panel.h"
#include "draw/panels/table.h" /* made from the table in panels/meson.build */

/* Declares any_diagram_panel, any_estimate_panel and so on. */
#define ANY_DECLARE_PANEL(name) extern const AnyPanel name;
ANY_PANELS(ANY_DECLARE_PANEL)

/* In the order of the table; NULL-terminated. */
extern const AnyPanel *const any_panels[];

/* Some of them. A plain value. */
typedef struct {
    const AnyPanel *at[ANY_MAX_PANELS];
    guint count;
} AnyPanelList;

static inline void any_panel_list_add(AnyPanelList *list, const AnyPanel *panel)
{
    list->at[list->count++] = panel;
}

gboolean any_shows_panel(AnyHidden hidden, const AnyPanel *panel);
void any_hide_panel(AnyHidden *hidden, const AnyPanel *panel);

/* The panels of a @place that have something to show, even if a lesson hides them. */
AnyPanelList any_panels_that_apply(AnyPanelPlace place, const AnyPanelContext *context);

/* The same, without those that a lesson hides. */
AnyPanelList any_panels_shown(AnyPanelPlace place, const AnyPanelContext *context);

/* The panels that can be exported alone, in the order in which they are offered. */
AnyPanelList any_panels_for_export(void);

/* How a panel is named there. The label is translated. */
const char *any_panel_export_id(const AnyPanel *panel);
const char *any_panel_export_label(const AnyPanel *panel);
