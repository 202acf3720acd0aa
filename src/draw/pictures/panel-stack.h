/* How the panels of one place share its room. The layouts of whole pictures are built from these.
 */
#pragma once

#include "draw/panels/all-panels.h"

double any_strip_height(AnyStripHeight height, double column_height);

/* What @panels together add to the height of a tall picture. */
double any_stack_tall_height(const AnyPanelList *panels);

/* The height that @texts together want, in a picture of @picture_height. */
double any_stack_text_height(const AnyPanelList *texts, const AnyPanelContext *context,
                             double picture_height);

/* Each paints its panels in @rect, from the top down. */
void any_stack_paint_charts(AnyPainter *painter, AnyRect rect, const AnyPanelList *charts,
                            const AnyPanelContext *context);
void any_stack_paint_texts(AnyPainter *painter, AnyRect rect, const AnyPanelList *texts,
                           const AnyPanelContext *context, double picture_height);

/* Paints @panel as it is exported alone, which is with any texts that are exported only with it. */
void any_stack_paint_alone(AnyPainter *painter, AnyRect rect, const AnyPanel *panel,
                           const AnyPanelContext *context);
