/* The live ranking or the answers, with the buttons that change them. Signal: "pointed" (node). */
#pragma once

#include "ranking/standings.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyRankSidebar, any_rank_sidebar, ANY, RANK_SIDEBAR, GtkBox)

/* What the user asks for. All that they get is borrowed. */
typedef struct {
    void (*act)(gpointer owner, const AnyEvent *event);
    void (*propose)(gpointer owner, AnyPair items);
    void (*refresh)(gpointer owner); /* the options have changed */
} AnyRankRequests;

/* It keeps @requests. */
void any_rank_sidebar_connect(AnyRankSidebar *self, const AnyRankRequests *requests,
                              gpointer owner);

/* It keeps a reference. */
void any_rank_sidebar_show(AnyRankSidebar *self, const AnyStandings *standings);

AnyRankingOptions any_rank_sidebar_options(AnyRankSidebar *self);
