/* The live ranking or the answers, with the buttons that change them. Signal: "pointed" (node). */
#pragma once

#include "ranking/standings.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyRankSidebar, any_rank_sidebar, ANY, RANK_SIDEBAR, GtkBox)

/* @act gets what the user asks for; the event is borrowed. */
void any_rank_sidebar_connect(AnyRankSidebar *self,
                              void (*act)(gpointer owner, const AnyEvent *event), gpointer owner);

/* It keeps a reference. */
void any_rank_sidebar_show(AnyRankSidebar *self, const AnyStandings *standings);
