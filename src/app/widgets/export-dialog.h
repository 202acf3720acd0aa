/* Asks what to export and where, then does it in a thread, with progress. Closing it cancels. */
#pragma once

#include "course/course.h"
#include "draw/chart/chart.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyExportDialog, any_export_dialog, ANY, EXPORT_DIALOG, AdwWindow)

/* Each presents a dialog over the window of @widget, and takes ownership of its subjects.
 * @course is the one that @scene belongs to, or NULL. */
void any_export_dialog_present_scene(GtkWidget *widget, AnyScene *scene, AnyCourse *course);
void any_export_dialog_present_chart(GtkWidget *widget, AnyChart *chart);

/* What happens once a file has been chosen. */
void any_export_dialog_save(AnyExportDialog *self, const char *path);
