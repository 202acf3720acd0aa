/* A ranking as a picture, and as files. */
#pragma once

#include "draw/hasse/hasse.h"
#include "draw/paint/picture-file.h"
#include "ranking/standings-export.h"

/* The standings with their diagram laid out. Any thread may make it. */
typedef struct {
    AnyStandings *standings;
    float *places;
    char **ranks; /* for each node, as its label */
    char **names; /* for each node: its item, or its equal items */
} AnyRankingPicture;

/* Nodes stay near where they stood in @before (nullable). */
AnyRankingPicture *any_ranking_picture_new(const AnyStandings *standings, const float *before,
                                           guint n_before);
void any_ranking_picture_free(AnyRankingPicture *picture);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyRankingPicture, any_ranking_picture_free)

void any_ranking_picture_draw(AnyPainter *painter, double width, double height,
                              const AnyRankingPicture *picture, const AnyView *view);

/* As any_output_check(), and refuses to replace any saved ranking. */
gboolean any_standings_check_output(const char *path, GError **error);

/* Writes to @path, or to standard output for NULL. */
gboolean any_standings_write(const AnyStandings *standings, AnyRankingFormat format,
                             const char *path, GError **error);

/* Writes the list or the diagram, as the extension of @path says. */
extern const char *const any_standings_extensions[];
gboolean any_standings_save(const AnyStandings *standings, const char *path, GError **error);
