/* Shared by the two halves of a run page: run-page.c shows runs, and run-controls.c asks for them.
 */
#pragma once

#include "app/explore/curve-chooser.h"
#include "app/explore/list-bar.h"
#include "app/explore/playback-bar.h"
#include "app/explore/score-table.h"
#include "app/explore/script-editor.h"
#include "app/widgets/busy-overlay.h"
#include "app/widgets/diagram-canvas.h"
#include "app/widgets/error-line.h"
#include "app/widgets/page.h"
#include "draw/pictures/run-picture.h"

typedef struct _AnyRunPage AnyRunPage;

struct _AnyRunPage {
    AnyPage parent;
    GtkBox *top_row, *lane_row, *bottom_row;
    GtkWidget *lane_buttons, *add_lane, *remove_lane, *table_toggle, *view_button;
    AnyListBar *list_bar;
    AnyCurveChooser *choosers[ANY_MAX_LANES];
    GtkWidget *curve_gap; /* ends the row of choosers while the curves stand beside the lanes */
    guint aligning;
    AnyErrorLine *problem;
    AnyDiagramCanvas *canvas;
    AnyBusyOverlay *busy;
    AnyScriptEditor *editor;
    guint edited;             /* the lane that its script goes to */
    gboolean edits_estimator; /* even if the script is an algorithm too */
    AnyScoreTable *table;
    AnyPlaybackBar *playback_bar;
    GtkToggleButton *predict;

    AnyLesson *wanted; /* what the controls ask for */
    AnyLesson *shown;  /* what the scene's runs were recorded from */
    GCancellable *recording;
    AnyRunPicture scene;
    guint described; /* the step that the status and the table are about */
    char *remark;    /* on the viewer's guess at this step */
};

/* In run-page.c. */
void any_run_page_on_recorded(gpointer owner, gpointer lesson, gpointer result,
                              const GError *error);
void any_run_page_follow_script(AnyRunPage *self);

/* Keeps each chooser of Compare above its lane, unless that would shorten a name. Columns of equal
 * width would widen the window if they outlived a change of the choosers. */
void any_run_page_align_choosers(AnyRunPage *self);

/* In run-controls.c. */
void any_run_page_bind_controls(GtkWidgetClass *class);
void any_run_page_add_controls(AnyRunPage *self, AnyLessonPage page);

/* Takes ownership of @lesson. If it is wrong, @field is marked and the present run stays. */
gboolean any_run_page_request(AnyRunPage *self, AnyLesson *lesson, GtkWidget *field);

/* The controls go back to the run that is on screen. */
void any_run_page_stop(AnyRunPage *self);
