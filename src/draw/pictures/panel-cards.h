/* The titled cards of a scene, for the files that lay scenes out. */
#pragma once

#include "draw/pictures/run-picture.h"

/* The diagram or the triangle of pairs, as the view says. */
void any_card_known(AnyPainter *painter, AnyRect rect, const AnyMoment *moment);
void any_card_estimate(AnyPainter *painter, AnyRect rect, const AnyMoment *moment);
void any_card_list(AnyPainter *painter, AnyRect rect, const AnyMoment *moment);
void any_card_curve(AnyPainter *painter, AnyRect rect, const AnyScene *scene);

/* Adds its estimated and its true place to the painter's example. */
void any_note_places(AnyPainter *painter, const AnyMoment *moment);

gboolean any_scene_has_code(const AnyScene *scene);
double any_card_code_height(const AnyMoment *moment);

/* The pseudocode, if the lane has any to follow, above the narration. */
void any_card_words(AnyPainter *painter, AnyRect rect, const AnyScene *scene,
                    const AnyMoment *moment);

/* Several lanes side by side. */
void any_scene_draw_lanes(AnyPainter *painter, AnyRect rect, const AnyScene *scene);
