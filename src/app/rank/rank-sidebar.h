/* The live ranking or the answers, with the buttons that change them. Signal: "pointed" (node). */
#pragma once

#include "ranking/standings.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyRankLists, any_rank_lists, ANY, RANK_LISTS, GtkBox)

/* @act gets what the user asks for; the event is borrowed. */
void any_rank_lists_connect(AnyRankLists *self, void (*act)(gpointer owner, const AnyEvent *event),
                            gpointer owner);

/* It keeps a reference. */
void any_rank_lists_show(AnyRankLists *self, const AnyStandings *standings);
