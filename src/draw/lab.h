/* The estimator lab's picture: a partial order, what each estimator makes of it, and the truth. */
#pragma once

#include "draw/hasse.h"
#include "engine/assessment.h"

/* An assessment with its diagram laid out. Any thread may make it. */
typedef struct {
    AnyAssessment *assessment;
    guint16 *columns[2]; /* untangled, and in input order */
} AnyLab;

/* Reads the order @text. Items that have a column in @start, the first @n_start, stay near it. */
AnyLab *any_lab_new(const char *text, const guint16 *start, guint n_start, const AnyStop *stop,
                    GError **error);
void any_lab_free(AnyLab *lab);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyLab, any_lab_free)

AnyPose any_lab_pose(const AnyLab *lab, AnyLayout layout);

/* It borrows everything. */
typedef struct {
    const AnyLab *lab;
    AnyView view;
    gboolean diagram_only;
    const char *title, *caption; /* nullable */
    gboolean dragging;           /* from view.picked to the pointer */
    AnyXY pointer;               /* in the units of the surface */
} AnyLabScene;

/* An AnyPaintFunc for an AnyLabScene. */
void any_lab_paint(AnyPainter *painter, double width, double height, gpointer data);
