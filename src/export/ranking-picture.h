/* The picture of a ranking: the diagram of its standings, on screen and in exports. */
#pragma once

#include "draw/hasse/hasse.h"
#include "ranking/standings.h"

/* The standings with their diagram laid out. It owns all four. Any thread may make it. */
typedef struct {
    AnyStandings *standings;
    float *places;
    char **ranks; /* for each node, as its label */
    char **names; /* for each node: its item, or its equal items */
} AnyRankingPicture;

/* Nodes stay near their places in @before (nullable), if that has as many nodes. */
AnyRankingPicture *any_ranking_picture_new(const AnyStandings *standings, const float *before,
                                           guint n_before);
void any_ranking_picture_free(AnyRankingPicture *picture);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyRankingPicture, any_ranking_picture_free)

/* The diagram with its labels and names, and nothing highlighted. It borrows from @picture. */
AnyHasse any_ranking_picture_hasse(const AnyRankingPicture *picture);

void any_ranking_picture_draw(AnyPainter *painter, double width, double height,
                              const AnyRankingPicture *picture, const AnyView *view);
