#include "draw/pictures/panel-stack.h"

#include "draw/paint/card.h"

double any_strip_height(AnyStripHeight height, double column_height)
{
    return CLAMP(height.share * column_height, height.least, height.most);
}

double any_stack_tall_height(const AnyPanelList *panels)
{
    double height = 0;
    for (guint i = 0; i < panels->count; i++)
        height += panels->at[i]->tall_height;
    return height;
}

double any_stack_text_height(const AnyPanelList *texts, const AnyPanelContext *context,
                             double picture_height)
{
    double height = 0;
    for (guint i = 0; i < texts->count; i++)
        height += texts->at[i]->text.height(context, picture_height);
    return height;
}

void any_stack_paint_charts(AnyPainter *painter, AnyRect rect, const AnyPanelList *charts,
                            const AnyPanelContext *context)
{
    for (guint i = 0; i < charts->count; i++) {
        const guint remaining = charts->count - i;
        const double height = (rect.h - ANY_GAP * (remaining - 1)) / remaining;
        const AnyRect card = any_rect_cut_top(&rect, height, ANY_GAP);
        charts->at[i]->paint(painter, card, context);
    }
}

void any_stack_paint_texts(AnyPainter *painter, AnyRect rect, const AnyPanelList *texts,
                           const AnyPanelContext *context, double picture_height)
{
    for (guint i = 0; i < texts->count; i++) {
        const AnyPanel *panel = texts->at[i];
        double height = panel->text.height(context, picture_height);
        if (panel->text.takes_rest) {
            height = rect.h;
            for (guint below = i + 1; below < texts->count; below++)
                height -= texts->at[below]->text.height(context, picture_height) + ANY_GAP;
        }
        const AnyRect card = any_rect_cut_top(&rect, height, ANY_GAP);
        panel->paint(painter, card, context);
    }
}

static gboolean is_exported_with_others(const AnyPanel *panel)
{
    for (guint i = 0; any_panels[i]; i++)
        if (any_panels[i]->alone.only_with == panel)
            return TRUE;
    return FALSE;
}

void any_stack_paint_alone(AnyPainter *painter, AnyRect rect, const AnyPanel *panel,
                           const AnyPanelContext *context)
{
    if (!is_exported_with_others(panel)) {
        panel->paint(painter, rect, context);
        return;
    }
    const AnyPanelList shown = any_panels_shown(ANY_PLACE_TEXT, context);
    AnyPanelList texts = {0};
    for (guint i = 0; i < shown.count; i++)
        if (shown.at[i] == panel || shown.at[i]->alone.only_with == panel)
            any_panel_list_add(&texts, shown.at[i]);
    any_stack_paint_texts(painter, rect, &texts, context, rect.h);
}
