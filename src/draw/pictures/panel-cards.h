/* The titled cards of a scene, for the files that lay scenes out. */
#pragma once

#include "draw/pictures/run-picture.h"

/* The diagram or the triangle of pairs, as the view says. */
void any_card_known(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *lane_frame);
void any_card_estimate(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *lane_frame);
void any_card_list(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *lane_frame);
void any_card_curve(AnyPainter *painter, AnyRect rect, const AnyRunPicture *scene);

/* Adds its estimated and its true place to the painter's example. */
void any_note_places(AnyPainter *painter, const AnyLaneFrame *lane_frame);

gboolean any_run_picture_has_code(const AnyRunPicture *scene);
double any_card_code_height(const AnyLaneFrame *lane_frame);

/* The pseudocode, if the lane has any to follow, above the narration. */
void any_card_words(AnyPainter *painter, AnyRect rect, const AnyRunPicture *scene,
                    const AnyLaneFrame *lane_frame);

/* Several lanes side by side. */
void any_run_picture_draw_lanes(AnyPainter *painter, AnyRect rect, const AnyRunPicture *scene);
