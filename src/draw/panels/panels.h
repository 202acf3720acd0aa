/* The panels that scenes are made of. Each draws its content in @rect, on a card that the caller
 * has laid. */
#pragma once

#include "draw/paint/rect.h"
#include "draw/panels/lane-frame.h"

/* Bars narrower than this have no labels. */
#define ANY_LABEL_PITCH 15.0

/* The estimate as bars, each with its distance from its true place. */
void any_panel_estimate(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *lane_frame);

/* The list as the algorithm holds it, with its brackets, arcs and pivots. */
void any_panel_list(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *lane_frame);

/* Whether any step of the lane has such a list. */
gboolean any_panel_list_applies(const AnyLane *lane);

/* The error curves of all lanes, up to @position. With @whole, the rest shows faintly. */
void any_panel_curve(AnyPainter *painter, AnyRect rect, const AnyRuns *runs, double position,
                     gboolean whole);

/* The pseudocode with the current line marked, and the height it wants. */
void any_panel_pseudocode(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *lane_frame);
double any_panel_pseudocode_height(const AnyAlgorithm *algorithm);

/* Two headed paragraphs, the second in the colour of the next question. Texts are nullable. */
void any_panel_words(AnyPainter *painter, AnyRect rect, const char *first_heading,
                     const char *first, const char *second_heading, const char *second);

/* The triangle of pairs, with a row and a column for each place of the estimate. With @keyed, its
 * key and counts stand in the corner that it leaves. */
void any_panel_pairs(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *lane_frame,
                     gboolean keyed);

/* That key in one line, against the right end of @row. */
void any_panel_pairs_key(AnyPainter *painter, AnyRect row);

/* The diagram on a card of its own, with a @title and the legends. */
void any_panel_diagram(AnyPainter *painter, AnyRect rect, const char *title, const AnyHasse *hasse,
                       const AnyView *view);
